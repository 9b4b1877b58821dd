//! Against what I do today?

use super::{Gain, answer::aisle_parameters, gain::loads_an_hour};
use crate::{
    plot::{Ink, Key, Mark, Panel, Picture},
    settings::all::{METHOD, Practice},
    views::charts::{NamedBar, bar_chart},
};
use esa_explorer::{
    Method,
    internal::{aisle::Cycle, input::Choice},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

struct Bar {
    name: &'static str,
    label: Text,
    cycle: Cycle,
    ink: Ink,
}

/// `None` until `gain` has its report. `classes` adds two bars once it is.
pub fn practices(gain: &Gain, classes: Option<&Gain>, today: Practice) -> Option<Picture> {
    let (today, _) = gain.against(today)?;
    let bar = |method: Method| {
        let ink = match method {
            Method::Esa => Ink::Esa,
            _ if method == today => Ink::WholeRack,
            _ => Ink::Neutral,
        };
        Some(Bar { name: method.name(), label: METHOD.option_label(method), cycle: gain.cycle(method)?, ink })
    };
    let mut bars: Vec<Bar> = [Method::Random, Method::ClosestOpen, Method::NearestNeighbor, Method::Esa]
        .into_iter()
        .filter_map(bar)
        .collect();
    if let Some((_, [without, with])) = classes.and_then(|classes| classes.against(Practice::NearestNeighbor)) {
        bars.push(Bar { name: "abc", label: text!("abc-alone"), cycle: without, ink: Ink::Neutral });
        bars.push(Bar { name: "abc-esa", label: text!("abc-with-esa"), cycle: with, ink: Ink::Esa });
    }
    let table = Table::with_rows(bars.len())
        .texts("practice", Text::NONE, &|row| bars[row].name.into())
        .texts("name", text!("column-practice"), &|row| bars[row].label.clone())
        .numbers("cycle", text!("column-cycle"), Format::Time, &|row| bars[row].cycle.dual)
        .numbers("halfWidth", text!("column-half-width"), Format::Time, &|row| bars[row].cycle.half_width)
        .numbers("travel", text!("column-travel"), Format::Time, &|row| bars[row].cycle.travel)
        .numbers("loadsPerHour", text!("column-hourly"), Format::Time, &|row| loads_an_hour(bars[row].cycle));

    let drawn = |bar: &Bar| NamedBar {
        name: bar.label.clone(),
        value: bar.cycle.dual,
        label: text!("seconds", time = format::significant(bar.cycle.dual, 3)),
        ink: bar.ink,
    };
    let chart = bar_chart(text!("practices-title"), text!("axis-cycle-seconds"), bars.iter().map(drawn).collect());
    Some(Picture {
        title: text!("practices-title"),
        reading: if gain.is_simulated() {
            Text::sentences([text!("practices-reading"), text!("all-trips-dual")])
        } else {
            text!("practices-too-large")
        },
        parameters: aisle_parameters(&gain.aisle),
        legend: vec![
            Key::new(text!("key-today"), Mark::Box, Ink::WholeRack),
            Key::new(text!("key-proposed"), Mark::Box, Ink::Esa),
        ],
        panels: vec![Panel::Chart(chart)],
        table,
        ..Picture::default()
    })
}
