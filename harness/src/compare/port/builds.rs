//! One probe, built by both tools and by our generator under any set of switches.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use anyhow::Result;
use rustc_hash::FxHashMap;
use yaccord_reader::profile::Switch;
use yaccord_reader::syntax::NameKind;

use super::cause;
use crate::check::PreparedGrammar;
use crate::compare::Cited;
use crate::compare::pair::{MachinePair, Side};
use crate::inputs::Input;
use crate::machine::{Machine, Matching};
use crate::probe::{Codes, Compiler, Executable, Probe, Trace};
use crate::tool::{Family, Job, Limits, Program, Report, Run, Tool};

/// The switches that change which tokens there are.
const OF_TOKENS: [Switch; 2] = [Switch::StringsAreTokens, Switch::TokenZeroIsSeparate];

/// The switches that change nothing but numbers in a probe that both tools take.
const INERT: [Switch; 13] = [
    Switch::ByaccSyntax,
    Switch::SharedTokenCodes,
    Switch::CodesFrom257,
    Switch::UndefinedSymbolsAreTokens,
    Switch::RedeclarationsWarn,
    Switch::ReferencesPastRuleWarn,
    Switch::UnionNeedsNoTags,
    Switch::LeadingActionNeedsNoTags,
    Switch::MidruleHasRuleType,
    Switch::NumberByMention,
    Switch::ExpectOnlyWithConflicts,
    Switch::CleanUpFromBottom,
    Switch::ByaccInterface,
];

pub(super) struct Builds<'a> {
    pub prepared: &'a PreparedGrammar,
    pub tools: &'a [Program; 2],
    pub probe: Probe,
    /// bison's and byacc's, with the user's names. Inputs use the first one's token numbers.
    pub machines: [Machine; 2],
    /// The switches that can change what this probe does.
    pub switches: Vec<Switch>,
    /// For each of the probe's actions, its rule in the user's file.
    cited: Vec<Cited>,
    runs: [Arc<Run>; 2],
    /// Empty until [`Self::compile`] has succeeded.
    pub parsers: Vec<Executable>,
    hybrids: RefCell<FxHashMap<u64, Rc<Option<Executable>>>>,
}

impl<'a> Builds<'a> {
    /// The inner error says why the tools' parsers cannot be had.
    pub(super) fn new(
        prepared: &'a PreparedGrammar,
        own: &PreparedGrammar,
        tools: &'a [Program; 2],
    ) -> Result<Result<Self, String>> {
        if prepared.fault.is_some() || own.fault.is_some() {
            return Ok(Err("the grammar cannot be read".to_owned()));
        }
        let probe = Probe::plain(&prepared.source, &prepared.tree, &[]);
        let run = |side: Side| {
            let run = tools[side].run(Job { report: true, ..probe.job() })?;
            let family = Family::IN_C[side];
            let machine = match run.report() {
                _ if !run.succeeded() => Err(format!("{family} makes none of these rules")),
                Ok(report) => Ok(named(&report.machine, prepared)),
                Err(why) => Err(format!("{family}'s report cannot be read: {why}")),
            };
            anyhow::Ok(machine.map(|machine| (run, machine)))
        };
        let (bison, byacc) = rayon::join(|| run(0), || run(1));
        let (bison, byacc) = match (bison?, byacc?) {
            (Ok(bison), Ok(byacc)) => (bison, byacc),
            (Err(why), _) | (_, Err(why)) => return Ok(Err(why)),
        };

        let has_strings =
            prepared.tree.names.all().iter().any(|name| name.kind == NameKind::String);
        let has_zero = byacc.1.tokens[1..].iter().any(|token| token.code == Some(0));
        let mut switches = cause::switches();
        switches.retain(|switch| match switch {
            Switch::StringsAreTokens => has_strings,
            Switch::TokenZeroIsSeparate => has_zero,
            _ => !INERT.contains(switch),
        });
        let written = Probe::plain(&own.source, &own.tree, &[]).plan.actions;
        let cited = written
            .into_iter()
            .map(|it| Cited { rule: it.rule, line: own.lines.get(it.written).copied() });
        Ok(Ok(Self {
            prepared,
            tools,
            probe,
            machines: [bison.1, byacc.1],
            switches,
            cited: cited.collect(),
            runs: [bison.0, byacc.0],
            parsers: Vec::new(),
            hybrids: RefCell::default(),
        }))
    }

    pub(super) fn compile(&mut self) -> Result<Result<(), String>> {
        let compile = |side: Side| self.executable(&self.runs[side], &self.machines[side]);
        let parsers: Result<Vec<_>, _> = [compile(0)?, compile(1)?].into_iter().collect();
        Ok(parsers.map(|parsers| self.parsers = parsers))
    }

    pub(super) fn pair(&self) -> MachinePair<'_> {
        let [bison, byacc] = &self.machines;
        MachinePair::new([bison, byacc], Matching::by_name(bison, byacc))
    }

    pub(super) fn report(&self, side: Side) -> &Report {
        self.runs[side].report().expect("it was read at the start")
    }

    pub(super) fn cite(&self, action: u32) -> Option<Cited> {
        self.cited.get(action as usize).cloned()
    }

    pub(super) fn traces(&self, input: &Input) -> Result<[Trace; 2]> {
        Ok([self.parsers[0].trace(input)?, self.parsers[1].trace(input)?]
            .map(Trace::without_details))
    }

    /// Our parser in the bison profile with these switches on, if it can be built.
    pub(super) fn hybrid(&self, switches: &[Switch]) -> Result<Rc<Option<Executable>>> {
        let key = switches.iter().map(|&switch| 1 << switch as u32).sum::<u64>();
        if let Some(known) = self.hybrids.borrow().get(&key) {
            return Ok(known.clone());
        }
        let report = switches.iter().any(|switch| OF_TOKENS.contains(switch));
        let run = cause::hybrid(switches)?.run(Job { report, ..self.probe.job() })?;
        let own = run.report().ok().map(|report| named(&report.machine, self.prepared));
        let machine = own.as_ref().unwrap_or(&self.machines[0]);
        let parser = Rc::new(self.executable(&run, machine)?.ok());
        self.hybrids.borrow_mut().insert(key, parser.clone());
        Ok(parser)
    }

    /// Compiles the parser that `run` made of a probe. `machine` gives its tokens' codes.
    pub(super) fn executable(
        &self,
        run: &Run,
        machine: &Machine,
    ) -> Result<Result<Executable, String>> {
        let compiler = match Compiler::quickest() {
            Ok(compiler) => compiler,
            Err(why) => return Ok(Err(why.to_string())),
        };
        let codes = Codes::new(&self.machines[0], machine);
        Executable::compile(&run.files, codes, compiler, Limits::default())
    }
}

/// A probe's machine, with each token under the name that a scanner has for it.
pub(super) fn named(machine: &Machine, prepared: &PreparedGrammar) -> Machine {
    let mut machine = machine.clone();
    Probe::restore_names(&mut machine);
    for (name, alias) in prepared.synonyms.iter().filter(|_| !prepared.is_posix) {
        if machine.tokens.iter().all(|token| token.name != *name)
            && let Some(token) = machine.tokens.iter_mut().find(|token| token.name == *alias)
        {
            token.name = name.clone();
        }
    }
    machine
}
