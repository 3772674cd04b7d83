//! Plants one fault at a time in what a tool writes, and sees which checks catch it.

mod class;
mod driver;
mod edit;
mod glr;
mod interface;
mod tables;

use std::sync::Arc;

use anyhow::{Context, Error, Result, bail};
use rayon::prelude::*;

pub(crate) use tables::Kind;

use super::stream;
use crate::check::{self, Check, FindingKind, Outcome, Pairing, Preparer, Readiness, Settings};
use crate::corpus::Case;
use crate::inputs::Reach;
use crate::machine::{self, Cell, Machine, Matching};
use crate::tool::{Arrays, Code, Job, Layout, Memo, NO_FAST_LAYOUT, Run, Tool};
use class::CLASS_FAULTS;
use driver::{DRIVER_FAULTS, DriverFault};
use edit::{Edit, Mutant};
use interface::{INTERFACE_FAULTS, InterfaceFault, Parser};
use tables::Site;

/// What a fault does, as the decoded machine shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    /// The machine is the same, or never runs the faulty code.
    None,
    /// Something has changed, but no cell that an input leads to.
    Unreachable,
    /// It changes a reachable cell, or the driver.
    Reachable,
    /// It changes what a program sees of the parser.
    Interface,
    /// The arrays describe no machine: they lead out of bounds, or to no state or rule.
    Undecodable,
}

/// One planted fault, and the checks that caught it.
pub(crate) struct Mutation {
    /// For a fault in the driver, the grammar that showed it, if any did.
    pub grammar: Option<String>,
    pub kind: Kind,
    pub fault: String,
    pub effect: Effect,
    pub caught_by: Vec<Check>,
}

impl Mutation {
    pub(crate) fn survived(&self) -> bool {
        self.effect != Effect::None && self.caught_by.is_empty()
    }
}

/// The mutations of one subject against one reference, over many grammars.
pub(crate) struct Campaign<'a> {
    pub pairing: Pairing,
    settings: &'a Settings,
    mutations: Vec<Mutation>,
    /// All parsers share the driver, so each of its faults is one mutant. It is tried on each
    /// grammar until a check catches it. Its effect is `None` until some grammar has made a parser.
    uncaught: Vec<(&'static DriverFault, Option<Effect>)>,
    /// The same for the interface, with whether the fault has fitted some grammar.
    unseen: Vec<(&'static InterfaceFault, bool)>,
}

impl<'a> Campaign<'a> {
    pub(crate) fn new(pairing: Pairing, settings: &'a Settings, in_driver: bool) -> Self {
        let faults = DRIVER_FAULTS
            .iter()
            .chain(glr::GLR_FAULTS)
            .chain(CLASS_FAULTS)
            .filter(|it| in_driver && it.belongs_to(pairing.family));
        let uncaught = faults.map(|fault| (fault, None)).collect();
        Self { pairing, settings, mutations: Vec::new(), uncaught, unseen: Vec::new() }
    }

    /// Plants faults in the interface too.
    pub(crate) fn in_interface(&mut self) {
        self.unseen = INTERFACE_FAULTS.iter().map(|fault| (fault, false)).collect();
    }

    /// Plants `count` faults in one grammar's tables. Returns why not, if it makes no parser.
    pub(crate) fn visit(&mut self, case: &Case, count: usize) -> Result<Option<String>> {
        let is_done = count == 0 && self.uncaught.is_empty() && self.unseen.is_empty();
        if !case.is_for(self.pairing.family) || is_done {
            return Ok(None);
        }
        let memo = |tool: &Arc<dyn Tool>| Arc::new(Memo::new(tool.clone())) as Arc<dyn Tool>;
        let (subject, reference) = (memo(&self.pairing.subject), self.pairing.reference.as_ref());
        let pairing = Pairing { subject, reference: reference.map(memo), ..self.pairing.clone() };
        let mut has_interface = reference.is_some();
        for result in check::check(case, std::slice::from_ref(&pairing), self.settings) {
            match result.verdict.outcome {
                Outcome::Skip(_) if result.check == Check::Interface => has_interface = false,
                Outcome::Fail(finding) if finding.summary.contains(NO_FAST_LAYOUT) => {
                    return Ok(Some(NO_FAST_LAYOUT.to_owned()));
                }
                Outcome::Fail(finding) => bail!("it fails without a fault: {}", finding.summary),
                Outcome::Error(why) => bail!(why),
                Outcome::Skip(why) if result.check == Check::Behaviour => return Ok(Some(why)),
                // A reference that is at fault itself would seem to catch every mutant.
                Outcome::Skip(why) if reference.is_some() => return Ok(Some(why)),
                Outcome::Skip(_) | Outcome::Pass => {}
            }
        }
        let preparer = Preparer::new(case);
        let prepared = match check::Checker::new(&preparer, &pairing, None, self.settings, true)? {
            Readiness::Ready(checker) => checker.prepared,
            Readiness::Skipped(why) => return Ok(Some(why)),
        };
        if prepared.is_cxx() && !pairing.subject.about().is_ours() {
            return Ok(Some("faults are planted only in our own C++ class".to_owned()));
        }
        let run = pairing.subject.run(prepared.job())?;
        let Some(code) = &run.files.code else { return Ok(Some("it is refused".to_owned())) };
        let read = run.report().and_then(|report| Ok((report, run.tables()?)));
        let (report, tables) = read.map_err(|why| Error::msg(why.to_owned()))?;

        // Seeded by name, so that a grammar gets the same faults whatever others are mutated with it.
        let is_default = tables.layout == Layout::Default;
        let name =
            blake3::hash(format!("{}{}{}", case.name, pairing.family, !is_default).as_bytes());
        let number = name.as_bytes()[..8].iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
        let site = Site {
            grammar: prepared.source.bytes(),
            code: Arrays::new(code),
            reductions: Code::read(code),
            report,
            tables,
        };
        let mut faults = site.faults(count, &mut stream(self.settings.seed, number));
        let reach = Reach::new(&tables.machine);
        self.uncaught.retain(|(fault, _)| fault.is_in(tables.layout));
        let fits = |fault: &DriverFault| {
            fault.is_for(code) && CLASS_FAULTS.contains(fault) == prepared.is_cxx()
        };
        for (fault, effect) in self.uncaught.iter_mut().filter(|it| fits(it.0)) {
            effect.get_or_insert(Effect::None);
            if fault.can_run_in(code, &tables.machine, &reach) {
                *effect = Some(Effect::Reachable);
                faults.push((Kind::Driver, Edit::Driver(fault)));
            }
        }
        let (grammar, tree, files) = (site.grammar, &prepared.tree, &run.files);
        let parser = Parser { grammar, tree, files, machine: &tables.machine, reach: &reach };
        for (fault, has_fitted) in &mut self.unseen {
            if has_interface && !prepared.is_cxx() && fault.fits(&parser) {
                *has_fitted = true;
                faults.push((fault.kind, Edit::Interface(fault)));
            }
        }

        let outcomes = faults.par_iter().map(|(_, edit)| {
            let outcome = self.judge(case, &pairing, prepared.job(), edit);
            outcome.with_context(|| format!("with the fault \"{edit}\""))
        });
        for ((kind, edit), outcome) in faults.iter().zip(outcomes.collect::<Vec<_>>()) {
            let (mutated, caught_by) = outcome?;
            let effect = match (edit, effect(&tables.machine, &mutated, &reach)) {
                (Edit::Driver(_) | Edit::Interface(_), _) if caught_by.is_empty() => continue,
                (Edit::Interface(fault), _) => {
                    self.unseen.retain(|(other, _)| other != fault);
                    Effect::Interface
                }
                (Edit::Driver(fault), _) => {
                    self.uncaught.retain(|(other, _)| other != fault);
                    Effect::Reachable
                }
                // If the compiled parser behaves differently, the fault is reachable after all.
                (_, Effect::None | Effect::Unreachable)
                    if caught_by.contains(&Check::Behaviour) =>
                {
                    Effect::Reachable
                }
                (_, effect) => effect,
            };
            let (grammar, fault) = (Some(case.name.clone()), edit.to_string());
            self.mutations.push(Mutation { grammar, kind: *kind, fault, effect, caught_by });
        }
        Ok(None)
    }

    /// Runs the checks as they run for any user, with the mutant as their subject.
    fn judge(
        &self,
        case: &Case,
        sound: &Pairing,
        job: Job,
        edit: &Edit,
    ) -> Result<(Arc<Run>, Vec<Check>)> {
        let mutant = Mutant::new(sound.subject.clone(), edit.clone());
        let pairing = Pairing { subject: Arc::new(Memo::new(Arc::new(mutant))), ..sound.clone() };
        let run = pairing.subject.run(job)?;
        let mut caught_by = Vec::new();
        // The program probe may have other tables than the grammar, so only its own faults fit it.
        let (mut settings, mut may_break) = (self.settings.clone(), false);
        match edit {
            Edit::Interface(fault) => may_break = fault.breaks_the_build,
            _ => settings.checks.retain(|&check| check != Check::Interface),
        }
        for result in check::check(case, &[pairing], &settings) {
            match result.verdict.outcome {
                // The edit itself is wrong, so this does not count as a catch.
                Outcome::Fail(finding)
                    if finding.kind == FindingKind::DoesNotCompile && !may_break =>
                {
                    bail!(finding.summary)
                }
                Outcome::Fail(_) => caught_by.push(result.check),
                Outcome::Error(why) => bail!(why),
                Outcome::Pass | Outcome::Skip(_) => {}
            }
        }
        Ok((run, caught_by))
    }

    pub(crate) fn finish(mut self) -> Vec<Mutation> {
        let tried = self.uncaught.iter().filter_map(|&(fault, effect)| Some((fault, effect?)));
        self.mutations.extend(tried.map(|(fault, effect)| Mutation {
            grammar: None,
            kind: Kind::Driver,
            fault: fault.name.to_owned(),
            effect,
            caught_by: Vec::new(),
        }));
        let fitted = self.unseen.iter().filter(|it| it.1);
        self.mutations.extend(fitted.map(|(fault, _)| Mutation {
            grammar: None,
            kind: fault.kind,
            fault: fault.name.to_owned(),
            effect: Effect::Interface,
            caught_by: Vec::new(),
        }));
        self.mutations
    }
}

fn effect(sound: &Machine, mutated: &Run, reach: &Reach) -> Effect {
    let Ok(tables) = mutated.tables() else { return Effect::Undecodable };
    let faulty = &tables.machine;
    let matching = Matching::by_name(sound, faulty);
    let mut differences = machine::differences(sound, faulty, &matching).peekable();
    if differences.peek().is_none() {
        return if tables.mislabelled.is_some() { Effect::Unreachable } else { Effect::None };
    }
    let reached = |cell| match cell {
        Cell::Default(state) => reach.cells_of(state).next().is_some(),
        _ => reach.is_reachable(cell),
    };
    match differences.any(|difference| reached(difference.cell)) {
        true => Effect::Reachable,
        false => Effect::Unreachable,
    }
}
