//! The saving of one rack over another while both are still at work. docs/simulator.md gives the method.

use super::Saving;

/// The interval needs this many batches. At twice as many they are merged in pairs, so they grow with the run.
const LEAST_BATCHES: usize = 10;
const LEAST_CYCLES_A_BATCH: u32 = 20;
/// A viewer looks at the interval again and again, so it must hold at all looks together. With this Student's t, the
/// ten looks from 10 to 19 batches miss with a chance of at most 0.42% in all, and twelve doublings with at most 5%.
const T: f64 = 4.781;

/// Batch means of two racks' cycle times, paired cycle for cycle.
pub struct RunningSaving {
    /// Each rack's time in each finished batch.
    batches: Vec<[f64; 2]>,
    unfinished: [f64; 2],
    unfinished_cycles: u64,
    cycles_a_batch: u64,
}

impl RunningSaving {
    /// A batch has whole blocks, because a policy serves a block's easy pairs first.
    pub fn new(block: u32) -> Self {
        let cycles_a_batch = LEAST_CYCLES_A_BATCH.next_multiple_of(block).into();
        Self { batches: Vec::new(), unfinished: [0.0; 2], unfinished_cycles: 0, cycles_a_batch }
    }

    pub fn add(&mut self, times: [f64; 2]) {
        self.unfinished = sum(self.unfinished, times);
        self.unfinished_cycles += 1;
        if self.unfinished_cycles == self.cycles_a_batch {
            self.batches.push(std::mem::take(&mut self.unfinished));
            self.unfinished_cycles = 0;
        }
        if self.batches.len() == 2 * LEAST_BATCHES {
            self.batches = self.batches.chunks(2).map(|pair| sum(pair[0], pair[1])).collect();
            self.cycles_a_batch *= 2;
        }
    }

    /// The second rack's saving over the first in the finished batches, once there are enough of them.
    pub fn estimate(&self) -> Option<Saving> {
        if self.batches.len() < LEAST_BATCHES {
            return None;
        }
        let count = self.batches.len() as f64;
        let [first, second] = self.batches.iter().copied().fold([0.0; 2], sum);
        let ratio = second / first;
        let squares: f64 = self.batches.iter().map(|[first, second]| (second - ratio * first).powi(2)).sum();
        Some(Saving { share: 1.0 - ratio, half_width: T * (squares * count / (count - 1.0)).sqrt() / first })
    }
}

fn sum(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [a[0] + b[0], a[1] + b[1]]
}
