//! The inputs that `yaccord sentences` prints. The parser has been run on each.

use indexmap::IndexSet;
use rand::Rng;
use rand::seq::IndexedRandom;

use super::sentences::Sentences;
use super::shortest::{Parsed, Shortest};
use crate::machine::{GlrBudget, Machine, RuleId, TokenId};

/// A search for random inputs gives up after so many tries in a row that bring no new one.
const MOST_TRIES: usize = 2000;

/// Inputs that together use every rule.
#[derive(Default)]
pub(crate) struct Covering {
    pub valid: Vec<Vec<TokenId>>,
    /// For the rules that the parser reaches only after an error.
    pub erroneous: Vec<Vec<TokenId>>,
    pub unusable: Vec<RuleId>,
}

pub(crate) fn covering(machine: &Machine) -> Covering {
    let (shortest, mut covering) = (Shortest::new(machine), Covering::default());
    let mut examples = Vec::new();
    for rule in (1..machine.rules.len() as u32).map(RuleId) {
        match shortest.with_rule(rule) {
            Some(input) => examples.push((rule, Parsed::new(machine, &input), input)),
            None => covering.unusable.push(rule),
        }
    }
    // The long ones go first, since they use the rules of many short ones on the way.
    examples.sort_by_key(|(_, parsed, input)| (!parsed.is_valid(), !input.len()));
    let mut is_used = vec![false; machine.rules.len()];
    for (rule, parsed, input) in examples {
        if !is_used[rule.index()] {
            parsed.rules.iter().for_each(|rule| is_used[rule.index()] = true);
            if parsed.is_valid() { &mut covering.valid } else { &mut covering.erroneous }
                .push(input);
        }
    }
    covering.valid.sort_by_key(Vec::len);
    covering.erroneous.sort_by_key(Vec::len);
    covering
}

/// Different valid inputs, each made by up to `size` free choices of a rule. There are fewer than
/// `count` if the language is small.
pub(crate) fn random(
    machine: &Machine,
    count: usize,
    size: usize,
    rng: &mut impl Rng,
) -> Vec<Vec<TokenId>> {
    let (sentences, mut found, mut tries) = (Sentences::new(machine), IndexSet::new(), 0);
    let mut budget = GlrBudget::new(machine);
    while found.len() < count && tries < MOST_TRIES {
        let size = rng.random_range(1..=size);
        let input = sentences.random(rng, size);
        let input = input.filter(|it| budget.affords(it) && Parsed::new(machine, it).is_valid());
        tries = if input.is_some_and(|input| found.insert(input)) { 0 } else { tries + 1 };
    }
    Vec::from_iter(found)
}

/// An input with a syntax error that is one edit away from `valid`.
pub(crate) fn near_miss(
    machine: &Machine,
    valid: &[TokenId],
    rng: &mut impl Rng,
) -> Option<Vec<TokenId>> {
    let tokens: Vec<_> = machine.token_ids().filter(|&token| token > TokenId::UNDEFINED).collect();
    let mut budget = GlrBudget::new(machine);
    (0..MOST_TRIES).find_map(|_| {
        let (mut input, token) = (valid.to_vec(), *tokens.choose(rng)?);
        let at = rng.random_range(0..=input.len());
        match rng.random_range(0..4) {
            0 if at < input.len() => drop(input.remove(at)),
            1 if at < input.len() => input[at] = token,
            2 if at + 1 < input.len() => input.swap(at, at + 1),
            _ => input.insert(at, token),
        }
        (budget.affords(&input) && !Parsed::new(machine, &input).is_valid()).then_some(input)
    })
}
