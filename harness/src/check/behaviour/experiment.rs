//! One probe with its inputs, and what any parser of it must do on them.

use std::sync::Arc;

use anyhow::{Result, anyhow};
use rayon::prelude::*;

use crate::check::evidence::gist;
use crate::check::{Comparison, ToolRun};
use crate::inputs::Input;
use crate::machine::{Machine, Outcome};
use crate::probe::{Codes, Digest, Executable, Model, Probe, Toolchain, Trace};
use crate::tool::{Files, Run};

/// How many steered inputs that loop or fill the stack are kept. Each takes thousands of steps.
const RUNAWAYS: usize = 3;

pub(super) struct Experiment<'a> {
    pub comparison: &'a Comparison<'a>,
    pub probe: &'a Probe,
    pub machine: &'a Machine,
    pub inputs: Vec<&'a Input>,
    /// For each input: what the machine does, where the model knows.
    pub predicted: Vec<Option<Digest>>,
    model: Model<'a>,
    pub reference: Option<(Executable, Vec<Digest>)>,
    /// Whether messages, locations and the like are compared.
    exact: bool,
}

/// What says how a subject's parser must behave.
#[derive(Clone, Copy)]
pub(super) enum Oracle<'a> {
    Reference(&'a Executable),
    Model,
}

impl<'a> Experiment<'a> {
    /// `reference` is the reference's run on the probe, and what compiles its parser.
    pub(super) fn new(
        comparison: &'a Comparison,
        probe: &'a Probe,
        reference: Option<(Arc<Run>, &dyn Toolchain)>,
        machine: &'a Machine,
        all: Vec<&'a Input>,
        exact: bool,
    ) -> Result<Self> {
        let model = Model::new(&probe.plan, machine)
            .map_err(|rule| anyhow!("the report has a rule that the grammar lacks: {rule}"))?;
        let (mut inputs, mut predicted) = (Vec::new(), Vec::new());
        let (mut stalls, mut runaways, predictable) = (0, 0, !machine.shares_a_code());
        let defined = all.into_par_iter().filter(|input| !model.reads_unset_location(input));
        for (input, summary) in defined.map(|it| (it, model.digest(it))).collect::<Vec<_>>() {
            let steered = input.script != Some(Vec::new());
            if steered && matches!(summary.outcome, Outcome::Looped | Outcome::Exhausted) {
                runaways += 1;
                if runaways > RUNAWAYS {
                    continue;
                }
            }
            // Only the slow watchdog ends a silent loop, so one such input is enough.
            if summary.outcome == Outcome::Looped && model.stalls(input) {
                stalls += 1;
                if stalls > 1 {
                    continue;
                }
            }
            inputs.push(input);
            predicted.push((predictable && model.predicts(input, &summary)).then_some(summary));
        }
        let mut experiment =
            Self { comparison, probe, machine, inputs, predicted, model, reference: None, exact };
        if let Some((run, toolchain)) = reference {
            experiment.ask_reference(&run, toolchain)?;
        }
        Ok(experiment)
    }

    /// Compiles the reference's parser from its `run` on the probe, and gives it the inputs.
    pub(super) fn ask_reference(&mut self, run: &Run, toolchain: &dyn Toolchain) -> Result<()> {
        let Some(side) = &self.comparison.reference else { return Ok(()) };
        let parser = self.compile(side, &run.files, toolchain)?.map_err(|complaint| {
            anyhow!("the probe does not compile with {}: {}", side.tool.name(), gist(&complaint))
        })?;
        let digests = parser.digests(&self.inputs)?.each;
        self.reference = Some((parser, digests));
        Ok(())
    }

    /// `files` are what the side's tool made of the probe.
    pub(super) fn compile(
        &self,
        side: &ToolRun,
        files: &Files,
        toolchain: &dyn Toolchain,
    ) -> Result<Result<Executable, String>> {
        let own = side.run.report().map_or(self.machine, |report| &report.machine);
        let mut codes = Codes::new(self.machine, own);
        if self.probe.plan.options.raw {
            codes = codes
                .raw(&side.run.files.arrays().unwrap_or_default())
                .map_err(|why| anyhow!(why))?;
        }
        Executable::compile(files, codes, toolchain, self.comparison.settings.limits)
    }

    pub(super) fn differ(&self, oracle: Oracle, ours: &Digest, theirs: &Option<Digest>) -> bool {
        theirs.is_some_and(|theirs| {
            ours.steps != theirs.steps
                || (self.has_details(oracle) && ours.details != theirs.details)
        })
    }

    fn has_details(&self, oracle: Oracle) -> bool {
        self.exact && matches!(oracle, Oracle::Reference(_))
    }

    /// The first of `inputs` on which `parser` departs from the oracle.
    pub(super) fn first_difference(
        &self,
        parser: &Executable,
        oracle: Oracle,
        inputs: &[&Input],
    ) -> Result<Option<usize>> {
        let expected: Vec<_> = match oracle {
            Oracle::Reference(reference) => {
                reference.digests(inputs)?.each.into_iter().map(Some).collect()
            }
            Oracle::Model => {
                let predict = |input| {
                    Some(self.model.digest(input)).filter(|it| self.model.predicts(input, it))
                };
                inputs.iter().copied().map(predict).collect()
            }
        };
        let actual = parser.digests(inputs)?.each;
        Ok(actual
            .iter()
            .zip(&expected)
            .position(|(ours, theirs)| self.differ(oracle, ours, theirs)))
    }

    /// The parser's trace and the oracle's, as far as they are compared.
    pub(super) fn traces(
        &self,
        parser: &Executable,
        oracle: Oracle,
        input: &Input,
    ) -> Result<[Trace; 2]> {
        let theirs = match oracle {
            Oracle::Reference(reference) => reference.trace(input)?,
            Oracle::Model => self.model.trace(input),
        };
        let traces = [parser.trace(input)?, theirs];
        Ok(if self.has_details(oracle) { traces } else { traces.map(Trace::without_details) })
    }

    pub(super) fn predicted_trace(&self, input: &Input) -> Trace {
        self.model.trace(input)
    }
}
