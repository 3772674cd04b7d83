//! The kinds of recursion that consume no token, on which a parser may go wrong or never stop.

use super::nullable;
use crate::machine::{Machine, NonterminalId, RuleId, StateId, Symbol, TokenId};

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
    in_cycles(steps, nullable.len()).contains(&true)
}

/// For each of `count` nonterminals, whether `steps` lead both to it and from it without end.
fn in_cycles(mut steps: Vec<(NonterminalId, NonterminalId)>, count: usize) -> Vec<bool> {
    loop {
        let (before, mut left, mut entered) = (steps.len(), vec![false; count], vec![false; count]);
        for (from, to) in &steps {
            (left[from.index()], entered[to.index()]) = (true, true);
        }
        steps.retain(|(from, to)| entered[from.index()] && left[to.index()]);
        if steps.len() == before {
            return left;
        }
    }
}

/// Whether the stack can split while a symbol grows by `error` alone, as in `list: list item` with
/// `item: error`. That token covers no text, so the symbol then derives itself.
pub(crate) fn splits_in_a_cycle_of_errors(machine: &Machine) -> bool {
    let mut vanishing = vec![false; machine.nonterminals.len()];
    let vanishes = |vanishing: &[bool], symbol: &Symbol| match *symbol {
        Symbol::Token(token) => token == TokenId::ERROR,
        Symbol::Nonterminal(it) => vanishing[it.index()],
    };
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for rule in &machine.rules {
            if !vanishing[rule.lhs.index()] && rule.rhs.iter().all(|it| vanishes(&vanishing, it)) {
                (vanishing[rule.lhs.index()], has_grown) = (true, true);
            }
        }
    }
    let steps = machine.rules.iter().filter_map(|rule| match rule.rhs.split_first()? {
        (&Symbol::Nonterminal(first), rest) if rest.iter().all(|it| vanishes(&vanishing, it)) => {
            Some((rule.lhs, first))
        }
        _ => None,
    });
    let grows = in_cycles(steps.collect(), vanishing.len());

    let without_text = |state: StateId| {
        let gotos = machine[state].gotos.iter().filter(|it| vanishing[it.0.index()]);
        gotos.map(|it| it.1).chain(machine[state].shift(TokenId::ERROR))
    };
    let gotos = machine.states.iter().flat_map(|state| &state.gotos);
    let mut open: Vec<_> =
        gotos.filter(|it| grows[it.0.index()]).flat_map(|it| without_text(it.1)).collect();
    let mut seen = vec![false; machine.states.len()];
    while let Some(state) = open.pop() {
        if !machine[state].rivals.is_empty() {
            return true;
        }
        if !std::mem::replace(&mut seen[state.index()], true) {
            open.extend(without_text(state));
        }
    }
    false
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
