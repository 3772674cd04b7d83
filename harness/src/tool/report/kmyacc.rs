//! kmyacc's report.

use super::builder::{Result, each_line, number, word, words};
use super::listing::Listing;
use super::model::{Report, Winner};
use crate::machine::{Action, RuleId, StateId};
use crate::tool::files::Files;

pub(crate) fn read(text: &str, files: &Files) -> Result<Report> {
    let mut listing = Listing::default();
    let lines = text.lines().enumerate().take_while(|it| !it.1.starts_with("Statistics for "));
    each_line(lines, |line| match line.strip_prefix('\t') {
        Some(rest) if rest.starts_with('(') => item(&mut listing, &rest[1..]),
        Some(rest) => entry(&mut listing, rest),
        None if line.starts_with("state ") => listing.open_state(number(word(line).1)?),
        None if number(line).is_ok() => conflict(&mut listing, line),
        None => Ok(()),
    })?;
    listing.finish(files)
}

fn token(name: &str) -> String {
    if name == "$EOF" { "$end" } else { name }.to_owned()
}

/// `8) e : e '+' . e`
fn item(listing: &mut Listing, text: &str) -> Result<()> {
    let mut names = words(text).skip(1).filter(|name| !matches!(*name, ":" | "."));
    let lhs = names.next().ok_or("expected a rule")?.replace("$start", "$accept");
    listing.rules.insert(number(text)?, (lhs, names.map(token).collect()));
    Ok(())
}

/// `NUM shift 13 and reduce (11)`, whose target is listed as a state like any other.
fn entry(listing: &mut Listing, line: &str) -> Result<()> {
    let (name, rest) = word(line);
    let (verb, operand) = word(rest);
    let state = listing.state()?;
    let action = match verb {
        "goto" => return number(operand).map(|it| state.gotos.push((name.into(), StateId(it)))),
        "shift" => Action::Shift(StateId(number(operand)?)),
        "reduce" => Action::Reduce(RuleId(number(operand.trim_start_matches('('))?)),
        "accept" => Action::Accept,
        "error" => Action::Error,
        _ => return Err(format!("expected an action, found `{line}`")),
    };
    match name {
        "." => state.default = action,
        _ => state.actions.push((token(name), action)),
    }
    Ok(())
}

/// `9: shift/reduce conflict (shift 6, reduce 8) on '*'`
fn conflict(listing: &mut Listing, line: &str) -> Result<()> {
    let parts = || {
        let (first, rest) = line.split_once('(')?.1.split_once(", reduce ")?;
        Some((first, rest, rest.split_once(") on ")?.1))
    };
    let (first, loser, name) = parts().ok_or("expected a conflict")?;
    let winner = match word(first) {
        // The cell is already an error by `%nonassoc`.
        ("reduce", "-1") => Winner::Error,
        ("reduce", rule) => Winner::Reduce(RuleId(number(rule)?)),
        _ => Winner::Shift,
    };
    let (state, loser) = (StateId(number(line)?), RuleId(number(loser)?));
    listing.conflicts.push((state, token(name.trim()), winner, loser));
    Ok(())
}
