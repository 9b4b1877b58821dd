//! A list of bins, and after a form feed its stock, read and planned with some answer to each question.
#![no_main]

use esa_import::{ImportRequest, Importer, Purpose};
use esa_lists::{description::Decision, errors::FileRole};
use esa_views::{
    settings::Form,
    views::rack::files::{Export, Reports},
};

/// A code has its first open part marked or cut, and any other question gets its guess or another of its options.
fn answer(decision: &Decision, choice: usize) -> String {
    let open_part = decision.code_parts.iter().position(|part| part.chosen.is_none());
    let (options, choice) = match open_part {
        Some(index) => (&decision.code_parts[index].options, choice + index),
        None => (&decision.options, choice),
    };
    options.get(choice % (options.len() + 2)).map_or(&decision.value, |(answer, _)| answer).clone()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let files: Vec<&[u8]> = bytes.splitn(2, |&byte| byte == 0x0c).collect();
    let inputs = Form::of_page(|field| field.default.into()).plan_inputs().ok();
    let stock = files.get(1).map(|_| 2);
    // An aisle's gain is simulated, which takes far longer than all the rest.
    let aisle = bytes.len().is_multiple_of(50).then(String::new);
    let mut request = ImportRequest { bins: Some(1), stock, aisle, ..ImportRequest::default() };
    let mut importer = Importer::default();
    for round in 0..8 {
        importer.begin(request.clone(), inputs.clone().map(Purpose::Plan));
        _ = importer.run(|role| files[usize::from(role == FileRole::Stock)].to_vec());
        let Some(findings) = importer.list_findings() else { return };
        Reports(&importer).list_report();
        let answers =
            findings.questions().map(|decision| (decision.spelled_key(), answer(decision, bytes.len() + round)));
        request.answers.set.extend(answers);
    }
    let reports = Reports(&importer);
    reports.list_report();
    reports.aisle_snapshot().map(|aisle| (aisle.racks(), aisle.saving_curve()));
    reports.table(Export::Moves);
    reports.table(Export::Ranking);
});
