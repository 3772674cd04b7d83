//! What bison and byacc make of a grammar: the two standards that a subject may follow.

use std::sync::Arc;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::feature::Feature;
use crate::check::reference::with_known_fault;
use crate::check::{Basis, PreparedGrammar, Recording, Settings, ToolRun};
use crate::corpus::Case;
use crate::machine::Machine;
use crate::tool::{Family, Program, Report, Tool};

/// One grammar, in the two forms that tools get.
pub(super) struct Forms<'a> {
    pub case: &'a Case,
    pub own: &'a PreparedGrammar,
    /// Plain POSIX, without the choice of automaton. `Err` says why there is no such form.
    pub plain: Result<PreparedGrammar, String>,
}

/// A tool's report, with the names of the plain form, so that all reports match by name.
pub(super) struct Reading {
    pub name: String,
    pub report: Report,
}

pub(super) struct Standard {
    pub family: Family,
    pub version: Option<String>,
    pub basis: Basis,
    /// Whether it refuses the grammar as written.
    pub refuses: bool,
    /// `Err` completes "bison …".
    pub reading: Result<Reading, String>,
}

impl Forms<'_> {
    pub(super) fn has_extensions(&self) -> bool {
        Feature::needed_by(self.own).any(Feature::is_extension)
    }

    /// The plain form, if it gives the same parser.
    pub(super) fn equivalent(&self) -> Result<&PreparedGrammar, String> {
        match self.own.automaton() {
            "lalr" => self.plain.as_ref().map_err(String::clone),
            other => Err(format!("POSIX yacc builds LALR tables, not {other}")),
        }
    }

    /// `machine`, which a tool made of `text`, with the names of the plain form.
    pub(super) fn renamed(&self, text: &PreparedGrammar, machine: &Machine) -> Machine {
        let mut machine = machine.clone();
        let plain = self.plain.as_ref().ok().filter(|_| !text.is_posix);
        let names: FxHashMap<_, _> =
            plain.iter().flat_map(|it| &it.synonyms).map(|(old, new)| (old, new)).collect();
        let tokens = machine.tokens[3..].iter_mut().map(|token| &mut token.name);
        for name in tokens.chain(&mut machine.nonterminals) {
            if let Some(&new) = names.get(name) {
                name.clone_from(new);
            }
        }
        machine
    }

    pub(super) fn reading(&self, text: &PreparedGrammar, name: &str, report: &Report) -> Reading {
        let report = Report {
            machine: self.renamed(text, &report.machine),
            conflicts: report.conflicts.clone(),
            resolutions: report.resolutions.clone(),
        };
        Reading { name: name.to_owned(), report }
    }
}

impl Standard {
    /// The live tool answers, unless it is of another version and there is a recording.
    pub(super) fn new(
        family: Family,
        live: Option<Arc<dyn Tool>>,
        recording: Option<&Recording>,
        forms: &Forms,
        settings: &Settings,
    ) -> Result<Self> {
        let mut it = Self {
            family,
            version: None,
            basis: Basis::Alone,
            refuses: false,
            reading: Err(
                "is not installed, and there is no recording: install it, or run `yaccord record` \
                 where it is installed"
                    .to_owned(),
            ),
        };
        let generator: Arc<dyn Tool> =
            Arc::new(Program::generator(family)?.limited(settings.limits));
        let is_current = |tool: &Arc<dyn Tool>| tool.about().version == family.version();
        match (live.filter(|tool| recording.is_none() || is_current(tool)), recording) {
            (Some(tool), _) => {
                (it.basis, it.version) = (Basis::Live, Some(tool.about().version.clone()));
                let lacks = match family == Family::Bison && !is_current(&tool) {
                    true => Feature::lacking(&*tool, forms.own)?,
                    false => Vec::new(),
                };
                match lacks.is_empty() {
                    true => it.ask(&tool, &generator, forms)?,
                    false => it.reading = Err(format!("is too old for {}", lacks.join(", "))),
                }
            }
            (None, Some(recording)) => {
                (it.basis, it.version) = (Basis::Recorded, Some(recording.tool_version.clone()));
                it.recall(recording, generator, forms)?;
            }
            (None, None) => {}
        }
        Ok(it)
    }

    /// That is an outcome, and no error of the harness.
    fn cannot_read(&mut self, why: impl Into<String>) -> Result<()> {
        self.reading = Err(why.into());
        Ok(())
    }

    fn ask(&mut self, tool: &Arc<dyn Tool>, ours: &Arc<dyn Tool>, forms: &Forms) -> Result<()> {
        let mut text = match self.text(forms) {
            Ok(text) => text,
            Err(why) => return self.cannot_read(why),
        };
        let mut side = run(tool, text)?;
        self.refuses = !side.run.succeeded() && !side.run.crashed() && !text.is_posix;
        if let (true, Family::Byacc, Ok(plain)) = (self.refuses, self.family, forms.equivalent()) {
            (text, side) = (plain, run(tool, plain)?);
        }
        self.read(&side, text, forms);
        if text.automaton() != "lalr"
            && !text.turns_automove_off()
            && let Some(faulty) = with_known_fault(text, &run(ours, text)?, true)?
            && faulty.run.files.report == side.run.files.report
        {
            self.reading = Err("gets the lookaheads wrong after a useless rule".to_owned());
        }
        Ok(())
    }

    /// A recording has only digests of a long report. So our generator writes the report again, and
    /// is believed only if the recording agrees.
    fn recall(&mut self, recording: &Recording, ours: Arc<dyn Tool>, forms: &Forms) -> Result<()> {
        let own = self.text(forms).is_ok_and(|text| !text.is_posix);
        self.refuses = own && (recording.plain_form || recording.status.is_some_and(|it| it != 0));
        let recorded = if recording.plain_form { forms.equivalent() } else { Ok(forms.own) };
        let (text, recorded) = match (recording.status, self.text(forms), recorded) {
            (Some(0), Ok(text), Ok(recorded)) => (text, recorded),
            (None, ..) => return self.cannot_read("crashes on this grammar"),
            (_, Err(why), _) => return self.cannot_read(why),
            _ => return self.cannot_read(REFUSES),
        };
        let side = run(&ours, recorded)?;
        if !recording.has_report_of(recorded, &side) {
            self.reading = Err("has a recorded report that cannot be rebuilt".to_owned());
        } else if text.is_posix && !recorded.is_posix {
            self.read(&run(&ours, text)?, text, forms);
        } else {
            self.read(&side, recorded, forms);
        }
        Ok(())
    }

    /// byacc misreads some extensions without a word, so it gets none.
    fn text<'a>(&self, forms: &'a Forms) -> Result<&'a PreparedGrammar, String> {
        let is_plain = !forms.has_extensions() && forms.own.flags.is_empty();
        match self.family == Family::Bison || is_plain {
            true => Ok(forms.own),
            false => forms.equivalent().map_err(|why| format!("cannot take the grammar: {why}")),
        }
    }

    fn read(&mut self, side: &ToolRun, text: &PreparedGrammar, forms: &Forms) {
        self.reading = match side.run.report() {
            _ if side.run.crashed() || side.run.ran_out() => {
                Err(format!("{} on this grammar", side.run.files.exit))
            }
            _ if !side.run.succeeded() => Err(REFUSES.to_owned()),
            Ok(report) if report.machine.shares_a_code() => {
                Err("gives two tokens one code, so its report does not predict its parser".into())
            }
            Ok(report) => Ok(forms.reading(text, self.family.name(), report)),
            Err(fault) => Err(format!("writes a report that cannot be read: {fault}")),
        };
    }
}

const REFUSES: &str = "refuses the grammar";

const OPEN: &str = "%%\ns : 'a' ;\n";

pub(super) fn run(tool: &Arc<dyn Tool>, text: &PreparedGrammar) -> Result<ToolRun> {
    let mut job = text.job();
    // The flags are bison's.
    if tool.family() != Family::Bison {
        job.flags = &[];
    }
    // kmyacc hangs without a second `%%`. The grammars of one rule show such a fault, and the
    // others are closed, so that it does not hide all else.
    let closed = [job.grammar, b"\n%%\n"].concat();
    let is_open = text.tree.epilogue.is_none() && text.tree.rules.len() > 1 && text.fault.is_none();
    if is_open && !tool.about().kind.is_like_its_reference && !tool.trial(OPEN)?.succeeded() {
        job.grammar = &closed;
    }
    Ok(ToolRun { tool: tool.clone(), run: tool.run(job)? })
}
