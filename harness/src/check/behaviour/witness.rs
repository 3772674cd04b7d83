//! Shrinks an input on which a parser goes wrong, and tells what happened.

use anyhow::Result;

use super::experiment::{Experiment, Oracle};
use crate::check::evidence::excerpt;
use crate::check::{Finding, FindingKind};
use crate::inputs::{Input, Macros};
use crate::machine::Outcome;
use crate::probe::{Event, Executable, Trace};

/// The most times that an input is shrunk.
const ROUNDS: usize = 60;

pub(super) fn size(input: &Input) -> impl Ord + use<> {
    let script = input.script.as_deref();
    let macros = script.map_or(1, |script| script.iter().flat_map(|it| it.iter()).count());
    let oddities = usize::from(input.negative_end) + usize::from(input.unknown_code.is_some());
    (macros > 0, input.tokens.len(), macros, script.map(<[_]>::len), oddities)
}

pub(super) fn finding(
    experiment: &Experiment,
    parser: &Executable,
    oracle: Oracle,
    mut input: Input,
) -> Result<Finding> {
    for _ in 0..ROUNDS {
        let mut smaller = smaller(&input);
        smaller.retain(|input| experiment.probe.plan.is_defined_on(input));
        match experiment.first_difference(parser, oracle, &smaller.iter().collect::<Vec<_>>())? {
            Some(at) => input = smaller.swap_remove(at),
            None => break,
        }
    }
    let [ours, theirs] = experiment.traces(parser, oracle, &input)?;
    let at = ours.events.iter().zip(&theirs.events).take_while(|(a, b)| a == b).count();
    let (our_event, their_event) = (ours.events.get(at), theirs.events.get(at));
    let kind = match (our_event, their_event) {
        _ if ours.outcome == Outcome::Broken => FindingKind::Crash,
        _ if ours.outcome == Outcome::Looped && theirs.outcome != Outcome::Looped => {
            FindingKind::Loop
        }
        _ if ours.is_clean() != theirs.is_clean() => FindingKind::Acceptance,
        (Some(Event::Detail(_)), _) | (_, Some(Event::Detail(_))) => FindingKind::Details,
        (Some(Event::Reduce { action: a, .. }), Some(Event::Reduce { action: b, .. }))
            if a == b =>
        {
            FindingKind::Value
        }
        (None, None) => FindingKind::Result,
        _ if ours.events[..at].contains(&Event::Error) => FindingKind::Recovery,
        _ => FindingKind::Steps,
    };
    let line = [their_event, our_event].into_iter().find_map(|event| match event? {
        Event::Reduce { action, .. } => experiment
            .comparison
            .prepared
            .lines
            .get(experiment.probe.plan.actions.get(*action as usize)?.written)
            .copied(),
        _ => None,
    });

    let subject = experiment.comparison.subject.tool.name();
    let other = match (oracle, &experiment.comparison.reference) {
        (Oracle::Reference(_), Some(reference)) => reference.tool.name().to_owned(),
        (_, Some(reference)) => format!("the report of {}", reference.tool.name()),
        (_, None) => "its own report".to_owned(),
    };
    let [ours, theirs] =
        [ours, theirs].map(|trace| experiment.probe.plan.show(&trace, &input, experiment.machine));
    let summary = if ours == theirs {
        format!(
            "the parser of {subject} differs from {other} only after other inputs: \
             one of them keeps something between parses, or reads memory that it never set"
        )
    } else {
        format!(
            "at step {} the parser of {subject} has \"{}\", and {other} has \"{}\"{}",
            at + 1,
            ours[at].trim(),
            theirs[at].trim(),
            circumstances(&input),
        )
    };
    Ok(Finding {
        input: Some(names(experiment, &input)),
        traces: vec![excerpt(subject, ours, at), excerpt(&other, theirs, at)],
        line,
        ..Finding::new(kind, summary)
    })
}

/// Adds an input and the subject's trace to a finding that has no second trace to compare.
pub(super) fn alone(
    experiment: &Experiment,
    input: &Input,
    trace: &Trace,
    finding: Finding,
) -> Finding {
    let lines = experiment.probe.plan.show(trace, input, experiment.machine);
    let traces =
        vec![excerpt(experiment.comparison.subject.tool.name(), lines, trace.events.len())];
    Finding { input: Some(names(experiment, input)), traces, ..finding }
}

fn names(experiment: &Experiment, input: &Input) -> Vec<String> {
    input.tokens.iter().map(|&token| experiment.machine[token].name.clone()).collect()
}

/// The properties of an input that neither its tokens' names nor the traces show.
fn circumstances(input: &Input) -> String {
    let unknown_code = input.unknown_code.map(|code| format!("; the unknown token is code {code}"));
    unknown_code.unwrap_or_default()
        + if input.negative_end { "; the input ends with -1" } else { "" }
}

/// Smaller variants of `input`, smallest first.
fn smaller(input: &Input) -> Vec<Input> {
    let mut found = vec![
        Input::unsteered(input.tokens.clone()),
        Input { negative_end: false, ..input.clone() },
        Input { unknown_code: None, ..input.clone() },
    ];
    let without = |cuts: &[std::ops::Range<usize>]| {
        let kept = input
            .tokens
            .iter()
            .enumerate()
            .filter(|(at, _)| !cuts.iter().any(|cut| cut.contains(at)));
        Input { tokens: kept.map(|(_, &token)| token).collect(), ..input.clone() }
    };
    let length = input.tokens.len();
    if length <= 40 {
        for (start, end) in
            (0..length).flat_map(|start| (start + 1..=length).map(move |end| (start, end)))
        {
            found
                .extend([without(&[start..end, 0..0]), without(&[start..start + 1, end - 1..end])]);
        }
    } else {
        for cut in std::iter::successors(Some(length / 2), |&cut| (cut > 1).then_some(cut / 2)) {
            let starts = (0..=length - cut).step_by(cut.max(length / 4));
            found.extend(starts.map(|start| without(&[start..start + cut, 0..0])));
            found.push(without(&[0..cut / 2, length - cut / 2..length]));
            found.push(without(&[length - cut..length, 0..0]));
        }
    }
    let script = input.script.as_deref().unwrap_or_default();
    for (at, &macros) in script.iter().enumerate() {
        let with = |part: &[Macros]| Input {
            script: Some([&script[..at], part, &script[at + 1..]].concat()),
            ..input.clone()
        };
        found.push(with(&[]));
        found.extend(macros.iter().map(|it| with(&[Macros(macros.0 ^ it as u8)])));
    }
    found.retain(|other| size(other) < size(input));
    found.sort_by_key(size);
    found
}
