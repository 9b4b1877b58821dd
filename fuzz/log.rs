//! A movement log, read with the likeliest answer to each question, and replayed.
#![no_main]

use esa_lists::file::FileRole;
use esa_views::{
    settings::Form,
    views::rack::import::{ImportRequest, Importer, Purpose},
};

const BINS: &[u8] = b"bin,item\nK-1-1,P1\nK-2-1,\nK-3-1,SKU-1000";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let bins = bytes.len().is_multiple_of(2).then_some(2);
    let mut request = ImportRequest { log: Some(1), bins, ..ImportRequest::default() };
    let mut importer = Importer::default();
    for _ in 0..3 {
        importer.begin(request.clone(), None);
        _ = importer.run(|role| if role == FileRole::Log { bytes } else { BINS }.to_vec());
        let Some(log) = importer.log() else { return };
        request
            .answers
            .set
            .extend(log.findings.questions().map(|decision| (decision.key.clone(), decision.value.clone())));
    }
    let form = Form::of_page(|field| match field.key {
        "columns" | "levels" | "aisles" => "3".into(),
        "fromList" => "1".into(),
        _ => field.default.into(),
    });
    importer.begin(request, form.replay_inputs().ok().map(Purpose::Replay));
    _ = importer.run(|_| unreachable!("the files are kept"));
    _ = importer.replay_snapshot();
    importer.log_report();
    for picture in importer.log_snapshot().iter().flat_map(|log| [Some(log.by_day()), log.demand_curve()]).flatten() {
        picture.svg(&|_| String::new());
    }
});
