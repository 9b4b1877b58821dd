//! A log, and perhaps a bin list, as the moves and the aisles of a replay.

use crate::{
    cells::{states::is_placeholder, times::DAY},
    rack::{AisleBins, State},
    traffic::{Movement, Traffic, item_key},
};
use esa_explorer::internal::{
    rack::{Grid, Slot},
    traffic::{CRANES, ListedAisle, Move},
};
use esa_text::{Text, text};
use std::collections::HashSet;

/// What says how many aisles there are, and which load goes to which.
#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Dealing {
    /// The loads are dealt over the aisles in turn.
    InTurn,
    /// The log names each row's crane.
    ByLog,
}

/// Why a replay's figures may mislead.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub enum Caution {
    CoarseTimes,
    BlankCrane,
    NoListedItems,
    /// So many rows were left out, because they lie days before or after all the others.
    StrayRows(usize),
}

impl Caution {
    pub fn text(self) -> Text {
        match self {
            Self::CoarseTimes => text!("replay-coarse"),
            Self::BlankCrane => text!("replay-blank-crane"),
            Self::NoListedItems => text!("replay-no-listed-items"),
            Self::StrayRows(rows) => text!("replay-stray-rows", rows),
        }
    }
}

/// Between these two days.
#[derive(Clone)]
pub struct LongPause {
    from: String,
    to: String,
}

impl LongPause {
    pub fn text(&self) -> Text {
        text!("replay-long-pause", from = self.from.as_str(), to = self.to.as_str())
    }
}

/// Why the files give no replay.
#[derive(Clone)]
pub enum Unreplayable {
    Lanes,
    NoTimes,
    NoStorages,
    TooManyCranes(usize),
    UnknownCrane(String),
}

impl Unreplayable {
    pub fn text(&self) -> Text {
        match self {
            Self::Lanes => text!("replay-listed-lanes"),
            Self::NoTimes => text!("replay-no-times"),
            Self::NoStorages => text!("replay-no-storages"),
            Self::TooManyCranes(cranes) => text!("replay-too-many-cranes", cranes = *cranes, most = CRANES.max as u32),
            Self::UnknownCrane(crane) => text!("replay-unknown-crane", crane = crane.as_str()),
        }
    }
}

pub struct Replayed {
    pub moves: Vec<Move>,
    /// Of the first and the last of them, if the log has dates.
    pub dates: Option<(String, String)>,
    pub aisles: Vec<ListedAisle>,
    pub names: Vec<String>,
    pub dealing: Dealing,
    pub cautions: Vec<Caution>,
    /// Set if one pause takes most of the log's time. Hours a week and busy shares then say nothing.
    pub long_pause: Option<LongPause>,
}

impl Replayed {
    /// In equal aisles: one for each crane that the log names, or else `cranes`.
    pub fn in_equal_aisles(traffic: &Traffic, grid: Grid, cranes: u32) -> Result<Self, Unreplayable> {
        let names = match named_cranes(traffic) {
            // A column with one value, such as the warehouse's name, tells no cranes apart.
            named if named.len() < 2 => (1..=cranes).map(|number| number.to_string()).collect(),
            named => named,
        };
        let dealing = if named_cranes(traffic).len() < 2 { Dealing::InTurn } else { Dealing::ByLog };
        Self::new(traffic, vec![ListedAisle::empty(grid); names.len()], names, dealing)
    }

    pub fn in_listed_aisles(traffic: &Traffic, aisles: &[AisleBins]) -> Result<Self, Unreplayable> {
        if aisles.iter().any(|bins| bins.depth > 1) {
            return Err(Unreplayable::Lanes);
        }
        // In a list that names items, a load whose item the log lacks stays where it is.
        let names_items = aisles.iter().any(|bins| bins.grid.each_slot().any(|slot| bins.item(slot).is_some()));
        let idle_item = names_items.then_some(traffic.items.len() as u32);
        let listed = |bins: &AisleBins| {
            let in_state = |state: Option<State>| bins.grid.each_slot().filter(move |&slot| bins.state(slot) == state);
            let with_item = |slot: Slot| (slot, bins.item(slot).or(idle_item));
            ListedAisle {
                grid: bins.grid,
                blocked: in_state(None).chain(in_state(Some(State::Blocked))).collect(),
                loads: in_state(Some(State::Occupied)).map(with_item).collect(),
            }
        };
        let names: Vec<String> = aisles.iter().map(|bins| bins.name.clone()).collect();
        let dealing = match &named_cranes(traffic)[..] {
            [] => Dealing::InTurn,
            [only] if names.iter().all(|name| item_key(name) != item_key(only)) => Dealing::InTurn,
            _ => Dealing::ByLog,
        };
        let mut replayed = Self::new(traffic, aisles.iter().map(listed).collect(), names, dealing)?;
        replayed.cautions.extend((!names_items).then_some(Caution::NoListedItems));
        Ok(replayed)
    }

    fn new(
        traffic: &Traffic,
        aisles: Vec<ListedAisle>,
        names: Vec<String>,
        dealing: Dealing,
    ) -> Result<Self, Unreplayable> {
        if traffic.has_dates_alone() {
            return Err(Unreplayable::NoTimes);
        } else if traffic.storages() == 0 {
            return Err(Unreplayable::NoStorages);
        } else if CRANES.check(aisles.len() as u32).is_err() {
            return Err(Unreplayable::TooManyCranes(aisles.len()));
        }
        let aisle_of = |crane: &String| {
            let found = names.iter().position(|name| name == crane);
            let found = found.or_else(|| names.iter().position(|name| item_key(name) == item_key(crane)));
            found.map(|aisle| aisle as u32).ok_or_else(|| Unreplayable::UnknownCrane(crane.clone()))
        };
        let named = traffic.cranes.iter().filter(|_| dealing == Dealing::ByLog);
        let aisle_of_crane: Vec<u32> = named.map(aisle_of).collect::<Result<_, _>>()?;
        let as_move = |&Movement { seconds, item, crane, load, is_out, .. }: &Movement| Move {
            time: seconds,
            item,
            load,
            crane: aisle_of_crane.get(crane as usize).copied(),
            is_retrieval: is_out,
        };
        let has_blank_crane = traffic.cranes.len() > 1 && traffic.cranes.iter().any(|name| is_placeholder(name));
        let moves = without_strays(&traffic.moves);
        let strays = traffic.moves.len() - moves.len();
        let cautions = [
            (strays > 0).then_some(Caution::StrayRows(strays)),
            traffic.has_coarse_times().then_some(Caution::CoarseTimes),
            has_blank_crane.then_some(Caution::BlankCrane),
        ];
        Ok(Self {
            moves: moves.iter().map(as_move).collect(),
            dates: traffic.date(moves[0].day()).zip(traffic.date(moves[moves.len() - 1].day())),
            aisles,
            names,
            dealing,
            cautions: cautions.into_iter().flatten().collect(),
            long_pause: long_pause(traffic, moves),
        })
    }
}

/// Each once, so `1` and `01` are one crane. None unless every row names its crane.
fn named_cranes(traffic: &Traffic) -> Vec<String> {
    if traffic.cranes.iter().any(|name| is_placeholder(name)) {
        return Vec::new();
    }
    let mut seen = HashSet::new();
    traffic.cranes.iter().filter(|name| seen.insert(item_key(name))).cloned().collect()
}

/// A few rows with a wrong date would stretch the log, and so shrink every figure that is given for a week. They are
/// those near either end that lie beyond a pause much longer than any in the rest of the log.
fn without_strays(moves: &[Movement]) -> &[Movement] {
    /// At most one row in so many is a stray, at each end.
    const ROWS_FOR_EACH_STRAY: usize = 20;
    const LONGER_THAN_USUAL: f64 = 1.5;
    const LONG_WEEKEND: f64 = 4.0 * DAY;
    let most = moves.len() / ROWS_FOR_EACH_STRAY;
    let pause_before = |row: usize| moves[row].seconds - moves[row - 1].seconds;
    let longest_usual_pause = (most + 1..moves.len() - most).map(pause_before).fold(0.0, f64::max);
    let is_break = |row: usize| pause_before(row) > DAY.max(LONGER_THAN_USUAL * longest_usual_pause);
    // A Monday morning at the end of a week's log is no stray.
    let adds_a_day_a_row =
        |from: usize, to: usize| ((moves[to].seconds - moves[from].seconds) / DAY).ceil() >= (to - from) as f64;
    let is_far = |row: usize| pause_before(row) > LONG_WEEKEND;
    let ends_strays = |&row: &usize| is_break(row) && (is_far(row) || adds_a_day_a_row(0, row));
    let begins_strays = |&row: &usize| is_break(row) && (is_far(row) || adds_a_day_a_row(row - 1, moves.len() - 1));
    let start = (1..=most).rfind(ends_strays).unwrap_or(0);
    let end = (moves.len() - most..moves.len()).find(begins_strays).unwrap_or(moves.len());
    &moves[start..end]
}

/// Many rows with a wrong date make such a pause.
fn long_pause(traffic: &Traffic, moves: &[Movement]) -> Option<LongPause> {
    const LEAST_DAYS: i64 = 7;
    let first_day = moves.first()?.day();
    let last_day = moves.last()?.day();
    let pauses = moves.windows(2).map(|pair| (pair[1].day() - pair[0].day(), pair[0].day()));
    let (days, from) = pauses.max().filter(|&(days, _)| days >= LEAST_DAYS && 2 * days > last_day - first_day)?;
    let [from, to] =
        [from, from + days].map(|day| traffic.date(day).unwrap_or_else(|| (day - first_day + 1).to_string()));
    Some(LongPause { from, to })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many rows are left of five busy days and of rows at these further days.
    fn kept(more_days: impl IntoIterator<Item = f64>) -> usize {
        let mut days: Vec<f64> = (0..1000).map(|row| f64::from(row) / 200.0).chain(more_days).collect();
        days.sort_by(f64::total_cmp);
        let at = |day: f64| Movement { seconds: day * DAY, offset: 0.0, item: 0, crane: 0, load: None, is_out: false };
        without_strays(&days.into_iter().map(at).collect::<Vec<_>>()).len()
    }

    #[test]
    fn rows_that_lie_days_from_the_rest_are_left_out_but_a_monday_morning_stays() {
        assert_eq!(kept([8.0]), 1000);
        assert_eq!(kept([-400.0, 17.0, 17.1]), 1000);
        assert_eq!(kept((1..=40).map(|row| -2.0 * f64::from(row))), 1000);
        assert_eq!(kept((0..30).map(|row| 11.0 + f64::from(row) / 200.0)), 1000);
        assert_eq!(kept((0..20).map(|row| 7.25 + f64::from(row) / 200.0)), 1020);
    }
}
