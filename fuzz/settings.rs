//! A link's settings, read as each view reads them.
#![no_main]

use esa_views::{
    settings::{Form, Value, all::ON_THE_PAGE},
    views::{optimize, rack::Gain},
};

libfuzzer_sys::fuzz_target!(|link: &str| {
    let mut form = Form::default();
    for field in ON_THE_PAGE {
        let given = link.split('&').find_map(|pair| pair.strip_prefix(field.key)?.strip_prefix('='));
        form.set(field.key, Value::Text(field.canonical(given.unwrap_or(field.default))));
    }
    form.hints();
    form.convert("rampAs", "distance");
    _ = form.read(optimize::answer);
    _ = form.read(Form::simulate_inputs);
    _ = form.read(Form::plan_inputs);
    _ = form.read(Form::suggested_table);
    _ = form.read(Form::aisle_inputs).map(Gain::start);
    _ = form.read(Form::class_inputs).map(Gain::of_classes);
});
