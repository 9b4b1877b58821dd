//! And with ABC classes? The paper leaves that open, so all of this is ours.

use super::{
    Gain,
    answer::{aisle_parameters, seconds},
    boundary::boundary,
    gain::{hourly, not_worth_it, share_range},
};
use crate::{
    plot::{Cell, Ink, Panel, Picture, RackDrawing},
    settings::all::Practice,
    views::{
        answer::{Answer, fact},
        rack_pair::class_legend,
    },
};
use esa_explorer::internal::{
    aisle::ClassModel,
    input::class_letter,
    rack::Slot,
    sim::{ClassZone, RunSetup, Saving},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// From the quick model until `gain` has its report. `without_classes` is the same aisle under random demand.
pub fn class_answer(gain: &Gain, without_classes: Option<&Gain>) -> Answer {
    let esa = &gain.esa;
    let found = gain.against(Practice::NearestNeighbor).map(|(_, cycles)| cycles);
    let pending = || Text::from("–");
    let by_class =
        (0..).zip(&esa.classes).map(|(class, zone)| Text::joined([class_letter(class).into(), zone.open.into()], " "));
    let sentence = match found {
        Some([without, with]) if !without.is_settled || !with.is_settled => {
            let saving = Saving::between((without.travel, without.half_width), (with.travel, with.half_width));
            text!("classes-unsettled", range = share_range(saving))
        }
        Some(cycles @ [classes_alone, _]) if not_worth_it(cycles).is_some() => {
            let plain = without_classes.and_then(|gain| gain.against(Practice::NearestNeighbor));
            let raise = plain
                .map(|(_, [plain, _])| [plain, classes_alone])
                .filter(|&cycles| not_worth_it(cycles).is_none())
                .map(|[without, with]| text!("classes-raise", without = hourly(without), with = hourly(with)));
            Text::sentences([raise.unwrap_or_default(), text!("classes-need-no-esa")])
        }
        Some([without, with]) => {
            let travel = format::percent(1.0 - with.travel / without.travel);
            text!("classes-answer", travel, with = hourly(with), without = hourly(without))
        }
        None => {
            let model = ClassModel::of(esa);
            let share = 1.0 - model.travel(&esa.open_by_class()) / model.travel(&esa.on_whole_rack().open_by_class());
            text!("classes-estimate", travel = format::percent_to(share.max(0.0), 0))
        }
    };
    let facts = vec![
        fact(
            text!("fact-open-inside"),
            text!("some-of-all", open = esa.open, all = esa.all_open()),
            text!("open-with-classes", counts = Text::joined(by_class.collect::<Vec<_>>(), " · ")),
        ),
        fact(text!("abc-with-esa"), found.map_or_else(pending, |cycles| seconds(cycles[1])), text!("method-interval")),
        fact(text!("abc-alone"), found.map_or_else(pending, |cycles| seconds(cycles[0])), text!("abc-on-whole-rack")),
    ];
    Answer { sentence, facts }
}

/// The slots of each class's zone.
fn zone_slots(setup: &RunSetup) -> Vec<&[Slot]> {
    let mut rest = setup.rack.slots();
    setup.classes.iter().filter_map(|zone| rest.split_off(..(zone.loads + zone.open) as usize)).collect()
}

/// The aisle to scale, with the best zones that are known.
pub fn zones(gain: &Gain) -> Picture {
    let esa = &gain.esa;
    let grid = gain.aisle.grid;
    let slots = zone_slots(&gain.esa);
    let mut cells = vec![Cell::Unused; grid.slots() as usize];
    for (class, (zone, slots)) in esa.classes.iter().zip(&slots).enumerate() {
        let mut by_lot = slots.to_vec();
        by_lot.sort_unstable_by_key(|slot| slot.lot());
        for (place, slot) in (0..).zip(by_lot) {
            cells[grid.index(slot)] =
                if place < zone.loads { Cell::of_class(class, esa.classes.len()) } else { Cell::Open };
        }
    }
    let drawing =
        RackDrawing::to_scale(&esa.rack, &|slot| (cells[grid.index(slot)], cells[grid.index(slot)] != Cell::Unused));
    let end = |class: usize| slots[..=class].iter().map(|zone| zone.len()).sum::<usize>();
    let table = Table::with_rows(slots.len())
        .texts("class", text!("column-class"), &|row| class_letter(row).into())
        .numbers("loads", text!("column-loads"), Format::Count, &|row| esa.classes[row].loads.into())
        .numbers("demand", text!("column-demand"), Format::Percent, &|row| esa.classes[row].demand)
        .numbers("open", text!("open-in-use"), Format::Count, &|row| esa.classes[row].open.into())
        .texts("boundary", text!("column-zone-boundary"), &|row| boundary(&esa.rack.slots()[..end(row)]));
    let key = |(class, zone): (usize, &ClassZone)| zone_key(class, zone.loads, zone.open);
    let counts = text!("loads-and-open", loads = esa.loads, open = esa.open);
    Picture {
        title: text!("zones-title"),
        reading: drawing.remark(),
        parameters: Text::sentences([aisle_parameters(&gain.aisle), text!("classes-are-ours")]),
        legend: class_legend(esa.classes.iter().enumerate().map(key).collect()),
        panels: vec![Panel::Rack(
            drawing.titled(text!("abc-with-esa"), Ink::Esa, counts).with_unused(esa.all_open() - esa.open),
        )],
        table,
        ..Picture::default()
    }
}

pub(super) fn zone_key(class: usize, loads: u32, open: u32) -> Text {
    text!("key-zone", class = class_letter(class), stock = text!("stock", loads, open))
}
