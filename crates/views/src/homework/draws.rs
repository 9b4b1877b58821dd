//! The random numbers of one student's task.

use esa_explorer::{Parameters, Warehouse, internal::sim::Random};

pub struct Draws(Random);

impl Draws {
    /// Seeded by the 64-bit FNV-1a hash of the texts. UTF-8 has no byte 0xff, so that parts them, and no ID or course's
    /// name can stand in for a further text.
    pub fn new(texts: &[&str]) -> Self {
        let bytes = texts.iter().flat_map(|text| text.bytes().chain([0xff]));
        Self(Random::new(
            bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)),
        ))
    }

    pub fn between(&mut self, least: u32, most: u32, step: u32) -> u32 {
        least + step * self.0.below(((most - least) / step + 1) as usize) as u32
    }

    pub fn among(&mut self, values: &[u32]) -> u32 {
        values[self.0.below(values.len())]
    }

    pub fn warehouse(&mut self) -> Warehouse {
        let capacity = self.between(1000, 5000, 100);
        let utilization = percent(self.between(50, 85, 5));
        let shape = percent(self.between(40, 100, 5));
        let block = self.among(&[1, 2, 5, 10, 15, 20, 25, 30, 40, 50]);
        Warehouse::new(Parameters { capacity, utilization, shape, block }).expect("all are in range")
    }
}

pub fn percent(count: u32) -> f64 {
    f64::from(count) / 100.0
}
