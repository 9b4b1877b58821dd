//! The rule for a safe move. It shares nothing with the planner: it replays the moves by their codes, against what the
//! aisle's own rows say.

use crate::rack::State;
use std::collections::HashMap;

/// A move as the crane is told it.
pub(super) struct Order<'a> {
    pub from: &'a str,
    pub to: &'a str,
    pub is_assumed: bool,
}

/// A move's source is a load that may move. Its target is an open bin of the same aisle, or one that no row names
/// and that is marked as assumed. The crane reaches a rear bin only through an open front one, and puts no load in
/// front of an empty place. A load stays among the bins of its own kind. `listed` is the state of each code in the
/// aisle, `kinds` is its kind if bins have kinds, and `lanes` are (front, rear) codes. `Err` has the first
/// move that breaks the rule.
pub(super) fn check<'a>(
    listed: &HashMap<String, State>,
    kinds: &HashMap<String, u32>,
    lanes: &[(String, String)],
    orders: impl Iterator<Item = Order<'a>>,
) -> Result<(), Order<'a>> {
    let in_front_of: HashMap<&str, &str> = lanes.iter().map(|(front, rear)| (&**rear, &**front)).collect();
    let behind: HashMap<&str, &str> = lanes.iter().map(|(front, rear)| (&**front, &**rear)).collect();
    let mut changed: HashMap<&str, State> = HashMap::new();
    for Order { from, to, is_assumed } in orders {
        let state = |code: &str| changed.get(code).or_else(|| listed.get(code)).copied();
        let target_is_open =
            if is_assumed { state(to).is_none() && !to.is_empty() } else { state(to) == Some(State::Open) };
        let is_reached = |code: &str| in_front_of.get(code).is_none_or(|front| state(front) == Some(State::Open));
        let leaves_no_gap = behind.get(to).is_none_or(|&rear| rear != from && state(rear) == Some(State::Occupied));
        if state(from) != Some(State::Occupied)
            || !target_is_open
            || !is_reached(from)
            || !is_reached(to)
            || !leaves_no_gap
            || kinds.get(from) != kinds.get(to)
        {
            return Err(Order { from, to, is_assumed });
        }
        changed.extend([(from, State::Open), (to, State::Occupied)]);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_to_break_the_rule_is_caught() {
        let states = [
            ("load", State::Occupied),
            ("other", State::Occupied),
            ("open", State::Open),
            ("low", State::Open),
            ("blocked", State::Blocked),
        ];
        let kinds = [("low".to_owned(), 1)].into();
        let listed = states.map(|(code, state)| (code.to_owned(), state)).into();
        let is_safe = |moves: &[(&str, &str, bool)]| {
            check(&listed, &kinds, &[], moves.iter().map(|&(from, to, is_assumed)| Order { from, to, is_assumed }))
                .is_ok()
        };
        assert!(is_safe(&[("load", "open", false), ("other", "unnamed", true)]));
        for moves in [
            &[("open", "open", false)][..],
            &[("blocked", "open", false)],
            &[("unnamed", "open", false)],
            &[("load", "other", false)],
            &[("load", "low", false)],
            &[("load", "blocked", false)],
            &[("load", "blocked", true)],
            &[("load", "unnamed", false)],
            &[("load", "open", false), ("other", "open", false)],
            &[("load", "unnamed", true), ("other", "unnamed", true)],
            &[("load", "open", false), ("load", "unnamed", true)],
        ] {
            assert!(!is_safe(moves), "{moves:?}");
        }
    }

    #[test]
    fn lanes_are_emptied_from_the_front_and_filled_from_the_rear() {
        let states = [
            ("a1", State::Occupied),
            ("a2", State::Occupied),
            ("b1", State::Open),
            ("b2", State::Open),
            ("c1", State::Occupied),
            ("c2", State::Open),
        ];
        let listed = states.map(|(code, state)| (code.to_owned(), state)).into();
        let lanes = ["a", "b", "c"].map(|lane| (format!("{lane}1"), format!("{lane}2")));
        let is_safe = |moves: &[(&str, &str)]| {
            check(
                &listed,
                &HashMap::new(),
                &lanes,
                moves.iter().map(|&(from, to)| Order { from, to, is_assumed: false }),
            )
            .is_ok()
        };
        assert!(is_safe(&[("a1", "b2"), ("a2", "b1")]));
        assert!(!is_safe(&[("a2", "b2")]) && !is_safe(&[("a1", "b1")]) && !is_safe(&[("a1", "c2")]));
    }
}
