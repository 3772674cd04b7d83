//! Runs a parser of the subject beside those of the standards, and finds the gravest difference.

use std::cell::OnceCell;

use anyhow::{Result, anyhow};

use super::difference::{self, Difference};
use super::grader::{Graded, Grader};
use super::standard::Reading;
use crate::check::{Finding, FindingKind};
use crate::inputs::{Input, InputSet, Reach};
use crate::machine::{Action, Cell, Machine, Matching, Outcome, Step, TokenId, differences};
use crate::probe::{Executable, Model, Plan, Trace};
use crate::tool::Level;

/// POSIX does not say how deep a stack must be, and Plan 9's holds 150 states.
const DEPTH: usize = 100;

/// Longer inputs are made to test the stack.
const TOKENS: usize = 2_000;

/// The most differences between two tables that get inputs of their own.
const AIMED: usize = 2_000;

/// The first batch is small, since a broken parser may loop on every input.
const BATCHES: (usize, usize) = (32, 4_096);

/// A loop is slow to find. After so many, a parser is no longer let into recovery.
const LOOPS: usize = 4;

/// A table, run by the harness as a probe's parser would run it.
struct Interpreter<'a> {
    machine: &'a Machine,
    model: Model<'a>,
    /// For each token of the inputs.
    tokens: Vec<Option<TokenId>>,
}

impl<'a> Interpreter<'a> {
    /// `Err` is a rule that the grammar lacks.
    fn new(plan: &'a Plan, machine: &'a Machine, inputs: &Machine) -> Result<Self, String> {
        let tokens = Matching::by_name(inputs, machine).tokens;
        Ok(Self { machine, model: Model::new(plan, machine)?, tokens })
    }

    fn translated(&self, input: &Input) -> Input {
        Input { tokens: translate(&input.tokens, &self.tokens), ..input.clone() }
    }

    fn trace(&self, input: &Input) -> Trace {
        self.model.trace(&self.translated(input))
    }

    /// Whether the first error is in a state that takes no token, so that a parser need not read one.
    fn meets_a_dead_end(&self, input: &Input) -> bool {
        let mut state = None;
        self.machine.parse(&self.translated(input).tokens, drop, |step, parser| {
            if matches!(step, Step::Error { .. }) {
                state.get_or_insert(&self.machine[parser.top()]);
            }
        });
        state.is_some_and(|it| {
            self.machine.alphabet().all(|token| it.action(token) == Action::Error)
        })
    }

    /// How gravely `ours` departs from `theirs`, which is this table's trace. Where that loops, or
    /// is not sure to be what the real parser does, anything conforms.
    fn judge(&self, input: &Input, ours: &Trace, theirs: &Trace) -> Option<Level> {
        let level = difference::level(ours, theirs, input.tokens.len())?;
        if level == Level::Language
            && difference::errs_a_token_apart(ours, theirs)
            && self.meets_a_dead_end(input)
        {
            return Some(Level::Exact);
        }
        let is_sure = || {
            let input = self.translated(input);
            self.model.predicts(&input, &self.model.digest(&input))
        };
        let ends = matches!(theirs.outcome, Outcome::Accepted | Outcome::Rejected);
        (ends && (level < Level::Recovery || is_sure())).then_some(level)
    }
}

fn translate(tokens: &[TokenId], matching: &[Option<TokenId>]) -> Vec<TokenId> {
    tokens.iter().map(|token| matching[token.index()].unwrap_or(TokenId::UNDEFINED)).collect()
}

/// The inputs for one grammar, shortest first, in the numbers of the `standard`.
pub(super) fn inputs(
    set: InputSet,
    standard: &Machine,
    subject: Option<&Machine>,
    plan: &Plan,
) -> Vec<Input> {
    let mut inputs = [set.covering, set.stressing].concat();
    if let Some(subject) = subject {
        let back = Matching::by_name(subject, standard).tokens;
        let extra = aimed(subject, standard).into_iter().map(|it| translate(&it, &back));
        inputs.extend(aimed(standard, subject).into_iter().chain(extra).map(Input::unsteered));
    }
    inputs.retain(|input| input.tokens.len() <= TOKENS && !input.tokens.contains(&TokenId::ERROR));
    if plan.actions.iter().any(|action| action.steers.is_some_and(|macros| macros.0 != 0)) {
        let steered = inputs.iter().map(|input| Input { script: None, ..input.clone() });
        inputs.extend(steered.collect::<Vec<_>>());
    }
    let oddity = |it: &Input| (it.script.is_none(), it.unknown_code.is_some(), it.negative_end);
    inputs.sort_by(|a, b| {
        (oddity(a), a.tokens.len(), &a.tokens).cmp(&(oddity(b), b.tokens.len(), &b.tokens))
    });
    inputs.dedup();
    inputs
}

/// Sentences of `left` that go through the cells in which `right` differs.
fn aimed(left: &Machine, right: &Machine) -> Vec<Vec<TokenId>> {
    let (matching, reach) = (Matching::by_name(left, right), OnceCell::new());
    let cells = differences(left, right, &matching).map(|mismatch| mismatch.cell);
    let cells = cells.filter(|cell| match *cell {
        Cell::Action(state, token) => left[state].action(token) != Action::Error,
        _ => true,
    });
    let sentence = |cell| {
        let reach = reach.get_or_init(|| Reach::new(left));
        let input = reach.input(cell)?;
        Some(reach.complete(&input).unwrap_or(input))
    };
    cells.take(AIMED).filter_map(sentence).collect()
}

impl Grader<'_> {
    /// `name` says where the subject's `machine` is from.
    pub(super) fn judge_table(&self, name: &str, machine: &Machine) -> Result<Graded> {
        let (plan, standard) = (self.plan()?, &self.standard()?.report.machine);
        let interpreter = match Interpreter::new(plan, machine, standard) {
            Ok(interpreter) => interpreter,
            Err(rule) => {
                let summary = format!("{name} has `{rule}`, and the grammar does not");
                return Ok(Some((Level::Language, Finding::new(FindingKind::Rules, summary))));
            }
        };
        let is_alike = machine.driver == standard.driver;
        if is_alike && crate::machine::compare(machine, standard).is_none() {
            return Ok(None);
        }
        // A table has no codes, and does not say how its parser recovers.
        let inputs = self
            .inputs()?
            .iter()
            .filter(|it| it.unknown_code.is_none() && !it.negative_end && it.script.is_some());
        let run = |batch: &[&Input], _| Ok(batch.iter().map(|it| interpreter.trace(it)).collect());
        self.gravest(name, plan, inputs.collect(), self.level.min(Level::Parse), run)
    }

    /// `is_named` says which tokens the scanner can return.
    pub(super) fn judge_program(
        &self,
        parser: &Executable,
        is_named: &[bool],
        plan: &Plan,
        limit: Level,
    ) -> Result<Graded> {
        let standard = &self.standard()?.report.machine;
        let fits = |input: &&Input| {
            let mut depth = 0;
            let outcome =
                standard.parse(&input.tokens, drop, |_, it| depth = it.stack().len().max(depth));
            outcome != Outcome::Looped
                && depth <= DEPTH
                && input.tokens.iter().all(|token| is_named[token.index()])
        };
        // Below `recovery`, nothing that a macro does counts.
        let counts = |input: &&Input| limit >= Level::Recovery || input.script.is_some();
        let inputs: Vec<_> = self.inputs()?.iter().filter(counts).filter(fits).collect();
        let run = |batch: &[&Input], until_error| {
            let traces = parser.first_traces(batch, until_error)?;
            Ok(traces.into_iter().map(Trace::without_details).collect())
        };
        let name = format!("the parser of {}", self.subject.tool.name());
        self.gravest(&name, plan, inputs, limit, run)
    }

    /// `run` is as [`Executable::first_traces`].
    fn gravest(
        &self,
        name: &str,
        plan: &Plan,
        mut inputs: Vec<&Input>,
        mut limit: Level,
        run: impl Fn(&[&Input], bool) -> Result<Vec<Trace>>,
    ) -> Result<Graded> {
        let first = self.standard()?;
        let names = &first.report.machine;
        let lacks = |rule| anyhow!("a reference has a rule that the grammar lacks: {rule}");
        let standard = Interpreter::new(plan, names, names).map_err(lacks)?;
        let mut second = None;
        let (mut worst, mut size, mut loops) = (None::<Difference>, BATCHES.0, 0);
        while !inputs.is_empty() && worst.as_ref().is_none_or(|it| it.level > Level::Language) {
            // Once recovery has failed, or if it does not count, only a graver fault is sought.
            let until_error = loops >= LOOPS
                && (limit < Level::Recovery
                    || worst.as_ref().is_some_and(|it| it.level <= Level::Recovery));
            if until_error && limit > Level::Parse {
                limit = Level::Parse;
                inputs.retain(|input| input.script.is_some());
                continue;
            }
            let traces = run(&inputs[..size.min(inputs.len())], until_error)?;
            size = BATCHES.1.min(4 * size);
            loops += traces.iter().filter(|trace| trace.outcome == Outcome::Looped).count();
            for (input, ours) in inputs.drain(..traces.len()).zip(traces) {
                let theirs = standard.trace(input);
                let counts = |level: &Level| {
                    *level <= limit && worst.as_ref().is_none_or(|worst| *level < worst.level)
                };
                let Some(mut level) = standard.judge(input, &ours, &theirs).filter(counts) else {
                    continue;
                };
                if level < Level::Exact
                    && let Some(Reading { report, .. }) = self.alternative()?
                {
                    let other = match &mut second {
                        Some(other) => other,
                        None => second
                            .insert(Interpreter::new(plan, &report.machine, names).map_err(lacks)?),
                    };
                    let found = other.judge(input, &ours, &other.trace(input));
                    level = level.max(found.unwrap_or(Level::Exact));
                }
                if counts(&level) {
                    worst =
                        Some(Difference { level, input: input.clone(), traces: [ours, theirs] });
                }
            }
        }
        let lines = &self.forms.own.lines;
        Ok(worst.map(|it| (it.level, it.finding([name, &first.name], plan, names, lines))))
    }
}
