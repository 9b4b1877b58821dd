use rand::{Rng, SeedableRng, rngs::Xoshiro256PlusPlus};

/// Random numbers that are the same on every platform. Seeds are stored in links, so the draws are made here from
/// the generator's raw output, which `rand` promises not to change.
#[derive(Clone)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// An independent stream.
    pub fn split(&mut self) -> Self {
        Self::new(self.0.next_u64())
    }

    /// A number below `count`, which must be under 2^20.
    #[inline(always)]
    pub fn below(&mut self, count: usize) -> usize {
        // 44 random bits are a fraction of 2^44. Times `count` that fits in 64 bits, and the shift drops its decimals.
        (((self.0.next_u64() >> 20) * count as u64) >> 44) as usize
    }

    /// Above 0 and up to 1, from 53 random bits: as many as an f64 holds.
    pub fn fraction(&mut self) -> f64 {
        ((self.0.next_u64() >> 11) + 1) as f64 / (1u64 << 53) as f64
    }

    /// The wait for the next event of a Poisson process of rate 1.
    pub(crate) fn exponential(&mut self) -> f64 {
        -libm::log(self.fraction())
    }

    /// Moves a random sample of `count` items to the front.
    pub fn draw<T>(&mut self, items: &mut [T], count: usize) {
        for index in 0..count {
            items.swap(index, index + self.below(items.len() - index));
        }
    }
}
