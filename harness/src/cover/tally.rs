//! Counts what the captured parses used, in one pass.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::inputs::capture::{Ending, Event, Follower, Listener, Observer, Place};
use crate::machine::{Cell, Machine, Outcome, RuleId, StateId, Step, TokenId};
use crate::tool::Report;

#[derive(Debug, Default, Serialize)]
pub(crate) struct Parses {
    pub accepted: u64,
    /// Accepted, after a syntax error.
    pub recovered: u64,
    pub rejected: u64,
    /// Left before any syntax error, by a jump, an exit or a crash.
    pub unfinished: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Use {
    /// By its number in captures, as a parser of today's grammar recorded it.
    Recorded(u32),
    /// The machine reduced by it, on tokens that came without such numbers.
    Reduced(RuleId),
    /// A state that has a conflict, with the token that came next.
    Decision(StateId, TokenId),
}

pub(super) struct Tally<'m> {
    machine: &'m Machine,
    /// By state.
    has_conflict: Vec<bool>,
    pub uses: FxHashMap<Use, u64>,
    pub parses: Parses,
    pub tokens: u64,
}

pub(super) struct Parse<'m> {
    follower: Follower<'m>,
    counts: Counts,
}

/// Kept apart until the parse has proved whole.
#[derive(Default)]
struct Counts {
    is_current: bool,
    uses: FxHashMap<Use, u64>,
    tokens: u64,
    has_error: bool,
    /// States that were left without a look at the next token. It tells which conflict was met.
    waiting: Vec<StateId>,
}

struct Counter<'a> {
    has_conflict: &'a [bool],
    counts: &'a mut Counts,
}

impl<'m> Tally<'m> {
    pub(super) fn new(report: &'m Report) -> Self {
        let mut has_conflict = vec![false; report.machine.states.len()];
        report.resolutions.iter().for_each(|it| has_conflict[it.state.index()] = true);
        let (uses, parses) = Default::default();
        Self { machine: &report.machine, has_conflict, uses, parses, tokens: 0 }
    }

    pub(super) fn count(&self, what: Use) -> u64 {
        self.uses.get(&what).copied().unwrap_or(0)
    }
}

impl<'m> Listener for Tally<'m> {
    type Parse = Parse<'m>;

    fn begin(&mut self, is_current: bool) -> Parse<'m> {
        let counts = Counts { is_current, ..Counts::default() };
        Parse { follower: Follower::new(self.machine), counts }
    }

    fn event(&mut self, Parse { follower, counts }: &mut Parse<'m>, event: Event) {
        follower.event(event, &mut Counter { has_conflict: &self.has_conflict, counts });
        match event {
            Event::Token(token) => {
                counts.tokens += u64::from(token != TokenId::END);
                counts.has_error |= token == TokenId::ERROR;
                counts.meet(token);
            }
            Event::Rule(number) if counts.is_current => counts.add(Use::Recorded(number)),
            Event::SyntaxError => counts.has_error |= counts.is_current,
            Event::Error => counts.has_error = true,
            Event::Fork => (counts.uses, counts.tokens) = Default::default(),
            _ => {}
        }
    }

    fn end(&mut self, Parse { follower, mut counts }: Parse<'m>, ending: Ending, _: Place) {
        let is_left_by_action = follower.is_in_action() && ending != Ending::Accepted;
        let counter = &mut Counter { has_conflict: &self.has_conflict, counts: &mut counts };
        let outcome = if is_left_by_action { None } else { follower.finish(ending, counter) };
        if ending == Ending::Unstated {
            counts.meet(TokenId::END);
        }
        let ending = match outcome.filter(|_| !counts.is_current || ending == Ending::Unstated) {
            Some(Outcome::Accepted) => Ending::Accepted,
            Some(_) => Ending::Aborted,
            None => ending,
        };
        *match (ending, counts.has_error) {
            (Ending::Accepted, false) => &mut self.parses.accepted,
            (Ending::Accepted, true) => &mut self.parses.recovered,
            (Ending::Unfinished, false) => &mut self.parses.unfinished,
            _ => &mut self.parses.rejected,
        } += 1;
        self.tokens += counts.tokens;
        for (what, count) in counts.uses {
            *self.uses.entry(what).or_default() += count;
        }
    }
}

impl Counts {
    fn add(&mut self, what: Use) {
        *self.uses.entry(what).or_default() += 1;
    }

    fn meet(&mut self, token: TokenId) {
        while let Some(state) = self.waiting.pop() {
            self.add(Use::Decision(state, token));
        }
    }
}

impl Observer for Counter<'_> {
    fn visit(&mut self, cell: Cell, lookahead: Option<TokenId>) {
        match (cell, lookahead) {
            _ if !self.has_conflict[cell.state().index()] => {}
            (Cell::Action(state, token), _) | (Cell::Default(state), Some(token)) => {
                self.counts.add(Use::Decision(state, token));
            }
            (Cell::Default(state), None) => self.counts.waiting.push(state),
            (Cell::Goto(..), _) => {}
        }
    }

    fn step(&mut self, step: Step) {
        match step {
            _ if self.counts.is_current => {}
            Step::Reduce(rule) => self.counts.add(Use::Reduced(rule)),
            Step::Error { .. } | Step::Recover => self.counts.has_error = true,
            _ => {}
        }
    }
}
