//! What an edit to a grammar changes for its parser.

mod blame;
mod built;
mod conflicts;
mod edits;
mod glr;
mod origin;
mod recovery;
mod renaming;
mod replay;
mod result;
mod search;
mod shorten;

use std::mem::take;

use anyhow::Result;
use yaccord_reader::lexemes::Lexemes;

pub(crate) use built::Built;
pub(crate) use replay::{Inputs, Replay, Replayed};
pub(crate) use result::{
    Accepted, ActionChange, ActionEdit, Conclusion, Conflict, Diff, Regrouped, Version,
};
pub(crate) use search::Sampling;

use super::pair::MachinePair;
use crate::corpus::{Case, ChangeKind};
use crate::machine::{Machine, NonterminalId, Symbol, TokenId};
use crate::tool::{Report, Tool};
use blame::Judge;
use edits::Edits;
use origin::Origin;

/// The captures of the new version, if it has any, are replayed.
pub(crate) fn diff(cases: [&Case; 2], tool: &dyn Tool, sampling: Sampling) -> Result<Diff> {
    let built = Built::both(cases, tool)?;
    let reports = [built[0].report()?, built[1].report()?];
    let origins = [0, 1].map(|side| {
        Origin::new(&built[side].prepared, &built[side].outline, &reports[side].machine)
    });
    let machines = reports.map(|report| recovery::without(&report.machine));
    let pair = pair_up(machines.each_ref(), reports, &origins);
    let renamed = renamed(&pair, &origins);
    let edits = Edits::new(&origins, &renamed);

    let is_contested = |side: usize, state, token| reports[side].is_contested(state, token);
    let inputs = search::inputs(&pair, is_contested, sampling);
    let judge = Judge::new(&pair, &origins, &edits);
    let mut language = judge.examples(inputs.as_deref().unwrap_or_default(), |_| true);
    let mut recovering =
        recovery::examples(&pair, reports, &origins, &edits, &language.blames, sampling);
    let policy = recovery::changed_policy(reports, &origins);
    let captures = cases[1].captures.as_ref();
    let replay =
        captures.map(|it| replay::replay(it, (cases, &built), &pair, &judge)).transpose()?;

    let mut conflicts = conflicts::own(&pair, reports, &origins);
    let mut precedences = edits.precedences();
    let mut unreduced = conflicts::unreduced(&pair, reports, &origins);
    let [old, new] = [0, 1].map(|side| Version {
        path: built[side].path.clone(),
        states: machines[side].states.len(),
        table_bytes: built[side].run.tables().ok().map(|tables| tables.bytes),
        conflicts: reports[side].total_conflicts(),
        only_rules: edits.only_rules(side),
        only_precedences: take(&mut precedences[side]),
        only_accepts: take(&mut language.only[side]),
        only_recovers: take(&mut recovering.only[side]),
        only_conflicts: take(&mut conflicts[side]),
        only_unreduced: take(&mut unreduced[side]),
    });
    let notes = policy.iter().cloned().chain(built.iter().flat_map(Built::notes));
    let diff = Diff {
        verdict: match inputs {
            _ if replay.as_ref().is_some_and(Replay::shows_change) => Conclusion::Changed,
            None => Conclusion::Proved,
            Some(_) if language.blames.is_empty() => Conclusion::NoDifferenceFound,
            Some(_) => Conclusion::Changed,
        },
        changes: Vec::new(),
        inputs: inputs.map_or(0, |inputs| inputs.len()),
        old,
        new,
        regrouped: language.regrouped,
        recovery_regrouped: recovering.regrouped,
        actions: edits.actions(),
        notes: notes.chain(replay.iter().flat_map(Replay::remarks)).collect(),
        new_lines: edits.new_lines(),
        renamed,
        replay,
        lexemes: Lexemes::new(built.iter().map(|it| &it.prepared.tree), &cases[1].lexemes),
    };
    let has = |&kind: &_| diff.lists(kind) || kind == ChangeKind::Recovery && policy.is_some();
    Ok(Diff { changes: ChangeKind::ALL.into_iter().filter(has).collect(), ..diff })
}

fn pair_up<'m>(
    machines: [&'m Machine; 2],
    reports: [&Report; 2],
    origins: &[Origin; 2],
) -> MachinePair<'m> {
    let by_name = renaming::infer(reports, |side, symbol| origins[side].lasting_name(symbol));
    if by_name.rules.contains(&None) && machines[0].rules.len() == machines[1].rules.len() {
        // A nonterminal may have taken the name of another.
        let by_shape = renaming::infer(reports, |side, symbol| match symbol {
            Symbol::Token(_) => origins[side].lasting_name(symbol),
            Symbol::Nonterminal(_) => None,
        });
        if !by_shape.rules.contains(&None) {
            return MachinePair::new(machines, by_shape);
        }
    }
    MachinePair::new(machines, by_name)
}

fn renamed(pair: &MachinePair, origins: &[Origin; 2]) -> Vec<[String; 2]> {
    let tokens = (0..)
        .zip(&pair.matching.tokens)
        .filter_map(|(old, &new)| Some([TokenId(old), new?].map(Symbol::Token)));
    let nonterminals = (0..)
        .zip(&pair.matching.nonterminals)
        .filter_map(|(old, &new)| Some([NonterminalId(old), new?].map(Symbol::Nonterminal)));
    let names = tokens.chain(nonterminals).filter_map(|[old, new]| {
        Some([origins[0].lasting_name(old)?, origins[1].lasting_name(new)?])
    });
    names.filter(|[old, new]| old != new).collect()
}
