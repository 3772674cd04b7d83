//! Sets of tokens, stored once each. A machine has few distinct ones and combines them very often.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::machine::TokenId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Set(u32);

impl Set {
    pub(super) const EMPTY: Self = Self(0);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Union,
    Intersection,
    Difference,
}

/// Enough of a set to tell, most of the time, whether it meets another.
#[derive(Clone, Copy)]
struct Sketch {
    /// Its words, laid over each other.
    folded: usize,
    lowest: Option<TokenId>,
}

#[derive(Default)]
pub(super) struct Sets {
    width: usize,
    sets: Vec<FixedBitSet>,
    sketches: Vec<Sketch>,
    ids: FxHashMap<FixedBitSet, Set>,
    results: FxHashMap<(Operation, Set, Set), Set>,
}

impl Sets {
    pub(super) fn new(width: usize) -> Self {
        let mut sets = Self { width, ..Self::default() };
        sets.of([]);
        sets
    }

    pub(super) fn of(&mut self, tokens: impl IntoIterator<Item = TokenId>) -> Set {
        let mut bits = FixedBitSet::with_capacity(self.width);
        bits.extend(tokens.into_iter().map(TokenId::index));
        self.intern(bits)
    }

    pub(super) fn contains(&self, set: Set, token: TokenId) -> bool {
        self.bits(set).contains(token.index())
    }

    pub(super) fn tokens(&self, set: Set) -> impl Iterator<Item = TokenId> {
        self.bits(set).ones().map(|token| TokenId(token as u32))
    }

    pub(super) fn meet(&self, a: Set, b: Set) -> bool {
        let has_lowest = |a, b| self.sketch(b).lowest.is_some_and(|it| self.contains(a, it));
        self.sketch(a).folded & self.sketch(b).folded != 0
            && (has_lowest(a, b) || has_lowest(b, a) || !self.bits(a).is_disjoint(self.bits(b)))
    }

    pub(super) fn is_within(&self, a: Set, b: Set) -> bool {
        a == b
            || self.sketch(a).folded & !self.sketch(b).folded == 0
                && self.bits(a).is_subset(self.bits(b))
    }

    /// The lowest token of both sets, which must meet.
    pub(super) fn common(&self, a: Set, b: Set) -> TokenId {
        let words = self.bits(a).as_slice().iter().zip(self.bits(b).as_slice()).map(|(a, b)| a & b);
        let (word, at) = words.zip(0..).find(|it| it.0 != 0).expect("the sets meet");
        TokenId(at * usize::BITS + word.trailing_zeros())
    }

    pub(super) fn union(&mut self, a: Set, b: Set) -> Set {
        if a == Set::EMPTY || a == b { b } else { self.apply(Operation::Union, a, b) }
    }

    pub(super) fn intersection(&mut self, a: Set, b: Set) -> Set {
        match () {
            _ if a == b => a,
            _ if !self.meet(a, b) => Set::EMPTY,
            _ => self.apply(Operation::Intersection, a, b),
        }
    }

    pub(super) fn difference(&mut self, a: Set, b: Set) -> Set {
        match () {
            _ if b == Set::EMPTY => a,
            _ if self.is_within(a, b) => Set::EMPTY,
            _ => self.apply(Operation::Difference, a, b),
        }
    }

    fn bits(&self, set: Set) -> &FixedBitSet {
        &self.sets[set.0 as usize]
    }

    fn sketch(&self, set: Set) -> Sketch {
        self.sketches[set.0 as usize]
    }

    fn apply(&mut self, operation: Operation, a: Set, b: Set) -> Set {
        if let Some(&set) = self.results.get(&(operation, a, b)) {
            return set;
        }
        let (mut bits, other) = (self.bits(a).clone(), self.bits(b));
        match operation {
            Operation::Union => bits.union_with(other),
            Operation::Intersection => bits.intersect_with(other),
            Operation::Difference => bits.difference_with(other),
        }
        let set = self.intern(bits);
        self.results.insert((operation, a, b), set);
        set
    }

    fn intern(&mut self, bits: FixedBitSet) -> Set {
        *self.ids.entry(bits).or_insert_with_key(|bits| {
            let folded = bits.as_slice().iter().fold(0, |all, word| all | word);
            self.sketches
                .push(Sketch { folded, lowest: bits.minimum().map(|it| TokenId(it as u32)) });
            self.sets.push(bits.clone());
            Set(self.sets.len() as u32 - 1)
        })
    }
}
