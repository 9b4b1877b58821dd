//! A movement log, read with some answer to each question, and replayed.
#![no_main]

use esa_import::{ImportRequest, Importer, Purpose};
use esa_lists::errors::FileRole;
use esa_views::{
    settings::Form,
    views::rack::{files::Reports, replay::ReplaySnapshot},
};

const BINS: &[u8] = b"bin,item\nK-1-1,P1\nK-2-1,\nK-3-1,SKU-1000";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let bins = bytes.len().is_multiple_of(2).then_some(2);
    let mut request = ImportRequest { log: Some(1), bins, ..ImportRequest::default() };
    let mut importer = Importer::default();
    for round in 0..4 {
        importer.begin(request.clone(), None);
        _ = importer.run(|role| if role == FileRole::Log { bytes } else { BINS }.to_vec());
        let Some(log) = importer.log() else { return };
        for decision in log.findings.questions() {
            let option = decision.options.get((bytes.len() + round) % (2 * decision.options.len() + 1));
            let answer = option.map_or(&decision.value, |(answer, _)| answer);
            request.answers.set.push((decision.spelled_key(), answer.clone()));
        }
    }
    let form = Form::of_page(|field| match field.key {
        "columns" | "levels" | "aisles" => "3".into(),
        "fromList" => "1".into(),
        _ => field.default.into(),
    });
    importer.begin(request, form.replay_inputs().ok().map(Purpose::Replay));
    _ = importer.run(|_| unreachable!("the files are kept"));
    _ = importer.compared_rules().map(ReplaySnapshot::of);
    Reports(&importer).log_report();
    for picture in
        Reports(&importer).log_snapshot().iter().flat_map(|log| [Some(log.by_day()), log.demand_curve()]).flatten()
    {
        picture.svg(&|_| String::new());
    }
});
