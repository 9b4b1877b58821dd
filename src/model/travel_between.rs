//! Equation 7, without its sum.
//!
//! With F the distribution of the time between two random points (equation 9) and S = 1 − F, integration by parts
//! turns term k into the integral of S^k. The sum over k is geometric, which leaves one integral of
//! S^m · (1 − S^n) / F. Only +, −, ×, ÷ and √ are used, so every platform gives the same bits.

const NODES: usize = 20;
type Lanes = [f64; NODES];

/// The lower half of the 20-point Gauss–Legendre rule on [0, 1], as (node, weight).
const HALF_RULE: [(f64, f64); NODES / 2] = [
    (0.0034357004074525377, 0.008807003569576059),
    (0.018014036361043106, 0.02030071490019347),
    (0.04388278587433705, 0.031336024167054534),
    (0.0804415140888906, 0.04163837078835238),
    (0.1268340467699246, 0.05096505990862022),
    (0.1819731596367425, 0.059097265980759206),
    (0.24456649902458646, 0.06584431922458832),
    (0.3131469556422902, 0.07104805465919102),
    (0.38610707442917747, 0.07458649323630187),
    (0.46173673943325133, 0.07637669356536292),
];

const RULE: (Lanes, Lanes) = {
    let mut nodes = [0.0; NODES];
    let mut weights = [0.0; NODES];
    let mut index = 0;
    while index < NODES / 2 {
        let (node, weight) = HALF_RULE[index];
        (nodes[index], nodes[NODES - 1 - index]) = (node, 1.0 - node);
        (weights[index], weights[NODES - 1 - index]) = (weight, weight);
        index += 1;
    }
    (nodes, weights)
};

/// The integral ends where its widest term has fallen to e^−26.
const TAIL_DECAY: f64 = 26.0;
/// The first panel ends where the narrowest term has fallen to e^−42: as much as one panel resolves.
const FIRST_PANEL_DECAY: f64 = 42.0;
/// Later panels grow by this factor, which keeps them clear of the pole of 1/F at zero.
const PANEL_GROWTH: f64 = 5.0;

/// ETB of a 1 × `shape` area, for 0 < `shape` ≤ 1 and `open`, `block` ≥ 1. The relative error is below 1e-10.
///
/// The integrand is a spike at zero with a kink at `shape`, so the panels follow the spike's width and break at the
/// kink. One to six of them cover the model's ranges.
pub fn mean_nearest_distance(shape: f64, open: u32, block: u32) -> f64 {
    let end = reach(shape, TAIL_DECAY / f64::from(open));
    let (mut from, mut to) = (0.0, reach(shape, FIRST_PANEL_DECAY / f64::from(open + block - 1)));
    let mut total = 0.0;
    while from < end {
        to = to.min(if from < shape { end.min(shape) } else { end });
        total += panel(from, to, shape, open, block);
        (from, to) = (to, to * PANEL_GROWTH);
    }
    total / f64::from(block)
}

/// A distance at which S has fallen to e^−`decay` or a little lower.
fn reach(shape: f64, decay: f64) -> f64 {
    let probability = (2.0 * decay / (2.0 + decay)).min(1.0); // at least 1 − e^−decay
    if probability >= shape * (2.0 - shape) {
        return 1.0 - (1.0 - probability).sqrt();
    }
    // With r = z / shape, F = shape · r² (2 − r)(2 − z). Solve it for z = r, then correct once; both err upward.
    let ratio = probability / shape;
    let r = 1.0 - (1.0 - ratio.min(1.0).sqrt()).sqrt();
    shape * (ratio / ((2.0 - r) * (2.0 - shape * r))).sqrt()
}

fn panel(from: f64, to: f64, shape: f64, open: u32, block: u32) -> f64 {
    let width = to - from;
    let per_shape = 1.0 / shape;
    // Past the kink the vertical factor of F is 1, which is its value at r = 1.
    let (r_from, r_width) = if from < shape { (from * per_shape, width * per_shape) } else { (1.0, 0.0) };
    let mut within = RULE.0;
    for lane in &mut within {
        let z = from + width * *lane;
        let r = r_from + r_width * *lane;
        *lane = z * (2.0 - z) * r * (2.0 - r);
    }
    let any_open = at_least_one(&within, open);
    let any_retrieval = at_least_one(&within, block);
    let mut sums = [0.0; 4];
    for index in 0..NODES {
        sums[index % 4] += RULE.1[index] * (1.0 - any_open[index]) * any_retrieval[index] / within[index];
    }
    width * ((sums[0] + sums[2]) + (sums[1] + sums[3]))
}

/// 1 − (1 − p)^`tries` by repeated squaring. Working on the complement keeps the digits of a tiny p, as `ln_1p` and
/// `exp_m1` would, at a fraction of their cost.
#[inline(always)]
fn at_least_one(chances: &Lanes, tries: u32) -> Lanes {
    let mut any = *chances;
    for bit in (0..tries.ilog2()).rev() {
        for lane in &mut any {
            *lane *= 2.0 - *lane;
        }
        if tries >> bit & 1 == 1 {
            for (lane, chance) in any.iter_mut().zip(chances) {
                *lane += chance * (1.0 - *lane);
            }
        }
    }
    any
}
