//! What the parser can do while one state stays on its stack, whatever lies below that state.
//!
//! A *fact* says: with this state on top and a token of `first` next in the input, some input
//! brings the parser to this exit with a token of `follow` next. Facts are found cheapest first,
//! as in Knuth, "A Generalization of Dijkstra's Algorithm", Information Processing Letters 6(1),
//! 1977.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashMap;

use super::sets::{Set, Sets};
use crate::machine::{Action, Driver, Machine, NonterminalId, StateId, TokenId};

/// Any number of tokens is cheaper than one syntax error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    pub errors: u32,
    pub tokens: u32,
}

impl Cost {
    pub(super) const TOKEN: Self = Self { errors: 0, tokens: 1 };
    const ERROR: Self = Self { errors: 1, tokens: 0 };
}

impl std::ops::Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            errors: self.errors.saturating_add(other.errors),
            tokens: self.tokens.saturating_add(other.tokens),
        }
    }
}

/// What the parser remembers besides its stack, as far as it decides the next steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Mode {
    /// No token was shifted since the last error, so another error discards the lookahead.
    pub discarding: bool,
    /// The next token has been read. Kept only for machines that can fail without reading.
    pub held: bool,
}

/// A state on top of the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Top {
    pub state: StateId,
    pub mode: Mode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Exit {
    /// A reduction that has `pops` states left to pop, this one first. With none, this state's
    /// goto is taken.
    Reduce {
        lhs: NonterminalId,
        pops: u32,
        mode: Mode,
    },
    /// Recovery has popped all above this state.
    Recover {
        mode: Mode,
    },
    Accept,
}

impl Exit {
    /// The same exit, as the state below sees it.
    pub(super) fn below(self) -> Self {
        match self {
            Self::Reduce { lhs, pops, mode } => Self::Reduce { lhs, pops: pops - 1, mode },
            _ => self,
        }
    }

    fn above(self) -> Self {
        match self {
            Self::Reduce { lhs, pops, mode } => Self::Reduce { lhs, pops: pops + 1, mode },
            _ => self,
        }
    }

    /// What is pushed, if the exit ends at `state`.
    pub(super) fn pushes(self, machine: &Machine, state: StateId) -> Option<Top> {
        match self {
            Self::Reduce { lhs, pops: 0, mode } => {
                Some(Top { state: machine[state].goto(lhs)?, mode })
            }
            Self::Recover { mode } => {
                let state = machine[state].shift(TokenId::ERROR)?;
                Some(Top { state, mode: Mode { discarding: true, ..mode } })
            }
            _ => None,
        }
    }

    /// Whether it goes on to the states below `state`.
    pub(super) fn leaves(self, machine: &Machine, state: StateId) -> bool {
        match self {
            Self::Reduce { pops, .. } => pops > 0,
            Self::Recover { .. } => machine[state].shift(TokenId::ERROR).is_none(),
            Self::Accept => true,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct FactId(u32);

#[derive(Clone, Copy, Debug)]
pub(super) struct Fact {
    pub top: Top,
    pub exit: Exit,
    pub first: Set,
    /// `None` if no token is consumed: the first token is still the next.
    pub follow: Option<Set>,
    pub cost: Cost,
    why: Why,
}

#[derive(Clone, Copy, Debug)]
enum Why {
    /// The state's own action on the first token.
    Action,
    /// The first token is shifted. Tokens with the same exit, follow set and cost share a fact.
    Shift,
    /// byacc drops the first token, and goes on in the same state.
    Discard(FactId),
    /// The first fact pushes a state, and the second starts from that state.
    Then(FactId, FactId),
}

/// The facts of one top and exit.
#[derive(Default)]
struct Relation {
    facts: Vec<FactId>,
    unconsumed: Set,
    /// Disjoint sets of first tokens, each with all that is known to follow.
    blocks: Vec<(Set, Set)>,
}

#[derive(Default)]
pub(super) struct TopFacts {
    /// Those that pop the state, cheapest first.
    pub leaving: Vec<FactId>,
    /// Those that push a state on it, cheapest first.
    pub pushing: Vec<FactId>,
    /// The tops that get here by a shift, and on which token.
    shifted_from: Vec<(Top, TokenId)>,
    /// The tops that get here by discarding, and which tokens they discard.
    discarded_from: Vec<(Top, Set)>,
    pushed_by: Vec<FactId>,
}

pub(super) struct Facts<'m> {
    pub machine: &'m Machine,
    pub sets: Sets,
    /// What a scanner can return.
    pub alphabet: Set,
    facts: Vec<Fact>,
    relations: FxHashMap<(Top, Exit), Relation>,
    tops: FxHashMap<Top, TopFacts>,
    recovers: bool,
    fails_unread: bool,
}

impl std::ops::Index<FactId> for Facts<'_> {
    type Output = Fact;

    fn index(&self, id: FactId) -> &Fact {
        &self.facts[id.0 as usize]
    }
}

impl<'m> Facts<'m> {
    pub(super) const START: Top =
        Top { state: StateId::START, mode: Mode { discarding: false, held: false } };

    pub(super) fn new(machine: &'m Machine) -> Self {
        let mut sets = Sets::new(machine.tokens.len());
        let alphabet = sets.of(machine.alphabet());
        let states = || machine.states.iter();
        let recovers = states().any(|state| state.shift(TokenId::ERROR).is_some());
        let fails_unread = recovers
            && states().any(|state| !state.reads_lookahead && state.default == Action::Error);
        let (facts, relations, tops) = Default::default();
        let known =
            Self { machine, sets, alphabet, facts, relations, tops, recovers, fails_unread };
        let mut solver = Solver { known, agenda: BTreeMap::new(), unvisited: Vec::new() };
        solver.facts_of(Self::START);
        solver.run();
        solver.known
    }

    pub(super) fn of(&self, top: Top) -> Option<&TopFacts> {
        self.tops.get(&top)
    }

    pub(super) fn mode(&self, discarding: bool, held: bool) -> Mode {
        Mode { discarding, held: held && self.fails_unread }
    }

    /// Where byacc stands after it has dropped a token at `top`, and which tokens it drops there.
    pub(super) fn discards(&mut self, top: Top) -> Option<(Top, Set)> {
        let state = &self.machine[top.state];
        if self.machine.driver != Driver::Byacc || !top.mode.discarding || !state.reads_lookahead {
            return None;
        }
        let fails =
            |&token: &TokenId| token != TokenId::END && state.action(token) == Action::Error;
        let tokens = self.sets.of(self.machine.alphabet().filter(fails));
        (tokens != Set::EMPTY).then_some((Top { mode: self.mode(true, false), ..top }, tokens))
    }

    /// The tokens that can be next after `fact`, when one of `next` is before it.
    pub(super) fn after(&mut self, fact: FactId, next: Set) -> Set {
        let Fact { first, follow, .. } = self[fact];
        match follow {
            None => self.sets.intersection(first, next),
            Some(follow) if self.sets.meet(first, next) => follow,
            Some(_) => Set::EMPTY,
        }
    }

    /// A token of `next` that can start `fact` when `follow` comes after it.
    pub(super) fn before(&self, fact: FactId, next: Set, follow: TokenId) -> TokenId {
        self[fact].follow.map_or(follow, |_| self.sets.common(self[fact].first, next))
    }

    /// Appends the tokens that `fact` consumes between these two next tokens, last one first.
    pub(super) fn spell(
        &self,
        fact: FactId,
        first: TokenId,
        follow: TokenId,
        out: &mut Vec<TokenId>,
    ) {
        let start = out.len();
        let mut pending = vec![(fact, first, follow)];
        while let Some((id, first, follow)) = pending.pop() {
            let fact = &self[id];
            if fact.follow.is_none() {
                continue;
            }
            let rest = match fact.why {
                Why::Then(left, right) => {
                    let middle =
                        self[left].follow.map_or(first, |set| self.before(right, set, follow));
                    pending.extend([(right, middle, follow), (left, first, middle)]);
                    continue;
                }
                Why::Action => None,
                Why::Discard(rest) => Some(rest),
                Why::Shift => self.after_shift(fact, first, follow),
            };
            out.push(first);
            pending
                .extend(rest.map(|rest| (rest, self.before(rest, self.alphabet, follow), follow)));
        }
        out[start..].reverse();
    }

    fn after_shift(&self, fact: &Fact, token: TokenId, follow: TokenId) -> Option<FactId> {
        let top = Top { state: self.machine[fact.top.state].shift(token)?, mode: Mode::default() };
        let mut facts = self.relations[&(top, fact.exit.above())].facts.iter().copied();
        facts.find(|&id| self.sets.contains(self[id].follow.unwrap_or(self[id].first), follow))
    }
}

/// The candidates of one cost.
#[derive(Default)]
struct Bucket {
    facts: VecDeque<Fact>,
    /// By top, exit and follow set: the first tokens.
    shifts: FxHashMap<(Top, Exit, Set), Vec<TokenId>>,
}

struct Solver<'m> {
    known: Facts<'m>,
    agenda: BTreeMap<Cost, Bucket>,
    unvisited: Vec<Top>,
}

impl Solver<'_> {
    fn run(&mut self) {
        loop {
            while let Some(top) = self.unvisited.pop() {
                self.visit(top);
            }
            let Some(mut entry) = self.agenda.first_entry() else { return };
            let cost = *entry.key();
            let bucket = entry.get_mut();
            if !bucket.shifts.is_empty() {
                let mut shifts: Vec<_> = std::mem::take(&mut bucket.shifts).into_iter().collect();
                shifts.sort_unstable_by_key(|(key, _)| *key);
                for ((top, exit, follow), tokens) in shifts {
                    let (first, follow) = (self.known.sets.of(tokens), Some(follow));
                    bucket.facts.push_back(Fact {
                        top,
                        exit,
                        first,
                        follow,
                        cost,
                        why: Why::Shift,
                    });
                }
            }
            match bucket.facts.pop_front() {
                Some(fact) => self.learn(fact),
                None => drop(entry.remove()),
            }
        }
    }

    fn facts_of(&mut self, top: Top) -> &mut TopFacts {
        self.known.tops.entry(top).or_insert_with(|| {
            self.unvisited.push(top);
            TopFacts::default()
        })
    }

    /// Offers what a state does by its own actions, and links it to the states that it shifts.
    fn visit(&mut self, top: Top) {
        let machine = self.known.machine;
        let state = &machine[top.state];
        let mut groups: Vec<(Action, Vec<TokenId>)> = Vec::new();
        for token in machine.alphabet() {
            match state.action(token) {
                Action::Shift(state) => {
                    let target = self.facts_of(Top { state, mode: Mode::default() });
                    target.shifted_from.push((top, token));
                    for rest in target.leaving.clone() {
                        self.offer_shift(top, token, rest);
                    }
                }
                action => match groups.iter_mut().find(|group| group.0 == action) {
                    Some(group) => group.1.push(token),
                    None => groups.push((action, vec![token])),
                },
            }
        }
        let mode = self.known.mode(top.mode.discarding, top.mode.held || state.reads_lookahead);
        for (action, mut tokens) in groups {
            let (exit, follow, cost) = match action {
                Action::Reduce(rule) => {
                    let (lhs, pops) = (machine[rule].lhs, machine[rule].rhs.len() as u32);
                    (Exit::Reduce { lhs, pops, mode }, None, Cost::default())
                }
                Action::Accept => (Exit::Accept, None, Cost::default()),
                _ if !self.known.recovers => continue,
                _ if !mode.discarding || self.known.fails_unread && !mode.held => {
                    (Exit::Recover { mode }, None, Cost::ERROR)
                }
                _ if machine.driver == Driver::Byacc => continue,
                _ => {
                    tokens.retain(|&token| token != TokenId::END);
                    let exit = Exit::Recover { mode: self.known.mode(true, false) };
                    (exit, Some(self.known.alphabet), Cost::ERROR + Cost::TOKEN)
                }
            };
            let first = self.known.sets.of(tokens);
            self.offer(Fact { top, exit, first, follow, cost, why: Why::Action });
        }
        if let Some((after, tokens)) = self.known.discards(top) {
            let target = self.facts_of(after);
            target.discarded_from.push((top, tokens));
            for rest in target.leaving.clone() {
                self.offer_discard(top, tokens, rest);
            }
        }
    }

    fn offer(&mut self, fact: Fact) {
        if fact.first != Set::EMPTY && fact.follow != Some(Set::EMPTY) {
            self.agenda.entry(fact.cost).or_default().facts.push_back(fact);
        }
    }

    fn offer_shift(&mut self, top: Top, token: TokenId, rest: FactId) {
        let Fact { exit, first, follow, cost, .. } = self.known[rest];
        let shifts = &mut self.agenda.entry(cost + Cost::TOKEN).or_default().shifts;
        shifts.entry((top, exit.below(), follow.unwrap_or(first))).or_default().push(token);
    }

    fn offer_discard(&mut self, top: Top, tokens: Set, rest: FactId) {
        let Fact { exit, first, follow, cost, .. } = self.known[rest];
        let (follow, cost) = (follow.or(Some(first)), cost + Cost::ERROR + Cost::TOKEN);
        self.offer(Fact { top, exit, first: tokens, follow, cost, why: Why::Discard(rest) });
    }

    fn offer_both(&mut self, left: FactId, right: FactId) {
        let (a, b) = (self.known[left], self.known[right]);
        let (first, follow) = match a.follow {
            None => (self.known.sets.intersection(a.first, b.first), b.follow),
            Some(middle) => (a.first, Some(self.known.after(right, middle))),
        };
        let (exit, cost, why) = (b.exit.below(), a.cost + b.cost, Why::Then(left, right));
        self.offer(Fact { top: a.top, exit, first, follow, cost, why });
    }

    /// Keeps what is new in a candidate, and offers all that follows from it.
    fn learn(&mut self, mut fact: Fact) {
        let Facts { machine, sets, relations, facts, .. } = &mut self.known;
        let (machine, relation) = (*machine, relations.entry((fact.top, fact.exit)).or_default());
        (fact.first, fact.follow) = relation.add(sets, fact.first, fact.follow);
        if fact.first == Set::EMPTY {
            return;
        }
        let id = FactId(facts.len() as u32);
        facts.push(fact);
        relation.facts.push(id);

        if let Some(pushed) = fact.exit.pushes(machine, fact.top.state) {
            self.facts_of(fact.top).pushing.push(id);
            let above = self.facts_of(pushed);
            above.pushed_by.push(id);
            for right in above.leaving.clone() {
                self.offer_both(id, right);
            }
        } else if fact.exit.leaves(machine, fact.top.state) {
            // Taken out for a moment: offering changes no top's facts.
            let mut own = std::mem::take(self.facts_of(fact.top));
            own.leaving.push(id);
            own.shifted_from.iter().for_each(|&(top, token)| self.offer_shift(top, token, id));
            own.discarded_from.iter().for_each(|&(top, set)| self.offer_discard(top, set, id));
            own.pushed_by.iter().for_each(|&left| self.offer_both(left, id));
            *self.facts_of(fact.top) = own;
        }
    }
}

impl Relation {
    /// Adds all pairs of `first` and `follow`. Returns subsets of the two that hold every new pair.
    fn add(&mut self, sets: &mut Sets, first: Set, follow: Option<Set>) -> (Set, Option<Set>) {
        let Some(follow) = follow else {
            let new = sets.difference(first, self.unconsumed);
            self.unconsumed = sets.union(self.unconsumed, first);
            return (new, None);
        };
        let (mut new_first, mut new_follow) = (Set::EMPTY, Set::EMPTY);
        let (mut rest, mut grown) = (first, Vec::new());
        for block in &mut self.blocks {
            if rest == Set::EMPTY {
                break;
            } else if !sets.meet(block.0, rest) {
                continue;
            }
            let gain = sets.difference(follow, block.1);
            let shared = sets.intersection(block.0, rest);
            rest = sets.difference(rest, shared);
            if gain != Set::EMPTY {
                (new_first, new_follow) =
                    (sets.union(new_first, shared), sets.union(new_follow, gain));
                block.0 = sets.difference(block.0, shared);
                grown.push((shared, sets.union(block.1, follow)));
            }
        }
        if rest != Set::EMPTY {
            (new_first, new_follow) = (sets.union(new_first, rest), follow);
            grown.push((rest, follow));
        }
        for (first, follow) in grown {
            self.blocks.retain(|block| block.0 != Set::EMPTY);
            match self.blocks.iter_mut().find(|block| block.1 == follow) {
                Some(block) => block.0 = sets.union(block.0, first),
                None => self.blocks.push((first, follow)),
            }
        }
        (new_first, Some(new_follow))
    }
}
