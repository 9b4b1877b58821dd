//! A list of bins, and after a form feed its stock, read and planned with the likeliest answer to each question.
#![no_main]

use esa_lists::file::FileRole;
use esa_views::{
    settings::Form,
    views::rack::import::{Export, ImportRequest, Importer, Purpose},
};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let files: Vec<&[u8]> = bytes.splitn(2, |&byte| byte == 0x0c).collect();
    let inputs = Form::of_page(|field| field.default.into()).plan_inputs().ok();
    let stock = files.get(1).map(|_| 2);
    let mut request = ImportRequest { bins: Some(1), stock, aisle: Some(String::new()), ..ImportRequest::default() };
    let mut importer = Importer::default();
    for _ in 0..5 {
        importer.begin(request.clone(), inputs.clone().map(Purpose::Plan));
        _ = importer.run(|role| files[usize::from(role == FileRole::Stock)].to_vec());
        let Some(reading) = importer.reading() else { return };
        let asked = reading.findings.questions();
        request.answers.set.extend(asked.map(|decision| (decision.key.clone(), decision.value.clone())));
    }
    importer.list_report();
    importer.aisle_snapshot().map(|aisle| (aisle.racks(), aisle.saving_curve()));
    importer.table(Export::Moves);
    importer.table(Export::Ranking);
});
