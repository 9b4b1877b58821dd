//! Each number that the paper publishes, beside ours.

use crate::plot::Picture;
use esa_explorer::{
    Parameters, Warehouse,
    internal::model::{WarehouseExt, paper_cases},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// What the paper says of a number. Percentages are in percent.
#[derive(Clone, Copy)]
enum Published {
    /// The value, to so many decimals.
    Rounded(f64, u8),
    Under(f64),
}

struct Claim {
    place: Text,
    what: Text,
    published: Published,
    ours: f64,
    is_percentage: bool,
}

impl Claim {
    fn holds(&self) -> bool {
        match self.published {
            Published::Rounded(value, places) => format::fixed(self.ours, places) == format::fixed(value, places),
            Published::Under(limit) => self.ours < limit,
        }
    }

    fn written(&self, value: f64, places: u8) -> Text {
        if self.is_percentage { format::percent_to(value / 100.0, places) } else { format::fixed(value, places) }
    }

    fn paper_text(&self) -> Text {
        match self.published {
            Published::Rounded(value, places) => self.written(value, places),
            Published::Under(limit) => text!("claim-under", limit = self.written(limit, u8::from(limit.fract() > 0.0))),
        }
    }

    fn our_text(&self) -> Text {
        self.written(self.ours, if self.ours.fract() == 0.0 { 0 } else { 3 })
    }
}

pub(super) fn check() -> Picture {
    let claims = claims();
    let all = claims.len();
    let holding = claims.iter().filter(|claim| claim.holds()).count();
    let verdict = |row: usize| if claims[row].holds() { text!("claim-agrees") } else { text!("claim-disputed") };
    let table = Table::with_rows(all)
        .texts("place", text!("column-where"), &|row| claims[row].place.clone())
        .texts("claim", text!("column-what"), &|row| claims[row].what.clone())
        .texts("paper", text!("column-paper"), &|row| claims[row].paper_text())
        .texts("ours", text!("column-ours"), &|row| claims[row].our_text())
        .numbers("value", Text::NONE, Format::Short, &|row| {
            claims[row].ours / if claims[row].is_percentage { 100.0 } else { 1.0 }
        })
        .texts("verdict", text!("column-verdict"), &verdict);
    Picture {
        title: text!("check-title"),
        reading: text!("check-reading", holding, all, failing = all - holding),
        table,
        disputed: (0..all).filter(|&row| !claims[row].holds()).collect(),
        ..Picture::default()
    }
}

#[rustfmt::skip]
fn claims() -> Vec<Claim> {
    use Published::{Rounded, Under};
    const BASE: Parameters = Parameters::BASE;
    let paper = |parameters| Warehouse::new(parameters).expect("the paper's inputs are valid").with_unit_area();
    let section = |number: &str| text!("claim-section", number);
    let observation = |number: u32| text!("claim-observation", number);
    let number = |place, what, published, ours| Claim { place, what, published, ours, is_percentage: false };
    let share = |place, what, published, ours: f64| Claim { place, what, published, ours: 100.0 * ours, is_percentage: true };
    let base = paper(BASE);
    let best = paper(BASE).optimize();
    let cases = paper_cases();
    let mean = cases.iter().map(|case| case.optimize().saving).sum::<f64>() / cases.len() as f64;

    let mut claims = vec![
        number(section("5.2"), text!("claim-base-open"), Rounded(43.0, 0), best.open.into()),
        number(section("5.2"), text!("claim-base-length"), Rounded(0.90, 2), best.length),
        number(section("5.2"), text!("claim-base-height"), Rounded(0.87, 2), best.height),
        number(section("5.2"), text!("claim-base-cycle"), Rounded(1.23, 2), best.edc),
        number(section("5.2"), text!("claim-base-whole-rack"), Rounded(1.39, 2), best.edc_whole_rack),
        share(section("5.2"), text!("claim-base-saving"), Rounded(11.5, 1), best.saving),
        share(observation(1), text!("claim-mean", count = cases.len()), Rounded(14.5, 1), mean),
    ];
    for (place, block, open) in [(observation(3), 1, 52.0), (section("6"), 30, 39.0), (observation(3), 100, 21.0)] {
        let ours = base.with_block(block).best_open().into();
        claims.push(number(place, text!("claim-open-at-block", block), Rounded(open, 0), ours));
    }
    let fall = 1.0 - base.with_block(100).optimize().edc / base.with_block(1).optimize().edc;
    claims.push(share(observation(4), text!("claim-fall"), Under(1.0), fall));
    for (capacity, saving, density) in [(500, 10.5, 4.3), (3000, 12.2, 3.2)] {
        let rack = paper(Parameters { capacity, ..BASE });
        let best = rack.optimize();
        claims.push(share(observation(5), text!("claim-saving-at-capacity", capacity), Rounded(saving, 1), best.saving));
        claims.push(share(observation(5), text!("claim-density", capacity), Rounded(density, 1), rack.density(best.open)));
    }
    for (utilization, saving) in [(0.55, Rounded(23.5, 1)), (0.65, Rounded(17.0, 0)), (0.85, Rounded(6.0, 0)), (0.95, Under(1.0))] {
        let what = text!("claim-saving-at-utilization", utilization = format::short(utilization));
        claims.push(share(observation(7), what, saving, paper(Parameters { utilization, ..BASE }).optimize().saving));
    }
    let fifty = base.with_block(50);
    let single = base.with_block(1).optimize();
    let worst = (1..=30).flat_map(|block| [39, 52].map(base.with_block(block).excess())).fold(0.0, f64::max);
    let typical = paper(Parameters { capacity: 1400, utilization: 0.95, block: 1, ..BASE });
    claims.extend([
        share(section("6"), text!("claim-rule-1"), Rounded(0.97, 2), single.edc / fifty.optimize().edc - 1.0),
        share(section("6"), text!("claim-rule-2"), Rounded(0.2, 1), fifty.excess()(single.open)),
        share(section("6"), text!("claim-worst"), Under(0.2), worst),
        number(section("7"), text!("claim-typical"), Under(40.0), typical.best_open().into()),
    ]);
    claims
}
