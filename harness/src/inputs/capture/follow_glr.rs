//! Takes a GLR machine through a captured parse, up to its first syntax error.

use super::event::Event;
use super::follow::Observer;
use crate::machine::{GlrEvent, GlrParser, Machine, Outcome, Step, TokenId};

pub(super) struct GlrFollower<'m> {
    parser: GlrParser<'m>,
    /// The last token. It is parsed when the next one comes, since an action may still clear it.
    held: Option<TokenId>,
    outcome: Option<Outcome>,
}

impl<'m> GlrFollower<'m> {
    pub(super) fn new(machine: &'m Machine) -> Self {
        Self { parser: GlrParser::new(machine), held: None, outcome: None }
    }

    pub(super) fn event(&mut self, event: Event, observer: &mut impl Observer) {
        match event {
            Event::Token(token) => {
                self.take_held(observer);
                self.held = Some(token);
            }
            Event::Clearin => self.held = None,
            _ => {}
        }
    }

    /// Gives nothing if the machine wants another token.
    pub(super) fn finish(
        mut self,
        has_ended: bool,
        observer: &mut impl Observer,
    ) -> Option<Outcome> {
        let is_end_held = self.held == Some(TokenId::END);
        self.take_held(observer);
        if has_ended && !is_end_held {
            self.held = Some(TokenId::END);
            self.take_held(observer);
        }
        self.outcome
    }

    fn take_held(&mut self, observer: &mut impl Observer) {
        let Some(token) = self.held.take().filter(|_| self.outcome.is_none()) else { return };
        let goes_on = self.parser.take(token, &mut |event| {
            if let GlrEvent::Cell(cell) = event {
                observer.visit(cell, Some(token));
            }
        });
        if goes_on && token != TokenId::END {
            return observer.step(Step::Shift);
        }
        let phrases = goes_on.then(|| self.parser.choose()).flatten();
        for (rule, _) in phrases.iter().flatten().flat_map(|phrase| &phrase.parses) {
            observer.step(Step::Reduce(*rule));
        }
        if phrases.is_none() {
            observer.step(Step::Error { reported: true });
        }
        self.outcome = Some(if phrases.is_some() { Outcome::Accepted } else { Outcome::Rejected });
    }
}
