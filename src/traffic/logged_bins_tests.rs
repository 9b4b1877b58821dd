use super::{
    tests::{GRID, aisle_of, at, compared, line, made_up_moves, scenario},
    *,
};
use crate::{ErrorKind, input::Choice, rack::Slot};
use esa_testing::seeded;
use proptest::prelude::*;
use std::collections::{HashMap, VecDeque};

fn as_logged() -> Replay {
    Replay::new(StorageRule::new(StoragePolicy::AsLogged))
}

fn stored(time: f64, column: u32) -> LogRow<'static> {
    LogRow { location: Some(at(column)), ..LogRow::storage(time, "A") }
}

fn fetched(time: f64, column: u32) -> LogRow<'static> {
    LogRow { is_retrieval: true, ..stored(time, column) }
}

/// Most storages that a retrieval follows are logged at the same time as it, and so make a dual command with it.
fn written_by(rule: &StorageRule, seed: u64) -> Vec<Move> {
    let mut dispatcher = Dispatcher::new(&aisle_of(GRID), rule).unwrap();
    let mut moves = made_up_moves(seed, 9000, 300);
    let mut stock: HashMap<u32, VecDeque<Location>> = HashMap::new();
    let mut time = 0.0;
    let mut is_paired = false;
    for row in 0..moves.len() {
        let Move { item, is_retrieval, .. } = moves[row];
        time += if is_paired { 0.0 } else { 200.0 };
        let next = moves.get(row + 1).filter(|next| !is_retrieval && next.is_retrieval && row % 3 != 0);
        let next_retrieval = next.and_then(|next| stock.get(&next.item)?.front().copied());
        is_paired = next_retrieval.is_some();
        let location = if is_retrieval {
            let location = stock.get_mut(&item).and_then(VecDeque::pop_front).unwrap();
            dispatcher.retrieved(location, time).map(|()| location)
        } else {
            let location = dispatcher.choose(&item.to_string(), time, next_retrieval).unwrap();
            stock.entry(item).or_default().push_back(location);
            dispatcher.stored(&item.to_string(), location, time).map(|()| location)
        };
        let Location { column, level, side } = location.unwrap();
        let bin = Slot { column: column as u16, level: level as u16, side: side as u16 };
        moves[row] = Move { time, crane: Some(0), bin: Some(bin), ..moves[row] };
    }
    moves
}

#[test]
fn a_log_that_a_rule_wrote_gives_that_rule_no_gain() {
    for rule in ComparedRule::SIMPLEST_FIRST {
        for seed in [11, 12, 13] {
            let writer = Comparison::new(Dwell::Depot, seed).rule(rule);
            let scenario = scenario(GRID, 1, &written_by(&writer, seed));
            let judgement = compared(&scenario).judgement(&scenario, ComparedRule::Random);
            let logged = judgement.baseline().unwrap();
            let own = judgement.standing(rule);
            assert_eq!((logged.rule, scenario.gaps), (ComparedRule::AsLogged, 0));
            let saving = own.saving(logged);
            assert!(own.ties_with(logged) || saving.abs() < 0.005, "{rule:?} on seed {seed} saves {saving}");
            assert_ne!(judgement.advised(), Some(rule), "seed {seed}");
        }
    }
}

#[test]
fn times_that_are_rounded_give_the_logs_own_rule_no_gain() {
    let rule = StorageRule::new(StoragePolicy::ClosestOpen);
    let rounded = |step: Move| Move { time: (step.time / 600.0).floor() * 600.0, ..step };
    let scenario = scenario(GRID, 1, &written_by(&rule, 1).into_iter().map(rounded).collect::<Vec<_>>());
    let [own, logged] = [rule, as_logged().rule].map(|rule| scenario.replay(&rule, Dwell::Depot));
    assert_eq!(own.dual_share, logged.dual_share);
    assert!(own.travel_per_load > 0.995 * logged.travel_per_load, "{own:?} {logged:?}");
}

#[test]
fn single_commands_travel_twice_the_time_to_their_bins() {
    // The load at 8 is from before the log. The bin, and not the age, says that the load at 2 leaves before that at 6.
    let rows = [stored(0.0, 6), stored(100.0, 2), fetched(200.0, 8), fetched(300.0, 2)];
    let result = line(10).replay(&rows, &as_logged()).unwrap();
    assert_eq!((result.loads, result.travel_per_load, result.gaps), (3, (5.0 + 17.0 + 5.0) / 3.0, 0));
}

#[test]
fn other_rules_fetch_the_same_load_and_use_no_bin_that_the_log_never_names() {
    let rows = [stored(0.0, 6), stored(100.0, 2), fetched(200.0, 8), fetched(300.0, 2)];
    let closest = Replay::new(StorageRule::new(StoragePolicy::ClosestOpen));
    // The first load takes bin 2, and the second gets bin 6.
    assert_eq!(line(10).replay(&rows, &closest).unwrap().travel_per_load, (13.0 + 17.0 + 13.0) / 3.0);
}

#[test]
fn a_storage_waits_for_its_bin_and_a_missing_row_is_a_gap() {
    let gaps = |rows: &[LogRow]| line(10).replay(rows, &as_logged()).unwrap().gaps;
    assert_eq!(gaps(&[stored(0.0, 3), stored(100.0, 3), fetched(110.0, 3), fetched(300.0, 3)]), 0);
    assert_eq!(gaps(&[stored(0.0, 3), stored(100.0, 3), fetched(300.0, 3)]), 1);
    assert_eq!(gaps(&[fetched(0.0, 3), fetched(100.0, 3), stored(300.0, 3)]), 1);
}

#[test]
fn many_gaps_mean_no_advice() {
    let moves = written_by(&StorageRule::new(StoragePolicy::Random), 1);
    let advice_without_one_row_in = |period: usize| {
        let kept = moves.iter().enumerate().filter(|(row, _)| row % period != 7).map(|(_, &step)| step);
        let scenario = scenario(GRID, 1, &kept.collect::<Vec<_>>());
        assert!(scenario.gaps > 0);
        compared(&scenario).judgement(&scenario, ComparedRule::Random).advice()
    };
    assert!(matches!(advice_without_one_row_in(200), Some(Advice::Change { .. })));
    assert_eq!(advice_without_one_row_in(10), None);
}

#[test]
fn bins_that_are_missing_or_outside_the_rack_are_refused() {
    let refusal = |rows: &[LogRow]| line(10).replay(rows, &as_logged()).unwrap_err().kind();
    assert_eq!(refusal(&[LogRow::storage(0.0, "A"), LogRow::storage(9.0, "A")]), ErrorKind::NoLoggedBins);
    assert_eq!(refusal(&[stored(0.0, 1), stored(9.0, 10)]), ErrorKind::LoggedBinOutsideRack { index: 1 });
}

proptest! {
    #![proptest_config(seeded(500))]

    /// In a rack of four bins, with rows at the same moment and any number of gaps.
    #[test]
    fn any_rows_with_bins_can_be_replayed_under_every_rule(
        rows in prop::collection::vec((0..3u32, 0..4u32, any::<bool>()), 2..40),
        policy in prop::sample::select(StoragePolicy::ALL),
        dwell in prop::sample::select(Dwell::ALL),
    ) {
        let mut time = 0.0;
        let as_row = |(pause, column, is_retrieval): (u32, u32, bool)| {
            time += 4.0 * f64::from(pause);
            LogRow { is_retrieval, ..stored(time, column) }
        };
        let rows: Vec<LogRow> = rows.into_iter().map(as_row).collect();
        match line(4).replay(&rows, &Replay { dwell, ..Replay::new(StorageRule::new(policy)) }) {
            Ok(result) => prop_assert!(result.travel_per_load > 0.0 && (result.gaps as usize) < rows.len()),
            Err(error) => prop_assert_eq!(error.kind(), ErrorKind::LogWithoutTimes),
        }
    }
}
