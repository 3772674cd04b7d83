//! Finds the tokens on which a state has more than one action.

use super::Automaton;
use crate::flat::{Bits, empty_bits};
use crate::grammar::Grammar;
use crate::index::{StateId, SymbolId};

/// Scratch sets of tokens, reused for each state.
pub(crate) struct ConflictFinder {
    claimed: Vec<u64>,
    contested: Vec<u64>,
}

impl ConflictFinder {
    pub(crate) fn new(grammar: &Grammar) -> ConflictFinder {
        let set = || empty_bits(grammar.token_count);
        ConflictFinder { claimed: set(), contested: set() }
    }

    pub(crate) fn find<'a>(
        &'a mut self,
        automaton: &Automaton,
        state: StateId,
    ) -> impl Iterator<Item = SymbolId> + use<'a> {
        self.claimed.fill(0);
        self.contested.fill(0);
        automaton.shifts(state).iter().for_each(|shift| self.claimed.set(shift.symbol.index()));
        for (_, lookaheads) in automaton.reductions(state) {
            for (at, word) in lookaheads.iter().enumerate() {
                self.contested[at] |= self.claimed[at] & word;
                self.claimed[at] |= word;
            }
        }
        self.contested.ones().map(SymbolId::new)
    }
}
