//! Coverage as text, and the phrases that the page for the browser shares with it.

use std::fmt::{Display, Formatter, Result};

use crate::cover::{Coverage, Parses, Resolution, Share, Usage};
use crate::output::diff::spelt;

pub(crate) struct CoverText<'a>(pub &'a Coverage);

impl Display for CoverText<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Coverage { grammar, rules, resolutions, notes, .. } = self.0;
        // There can be hundreds of these, so they go first and leave the rules on the screen.
        let entries = resolutions.iter().map(|it| (it.line, describe(it), &it.usage));
        unused(out, grammar, "Unused conflict resolutions", entries)?;
        for (title, recovery) in [("Unused rules", false), ("Unused recovery rules", true)] {
            let mut rules: Vec<_> = rules.iter().filter(|rule| rule.recovery == recovery).collect();
            rules.sort_by_key(|rule| rule.line);
            let entries = rules.iter().map(|it| (Some(it.line), it.rule.clone(), &it.usage));
            unused(out, grammar, title, entries)?;
        }

        notes.iter().try_for_each(|note| writeln!(out, "{note}"))?;
        writeln!(out, "{}", parses(self.0))?;
        shares(self.0).try_for_each(|(name, share)| writeln!(out, "{name:21} {share}"))
    }
}

fn unused<'a>(
    out: &mut Formatter,
    grammar: &str,
    title: &str,
    entries: impl Iterator<Item = (Option<u32>, String, &'a Usage)>,
) -> Result {
    let mut entries = entries.filter(|entry| entry.2.count == 0).peekable();
    if entries.peek().is_none() {
        return Ok(());
    }
    writeln!(out, "{title}:")?;
    for (line, what, usage) in entries {
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        writeln!(out, "  {grammar}{line}: {what}")?;
        advice(usage).try_for_each(|line| writeln!(out, "    {line}"))?;
    }
    writeln!(out)
}

/// How to use what is unused.
pub(super) fn advice(Usage { input, text, .. }: &Usage) -> impl Iterator<Item = String> {
    let input = input.as_ref().map(|input| format!("input: {}", spelt(input)));
    let text = text.as_ref().map(|text| format!("as text: {text}"));
    [input.unwrap_or_else(|| "no input can use it".to_owned())].into_iter().chain(text)
}

pub(super) fn describe(
    Resolution { rule, token, choice, by_precedence, .. }: &Resolution,
) -> String {
    let rule = rule.as_deref().unwrap_or("a rule");
    let how = if *by_precedence { "precedence" } else { "default" };
    format!("{rule}, before {token}: {choice}, by {how}")
}

pub(super) fn parses(Coverage { files, tokens, parses, .. }: &Coverage) -> String {
    let &Parses { accepted, recovered, rejected, unfinished } = parses;
    let kinds = [
        (accepted, "accepted"),
        (recovered, "accepted after an error"),
        (rejected, "rejected"),
        (unfinished, "unfinished"),
    ];
    let counted = |count: u64, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let total = counted(kinds.iter().map(|kind| kind.0).sum(), "parse");
    let kinds =
        kinds.iter().filter(|kind| kind.0 > 0).map(|(count, what)| format!("{count} {what}"));
    let (tokens, files) = (counted(*tokens, "token"), counted(*files as u64, "file"));
    format!("{total} of {tokens} in {files}: {}.", Vec::from_iter(kinds).join(", "))
}

pub(super) fn shares(Coverage { summary, .. }: &Coverage) -> impl Iterator<Item = (&str, Share)> {
    let shares = [
        ("Rules", summary.rules),
        ("Recovery rules", summary.recovery_rules),
        ("Conflict resolutions", summary.resolutions),
    ];
    shares.into_iter().filter(|entry| entry.1.total > 0)
}
