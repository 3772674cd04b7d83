//! Compares the parser's verdicts with those of Earley's recognizer, which knows only the rules.
//! That catches a fault that the parser shares with the report.

use yaccord_reader::syntax::{Declaration, DeclarationKind, SymbolClass};

use super::experiment::Experiment;
use super::witness;
use crate::check::{Finding, FindingKind, ToolRun};
use crate::inputs::{Earley, Input};
use crate::machine::{Driver, Outcome, Symbol, TokenId};
use crate::probe::Digest;

/// The Earley items that a grammar gets. `--exhaustive` gives a hundred times as many.
const BUDGET: usize = 1_500_000;

/// The most tokens in an input, since Earley's algorithm may take cubic time.
const LONGEST: usize = 100;

/// Judges the model's predictions, which the compiled parser must already have matched.
pub(super) fn judge(experiment: &Experiment, origin: &ToolRun) -> Option<Finding> {
    let machine = experiment.machine;
    let ends = |rule: &crate::machine::Rule| rule.rhs.contains(&Symbol::Token(TokenId::END));
    // If a rule has the end marker in it, the rules do not say where a sentence stops.
    if machine.rules[1..].iter().any(ends) {
        return None;
    }
    // byacc's report does not tell all that precedence settled.
    let ranks = |it: &Declaration| {
        matches!(it.kind, DeclarationKind::Symbols { class: SymbolClass::Precedence(_), .. })
    };
    let unsure = machine.driver == Driver::Byacc
        && experiment.comparison.prepared.tree.declarations.iter().any(ranks);
    let conflict_free = !unsure
        && origin.run.report().is_ok_and(|it| it.conflicts.is_empty() && it.resolutions.is_empty());
    let plain = |input: &Input| {
        input.script.as_ref().is_some_and(Vec::is_empty)
            && input.tokens.len() <= LONGEST
            && input.tokens.iter().all(|&token| token > TokenId::ERROR)
    };
    let mut cases: Vec<_> = (experiment.inputs.iter().zip(&experiment.predicted))
        .filter_map(|(&input, digest)| Some((input, verdict(digest.as_ref()?)?)))
        .filter(|(input, verdict)| plain(input) && (conflict_free || verdict.is_ok()))
        .enumerate()
        .collect();
    // Interleaves the inputs, so that every kind gets a share of the budget.
    cases.sort_by_key(|(at, _)| at.reverse_bits());

    let (earley, mut work) = (Earley::new(machine), 0);
    let budget = BUDGET * if experiment.comparison.settings.exhaustive { 100 } else { 1 };
    let judged = cases.into_iter().map_while(|(_, (input, parsed))| {
        (work < budget).then(|| (input, parsed, earley.recognize(&input.tokens, &mut work)))
    });
    let wrong =
        judged.filter(|(_, parsed, truth)| parsed != truth).min_by_key(|it| it.0.tokens.len());
    let (input, parsed, truth) = wrong?;

    let name = experiment.comparison.subject.tool.name();
    let place = |at: usize| match input.tokens.get(at) {
        Some(&token) => format!("token {} ({})", at + 1, machine[token].name),
        None => "the end".to_owned(),
    };
    let does = parsed
        .map_or_else(|at| format!("finds an error at {}", place(at)), |()| "accepts".to_owned());
    let is = truth
        .map_or_else(|at| format!("goes wrong at {}", place(at)), |()| "is a sentence".to_owned());
    let summary = format!("the parser of {name} {does}, but by the rules the input {is}");
    let finding = Finding::new(FindingKind::Language, summary);
    Some(witness::alone(experiment, input, &experiment.predicted_trace(input), finding))
}

/// The parser's verdict in the form that [`Earley::recognize`] gives.
fn verdict(digest: &Digest) -> Option<Result<(), usize>> {
    match (digest.outcome, digest.first_error) {
        (Outcome::Accepted, None) => Some(Ok(())),
        (Outcome::Accepted | Outcome::Rejected, Some(read)) => {
            Some(Err((read as usize).checked_sub(1)?))
        }
        _ => None,
    }
}
