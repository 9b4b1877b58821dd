use super::random::Random;
use crate::rack::{Rack, Slot, SlotSet, set_bit};

/// The open slots that the crane may store in, found either by place or by rank.
#[derive(Clone)]
pub(crate) struct OpenSlots {
    pub by_place: SlotSet,
    by_rank: Vec<u64>,
}

impl OpenSlots {
    pub fn none(rack: &Rack) -> Self {
        Self { by_place: SlotSet::new(rack.grid), by_rank: vec![0; rack.slots().len().div_ceil(64)] }
    }

    #[inline(always)]
    pub fn set(&mut self, slot: Slot, rank: u32, open: bool) {
        self.by_place.set(slot, open);
        set_bit(&mut self.by_rank, rank as usize, open);
    }

    /// Their ranks, nearest the depot first.
    pub fn ranks(&self) -> impl Iterator<Item = u32> {
        self.by_rank.iter().zip((0..).step_by(64)).flat_map(|(&word, first)| ones(word).map(move |bit| first + bit))
    }

    /// The first of them that is not before `rank`.
    pub fn first_rank_from(&self, rank: u32) -> Option<u32> {
        let mut index = rank as usize / 64;
        let mut word = self.by_rank.get(index)? & u64::MAX << (rank % 64);
        while word == 0 {
            index += 1;
            word = *self.by_rank.get(index)?;
        }
        Some(64 * index as u32 + word.trailing_zeros())
    }

    pub fn last_rank_before(&self, rank: u32) -> Option<u32> {
        let last = rank.checked_sub(1)?;
        let mut index = last as usize / 64;
        let mut word = self.by_rank[index] & u64::MAX >> (63 - last % 64);
        while word == 0 {
            index = index.checked_sub(1)?;
            word = self.by_rank[index];
        }
        Some(64 * index as u32 + word.ilog2())
    }

    /// Ties are broken at random: any fixed order would shift the loads to one side over time.
    pub fn any_nearest(&self, rack: &Rack, from: Slot, ties: &mut Random) -> Slot {
        let mut tied = Vec::new();
        self.by_place.each_within(rack, from, self.by_place.nearest_grade(rack, from), |slot| tied.push(slot));
        tied[ties.below(tied.len())]
    }

    pub fn count(&self) -> usize {
        self.by_rank.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// `ranks().nth(index)`, a word at a time.
    pub fn nth_rank(&self, mut index: usize) -> Option<u32> {
        for (&word, first) in self.by_rank.iter().zip((0..).step_by(64)) {
            match index.checked_sub(word.count_ones() as usize) {
                Some(rest) => index = rest,
                None => return ones(word).nth(index).map(|bit| first + bit),
            }
        }
        None
    }
}

fn ones(mut word: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros());
        word &= word.wrapping_sub(1);
        bit
    })
}
