//! Whether a parser that is kept beside a grammar still has the grammar's tables.

use std::collections::VecDeque;
use std::path::Path;

use anyhow::{Context, Result, bail};

use super::{Finding, FindingKind, PreparedGrammar};
use crate::corpus::Case;
use crate::machine::{Machine, NonterminalId, RuleId, StateId, compare};
use crate::tool::{Arrays, Family, Job, Program, Run, Tables, Tool};

/// The most gotos to decode where the parser numbers its states in a way of its own.
const MOST_GOTOS: usize = 20_000_000;

/// The parser need not be the subject's: our generator gives the machines of bison and byacc.
pub(super) fn check(case: &Case, subject: &Run, path: &Path) -> Result<Option<Finding>> {
    let file = path.display();
    let code = match std::fs::read(path) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
            let summary = format!("there is no {file}, which yaccord.toml names as its parser");
            return Ok(Some(Finding::new(FindingKind::Generated, summary)));
        }
        bytes => bytes.with_context(|| format!("cannot read {file}"))?,
    };
    let code = String::from_utf8_lossy(&code);
    let mut faults = Vec::new();
    if let (Some(decode), Ok(report), Ok(fresh)) =
        (subject.kind.decode_tables, subject.report(), subject.tables())
        && let Ok(parser) = decode(&code, &report.machine)
    {
        let Some(fault) = first_difference(&fresh.machine, &parser.machine) else {
            return Ok(None);
        };
        faults.push(fault);
    }
    let arrays = Arrays::new(&code);
    let families = match ["yysindex", "yytranslate"].map(|name| arrays.has(name)) {
        [true, _] => &[Family::Byacc][..],
        [_, true] => &[Family::Bison, Family::Byacc],
        _ if !faults.is_empty() => &[],
        _ => bail!("{file} has neither bison's tables nor byacc's; name its tool as the subject"),
    };
    let prepared = PreparedGrammar::new(case).map_err(anyhow::Error::msg)?;
    let own = faults.len();
    for &family in families {
        let flags = if family == Family::Bison { &prepared.flags[..] } else { &[] };
        let run = Program::generator(family)?.run(Job { flags, ..prepared.job() })?;
        match run.report().map(|report| difference(&code, &report.machine)) {
            Ok(None) => return Ok(None),
            Ok(Some(fault)) => faults.push(fault),
            Err(_) => faults.push(format!("{family} now refuses it: {}", run.complaint())),
        }
    }
    let summary = format!(
        "{file} does not have the grammar's tables, so generate it again: {}",
        faults.get(own).unwrap_or(&faults[0])
    );
    Ok(Some(Finding::new(FindingKind::Generated, summary)))
}

fn difference(code: &str, grammar: &Machine) -> Option<String> {
    let differs = |parser: Result<Machine, String>| match parser {
        Ok(parser) => first_difference(grammar, &parser),
        Err(fault) => Some(fault),
    };
    let fault = differs(Tables::decode(code, grammar).map(|tables| tables.machine))?;
    if grammar.states.len() * grammar.nonterminals.len() > MOST_GOTOS {
        return Some(fault);
    }
    differs(renumbered(code, grammar)).and(Some(fault))
}

fn first_difference(grammar: &Machine, parser: &Machine) -> Option<String> {
    let mut rules = (0..grammar.rules.len() as u32).map(RuleId);
    match rules.find(|&rule| grammar[rule] != parser[rule]) {
        Some(rule) => Some(format!("its rule {} is not {}", rule.0, grammar.show_rule(rule))),
        None => compare(grammar, parser).map(|it| format!("in state {}, {}", it.left.0, it.text)),
    }
}

/// Decodes a parser whose states have other numbers than the grammar's, as bison's have before
/// version 3.7. The arrays answer for every goto, and a walk then keeps those that are real.
fn renumbered(code: &str, grammar: &Machine) -> Result<Machine, String> {
    let mut guide = grammar.clone();
    let nonterminals = (0..grammar.nonterminals.len() as u32).map(NonterminalId);
    for state in &mut guide.states {
        state.gotos = nonterminals.clone().map(|lhs| (lhs, StateId::START)).collect();
    }
    let mut parser = Tables::decode(code, &guide)?.machine;
    let mut seen = vec![false; parser.states.len()];
    let mut pending = VecDeque::from([[StateId::START; 2]]);
    while let Some([ours, theirs]) = pending.pop_front() {
        if !std::mem::replace(&mut seen[theirs.index()], true) {
            let state = &mut parser.states[theirs.index()];
            state.gotos.retain(|&(lhs, _)| grammar[ours].goto(lhs).is_some());
            let transitions = grammar[ours].transitions();
            pending.extend(transitions.filter_map(|(on, to)| Some([to, state.successor(on)?])));
        }
    }
    Ok(parser)
}
