//! A movement log, read with the likeliest answer to each question.
#![no_main]

use esa_views::views::rack::import::{ImportRequest, Importer};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut importer = Importer::default();
    importer.begin(ImportRequest { log: Some(1), ..ImportRequest::default() }, None);
    _ = importer.run(|_| bytes.to_vec());
    importer.log_report();
    importer.demand_snapshot().map(|demand| demand.picture().svg(&|_| String::new()));
});
