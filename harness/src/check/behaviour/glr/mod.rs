//! The behaviour check for a GLR parser.
//!
//! No model predicts the order of deferred actions, so for that the reference is the oracle. For
//! what is accepted, and how many parses it has, the oracle is the grammar: a third probe counts
//! the parses.

mod oracle;
mod steps;

use anyhow::{Result, anyhow};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use yaccord_reader::profile::Switch;

use super::experiment::Experiment;
use super::judge::{Build, Transcriber};
use super::witness;
use crate::check::{Comparison, Finding, FindingKind};
use crate::inputs::{GlrInputs, Input, Macro, steered};
use crate::inputs::{hidden_left_recursion, is_cyclic, splits_in_a_cycle_of_errors};
use crate::machine::{GlrBudget, Machine, TokenId};
use crate::probe::{C, Executable, Language, Plan, Probe, Toolchain};
use crate::tool::Files;
use oracle::{Oracle, Reading};

/// The steps that the oracle gets for a grammar. `--exhaustive` gives a hundred times as many.
const BUDGET: usize = 300_000;

/// How many random sentences are made.
const SENTENCES: usize = 60;

/// The most inputs that are taken from those of a deterministic parser.
const SHARE: usize = 3_000;

/// Starts each note that names a fault of the reference.
const BISON_ERRS: &str = "a fault of bison's GLR parser";

const MISCOUNT: Switch = Switch::GlrMiscountsParses;

struct GlrCheck<'a> {
    comparison: &'a Comparison<'a>,
    machine: &'a Machine,
    main: Build<'a>,
    quickest: &'a dyn Toolchain,
    exact: bool,
    notes: &'a mut Vec<String>,
    /// Whether bison's parser can spoil a value in recovery.
    spoils_values: bool,
    /// Whether bison's parser has crashed after `YYERROR` in a deferred action.
    met_crash: bool,
    /// Whether the subject with [`MISCOUNT`] has differed from the subject without it.
    met_miscount: bool,
}

pub(super) fn first_finding(
    comparison: &Comparison,
    machine: &Machine,
    log: &mut Transcriber,
    notes: &mut Vec<String>,
) -> Result<Option<Finding>> {
    let Comparison { case, prepared, subject, reference, settings, .. } = comparison;
    let origin = reference.as_ref().unwrap_or(subject);
    let family = origin.tool.family();
    let exact =
        [subject, origin].iter().all(|side| side.tool.about().is_like(family, family.version()));
    let [chosen, quickest] = C.toolchains()?;
    let main = Build { tool: &*subject.tool, toolchain: chosen };
    let write = |plan| Probe::new(&C, &prepared.source, &prepared.tree, plan);

    let set = comparison.inputs(machine);
    let (maker, rng) = (GlrInputs::new(machine), &mut ChaCha8Rng::seed_from_u64(settings.seed));
    let splitting: Vec<_> = maker.all(rng, SENTENCES).into_iter().map(Input::unsteered).collect();
    let steering = steered([&splitting, &set.stressing], &Macro::ALL, rng);
    let step = if settings.exhaustive { 1 } else { set.covering.len().div_ceil(SHARE).max(1) };
    let inputs = splitting
        .iter()
        .chain(set.covering.iter().step_by(step))
        .chain(&set.stressing)
        .chain(&steering);
    let suits_any_version = |input: &Input| {
        !input.tokens.contains(&TokenId::ERROR)
            && !input.script.iter().flatten().any(|macros| macros.has(Macro::NoMemory))
    };
    // The harness parses only the short ones itself.
    let is_affordable = |input: &Input| {
        input.tokens.len() > GlrInputs::LONGEST || GlrBudget::new(machine).affords(&input.tokens)
    };
    let inputs = inputs.filter(|input| (exact || suits_any_version(input)) && is_affordable(input));
    let inputs: Vec<_> = inputs.collect();
    notes.push(maker.summary(splitting.iter().map(|input| &input.tokens[..])));

    if let Some(rule) = hidden_left_recursion(machine).filter(|_| machine.splits()) {
        notes.push(format!(
            "`{}` is left-recursive behind symbols that may be empty: an input that gets there may \
             exhaust the parser's memory, as it does bison's, and is then not judged by the rules",
            machine.show_rule(rule)
        ));
    }

    let spoils_values = !is_cyclic(machine) && splits_in_a_cycle_of_errors(machine);
    if spoils_values {
        let fault = "it can overwrite the value of a symbol that grows by `error` alone";
        notes.push(format!("{BISON_ERRS}: {fault}, so recovery was not compared with it"));
    }
    let mut check = GlrCheck {
        comparison,
        machine,
        main,
        quickest,
        exact,
        notes,
        spoils_values,
        met_crash: false,
        met_miscount: false,
    };
    if let Some(fault) = broken_code(&origin.run.files) {
        check.notes.push(format!("{BISON_ERRS}: {fault}, so only the rules were the oracle"));
        if reference.is_none() {
            return Ok(None);
        }
    } else if is_cyclic(machine) {
        let fault = "it can crash where a symbol derives itself";
        check.notes.push(format!("{BISON_ERRS}: {fault}, so only the rules were the oracle"));
    } else {
        let plain = write(Plan::plain(&prepared.source, &prepared.tree, &prepared.flags));
        if let Some(finding) = check.compare(&plain, &inputs, log)? {
            return Ok(Some(finding));
        }
        let texts = [String::from_utf8_lossy(&case.text).into_owned(), case.flags.concat()];
        let raw = texts.iter().any(|text| text.contains("api.token.raw"));
        let own = Plan::with_grammar_options(
            &prepared.source,
            &prepared.tree,
            &prepared.flags,
            raw,
            machine,
        );
        if let Some(own) = own.filter(|_| exact).map(write)
            && let Some(mut finding) = check.compare(&own, &inputs, log)?
        {
            finding.summary += " (with the grammar's own options and bare rules)";
            return Ok(Some(finding));
        }
    }
    check.count(&write(Plan::counting(&prepared.source, &prepared.tree, &prepared.flags)), &inputs)
}

impl GlrCheck<'_> {
    /// Judges the subject's counting probe by the rules, and notes where the reference's is wrong.
    fn count(&mut self, probe: &Probe, inputs: &[&Input]) -> Result<Option<Finding>> {
        let (comparison, machine) = (self.comparison, self.machine);
        // If a rule has the end marker in it, the rules do not say where a sentence stops.
        if machine.has_end_in_a_rule() {
            return Ok(None);
        }
        let origin = comparison.reference.as_ref().unwrap_or(&comparison.subject);
        let settles =
            origin.run.report().is_ok_and(|it| it.resolutions.iter().any(|it| it.by_precedence));
        let (oracle, mut work) = (Oracle::new(machine, settles), 0);
        let budget = BUDGET * if comparison.settings.exhaustive { 100 } else { 1 };
        let mut plain: Vec<_> =
            inputs.iter().copied().filter(|it| is_plain(it)).enumerate().collect();
        // Interleaves the inputs, so that every kind gets a share of the budget.
        plain.sort_by_key(|(at, _)| at.reverse_bits());
        let judged = plain.into_iter().map_while(|(_, input)| {
            (work < budget).then(|| (input, oracle.allowed(&input.tokens, &mut work)))
        });
        let (inputs, allowed): (Vec<_>, Vec<_>) = judged.unzip();

        let alone = Experiment::new(comparison, probe, None, machine, Vec::new(), self.exact)?;
        let shortest_wrong = |build: Build| {
            let results = inputs.iter().zip(&allowed).zip(parser(&alone, build)?.traces(&inputs)?);
            let wrong = results.filter_map(|((&input, allowed), trace)| {
                let said = Reading::of(&trace).filter(|&said| !allowed.allows(said))?;
                Some((input, [said, allowed.truth], trace))
            });
            anyhow::Ok(wrong.min_by_key(|it| it.0.tokens.len()).map(|(input, readings, trace)| {
                let [does, is] = readings.map(|it| it.show(machine, input));
                let name = build.tool.name();
                let text = format!(
                    "the parser of {name} finds {does}, but by the rules the input has {is}"
                );
                (
                    readings[0],
                    witness::alone(
                        &alone,
                        input,
                        &trace,
                        Finding::new(FindingKind::Language, text),
                    ),
                )
            }))
        };

        let wrong = match (shortest_wrong(self.main)?, &comparison.reference) {
            // bison itself, as it is recorded: its known faults are named, and fail nothing.
            (Some((Reading::Sentence(_) | Reading::Crash, finding)), None)
                if self.may_err_as_bison() =>
            {
                Some(finding)
            }
            (Some((_, finding)), _) => return Ok(Some(finding)),
            (None, Some(side)) if self.met_miscount => {
                let build = Build { tool: &*side.tool, toolchain: self.quickest };
                shortest_wrong(build)?.map(|it| it.1)
            }
            (None, _) => None,
        };
        let switch = MISCOUNT.name();
        self.notes.extend(match wrong {
            Some(Finding { input, summary, .. }) => Some(format!(
                "{BISON_ERRS} ({switch}): on {}, {summary}",
                input.unwrap_or_default().join(" ")
            )),
            None => self.met_miscount.then(|| {
                format!("{BISON_ERRS} ({switch}): it merges some parses twice, or loses some")
            }),
        });
        Ok(None)
    }

    fn subject_is_bison(&self) -> bool {
        let about = self.main.tool.about();
        about.kind.name == "bison" && !about.is_ours()
    }

    fn may_err_as_bison(&self) -> bool {
        self.subject_is_bison() && (self.machine.merges() || is_cyclic(self.machine))
    }
}

fn parser(experiment: &Experiment, build: Build) -> Result<Executable> {
    let files = &build.tool.run(experiment.probe.job())?.files;
    let parser = experiment.compile(&experiment.comparison.subject, files, build.toolchain)?;
    parser
        .map_err(|text| anyhow!("the GLR probe of {} does not compile: {text}", build.tool.name()))
}

/// Why bison's parser does not compile, where that is a known fault.
fn broken_code(files: &Files) -> Option<&'static str> {
    if files.diagnostics.contains("b4_symbol") {
        return Some("a %merge in a useless rule breaks its C");
    }
    // bison 3.0 starts a line mark in the middle of a line.
    files.code.as_ref()?.contains("(#line").then_some("a predicate breaks its C")
}

/// Whether the rules alone say what becomes of the input.
fn is_plain(input: &Input) -> bool {
    input.script.as_ref().is_some_and(Vec::is_empty)
        && input.tokens.len() <= GlrInputs::LONGEST
        && input.tokens.iter().all(|&token| token > TokenId::ERROR)
}
