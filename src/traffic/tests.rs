use super::*;
use crate::{
    Aisle, ErrorKind, SingleStorage,
    input::Choice,
    rack::{Grid, Slot},
    sim::Random,
};
use esa_testing::{assert_near, seeded};
use proptest::prelude::*;

/// One level of slots, whose centres are 0.5, 1.5, … s from the depot.
pub(super) fn line(slots: u32) -> Aisle {
    Aisle::new(slots, 1, [1.0, 0.5], [1.0; 2])
}

fn closest() -> Replay {
    Replay::new(StorageRule::new(StoragePolicy::ClosestOpen))
}

pub(super) fn at(column: u32) -> Location {
    Location { column, level: 0, side: 0 }
}

fn opening(loads: &[(u32, &str)]) -> Vec<OpeningLoad> {
    loads.iter().map(|&(column, item)| OpeningLoad { crane: 0, location: at(column), item: item.into() }).collect()
}

/// Items are made in batches and leave one by one, the first items far more often. The stock stays near `stock`.
pub(super) fn made_up_moves(seed: u64, rows: usize, stock: usize) -> Vec<Move> {
    const ITEMS: usize = 20;
    let mut random = Random::new(seed);
    let mut loads = [0; ITEMS];
    let mut moves = Vec::new();
    let mut time = 0.0;
    while moves.len() < rows {
        let item = (ITEMS as f64 * random.fraction().powi(3)) as usize % ITEMS;
        let batch = if loads[item] == 0 { 1 + random.below(2 * stock / ITEMS) } else { 0 };
        for is_retrieval in (0..batch).map(|_| false).chain([true]) {
            time += 60.0 * random.exponential();
            moves.push(Move { time, item: item as u32, load: None, crane: None, bin: None, is_retrieval });
        }
        loads[item] = loads[item] + batch - 1;
    }
    moves
}

pub(super) fn aisle_of(grid: Grid) -> Aisle {
    Aisle { transfer: 5.0, sides: grid.sides, ..Aisle::new(grid.columns, grid.levels, [1.0, 1.8], [3.0, 1.0]) }
}

pub(super) fn scenario(grid: Grid, cranes: usize, moves: &[Move]) -> Scenario {
    Scenario::new(Site::of(&aisle_of(grid)).unwrap(), &vec![ListedAisle::empty(grid); cranes], moves).unwrap()
}

fn choosing_policies() -> Vec<StoragePolicy> {
    StoragePolicy::ALL.iter().copied().filter(|&policy| policy != StoragePolicy::AsLogged).collect()
}

pub(super) fn compared(scenario: &Scenario) -> Comparison {
    let mut comparison = Comparison::new(Dwell::Depot, 1);
    while comparison.advance(scenario) < 1.0 {}
    comparison
}

pub(super) const GRID: Grid = Grid { columns: 40, levels: 8, sides: 2 };

#[test]
fn a_replay_worked_by_hand() {
    let aisle = Aisle { transfer: 2.0, positioning: 1.0, ..line(10) };
    let rows = [
        // The first third is not measured.
        LogRow::storage(0.0, "A"),
        // A dual command, 0 → 1.5 → 8.5 → 0: 17 s of travel, 3 of positioning and 8 of transfers.
        LogRow::storage(100.0, "A"),
        LogRow::retrieval(100.0, "B"),
        // It waits until 128, and fetches A's older load at 0.5: 1 + 2 + 4 s.
        LogRow::retrieval(110.0, "A"),
        LogRow::storage(300.0, "C"),
    ];
    let result = aisle.replay(&rows, &Replay { opening_stock: opening(&[(8, "B")]), ..closest() }).unwrap();
    assert_eq!((result.loads, result.travel_per_load, result.dual_share), (4, (17.0 + 1.0 + 1.0) / 4.0, 1.0 / 3.0));
    assert_eq!((result.mean_wait, result.wait95), (f64::midpoint(28.0, 25.0), 28.0));
    assert_eq!(result.busy_share, [(28.0 + 7.0 + 7.0) / 207.0]);
    assert_near(result.crane_hours_per_week, 42.0 / 200.0 * 168.0, 1e-9);
}

#[test]
fn a_crane_that_stays_goes_straight_to_a_retrieval_and_returns_for_a_storage() {
    let rows = [
        LogRow::retrieval(0.0, "X"),
        LogRow::storage(100.0, "A"),
        LogRow::storage(150.0, "A"),
        LogRow::retrieval(200.0, "B"),
    ];
    let replay = Replay { dwell: Dwell::Stay, opening_stock: opening(&[(8, "B"), (9, "X")]), ..closest() };
    assert_eq!(line(10).replay(&rows, &replay).unwrap().travel_per_load, (0.5 + 0.5 + 1.5 + 7.0 + 8.5) / 3.0);
}

#[test]
fn a_load_is_delivered_at_the_exit_before_the_crane_returns() {
    let aisle = Aisle { exit: [Some(10.0), None], positioning: 1.0, ..line(10) };
    let rows = [LogRow::storage(0.0, "A"), LogRow::retrieval(90.0, "B")];
    let result = aisle.replay(&rows, &Replay { opening_stock: opening(&[(8, "B")]), ..closest() }).unwrap();
    assert_eq!((result.travel_per_load, result.mean_wait), (20.0, 12.0));
}

#[test]
fn a_named_load_leaves_out_of_turn() {
    let named = |row: LogRow<'static>, load| LogRow { load: Some(load), ..row };
    let travel = |wanted| {
        let storages = ["P1", "P2", "P3"].map(|load| named(LogRow::storage(0.0, "A"), load));
        let rows = [&storages[..], &[LogRow { load: wanted, ..LogRow::retrieval(90.0, "A") }]].concat();
        line(10).replay(&rows, &Replay { opening_stock: opening(&[(9, "A")]), ..closest() }).unwrap().travel_per_load
    };
    assert_eq!([None, Some("P2"), Some("P3"), Some("from before")].map(travel), [19.0, 3.0, 5.0, 19.0]);
}

#[test]
fn loads_are_dealt_by_their_item_and_their_number_unless_the_log_names_cranes() {
    let row = |item, is_retrieval| Move { time: 0.0, item, load: None, crane: None, bin: None, is_retrieval };
    // Item 5 appears first, and needs one load at the start.
    let moves = [row(5, true), row(2, false), row(5, false), row(2, false), row(2, true), row(2, false)];
    let counts = |moves: &[Move]| -> Vec<[usize; 3]> {
        let jobs = schedule::schedule(moves, 3, &[]);
        jobs.iter().map(|jobs| [jobs.opening.len(), jobs.storages.len(), jobs.retrievals.len()]).collect()
    };
    assert_eq!(counts(&moves), [[1, 1, 1], [0, 2, 1], [0, 1, 0]]);
    let named = moves.map(|step| Move { crane: Some(if step.is_retrieval { 2 } else { 0 }), ..step });
    assert_eq!(counts(&named), [[0, 4, 0], [0, 0, 0], [2, 0, 2]]);
}

#[test]
fn listed_loads_leave_their_aisles_in_turn() {
    let listed = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2)].map(|(aisle, column)| schedule::ListedLoad {
        aisle,
        slot: Slot { column, level: 0, side: 0 },
        item: Some(0),
    });
    let retrievals =
        [1.0, 2.0, 3.0, 4.0].map(|time| Move { time, item: 0, load: None, crane: None, bin: None, is_retrieval: true });
    let times_by_aisle: Vec<Vec<f64>> = schedule::schedule(&retrievals, 2, &listed)
        .iter()
        .map(|jobs| jobs.retrievals.iter().map(|job| job.time).collect())
        .collect();
    assert_eq!(times_by_aisle, [[1.0, 3.0], [2.0, 4.0]]);
}

#[test]
fn what_cannot_be_replayed_is_refused() {
    let refusal = |rows: &[LogRow], replay: Replay| line(4).replay(rows, &replay).unwrap_err().kind();
    let rows: Vec<LogRow> = (0..6).map(|day| LogRow::storage(86_400.0 * f64::from(day), "A")).collect();
    assert_eq!(refusal(&rows, closest()), ErrorKind::LogOverfillsAisle { aisle: 0, loads: 6, slots: 4, day: 6 });
    assert_eq!(refusal(&[], closest()), ErrorKind::LogWithoutTimes);
    assert_eq!(refusal(&[rows[0], LogRow::storage(f64::NAN, "A")], closest()), ErrorKind::LogWithoutTimes);
    let named: Vec<LogRow> = rows.iter().map(|&row| LogRow { crane: Some(u32::MAX), ..row }).collect();
    assert_eq!(refusal(&named, closest()), ErrorKind::TooFewCranes { named: u32::MAX });
    for stock in [opening(&[(0, "A"), (4, "A")]), opening(&[(1, "A"), (1, "B")])] {
        assert_eq!(
            refusal(&rows, Replay { opening_stock: stock, ..closest() }),
            ErrorKind::MisplacedOpeningLoad { index: 1 }
        );
    }
}

/// The made-up log needs no opening stock, so its future can reach the past only through a policy.
#[test]
fn no_policy_looks_ahead() {
    let moves = made_up_moves(1, 4000, 200);
    let split = moves[2000].time;
    let mut changed = moves.clone();
    changed.iter_mut().filter(|step| step.time > split).zip(0..).for_each(|(step, index)| {
        (step.item, step.is_retrieval) = (20 + index / 2 % 3, index % 2 == 1);
    });
    for policy in choosing_policies() {
        let [one, other] = [&moves, &changed]
            .map(|moves| scenario(GRID, 1, moves).film(0, &StorageRule::new(policy), Dwell::Depot, 500));
        let is_same =
            |(one, other): &(&Frame, &Frame)| (0..GRID.slots()).all(|rank| one.is_full(rank) == other.is_full(rank));
        let past = one.iter().filter(|frame| frame.time <= split).count();
        let same = one.iter().zip(&other).take_while(is_same).count();
        assert!(past > 200 && (past..past + 3).contains(&same), "{policy:?}: {same} frames of {past}");
    }
}

/// A control system that makes the log's moves one at a time gets the replay's travel.
#[test]
fn the_dispatcher_decides_as_the_replay_does() {
    let moves: Vec<Move> = made_up_moves(2, 3000, 200)
        .into_iter()
        .zip(0..)
        .map(|(step, row)| Move { time: 1000.0 * f64::from(row), ..step })
        .collect();
    let names: Vec<String> = moves.iter().map(|step| format!("SKU-{}", step.item)).collect();
    let rows = moves
        .iter()
        .zip(&names)
        .map(|(step, item)| LogRow { is_retrieval: step.is_retrieval, ..LogRow::storage(step.time, item) });
    let rows: Vec<LogRow> = rows.collect();
    let aisle = Aisle::new(40, 16, [1.0; 2], [1.0; 2]);
    for policy in [StoragePolicy::Esa, StoragePolicy::Turnover, StoragePolicy::DurationOfStay] {
        let rule = StorageRule { single_storage: SingleStorage::ClosestOpen, ..StorageRule::new(policy) };
        let mut dispatcher = Dispatcher::new(&aisle, &rule).unwrap();
        let mut stock: Vec<(&str, Location)> = Vec::new();
        let mut travels = Vec::new();
        for row in &rows {
            let location = if row.is_retrieval {
                let (_, location) = stock.remove(stock.iter().position(|(item, _)| *item == row.item).unwrap());
                dispatcher.retrieved(location, row.time).map(|()| location).unwrap()
            } else {
                let location = dispatcher.choose(row.item, row.time, None).unwrap();
                stock.push((row.item, location));
                dispatcher.stored(row.item, location, row.time).map(|()| location).unwrap()
            };
            let is_measured = 3.0 * row.time >= rows[rows.len() - 1].time;
            travels.extend(is_measured.then(|| 2.0 * f64::from(location.column.max(location.level)) + 1.0));
        }
        let replayed = aisle.replay(&rows, &Replay::new(rule)).unwrap();
        assert_near(replayed.travel_per_load, travels.iter().sum::<f64>() / travels.len() as f64, 1e-9);
    }
}

#[test]
fn the_dispatcher_refuses_what_cannot_be_and_stays_usable() {
    let mut dispatcher = Dispatcher::new(&line(3), &closest().rule).unwrap();
    dispatcher.stored("A", at(0), 10.0).unwrap();
    dispatcher.block(at(1)).unwrap();
    assert_eq!(dispatcher.stored("B", at(0), 99.0), Err(DispatchError::Occupied(at(0))));
    assert_eq!(dispatcher.stored("B", at(1), 99.0), Err(DispatchError::Blocked(at(1))));
    assert_eq!(dispatcher.stored("B", at(3), 99.0), Err(DispatchError::OutsideRack(at(3))));
    assert_eq!(dispatcher.retrieved(at(2), 99.0), Err(DispatchError::Empty(at(2))));
    assert_eq!(dispatcher.choose("B", 99.0, Some(at(2))), Err(DispatchError::Empty(at(2))));
    for time in [9.0, f64::NAN, f64::INFINITY] {
        assert_eq!(dispatcher.retrieved(at(0), time), Err(DispatchError::TimeOutOfOrder { last: Some(10.0) }));
    }
    assert_eq!(dispatcher.choose("B", 10.0, Some(at(0))), Ok(at(2)));
    dispatcher.stored("B", at(2), 10.0).unwrap();
    assert_eq!(dispatcher.choose("C", 11.0, None), Err(DispatchError::RackFull));
    dispatcher.retrieved(at(0), 12.0).unwrap();
    assert_eq!(dispatcher.choose("C", 12.0, None), Ok(at(0)));
}

#[test]
fn the_rules_are_ranked_and_the_simplest_good_one_is_advised() {
    let scenario = scenario(GRID, 1, &made_up_moves(3, 20_000, 300));
    let comparison = compared(&scenario);
    let advice = |today: ComparedRule| comparison.judgement(&scenario, today).advice();
    let standings = comparison.judgement(&scenario, ComparedRule::AsLogged).standings;
    let [random, closest, _, singles_closest, esa, turnover, by_stay] = &standings[..] else { unreachable!() };
    assert_eq!((by_stay.rank, turnover.rank, random.rank > closest.rank), (1, 2, true));
    assert!(esa.ties_with(singles_closest), "single storages pack the rack as the ESA does");
    assert_eq!(advice(random.rule), Some(Advice::Change { simplest: closest.rule, best: by_stay.rule }));
    assert_eq!(advice(by_stay.rule), Some(Advice::Keep));
    assert_eq!(advice(ComparedRule::AsLogged), None, "nobody has said how they store today");
}

/// Each load is its own item, and the loads leave at random or in their order.
#[test]
fn a_forecast_does_no_harm_where_no_item_recurs() {
    for leaves_in_order in [false, true] {
        let mut random = Random::new(5);
        let mut stock: Vec<u32> = Vec::new();
        let step = |row: u32| {
            let is_retrieval = stock.len() > 400 + random.below(100);
            let item = if is_retrieval {
                stock.remove(if leaves_in_order { 0 } else { random.below(stock.len()) })
            } else {
                stock.push(row);
                row
            };
            Move { time: 60.0 * f64::from(row), item, load: None, crane: None, bin: None, is_retrieval }
        };
        let scenario = scenario(GRID, 1, &(0..12_000).map(step).collect::<Vec<_>>());
        let travel = |policy| scenario.replay(&StorageRule::new(policy), Dwell::Depot).travel_per_load;
        let ratio = travel(StoragePolicy::DurationOfStay) / travel(StoragePolicy::ClosestOpen);
        assert!(ratio < 1.01, "{ratio}");
    }
}

#[test]
fn the_fewest_cranes_keep_the_wait_and_one_fewer_does_not() {
    let moves: Vec<Move> =
        made_up_moves(4, 9000, 600).into_iter().map(|step| Move { time: step.time / 5.0, ..step }).collect();
    let present = scenario(GRID, 6, &moves);
    let site = Site { equipment: present.equipment, utilization: 0.75 };
    let search = |limit| {
        let mut search = CraneSearch::new(site, &present, closest().rule, Dwell::Depot, limit);
        while !search.is_finished() {
            search.advance(&moves);
        }
        search.result()
    };
    let (cranes, columns) = search(200.0).unwrap();
    let wait = |cranes: u32| {
        scenario(Grid { columns: 240u32.div_ceil(cranes), ..GRID }, cranes as usize, &moves)
            .replay(&closest().rule, Dwell::Depot)
            .wait95
    };
    assert!(cranes < 6 && columns == 240u32.div_ceil(cranes) && wait(cranes) <= 200.0 && wait(cranes - 1) > 200.0);
    assert_eq!(search(1.0), Err(48));
}

proptest! {
    #![proptest_config(seeded(300))]

    /// In a small rack that is often full, with blocked slots, listed loads, named loads and rows at the same moment.
    #[test]
    fn every_job_is_done_under_every_rule(
        rows in prop::collection::vec((0..3u32, 0..3u32, prop::option::weighted(0.3, 0..4u32), any::<bool>()), 2..40),
        listed in prop::collection::vec(prop::option::of(0..4u32), 0..3),
        policy in prop::sample::select(choosing_policies()),
        dwell in prop::sample::select(Dwell::ALL),
        cranes in 1..3usize,
    ) {
        let mut time = 0.0;
        let as_move = |(gap, item, load, is_retrieval): (u32, u32, Option<u32>, bool)| {
            time += 4.0 * f64::from(gap);
            Move { time, item, load, crane: None, bin: None, is_retrieval }
        };
        let moves: Vec<Move> = rows.into_iter().map(as_move).collect();
        let slot = |column| Slot { column, level: 0, side: 0 };
        let aisle = ListedAisle {
            grid: Grid { columns: 5, levels: 2, sides: 1 },
            blocked: vec![slot(0)],
            loads: listed.into_iter().zip(1..).map(|(item, column)| (slot(column), item)).collect(),
            is_listed: true,
        };
        let site = Site::of(&Aisle { transfer: 3.0, ..line(5) }).unwrap();
        let Ok(scenario) = Scenario::new(site, &vec![aisle; cranes], &moves) else { return Ok(()) };
        let rule = StorageRule { open: Some(1), ..StorageRule::new(policy) };
        let result = scenario.replay(&rule, dwell);
        prop_assert!(result.loads as usize >= scenario.size().1 && result.travel_per_load > 0.0);
        prop_assert!(result.busy_share.iter().all(|share| (0.0..=1.0 + 1e-9).contains(share)));
        prop_assert!(scenario.film(0, &rule, dwell, 9).iter().all(|frame| !frame.is_full(scenario.rack(0).rank(slot(0)))));
    }
}
