//! A movement log, read with the likeliest answer to each question.
#![no_main]

use esa_lists::bin_list;
use esa_views::views::rack;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(sheet) = bin_list::split(text) else { return };
    let guesses = bin_list::MovementLog::of(&sheet, &[]).reading.choices.into_iter();
    let log = bin_list::MovementLog::of(&sheet, &guesses.map(|choice| (choice.key, choice.value)).collect::<Vec<_>>());
    rack::log_answer(&log);
    rack::log_settings(&log);
    rack::log_curve(&log).map(|picture| picture.svg(&|_| String::new()));
});
