//! Shortest inputs that make a parser use a rule, or decide in a state on a token.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::reach::Reach;
use super::sentences::Sentences;
use crate::machine::{
    Action, GlrParser, Machine, Outcome, Parser, RuleId, StateId, Step, Symbol, TokenId,
};

/// Of the ways to reach a rule or a state, only so many of the shortest are completed.
const MOST_COMPLETED: usize = 24;

pub(crate) struct Shortest<'m> {
    machine: &'m Machine,
    sentences: Sentences<'m>,
    /// For each nonterminal, its place in a rule, within the shortest sentence that has it.
    uses: Vec<Option<(RuleId, usize)>>,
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
        let sentences = Sentences::new(machine);
        // Dijkstra's algorithm, where a nonterminal's distance is the number of tokens around it.
        let mut uses = vec![None; machine.nonterminals.len()];
        let mut queue = BinaryHeap::from([Reverse((0u32, machine.rules[0].lhs, None))]);
        while let Some(Reverse((around, nonterminal, place))) = queue.pop() {
            if uses[nonterminal.index()].is_some() {
                continue;
            }
            uses[nonterminal.index()] = place;
            for &rule in sentences.rules_of(nonterminal) {
                let rhs = &machine[rule].rhs;
                let whole =
                    rhs.iter().fold(around, |sum, &it| sum.saturating_add(sentences.length(it)));
                for (at, &symbol) in rhs.iter().enumerate() {
                    if let Symbol::Nonterminal(inner) = symbol {
                        let around = whole - sentences.length(symbol);
                        queue.push(Reverse((around, inner, Some((rule, at)))));
                    }
                }
            }
        }
        Self { machine, sentences, uses, reach: OnceCell::new() }
    }

    /// Nothing if no input makes the parser reduce by the rule.
    pub(crate) fn with_rule(&self, rule: RuleId) -> Option<Vec<TokenId>> {
        let works = |input: &Vec<_>| {
            let parsed = Parsed::new(self.machine, input);
            parsed.is_valid() && parsed.rules.contains(&rule)
        };
        self.derived(rule).filter(works).or_else(|| {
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
        let mut prefixes: Vec<_> = cells
            .filter_map(|(state, token)| Some((reach.input_before(state, token)?, token)))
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
        best.or_else(|| Some(prefixes.into_iter().next()?.0))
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

    /// The shortest sentence with the rule in its derivation. The parser may take it otherwise.
    fn derived(&self, rule: RuleId) -> Option<Vec<TokenId>> {
        let mut lhs = self.machine[rule].lhs;
        self.sentences.rules_of(lhs).contains(&rule).then_some(())?;
        let mut symbols = self.machine[rule].rhs.clone();
        while lhs != self.machine.rules[0].lhs {
            let (outer, at) = self.uses[lhs.index()]?;
            let rhs = &self.machine[outer].rhs;
            symbols = [&rhs[..at], &symbols, &rhs[at + 1..]].concat();
            lhs = self.machine[outer].lhs;
        }
        let mut tokens = Vec::new();
        self.sentences.append_shortest(&symbols, &mut tokens);
        while tokens.pop_if(|token| *token == TokenId::END).is_some() {}
        Some(tokens)
    }
}
