//! Changes in error recovery. With `error` taken as an ordinary token, the sentences that hold it
//! say where a parser can recover and how it goes on, so those are compared as a language.

use rustc_hash::FxHashSet;

use super::blame::{Blame, Change, Examples, Judge};
use super::edits::Edits;
use super::origin::Origin;
use super::search::{self, Sampling};
use crate::compare::pair::MachinePair;
use crate::machine::{Machine, Matching, RuleId, Symbol, Token, TokenId};
use crate::tool::Report;

const DEFAULT_REDUCTIONS: &str = "lr.default-reduction";

/// The machine that accepts only inputs without an error: the language.
pub(super) fn without(machine: &Machine) -> Machine {
    let mut machine = machine.clone();
    for state in &mut machine.states {
        state.actions.retain(|entry| entry.0 != TokenId::ERROR);
    }
    machine
}

/// The same machine, with a new last token in the place of `error`.
fn with_error_as_token(machine: &Machine) -> Machine {
    let mut machine = machine.clone();
    let token = TokenId(machine.tokens.len() as u32);
    machine.tokens.push(Token { name: "error".to_owned(), code: None });
    for state in &mut machine.states {
        if let Some(at) = state.actions.iter().position(|entry| entry.0 == TokenId::ERROR) {
            let (_, action) = state.actions.remove(at);
            state.actions.push((token, action));
        }
        state.rivals.iter_mut().filter(|it| it.0 == TokenId::ERROR).for_each(|it| it.0 = token);
        state.rivals.sort();
    }
    let symbols = machine.rules.iter_mut().flat_map(|rule| &mut rule.rhs);
    symbols
        .filter(|it| **it == Symbol::Token(TokenId::ERROR))
        .for_each(|it| *it = Symbol::Token(token));
    machine
}

fn recovers(report: &Report) -> bool {
    report.machine.shifts_error()
}

/// `known` are the changes to the language, which inputs with `error` would only show again.
pub(super) fn examples(
    language: &MachinePair,
    reports: [&Report; 2],
    origins: &[Origin; 2],
    edits: &Edits,
    known: &[Blame],
    sampling: Sampling,
) -> Examples {
    if !reports.into_iter().any(recovers) {
        return Examples::default();
    }
    let machines = reports.map(|report| with_error_as_token(&report.machine));
    let errors = reports.map(|report| TokenId(report.machine.tokens.len() as u32));
    let Matching { tokens, nonterminals, rules } = &language.matching;
    let tokens = [&tokens[..], &[Some(errors[1])]].concat();
    let matching = Matching { tokens, nonterminals: nonterminals.clone(), rules: rules.clone() };
    let pair = MachinePair::new(machines.each_ref(), matching);

    let is_contested = |side: usize, state, token| {
        reports[side]
            .is_contested(state, if token == errors[side] { TokenId::ERROR } else { token })
    };
    let sampling = Sampling { inputs: sampling.inputs / 4, ..sampling };
    let mut inputs = search::inputs(&pair, is_contested, sampling).unwrap_or_default();
    inputs.retain(|input| input.contains(&errors[0]));

    let known: FxHashSet<_> = known.iter().map(|blame| blame.edit()).collect();
    let has_error =
        |side: usize, rule: RuleId| machines[side][rule].rhs.contains(&Symbol::Token(errors[side]));
    let is_about_recovery = |change: &Change| match change.blame {
        Blame::Grouping([old, new]) => has_error(0, old) || has_error(1, new),
        Blame::Only { side, rule, .. } => {
            let mut nodes = change.tree.nodes.iter();
            has_error(side, rule)
                || nodes.any(|node| {
                    node.rule.is_some_and(|rule| has_error(side, rule))
                        && (node.span.start..=node.span.end).contains(&change.rejected_at)
                })
        }
    };
    Judge::new(&pair, origins, edits).examples(&inputs, |change| {
        !known.contains(&change.blame.edit()) && is_about_recovery(change)
    })
}

/// A default reduction can pop the state that would have recovered, so the policy for them is part
/// of recovery although it changes no sentence.
pub(super) fn changed_policy(reports: [&Report; 2], origins: &[Origin; 2]) -> Option<String> {
    let [old, new] = origins.each_ref().map(|origin| {
        let variable = |name| origin.outline.variables.get(name).map(String::as_str);
        let implied =
            if variable("lr.type") == Some("canonical-lr") { "accepting" } else { "most" };
        variable(DEFAULT_REDUCTIONS).unwrap_or(implied)
    });
    (old != new && reports.into_iter().all(recovers)).then(|| {
        format!("{DEFAULT_REDUCTIONS} was {old} and is {new}: recovery may start in other states.")
    })
}
