//! Lrama's report. It is like bison's, but has no list of tokens, and lists the losers of
//! conflicts without brackets, after the winners.

use rustc_hash::FxHashMap;

use super::bison;
use super::builder::{Builder, Result, each_line, number};
use super::model::{Report, Resolution, Winner};
use crate::machine::{Action, Driver, TokenId};
use crate::tool::files::Files;

pub(crate) fn read(text: &str, files: &Files) -> Result<Report> {
    let mut builder = Builder::new(Driver::Bison);
    let (mut in_rules, mut in_state) = (false, false);
    each_line(text.lines().enumerate(), |line| {
        let indent = line.len() - line.trim_ascii_start().len();
        match line.strip_prefix("State ") {
            Some(rest) if rest.contains(" conflicts: ") => builder.count(rest),
            Some(rest) if number(rest).is_ok() => {
                if let Some(end) = builder.last_of_start_rule() {
                    builder.rename(TokenId::END, end);
                }
                (in_rules, in_state) = (false, true);
                builder.open_state(rest)
            }
            _ if indent == 0 && number(line).is_err() => {
                (in_rules, in_state) = (line == "Grammar", false);
                Ok(())
            }
            _ if in_rules => builder.rule(line),
            // A block that begins "Conflict on" says where the lookaheads come from.
            _ if !in_state || indent > 4 || line[indent..].starts_with("Conflict on ") => Ok(()),
            _ => bison::entry(&mut builder, line),
        }
    })?;
    add_unresolved_conflicts(&mut builder);
    let mut report = bison::finish(builder)?;
    let codes = codes(files.header.as_deref().unwrap_or_default());
    for token in &mut report.machine.tokens[3..] {
        token.code = token.code.or(codes.get(&*token.name).copied());
    }
    Ok(report)
}

/// Each reduction that is listed after another action on its token, unless precedence removed it.
fn add_unresolved_conflicts(builder: &mut Builder) {
    let mut resolved: Vec<_> =
        builder.resolutions.iter().map(|it| (it.state, it.token, it.rule)).collect();
    resolved.sort();
    for state in builder.machine.state_ids() {
        let mut winners = FxHashMap::default();
        for &(token, action) in &builder.machine[state].actions {
            let winner = match *winners.entry(token).or_insert(action) {
                first if first == action => continue,
                Action::Shift(_) | Action::Accept => Winner::Shift,
                Action::Reduce(rule) => Winner::Reduce(rule),
                Action::Error => continue,
            };
            if let Action::Reduce(rule) = action
                && resolved.binary_search(&(state, token, Some(rule))).is_err()
            {
                let (rule, by_precedence) = (Some(rule), false);
                builder.resolutions.push(Resolution { state, token, rule, winner, by_precedence });
            }
        }
    }
}

/// From lines such as `PLUS = 258, /* "+" */`, whose comment has the name that the report uses.
fn codes(header: &str) -> FxHashMap<&str, i32> {
    let entry = |line| {
        let (definition, comment) = str::split_once(line, "/*")?;
        let code = definition.split_once(" = ")?.1.trim().trim_end_matches(',').parse().ok()?;
        Some((comment.trim_end().strip_suffix("*/")?.trim(), code))
    };
    header.lines().filter_map(entry).collect()
}
