mod corners;
mod explain;
mod lesson;
mod optimize;
mod rack;
mod simulate;

use super::{
    Answer,
    optimize::{curve, racks},
    sensitivity,
};
use crate::{
    plot::{Cell, Layer, Panel, Picture},
    settings::all::Question,
    testing::form,
};
use esa_explorer::internal::input::Choice;
use esa_testing::{assert_near, seeded};
use esa_text::{english, table::Cells};
use proptest::prelude::*;

fn asked(link: &str) -> Picture {
    sensitivity::picture(&form(link).sensitivity_inputs().unwrap())
}

/// The value in column `key` of the row whose `by` is `value`.
fn at(picture: &Picture, by: &str, value: f64, key: &str) -> f64 {
    picture.table.points(by, key).into_iter().find(|point| point.0 == value).unwrap().1
}

fn values(answer: &Answer) -> Vec<String> {
    answer.facts.iter().map(|fact| english(&fact.value)).collect()
}

#[test]
fn figures_3_to_6() {
    let block = asked("question=block");
    assert_eq!([1.0, 30.0, 100.0].map(|n| at(&block, "block", n, "open")), [52.0, 39.0, 21.0]);
    let capacity = asked("question=capacity");
    assert_eq!(
        english(&capacity.reading),
        "Larger racks gain a little more. As the capacity goes from 500 to 3,000, the saving goes from 10.5% to 12.2%."
    );
    assert_near(at(&capacity, "capacity", 500.0, "density"), 0.0434, 5e-5);
    let shape = asked("question=shape");
    assert_near(at(&shape, "shape", 0.75, "edc"), 1.23330, 5e-6);
    assert_eq!(at(&shape, "shape", 0.25, "timeScale"), 2.0);
    assert!(shape.table.values("saving")[0] > at(&shape, "shape", 1.0, "saving"), "observation 6");
    let utilization = asked("question=utilization");
    assert_near(at(&utilization, "utilization", 0.55, "saving"), 0.23495, 5e-6);
    assert_near(at(&utilization, "utilization", 0.95, "saving"), 0.00468, 5e-6);
}

#[test]
fn each_sweep_answers_its_own_question_first() {
    for (link, answer) in [
        ("question=block", "The block size hardly matters."),
        ("question=block&utilization=0.999", "The block size matters."),
        ("question=shape", "The rack’s shape matters for the saving."),
        (
            "question=utilization",
            "For a rack of your shape, the saving is at least 5% as long as the rack is at most 86%",
        ),
    ] {
        let reading = english(&asked(link).reading);
        assert!(reading.starts_with(answer), "{reading}");
    }
}

#[test]
fn figure_1_and_theorems_3_to_5() {
    for link in ["question=more-open", "question=larger-block"] {
        let Picture { table, current, .. } = asked(link);
        assert_near(table.values("edcWholeRack")[current.unwrap()], 1.39412, 5e-6);
        assert!(
            ["edcWholeRack", "gainFromOpen", "gainFromBlock"]
                .iter()
                .all(|key| table.values(key).is_sorted_by(|a, b| a > b))
        );
        assert!(table.points("gainFromOpen", "gainFromBlock").iter().all(|(open, block)| open > block));
    }
}

#[test]
fn a_trifling_gain_from_a_larger_block_looks_trifling() {
    let picture = asked("question=larger-block");
    let times = picture.table.values("edcWholeRack");
    let axis = &picture.charts().next().unwrap().y;
    assert!(axis.share(times[0]) - axis.share(times[times.len() - 1]) < 0.05);
}

#[test]
fn figure_7_the_map_and_the_840_cases() {
    let rules = asked("question=rules");
    assert_near(at(&rules, "block", 50.0, "rule1"), 0.00974, 5e-6);
    assert_near(at(&rules, "block", 50.0, "rule2"), 0.00202, 5e-6);
    assert_near(at(&asked("question=wrong-open"), "open", 39.0, "excessAtBlock1"), 0.00139, 5e-6);
    let map = asked("question=map");
    assert_near(map.table.values("saving")[map.current.unwrap()], 0.11536, 5e-6);
    let cases = asked("question=cases").table;
    assert_eq!(cases.rows, 840);
    assert_near(cases.values("saving").iter().sum::<f64>() / 840.0, 0.14498, 5e-6);
}

#[test]
fn two_claims_are_not_borne_out() {
    let table = asked("question=check").table;
    let text = |column: usize, row: usize| match &table.columns[column].cells {
        Cells::Texts(texts) => english(&texts[row]),
        Cells::Numbers(..) => unreachable!(),
    };
    let failing: Vec<_> =
        (0..table.rows).filter(|&row| text(5, row) != "agrees").map(|row| [text(0, row), text(3, row)]).collect();
    assert_eq!(failing, [["Observation 4", "1.701%"], ["Section 7", "49"]]);
}

#[test]
fn an_svg_has_its_title_legend_and_parameters() {
    let svg = curve(&form("utilization=0.7&parts=1").optimize_inputs().unwrap()).svg(&english);
    assert!(svg.starts_with("<svg width=\"960\" height=\"540\" viewBox="));
    for text in ["Trip time against", "whole rack", "ETB", "With up to 75 open", "Capacity 1,500, utilization 0.7,"] {
        assert!(svg.contains(text), "{text}");
    }
    assert!(svg.contains(&format!("{}.", esa_explorer::internal::VERSION)));
}

fn shows_data(panel: &Panel) -> bool {
    match panel {
        Panel::Chart(chart) => {
            let is_inside = |&(x, y): &(f64, f64)| {
                [chart.x.share(x), chart.y.share(y)].iter().all(|share| (-0.001..=1.001).contains(share))
            };
            chart.layers.iter().any(|layer| match layer {
                Layer::Line { points, .. } | Layer::Scatter { points, .. } | Layer::Area { outline: points, .. } => {
                    points.iter().any(is_inside)
                }
                Layer::Dot { at, .. } | Layer::Pin { at, .. } | Layer::Interval { at, .. } => is_inside(at),
                _ => false,
            })
        }
        Panel::Rack(rack) => {
            [Cell::Load, Cell::Wanted, Cell::Shaded, Cell::Class(0)].iter().any(|&cell| rack.count(cell) > 0)
        }
        Panel::Halls(halls) => halls.halls.iter().all(|hall| hall.length * hall.width * hall.height > 0.0),
        Panel::Times(times) => {
            times.bars.iter().all(|bar| bar.parts.iter().map(|part| part.0).sum::<f64>() <= times.longest + 1e-9)
        }
        Panel::Bars(bars) => bars.bars.iter().all(|bar| bar.out_and_back.0 > 0.0 && bar.out_and_back.0 < bars.longest),
    }
}

/// Each panel must show something of its own, besides its axes and its words, and no number may be out of range.
#[track_caller]
fn assert_drawable(picture: &Picture) {
    let title = english(&picture.title);
    let svg = picture.svg(&english);
    let csv = picture.table.csv(',', false, &english);
    for stray in ["NaN", "inf", "2147483647", "18,446,744", "18446744"] {
        assert!(!svg.contains(stray) && !csv.contains(stray), "{title}: {stray}");
    }
    assert!(!picture.panels.is_empty() || picture.table.rows > 0, "{title} is empty");
    assert!(svg.matches("<rect").count() > 3 * picture.panels.len(), "{title} is not drawn");
    for panel in &picture.panels {
        assert!(shows_data(panel), "{title} has a blank panel");
    }
}

#[test]
#[should_panic(expected = "has a blank panel")]
fn a_blank_picture_is_not_drawable() {
    let mut picture = curve(&form("").optimize_inputs().unwrap());
    let Panel::Chart(chart) = &mut picture.panels[0] else { unreachable!() };
    chart.layers.clear();
    assert_drawable(&picture);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_picture_of_every_warehouse_can_be_drawn(
        capacity in prop::sample::select(&[2, 3, 7, 100, 1499, 40_000, 1_000_000][..]),
        fill in prop_oneof![Just(0.0), Just(1.0), 0.0..1.0],
        shape in prop_oneof![Just(0.01), Just(1.0), 0.01..1.0],
        block in prop::sample::select(&[1, 20, 10_000][..]),
        unit in prop::sample::select(&["unit=area", "unit=seconds&timeScale=1e-6", "unit=seconds&timeScale=1e6"][..]),
    ) {
        let loads = (f64::from(capacity) * fill).round().clamp(1.0, f64::from(capacity - 1));
        let utilization = loads / f64::from(capacity);
        let block = block.min(loads as u32);
        let link = format!("capacity={capacity}&utilization={utilization:.9}&shape={shape:.9}&block={block}&{unit}&open=1&parts=1");
        assert_drawable(&racks(&form(&link).optimize_inputs().unwrap()));
        assert_drawable(&curve(&form(&link).optimize_inputs().unwrap()));
        for question in Question::NAMES {
            assert_drawable(&asked(&format!("{link}&question={question}")));
        }
    }
}
