//! The conflicts that one version of a grammar has and the other lacks, and the rules that only
//! one can never reduce.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;

use super::edits::pair_off;
use super::origin::Origin;
use super::result::Conflict;
use crate::compare::Cited;
use crate::compare::pair::MachinePair;
use crate::machine::{Action, Machine, RuleId, TokenId};
use crate::tool::{Report, Resolution, Winner};

/// For each side, its own conflicts. States do not count, nor which rule comes first.
pub(super) fn own(
    pair: &MachinePair,
    reports: [&Report; 2],
    origins: &[Origin; 2],
) -> [Vec<Conflict>; 2] {
    let mut counted = reports
        .map(|report| Vec::from_iter(report.resolutions.iter().filter(|it| !it.by_precedence)));
    // All edited rules count as the same rule, so a conflict is not new just because its rule is.
    pair_off(&mut counted, |side, conflict| {
        let mut rules = Vec::from_iter(rules(conflict).map(|rule| pair.shared_rule(side, rule)));
        rules.sort_unstable();
        Some((rules, pair.token_from(side, conflict.token)))
    });
    [0, 1].map(|side| {
        let mut tokens = BTreeMap::<Vec<_>, BTreeSet<_>>::new();
        for conflict in &counted[side] {
            tokens.entry(rules(conflict).collect()).or_default().insert(conflict.token);
        }
        let name = |token: TokenId| pair.machines[side][token].name.clone();
        let conflict = |(rules, tokens): (Vec<_>, BTreeSet<TokenId>)| Conflict {
            rules: rules.into_iter().map(|rule| origins[side].cite(rule)).collect(),
            tokens: tokens.into_iter().map(name).collect(),
        };
        tokens.into_iter().map(conflict).collect()
    })
}

/// The rule that wins, if one does, and then the one that loses.
fn rules(conflict: &Resolution) -> impl Iterator<Item = RuleId> + use<> {
    let winner = if let Winner::Reduce(rule) = conflict.winner { Some(rule) } else { None };
    winner.into_iter().chain(conflict.rule.filter(|&rule| Some(rule) != winner))
}

/// For each side, the rules that conflicts keep from being reduced there, and not on the other.
pub(super) fn unreduced(
    pair: &MachinePair,
    reports: [&Report; 2],
    origins: &[Origin; 2],
) -> [Vec<Cited>; 2] {
    let mut rules = reports.map(|report| never_reduced(&report.machine));
    pair_off(&mut rules, |side, rule| pair.shared_rule(side, rule));
    [0, 1].map(|side| rules[side].iter().map(|&rule| origins[side].cite(rule)).collect())
}

fn never_reduced(machine: &Machine) -> Vec<RuleId> {
    let actions = machine
        .states
        .iter()
        .flat_map(|state| state.actions.iter().map(|entry| entry.1).chain([state.default]));
    let reductions: FxHashSet<_> = actions.filter(|it| matches!(it, Action::Reduce(_))).collect();
    let rules = (1..machine.rules.len() as u32).map(RuleId);
    rules.filter(|&rule| !reductions.contains(&Action::Reduce(rule))).collect()
}
