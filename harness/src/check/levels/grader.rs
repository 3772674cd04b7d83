//! One grammar: the text that the subject can take, the standards, and what each check finds.

use std::cell::OnceCell;
use std::sync::Arc;

use anyhow::Result;

use super::feature::{Feature, has_code};
use super::parsers;
use super::standard::{Forms, Reading, Standard, run};
use crate::check::runs::complaint;
use crate::check::{
    Basis, Check, Excerpt, Finding, FindingKind, Outcome, Pairing, PreparedGrammar, Preparer,
    Recording, Settings, ToolRun, Verdict, codes, evidence, report, tables,
};
use crate::inputs::{Input, InputSet};
use crate::machine::Machine;
use crate::probe::{Plan, PosixProbe};
use crate::tool::{Exit, Family, Interface, Level, Program, Tool};

/// The gravest difference, with the lowest level that shows it.
pub(super) type Graded = Option<(Level, Finding)>;

/// The reason why a check cannot run. It travels as an error, and ends as a skip.
#[derive(Debug)]
struct Obstacle(String);

impl std::fmt::Display for Obstacle {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Obstacle {}

fn skip<T>(why: impl Into<String>) -> Result<T> {
    Err(Obstacle(why.into()).into())
}

pub(in crate::check) struct Grader<'a> {
    pub(super) level: Level,
    pub(super) forms: Forms<'a>,
    pub(super) subject: ToolRun,
    /// The subject's report, if it has one that can be read.
    pub(super) reading: Option<Reading>,
    settings: &'a Settings,
    /// Whether the subject got the plain form.
    is_plain: bool,
    /// The features of the grammar that it does not have.
    lacks: Vec<&'static str>,
    /// Its run on the file, if it refused that and got the plain form.
    refused: Option<ToolRun>,
    first: Standard,
    /// Asked only where the subject departs from the first.
    second: OnceCell<Standard>,
    plan: OnceCell<Plan>,
    inputs: OnceCell<Vec<Input>>,
    /// Of the report's table, which the arrays usually repeat.
    reported: OnceCell<Graded>,
}

impl<'a> Grader<'a> {
    pub(in crate::check) fn new(
        preparer: &'a Preparer,
        pairing: &Pairing,
        recording: Option<&Recording>,
        settings: &'a Settings,
    ) -> Result<Self> {
        let (own, tool) = (preparer.own()?, &pairing.subject);
        let forms = Forms { case: preparer.case, own, plain: own.to_posix_as_lalr() };
        let lacks = Feature::lacking(&**tool, own)?;
        let (text, subject, refused) = offer(&forms, tool, &lacks)?;
        let report = subject.run.report().ok();
        Ok(Self {
            level: settings.level_for(&**tool),
            reading: report.map(|report| forms.reading(text, tool.name(), report)),
            is_plain: text.is_posix,
            first: Standard::new(
                pairing.family,
                pairing.reference.clone(),
                recording,
                &forms,
                settings,
            )?,
            forms,
            subject,
            settings,
            lacks,
            refused,
            second: OnceCell::new(),
            plan: OnceCell::new(),
            inputs: OnceCell::new(),
            reported: OnceCell::new(),
        })
    }

    pub(in crate::check) fn ran_out(&self) -> bool {
        self.subject.run.ran_out()
    }

    pub(in crate::check) fn judge(&self, check: Check) -> (Basis, Verdict) {
        let mut verdict = match self.grade(check) {
            Ok(Some((level, finding))) if level <= self.level => {
                Verdict { differs_at: Some(level), ..finding.into() }
            }
            Ok(_) => Verdict::default(),
            Err(error) => match error.downcast() {
                Ok(Obstacle(why)) => Outcome::Skip(why).into(),
                Err(error) => Outcome::Error(format!("{error:#}")).into(),
            },
        };
        if check == Check::Conflicts {
            verdict.conflicts = self.counted().ok().flatten();
        }
        verdict.notes.clone_from(&self.forms.own.notes);
        if self.is_plain {
            let name = self.subject.tool.name();
            verdict
                .notes
                .push(format!("compared in plain POSIX form: {name} does not take the file"));
        }
        verdict.lacks = self.lacks.iter().map(|&name| name.to_owned()).collect();
        verdict.reference_version.clone_from(&self.first.version);
        (self.first.basis, verdict)
    }

    /// The text that the subject got.
    pub(super) fn text(&self) -> &PreparedGrammar {
        self.forms.plain.as_ref().ok().filter(|_| self.is_plain).unwrap_or(self.forms.own)
    }

    /// The reference that differences are shown against.
    pub(super) fn standard(&self) -> Result<&Reading> {
        match &self.first.reading {
            Ok(reading) => Ok(reading),
            Err(why) => match &self.second()?.reading {
                Ok(reading) => Ok(reading),
                Err(_) => skip(format!("{} {why}", self.first.family)),
            },
        }
    }

    /// The other reference, which the subject may follow instead.
    pub(super) fn alternative(&self) -> Result<Option<&Reading>> {
        Ok(self.second()?.reading.as_ref().ok().filter(|_| self.first.reading.is_ok()))
    }

    fn second(&self) -> Result<&Standard> {
        if let Some(standard) = self.second.get() {
            return Ok(standard);
        }
        let family = match self.first.family {
            Family::Bison => Family::Byacc,
            Family::Byacc | Family::Geyacc => Family::Bison,
        };
        let live = if self.settings.recorded_only { None } else { Program::reference(family)? };
        let live = live.map(|it| Arc::new(it.limited(self.settings.limits)) as Arc<dyn Tool>);
        let case = self.forms.case;
        let recording = case.recording(family).map(|path| Recording::load(&path)).transpose()?;
        let recording = recording.flatten().filter(|recording| recording.is_of(case));
        let standard = Standard::new(family, live, recording.as_ref(), &self.forms, self.settings)?;
        Ok(self.second.get_or_init(|| standard))
    }

    fn plain(&self) -> Result<&PreparedGrammar> {
        self.forms.plain.as_ref().or_else(skip)
    }

    pub(super) fn plan(&self) -> Result<&Plan> {
        let (plain, steers) = (self.plain()?, self.subject.run.kind.interface != Interface::Go);
        Ok(self.plan.get_or_init(|| self.new_plan(plain, steers)))
    }

    fn new_plan(&self, plain: &PreparedGrammar, steers: bool) -> Plan {
        let own = self.forms.own;
        let flags = if self.subject.tool.family() == Family::Bison { &own.flags[..] } else { &[] };
        let written = Plan::plain(&own.source, &own.tree, flags);
        PosixProbe::plan(&plain.source, &plain.tree, written, !self.is_plain, steers)
    }

    pub(super) fn inputs(&self) -> Result<&[Input]> {
        let (plan, standard) = (self.plan()?, &self.standard()?.report.machine);
        Ok(self.inputs.get_or_init(|| {
            let set = InputSet::new(standard, self.settings.seed, self.settings.exhaustive);
            parsers::inputs(set, standard, self.reading.as_ref().map(|it| &it.report.machine), plan)
        }))
    }

    fn grade(&self, check: Check) -> Result<Graded> {
        let (name, run) = (self.subject.tool.name(), &self.subject.run);
        let lacks = match self.is_plain {
            true => Feature::lacking(&*self.subject.tool, self.text())?,
            false => self.lacks.clone(),
        };
        if !lacks.is_empty() {
            return skip(format!("{name} lacks {}", lacks.join(" and ")));
        }
        if !run.succeeded() {
            return self.judge_failure(&self.subject, self.text());
        }
        let graded = match self.compare(check) {
            Err(error) if error.is::<Obstacle>() && self.first.refuses => None,
            graded => graded?,
        };
        Ok(match (graded, &self.refused) {
            (Some(graded), _) => Some(graded),
            (None, Some(_)) if self.first.refuses => None,
            (None, Some(side)) => {
                self.judge_failure(side, self.forms.own)?.map(|it| (Level::Exact, it.1))
            }
            (None, None) if self.first.refuses && !self.is_plain && self.level == Level::Exact => {
                let summary = format!("{name} takes the grammar; {} refuses it", self.first.family);
                Some((Level::Exact, Finding::new(FindingKind::ExitStatus, summary)))
            }
            (None, None) => self.standard().map(|_| None)?,
        })
    }

    /// For a run in which the subject made no parser.
    fn judge_failure(&self, side: &ToolRun, text: &PreparedGrammar) -> Result<Graded> {
        let (name, run) = (side.tool.name(), &side.run);
        let may_refuse = self.first.refuses || self.second()?.refuses;
        let said = complaint(self.forms.case, text, side).trim().to_owned();
        let (kind, summary) = match run.files.exit {
            exit @ Exit::TimedOut => (FindingKind::Hang, format!("{name} {exit}")),
            exit if exit.abnormal() => (FindingKind::Crash, format!("{name} {exit}")),
            _ if run.crashed() => (FindingKind::Crash, format!("{name} crashes: {said}")),
            _ if may_refuse => return Ok(None),
            _ => {
                let Reading { name: standard, report } = self.standard()?;
                if exceeds_posix(&report.machine) {
                    return skip(format!(
                        "{name} refuses a grammar that is larger than POSIX asks"
                    ));
                }
                (
                    FindingKind::Refusal,
                    format!("{name} refuses a grammar that {standard} takes: {said}"),
                )
            }
        };
        let lines = run.files.diagnostics.lines().take(20).map(str::to_owned).collect();
        let finding = Finding {
            traces: vec![Excerpt { tool: name.to_owned(), lines }],
            line: run.complaint_line().filter(|_| !text.is_converted),
            ..Finding::new(kind, summary)
        };
        let is_refusal = may_refuse && kind != FindingKind::Hang;
        Ok(Some((if is_refusal { Level::Exact } else { Level::Language }, finding)))
    }

    fn compare(&self, check: Check) -> Result<Graded> {
        let (name, kind) = (self.subject.tool.name(), self.subject.run.kind);
        self.standard()?;
        if let Some(ours) = self.reading.as_ref().filter(|it| it.report.machine.shares_a_code()) {
            if self.first.reading.is_err() {
                return skip("two tokens share a code, so no report predicts the parser");
            }
            return Ok(Some((Level::Language, codes::shared(name, &ours.report.machine))));
        }
        let reading = || match (&self.reading, self.subject.run.report()) {
            (Some(reading), _) => Ok(reading),
            (None, Err(fault)) if kind.read_report.is_some() => {
                skip(format!("the report of {name} cannot be read: {fault}"))
            }
            (None, _) => skip(format!("{name} is a black box, whose report is not read")),
        };
        match check {
            Check::Conflicts | Check::Resolutions if self.level == Level::Language => {
                skip("conflicts are compared from the level `parse` on")
            }
            Check::Conflicts => match self.counted()? {
                Some(counts) => self.judge_counts(counts),
                None => skip(format!("the messages of {name} do not count the conflicts")),
            },
            Check::Resolutions => self.judge_choices(reading()?),
            Check::Report => self.judge_report(reading()?),
            Check::Tables if kind.decode_tables.is_none() => {
                skip(format!("{name} is a black box, whose arrays are not read"))
            }
            Check::Tables => self.judge_arrays(reading()?),
            Check::Behaviour => self.judge_probes(),
            _ => skip(format!(
                "the {} check needs a tool of the kind bison or byacc, at the level `exact`",
                check.name()
            )),
        }
    }

    fn judge_report(&self, reading: &Reading) -> Result<Graded> {
        if let Some(graded) = self.reported.get() {
            return Ok(graded.clone());
        }
        let (ours, standard) = (&reading.report.machine, self.standard()?);
        let graded = self.judge_table(&reading.name, ours)?.or_else(|| {
            let sides = ((&*reading.name, ours), (&*standard.name, &standard.report.machine));
            let compare =
                || report::machines(FindingKind::Automaton, self.forms.own, sides.0, sides.1);
            Some((Level::Exact, (self.level == Level::Exact).then(compare)??))
        });
        Ok(self.reported.get_or_init(|| graded).clone())
    }

    fn judge_arrays(&self, reading: &Reading) -> Result<Graded> {
        let (run, text) = (&self.subject.run, self.text());
        let contradiction = match tables::consistent_tables(text, &reading.name, run) {
            Ok(_) => {
                let miscoded = || Some((Level::Exact, codes::against_report(text, &self.subject)?));
                return Ok(self.judge_report(reading)?.or_else(miscoded));
            }
            Err(finding) => *finding,
        };
        let Ok(tables) = run.tables() else { return skip(contradiction.summary) };
        if let Some(token) = reading.report.machine.tokens[3..].iter().find(|it| it.code.is_none())
        {
            return skip(format!("the arrays cannot be read without the code of {}", token.name));
        }
        let machine = self.forms.renamed(text, &tables.machine);
        let graded =
            self.judge_table(&format!("the packed table of {}", reading.name), &machine)?;
        Ok(graded.or(Some((Level::Exact, contradiction))))
    }

    /// First with an action in every rule, and then with some rules left to the default action.
    fn judge_probes(&self) -> Result<Graded> {
        let graded = self.judge_probe(self.plan()?, self.level)?;
        let is_grave = graded.as_ref().is_some_and(|(level, _)| *level <= Level::Parse);
        if is_grave || self.level < Level::Parse {
            return Ok(graded);
        }
        let (own, plain) = (self.forms.own, self.plain()?);
        let plan = self.new_plan(plain, false);
        match PosixProbe::with_bare_rules(plan, &plain.source, &plain.tree, &own.tree) {
            Some(plan) => Ok(self.judge_probe(&plan, Level::Parse)?.or(graded)),
            None => Ok(graded),
        }
    }

    fn judge_probe(&self, plan: &Plan, limit: Level) -> Result<Graded> {
        let (tool, interface) = (&self.subject.tool, self.subject.run.kind.interface);
        if let Some(why) = PosixProbe::obstacle(interface) {
            return skip(why);
        }
        let (plain, standard) = (self.plain()?, &self.standard()?.report.machine);
        let probe = PosixProbe::new(&plain.source, &plain.tree, plan, interface);
        let run = tool.run(probe.job())?;
        let grave = |kind, summary: String, text: &str| {
            let lines = text.lines().take(40).map(str::to_owned).collect();
            let traces = vec![Excerpt { tool: tool.name().to_owned(), lines }];
            Ok(Some((Level::Language, Finding { traces, ..Finding::new(kind, summary) })))
        };
        if run.files.code.is_none() {
            let (name, said) = (tool.name(), run.complaint());
            let summary =
                format!("{name} makes no parser of the grammar with logging actions: {said}");
            let kind = if run.crashed() { FindingKind::Crash } else { FindingKind::Refusal };
            return grave(kind, summary, &run.files.diagnostics);
        }
        let named = match probe.codes(standard, run.files.header.as_deref()) {
            Ok(named) => named,
            Err(fault) => {
                return grave(
                    FindingKind::TokenCode,
                    format!("the header of {} {fault}", tool.name()),
                    "",
                );
            }
        };
        let is_named: Vec<_> =
            named.tokens.iter().enumerate().map(|(at, it)| at < 3 || it.code.is_some()).collect();
        match probe.compile(&run.files, &named, self.settings.limits)? {
            Ok(parser) => self.judge_program(&parser, &is_named, plan, limit),
            Err(text) => {
                let gist = evidence::gist(&text);
                let summary = format!("the parser of {} does not compile: {gist}", tool.name());
                grave(FindingKind::DoesNotCompile, summary, &text)
            }
        }
    }
}

/// Runs `tool` on the text that it can take. The last is its run on the file, if it refused that.
pub(super) fn offer<'f>(
    forms: &'f Forms,
    tool: &Arc<dyn Tool>,
    lacks: &[&str],
) -> Result<(&'f PreparedGrammar, ToolRun, Option<ToolRun>)> {
    let is_foreign = tool.about().kind.interface == Interface::Go && has_code(forms.own);
    let plain = forms.equivalent().ok();
    let text = plain.filter(|_| is_foreign || !lacks.is_empty()).unwrap_or(forms.own);
    let first = run(tool, text)?;
    let is_refused = !first.run.succeeded() && !first.run.crashed();
    // A tool may have only some forms of an extension.
    Ok(match plain.filter(|_| is_refused && !text.is_posix && forms.has_extensions()) {
        Some(plain) => (plain, run(tool, plain)?, Some(first)),
        None => (text, first, None),
    })
}

/// Whether it has more than every yacc must hold. The references count a few entries of their own.
fn exceeds_posix(machine: &Machine) -> bool {
    let Machine { tokens, nonterminals, rules, states, .. } = machine;
    tokens.len() > 126 + 3
        || nonterminals.len() > 200 + 1
        || rules.len() > 300 + 1
        || states.len() > 600 + 5
}
