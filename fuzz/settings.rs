//! A link's settings, read as each view reads them.
#![no_main]

use esa_views::{
    settings::Form,
    views::{optimize, rack::Gain},
};

libfuzzer_sys::fuzz_target!(|link: &str| {
    let form = Form::of_page(|field| {
        let given = link.split('&').find_map(|pair| pair.strip_prefix(field.key)?.strip_prefix('='));
        field.canonical(given.unwrap_or(field.default))
    });
    form.hints();
    form.convert("rampAs", "distance");
    _ = form.optimize_inputs().map(|inputs| optimize::answer(&inputs));
    _ = form.simulate_inputs();
    _ = form.plan_inputs();
    _ = form.suggested_table();
    _ = form.cranes_inputs().map(|inputs| Gain::of_aisle(&inputs.aisle, None));
    _ = form.aisle_with_classes().map(|aisle| Gain::of_classes(&aisle, None));
});
