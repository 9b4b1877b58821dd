//! The library's errors in the user's language.

use super::{Text, format, text};
use esa_explorer::{Error, ErrorKind, RangeReason, internal::input::class_letter};

/// What the error demands. It lacks its argument `field`, so that a form can put the field's label there.
pub fn rule_of(error: &Error) -> Text {
    // The error's own English would bring all of the library's texts into the first load.
    rule_of_kind(error.kind()).unwrap_or_else(|| text!("does-not-fit"))
}

/// `None` for a kind that nothing on the page can cause.
fn rule_of_kind(kind: ErrorKind) -> Option<Text> {
    Some(match kind {
        ErrorKind::OutOfRange { min, max, whole, reason } => {
            let reason = reason.map_or(Some(Text::NONE), clause)?;
            let is_one_value = min == max;
            let [min, max] = [min, max].map(format::short);
            match (is_one_value, whole) {
                (true, _) => text!("must-be", min, reason),
                (false, true) => text!("must-be-whole", min, max, reason),
                (false, false) => text!("must-be-number", min, max, reason),
            }
        }
        ErrorKind::AisleSize { places, min, max } => text!("slots-in-aisle", min, max, capacity = places),
        ErrorKind::SimulatedSize { slots, max } => text!("slots-to-simulate", most = max, found = slots),
        ErrorKind::TooSlowToSimulate => text!("too-large-to-simulate"),
        ErrorKind::ImplausibleTimes { along, up, max_ratio } => {
            let [length, height] = [along, up].map(|time| format::significant(time, 3));
            text!("implausible-aisle", length, height, ratio = format::count(max_ratio))
        }
        ErrorKind::StationTooHigh { rack_height } => text!("station-too-high", height = format::short(rack_height)),
        ErrorKind::StationTooFar { rack_length } => text!("station-too-far", length = format::short(rack_length)),
        ErrorKind::NoRoomInLanes => text!("lanes-need-room"),
        ErrorKind::ClassesInLanes => text!("classes-in-lanes"),
        ErrorKind::MalformedClasses { max } => text!("classes-form", most = max),
        ErrorKind::ClassTotals { loads, demand } => {
            text!("classes-sum", loads = format::short_percent(loads), demand = format::short_percent(demand))
        }
        ErrorKind::ClassOrder { slower } => {
            text!("classes-order", slower = class_letter(slower), faster = class_letter(slower + 1))
        }
        ErrorKind::EmptyClass { class, loads } => text!("classes-empty", number = class + 1, loads),
        ErrorKind::OpenForEachClass { classes } => text!("open-for-each-class", count = classes),
        ErrorKind::MethodNotForLanes => text!("method-not-for-lanes"),
        ErrorKind::NoFemPoints => text!("no-fem-points"),
        ErrorKind::HallTooLow { needed } => text!("hall-too-low", needed = format::short(needed), unit = "m"),
        ErrorKind::HallTooShort { needed } => text!("hall-too-short", needed = format::short(needed), unit = "m"),
        ErrorKind::TooManyAisles { max } => text!("too-many-aisles", most = max),
        ErrorKind::DesignTooSmallToSimulate { locations } => text!("design-too-small-to-simulate", locations),
        ErrorKind::NoLoggedBins => text!("no-logged-bins"),
        ErrorKind::LogWithoutTimes => text!("log-without-times"),
        ErrorKind::LogOverfillsAisle { aisle, loads, slots, day } => {
            text!("log-overfills", day, loads, aisle = aisle + 1, slots)
        }
        _ => return None,
    })
}

fn clause(reason: RangeReason) -> Option<Text> {
    Some(match reason {
        RangeReason::Shape => text!("reason-shape"),
        RangeReason::OpenLocations => text!("reason-open-locations"),
        RangeReason::LoadAndOpenLocation => text!("reason-load-and-open"),
        RangeReason::LoadsInStock => text!("reason-loads-in-stock"),
        RangeReason::RunLength => text!("reason-run-length"),
        RangeReason::Watchable => text!("reason-watchable"),
        RangeReason::Lanes => text!("reason-lanes"),
        RangeReason::BlockOfAllLoads => text!("reason-block-of-all-loads"),
        RangeReason::NoRuleForLanes => text!("reason-no-rule-for-lanes"),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::english;
    use esa_explorer::{
        Aisle, AisleRun, Class, Dispatcher, LogRow, Method, Parameters, Replay, Requirements, StoragePolicy,
        StorageRule, Warehouse, Workload,
    };

    fn simulated(change: impl FnOnce(&mut Aisle, &mut AisleRun)) -> Error {
        let mut aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
        let mut run = AisleRun::default();
        change(&mut aisle, &mut run);
        aisle.simulate(&run).unwrap_err()
    }

    fn sized_by_fem(change: impl FnOnce(&mut Aisle)) -> Error {
        let mut aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
        change(&mut aisle);
        aisle.throughput(Method::Fem, &Workload::new(1.0)).unwrap_err()
    }

    fn designed(loads: u32, max_height: f64, max_length: f64) -> Error {
        let mut requirements = Requirements::new(loads, Workload::new(1.0), max_height);
        requirements.max_length = Some(max_length);
        requirements.method = Method::Esa;
        Aisle::new(1, 1, [1.0, 1.8], [3.0, 1.0]).design(&requirements).unwrap_err()
    }

    fn replayed(change: impl FnOnce(&mut Aisle, &mut Vec<LogRow>)) -> Error {
        let mut aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
        let mut rows = (0..9).map(|time| LogRow::storage(time.into(), "A")).collect();
        change(&mut aisle, &mut rows);
        aisle.replay(&rows, &Replay::new(StorageRule::new(StoragePolicy::Random))).unwrap_err()
    }

    fn classes(shares: &[[f64; 2]]) -> Vec<Class> {
        shares.iter().map(|&[loads, demand]| Class { loads, demand }).collect()
    }

    /// A script gets the catalogue's English, and a Rust program the library's own.
    #[test]
    fn the_catalogue_says_what_the_library_says() {
        for error in [
            Warehouse::new(Parameters { shape: 2.0, ..Parameters::BASE }).unwrap_err(),
            Warehouse::new(Parameters { utilization: 1.0, ..Parameters::BASE }).unwrap_err(),
            Warehouse::new(Parameters { block: 2000, ..Parameters::BASE }).unwrap_err(),
            simulated(|aisle, _| aisle.depot[0] = f64::NAN),
            simulated(|_, run| run.open = vec![999]),
            simulated(|_, run| run.open = vec![1, 2]),
            simulated(|aisle, _| (aisle.columns, aisle.levels) = (10_000, 1000)),
            simulated(|aisle, _| (aisle.columns, aisle.levels) = (1000, 300)),
            simulated(|aisle, _| aisle.speed[1] = 1000.0),
            simulated(|aisle, _| aisle.depot[1] = 19.5),
            simulated(|aisle, _| aisle.depot[0] = 9000.0),
            simulated(|aisle, _| (aisle.depth, aisle.block) = (2, 2)),
            simulated(|aisle, _| (aisle.depth, aisle.utilization) = (2, 0.9993)),
            simulated(|aisle, _| (aisle.depth, aisle.classes) = (2, classes(&[[0.2, 0.8], [0.8, 0.2]]))),
            simulated(|aisle, _| aisle.classes = classes(&[[0.0, 1.0]])),
            simulated(|aisle, _| aisle.classes = classes(&[[0.2, 0.8], [0.705, 0.2]])),
            simulated(|aisle, _| aisle.classes = classes(&[[0.8, 0.2], [0.2, 0.8]])),
            simulated(|aisle, _| aisle.classes = classes(&[[0.0001, 0.5], [0.9999, 0.5]])),
            simulated(|aisle, run| (aisle.block, run.cycles) = (500, 50_000_000)),
            sized_by_fem(|aisle| aisle.depth = 2),
            sized_by_fem(|aisle| aisle.depot = [2.0, 2.0]),
            simulated(|aisle, run| (aisle.block, run.dual_share) = (525, 0.5)),
            designed(100, 1.0, 50.0),
            designed(100, 20.0, 0.5),
            designed(100_000, 2.0, 2.0),
            designed(1, 20.0, 50.0),
            replayed(|aisle, _| aisle.depth = 2),
            replayed(|aisle, _| (aisle.columns, aisle.levels) = (4, 1)),
            replayed(|_, rows| rows.truncate(1)),
            Dispatcher::new(&Aisle::new(70, 10, [1.0; 2], [1.0; 2]), &StorageRule::new(StoragePolicy::AsLogged))
                .err()
                .unwrap(),
        ] {
            let rule = rule_of_kind(error.kind()).expect("a message in the catalogue");
            assert_eq!(english(&rule.with("field", error.field().into())), error.to_string());
        }
    }
}
