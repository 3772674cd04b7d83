//! The two kinds of recursion that consume no token, and on which a parser may never stop.

use super::nullable;
use crate::machine::{Machine, RuleId, Symbol};

/// Whether some nonterminal derives itself and nothing else, so that a text has no end of parses.
pub(crate) fn is_cyclic(machine: &Machine) -> bool {
    let nullable = nullable(machine);
    let stays = |it: &Symbol| !matches!(it, Symbol::Nonterminal(it) if nullable[it.index()]);
    let mut steps = Vec::new();
    for rule in &machine.rules {
        let staying = rule.rhs.iter().filter(|it| stays(it)).count();
        for symbol in rule.rhs.iter().filter(|it| staying == usize::from(stays(it))) {
            if let Symbol::Nonterminal(to) = *symbol {
                steps.push((rule.lhs, to));
            }
        }
    }
    // Only a cycle survives the removal of steps that lead nowhere.
    loop {
        let (before, mut goes_on) = (steps.len(), vec![false; nullable.len()]);
        steps.iter().for_each(|step| goes_on[step.0.index()] = true);
        steps.retain(|step| goes_on[step.1.index()]);
        if steps.len() == before {
            return before > 0;
        }
    }
}

/// A rule such as `s: e s 'b'`, where `e` may be empty. A parser that keeps a tree of stacks cannot
/// know how many `e` to push (Nozohoor-Farshi, "GLR parsing for ε-grammars", 1991).
pub(crate) fn hidden_left_recursion(machine: &Machine) -> Option<RuleId> {
    let nullable = nullable(machine);
    // For each nonterminal, those that it may start with; and the steps that skip an empty symbol.
    let (mut corners, mut hidden) = (vec![Vec::new(); nullable.len()], Vec::new());
    for (rule, id) in machine.rules.iter().zip(0..) {
        for (at, symbol) in rule.rhs.iter().enumerate() {
            let Symbol::Nonterminal(corner) = *symbol else { break };
            corners[rule.lhs.index()].push(corner);
            hidden.extend((at > 0).then_some((RuleId(id), corner)));
            if !nullable[corner.index()] {
                break;
            }
        }
    }
    let returns = hidden.into_iter().find(|&(rule, corner)| {
        let (mut seen, mut open) = (vec![false; nullable.len()], vec![corner]);
        while let Some(next) = open.pop() {
            if !std::mem::replace(&mut seen[next.index()], true) {
                open.extend(&corners[next.index()]);
            }
        }
        seen[machine[rule].lhs.index()]
    });
    returns.map(|(rule, _)| rule)
}
