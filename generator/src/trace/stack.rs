//! A persistent parser stack: every step can be shown afterwards, and the entries are
//! also the nodes of the parse tree.

use std::ops::Index;

use rustc_hash::FxHashSet;

use super::Outcome;
use crate::index::{RuleId, StateId, SymbolId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct EntryId(u32);

#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub state: StateId,
    pub symbol: SymbolId,
    /// How many entries lie under it.
    pub height: usize,
    pub below: EntryId,
    /// The rule that made it, and the top of the stack before that.
    pub made: Option<(RuleId, EntryId)>,
}

/// The default [`EntryId`] is the start state's.
pub(super) struct Entries(Vec<Entry>);

impl Entries {
    pub(super) fn new() -> Entries {
        Entries(vec![Entry::default()])
    }

    pub(super) fn push(
        &mut self,
        below: EntryId,
        (symbol, state): (SymbolId, StateId),
        made: Option<(RuleId, EntryId)>,
    ) -> EntryId {
        self.0.push(Entry { state, symbol, height: self[below].height + 1, below, made });
        EntryId(self.0.len() as u32 - 1)
    }

    /// Gives an entry the derivation that a GLR parser has chosen.
    pub(super) fn remake(&mut self, entry: EntryId, made: (RuleId, EntryId)) {
        self.0[entry.0 as usize].made = Some(made);
    }

    pub(super) fn popped(&self, top: EntryId, count: usize) -> EntryId {
        (0..count).fold(top, |entry, _| self[entry].below)
    }

    /// From the top down to the start state.
    pub(super) fn down_from(&self, top: EntryId) -> impl Iterator<Item = EntryId> {
        std::iter::successors(Some(top), |&at| (self[at].height > 0).then(|| self[at].below))
    }

    /// Forgets the entries that `attempt` pushes.
    pub(super) fn try_out<T>(&mut self, attempt: impl FnOnce(&mut Entries) -> T) -> T {
        let length = self.0.len();
        let result = attempt(self);
        self.0.truncate(length);
        result
    }
}

impl Index<EntryId> for Entries {
    type Output = Entry;

    fn index(&self, entry: EntryId) -> &Entry {
        &self.0[entry.0 as usize]
    }
}

/// Detects that a parser will never end. It sees every push, and is reset whenever anything other
/// than the stack changes.
#[derive(Default)]
pub(super) struct LoopDetector {
    /// Each state that has been pushed, with the entry under it.
    pushed: FxHashSet<(u32, StateId)>,
    first: Option<EntryId>,
}

impl LoopDetector {
    pub(super) fn see(&mut self, entries: &Entries, top: EntryId) -> Result<(), Outcome> {
        let Entry { state, below, .. } = entries[top];
        let first = *self.first.get_or_insert(top);
        if !self.pushed.insert((below.0, state)) {
            return Err(Outcome::Loop);
        }
        // Steps that pushed a state on top of itself will repeat for ever.
        let mut watched = entries.down_from(below).take_while(|&entry| entry >= first);
        if watched.any(|entry| entries[entry].state == state) {
            return Err(Outcome::Unbounded);
        }
        Ok(())
    }
}
