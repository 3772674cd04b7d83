//! The LR automaton: states, transitions, and the lookaheads of reductions.

mod canonical;
mod conflicts;
pub(crate) mod digraph;
mod flow;
mod ielr;
mod lalr;
mod lr0;
mod order;
#[cfg(test)]
mod tests;

pub(crate) use conflicts::ConflictFinder;

use yaccord_reader::limits::Limits;

use crate::flat::{BitMatrix, Bits, Lists};
use crate::grammar::Grammar;
use crate::index::{ItemId, RuleId, StateId, SymbolId};
use crate::settings::{LrType, Settings};

pub(crate) fn build(grammar: &Grammar, settings: &Settings) -> Result<Automaton, TooLarge> {
    let mut automaton = lr0::build(grammar, settings)?;
    automaton.lookaheads = lalr::lookaheads(grammar, &automaton, settings)?;
    let automaton = match settings.lr_type {
        LrType::Lalr => Ok(automaton),
        LrType::Ielr => ielr::split(grammar, automaton, settings),
        LrType::Canonical => canonical::split(grammar, &automaton, settings),
    };
    Ok(order::apply(grammar, automaton?, settings))
}

/// Which of the [`Limits`] was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TooLarge {
    States,
    AutomatonSize,
}

impl TooLarge {
    fn check(limits: &Limits, states: usize, size: usize) -> Result<(), TooLarge> {
        match (states > limits.states, size > limits.automaton_size) {
            (true, _) => Err(TooLarge::States),
            (_, true) => Err(TooLarge::AutomatonSize),
            _ => Ok(()),
        }
    }
}

/// Each field has one sorted list for each state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Automaton {
    pub kernels: Lists<ItemId>,
    pub shifts: Lists<Transition>,
    pub gotos: Lists<Transition>,
    pub reductions: Lists<RuleId>,
    /// A set of tokens for each of `reductions.values()`.
    pub lookaheads: BitMatrix,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Transition {
    pub symbol: SymbolId,
    pub target: StateId,
}

impl Automaton {
    pub(crate) fn len(&self) -> usize {
        self.kernels.len()
    }

    pub(crate) fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        (0..self.len()).map(StateId::new)
    }

    pub(crate) fn kernel(&self, state: StateId) -> &[ItemId] {
        &self.kernels[state.index()]
    }

    pub(crate) fn shifts(&self, state: StateId) -> &[Transition] {
        &self.shifts[state.index()]
    }

    pub(crate) fn gotos(&self, state: StateId) -> &[Transition] {
        &self.gotos[state.index()]
    }

    /// Shifts, then gotos.
    pub(crate) fn transitions(&self, state: StateId) -> impl Iterator<Item = &Transition> + Clone {
        self.shifts(state).iter().chain(self.gotos(state))
    }

    /// For each state, the states with a transition to it.
    pub(crate) fn predecessors(&self) -> Lists<StateId> {
        let into = |from| self.transitions(from).map(move |to| (to.target.index(), from));
        Lists::grouped(self.len(), self.states().flat_map(into))
    }

    /// Each rule that `state` reduces, with its lookaheads.
    pub(crate) fn reductions(
        &self,
        state: StateId,
    ) -> impl DoubleEndedIterator<Item = (RuleId, &[u64])> + ExactSizeIterator + Clone {
        let numbers = self.reductions.range(state.index());
        numbers.map(|number| (self.reductions.values()[number], &self.lookaheads[number]))
    }

    /// The rules that `state` can reduce on `token`, the earliest first.
    pub(crate) fn reductions_on(
        &self,
        state: StateId,
        token: SymbolId,
    ) -> impl Iterator<Item = RuleId> + Clone {
        let claims = self.reductions(state).filter(move |(_, tokens)| tokens.has(token.index()));
        claims.map(|(rule, _)| rule)
    }

    /// The lookaheads of a rule that `state` reduces.
    pub(crate) fn lookaheads_of(
        &self,
        state: StateId,
        rule: RuleId,
    ) -> impl Iterator<Item = SymbolId> {
        self.lookaheads[self.reduction_number(state, rule)].ones().map(SymbolId::new)
    }

    /// Where a reduction lies in `reductions.values()`.
    fn reduction_number(&self, state: StateId, rule: RuleId) -> usize {
        self.reductions.range(state.index()).start
            + self.reductions[state.index()].partition_point(|&other| other < rule)
    }

    pub(crate) fn walk(&self, from: StateId, symbols: &[SymbolId]) -> Option<StateId> {
        symbols.iter().try_fold(from, |state, &symbol| self.successor(state, symbol))
    }

    pub(crate) fn successor(&self, state: StateId, symbol: SymbolId) -> Option<StateId> {
        let is_goto = self.gotos(state).first().is_some_and(|first| first.symbol <= symbol);
        let list = if is_goto { self.gotos(state) } else { self.shifts(state) };
        list.get(position(list, symbol)).filter(|t| t.symbol == symbol).map(|t| t.target)
    }

    /// Where a goto lies in `gotos.values()`.
    pub(crate) fn goto_number(&self, state: StateId, nonterminal: SymbolId) -> usize {
        self.gotos.range(state.index()).start + position(self.gotos(state), nonterminal)
    }

    /// The symbol that leads to `state`, and `$end` for the start state.
    pub(crate) fn accessing_symbol(&self, grammar: &Grammar, state: StateId) -> SymbolId {
        let item = self.kernel(state)[0];
        let before = grammar.dot(item).checked_sub(1);
        before.map_or(SymbolId::END, |at| grammar.rhs(grammar.rule_of(item))[at])
    }

    /// The state after the start symbol, which waits for the end of input.
    pub(crate) fn accepting_state(&self, grammar: &Grammar) -> StateId {
        self.gotos.values()[self.goto_number(StateId::START, grammar.start())].target
    }

    /// Walks this automaton and `other` on the same strings of symbols, and returns for each state
    /// here the states that `other` can be in at the same time. `symbols` maps ours to its own.
    pub(crate) fn lockstep(&self, other: &Self, symbols: &[Option<SymbolId>]) -> Vec<Vec<StateId>> {
        let mut pending = vec![(StateId::START, StateId::START)];
        let mut partners = vec![Vec::new(); self.len()];
        partners[StateId::START.index()].push(StateId::START);
        while let Some((state, partner)) = pending.pop() {
            for transition in self.transitions(state) {
                let known = &mut partners[transition.target.index()];
                if let Some(symbol) = symbols[transition.symbol.index()]
                    && let Some(next) = other.successor(partner, symbol)
                    && !known.contains(&next)
                {
                    known.push(next);
                    pending.push((transition.target, next));
                }
            }
        }
        partners
    }

    /// Keeps the states in `order`, and numbers them so. Shifts to other states are dropped.
    pub(crate) fn renumbered(&self, grammar: &Grammar, order: &[StateId]) -> Automaton {
        let mut numbers = vec![None; self.len()];
        order
            .iter()
            .enumerate()
            .for_each(|(new, old)| numbers[old.index()] = Some(StateId::new(new)));
        let renumber = |&Transition { symbol, target }| {
            Some(Transition { symbol, target: numbers[target.index()]? })
        };
        let lookaheads = BitMatrix::new(0, grammar.token_count);
        let mut kept = Automaton { lookaheads, ..Automaton::default() };
        for &state in order {
            kept.kernels.push(self.kernel(state).iter().copied());
            kept.shifts.push(self.shifts(state).iter().filter_map(renumber));
            kept.gotos.push(self.gotos(state).iter().filter_map(renumber));
            kept.reductions.push(self.reductions(state).map(|(rule, _)| rule));
            self.reductions(state).for_each(|(_, lookaheads)| kept.lookaheads.push(lookaheads));
        }
        kept
    }
}

/// Where `symbol` is in `list`, if it is there. Symbols differ by at least one, so the two ends
/// bound the search, and in a list without gaps they settle it.
fn position(list: &[Transition], symbol: SymbolId) -> usize {
    let (Some(first), Some(last)) = (list.first(), list.last()) else { return 0 };
    let end = list.len().min(symbol.index().saturating_sub(first.symbol.index()));
    let start = end
        .min((list.len() - 1).saturating_sub(last.symbol.index().saturating_sub(symbol.index())));
    start + list[start..end].partition_point(|transition| transition.symbol < symbol)
}

/// Computes LR(0) closures. It is reused, so that each costs only the size of its result.
pub(crate) struct Closure {
    seen: Vec<bool>,
    nonterminals: Vec<SymbolId>,
}

impl Closure {
    pub(crate) fn new(grammar: &Grammar) -> Closure {
        Closure { seen: vec![false; grammar.symbol_count], nonterminals: Vec::new() }
    }

    /// Visits the kernel's items, then, breadth first, the items that they bring in.
    pub(crate) fn visit(
        &mut self,
        grammar: &Grammar,
        kernel: &[ItemId],
        mut visit: impl FnMut(ItemId),
    ) {
        let mut meet = |item, nonterminals: &mut Vec<SymbolId>| {
            visit(item);
            if let Some(next) = grammar.next(item).filter(|&next| !grammar.is_token(next))
                && !std::mem::replace(&mut self.seen[next.index()], true)
            {
                nonterminals.push(next);
            }
        };
        kernel.iter().for_each(|&item| meet(item, &mut self.nonterminals));
        let mut done = 0;
        while let Some(&nonterminal) = self.nonterminals.get(done) {
            done += 1;
            for &rule in grammar.rules_of(nonterminal) {
                meet(grammar[rule].first_item, &mut self.nonterminals);
            }
        }
        self.nonterminals.drain(..).for_each(|symbol| self.seen[symbol.index()] = false);
    }

    /// All items of the closure, in the order of the grammar.
    pub(crate) fn items(&mut self, grammar: &Grammar, kernel: &[ItemId]) -> Vec<ItemId> {
        let mut items = Vec::new();
        self.visit(grammar, kernel, |item| items.push(item));
        items.sort_unstable();
        items
    }
}
