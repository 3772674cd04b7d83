//! The report of Plan 9's yacc and of goyacc, in the format of Johnson's yacc.
//!
//! Plan 9's yacc prints a character without its quotes, so `e` may be `'e'` or a nonterminal. The
//! transitions that lead to an item tell which it is.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::builder::{Result, each_line, number, words};
use super::listing::Listing;
use super::model::{Report, Winner};
use crate::machine::{Action, RuleId, StateId};
use crate::tool::files::{Files, Interface};
use crate::tool::tables::{Arrays, token_codes};

pub(crate) fn read(text: &str, files: &Files) -> Result<Report> {
    let mut listing = Listing::default();
    // For each rule, a state in which it is complete.
    let mut ends = FxHashMap::default();
    let quotes = files.interface == Interface::Go;
    each_line(text.lines().enumerate(), |line| match line.strip_prefix('\t') {
        Some(rest) if rest.starts_with("$accept: .") => {
            let start = words(&rest["$accept: .".len()..]).take(1).map(str::to_owned).collect();
            listing.rules.insert(0, ("$accept".to_owned(), start));
            Ok(())
        }
        Some(rest) if is_item(rest) => {
            if let Some((number, rule)) = complete_item(rest, quotes) {
                ends.insert(number, listing.states.len().saturating_sub(1));
                listing.rules.insert(number, rule);
            }
            Ok(())
        }
        Some(rest) => entry(&mut listing, rest),
        None if line.starts_with("state ") => listing.open_state(number(&line["state ".len()..])?),
        None if line.contains("/reduce conflict ") => conflict(&mut listing, line.trim_start()),
        None => Ok(()),
    })?;
    for state in &mut listing.states {
        // The default comes last. Plan 9's yacc prints the token `'.'` in the same way.
        if let Some((_, action)) = state.actions.pop_if(|entry| entry.0 == ".") {
            state.default = action;
        }
    }
    if !quotes {
        quote_characters(&mut listing, &ends, files)?;
    }
    number_midrule_actions(&mut listing, text);
    listing.finish(files)
}

/// `e:  e.+ t`, but not the action `:  shift 3`.
fn is_item(line: &str) -> bool {
    line.split(' ').next().is_some_and(|first| first.len() > 1 && first.ends_with(':'))
}

/// `e:  e + t.    (3)`
fn complete_item(line: &str, quotes: bool) -> Option<(u32, (String, Vec<String>))> {
    let (rule, number) = line.trim_end().strip_suffix(')')?.rsplit_once(".    (")?;
    let (lhs, rhs) = rule.split_once(": ")?;
    // Only an item escapes a double quote.
    let (rhs, mut names) = (&*rhs.replace("\\\"", "\""), Vec::new());
    if quotes {
        names.extend(words(rhs).map(str::to_owned));
    } else {
        // A space goes before each name, and the name may be a space itself.
        let mut rest = rhs;
        while let Some(text) = rest.strip_prefix(' ').filter(|text| !text.is_empty()) {
            let name;
            (name, rest) = text.split_at(text.find(' ').unwrap_or(text.len()).max(1));
            names.push(name.to_owned());
        }
    }
    Some((number.parse().ok()?, (lhs.to_owned(), names)))
}

/// `NUM  shift 6`, or `.  reduce 1 (src line 7)`
fn entry(listing: &mut Listing, line: &str) -> Result<()> {
    let unknown = || format!("expected an action, found `{line}`");
    let (name, rest) = line.trim_end().rsplit_once("  ").ok_or_else(unknown)?;
    let (verb, operand) = rest.split_once(' ').unwrap_or((rest, ""));
    let state = listing.state()?;
    let action = match verb {
        "goto" => return number(operand).map(|it| state.gotos.push((name.into(), StateId(it)))),
        "shift" => Action::Shift(StateId(number(operand)?)),
        "reduce" => Action::Reduce(RuleId(number(operand)?)),
        "accept" => Action::Accept,
        "error" => Action::Error,
        _ => return Err(unknown()),
    };
    state.actions.push((name.to_owned(), action));
    Ok(())
}

/// `15: shift/reduce conflict (shift 12(0), red'n 8(1)) on *`, or
/// `8: reduce/reduce conflict (red'ns 13 and 14) on $end`
fn conflict(listing: &mut Listing, line: &str) -> Result<()> {
    let (rules, name) = line.split_once(") on ").ok_or("expected a conflict")?;
    let after = |word| rules.split_once(word).map(|(_, rest)| number(rest).map(RuleId)).transpose();
    let (winner, loser) = match (after("red'n ")?, after("red'ns ")?, after(" and ")?) {
        (Some(rule), ..) => (Winner::Shift, rule),
        (None, Some(a), Some(b)) => (Winner::Reduce(a.min(b)), a.max(b)),
        _ => return Err("expected the rules of a conflict".to_owned()),
    };
    listing.conflicts.push((StateId(number(line)?), name.to_owned(), winner, loser));
    Ok(())
}

fn quote_characters(
    listing: &mut Listing,
    ends: &FxHashMap<u32, usize>,
    files: &Files,
) -> Result<()> {
    let header = files.header.as_deref().unwrap_or_default();
    let named: FxHashSet<_> = token_codes(header).map(|entry| entry.0).collect();
    let characters = Arrays::new(files.code.as_deref().unwrap_or_default()).array("yytok1");
    let characters = characters.map_or(Vec::new(), |array| array.values);
    let is_character = |code: u8| characters.get(usize::from(code)).is_some_and(|&it| it > 3);
    let twin = named.iter().filter(|name| matches!(name.as_bytes(), &[it] if is_character(it)));
    if let Some(name) = twin.min() {
        return Err(format!("y.output does not tell the token {name} from '{name}'"));
    }
    let quote = |name: &mut String| {
        if (name.chars().count() == 1 || name.starts_with('\\')) && !named.contains(&**name) {
            *name = format!("'{name}'");
        }
    };

    // For each state: one that leads to it, and whether by a goto.
    let mut sources = FxHashMap::default();
    let mut nonterminals: FxHashSet<_> = listing.rules.values().map(|it| it.0.clone()).collect();
    for (at, state) in listing.states.iter_mut().enumerate() {
        for (name, action) in &mut state.actions {
            quote(name);
            if let Action::Shift(target) = action {
                sources.insert(target.index(), (at, false));
            }
        }
        sources.extend(state.gotos.iter().map(|entry| (entry.1.index(), (at, true))));
        nonterminals.extend(state.gotos.iter().map(|entry| entry.0.clone()));
    }
    for (number, (_, rhs)) in &mut listing.rules {
        let mut state = ends.get(number).copied();
        for name in rhs.iter_mut().rev() {
            let source = state.and_then(|state| sources.get(&state).copied());
            if !source.map_or(nonterminals.contains(name), |(_, by_goto)| by_goto) {
                quote(name);
            }
            state = source.map(|source| source.0);
        }
    }
    listing.conflicts.iter_mut().for_each(|conflict| quote(&mut conflict.1));
    Ok(())
}

/// These tools name a mid-rule action after its rule's number, and the others count the actions.
fn number_midrule_actions(listing: &mut Listing, text: &str) {
    let rules: BTreeSet<_> = text.split("$$").skip(1).filter_map(|it| number(it).ok()).collect();
    let places: FxHashMap<_, _> = rules.into_iter().zip(1..).collect();
    let in_rules = listing.rules.values_mut().flat_map(|(lhs, rhs)| rhs.iter_mut().chain([lhs]));
    let in_gotos = listing.states.iter_mut().flat_map(|it| &mut it.gotos).map(|it| &mut it.0);
    for name in in_rules.chain(in_gotos) {
        if let Some(place) = name.strip_prefix("$$").and_then(|it| places.get(&number(it).ok()?)) {
            *name = format!("$${place}");
        }
    }
}
