//! Runs a machine one step at a time, as bison's, byacc's or Gobo's loop would.

use super::table::{Action, Driver, Machine, NonterminalId, RuleId, StateId, TokenId};

/// Both tools' default for `YYMAXDEPTH`.
pub(crate) const MAX_DEPTH: usize = 10_000;

/// The tokens to shift after an error before the next one is reported.
const QUIET_TOKENS: u8 = 3;

/// One place in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Cell {
    /// With [`TokenId::ERROR`], the shift that recovery makes.
    Action(StateId, TokenId),
    /// The only action of a state that reads no lookahead.
    Default(StateId),
    Goto(StateId, NonterminalId),
}

impl Cell {
    pub(crate) fn state(self) -> StateId {
        let (Self::Action(state, _) | Self::Default(state) | Self::Goto(state, _)) = self;
        state
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// Nothing more happens until [`Parser::give`] is called.
    Read,
    Shift,
    /// The rule's action runs now, with its right side still on the stack.
    Reduce(RuleId),
    Goto,
    /// `reported` says whether `yyerror` is called.
    Error {
        reported: bool,
    },
    /// Recovery has popped the stack and shifted `error`.
    Recover,
    Stop(Outcome),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Accepted,
    Rejected,
    /// The stack is full.
    Exhausted,
    /// The parse would never end. Only the caller can tell, by counting steps.
    Looped,
    /// A reduction pops too much, or finds no goto: the table is not an LR automaton.
    Broken,
}

#[derive(Clone, Copy, Debug)]
enum Next {
    Act,
    Goto(RuleId),
    /// An action has raised an error, which counts as a syntax error.
    Fail,
    Recover,
    Stop(Outcome),
}

#[derive(Clone)]
pub(crate) struct Parser<'m> {
    machine: &'m Machine,
    stack: Vec<StateId>,
    /// The most states that the stack holds.
    room: usize,
    lookahead: Option<TokenId>,
    /// The last token that was read, even if it has been shifted or cleared since.
    last: TokenId,
    /// Counts down from [`QUIET_TOKENS`] after an error.
    quiet: u8,
    /// A token was discarded since the last push. byacc accepts only directly after a goto.
    discarded: bool,
    next: Next,
}

impl<'m> Parser<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        let mut stack = Vec::with_capacity(32);
        stack.push(StateId::START);
        let (lookahead, last) = (None, TokenId::END);
        let room = machine.driver.room();
        Self { machine, stack, room, lookahead, last, quiet: 0, discarded: false, next: Next::Act }
    }

    /// As in the C++ class, which has no `YYMAXDEPTH`.
    pub(crate) fn lift_stack_limit(&mut self) {
        self.room = usize::MAX;
    }

    /// As if `YYMAXDEPTH` were higher by `states`.
    pub(crate) fn deepened(self, states: usize) -> Self {
        Self { room: self.room + states, ..self }
    }

    pub(crate) fn stack(&self) -> &[StateId] {
        &self.stack
    }

    pub(crate) fn top(&self) -> StateId {
        self.stack[self.stack.len() - 1]
    }

    pub(crate) fn lookahead(&self) -> Option<TokenId> {
        self.lookahead
    }

    /// Whether an error now would discard the lookahead.
    pub(crate) fn discarding(&self) -> bool {
        self.quiet == QUIET_TOKENS
    }

    /// Parses `input`, and returns whether the parser then asks for another token.
    pub(crate) fn feed(&mut self, input: &[TokenId]) -> bool {
        let mut rest = input.iter();
        for _ in 0..self.machine.step_limit(input.len()) {
            match self.step(&mut |_| {}) {
                Step::Read => match rest.next() {
                    Some(&token) => self.give(token),
                    None => return true,
                },
                Step::Stop(_) => break,
                _ => {}
            }
        }
        false
    }

    /// Answers [`Step::Read`].
    pub(crate) fn give(&mut self, token: TokenId) {
        (self.lookahead, self.last) = (Some(token), token);
        // bison takes `error` from the scanner as a request to recover without a message.
        if token == TokenId::ERROR && self.machine.driver == Driver::Bison {
            self.lookahead = Some(TokenId::UNDEFINED);
            self.next = Next::Recover;
        }
    }

    /// `yyerrok`
    pub(crate) fn end_recovery(&mut self) {
        self.quiet = 0;
    }

    /// `yyclearin`
    pub(crate) fn clear_lookahead(&mut self) {
        self.lookahead = None;
    }

    /// `YYERROR`, right after [`Step::Reduce`].
    pub(crate) fn raise_error(&mut self) {
        self.next = match (self.machine.driver, self.next) {
            (Driver::Bison, Next::Goto(rule)) if !self.pop(rule) => Next::Stop(Outcome::Broken),
            (Driver::Bison, _) => Next::Recover,
            (Driver::Byacc, _) => self.after_error(),
            (Driver::Gobo, _) => Next::Fail,
        };
    }

    /// Takes one step, and tells `visit` of the cell that decided it.
    pub(crate) fn step(&mut self, visit: &mut impl FnMut(Cell)) -> Step {
        match self.next {
            Next::Act => self.act(visit),
            Next::Goto(rule) => {
                let lhs = self.machine[rule].lhs;
                match self.pop(rule).then(|| self.machine[self.top()].goto(lhs)).flatten() {
                    Some(target) => {
                        visit(Cell::Goto(self.top(), lhs));
                        self.push(target, Step::Goto)
                    }
                    None => self.stop(Outcome::Broken),
                }
            }
            Next::Fail => self.fail(),
            Next::Recover => self.recover(visit),
            Next::Stop(outcome) => Step::Stop(outcome),
        }
    }

    /// Pops to a state that shifts `error`. Gobo's loop also stops where a reduction on `error` is
    /// not the state's default.
    fn recover(&mut self, visit: &mut impl FnMut(Cell)) -> Step {
        let machine = self.machine;
        let recovers = |&state: &StateId| match machine[state].action(TokenId::ERROR) {
            Action::Shift(_) => true,
            action @ Action::Reduce(_) => {
                machine.driver == Driver::Gobo && action != machine[state].default
            }
            Action::Accept | Action::Error => false,
        };
        let Some(at) = self.stack.iter().rposition(recovers) else {
            return self.stop(Outcome::Rejected);
        };
        self.stack.truncate(at + 1);
        self.quiet = QUIET_TOKENS;
        visit(Cell::Action(self.top(), TokenId::ERROR));
        match machine[self.top()].action(TokenId::ERROR) {
            Action::Shift(target) => self.push(target, Step::Recover),
            Action::Reduce(rule) => self.reduce(rule),
            Action::Accept | Action::Error => self.stop(Outcome::Broken),
        }
    }

    fn reduce(&mut self, rule: RuleId) -> Step {
        self.next = Next::Goto(rule);
        Step::Reduce(rule)
    }

    fn fail(&mut self) -> Step {
        let reported = self.quiet == 0;
        self.next = self.after_error();
        Step::Error { reported }
    }

    fn act(&mut self, visit: &mut impl FnMut(Cell)) -> Step {
        let state = &self.machine[self.top()];
        // byacc's final state checks for the end of input only directly after a goto. After a
        // discard, it takes its default reduction without reading a token.
        let skips_read = self.discarded
            && matches!(state.default, Action::Reduce(_))
            && state.actions.iter().all(|entry| entry.1 == Action::Accept);
        let (cell, action) = match self.lookahead {
            _ if skips_read || !state.reads_lookahead => (Cell::Default(self.top()), state.default),
            Some(token) => (Cell::Action(self.top(), token), state.action(token)),
            None => return Step::Read,
        };
        visit(cell);
        match action {
            Action::Shift(target) => {
                self.lookahead = None;
                self.quiet = self.quiet.saturating_sub(1);
                self.push(target, Step::Shift)
            }
            Action::Reduce(rule) => self.reduce(rule),
            Action::Accept if !self.discarded => self.stop(Outcome::Accepted),
            Action::Accept | Action::Error => self.fail(),
        }
    }

    /// Discards the lookahead if no token was shifted since the last error.
    fn after_error(&mut self) -> Next {
        if !self.discarding() {
            return Next::Recover;
        }
        let last = (self.machine.driver == Driver::Gobo).then_some(self.last);
        if self.lookahead.take().or(last) == Some(TokenId::END) {
            return Next::Stop(Outcome::Rejected);
        }
        self.discarded = true;
        match self.machine.driver {
            Driver::Bison | Driver::Gobo => Next::Recover,
            Driver::Byacc => Next::Act,
        }
    }

    fn pop(&mut self, rule: RuleId) -> bool {
        let length = self.machine[rule].rhs.len();
        let possible = length < self.stack.len();
        if possible {
            self.stack.truncate(self.stack.len() - length);
        }
        possible
    }

    fn push(&mut self, state: StateId, step: Step) -> Step {
        let driver = self.machine.driver;
        if self.stack.len() == self.room && driver != Driver::Gobo {
            return self.stop(Outcome::Exhausted);
        }
        self.stack.push(state);
        self.discarded = false;
        self.next = Next::Act;
        step
    }

    fn stop(&mut self, outcome: Outcome) -> Step {
        self.next = Next::Stop(outcome);
        Step::Stop(outcome)
    }
}

impl Driver {
    /// The most states that its stack holds. bison leaves its last slot unused, and Gobo's stack
    /// goes on growing.
    pub(crate) fn room(self) -> usize {
        MAX_DEPTH - usize::from(self == Self::Bison)
    }
}

impl Machine {
    /// A parse of `length` tokens that takes more steps than this is taken to be a loop. It leaves
    /// room to fill the stack, and to use every rule on each token.
    pub(crate) fn step_limit(&self, length: usize) -> usize {
        3 * MAX_DEPTH + 2 * (length + 1) * self.rules.len().max(16)
    }

    /// Parses `input`, and as many end markers after it as are asked for. `observe` sees the
    /// parser after each step.
    pub(crate) fn parse(
        &self,
        input: &[TokenId],
        mut visit: impl FnMut(Cell),
        mut observe: impl FnMut(Step, &Parser),
    ) -> Outcome {
        let mut parser = Parser::new(self);
        let mut rest = input.iter().copied();
        for _ in 0..self.step_limit(input.len()) {
            let step = parser.step(&mut visit);
            match step {
                Step::Read => parser.give(rest.next().unwrap_or(TokenId::END)),
                Step::Stop(outcome) => return outcome,
                _ => {}
            }
            observe(step, &parser);
        }
        Outcome::Looped
    }
}
