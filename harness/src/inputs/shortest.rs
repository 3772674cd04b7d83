//! Shortest inputs that make a parser use a rule, or decide in a state on a token.

use std::cell::OnceCell;
use std::ops::Range;

use super::contexts::Contexts;
use super::reach::Reach;
use crate::machine::{
    Action, GlrParser, Machine, NonterminalId, Outcome, Parser, RuleId, StateId, Step, TokenId,
};

/// Of the ways to reach a rule or a state, only so many of the shortest are completed.
const MOST_COMPLETED: usize = 24;

/// Shortening takes quadratic time.
const LONGEST_SHORTENED: usize = 200;

pub(crate) struct Shortest<'m> {
    machine: &'m Machine,
    contexts: Contexts<'m>,
    /// Costly, and needed only where conflicts or recovery come into play.
    reach: OnceCell<Reach<'m>>,
}

/// What a parser does with an input.
pub(crate) struct Parsed {
    pub is_accepted: bool,
    pub errors: usize,
    pub rules: Vec<RuleId>,
}

impl Parsed {
    pub(crate) fn new(machine: &Machine, input: &[TokenId]) -> Self {
        if machine.is_glr() {
            return Self::as_glr(machine, input);
        }
        let (mut errors, mut rules) = (0, Vec::new());
        let observe = |step, _: &Parser| match step {
            Step::Error { .. } => errors += 1,
            Step::Reduce(rule) => rules.push(rule),
            _ => {}
        };
        let is_accepted = machine.parse(input, |_| {}, observe) == Outcome::Accepted;
        Self { is_accepted, errors, rules }
    }

    /// It does not recover from errors.
    fn as_glr(machine: &Machine, input: &[TokenId]) -> Self {
        let mut parser = GlrParser::new(machine);
        let phrases = parser.parse(input, &mut drop).ok().and_then(|()| parser.choose());
        let parses = phrases.iter().flatten().flat_map(|phrase| &phrase.parses);
        let rules = parses.map(|parse| parse.0).collect();
        Self { is_accepted: phrases.is_some(), errors: usize::from(phrases.is_none()), rules }
    }

    pub(crate) fn is_valid(&self) -> bool {
        self.is_accepted && self.errors == 0
    }
}

impl<'m> Shortest<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        Self { machine, contexts: Contexts::new(machine), reach: OnceCell::new() }
    }

    /// Nothing if no input makes the parser reduce by the rule.
    pub(crate) fn with_rule(&self, rule: RuleId) -> Option<Vec<TokenId>> {
        let works = |input: &Vec<_>| {
            let parsed = Parsed::new(self.machine, input);
            parsed.is_valid() && parsed.rules.contains(&rule)
        };
        self.contexts.with_rule(rule).filter(works).or_else(|| {
            let states = self.machine.state_ids().filter(|&id| {
                let state = &self.machine[id];
                let mut actions = state.actions.iter().map(|it| it.1).chain([state.default]);
                actions.any(|action| action == Action::Reduce(rule))
            });
            let cells = states.flat_map(|id| self.machine.alphabet().map(move |token| (id, token)));
            self.with_decision(
                cells.filter(|&(id, token)| self.machine[id].action(token) == Action::Reduce(rule)),
            )
        })
    }

    /// An input on which the parser is in one of the states with its token next. It is accepted if
    /// one can be, and has as few errors as can be.
    pub(crate) fn with_decision(
        &self,
        cells: impl Iterator<Item = (StateId, TokenId)>,
    ) -> Option<Vec<TokenId>> {
        let reach = self.reach.get_or_init(|| Reach::new(self.machine));
        let cells: Vec<_> = cells.collect();
        let mut prefixes: Vec<_> = cells
            .iter()
            .filter_map(|&(state, token)| Some((reach.input_before(state, token)?, token)))
            .collect();
        // A token may fall to the state's default action only to be an error right after it.
        prefixes.sort_by_cached_key(|(prefix, token)| {
            let tokens = prefix.len() + usize::from(*token == TokenId::END);
            (self.errors_within(prefix, tokens), tokens, *token == TokenId::UNDEFINED)
        });
        let completed =
            prefixes.iter().take(MOST_COMPLETED).filter_map(|(prefix, token)| match *token {
                TokenId::END => {
                    Parsed::new(self.machine, prefix).is_accepted.then(|| prefix.clone())
                }
                _ => reach.complete(prefix),
            });
        let best = completed.min_by_key(|it| (Parsed::new(self.machine, it).errors, it.len()));
        best.map(|input| self.shortened(input, &cells))
            .or_else(|| Some(prefixes.into_iter().next()?.0))
    }

    /// How many syntax errors the parser finds before it has read more than so many `tokens`.
    fn errors_within(&self, input: &[TokenId], tokens: usize) -> usize {
        let (mut read, mut errors) = (0, 0);
        let observe = |step, _: &Parser| match step {
            Step::Read => read += 1,
            Step::Error { .. } if read <= tokens => errors += 1,
            _ => {}
        };
        self.machine.parse(input, |_| {}, observe);
        errors
    }

    /// The state that a cell is in serves many contexts, and the nearest may have a long ending.
    fn shortened(&self, mut input: Vec<TokenId>, cells: &[(StateId, TokenId)]) -> Vec<TokenId> {
        while !self.machine.is_glr()
            && input.len() < LONGEST_SHORTENED
            && let Some(phrases) = self.phrases_through(&input, cells)
            && let Some(shorter) = (self.contexts)
                .shorter(&input, phrases.into_iter(), <[_]>::to_vec)
                .into_iter()
                .find(|it| self.phrases_through(it, cells).is_some())
        {
            input = shorter;
        }
        input
    }

    /// The phrases of `input`, if it is valid and takes the parser through one of `cells`.
    fn phrases_through(
        &self,
        input: &[TokenId],
        cells: &[(StateId, TokenId)],
    ) -> Option<Vec<(NonterminalId, Range<usize>)>> {
        let next = |shifted: usize| input.get(shifted).copied().unwrap_or(TokenId::END);
        let (mut phrases, mut starts, mut shifted) = (Vec::new(), Vec::new(), 0);
        let (mut is_through, mut is_valid) = (cells.contains(&(StateId::START, next(0))), true);
        let outcome = self.machine.parse(input, drop, |step, parser| {
            match step {
                Step::Error { .. } => is_valid = false,
                Step::Shift => {
                    starts.push(shifted);
                    shifted += 1;
                }
                Step::Reduce(rule) if is_valid => {
                    let below = starts.len() - self.machine[rule].rhs.len();
                    let start = starts.drain(below..).next().unwrap_or(shifted);
                    starts.push(start);
                    phrases.push((self.machine[rule].lhs, start..shifted));
                }
                _ => {}
            }
            is_through |= matches!(step, Step::Shift | Step::Goto)
                && cells.contains(&(parser.top(), next(shifted)));
        });
        (is_through && is_valid && outcome == Outcome::Accepted).then_some(phrases)
    }
}
