//! The loop of a GLR parser. It mirrors skeleton/glr/, and takes every predicate to be true.

use rustc_hash::{FxHashMap, FxHashSet};

use super::forest::Forest;
use super::parser::{MAX_STEPS, QUIET_SHIFTS, reduction};
use super::stack::{Entries, EntryId, LoopDetector};
use super::{Choice, Event, Outcome, Step};
use crate::actions::Action;
use crate::analysis::Analysis;
use crate::index::{RuleId, StateId, SymbolId};

/// How many entries and deferred reductions fit, with the default `YYMAXDEPTH`.
pub(super) const MOST_ITEMS: usize = 9_998;

struct Parser<'a> {
    analysis: &'a Analysis,
    input: &'a [SymbolId],
    entries: Entries,
    /// The top of each stack, or `None` if it has died since the last shift.
    tops: Vec<Option<EntryId>>,
    /// The tops after the last shift.
    tops_at_shift: Vec<EntryId>,
    last_dead: EntryId,
    /// The deferred reductions, while the stack is split.
    forest: Option<Forest>,
    /// For each entry, how many tokens lie in and below it.
    ends: FxHashMap<EntryId, usize>,
    /// What counts towards [`MOST_ITEMS`] while the stack is split.
    items: usize,
    lookahead: Option<SymbolId>,
    read: usize,
    recovery: u8,
    loops: LoopDetector,
    steps: Vec<Step>,
}

pub(super) fn run(analysis: &Analysis, input: &[SymbolId]) -> (Entries, Vec<Step>, Outcome) {
    let start = EntryId::default();
    let mut parser = Parser {
        analysis,
        input,
        entries: Entries::new(),
        tops: vec![Some(start)],
        tops_at_shift: vec![start],
        last_dead: start,
        forest: None,
        ends: FxHashMap::from_iter([(start, 0)]),
        items: 0,
        lookahead: None,
        read: 0,
        recovery: 0,
        loops: LoopDetector::default(),
        steps: Vec::new(),
    };
    loop {
        if let Err(outcome) = parser.step() {
            match outcome {
                Outcome::Accept => parser.log(0, Event::Accept),
                Outcome::Abort => parser.log(0, Event::Abort),
                _ => {}
            }
            return (parser.entries, parser.steps, outcome);
        }
    }
}

impl Parser<'_> {
    /// One step with a single stack, or all of them from a conflict until one is left again.
    fn step(&mut self) -> Result<(), Outcome> {
        match self.actions(0) {
            _ if self.state(0) == self.analysis.actions.final_state => Err(Outcome::Accept),
            (_, rivals) if !rivals.is_empty() => self.parse_split(),
            (Action::Shift(_), _) => {
                self.recovery = self.recovery.saturating_sub(1);
                self.shift_all()
            }
            (Action::Reduce(rule), _) => {
                self.reduce(0, rule)?;
                self.loops.see(&self.entries, self.top(0))
            }
            // The scanner has reported an error itself.
            (Action::Error, _) if self.lookahead == Some(SymbolId::ERROR) => self.recover(),
            (Action::Error, _) => self.fail(),
        }
    }

    fn parse_split(&mut self) -> Result<(), Outcome> {
        (self.forest, self.items) = (Some(Forest::default()), self.entries[self.top(0)].height + 1);
        loop {
            let mut stack = 0;
            while stack < self.tops.len() {
                self.advance(stack)?;
                stack += 1;
            }
            self.tops.retain(Option::is_some);
            if self.tops.is_empty() {
                self.tops.push(Some(self.last_dead));
                self.resolve()?;
                return self.fail();
            }
            self.shift_all()?;
            let is_final = |top: &Option<EntryId>| {
                top.is_some_and(|top| self.entries[top].state == self.analysis.actions.final_state)
            };
            match self.tops.iter().copied().find(is_final) {
                Some(top) => self.tops = vec![top],
                None if self.tops.len() > 1 => continue,
                None => {}
            }
            return self.resolve();
        }
    }

    /// Reduces a stack until it dies or is ready to shift, and before it each copy that it makes.
    fn advance(&mut self, stack: usize) -> Result<(), Outcome> {
        // Each stack that is under way, with the actions that it has yet to take in its state.
        let mut pending = vec![(stack, Vec::new())];
        while let Some((stack, mut actions)) = pending.pop() {
            if self.tops[stack].is_none() {
                continue;
            } else if actions.is_empty() {
                let (own, rivals) = self.actions(stack);
                actions.push(own);
                actions.extend(rivals.into_iter().rev().map(Action::Reduce));
            }
            match actions.pop() {
                Some(Action::Reduce(rule)) if !actions.is_empty() => {
                    let copy = self.tops.len();
                    self.tops.push(self.tops[stack]);
                    self.log(copy, Event::Split { from: stack });
                    self.reduce(copy, rule)?;
                    pending.extend([(stack, actions), (copy, Vec::new())]);
                }
                Some(Action::Reduce(rule)) => {
                    self.reduce(stack, rule)?;
                    pending.push((stack, actions));
                }
                Some(Action::Error) => self.end(stack, Event::Die),
                Some(Action::Shift(_)) | None => {}
            }
        }
        Ok(())
    }

    /// A stack's own action, and the rules that copies of it reduce.
    fn actions(&mut self, stack: usize) -> (Action, Vec<RuleId>) {
        let (actions, state) = (&self.analysis.actions, self.state(stack));
        if actions.row(state).is_empty() || state == actions.final_state {
            return (actions.default(state).map_or(Action::Error, Action::Reduce), Vec::new());
        }
        let token = self.peek();
        if token == SymbolId::ERROR {
            return (Action::Error, Vec::new());
        }
        (actions.action(state, token), actions.rivals(state, token).collect())
    }

    fn reduce(&mut self, stack: usize, rule: RuleId) -> Result<(), Outcome> {
        let (last, end) = (self.top(stack), self.ends[&self.top(stack)]);
        let (below, made) = reduction(self.analysis, &mut self.entries, last, rule);
        self.ends.insert(made, end);
        self.tops[stack] = Some(below);
        self.log(stack, Event::Reduce(rule));
        let is_deferred = !self.analysis.grammar[rule].is_predicate();
        let join = self.find_join(made).filter(|_| is_deferred);
        if let Some(forest) = self.forest.as_mut().filter(|_| is_deferred) {
            forest.add(&self.entries, &self.ends, made);
            self.items += 1;
        }
        self.tops[stack] = Some(made);
        match join {
            Some(into) => {
                self.end(stack, Event::Join { into });
                self.check_room(below)
            }
            None => self.entered(stack, Event::Goto),
        }
    }

    /// The stack that already has an entry like `made`, with nothing but empty rules on top of it.
    fn find_join(&self, made: EntryId) -> Option<usize> {
        let (forest, wanted) = (self.forest.as_ref()?, &self.entries[made]);
        let has_it = |top: EntryId| {
            let level = self.entries.down_from(top).take_while(|&it| {
                self.entries[it].height >= wanted.height && self.ends[&it] == self.ends[&made]
            });
            level.filter(|&it| forest.has(it)).any(|it| {
                (self.entries[it].state, self.entries[it].below) == (wanted.state, wanted.below)
            })
        };
        self.tops.iter().position(|top| top.is_some_and(has_it))
    }

    fn end(&mut self, stack: usize, event: Event) {
        self.log(stack, event);
        self.last_dead = self.top(stack);
        self.tops[stack] = None;
    }

    fn shift_all(&mut self) -> Result<(), Outcome> {
        let token = self.lookahead.take().unwrap_or(SymbolId::END);
        for stack in 0..self.tops.len() {
            if let Action::Shift(target) = self.analysis.actions.action(self.state(stack), token) {
                self.push_token(stack, token, target, Event::Shift)?;
            }
        }
        self.tops_at_shift = self.tops.iter().flatten().copied().collect();
        Ok(())
    }

    fn push_token(
        &mut self,
        stack: usize,
        token: SymbolId,
        to: StateId,
        event: Event,
    ) -> Result<(), Outcome> {
        let end = self.ends[&self.top(stack)] + usize::from(event == Event::Shift);
        self.tops[stack] = Some(self.entries.push(self.top(stack), (token, to), None));
        self.ends.insert(self.top(stack), end);
        if self.read <= self.input.len() {
            self.loops = LoopDetector::default();
        }
        self.entered(stack, event)
    }

    fn entered(&mut self, stack: usize, event: Event) -> Result<(), Outcome> {
        self.log(stack, event);
        self.items += 1;
        self.check_room(self.top(stack))
    }

    fn check_room(&self, top: EntryId) -> Result<(), Outcome> {
        let used = if self.forest.is_some() { self.items } else { self.entries[top].height + 1 };
        match (used > MOST_ITEMS, self.steps.len() > MAX_STEPS) {
            (true, _) => Err(Outcome::Overflow),
            (_, true) => Err(Outcome::TooLong),
            _ => Ok(()),
        }
    }

    /// Chooses among the derivations of the remaining stack.
    fn resolve(&mut self) -> Result<(), Outcome> {
        let (forest, top) = (self.forest.take().unwrap_or_default(), self.top(0));
        self.loops = LoopDetector::default();
        for event in forest.choose(&self.analysis.grammar, &mut self.entries, top) {
            self.log(0, event.clone());
            if let Event::Choose(Choice::Ambiguity, _) = event {
                return Err(Outcome::Ambiguous);
            }
        }
        Ok(())
    }

    fn fail(&mut self) -> Result<(), Outcome> {
        let reported = self.recovery == 0;
        let tokens = self.analysis.grammar.tokens().filter(|&it| reported && it != SymbolId::ERROR);
        let expected = tokens.filter(|&token| self.would_shift(token)).collect();
        self.log(0, Event::Error { token: self.lookahead, reported, expected });
        self.recover()
    }

    /// Unlike the deterministic parser, it stays in its state while it discards tokens.
    fn recover(&mut self) -> Result<(), Outcome> {
        self.loops = LoopDetector::default();
        while self.recovery == QUIET_SHIFTS {
            match self.lookahead.take() {
                Some(SymbolId::END) => return Err(Outcome::Abort),
                Some(token) => self.log(0, Event::Discard(token)),
                None => {}
            }
            self.peek();
            if self.analysis.actions.row(self.state(0)).is_empty()
                || self.actions(0).0 != Action::Error
            {
                return Ok(());
            }
        }
        self.recovery = QUIET_SHIFTS;
        loop {
            let top = self.top(0);
            if let Action::Shift(target) =
                self.analysis.actions.action(self.state(0), SymbolId::ERROR)
            {
                self.push_token(0, SymbolId::ERROR, target, Event::ShiftError)?;
                self.tops_at_shift = vec![self.top(0)];
                return Ok(());
            } else if self.entries[top].height == 0 {
                return Err(Outcome::Abort);
            }
            self.tops[0] = Some(self.entries[top].below);
            self.log(0, Event::Pop(top));
        }
    }

    /// Whether some stack, as it was after the last shift, would have taken `token`.
    fn would_shift(&mut self, token: SymbolId) -> bool {
        let (analysis, mut pending) = (self.analysis, self.tops_at_shift.clone());
        let mut seen = FxHashSet::default();
        self.entries.try_out(|entries| {
            while let Some(top) = pending.pop().filter(|_| seen.len() < MOST_ITEMS) {
                let state = entries[top].state;
                let rivals = analysis.actions.rivals(state, token).map(Action::Reduce);
                for action in rivals.chain([analysis.actions.action(state, token)]) {
                    match action {
                        Action::Shift(_) => return true,
                        Action::Reduce(rule) if rule != RuleId::ACCEPT => {
                            let (below, made) = reduction(analysis, entries, top, rule);
                            pending
                                .extend(seen.insert((below, entries[made].state)).then_some(made));
                        }
                        _ => {}
                    }
                }
            }
            false
        })
    }

    fn peek(&mut self) -> SymbolId {
        *self.lookahead.get_or_insert_with(|| {
            self.read += 1;
            self.input.get(self.read - 1).copied().unwrap_or(SymbolId::END)
        })
    }

    fn top(&self, stack: usize) -> EntryId {
        self.tops[stack].expect("only a live stack moves")
    }

    fn state(&self, stack: usize) -> StateId {
        self.entries[self.top(stack)].state
    }

    fn log(&mut self, stack: usize, event: Event) {
        let consumed = self.read - usize::from(self.lookahead.is_some());
        let (top, stack) = (self.top(stack), self.forest.is_some().then_some(stack));
        self.steps.push(Step { event, top, stack, consumed, read: self.read });
    }
}
