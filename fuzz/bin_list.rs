//! A list of bins, and after a form feed its stock, read and planned with the likeliest answer to each question.
#![no_main]

use esa_views::{
    settings::{Form, Value, all::ON_THE_PAGE},
    views::rack::BinListJob,
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (bins, stock) = text.split_once('\u{c}').map_or((text, None), |(bins, stock)| (bins, Some(stock)));
    let Ok(mut job) = BinListJob::new(bins) else { return };
    _ = job.set_stock(stock);
    let mut answers = Vec::new();
    for _ in 0..5 {
        job.read(&answers);
        let asked = job.reading.choices.iter().filter(|choice| choice.question.is_some());
        answers.extend(asked.map(|choice| (choice.key.clone(), choice.value.clone())));
        if job.reading.is_settled() {
            return plan(job);
        }
    }
});

fn plan(mut job: BinListJob) {
    let mut form = Form::default();
    ON_THE_PAGE.iter().for_each(|field| form.set(field.key, Value::Text(field.default.into())));
    let inputs = form.read(Form::plan_inputs).unwrap();
    for aisle in 0..job.reading.aisles.len() {
        job.plan(aisle, &inputs);
        job.racks(aisle, &inputs);
        job.saving_curve(aisle);
        job.answer(aisle, job.gain(aisle).as_ref());
    }
    job.move_list();
    job.ranking();
}
