//! What `conform` found, as features by levels.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::causes::{causes, message};
use super::json::Log;
use super::text::{self, abridged, counted};
use crate::check::{Check, CheckResult, FEATURES, Outcome};
use crate::tool::Level;

/// More causes would not fit a screen.
const CAUSES: usize = 5;
const WIDTH: usize = 100;

pub(crate) struct Scorecard<'a> {
    pub(super) log: &'a Log,
    /// One for each of [`FEATURES`].
    pub(super) rows: Vec<Row>,
    /// The gravest first.
    pub(super) faults: Vec<Fault<'a>>,
}

pub(super) struct Row {
    pub feature: &'static str,
    pub is_extension: bool,
    pub is_lacking: bool,
    /// The grammars that need it, and on which some check ran.
    pub checked: usize,
    /// How many of them agree at each of [`Level::ALL`].
    pub agree: [usize; 4],
}

/// Failures or errors of one cause.
pub(super) struct Fault<'a> {
    /// That of the smallest grammar.
    pub example: &'a CheckResult,
    pub grammars: usize,
}

impl<'a> Scorecard<'a> {
    /// `size` measures the grammar of a name.
    pub(crate) fn new(log: &'a Log, size: impl Fn(&str) -> usize) -> Self {
        let grammars: Vec<_> = log.results.chunk_by(|a, b| a.grammar == b.grammar).collect();
        let has = |names: &[String], name| names.iter().any(|it| it == name);
        let rows = FEATURES.iter().map(|feature| {
            let (name, is_extension) = (feature.name, feature.is_extension());
            let needing = || grammars.iter().filter(|it| has(&it[0].verdict.features, name));
            let lacks =
                |results: &&[CheckResult]| results.iter().all(|it| has(&it.verdict.lacks, name));
            let is_lacking = needing().any(lacks);
            let mut row =
                Row { feature: name, is_extension, is_lacking, checked: 0, agree: [0; 4] };
            for results in needing() {
                // A tool that lacks one extension of a grammar gets it without any.
                let counts = |it: &&CheckResult| {
                    (matches!(it.verdict.outcome, Outcome::Pass) || it.verdict.differs_at.is_some())
                        && (!is_extension || it.verdict.lacks.is_empty())
                };
                let levels: Vec<_> =
                    results.iter().filter(counts).map(|it| it.verdict.differs_at).collect();
                if !levels.is_empty() {
                    row.checked += 1;
                    for (count, level) in row.agree.iter_mut().zip(Level::ALL) {
                        *count += usize::from(levels.iter().flatten().all(|&it| it > level));
                    }
                }
            }
            row
        });

        // A grammar has one entry: its gravest failure, as the compiled parser shows it if it does.
        let gravest = grammars.iter().filter_map(|results| {
            let bad = results.iter().filter(|result| message(result).is_some());
            bad.min_by_key(|it| (gravity(it), it.check != Check::Behaviour))
        });
        let faults = causes(gravest).into_iter().filter_map(|cause| {
            let example = cause
                .incidents
                .iter()
                .map(|it| it.first)
                .min_by_key(|it| (gravity(it), size(&it.grammar)))?;
            Some(Fault { example, grammars: cause.incidents.len() })
        });
        let mut faults: Vec<_> = faults.collect();
        faults.sort_by_key(|it| (gravity(it.example), std::cmp::Reverse(it.grammars)));
        Self { log, rows: rows.collect(), faults }
    }

    /// `level` decides what fails.
    pub(crate) fn text(&self, level: Level) -> String {
        let mut out = text::compared(self.log);
        let _ = write!(out, "\n{:24}{:>9}", "", "grammars");
        out.extend(Level::ALL.map(|level| format!("{level:>10}")));
        let is_short = |row: &&Row| row.agree[level as usize] < row.checked;
        let checked = || self.rows.iter().filter(|row| row.checked > 0 && !row.is_lacking);
        for row in checked().filter(|row| !row.is_extension || is_short(row)) {
            let _ = write!(out, "\n{:24}{:>9}", row.feature, row.checked);
            out.extend(row.agree.map(|count| match count == row.checked {
                true => format!("{:>10}", "all"),
                false => format!("{count:>10}"),
            }));
        }
        out.push('\n');
        let passing = checked().filter(|row| row.is_extension && !is_short(row));
        list(&mut out, &format!("also agrees at `{level}` with:"), passing);
        list(&mut out, "lacks:", self.rows.iter().filter(|row| row.is_lacking));

        for Fault { example, grammars } in self.faults.iter().take(CAUSES) {
            let label = match (example.finding(), example.verdict.differs_at) {
                (Some(_), Some(level)) => format!("FAIL at {level}"),
                (Some(_), None) => "FAIL".to_owned(),
                (None, _) => "ERROR".to_owned(),
            };
            let others = match grammars - 1 {
                0 => String::new(),
                more => format!(", and {more} more"),
            };
            let said = message(example).and_then(|it| it.lines().next()).unwrap_or_default();
            let _ = writeln!(out, "\n{label}: {}{others}\n  {said}", example.grammar);
            if let Some(input) = example.finding().and_then(|finding| finding.input.as_ref()) {
                let _ = writeln!(out, "  input: {}", abridged(input));
            }
        }
        out.push('\n');
        if let Some(more @ 1..) = self.faults.len().checked_sub(CAUSES) {
            let _ = writeln!(out, "{}; -v shows every failure", counted(more, "more cause"));
        }
        if let Some(command) = self.faults.first().and_then(|it| it.example.reproduce.as_ref()) {
            let _ = writeln!(out, "in full: {command}\nits grammar: the same, with --print");
        }
        let known = self.log.results.iter().filter(|result| result.is_known_failure());
        let known: BTreeSet<_> = known.map(|result| &result.grammar).collect();
        if !known.is_empty() {
            let _ = writeln!(out, "known to fail: {}", counted(known.len(), "grammar"));
        }
        let _ = write!(out, "at `{level}`: ");
        text::totals(&mut out, self.log);
        text::printable(&out)
    }
}

/// Errors come first, since they leave the rest in doubt.
fn gravity(result: &CheckResult) -> Option<Level> {
    result.verdict.differs_at
}

/// The features of `rows` after a heading, on as many lines as they need.
fn list<'a>(out: &mut String, heading: &str, rows: impl Iterator<Item = &'a Row>) {
    let mut line = heading.to_owned();
    let mut rows = rows.peekable();
    while let Some(row) = rows.next() {
        if line.len() + row.feature.len() + 2 > WIDTH {
            let _ = writeln!(out, "{}", std::mem::replace(&mut line, " ".to_owned()));
        }
        let _ = write!(line, " {}{}", row.feature, if rows.peek().is_some() { "," } else { "" });
    }
    if line != heading {
        let _ = writeln!(out, "{line}");
    }
}
