//! The random numbers of one student's task.

use esa_explorer::{Parameters, Warehouse, internal::sim::Random};

pub struct Draws {
    random: Random,
    is_graded: bool,
}

impl Draws {
    /// Seeded by the 64-bit FNV-1a hash of the texts. UTF-8 has no byte 0xff, so that parts them, and no ID or course's
    /// name can stand in for a further text.
    pub fn new(texts: [&str; 3], phrase_hash: Option<&str>) -> Self {
        let bytes = texts.into_iter().chain(phrase_hash).flat_map(|text| text.bytes().chain([0xff]));
        let seed =
            bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
        Self { random: Random::new(seed), is_graded: phrase_hash.is_some() }
    }

    /// Moves one of a graded task's numbers to values that practice never has. Otherwise the key to the practice of
    /// thousands of made-up IDs would hold a student's graded answers.
    pub fn if_graded(&self, offset: u32) -> u32 {
        if self.is_graded { offset } else { 0 }
    }

    pub fn between(&mut self, least: u32, most: u32, step: u32) -> u32 {
        least + step * self.random.below(((most - least) / step + 1) as usize) as u32
    }

    pub fn among(&mut self, values: &[u32]) -> u32 {
        values[self.random.below(values.len())]
    }

    pub fn warehouse(&mut self) -> Warehouse {
        let capacity = self.between(1000, 5000, 100);
        let utilization = percent(self.between(50, 85, 5));
        let shape = percent(self.between(40, 100, 5) - self.if_graded(2));
        let block = self.among(&[1, 2, 5, 10, 15, 20, 25, 30, 40, 50]);
        Warehouse::new(Parameters { capacity, utilization, shape, block }).expect("all are in range")
    }
}

pub fn percent(count: u32) -> f64 {
    f64::from(count) / 100.0
}
