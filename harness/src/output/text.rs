//! Results for a terminal or a log.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use super::causes::{Incident, causes, input, message};
use super::json::{Log, Totals};
use crate::check::{Basis, CheckResult, Finding, FindingKind, Outcome};

const TRACE_LINES: usize = 8;
const INPUT_TOKENS: usize = 200;
const NAMES_IN_A_LIST: usize = 3;
/// With more grammars than this, the failures of one cause are shown by one example.
const GRAMMARS_IN_FULL: usize = 3;
const REASONS_TO_SKIP: usize = 4;

pub(super) fn write(log: &Log, verbose: bool) -> String {
    let mut out = String::new();
    if verbose {
        list_all(&mut out, log);
    }
    failures(&mut out, log, verbose);
    if !out.is_empty() {
        out.push('\n');
    }
    out += &compared(log);
    notes(&mut out, log, verbose);
    skips(&mut out, log, verbose);
    totals(&mut out, log);
    printable(&out)
}

fn list_all(out: &mut String, log: &Log) {
    for result in &log.results {
        let _ = match &result.verdict.outcome {
            Outcome::Pass => writeln!(out, "ok   {}{}", result.name(), figures(result)),
            Outcome::Skip(why) => writeln!(out, "skip {} ({why})", result.name()),
            Outcome::Fail(_) | Outcome::Error(_) => Ok(()),
        };
    }
}

fn failures(out: &mut String, log: &Log, verbose: bool) {
    let label = |result: &CheckResult| if result.finding().is_some() { "FAIL" } else { "ERROR" };
    let write = |out: &mut String, Incident { first, echoes }: &Incident| {
        let gap = if out.is_empty() { "" } else { "\n" };
        let _ = writeln!(out, "{gap}{} {}", label(first), first.name());
        out.extend(describe(first).lines().map(|line| format!("  {line}\n")));
        for echo in echoes {
            let (label, name) = (label(echo), echo.name());
            let _ = match message(echo).filter(|&own| Some(own) != message(first)) {
                None => writeln!(out, "{label} {name} (for the same reason)"),
                Some(own) if !verbose => {
                    let other = input(echo).filter(|&own| Some(own) != input(first));
                    let on =
                        other.map(|it| format!("\n  input: {}", abridged(it))).unwrap_or_default();
                    writeln!(out, "{label} {name} (at the same place): {own}{on}")
                }
                Some(_) => {
                    let lines = describe(echo).trim_end().replace('\n', "\n  ");
                    writeln!(out, "\n{label} {name}\n  {lines}")
                }
            };
        }
    };
    for cause in causes(&log.results) {
        let grammars = cause.grammars();
        if verbose || grammars.len() <= GRAMMARS_IN_FULL {
            cause.incidents.iter().for_each(|incident| write(out, incident));
        } else {
            write(out, cause.example());
            let (checks, names) =
                (counted(cause.results().count(), "check"), list(&grammars, false));
            let _ = writeln!(out, "{checks} of {names} end like this; -v shows each");
        }
    }
}

/// A line such as `compared yaccord-gen 0.1.0 with bison 3.8.2 and the recordings of byacc …`.
pub(super) fn compared(log: &Log) -> String {
    let Some(subject) = log.results.iter().find_map(|result| result.subject.as_ref()) else {
        return String::new();
    };
    let mut references = BTreeMap::<_, BTreeSet<_>>::new();
    let results = log.results.iter().filter(|result| result.basis != Basis::Baseline);
    for CheckResult { reference, basis, verdict, .. } in results {
        let versions = references.entry(*reference).or_default();
        let version = verdict.reference_version.as_ref().filter(|_| *basis != Basis::Alone);
        versions.extend(version.map(|version| (*basis == Basis::Recorded, version)));
    }
    if references.is_empty() {
        return String::new();
    }
    let named = references.iter().map(|(tool, versions)| match versions.first() {
        Some((false, version)) => format!("{tool} {version}"),
        Some((true, version)) => format!("the recordings of {tool} {version}"),
        None => format!("no {tool}"),
    });
    format!("compared {subject} with {}\n", named.collect::<Vec<_>>().join(" and "))
}

/// A failure or an error, in full.
pub(crate) fn describe(result: &CheckResult) -> String {
    let mut out = String::new();
    match &result.verdict.outcome {
        Outcome::Fail(finding) => {
            if let (Some(path), Some(line)) = (&result.path, finding.line) {
                let _ = write!(out, "{}:{line}: ", path.display());
            }
            evidence(&mut out, finding);
        }
        Outcome::Error(why) | Outcome::Skip(why) => out = format!("{why}\n"),
        Outcome::Pass => {}
    }
    out.extend(result.verdict.differs_at.map(|level| format!("level: {level}\n")));
    out.extend(result.verdict.notes.iter().map(|note| format!("note: {note}\n")));
    out.extend(result.bless.iter().map(|command| format!("to accept it: {command}\n")));
    if let Some(command) = &result.reproduce {
        let _ = writeln!(out, "reproduce: {command}");
    }
    out
}

fn evidence(out: &mut String, finding: &Finding) {
    let _ = writeln!(out, "{}", finding.summary);
    if let Some(input) = &finding.input {
        let _ = writeln!(out, "input: {}", abridged(input));
        out.extend(finding.text.as_ref().map(|text| format!("as text: {text}\n")));
    }
    // Two traces are shown from just before they differ, and a single one by its end.
    let start = match &finding.traces[..] {
        [a, b] => {
            a.lines.iter().zip(&b.lines).take_while(|(a, b)| a == b).count().saturating_sub(3)
        }
        [only] if finding.input.is_some() => only.lines.len().saturating_sub(TRACE_LINES),
        _ => 0,
    };
    for trace in &finding.traces {
        let _ = writeln!(out, "{}:{}", trace.tool, if start > 0 { " …" } else { "" });
        let mut lines = trace.lines.iter().skip(start);
        out.extend(lines.by_ref().take(TRACE_LINES).map(|line| format!("    {line}\n")));
        if lines.len() > 0 {
            let _ = writeln!(out, "    … {} more", lines.len());
        }
    }
    *out += finding.diff.as_deref().unwrap_or_default();
}

fn figures(result: &CheckResult) -> String {
    let verdict = &result.verdict;
    let size = verdict.size.map(|size| {
        let others = [("compact", size.compact), (result.reference.name(), size.reference)];
        let others = others
            .map(|(name, bytes)| bytes.map(|it| format!(", {name} {it}")).unwrap_or_default());
        format!("{} bytes{}", size.subject, others.concat())
    });
    let figures = [
        verdict.conflicts.map(|conflicts| conflicts.to_string()),
        size,
        verdict.coverage.map(|it| format!("{} of {} reachable cells", it.covered, it.reachable)),
        (result.basis == Basis::Recorded).then(|| "against the recording".to_owned()),
        (result.basis == Basis::Alone).then(|| "without a reference".to_owned()),
    ];
    let figures: Vec<_> = figures.into_iter().flatten().collect();
    if figures.is_empty() { String::new() } else { format!(" ({})", figures.join("; ")) }
}

/// Each note once, with the grammars that it is about. Only a refusal that nothing expects, and
/// that no failure has shown, is worth a line without `verbose`.
fn notes(out: &mut String, log: &Log, verbose: bool) {
    let mut notes = BTreeMap::<&str, BTreeSet<&str>>::new();
    let findings = log.results.iter().filter_map(CheckResult::finding);
    let said: Vec<_> = findings.filter(|it| it.kind == FindingKind::Refusal).collect();
    for CheckResult { grammar, verdict, .. } in &log.results {
        let surprise = verdict.refusal.as_ref().filter(|refusal| {
            !refusal.expected && !said.iter().any(|it| it.summary.ends_with(&refusal.message))
        });
        let shown =
            |note: &&String| verbose || surprise.is_some_and(|it| note.ends_with(&it.message));
        for note in verdict.notes.iter().filter(shown) {
            notes.entry(note).or_default().insert(grammar);
        }
    }
    for (note, grammars) in notes {
        let _ = writeln!(out, "note on {}: {note}", list(&Vec::from_iter(grammars), verbose));
    }
}

/// The commonest reasons to skip. There is nothing to do about an expected refusal.
fn skips(out: &mut String, log: &Log, verbose: bool) {
    let mut reasons = BTreeMap::<&str, Vec<&str>>::new();
    for CheckResult { grammar, verdict, .. } in &log.results {
        let expected = verdict.refusal.as_ref().is_some_and(|refusal| refusal.expected);
        if let Outcome::Skip(why) = &verdict.outcome
            && (verbose || !expected)
        {
            reasons.entry(why).or_default().push(grammar);
        }
    }
    let mut reasons = Vec::from_iter(reasons);
    reasons.sort_by_key(|(_, grammars)| std::cmp::Reverse(grammars.len()));
    let rest =
        reasons.split_off(if verbose { reasons.len() } else { reasons.len().min(REASONS_TO_SKIP) });
    for (why, mut grammars) in reasons {
        let checks = counted(grammars.len(), "check");
        grammars.dedup();
        let _ = writeln!(out, "skipped {checks} of {}: {why}", list(&grammars, verbose));
    }
    if !rest.is_empty() {
        let checks = counted(rest.iter().map(|(_, grammars)| grammars.len()).sum(), "check");
        let _ = writeln!(
            out,
            "skipped {checks} for {}; -v lists them",
            counted(rest.len(), "other reason")
        );
    }
}

pub(super) fn list(names: &[&str], all: bool) -> String {
    let (first, rest) =
        names.split_at(if all { names.len() } else { names.len().min(NAMES_IN_A_LIST) });
    match rest.len() {
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}

pub(super) fn totals(out: &mut String, log: &Log) {
    let coverage = log.results.iter().filter_map(|result| result.verdict.coverage);
    let (covered, reachable) =
        coverage.fold((0, 0), |sum, it| (sum.0 + it.covered, sum.1 + it.reachable));
    if reachable > 0 {
        let more = if covered < reachable { " (--exhaustive covers them all)" } else { "" };
        let _ = writeln!(
            out,
            "compiled parsers went through {covered} of {reachable} reachable cells{more}"
        );
    }
    let passes = |basis| {
        let passed = |result: &&CheckResult| matches!(result.verdict.outcome, Outcome::Pass);
        log.results.iter().filter(passed).filter(|result| result.basis == basis).count()
    };
    let bases = [
        (Basis::Recorded, "against recordings"),
        (Basis::Baseline, "against baselines"),
        (Basis::Alone, "without a reference"),
    ];
    let bases = bases.into_iter().filter(|it| passes(it.0) > 0);
    let bases: Vec<_> = bases.map(|(basis, how)| format!("{} {how}", passes(basis))).collect();
    let bases = if bases.is_empty() { String::new() } else { format!(" ({})", bases.join(", ")) };

    let Totals { passed, failed, skipped, errors } = log.totals();
    let grammars: BTreeSet<_> = log.results.iter().map(|result| &result.grammar).collect();
    if let Some(part) = &log.part {
        let _ = write!(out, "shard {}/{}, ", part.index, part.count);
    }
    let grammars = counted(grammars.len(), "grammar");
    let refused = log.results.iter().filter(|result| result.verdict.refusal.is_some());
    let refused: BTreeSet<_> = refused.map(|result| &result.grammar).collect();
    let refused =
        if refused.is_empty() { String::new() } else { format!(" ({} refused)", refused.len()) };
    let _ = write!(
        out,
        "{grammars}{refused}: {passed} passed{bases}, {failed} failed, {skipped} skipped"
    );
    let _ = match (errors, log.status()) {
        (1.., _) => writeln!(out, ", {errors} could not be checked"),
        (_, 2) if passed > 0 => writeln!(out, "; no grammar gave a parser to check"),
        (_, 2) => writeln!(out, "; nothing was checked"),
        _ => writeln!(out),
    };
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Escapes control characters, so that a grammar's names cannot send commands to the terminal.
pub(crate) fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\n' | '\t' => out.push(c),
            '\u{fffe}' | '\u{ffff}' => out.extend(c.escape_default()),
            _ if c.is_control() => out.extend(c.escape_default()),
            _ => out.push(c),
        }
    }
    out
}

/// An input on one line. In a long one, a run of one token is counted, and the middle may go.
pub(crate) fn abridged(input: &[String]) -> String {
    if input.len() <= INPUT_TOKENS {
        return if input.is_empty() { "(empty)".to_owned() } else { input.join(" ") };
    }
    let counted = |run: &[String]| match run.len() {
        ..4 => run.join(" "),
        count => format!("{}×{count}", run[0]),
    };
    let mut runs: Vec<_> = input.chunk_by(|a, b| a == b).map(counted).collect();
    if runs.len() > INPUT_TOKENS {
        runs.splice(INPUT_TOKENS / 2..runs.len() - INPUT_TOKENS / 2, ["…".to_owned()]);
    }
    format!("{} ({} tokens)", runs.join(" "), input.len())
}
