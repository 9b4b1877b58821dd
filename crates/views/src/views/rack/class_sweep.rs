//! The answer at large: what the ESA adds to ABC classes, against the skew of demand and the utilization.

use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke},
    settings::{AisleInputs, all::UTILIZATION},
    views::cautions,
};
use esa_explorer::{
    Error,
    internal::{
        aisle::{
            CheckedAisle, DemandCurve, DepotModel, Equipment, EsaChoice, Operation, StudyPlan, StudyReport, Timing,
        },
        sim::{Measured, Saving},
    },
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

const UTILIZATIONS: [f64; 4] = [0.55, 0.75, 0.85, 0.95];
const SKEWS: [f64; 5] = [0.2, 0.4, 0.6, 0.8, 0.9];
/// For each run, in the units of `RunSetup::effort`.
const EFFORT: f64 = 3e7;

struct Case {
    utilization: f64,
    skew: f64,
    aisle: CheckedAisle,
    /// The best open locations by the model that knows no classes.
    open_without_classes: u32,
}

/// Those that the aisle allows. They do not depend on its own utilization, classes and transfers.
fn cases(aisle: &CheckedAisle) -> Vec<Case> {
    let block = aisle.warehouse.parameters().block;
    let equipment = Equipment { transfer: 0.0, rear_transfer: 0.0, positioning: 0.0, ..aisle.equipment };
    let case = |utilization: f64, skew: f64| {
        let classes = DemandCurve::with_skew(skew).classes(&DemandCurve::USUAL_CLASSES);
        let aisle = CheckedAisle::new(aisle.grid, equipment, 1, (utilization, block), &classes).ok()?;
        Some(Case { utilization, skew, open_without_classes: DepotModel::of(&aisle).best_open(), aisle })
    };
    UTILIZATIONS.into_iter().flat_map(|utilization| SKEWS.map(|skew| case(utilization, skew))).flatten().collect()
}

/// For each case, three runs: the whole rack, and the ESAs of two models. A search for each would take a minute.
pub fn plans(aisle: &CheckedAisle) -> Result<Vec<StudyPlan>, Error> {
    let cases = cases(aisle);
    if let Some(emptiest) = cases.first() {
        emptiest.aisle.setup()?.check_runs(3 * cases.len() as u32 / 2)?;
    }
    let plan = |case: Case| {
        let without_classes = Operation::EsaWithOpen(case.open_without_classes);
        let plan = StudyPlan::quick(case.aisle, vec![Operation::NEAREST_NEIGHBOR, Operation::Esa, without_classes]);
        StudyPlan { esa: EsaChoice::BestByTheModel, timing: Timing::Effort(EFFORT), ..plan }
    };
    Ok(cases.into_iter().map(plan).collect())
}

/// The open locations of the better of a case's two ESAs, and what it saves.
fn better_esa((case, report): (&Case, &StudyReport)) -> (u32, Saving) {
    let mean = |run: &Measured| (run.estimate.edc, run.estimate.half_width);
    let by_class = mean(report.of(Operation::Esa));
    let without_classes = mean(report.of(Operation::EsaWithOpen(case.open_without_classes)));
    let (open, better) = if by_class < without_classes {
        (report.open_by_class.iter().sum(), by_class)
    } else {
        (case.open_without_classes, without_classes)
    };
    (open, Saving::between(mean(report.of(Operation::NEAREST_NEIGHBOR)), better))
}

/// `reports` are those of `plans(aisle)`. `None` for a rack too small to have classes.
pub fn picture(AisleInputs(aisle): &AisleInputs, reports: &[StudyReport]) -> Option<Picture> {
    let cases = Some(cases(aisle)).filter(|cases| !cases.is_empty())?;
    let (open, savings): (Vec<u32>, Vec<Saving>) = cases.iter().zip(reports).map(better_esa).unzip();
    let table = Table::with_rows(cases.len())
        .numbers("utilization", UTILIZATION.label(), Format::Percent, &|row| cases[row].utilization)
        .numbers("skew", text!("axis-skew"), Format::Percent, &|row| cases[row].skew)
        .numbers("open", text!("open-in-use"), Format::Count, &|row| open[row].into())
        .numbers("saving", text!("saving"), Format::Percent, &|row| savings[row].share)
        .numbers("halfWidth", text!("column-half-width"), Format::Points, &|row| savings[row].half_width);

    let rows = table.points("skew", "saving");
    let mut layers = Vec::new();
    let mut legend = Vec::new();
    for (utilization, ink) in UTILIZATIONS.into_iter().zip([Ink::Saving(5), Ink::Saving(4), Ink::Saving(3), Ink::Muted])
    {
        let points: Vec<_> =
            (0..rows.len()).filter(|&row| cases[row].utilization == utilization).map(|row| rows[row]).collect();
        let stroke = Stroke::solid(ink);
        let label = text!("so-full", share = format::short_percent(utilization));
        layers.extend(points.iter().map(|&at| Layer::Dot { at, ink, label: Text::NONE }));
        if !points.is_empty() {
            legend.push(Key::line(label.clone(), stroke));
            layers.push(Layer::Line { points, stroke, label });
        }
    }
    let x = Axis::spanning(text!("axis-skew"), Format::Percent, &SKEWS).padded(0.03, 0.03);
    let y = Axis::spanning(text!("axis-further-saving"), Format::Percent, &[table.values("saving"), &[0.0]].concat());
    let margin = format::fixed(100.0 * table.values("halfWidth").iter().fold(0.0, |most, &width| width.max(most)), 1);
    let grid = aisle.grid;
    let block = aisle.warehouse.parameters().block;
    let size = text!("sweep-aisle", columns = grid.columns, levels = grid.levels, sides = grid.sides, block);
    let unsettled = cautions::unsettled(reports.iter().all(StudyReport::is_settled)).unwrap_or_default();
    Some(Picture {
        title: text!("class-sweep-title"),
        reading: Text::sentences([text!("class-sweep-reading", margin), unsettled]),
        parameters: Text::sentences([size, text!("classes-are-ours")]),
        legend,
        panels: vec![Panel::Chart(Chart { x, y: y.padded(0.03, 0.15), layers, rows })],
        table,
        ..Picture::default()
    })
}
