//! Rows with a wrong date.

use super::LongPause;
use crate::{
    cells::times::DAY,
    traffic::{Movement, Traffic},
};

/// A few rows with a wrong date would stretch the log, and so shrink every figure that is given for a week. They are
/// those near either end that lie beyond a pause much longer than any in the rest of the log.
pub(super) fn without_strays(moves: &[Movement]) -> &[Movement] {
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
pub(super) fn long_pause(traffic: &Traffic, moves: &[Movement]) -> Option<LongPause> {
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
        let at = |day: f64| Movement {
            seconds: day * DAY,
            offset: 0.0,
            item: 0,
            crane: 0,
            load: None,
            bin: 0,
            row: 0,
            is_out: false,
        };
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
