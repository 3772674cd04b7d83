//! Collections of collections, each in one allocation.

use std::hash::{BuildHasher, Hash};
use std::ops::{Deref, Index, IndexMut, Range};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// A list of lists, built one list after the other.
#[derive(Clone, Debug)]
pub(crate) struct Lists<T> {
    values: Vec<T>,
    bounds: Vec<u32>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Lists { values: Vec::new(), bounds: vec![0] }
    }
}

impl<T: Copy> Lists<T> {
    /// Sorts `(list, value)` pairs into `count` lists, keeping their order within each.
    pub(crate) fn grouped(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self
    where
        T: Default,
    {
        let mut bounds = vec![0u32; count + 2];
        pairs.clone().for_each(|(list, _)| bounds[list + 2] += 1);
        for list in 2..bounds.len() {
            bounds[list] += bounds[list - 1];
        }
        let mut values = vec![T::default(); bounds.pop().unwrap_or(0) as usize];
        pairs.for_each(|(list, value)| {
            values[bounds[list + 1] as usize] = value;
            bounds[list + 1] += 1;
        });
        Lists { values, bounds }
    }

    /// Adds to the list that the next [`close`](Self::close) ends.
    pub(crate) fn add(&mut self, value: T) {
        self.values.push(value);
    }

    pub(crate) fn close(&mut self) {
        self.bounds.push(self.values.len() as u32);
    }

    pub(crate) fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.values.extend(list);
        self.close();
    }

    /// Keeps the values for which `keep(list, value)` is true.
    pub(crate) fn retain(&mut self, mut keep: impl FnMut(usize, T) -> bool) {
        let (mut read, mut written) = (0, 0);
        for list in 0..self.len() {
            while read < self.bounds[list + 1] as usize {
                self.values[written] = self.values[read];
                written += usize::from(keep(list, self.values[read]));
                read += 1;
            }
            self.bounds[list + 1] = written as u32;
        }
        self.values.truncate(written);
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// Where a list lies in [`values`](Self::values).
    pub(crate) fn range(&self, list: usize) -> Range<usize> {
        self.bounds[list] as usize..self.bounds[list + 1] as usize
    }

    /// All lists, end to end.
    pub(crate) fn values(&self) -> &[T] {
        &self.values
    }

    pub(crate) fn values_mut(&mut self) -> &mut [T] {
        &mut self.values
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[T]> + Clone {
        (0..self.len()).map(|list| &self[list])
    }
}

impl<T: Copy> Index<usize> for Lists<T> {
    type Output = [T];

    fn index(&self, list: usize) -> &[T] {
        &self.values[self.range(list)]
    }
}

/// A set of small numbers, on any slice of words.
pub(crate) trait Bits {
    fn has(&self, bit: usize) -> bool;
    fn set(&mut self, bit: usize);
    fn unset(&mut self, bit: usize);
    fn unite(&mut self, other: &Self);
    fn count(&self) -> usize;
    fn ones(&self) -> impl Iterator<Item = usize> + Clone;
}

impl Bits for [u64] {
    fn has(&self, bit: usize) -> bool {
        self[bit / 64] >> (bit % 64) & 1 != 0
    }

    fn set(&mut self, bit: usize) {
        self[bit / 64] |= 1 << (bit % 64);
    }

    fn unset(&mut self, bit: usize) {
        self[bit / 64] &= !(1 << (bit % 64));
    }

    fn unite(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(word, other)| *word |= other);
    }

    fn count(&self) -> usize {
        self.iter().map(|word| word.count_ones() as usize).sum()
    }

    fn ones(&self) -> impl Iterator<Item = usize> + Clone {
        ones(self.iter().copied())
    }
}

pub(crate) fn empty_bits(size: usize) -> Vec<u64> {
    vec![0; size.div_ceil(64)]
}

/// The members of the set that `words` spell out, ascending.
pub(crate) fn ones(
    words: impl Iterator<Item = u64> + Clone,
) -> impl Iterator<Item = usize> + Clone {
    words.enumerate().flat_map(|(at, mut word)| {
        std::iter::from_fn(move || {
            let bit = (word != 0).then(|| at * 64 + word.trailing_zeros() as usize);
            word &= word.wrapping_sub(1);
            bit
        })
    })
}

/// Rows of [`Bits`], all of the same width.
#[derive(Clone, Debug, Default)]
pub(crate) struct BitMatrix {
    words: Vec<u64>,
    width: usize,
}

impl BitMatrix {
    pub(crate) fn new(rows: usize, columns: usize) -> BitMatrix {
        let width = columns.div_ceil(64);
        BitMatrix { words: vec![0; rows * width], width }
    }

    pub(crate) fn push(&mut self, row: &[u64]) {
        self.words.extend_from_slice(row);
    }

    pub(crate) fn unite_rows(&mut self, into: usize, from: usize) {
        if let Ok([into, from]) = self.words.get_disjoint_mut([into, from].map({
            let width = self.width;
            move |row| row * width..(row + 1) * width
        })) {
            into.unite(from);
        }
    }
}

impl Index<usize> for BitMatrix {
    type Output = [u64];

    fn index(&self, row: usize) -> &[u64] {
        &self.words[row * self.width..][..self.width]
    }
}

impl IndexMut<usize> for BitMatrix {
    fn index_mut(&mut self, row: usize) -> &mut [u64] {
        &mut self.words[row * self.width..][..self.width]
    }
}

/// Stores each distinct list once, and gives it a number.
pub(crate) struct Interner<T> {
    lists: Lists<T>,
    /// A list's number, and its hash, cached for when the table grows.
    numbers: HashTable<(u32, u32)>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Interner { lists: Lists::default(), numbers: HashTable::new() }
    }
}

impl<T: Copy + Eq + Hash> Interner<T> {
    pub(crate) fn intern(&mut self, list: &[T]) -> usize {
        let hash = FxBuildHasher.hash_one(list) as u32;
        let spread = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let Interner { lists, numbers } = self;
        let is_same = |&(number, _): &(u32, u32)| lists[number as usize] == *list;
        let entry = numbers.entry(spread(hash), is_same, |&(_, hash)| spread(hash));
        let entry = entry.or_insert_with(|| {
            lists.push(list.iter().copied());
            (lists.len() as u32 - 1, hash)
        });
        entry.get().0 as usize
    }

    /// Adds a list that no other will share.
    pub(crate) fn add_unshared(&mut self, list: &[T]) -> usize {
        self.lists.push(list.iter().copied());
        self.lists.len() - 1
    }

    pub(crate) fn into_lists(self) -> Lists<T> {
        self.lists
    }
}

impl<T> Deref for Interner<T> {
    type Target = Lists<T>;

    fn deref(&self) -> &Lists<T> {
        &self.lists
    }
}
