//! The best open locations by simulation, in slices.
//!
//! It starts from the model's. Each round runs a few values for one class on the same random numbers, and moves to
//! the bottom of a parabola through them: the curve is so flat there that the least of the values is mostly noise.

use super::{CheckedAisle, Cycle};
use crate::{
    input::Error,
    model::spread,
    sim::{Batch, RunSetup},
};

/// All rounds together, besides their warm-up. `RunSetup::effort` counts roughly nanoseconds. docs/your-rack.md gives
/// the accuracy that this buys.
const EFFORT: f64 = 7.5e7;
const EFFORT_WITH_CLASSES: f64 = 1e8;
/// Runs in lanes are noisier, as `RunSetup::start_for_a_search` explains.
const EFFORT_IN_LANES: f64 = 6e8;

#[derive(Clone, Copy)]
struct Round {
    class: usize,
    /// The values run from the present one divided by the first, to the present one times the second.
    reach: [f64; 2],
    values: u32,
    /// Its share of the effort.
    share: f64,
}

pub struct Search {
    aisle: CheckedAisle,
    /// With the best open locations so far.
    pub best: RunSetup,
    rounds: Vec<Round>,
    done: usize,
    batch: Batch,
    /// Each number of open locations that has been run, and its result.
    pub tried: Vec<(u32, Cycle)>,
}

impl Search {
    /// It starts from the open locations of `first_guess`.
    pub fn start(aisle: &CheckedAisle, first_guess: RunSetup) -> Result<Self, Error> {
        let classes = first_guess.classes.len();
        let rounds = if classes == 0 {
            let wide = Round { class: 0, reach: [8.0, f64::INFINITY], values: 8, share: 0.25 };
            vec![wide, Round { class: 0, reach: [2.0, 2.0], values: 7, share: 0.75 }]
        } else {
            let round = |reach: f64, share: f64| {
                (0..classes).map(move |class| Round {
                    class,
                    reach: [reach; 2],
                    values: 5,
                    share: share / classes as f64,
                })
            };
            round(4.0, 0.4).chain(round(2.5, 0.6)).collect()
        };
        first_guess.on_whole_rack().check_runs(rounds.iter().map(|round| round.values).sum())?;
        let batch = Batch::start(Vec::new())?;
        let mut search = Self { aisle: aisle.clone(), best: first_guess, rounds, done: 0, batch, tried: Vec::new() };
        search.begin_round()?;
        Ok(search)
    }

    /// Works for about a millisecond, and gives the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> Result<f64, Error> {
        let Some(&round) = self.rounds.get(self.done) else { return Ok(1.0) };
        let progress = self.batch.advance();
        if progress < 1.0 {
            return Ok((self.done as f64 + progress) / self.rounds.len() as f64);
        }
        let results: Vec<_> = self
            .batch
            .results()
            .into_iter()
            .map(|(setup, run)| (setup.open_by_class()[round.class], self.aisle.cycle(&run)))
            .collect();
        let mut open = self.best.open_by_class();
        open[round.class] = bottom(&results.iter().map(|(open, cycle)| (*open, cycle.dual)).collect::<Vec<_>>());
        self.best = self.best.with_open(&open);
        self.tried.extend(results);
        self.done += 1;
        self.begin_round()?;
        Ok(self.done as f64 / self.rounds.len() as f64)
    }

    fn begin_round(&mut self) -> Result<(), Error> {
        let Some(&Round { class, reach, values, share }) = self.rounds.get(self.done) else { return Ok(()) };
        let best = &self.best;
        let open = self.best.open_by_class();
        let others = best.open - open[class];
        let least = best.least_open().saturating_sub(others);
        let most = best.all_open() - others;
        // One more than the open locations, so that a class may have none.
        let shifted = f64::from(open[class] + 1);
        let [low, high] =
            [shifted / reach[0], shifted * reach[1]].map(|end| (end.round() as u32).clamp(least + 1, most + 1));
        let values = spread(low..=high, values, &[]);
        let effort = match (best.depth, best.classes.len()) {
            (1, 0) => EFFORT,
            (1, _) => EFFORT_WITH_CLASSES,
            _ => EFFORT_IN_LANES,
        };
        let cycles = (share * effort / values.len() as f64 / best.effort()) as u32 + 1;
        let setup = |shifted: u32| {
            let mut open = open.clone();
            open[class] = shifted - 1;
            RunSetup { cycles, seed: best.seed.wrapping_add(1 + self.done as u64), ..best.with_open(&open) }
        };
        self.batch = Batch::start_for_a_search(values.into_iter().map(setup).collect())?;
        Ok(())
    }
}

/// The best number of open locations, by a parabola in its logarithm through the least point and up to two on each side.
fn bottom(points: &[(u32, f64)]) -> u32 {
    let least = (0..points.len()).min_by(|&a, &b| points[a].1.total_cmp(&points[b].1)).unwrap_or(0);
    let near = &points[least.saturating_sub(2)..points.len().min(least + 3)];
    let in_logarithms: Vec<_> = near.iter().map(|&(open, time)| (libm::log(f64::from(open + 1)), time)).collect();
    let Some(lowest) = Parabola::fit(&in_logarithms).lowest_x() else { return points[least].0 };
    let (below, _) = points[least.saturating_sub(1)];
    let (above, _) = points[(least + 1).min(points.len() - 1)];
    ((libm::exp(lowest) - 1.0).round() as u32).clamp(below, above)
}

/// y = `curvature` · (x − `centre`)² + `slope` · (x − `centre`) + a constant.
struct Parabola {
    centre: f64,
    slope: f64,
    curvature: f64,
}

impl Parabola {
    /// By least squares. Fewer than three points have no curvature.
    fn fit(points: &[(f64, f64)]) -> Self {
        let count = points.len() as f64;
        let centre = points.iter().map(|&(x, _)| x).sum::<f64>() / count;
        let moment = |power: i32| points.iter().map(|&(x, _)| (x - centre).powi(power)).sum::<f64>() / count;
        let moment_with_y = |power: i32| points.iter().map(|&(x, y)| y * (x - centre).powi(power)).sum::<f64>() / count;
        let [x2, x3, x4] = [2, 3, 4].map(moment);
        let [y, xy, x2y] = [0, 1, 2].map(moment_with_y);
        let curvature =
            if points.len() < 3 { 0.0 } else { (x2y - x2 * y - x3 * xy / x2) / (x4 - x2 * x2 - x3 * x3 / x2) };
        Self { centre, slope: (xy - curvature * x3) / x2, curvature }
    }

    /// `None` unless it opens upward.
    fn lowest_x(&self) -> Option<f64> {
        (self.curvature > 0.0).then(|| self.centre - self.slope / (2.0 * self.curvature))
    }
}
