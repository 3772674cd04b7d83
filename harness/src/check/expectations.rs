//! The check of what `yaccord.toml` says of a grammar.

use anyhow::{Context, Result, bail};
use yaccord_reader::diagnostic::did_you_mean;

use super::evidence::{line, trace};
use super::runs::complaint;
use super::{
    Comparison, Excerpt, Finding, FindingKind, PreparedGrammar, Verdict, budgets, generated,
};
use crate::machine::{Cell, Machine, Outcome, Step, TokenId};
use crate::tool::{Conflicts, Family, words};

pub(super) fn check(comparison: &Comparison) -> Result<Verdict> {
    let Comparison { case, prepared, subject, .. } = comparison;
    let (name, expected) = (subject.tool.name(), &case.expected);
    if expected.refused == Some(true) && !subject.run.files.exit.abnormal() {
        let summary = format!("{name} takes the grammar, which must be refused, says yaccord.toml");
        let finding =
            subject.run.succeeded().then(|| Finding::new(FindingKind::ExpectedRefusal, summary));
        return Ok(finding.map(Verdict::from).unwrap_or_default());
    }
    if !subject.run.succeeded() {
        let summary =
            format!("{name} {}: {}", subject.run.files.exit, complaint(case, prepared, subject));
        return Ok(Finding {
            line: subject.run.complaint_line(),
            ..Finding::new(FindingKind::Refusal, summary)
        }
        .into());
    }
    let report = subject.run.report().map_err(|fault| anyhow::anyhow!("{name}: {fault}"))?;
    let conflicts = match subject.tool.family() {
        Family::Bison => expected.conflicts,
        Family::Byacc => expected.byacc_conflicts.or(expected.conflicts),
        // The counts in yaccord.toml are bison's, and geyacc counts otherwise.
        Family::Geyacc => None,
    };
    if let Some(wanted) = conflicts.filter(|&wanted| wanted != report.total_conflicts()) {
        let summary = format!("{name} counts {}; expected {wanted}", report.total_conflicts());
        let mut finding = Finding::new(FindingKind::ExpectedConflicts, summary);
        if let Some(first) = report.resolutions.iter().find(|it| !it.by_precedence) {
            if wanted != Conflicts::default() {
                finding.summary += ". This is the first; `yaccord diff` tells which have changed";
            }
            finding.line = first.rule.and_then(|rule| line(prepared, &report.machine, rule));
            finding = finding.at(prepared, &report.machine, Cell::Action(first.state, first.token));
        }
        return Ok(finding.into());
    }

    if let Some(finding) = budgets::check(comparison)? {
        return Ok(finding.into());
    }
    if let Some(path) = &expected.generated
        && let Some(finding) = generated::check(case, &subject.run, path)?
    {
        return Ok(finding.into());
    }

    let machine =
        &subject.run.tables().map_err(|fault| anyhow::anyhow!("{name}: {fault}"))?.machine;
    let accept = expected.accept.iter().map(|text| (text, true));
    for (text, wanted) in accept.chain(expected.reject.iter().map(|text| (text, false))) {
        let text = &escaped(text);
        let input = tokens(prepared, machine, text)
            .with_context(|| format!("in the input `{}` of yaccord.toml", text.trim()))?;
        let mut faulty = false;
        let outcome =
            machine.parse(&input, |_| {}, |step, _| faulty |= matches!(step, Step::Error { .. }));
        if wanted != (outcome == Outcome::Accepted && !faulty) {
            let (does, must) =
                if wanted { ("rejects", "accepted") } else { ("accepts", "rejected") };
            let summary = format!("{name}'s parser {does} `{text}`, which must be {must}");
            let finding = Finding {
                input: Some(input.iter().map(|&token| machine[token].name.clone()).collect()),
                traces: vec![Excerpt { tool: name.to_owned(), lines: trace(machine, &input) }],
                ..Finding::new(FindingKind::ExpectedInput, summary)
            };
            return Ok(finding.into());
        }
    }
    Ok(Verdict::default())
}

/// In TOML's double quotes, `'\n'` has become the character itself.
fn escaped(text: &str) -> String {
    text.replace("'\n'", r"'\n'").replace("'\r'", r"'\r'").replace("'\t'", r"'\t'")
}

fn tokens(prepared: &PreparedGrammar, machine: &Machine, text: &str) -> Result<Vec<TokenId>> {
    if text.contains('\n') && machine.tokens.iter().any(|token| token.name == r"'\n'") {
        bail!(r"a line break could be a space or the token: write a space, or '\n' in its quotes");
    }
    words(text).map(|word| token(prepared, machine, word)).collect()
}

/// By its name or its alias. The quotes around a character or an alias may be left off.
fn token(prepared: &PreparedGrammar, machine: &Machine, word: &str) -> Result<TokenId> {
    let spellings = [word.to_owned(), format!("'{word}'"), format!("\"{word}\"")];
    let named = |name: &str| machine.token_ids().find(|&token| machine[token].name == name);
    let found = spellings.iter().find_map(|spelling| {
        let mut synonyms =
            prepared.synonyms.iter().filter(|(old, new)| old == spelling || new == spelling);
        named(spelling)
            .or_else(|| synonyms.find_map(|(old, new)| named(new).or_else(|| named(old))))
    });
    found.with_context(|| {
        let names = machine.tokens.iter().map(|token| &*token.name);
        let names = names.chain(prepared.synonyms.iter().map(|(old, _)| &**old));
        format!("the grammar has no token {word}{}", did_you_mean(word, names))
    })
}
