//! An automaton, with what the searches need to walk it in both directions.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::shortest::Shortest;
use crate::automaton::digraph::{Sets, digraph};
use crate::automaton::{Automaton, Transition};
use crate::flat::{BitMatrix, Bits, Lists};
use crate::grammar::Grammar;
use crate::index::{ItemId, RuleId, StateId, SymbolId};

pub(super) struct Graph<'g> {
    pub grammar: &'g Grammar,
    pub automaton: &'g Automaton,
    /// Only those that can be reached.
    predecessors: Lists<StateId>,
    /// For each state, the weight of the lightest path from the start, and the state before on it.
    paths: Vec<Option<(u64, StateId)>>,
    /// For each state, the tokens on which it has an action.
    viable: BitMatrix,
    /// For each symbol, the tokens that it can start with.
    first: Sets,
}

impl<'g> Graph<'g> {
    pub(super) fn new(grammar: &'g Grammar, automaton: &'g Automaton, shortest: &Shortest) -> Self {
        let mut paths = vec![None; automaton.len()];
        paths[StateId::START.index()] = Some((0, StateId::START));
        let mut queue = BinaryHeap::from([Reverse((0, StateId::START))]);
        // All transitions into a state weigh the same, so the first to arrive is the lightest.
        while let Some(Reverse((weight, state))) = queue.pop() {
            for &Transition { symbol, target } in automaton.transitions(state) {
                paths[target.index()].get_or_insert_with(|| {
                    let weight = weight + shortest.weight(&[symbol]);
                    queue.push(Reverse((weight, target)));
                    (weight, state)
                });
            }
        }
        let mut predecessors = automaton.predecessors();
        predecessors.retain(|_, state| paths[state.index()].is_some());

        let mut viable = BitMatrix::new(automaton.len(), grammar.token_count);
        for state in automaton.states() {
            let tokens = &mut viable[state.index()];
            automaton.shifts(state).iter().for_each(|shift| tokens.set(shift.symbol.index()));
            automaton.reductions(state).for_each(|(_, lookaheads)| tokens.unite(lookaheads));
        }
        viable[automaton.accepting_state(grammar).index()].set(SymbolId::END.index());
        Graph { grammar, automaton, predecessors, paths, viable, first: first_sets(grammar) }
    }

    pub(super) fn symbol(&self, state: StateId) -> SymbolId {
        self.automaton.accessing_symbol(self.grammar, state)
    }

    pub(super) fn predecessors(&self, state: StateId) -> &[StateId] {
        &self.predecessors[state.index()]
    }

    /// None if no path leads there.
    pub(super) fn distance(&self, state: StateId) -> Option<u64> {
        Some(self.paths[state.index()]?.0)
    }

    pub(super) fn path_to(&self, state: StateId) -> Vec<SymbolId> {
        let back = std::iter::successors(Some(state), |state| Some(self.paths[state.index()]?.1));
        let back = back.take_while(|&state| state != StateId::START);
        let mut symbols: Vec<_> = back.map(|state| self.symbol(state)).collect();
        symbols.reverse();
        symbols
    }

    /// The items that `symbol` advances in `state`, with the dot after it.
    pub(super) fn kernel_after(&self, state: StateId, symbol: SymbolId) -> &'g [ItemId] {
        self.automaton.successor(state, symbol).map_or(&[], |next| self.automaton.kernel(next))
    }

    pub(super) fn viable(&self, state: StateId) -> &[u64] {
        &self.viable[state.index()]
    }

    pub(super) fn first(&self, symbol: SymbolId) -> &[u64] {
        &self.first[symbol.index()]
    }

    /// Whether the symbol that leads to `state` can continue a rule that was under way.
    pub(super) fn continues(&self, state: StateId) -> bool {
        self.automaton.kernel(state).iter().any(|&item| self.grammar.dot(item) > 1)
    }

    /// Whether all that `state` can do is to reduce one rule.
    pub(super) fn only_reduces(&self, state: StateId) -> bool {
        matches!(self.automaton.kernel(state), [item] if self.grammar.next(*item).is_none())
    }

    /// The symbols that both states have a transition on, with the two targets.
    pub(super) fn shared_transitions(
        &self,
        [one, other]: [StateId; 2],
    ) -> impl Iterator<Item = (SymbolId, [StateId; 2])> + use<'g> {
        let mut others = self.automaton.transitions(other).peekable();
        self.automaton.transitions(one).filter_map(move |&Transition { symbol, target }| {
            while others.next_if(|other| other.symbol < symbol).is_some() {}
            Some((symbol, [target, others.next_if(|other| other.symbol == symbol)?.target]))
        })
    }
}

fn first_sets(grammar: &Grammar) -> Sets {
    let mut edges = Lists::default();
    for symbol in (0..grammar.symbol_count).map(SymbolId::new) {
        for rhs in grammar.rules_of(symbol).iter().map(|&rule: &RuleId| grammar.rhs(rule)) {
            let nullable = rhs.iter().take_while(|&&symbol| grammar.is_nullable(symbol)).count();
            rhs.iter().take(nullable + 1).for_each(|first| edges.add(first.0));
        }
        edges.close();
    }
    digraph(&edges, grammar.token_count, |symbol, set| {
        if symbol < grammar.token_count {
            set.set(symbol);
        }
    })
}
