//! What a reference said of a grammar, kept for the machines that lack the tool.

use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde::{Deserialize, Serialize};

use super::{Check, Finding, FindingKind, PreparedGrammar, ToolRun, Transcript, Verdict, report};
use crate::corpus::Case;
use crate::machine::{Action, Machine, StateId, TokenId};
use crate::tool::{Exit, Family, Layout, Report, Run};

/// Version 1 lacks `interface`, and is still read.
const VERSION: u32 = 2;

/// A longer text is kept as digests of its parts.
const LONGEST_TEXT: usize = 8000;
const MOST_PARTS: usize = 32;
const ABRIDGED: &str = "digests of every ";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Recording {
    version: u32,
    pub tool: Family,
    pub tool_version: String,
    /// A digest of the text, the dialect and the flags.
    grammar: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub plain_form: bool,
    /// None if the tool crashed or hung.
    pub status: Option<i32>,
    /// A digest of the decoded arrays, in which no state's number plays a part.
    tables: Option<String>,
    pub table_bytes: Option<u64>,
    /// The sizes of our generator's tables, which must not grow.
    pub our_table_bytes: Option<u64>,
    pub our_compact_bytes: Option<u64>,
    conflicts: Option<String>,
    resolutions: Option<String>,
    report: Option<String>,
    pub behaviour: Option<Transcript>,
    /// Since version 2.
    pub interface: Option<Transcript>,
}

impl Recording {
    /// The sizes of our tables and the behaviour are for the caller to add.
    pub(super) fn new(case: &Case, prepared: &PreparedGrammar, reference: &ToolRun) -> Self {
        let (run, about) = (&reference.run, reference.tool.about());
        let text = |check| section(check, run).map(|text| abridge(&text, part_length(&text)));
        let tables = run.tables().ok();
        Self {
            version: VERSION,
            tool: about.kind.family,
            tool_version: about.version.clone(),
            grammar: case.digest(),
            plain_form: prepared.is_posix,
            status: match run.files.exit {
                exit @ Exit::Code(code) if !exit.abnormal() => Some(code),
                _ => None,
            },
            tables: tables.map(|tables| machine_digest(&tables.machine)),
            table_bytes: tables.map(|tables| tables.bytes),
            our_table_bytes: None,
            our_compact_bytes: None,
            conflicts: text(Check::Conflicts),
            resolutions: text(Check::Resolutions),
            report: text(Check::Report),
            behaviour: None,
            interface: None,
        }
    }

    /// `None` if there is no such file.
    pub(crate) fn load(path: &Path) -> Result<Option<Self>> {
        match std::fs::read_to_string(path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(None),
            text => (text.map_err(Into::into).and_then(|text| Self::read(&text)).map(Some))
                .with_context(|| format!("cannot read the recording {}", path.display())),
        }
    }

    pub(crate) fn read(text: &str) -> Result<Self> {
        let table: toml::Table =
            toml::from_str(text).map_err(|it| anyhow::anyhow!("{}", it.message()))?;
        let is_known = |it: &toml::Value| (1..=VERSION).any(|known| *it == known.into());
        if let Some(version) = table.get("version").filter(|it| !is_known(it)) {
            bail!("it is of version {version}, and this yaccord reads 1 to {VERSION}");
        }
        let it: Self = table.try_into().map_err(|error| anyhow::anyhow!("{}", error.message()))?;
        // A file that is cut off at the end of a line is still TOML, and would pass any check.
        if it.status == Some(0) && [&it.conflicts, &it.resolutions, &it.report].contains(&&None) {
            bail!("a part of it is missing");
        }
        Ok(it)
    }

    pub(crate) fn write(&self) -> Result<String> {
        Ok(format!("# Written by `yaccord record`.\n{}", toml::to_string(self)?))
    }

    pub(crate) fn is_of(&self, case: &Case) -> bool {
        self.grammar == case.digest()
    }

    /// What `old` holds and this lacks, where both are of the same grammar and tool.
    pub(crate) fn loses(&self, old: &Self) -> Option<&'static str> {
        let parts = |it: &Self| {
            [
                ("exit status", it.status.is_some()),
                ("parser", it.status == Some(0)),
                ("report", it.report.is_some()),
                ("tables", it.tables.is_some()),
                ("behaviour", it.behaviour.is_some()),
                ("interface", it.interface.is_some()),
            ]
        };
        let same = (&self.grammar, &self.tool_version) == (&old.grammar, &old.tool_version);
        let mut both = parts(self).into_iter().zip(parts(old));
        both.find(|(new, old)| same && old.1 && !new.1).map(|(new, _)| new.0)
    }

    pub(super) fn name(&self) -> String {
        format!("the recording of {}", self.tool)
    }

    pub(super) fn transcript(&self, check: Check) -> Option<&Transcript> {
        if check == Check::Interface { self.interface.as_ref() } else { self.behaviour.as_ref() }
    }

    /// Why it cannot speak to the interface check, if it cannot.
    pub(super) fn without_interface(&self) -> Option<String> {
        let tool = self.tool;
        let why = match self.version {
            1 => format!("run `yaccord record` where {tool} is installed"),
            _ => format!("{tool}'s own parser did not pass that check alone"),
        };
        self.interface
            .is_none()
            .then(|| format!("the recording does not hold the interface: {why}"))
    }

    pub(super) fn has_report(&self) -> bool {
        self.resolutions.is_some()
    }

    /// Where the subject differs from the recording. `verdict` is the result of the check so far.
    pub(super) fn compare(
        &self,
        check: Check,
        prepared: &PreparedGrammar,
        subject: &ToolRun,
        verdict: &Verdict,
    ) -> Option<Finding> {
        let (name, recording) = (subject.tool.name(), self.name());
        let differs = |kind, what: &str| {
            Some(Finding::new(kind, format!("{name}'s {what} differ from {recording}")))
        };
        let (kind, recorded) = match check {
            Check::Conflicts => (FindingKind::ListOfConflicts, self.conflicts.as_ref()?),
            Check::Resolutions => (FindingKind::ListOfResolutions, self.resolutions.as_ref()?),
            Check::Report => (FindingKind::Report, self.report.as_ref()?),
            Check::Tables => {
                let tables = subject.run.tables().ok()?;
                if *self.tables.as_ref()? != machine_digest(&tables.machine) {
                    return differs(FindingKind::Tables, "decoded tables");
                }
                return self.compare_sizes(subject, verdict);
            }
            Check::Behaviour | Check::Interface => {
                let (ours, theirs) = (verdict.transcript.as_ref()?, self.transcript(check)?);
                if ours.inputs != theirs.inputs || ours.logs == theirs.logs {
                    return None;
                }
                let mut parts = theirs.logs.split(' ').filter(|it| !ours.logs.contains(it));
                let what = match parts.next().and_then(|it| it.split_once(':')) {
                    Some((scenario, _)) => format!("program's logs in the scenario `{scenario}`"),
                    None => "compiled parser's traces".to_owned(),
                };
                return differs(FindingKind::Behaviour, &what);
            }
            Check::Expectations | Check::Language => return None,
        };
        if let (Err(fault), false) = (subject.run.report(), check == Check::Report) {
            return Some(report::unreadable(name, fault));
        }
        let text = section(check, &subject.run).unwrap_or_default();
        let length =
            recorded.strip_prefix(ABRIDGED).and_then(|rest| rest.split(' ').next()?.parse().ok());
        let machine = subject.run.report().ok().map(|report| &report.machine);
        report::text(
            kind,
            prepared,
            machine,
            (name, &abridge(&text, length)),
            (&recording, recorded),
        )
    }

    pub(super) fn has_report_of(&self, prepared: &PreparedGrammar, side: &ToolRun) -> bool {
        self.has_report()
            && self.compare(Check::Report, prepared, side, &Verdict::default()).is_none()
    }

    fn compare_sizes(&self, subject: &ToolRun, verdict: &Verdict) -> Option<Finding> {
        let (size, about) = (verdict.size?, subject.tool.about());
        let limit = match subject.run.tables().ok()?.layout {
            Layout::Compact => self.our_compact_bytes,
            Layout::Fast => None,
            Layout::Default if about.is_ours() => self.our_table_bytes.or(self.table_bytes),
            Layout::Default => {
                self.table_bytes.filter(|_| about.is_like(self.tool, &self.tool_version))
            }
        };
        let sizes =
            [("", Some(size.subject), limit), ("compact ", size.compact, self.our_compact_bytes)];
        sizes.into_iter().find_map(|(layout, bytes, limit)| {
            let (name, bytes, limit) = (&about.name, bytes?, limit?);
            let summary =
                format!("{name}'s {layout}tables take {bytes} bytes; {limit} are recorded");
            (bytes > limit).then(|| Finding::new(FindingKind::TableSize, summary))
        })
    }
}

pub(crate) fn digest(bytes: impl AsRef<[u8]>) -> String {
    blake3::hash(bytes.as_ref()).to_hex()[..24].to_owned()
}

/// What a check compares, as lines of text.
fn section(check: Check, run: &Run) -> Option<String> {
    if run.files.exit.abnormal() {
        return None;
    }
    let lines = |report: &Report| match check {
        Check::Conflicts => (report.conflicts.iter())
            .map(|(state, count)| format!("state {}: {count}\n", state.0))
            .collect(),
        _ => (report.resolutions.iter())
            .map(|it| format!("state {}: {}\n", it.state.0, it.show(&report.machine)))
            .collect(),
    };
    if check == Check::Report {
        run.report_text().map(Into::into)
    } else {
        run.report().ok().map(lines)
    }
}

fn part_length(text: &str) -> Option<usize> {
    (text.len() > LONGEST_TEXT).then(|| text.lines().count().div_ceil(MOST_PARTS).max(100))
}

/// A line for each `length` lines, which names the first state among them.
fn abridge(text: &str, length: Option<usize>) -> String {
    let Some(length) = length.filter(|&length| length > 0) else { return text.to_owned() };
    let mut out = format!("{ABRIDGED}{length} lines\n");
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    for (at, part) in lines.chunks(length).enumerate() {
        let state = part.iter().find_map(|line| {
            let rest = line.strip_prefix("State ").or_else(|| line.strip_prefix("state "))?;
            rest.split([' ', ':', '\n']).next()
        });
        let near = state.map(|state| format!(", near state {state}")).unwrap_or_default();
        let _ = writeln!(out, "from line {}{near}: {}", at * length + 1, digest(part.concat()));
    }
    out
}

/// Numbers the states in the order that a walk from the start meets them.
fn machine_digest(machine: &Machine) -> String {
    let mut tokens: Vec<TokenId> = machine.token_ids().collect();
    tokens[3..].sort_by_key(|&token| (machine[token].code, &machine[token].name));
    let mut numbers = vec![None; machine.states.len()];
    let mut order = vec![StateId::START];
    numbers[0] = Some(0);
    let (mut hasher, mut next) = (blake3::Hasher::new(), 0);
    while let Some(&id) = order.get(next) {
        next += 1;
        let mut number = |state: StateId| {
            *numbers[state.index()].get_or_insert_with(|| {
                order.push(state);
                order.len() as u32 - 1
            })
        };
        let state = &machine[id];
        let mut row = vec![u32::from(state.reads_lookahead), state.gotos.len() as u32];
        row.extend(tokens.iter().map(|&token| match state.action(token) {
            Action::Shift(target) => number(target) << 2,
            Action::Reduce(rule) => rule.0 << 2 | 1,
            Action::Accept => 2,
            Action::Error => 3,
        }));
        row.extend(state.gotos.iter().flat_map(|&(lhs, target)| [lhs.0, number(target)]));
        hasher.update(&row.into_iter().flat_map(u32::to_le_bytes).collect::<Vec<_>>());
    }
    digest(hasher.finalize().as_bytes())
}
