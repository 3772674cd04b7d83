//! The parser's loop. It mirrors skeleton/driver.c and skeleton/recover.c, switch for switch.

use yaccord_reader::profile::Switch;
use yaccord_reader::syntax::Dialect;

use super::stack::{Entries, EntryId, LoopDetector};
use super::{Event, Outcome, Step};
use crate::actions::Action;
use crate::analysis::Analysis;
use crate::index::{RuleId, StateId, SymbolId};
use crate::present::Analysed;
use crate::settings::Settings;

/// A bound is needed: thirty nested empty rules can cause a billion reductions.
pub(super) const MAX_STEPS: usize = 5_000_000;
/// This many tokens must be shifted before another error is reported.
pub(super) const QUIET_SHIFTS: u8 = 3;

/// Snyder's recovery skips at most this many tokens, and accepts a repair after this many shifts.
const MOST_SKIPPED: usize = 21;
const PROVING_SHIFTS: usize = 7;

/// How many states fit on the stack, with the default `YYMAXDEPTH`.
pub(super) fn max_depth(analysed: Analysed) -> usize {
    match analysed.dialect {
        Dialect::Snyder => 200,
        // Gobo's stacks have no limit.
        Dialect::Geyacc => MAX_STEPS + 1,
        _ if analysed.settings.skeleton().starts_with("glr") => super::glr::MOST_ITEMS,
        _ if analysed.settings.has(Switch::ByaccStackLimit) => 10_000,
        _ => 9_999,
    }
}

struct Parser<'a> {
    is_snyder: bool,
    max_depth: usize,
    analysis: &'a Analysis,
    settings: &'a Settings,
    input: &'a [SymbolId],
    entries: Entries,
    top: EntryId,
    /// The top after the last shift, before any reduction was made on the lookahead.
    top_at_shift: EntryId,
    lookahead: Option<SymbolId>,
    read: usize,
    recovery: u8,
    /// Lookahead correction (LAC) has already checked the current lookahead.
    lac_passed: bool,
    /// The start symbol has just been made, so the input may end.
    may_accept: bool,
    loops: LoopDetector,
    steps: Vec<Step>,
}

pub(super) fn run(analysed: Analysed, input: &[SymbolId]) -> (Entries, Vec<Step>, Outcome) {
    let mut parser = Parser {
        is_snyder: analysed.dialect == Dialect::Snyder,
        max_depth: max_depth(analysed),
        analysis: analysed.analysis,
        settings: analysed.settings,
        input,
        entries: Entries::new(),
        top: EntryId::default(),
        top_at_shift: EntryId::default(),
        lookahead: None,
        read: 0,
        recovery: 0,
        lac_passed: false,
        may_accept: false,
        loops: LoopDetector::default(),
        steps: Vec::new(),
    };
    loop {
        if let Err(outcome) = parser.step() {
            match outcome {
                Outcome::Accept => parser.log(Event::Accept),
                Outcome::Abort => parser.log(Event::Abort),
                _ => {}
            }
            return (parser.entries, parser.steps, outcome);
        }
    }
}

impl Parser<'_> {
    /// Returns `Err` when the parse ends, for whatever reason.
    fn step(&mut self) -> Result<(), Outcome> {
        let (actions, state) = (&self.analysis.actions, self.state());
        if state == actions.final_state && !self.settings.has(Switch::AcceptWithoutShift) {
            return Err(Outcome::Accept);
        }
        let (has_row, default) = (!actions.row(state).is_empty(), actions.default(state));
        let mut action = default.map_or(Action::Error, Action::Reduce);
        let may_accept = std::mem::take(&mut self.may_accept);
        let reads_to_fail = default.is_none() && self.settings.has(Switch::ReadBeforeError);
        if has_row || may_accept || reads_to_fail || self.is_snyder {
            let token = self.peek();
            if token == SymbolId::ERROR
                && !self.is_snyder
                && !self.settings.has(Switch::ErrorCodeIsOrdinary)
            {
                // The scanner has reported an error itself.
                self.lookahead = Some(SymbolId::UNDEFINED);
                return self.recover();
            } else if may_accept && token == SymbolId::END {
                return Err(Outcome::Accept);
            }
            action = actions.action(state, token);
            if self.settings.has_lac()
                && has_row
                && matches!(action, Action::Reduce(_))
                && !std::mem::replace(&mut self.lac_passed, true)
                && self.would_take(self.top, &[token]) == Some(false)
            {
                action = Action::Error;
            }
        }
        match action {
            Action::Shift(target) => self.shift(target),
            Action::Reduce(RuleId::ACCEPT) => Err(Outcome::Accept),
            Action::Reduce(rule) => self.reduce(rule),
            Action::Error => self.fail(),
        }
    }

    fn peek(&mut self) -> SymbolId {
        *self.lookahead.get_or_insert_with(|| {
            // A grammar may shift the end marker for ever, and then reading is no progress.
            if self.read <= self.input.len() {
                self.loops = LoopDetector::default();
            }
            self.read += 1;
            self.input.get(self.read - 1).copied().unwrap_or(SymbolId::END)
        })
    }

    fn shift(&mut self, target: StateId) -> Result<(), Outcome> {
        let token = self.lookahead.take().unwrap_or(SymbolId::END);
        if self.recovery > 0 || self.read <= self.input.len() {
            self.loops = LoopDetector::default();
        }
        self.recovery = self.recovery.saturating_sub(1);
        self.push_token(token, target, Event::Shift)
    }

    fn reduce(&mut self, rule: RuleId) -> Result<(), Outcome> {
        let (below, top) = reduction(self.analysis, &mut self.entries, self.top, rule);
        self.top = below;
        self.log(Event::Reduce(rule));
        self.top = top;
        self.may_accept = self.is_final();
        self.entered(Event::Goto)
    }

    fn fail(&mut self) -> Result<(), Outcome> {
        let reported = self.recovery == 0;
        let tokens =
            self.analysis.grammar.tokens().filter(|&token| reported && token != SymbolId::ERROR);
        let takes = |&token: &SymbolId| self.would_take(self.top_at_shift, &[token]) == Some(true);
        let expected = tokens.filter(takes).collect();
        self.log(Event::Error { token: self.lookahead, reported, expected });
        if self.is_snyder {
            return self.repair();
        } else if self.recovery == QUIET_SHIFTS {
            // Nothing was shifted since the last error, so this token must go.
            if self.lookahead == Some(SymbolId::END) {
                return Err(Outcome::Abort);
            } else if let Some(token) = self.lookahead.take() {
                self.loops = LoopDetector::default();
                self.log(Event::Discard(token));
            }
            if self.settings.has(Switch::StayAfterDiscard) {
                self.lac_passed = false;
                return self.loops.see(&self.entries, self.top);
            }
        }
        self.recover()
    }

    /// Pops to a state that can shift `error`, and shifts it.
    fn recover(&mut self) -> Result<(), Outcome> {
        if std::mem::replace(&mut self.recovery, QUIET_SHIFTS) != QUIET_SHIFTS {
            self.loops = LoopDetector::default();
        }
        loop {
            let (actions, state) = (&self.analysis.actions, self.state());
            match actions.action(state, SymbolId::ERROR) {
                Action::Shift(target) => {
                    return self.push_token(SymbolId::ERROR, target, Event::ShiftError);
                }
                Action::Reduce(rule)
                    if self.settings.has(Switch::RecoveryReduces)
                        && actions.default(state) != Some(rule) =>
                {
                    return self.reduce(rule);
                }
                _ if self.entries[self.top].height == 0 => return Err(Outcome::Abort),
                _ => self.pop(),
            }
        }
    }

    /// Mirrors skeleton/snyder-recovery.c: the cheapest repair that lets the parser go on, where a
    /// popped state costs as much as two skipped tokens.
    fn repair(&mut self) -> Result<(), Outcome> {
        let rest = self.input.get(self.read - 1..).unwrap_or_default();
        for cost in 0..=self.entries[self.top].height {
            for skipped in usize::from(cost == 0)..=(2 * cost + 1).min(MOST_SKIPPED).min(rest.len())
            {
                let popped = cost - skipped / 2;
                let ahead = rest[skipped..].iter().copied().chain([SymbolId::END]);
                let ahead: Vec<_> = ahead.take(PROVING_SHIFTS).collect();
                if self.would_take(self.entries.popped(self.top, popped), &ahead) == Some(true) {
                    (0..popped).for_each(|_| self.pop());
                    for &token in &rest[..skipped] {
                        self.peek();
                        self.lookahead = None;
                        self.log(Event::Discard(token));
                    }
                    (self.top_at_shift, self.loops) = (self.top, LoopDetector::default());
                    self.may_accept = self.is_final();
                    return Ok(());
                }
            }
        }
        Err(Outcome::Abort)
    }

    fn pop(&mut self) {
        let popped = self.top;
        self.top = self.entries[popped].below;
        self.log(Event::Pop(popped));
    }

    fn is_final(&self) -> bool {
        self.settings.has(Switch::AcceptWithoutShift)
            && self.state() == self.analysis.actions.final_state
    }

    fn push_token(
        &mut self,
        token: SymbolId,
        target: StateId,
        event: Event,
    ) -> Result<(), Outcome> {
        self.top = self.entries.push(self.top, (token, target), None);
        (self.top_at_shift, self.lac_passed) = (self.top, false);
        self.entered(event)
    }

    fn entered(&mut self, event: Event) -> Result<(), Outcome> {
        self.log(event);
        if self.entries[self.top].height >= self.max_depth {
            return Err(Outcome::Overflow);
        } else if self.steps.len() > MAX_STEPS {
            return Err(Outcome::TooLong);
        }
        self.loops.see(&self.entries, self.top)
    }

    /// Whether the tokens would be shifted or accepted, after the reductions that they cause. None
    /// if those do not end.
    fn would_take(&mut self, mut top: EntryId, mut tokens: &[SymbolId]) -> Option<bool> {
        let Parser { analysis, settings, max_depth, .. } = *self;
        let accepts = |state| {
            settings.has(Switch::AcceptWithoutShift) && state == analysis.actions.final_state
        };
        let mut loops = LoopDetector::default();
        self.entries.try_out(|entries| {
            for _ in 0..MAX_STEPS / analysis.grammar.token_count + max_depth {
                let Some((&token, later)) = tokens.split_first() else { return Some(true) };
                let state = entries[top].state;
                match analysis.actions.action(state, token) {
                    _ if token == SymbolId::END && accepts(state) => return Some(true),
                    _ if token == SymbolId::UNDEFINED => return Some(false),
                    Action::Error => return Some(false),
                    Action::Reduce(RuleId::ACCEPT) => return Some(true),
                    Action::Reduce(rule) => (_, top) = reduction(analysis, entries, top, rule),
                    Action::Shift(target) => {
                        top = entries.push(top, (token, target), None);
                        (tokens, loops) = (later, LoopDetector::default());
                    }
                }
                loops.see(entries, top).ok()?;
            }
            None
        })
    }

    fn state(&self) -> StateId {
        self.entries[self.top].state
    }

    fn log(&mut self, event: Event) {
        let consumed = self.read - usize::from(self.lookahead.is_some());
        self.steps.push(Step { event, top: self.top, stack: None, consumed, read: self.read });
    }
}

/// The top of the stack after the pop, and after the goto.
pub(super) fn reduction(
    Analysis { grammar, automaton, .. }: &Analysis,
    entries: &mut Entries,
    top: EntryId,
    rule: RuleId,
) -> (EntryId, EntryId) {
    let (below, lhs) = (entries.popped(top, grammar.rhs(rule).len()), grammar[rule].lhs);
    let goto = automaton.gotos.values()[automaton.goto_number(entries[below].state, lhs)];
    (below, entries.push(below, (lhs, goto.target), Some((rule, top))))
}
