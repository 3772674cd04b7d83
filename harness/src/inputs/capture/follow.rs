//! Takes a machine through a captured parse.
//!
//! The machine decides for itself, so it may be that of another version of the grammar. The rules
//! in the capture only pace it, so that a macro such as `yyerrok` takes effect at the right step.

use super::event::{Ending, Event};
use super::follow_glr::GlrFollower;
use crate::machine::{Cell, Machine, Outcome, Parser, Step, TokenId};

/// Sees what the machine does.
pub(crate) trait Observer {
    /// `lookahead` is nothing if the cell is a default that needs none.
    fn visit(&mut self, _cell: Cell, _lookahead: Option<TokenId>) {}
    fn step(&mut self, step: Step);
}

pub(crate) struct Follower<'m> {
    machine: &'m Machine,
    parser: Parser<'m>,
    /// Takes the place of `parser` for a GLR machine.
    glr: Option<GlrFollower<'m>>,
    outcome: Option<Outcome>,
    /// The machine is at a reduction, as the captured parser was.
    is_in_action: bool,
    has_met_end: bool,
}

impl<'m> Follower<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        let parser = Parser::new(machine);
        let glr = machine.is_glr().then(|| GlrFollower::new(machine));
        Self { machine, parser, glr, outcome: None, is_in_action: false, has_met_end: false }
    }

    pub(crate) fn is_in_action(&self) -> bool {
        self.is_in_action
    }

    pub(crate) fn has_met_end(&self) -> bool {
        self.has_met_end
    }

    pub(crate) fn event(&mut self, event: Event, observer: &mut impl Observer) {
        if let Event::Token(token) = event {
            self.has_met_end = token == TokenId::END;
        }
        if let Some(glr) = &mut self.glr {
            return glr.event(event, observer);
        }
        match event {
            Event::Token(token) => {
                if self.run(false, observer) == Step::Read {
                    self.parser.give(token);
                }
            }
            Event::Rule(_) => _ = self.run(true, observer),
            Event::SyntaxError | Event::Fork => {}
            // It pops a rule and makes no goto, which a machine cannot do.
            Event::Backup => self.outcome = Some(Outcome::Broken),
            Event::Errok => self.parser.end_recovery(),
            Event::Clearin => self.parser.clear_lookahead(),
            Event::Error if !self.is_in_action => {}
            Event::Error => {
                self.is_in_action = false;
                self.parser.raise_error();
            }
        }
    }

    /// Goes on for as long as the tokens allow. Gives nothing if the machine then wants another.
    pub(crate) fn finish(
        mut self,
        ending: Ending,
        observer: &mut impl Observer,
    ) -> Option<Outcome> {
        // A rule may hold the end marker, and the parser then asks for it again.
        const MOST_ENDS: usize = 100;
        let has_ended = self.has_met_end || ending == Ending::Unstated;
        if let Some(glr) = self.glr {
            return glr.finish(has_ended, observer);
        }
        for _ in 0..MOST_ENDS {
            if self.run(false, observer) != Step::Read || !has_ended {
                return self.outcome;
            }
            self.parser.give(TokenId::END);
        }
        Some(Outcome::Looped)
    }

    /// Up to the next read, or the next reduction if `pauses`.
    fn run(&mut self, pauses: bool, observer: &mut impl Observer) -> Step {
        self.is_in_action = false;
        for _ in 0..self.machine.step_limit(self.parser.stack().len()) {
            if let Some(outcome) = self.outcome {
                return Step::Stop(outcome);
            }
            let lookahead = self.parser.lookahead();
            let step = self.parser.step(&mut |cell| observer.visit(cell, lookahead));
            observer.step(step);
            match step {
                Step::Stop(outcome) => self.outcome = Some(outcome),
                Step::Read => return step,
                Step::Reduce(_) if pauses => {
                    self.is_in_action = true;
                    return step;
                }
                _ => {}
            }
        }
        Step::Stop(*self.outcome.insert(Outcome::Looped))
    }
}
