//! Which cells of a machine some input reaches, and the shortest such input.
//!
//! A path through the states is not enough: a reduction on the way needs a lookahead that a
//! resolved conflict may deny it, and some states are met only in recovery. So every step here
//! carries the set of tokens that can come next, as in Pottier, "Reachability and Error Diagnosis
//! in LR(1) Parsers", CC 2016, and Bour and Pottier, "Faster Reachability Analysis for LR(1)
//! Parsers", SLE 2021.

mod facts;
mod sets;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::machine::{Cell, Machine, Parser, StateId, TokenId};
use facts::{Cost, Exit, FactId, Facts, Mode, Top};
use sets::Set;

/// Rules can double the shortest input at each level. Longer ones than this are not spelt out.
const LONGEST: u32 = 100_000;

/// A parser's stack, and whether an error would discard the lookahead.
type Configuration = (Vec<StateId>, bool);

pub(crate) struct Reach<'m> {
    machine: &'m Machine,
    /// Completing an input adds to the store of sets, and changes nothing else.
    facts: RefCell<Facts<'m>>,
    trail: Trail,
    /// For each state, cheapest first: the marks at which it is on top.
    arrivals: Vec<Vec<usize>>,
    /// The cheapest mark after each goto and each shift of `error`.
    pushes: FxHashMap<Cell, usize>,
    /// What [`Self::rest`] has found. Many prefixes lead to one stack, as when each of a hundred
    /// keywords may be a name.
    rests: RefCell<FxHashMap<Configuration, Option<Vec<TokenId>>>>,
}

/// A tree of paths through the machine, stored as marks that point to their predecessors.
#[derive(Default)]
struct Trail(Vec<Mark>);

#[derive(Clone, Copy)]
struct Mark {
    /// The tokens that can be next here.
    next: Set,
    cost: Cost,
    /// The mark before, and the move from it.
    from: Option<(usize, Move)>,
}

#[derive(Clone, Copy)]
enum Move {
    Consume(TokenId),
    Fact(FactId),
}

impl Trail {
    fn add(&mut self, next: Set, cost: Cost, from: Option<(usize, Move)>) -> usize {
        self.0.push(Mark { next, cost, from });
        self.0.len() - 1
    }

    /// Adds the mark after `fact`, if the fact can start at mark `at`.
    fn follow(&mut self, facts: &mut Facts, at: usize, fact: FactId) -> Option<usize> {
        let next = facts.after(fact, self.0[at].next);
        let cost = self.0[at].cost + facts[fact].cost;
        (next != Set::EMPTY).then(|| self.add(next, cost, Some((at, Move::Fact(fact)))))
    }

    /// Narrows a mark to the tokens that `seen` lacks, adds them, and says if there were any.
    fn is_new(&mut self, facts: &mut Facts, at: usize, seen: &mut Set) -> bool {
        let next = &mut self.0[at].next;
        *next = facts.sets.difference(*next, *seen);
        if *next != Set::EMPTY {
            *seen = facts.sets.union(*seen, *next);
        }
        *next != Set::EMPTY
    }

    /// The tokens up to a mark, and then `next` or else the lowest that fits.
    fn spell(&self, facts: &Facts, at: usize, next: Option<TokenId>) -> Option<Vec<TokenId>> {
        let mut mark = self.0[at];
        if mark.cost.tokens > LONGEST {
            return None;
        }
        let mut next = next.or_else(|| facts.sets.tokens(mark.next).next())?;
        let mut tokens = vec![next];
        while let Some((before, step)) = mark.from {
            mark = self.0[before];
            next = match step {
                Move::Consume(token) => {
                    tokens.push(token);
                    token
                }
                Move::Fact(fact) => {
                    let first = facts.before(fact, mark.next, next);
                    facts.spell(fact, first, next, &mut tokens);
                    first
                }
            };
        }
        tokens.reverse();
        Some(tokens)
    }
}

impl<'m> Reach<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        let mut facts = Facts::new(machine);
        let (mut trail, mut pushes) = (Trail::default(), FxHashMap::<Cell, usize>::default());
        let mut arrivals = vec![Vec::new(); machine.states.len()];
        let mut seen = FxHashMap::<Top, Set>::default();
        // After a token is consumed any can be next, so only the cheapest way to do it counts.
        let mut cheapest = FxHashMap::<Top, Cost>::default();
        let all = facts.alphabet;
        let start = trail.add(all, Cost::default(), None);
        let mut queue = BinaryHeap::from([Reverse((Cost::default(), start, Facts::START))]);

        while let Some(Reverse((cost, at, top))) = queue.pop() {
            if !trail.is_new(&mut facts, at, seen.entry(top).or_default()) {
                continue;
            }
            arrivals[top.state.index()].push(at);
            let (next, discards) = (trail.0[at].next, facts.discards(top));
            for token in facts.sets.tokens(next) {
                let (target, cost) = match (machine[top.state].shift(token), discards) {
                    (Some(state), _) => (Top { state, mode: Mode::default() }, cost + Cost::TOKEN),
                    (_, Some((after, dropped))) if facts.sets.contains(dropped, token) => {
                        (after, cost + Cost { errors: 1, tokens: 1 })
                    }
                    _ => continue,
                };
                if cheapest.get(&target).is_none_or(|&known| cost < known) {
                    cheapest.insert(target, cost);
                    let mark = trail.add(all, cost, Some((at, Move::Consume(token))));
                    queue.push(Reverse((cost, mark, target)));
                }
            }
            for fact in facts.of(top).map(|of| of.pushing.clone()).unwrap_or_default() {
                let Some(mark) = trail.follow(&mut facts, at, fact) else { continue };
                let (exit, cost) = (facts[fact].exit, trail.0[mark].cost);
                let cell = match exit {
                    Exit::Reduce { lhs, .. } => Cell::Goto(top.state, lhs),
                    _ => Cell::Action(top.state, TokenId::ERROR),
                };
                if pushes.get(&cell).is_none_or(|&known| cost < trail.0[known].cost) {
                    // A copy, since the queued mark will be narrowed.
                    pushes.insert(cell, trail.add(trail.0[mark].next, cost, trail.0[mark].from));
                }
                queue.extend(exit.pushes(machine, top.state).map(|top| Reverse((cost, mark, top))));
            }
        }
        Self {
            machine,
            facts: RefCell::new(facts),
            trail,
            arrivals,
            pushes,
            rests: RefCell::default(),
        }
    }

    pub(crate) fn is_reachable(&self, cell: Cell) -> bool {
        self.mark(cell).is_some()
    }

    /// Whether every input that reaches `cell` has a syntax error before it.
    #[cfg(test)]
    fn needs_recovery(&self, cell: Cell) -> bool {
        self.mark(cell).is_some_and(|(at, _)| self.trail.0[at].cost.errors > 0)
    }

    /// The reachable cells of one state.
    pub(crate) fn cells_of(&self, state: StateId) -> impl Iterator<Item = Cell> {
        let actions = self.machine.token_ids().map(move |token| Cell::Action(state, token));
        let gotos = self.machine[state].gotos.iter().map(move |goto| Cell::Goto(state, goto.0));
        actions.chain([Cell::Default(state)]).chain(gotos).filter(|&cell| self.is_reachable(cell))
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell> {
        self.machine.state_ids().flat_map(|state| self.cells_of(state))
    }

    /// The shortest input that takes the parser through `cell`, among those with the fewest errors
    /// on the way. End markers at its end are left out.
    pub(crate) fn input(&self, cell: Cell) -> Option<Vec<TokenId>> {
        let (at, next) = self.mark(cell)?;
        self.trail.spell(&self.facts.borrow(), at, next).map(trimmed)
    }

    /// As [`Self::input`], up to `token` as the next one in `state`, whether or not that reads it.
    pub(super) fn input_before(&self, state: StateId, token: TokenId) -> Option<Vec<TokenId>> {
        let facts = self.facts.borrow();
        let mut arrivals = self.arrivals[state.index()].iter().copied();
        let at = arrivals.find(|&at| facts.sets.contains(self.trail.0[at].next, token))?;
        self.trail.spell(&facts, at, Some(token)).map(trimmed)
    }

    /// The tokens up to the state that `cell` goes to, without the lookahead that may be held there.
    pub(super) fn approach(&self, cell: Cell) -> Option<Vec<TokenId>> {
        let (at, next) = self.mark(cell)?;
        let mut tokens = self.trail.spell(&self.facts.borrow(), at, next)?;
        tokens.pop_if(|_| next.is_none());
        Some(tokens)
    }

    fn mark(&self, cell: Cell) -> Option<(usize, Option<TokenId>)> {
        let mut arrivals = self.arrivals[cell.state().index()].iter().copied();
        let reads = self.machine[cell.state()].reads_lookahead;
        match cell {
            Cell::Goto(..) | Cell::Action(_, TokenId::ERROR) => {
                Some((*self.pushes.get(&cell)?, None))
            }
            Cell::Default(_) => Some((arrivals.next().filter(|_| !reads)?, None)),
            Cell::Action(_, token) => {
                let sets = &self.facts.borrow().sets;
                let at = arrivals.find(|&at| reads && sets.contains(self.trail.0[at].next, token));
                Some((at?, Some(token)))
            }
        }
    }

    /// The shortest accepted input that starts with `prefix`, among those with the fewest errors.
    /// `None` if the parser stops within `prefix`, or can never accept after it.
    pub(crate) fn complete(&self, prefix: &[TokenId]) -> Option<Vec<TokenId>> {
        let mut parser = Parser::new(self.machine);
        if !parser.feed(prefix) {
            return None;
        }
        let mut rests = self.rests.borrow_mut();
        let rest = rests.entry((parser.stack().to_vec(), parser.discarding()));
        Some(trimmed([prefix, rest.or_insert_with(|| self.rest(&parser)).as_ref()?].concat()))
    }

    /// Searches down the stack of a parser that is about to read.
    fn rest(&self, parser: &Parser) -> Option<Vec<TokenId>> {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        enum Place {
            /// A top state, and how many states of the parser's stack lie below it.
            Above(usize, Top),
            Accepted,
        }
        let (facts, stack) = (&mut *self.facts.borrow_mut(), parser.stack());
        let top = Top { state: parser.top(), mode: facts.mode(parser.discarding(), false) };
        let (mut trail, mut seen) = (Trail::default(), FxHashMap::<Place, Set>::default());
        let start = trail.add(facts.alphabet, Cost::default(), None);
        // Among equals the lowest stack goes first: it is nearest to the end.
        let first = (Cost::default(), stack.len(), start, Place::Above(stack.len() - 1, top));
        let (mut queue, mut leaving) = (BinaryHeap::from([Reverse(first)]), Vec::new());

        while let Some(Reverse((_, _, at, place))) = queue.pop() {
            let Place::Above(height, top) = place else { return trail.spell(facts, at, None) };
            if !trail.is_new(facts, at, seen.entry(place).or_default()) {
                continue;
            }
            leaving.clone_from(&facts.of(top)?.leaving);
            for &fact in &leaving {
                let Some(mark) = trail.follow(facts, at, fact) else { continue };
                let (mut exit, cost) = (facts[fact].exit, trail.0[mark].cost);
                if exit == Exit::Accept {
                    queue.push(Reverse((cost, 0, mark, Place::Accepted)));
                    continue;
                }
                for (below, &state) in stack[..height].iter().enumerate().rev() {
                    exit = exit.below();
                    if !exit.leaves(self.machine, state) {
                        let place = exit
                            .pushes(self.machine, state)
                            .map(|top| Place::Above(below + 1, top));
                        // Most ways lead where a cheaper one has been, with all of their tokens.
                        let is_new = |place: &Place| {
                            seen.get(place)
                                .is_none_or(|&it| !facts.sets.is_within(trail.0[mark].next, it))
                        };
                        queue.extend(
                            place.filter(is_new).map(|it| Reverse((cost, below + 1, mark, it))),
                        );
                        break;
                    }
                }
            }
        }
        None
    }
}

fn trimmed(mut input: Vec<TokenId>) -> Vec<TokenId> {
    while input.pop_if(|token| *token == TokenId::END).is_some() {}
    input
}
