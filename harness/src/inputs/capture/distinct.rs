//! The captured inputs, for compiled parsers to run on.

use std::collections::BTreeSet;

use anyhow::Result;

use super::event::{Ending, Event, Listener, Place};
use super::folder::read;
use super::vocabulary::Vocabulary;
use crate::corpus::Case;
use crate::machine::{Machine, TokenId};

/// In all inputs together. The longest inputs give way.
const MOST_TOKENS: usize = 200_000;

/// It is empty for a grammar without captures.
#[derive(Default)]
pub(crate) struct Captured {
    /// Each once, shortest first.
    pub inputs: Vec<Vec<TokenId>>,
    /// How many there are, and what was left out.
    pub notes: Vec<String>,
}

impl Captured {
    /// `synonyms` pair the names in the user's file with the machine's.
    pub(crate) fn read(
        case: &Case,
        machine: &Machine,
        synonyms: &[(String, String)],
    ) -> Result<Self> {
        let Some(folder) = &case.captures else { return Ok(Self::default()) };
        let mut distinct = Distinct::default();
        let remarks = read(folder, &Vocabulary::new(case, machine, synonyms), &mut distinct)?;
        let inputs = Vec::from_iter(distinct.inputs.into_iter().map(|entry| entry.1));
        let which = if distinct.is_partial { "the shortest " } else { "" };
        let count = format!("Captured inputs: {which}{} different ones were run.", inputs.len());
        let notes = [vec![count], remarks.notes(), remarks.warnings()].concat();
        Ok(Self { inputs, notes })
    }
}

#[derive(Default)]
struct Distinct {
    /// Each with its length first.
    inputs: BTreeSet<(usize, Vec<TokenId>)>,
    tokens: usize,
    is_partial: bool,
}

impl Listener for Distinct {
    type Parse = Vec<TokenId>;

    fn begin(&mut self, _: bool) -> Vec<TokenId> {
        Vec::new()
    }

    fn event(&mut self, input: &mut Vec<TokenId>, event: Event) {
        match event {
            Event::Token(TokenId::END | TokenId::ERROR) => {}
            Event::Token(_) if input.len() == MOST_TOKENS => self.is_partial = true,
            Event::Token(token) => input.push(token),
            _ => {}
        }
    }

    fn end(&mut self, input: Vec<TokenId>, _: Ending, _: Place) {
        let length = input.len();
        self.tokens += if self.inputs.insert((length, input)) { length } else { 0 };
        while self.tokens > MOST_TOKENS {
            self.tokens -= self.inputs.pop_last().map_or(0, |longest| longest.0);
            self.is_partial = true;
        }
    }
}
