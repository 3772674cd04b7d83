//! A machine's states, in the form that the page browses.

use std::collections::VecDeque;

use indexmap::IndexMap;
use serde::Serialize;

use crate::machine::{Action, Machine, StateId, Symbol};
use crate::tool::Report;

/// A longer way to a state is shown by its end.
const PATH_LENGTH: usize = 40;

/// Symbols are numbered in one row, tokens first.
#[derive(Serialize)]
pub(super) struct Grammar<'m> {
    symbols: Vec<&'m str>,
    tokens: usize,
    /// Each starts with its left side.
    rules: Vec<Vec<usize>>,
}

#[derive(Clone, Default, Serialize)]
pub(super) struct State {
    /// The kernel, as rules with the place of the dot.
    items: Vec<(usize, usize)>,
    /// Each action or goto, with the symbols that it is for.
    entries: Vec<(String, Vec<usize>)>,
    default: String,
    /// Tokens, with the rule that loses on each.
    conflicts: Vec<(u32, u32)>,
    sources: Vec<u32>,
    /// Symbols from the start state, with the state after each.
    path: Vec<(usize, u32)>,
    /// Whether the start of that path is left out.
    cut: bool,
}

pub(super) fn grammar(machine: &Machine) -> Grammar<'_> {
    let tokens = machine.tokens.iter().map(|token| token.name.as_str());
    let rules = machine.rules.iter().map(|rule| {
        let symbols = [Symbol::Nonterminal(rule.lhs)].into_iter().chain(rule.rhs.iter().copied());
        symbols.map(|symbol| number(machine, symbol)).collect()
    });
    Grammar {
        symbols: tokens.chain(machine.nonterminals.iter().map(String::as_str)).collect(),
        tokens: machine.tokens.len(),
        rules: rules.collect(),
    }
}

pub(super) fn states(report: &Report) -> Vec<State> {
    let machine = &report.machine;
    let mut states = vec![State::default(); machine.states.len()];
    for (id, state) in machine.state_ids().zip(&machine.states) {
        let mut entries = IndexMap::<Action, Vec<usize>>::new();
        for &(token, action) in state.actions.iter().filter(|entry| entry.1 != state.default) {
            entries.entry(action).or_default().push(token.index());
        }
        for &(lhs, target) in &state.gotos {
            let symbol = number(machine, Symbol::Nonterminal(lhs));
            entries.entry(Action::Shift(target)).or_default().push(symbol);
        }
        let entries = entries.into_iter().map(|(action, symbols)| (code(action), symbols));
        states[id.index()].entries = entries.collect();
        states[id.index()].default = code(state.default);
        for (_, target) in state.transitions() {
            states[target.index()].sources.push(id.0);
        }
    }
    for lost in report.resolutions.iter().filter(|resolution| !resolution.by_precedence) {
        states[lost.state.index()].conflicts.extend(lost.rule.map(|rule| (lost.token.0, rule.0)));
    }
    add_items(machine, &mut states);
    states
}

/// A table has no items, so they are worked out again, from the start state on.
fn add_items(machine: &Machine, states: &mut [State]) {
    let mut rules_of = vec![Vec::new(); machine.nonterminals.len()];
    for (at, rule) in machine.rules.iter().enumerate() {
        rules_of[rule.lhs.index()].push((at, 0));
    }
    states[0].items = vec![(0, 0)];
    let mut queue = VecDeque::from([StateId::START]);
    while let Some(id) = queue.pop_front() {
        let state = &machine[id];
        // The state has a goto on just those nonterminals whose rules its closure holds.
        let closure = state.gotos.iter().flat_map(|goto| &rules_of[goto.0.index()]);
        let items: Vec<_> = states[id.index()].items.iter().chain(closure).copied().collect();
        let mut kernels = IndexMap::<_, Vec<_>>::new();
        for (rule, dot) in items {
            if let Some(&symbol) = machine.rules[rule].rhs.get(dot)
                && let Some(target) = state.successor(symbol)
                && states[target.index()].items.is_empty()
            {
                kernels.entry((symbol, target)).or_default().push((rule, dot + 1));
            }
        }
        for ((symbol, target), mut items) in kernels {
            items.sort_unstable();
            let before = &states[id.index()].path;
            let mut path = before[before.len().saturating_sub(PATH_LENGTH - 1)..].to_vec();
            let cut = before.len() == PATH_LENGTH;
            path.push((number(machine, symbol), target.0));
            (states[target.index()].items, states[target.index()].path) = (items, path);
            states[target.index()].cut = cut;
            queue.push_back(target);
        }
    }
}

fn number(machine: &Machine, symbol: Symbol) -> usize {
    match symbol {
        Symbol::Token(token) => token.index(),
        Symbol::Nonterminal(nonterminal) => machine.tokens.len() + nonterminal.index(),
    }
}

fn code(action: Action) -> String {
    match action {
        Action::Shift(state) => format!("s{}", state.0),
        Action::Reduce(rule) => format!("r{}", rule.0),
        Action::Accept => "accept".to_owned(),
        Action::Error => "error".to_owned(),
    }
}
