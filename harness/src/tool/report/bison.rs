//! bison's report, from version 2 on, with `--report=solved`.

use super::builder::{Builder, Result, each_line, number, word};
use super::model::{Report, Resolution, Winner};
use crate::machine::{Action, Driver, Machine, RuleId, State, StateId, Symbol, TokenId};

enum Section {
    Rules,
    Tokens,
    State,
    Other,
}

pub(crate) fn read(text: &str) -> Result<Report> {
    let mut builder = Builder::new(Driver::Bison);
    let (mut section, mut wrapped) = (Section::Other, None);
    each_line(text.lines().enumerate(), |line| {
        let state = line.strip_prefix("State ").or_else(|| line.strip_prefix("state "));
        match (state, line, &section) {
            (Some(rest), ..) if rest.contains(" conflicts: ") => builder.count(rest)?,
            (Some(rest), ..) if number(rest).is_ok() => {
                section = Section::State;
                builder.open_state(rest)?;
            }
            (_, "Grammar", _) => section = Section::Rules,
            (_, "Terminals, with rules where they appear", _) => section = Section::Tokens,
            (_, "Nonterminals, with rules where they appear", _) => section = Section::Other,
            (.., Section::Rules) => builder.rule(line)?,
            (.., Section::Tokens) => token(&mut builder, line, &mut wrapped)?,
            (.., Section::State) => entry(&mut builder, line)?,
            (.., Section::Other) => {}
        }
        Ok(())
    })?;
    finish(builder)
}

pub(super) fn finish(builder: Builder) -> Result<Report> {
    let mut report = builder.finish()?;
    if let Some(last) = final_state(&report.machine) {
        // The parser stops as it enters this state, whatever else the state offers.
        report.machine.states[last.index()] = State { default: Action::Accept, ..State::default() };
    }
    Ok(report)
}

fn final_state(machine: &Machine) -> Option<StateId> {
    let [start, Symbol::Token(TokenId::END)] = machine.rules[0].rhs[..] else { return None };
    machine[machine[StateId::START].successor(start)?].shift(TokenId::END)
}

/// `NUM <tag> (258) 3 4`. Old versions wrap the list of rules, and break the line after a long
/// name, which then waits in `wrapped`.
fn token<'a>(
    builder: &mut Builder<'a>,
    line: &'a str,
    wrapped: &mut Option<&'a str>,
) -> Result<()> {
    let (name, rest) = wrapped.take().map_or_else(|| word(line), |name| (name, line));
    if number(name).is_ok() {
        return Ok(());
    }
    if rest.is_empty() {
        *wrapped = Some(name);
        return Ok(());
    }
    let (_, code) = rest.rsplit_once('(').ok_or("expected a token's code")?;
    match number(code)? {
        0 => builder.rename(TokenId::END, name),
        code => _ = builder.declare_token(name, i32::try_from(code).ok()),
    }
    Ok(())
}

pub(super) fn entry(builder: &mut Builder, line: &str) -> Result<()> {
    let line = line.trim_ascii_start();
    if line.as_bytes()[0].is_ascii_digit() {
        return Ok(());
    }
    if let Some(rest) = line.strip_prefix("Conflict between rule ") {
        return solved(builder, rest);
    }
    let (name, rest) = word(line);
    let action = if let Some(target) = rest.strip_prefix("shift, and go to state ") {
        Action::Shift(StateId(number(target)?))
    } else if let Some(target) = rest.strip_prefix("go to state ") {
        return builder.goto(name, target);
    } else if let Some(rule) = rest.strip_prefix("reduce using rule ") {
        Action::Reduce(RuleId(number(rule)?))
    } else if let Some(rule) = rest.strip_prefix("[reduce using rule ") {
        return lost(builder, name, RuleId(number(rule)?));
    } else if rest == "[accept]" {
        return lost(builder, name, RuleId(0));
    } else if rest == "accept" {
        Action::Accept
    } else if rest == "error (nonassociative)" {
        Action::Error
    } else {
        return Err(format!("expected an action, found `{line}`"));
    };
    match name {
        "$default" => builder.state().map(|state| state.default = action),
        _ => builder.action(name, action),
    }
}

/// A reduction in brackets lost its conflict to the action on an earlier line.
fn lost(builder: &mut Builder, name: &str, rule: RuleId) -> Result<()> {
    let token = builder.token(name)?;
    let first = builder.state()?.actions.iter().find(|entry| entry.0 == token);
    let winner = match first.ok_or("a reduction loses to nothing")?.1 {
        Action::Shift(_) => Winner::Shift,
        Action::Reduce(rule) => Winner::Reduce(rule),
        Action::Accept => Winner::Reduce(RuleId(0)),
        Action::Error => Winner::Error,
    };
    let (state, rule) = (builder.state_id(), Some(rule));
    builder.resolutions.push(Resolution { state, token, rule, winner, by_precedence: false });
    Ok(())
}

/// `11 and token '+' resolved as shift ('<' < '+').`
fn solved(builder: &mut Builder, text: &str) -> Result<()> {
    let rule = RuleId(number(text)?);
    let (name, rest) = word(text.split_once(" and token ").ok_or("expected a token")?.1);
    let winner = match word(rest.strip_prefix("resolved as ").unwrap_or_default()).0 {
        "shift" => Winner::Shift,
        "reduce" => Winner::Reduce(rule),
        "an" => Winner::Error,
        _ => return Err(format!("expected a resolution, found `{rest}`")),
    };
    let (state, token, rule) = (builder.state_id(), builder.token(name)?, Some(rule));
    builder.resolutions.push(Resolution { state, token, rule, winner, by_precedence: true });
    Ok(())
}
