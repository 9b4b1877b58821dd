use super::stocked_rack::LaneWork;
use serde::{Deserialize, Serialize};

/// Independent replications in every run. Cycles within one are correlated, so only their means can give an interval.
pub(super) const REPLICATIONS: u32 = 10;
/// Student's t for a two-sided 95% interval with `REPLICATIONS` − 1 degrees of freedom.
const T_95: f64 = 2.262_157_162_8;
/// The same for comparing two halves of the replications, which leaves one degree of freedom less: at 95% and at 99%.
const T_95_OF_HALVES: f64 = 2.306;
const T_99_OF_HALVES: f64 = 3.355;

/// Mean times from a simulation. Each half-width gives a 95% confidence interval around its mean.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Estimate {
    /// The dual command cycle.
    pub edc: f64,
    /// The half-width for `edc`.
    pub half_width: f64,
    /// The legs out from the depot and back to it.
    pub esc: f64,
    /// The half-width for `esc`.
    pub esc_half_width: f64,
    /// The leg between the storage and the retrieval.
    pub etb: f64,
    /// The half-width for `etb`.
    pub etb_half_width: f64,
    /// The cycles measured: those asked for, rounded up to whole blocks in each replication.
    pub cycles: u32,
}

/// The parts of a cycle, summed or averaged.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Parts {
    pub(super) esc: f64,
    pub(super) etb: f64,
    /// The first leg of `esc`.
    pub(super) out: f64,
    /// The cycles that are dual commands.
    pub(super) duals: f64,
    lane_work: LaneWork,
}

impl Parts {
    /// The travel of relocations is travel between slots.
    pub(super) fn with(self, lane_work: LaneWork) -> Self {
        Self { etb: self.etb + lane_work.travel, lane_work, ..self }
    }

    pub(super) fn over(self, cycles: u32) -> Self {
        let mean = |sum: f64| sum / f64::from(cycles);
        let LaneWork { relocations, travel, rear_transfers } = self.lane_work;
        let lane_work =
            LaneWork { relocations: mean(relocations), travel: mean(travel), rear_transfers: mean(rear_transfers) };
        Self { esc: mean(self.esc), etb: mean(self.etb), out: mean(self.out), duals: mean(self.duals), lane_work }
    }
}

/// All that a run measures, as means of a cycle.
#[derive(Clone, Serialize, Deserialize)]
pub struct Measured {
    /// The travel, with its interval.
    pub estimate: Estimate,
    /// The leg from the depot to the storage.
    pub out: f64,
    /// The share of the cycles that were dual commands.
    pub dual_share: f64,
    /// The work on loads that stood in the way, in double-deep lanes.
    pub lane_work: LaneWork,
    /// If not, each interval covers the racks that started packed and those that started scattered.
    pub is_settled: bool,
    replications: Vec<Parts>,
}

type Measure<'a> = &'a dyn Fn(&Parts) -> f64;

/// The mean of `values`, and the sum of their squared distances from it.
fn mean_and_squares(values: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    let mean = values.clone().sum::<f64>() / values.clone().count() as f64;
    (mean, values.map(|value| (value - mean) * (value - mean)).sum())
}

/// The mean of `measure`, and the half-width of its 95% interval.
fn interval(replications: &[Parts], is_settled: bool, measure: Measure) -> (f64, f64) {
    let count = f64::from(REPLICATIONS);
    let (mean, squares) = mean_and_squares(replications.iter().map(measure));
    if is_settled {
        return (mean, T_95 * (squares / (count - 1.0) / count).sqrt());
    }
    let halves = Halves::of(replications, measure);
    (mean, halves.gap / 2.0 + T_95_OF_HALVES * halves.standard_error)
}

/// In a rack that is slow to settle, every other replication starts with its loads packed near the depot.
pub(super) fn starts_packed(replication: usize) -> bool {
    replication.is_multiple_of(2)
}

/// Whether the loads of the two starts still lie at clearly different distances from the depot.
pub(super) fn starts_disagree(replications: &[Parts]) -> bool {
    let halves = Halves::of(replications, &|parts| parts.esc);
    halves.gap > T_99_OF_HALVES * std::f64::consts::SQRT_2 * halves.standard_error + 1e-9
}

/// The replications that started packed, against those that started scattered.
struct Halves {
    /// Between their two means.
    gap: f64,
    /// Of each of those means.
    standard_error: f64,
}

impl Halves {
    fn of(replications: &[Parts], measure: Measure) -> Self {
        let half = |is_packed: bool| {
            let members = (0..replications.len()).filter(move |&index| starts_packed(index) == is_packed);
            mean_and_squares(members.map(|index| measure(&replications[index])))
        };
        let (packed_mean, packed_squares) = half(true);
        let (scattered_mean, scattered_squares) = half(false);
        let count = f64::from(REPLICATIONS);
        let variance = (packed_squares + scattered_squares) / (count - 2.0);
        Self { gap: (packed_mean - scattered_mean).abs(), standard_error: (variance / (count / 2.0)).sqrt() }
    }
}

impl Measured {
    /// For the travel together with a time that depends on the relocations.
    pub(crate) fn half_width_with(&self, handling: &dyn Fn(LaneWork) -> f64) -> f64 {
        interval(&self.replications, self.is_settled, &|parts| parts.esc + parts.etb + handling(parts.lane_work)).1
    }

    /// The travel for each load that was moved in or out, and the half-width of its 95% interval.
    pub fn travel_per_load(&self) -> (f64, f64) {
        interval(&self.replications, self.is_settled, &|parts| (parts.esc + parts.etb) / (1.0 + parts.duals))
    }

    pub(super) fn of(replications: &[Parts], cycles: u32, is_settled: bool) -> Self {
        let mean = |measure: fn(&Parts) -> f64| replications.iter().map(measure).sum::<f64>() / f64::from(REPLICATIONS);
        let lane_work = LaneWork {
            relocations: mean(|parts| parts.lane_work.relocations),
            travel: mean(|parts| parts.lane_work.travel),
            rear_transfers: mean(|parts| parts.lane_work.rear_transfers),
        };
        Self {
            estimate: Estimate::of(replications, cycles, is_settled),
            out: mean(|parts| parts.out),
            dual_share: mean(|parts| parts.duals),
            lane_work,
            is_settled,
            replications: replications.into(),
        }
    }
}

/// What the page asks of an estimate, beyond what its users are promised.
pub trait EstimateExt {
    /// The two ends of the interval of `edc`.
    fn interval(&self) -> [f64; 2];

    /// Whether the intervals of `edc` overlap, so that neither run can be called the faster.
    fn ties_with(&self, other: &Self) -> bool;

    /// In another unit of time.
    fn scaled(self, factor: f64) -> Self;
}

impl EstimateExt for Estimate {
    fn interval(&self) -> [f64; 2] {
        [self.edc - self.half_width, self.edc + self.half_width]
    }

    fn ties_with(&self, other: &Self) -> bool {
        (self.edc - other.edc).abs() <= self.half_width + other.half_width + 1e-9 * self.edc
    }

    fn scaled(self, factor: f64) -> Self {
        Self {
            edc: factor * self.edc,
            half_width: factor * self.half_width,
            esc: factor * self.esc,
            esc_half_width: factor * self.esc_half_width,
            etb: factor * self.etb,
            etb_half_width: factor * self.etb_half_width,
            cycles: self.cycles,
        }
    }
}

impl Estimate {
    fn of(replications: &[Parts], cycles: u32, is_settled: bool) -> Self {
        let interval = |measure: fn(&Parts) -> f64| interval(replications, is_settled, &measure);
        let (edc, half_width) = interval(|parts| parts.esc + parts.etb);
        let (esc, esc_half_width) = interval(|parts| parts.esc);
        let (etb, etb_half_width) = interval(|parts| parts.etb);
        Self { edc, half_width, esc, esc_half_width, etb, etb_half_width, cycles }
    }
}

/// The share of a cycle that one rack saves over another.
#[derive(Clone, Copy)]
pub struct Saving {
    /// Below zero if the rack is the slower.
    pub share: f64,
    /// Half of the 95% interval of `share`.
    pub half_width: f64,
}

impl Saving {
    /// Whether the interval excludes zero, by more than rounding.
    pub fn is_clear(&self) -> bool {
        self.share.abs() > self.half_width + 1e-9
    }

    /// From each rack's (time, half-width). The interval takes the two as independent, which errs on the wide side
    /// when they share their demand.
    pub fn between(before: (f64, f64), after: (f64, f64)) -> Self {
        let ratio = after.0 / before.0;
        let old = before.1 / before.0;
        let new = after.1 / after.0;
        Self { share: 1.0 - ratio, half_width: ratio * (old * old + new * new).sqrt() }
    }
}
