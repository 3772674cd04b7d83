//! One run of a tool, and what can be read from its files.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::family::Family;
use super::files::Files;
use super::kind::Kind;
use super::process::Exit;
use super::report::{Conflicts, Report, geyacc};
use super::tables::{Tables, ranks_in};

/// The files, each read at most once and only when asked for.
pub(crate) struct Run {
    pub kind: &'static Kind,
    pub files: Files,
    report: OnceLock<Arc<Result<Report, String>>>,
    tables: OnceLock<Result<Tables, String>>,
}

impl Run {
    pub(crate) fn new(kind: &'static Kind, files: Files) -> Arc<Self> {
        Arc::new(Self { kind, files, report: OnceLock::new(), tables: OnceLock::new() })
    }

    pub(crate) fn succeeded(&self) -> bool {
        self.files.exit.success()
    }

    /// What `y.output` says, or why it cannot be read.
    pub(crate) fn report(&self) -> Result<&Report, &str> {
        (**self.shared_report()).as_ref().map_err(String::as_str)
    }

    /// The text that must equal the reference's. Nothing has the wording of geyacc's report, so
    /// there it is a listing of the automaton.
    pub(crate) fn report_text(&self) -> Option<Cow<'_, str>> {
        let text = self.files.report.as_deref()?;
        Some(match self.kind.family {
            Family::Geyacc => match self.report() {
                Ok(report) => geyacc::listing(&report.machine).into(),
                Err(why) => why.into(),
            },
            Family::Bison | Family::Byacc => text.into(),
        })
    }

    /// What the arrays in the C say, with the report's names and numbers.
    pub(crate) fn tables(&self) -> Result<&Tables, &str> {
        let decode = || {
            let code = self.files.arrays().ok_or("it wrote no parser")?;
            let decode = self.kind.decode_tables.ok_or("the harness cannot read its arrays")?;
            decode(&code, &self.report()?.machine)
        };
        self.tables.get_or_init(decode).as_ref().map_err(String::as_str)
    }

    /// Takes over the parsed report of `other`, if the two texts are the same.
    pub(crate) fn share_report(&self, other: &Self) {
        if self.kind.name == other.kind.name && self.files.report == other.files.report {
            self.report.get_or_init(|| other.shared_report().clone());
        }
    }

    /// This run with another parser in it.
    pub(crate) fn with_code(&self, code: Option<String>) -> Arc<Self> {
        let run = Self::new(self.kind, Files { code, ..self.files.clone() });
        run.share_report(self);
        run
    }

    /// A copy of this run, which wrote no report, that uses the report of `other`.
    pub(crate) fn with_report_of(&self, other: &Self) -> Self {
        let report = other.shared_report().clone().into();
        Self { kind: self.kind, files: self.files.clone(), report, tables: OnceLock::new() }
    }

    /// The counts in the warnings, which cost far less than the report. `%expect` and `-W` can
    /// silence them.
    pub(crate) fn announced_conflicts(&self) -> Conflicts {
        let count = |kind: &str| {
            self.messages()
                .find_map(|line| line.split_once(kind)?.0.rsplit(' ').next()?.parse().ok())
        };
        Conflicts {
            shift_reduce: count(" shift/reduce").unwrap_or(0),
            reduce_reduce: count(" reduce/reduce").unwrap_or(0),
        }
    }

    /// Whether it crashed or hung, rather than succeed or refuse.
    pub(crate) fn crashed(&self) -> bool {
        self.files.exit.abnormal() || self.fails_with(self.kind.crash_messages)
    }

    /// Whether it ran out of time or memory.
    pub(crate) fn ran_out(&self) -> bool {
        matches!(self.files.exit, Exit::TimedOut | Exit::Signal(9))
            || self.fails_with(self.kind.out_of_memory)
    }

    pub(super) fn could_not_write(&self) -> bool {
        self.fails_with(&[": No space left on device", ": Disk quota exceeded", ": File too large"])
    }

    /// The line of the grammar that [`Self::complaint`] names.
    pub(crate) fn complaint_line(&self) -> Option<u32> {
        let complaint = self.complaint();
        let (_, rest) = complaint.split_once(" - line ").or(complaint.split_once("grammar.y:"))?;
        rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
    }

    /// The first line of the diagnostics that is not a warning.
    pub(crate) fn complaint(&self) -> &str {
        let mut lines = self.files.diagnostics.lines().filter(|line| !line.trim().is_empty());
        let error = lines.clone().find(|line| line.contains("error:") || line.contains(": e - "));
        error.or_else(|| lines.next()).unwrap_or("no message")
    }

    /// Whether the tool refused to run, for a fault that it does not place in the grammar.
    pub(crate) fn blames_flags(&self) -> bool {
        !self.succeeded() && !self.crashed() && !self.complaint().contains("grammar.y")
    }

    fn fails_with(&self, marks: &[&str]) -> bool {
        !self.succeeded() && self.messages().any(|line| marks.iter().any(|it| line.contains(it)))
    }

    /// The diagnostics, without the lines that quote the grammar.
    fn messages(&self) -> impl Iterator<Item = &str> {
        self.files.diagnostics.lines().filter(|line| !line.contains('|'))
    }

    /// Only the code tells whether a report is that of a GLR parser.
    fn with_ranks(&self, mut report: Report) -> Result<Report, String> {
        let code = self.files.code.as_deref().unwrap_or_default();
        if let Some(ranks) = ranks_in(code, report.machine.rules.len())? {
            report.leave_conflicts_open(ranks);
        }
        Ok(report)
    }

    fn shared_report(&self) -> &Arc<Result<Report, String>> {
        self.report.get_or_init(|| {
            Arc::new(match (self.kind.read_report, &self.files.report) {
                (Some(read), Some(text)) => {
                    read(text, &self.files).and_then(|it| self.with_ranks(it))
                }
                (Some(_), None) => Err("it wrote no report".to_owned()),
                (None, _) => Err("the harness cannot read its report".to_owned()),
            })
        })
    }
}
