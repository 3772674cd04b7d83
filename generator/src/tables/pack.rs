//! Row displacement: lays sparse vectors over each other, each at the first offset where it fits.
//! This is the first-fit method of Tarjan and Yao, "Storing a sparse table" (1979).

use std::cmp::Reverse;

use crate::flat::{Interner, Lists};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Entry {
    pub key: u32,
    pub value: i32,
}

pub(super) struct Packed {
    /// For each vector, the slot of its key 0. No two share one, so `check` need only hold the key.
    pub bases: Vec<Option<i32>>,
    pub table: Vec<i32>,
    pub check: Vec<i32>,
}

#[derive(Clone, Copy)]
pub(super) enum Order {
    /// bison's, which suits the long, sparse columns of gotos.
    WidestFirst,
    FullestFirst,
}

/// The entries of each vector are sorted by key.
pub(super) fn pack(vectors: &Lists<Entry>, first: Order) -> Packed {
    let mut order: Vec<usize> = (0..vectors.len()).filter(|&v| !vectors[v].is_empty()).collect();
    order.sort_by_cached_key(|&vector| {
        let entries = &vectors[vector];
        let (width, count) =
            (entries[entries.len() - 1].key - entries[0].key, entries.len() as u32);
        Reverse(match first {
            Order::WidestFirst => (width, count),
            Order::FullestFirst => (count, width),
        })
    });
    let highest_key = order.iter().map(|&vector| vectors[vector][0].key).max().unwrap_or(0);
    let mut space = Space { margin: highest_key as usize, ..Space::default() };
    let mut packed = Packed { bases: vec![None; vectors.len()], table: vec![0], check: vec![-1] };
    let mut keys = Vec::new();
    for vector in order {
        keys.clear();
        keys.extend(vectors[vector].iter().map(|entry| entry.key));
        let base = space.claim(&keys) as i32 - keys[0] as i32;
        let end = (base + keys[keys.len() - 1] as i32) as usize + 1;
        packed.table.resize(end.max(packed.table.len()), 0);
        packed.check.resize(packed.table.len(), -1);
        for entry in &vectors[vector] {
            let slot = (base + entry.key as i32) as usize;
            (packed.table[slot], packed.check[slot]) = (entry.value, entry.key as i32);
        }
        packed.bases[vector] = Some(base);
    }
    packed
}

#[derive(Default)]
struct Space {
    slots: Taken,
    /// Moved up by `margin`, since a base may be negative.
    bases: Taken,
    margin: usize,
    /// For each word of `slots`: itself if it has a free slot, or else a later word to try.
    open: Vec<u32>,
    /// The lists of keys that were searched for. Space only fills up, so the next search for the
    /// same keys goes on from the slot in `resume`.
    shapes: Interner<u32>,
    resume: Vec<usize>,
}

impl Space {
    /// Takes the first place where `keys` fit, and returns the first one's slot.
    fn claim(&mut self, keys: &[u32]) -> usize {
        // Many vectors share a prefix, and a vector cannot fit earlier than its prefix does.
        let beginnings = [8, 16].into_iter().filter_map(|length| keys.get(..length));
        let from = beginnings.fold(0, |from, beginning| self.find(beginning, from));
        let (slot, first) = (self.find(keys, from), keys[0] as usize);
        self.bases.take(slot + self.margin - first);
        for &key in keys {
            let slot = slot + key as usize - first;
            if self.slots.take(slot) == u64::MAX {
                self.open.extend(self.open.len() as u32..=slot as u32 / 64);
                self.open[slot / 64] += 1;
            }
        }
        slot
    }

    /// Tries 64 places at a time.
    fn find(&mut self, keys: &[u32], from: usize) -> usize {
        let (first, shape) = (keys[0] as usize, self.shapes.intern(keys));
        self.resume.resize(self.shapes.len(), 0);
        let mut word = self.open_word(from.max(self.resume[shape]) / 64);
        // The key that ruled out one window is the likeliest to rule out the next.
        let mut blocker = first;
        let slot = loop {
            let start = word * 64;
            let mut blocked = self.slots.window(start) | self.slots.window(start + blocker - first);
            if blocked != u64::MAX {
                blocked |= self.bases.window(start + self.margin - first);
                for &key in &keys[1..] {
                    if blocked == u64::MAX {
                        break;
                    }
                    blocker = key as usize;
                    blocked |= self.slots.window(start + blocker - first);
                }
                if blocked != u64::MAX {
                    break start + blocked.trailing_ones() as usize;
                }
            }
            word = self.open_word(word + 1);
        };
        self.resume[shape] = slot;
        slot
    }

    fn open_word(&mut self, mut word: usize) -> usize {
        while let Some(&next) = self.open.get(word).filter(|&&next| next as usize != word) {
            let after = self.open.get(next as usize).copied().unwrap_or(next);
            self.open[word] = after;
            word = after as usize;
        }
        word
    }
}

/// A set of numbers with no upper bound.
#[derive(Default)]
struct Taken(Vec<u64>);

impl Taken {
    /// Returns the word that holds `number`.
    fn take(&mut self, number: usize) -> u64 {
        if self.0.len() < number / 64 + 2 {
            self.0.resize(number / 64 + 2, 0);
        }
        self.0[number / 64] |= 1 << (number % 64);
        self.0[number / 64]
    }

    /// The 64 numbers from `start` on.
    fn window(&self, start: usize) -> u64 {
        match self.0.get(start / 64..start / 64 + 2) {
            Some(&[low, high]) => {
                ((u128::from(high) << 64 | u128::from(low)) >> (start % 64)) as u64
            }
            _ => 0,
        }
    }
}
