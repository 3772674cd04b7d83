//! The report of byacc and btyacc.

use super::builder::{Builder, Result, each_line, number, word, words};
use super::model::{Report, Resolution, Winner};
use crate::machine::{Action, Driver, RuleId, StateId, Symbol, TokenId};

const SYMBOL_TABLE: &str = "\ngrammar parser grammar\nsymbol# value# symbol\n";

/// A tool that `backtracks` lists no action where there is a conflict. The one that it tries first
/// is then taken from the line about the conflict.
pub(crate) fn read(text: &str, backtracks: bool) -> Result<Report> {
    let mut builder = Builder::new(Driver::Byacc);
    let (body, symbols) = text.rsplit_once(SYMBOL_TABLE).unwrap_or((text, ""));
    let mut tokens = true;
    for line in symbols.lines() {
        let [_, code, name] = words(line).collect::<Vec<_>>()[..] else {
            return Err(format!("in y.output, expected a symbol, found `{line}`"));
        };
        tokens &= name != "$accept";
        match tokens {
            true => _ = builder.declare_token(name, code.parse().ok()),
            false => builder.declare_nonterminal(name),
        }
    }

    let mut items = Vec::new();
    let mut first_tries = Vec::new();
    let mut summary = false;
    each_line(body.lines().enumerate(), |line| {
        if let Some(rest) = line.strip_prefix("state ") {
            builder.open_state(rest)
        } else if let Some(rest) = line.strip_prefix("State ") {
            builder.count(rest)
        } else if let Some(rest) = line.strip_prefix('\t') {
            if summary { Ok(()) } else { entry(&mut builder, &mut items, rest) }
        } else if word(line).0.ends_with(':') {
            conflict(&mut builder, line).map(|first| first_tries.push(first))
        } else if builder.machine.states.is_empty() {
            builder.rule(line)
        } else {
            summary = true;
            Ok(())
        }
    })?;
    for (state, entry) in first_tries.into_iter().filter(|_| backtracks) {
        let state = builder.machine.states.get_mut(state.index());
        state
            .into_iter()
            .filter(|it| it.default == Action::Error)
            .for_each(|it| it.actions.push(entry));
    }
    let mut report = builder.finish()?;
    add_lost_shifts(&mut report, &items);
    Ok(report)
}

/// A state, the rule of one of its items, and the number of symbols before the dot.
type Item = (StateId, u32, usize);

fn entry(builder: &mut Builder, items: &mut Vec<Item>, line: &str) -> Result<()> {
    let (name, rest) = word(line);
    let (verb, operand) = word(rest);
    let action = match verb {
        ":" => {
            let rule = operand.rsplit_once('(').ok_or("expected a rule's number")?.1;
            let dot = words(operand).position(|word| word == ".").ok_or("expected a dot")?;
            items.push((builder.state_id(), number(rule)?, dot));
            return Ok(());
        }
        "goto" => return builder.goto(name, operand),
        "shift" => Action::Shift(StateId(number(operand)?)),
        "reduce" => Action::Reduce(RuleId(number(operand)?)),
        "accept" => Action::Accept,
        "error" => Action::Error,
        // btyacc's trial parses
        _ if rest.starts_with('[') => return Ok(()),
        _ => return Err(format!("expected an action, found `{line}`")),
    };
    match name {
        "." if verb != "shift" => builder.state().map(|state| state.default = action),
        _ => builder.action(name, action),
    }
}

/// `12: shift/reduce conflict (shift 22, reduce 2) on 'e'`, which comes before its state. Gives the
/// action that wins.
fn conflict(builder: &mut Builder, line: &str) -> Result<(StateId, (TokenId, Action))> {
    let parts = || {
        let (_, rest) = line.split_once('(')?;
        let (first, rest) = rest.split_once(", reduce ")?;
        Some((first, rest, rest.split_once(") on ")?.1))
    };
    let (first, loser, name) = parts().ok_or("expected a conflict")?;
    let (winner, action) = match word(first) {
        ("reduce", rule) => {
            number(rule).map(RuleId).map(|it| (Winner::Reduce(it), Action::Reduce(it)))?
        }
        ("shift", target) => (Winner::Shift, Action::Shift(StateId(number(target)?))),
        _ => (Winner::Shift, Action::Accept),
    };
    // In state 0 of a report without a symbol table, no rule has declared the token yet.
    builder.resolve_rules()?;
    let (state, token) = (StateId(number(line)?), builder.token(name)?);
    let rule = Some(RuleId(number(loser)?));
    builder.resolutions.push(Resolution { state, token, rule, winner, by_precedence: false });
    Ok((state, (token, action)))
}

/// The report is silent on precedence, but a shift that the items call for and the state lacks
/// has lost to it.
fn add_lost_shifts(report: &mut Report, items: &[Item]) {
    let machine = &report.machine;
    let mut openers = vec![Vec::new(); machine.nonterminals.len()];
    for rule in &machine.rules {
        if let Some(&Symbol::Token(token)) = rule.rhs.first() {
            openers[rule.lhs.index()].push(token);
        }
    }
    for items in items.chunk_by(|a, b| a.0 == b.0) {
        let (id, state) = (items[0].0, &machine[items[0].0]);
        let next = |&(_, rule, dot): &Item| machine.rules.get(rule as usize)?.rhs.get(dot).copied();
        if items.iter().all(|item| next(item).is_some()) {
            continue;
        }
        let own = items.iter().filter_map(|item| match next(item)? {
            Symbol::Token(token) if token != TokenId::END => Some(token),
            _ => None,
        });
        let closure = state.gotos.iter().flat_map(|entry| &openers[entry.0.index()]);
        for token in own.chain(closure.copied()) {
            let (rule, winner) = match state.action(token) {
                Action::Shift(_) | Action::Accept => continue,
                Action::Reduce(rule) => (Some(rule), Winner::Reduce(rule)),
                Action::Error => (None, Winner::Error),
            };
            let resolution = Resolution { state: id, token, rule, winner, by_precedence: true };
            report.resolutions.push(resolution);
        }
    }
    report.resolutions.sort();
    report.resolutions.dedup();
}
