//! How grave it is that two parsers treat one input differently.

use crate::check::evidence::excerpt;
use crate::check::{Finding, FindingKind};
use crate::inputs::Input;
use crate::machine::{Machine, Outcome};
use crate::probe::{Event, Plan, Trace};
use crate::tool::Level;

/// What a parser says of an input, before any recovery.
#[derive(Clone, Copy, PartialEq)]
enum Answer {
    /// It reports an error at this token, counting from 1.
    Error(usize),
    Ends(Outcome),
}

fn answer(trace: &Trace) -> Answer {
    match errors(trace).next() {
        Some(reads) if trace.outcome != Outcome::Broken => Answer::Error(reads.max(1)),
        _ => Answer::Ends(trace.outcome),
    }
}

/// How many tokens had been read at each call of `yyerror`.
fn errors(trace: &Trace) -> impl Iterator<Item = usize> {
    let mut reads = 0;
    trace.events.iter().filter_map(move |event| {
        reads += usize::from(*event == Event::Read);
        (*event == Event::Error).then_some(reads)
    })
}

fn reductions(trace: &Trace) -> impl DoubleEndedIterator<Item = &Event> {
    trace.events.iter().filter(|event| matches!(event, Event::Reduce { .. }))
}

/// The last value of an accepted input is a hash of the tree that recovery has left. Other
/// reductions depend on which ones a tool makes by default.
fn tree(trace: &Trace) -> Option<&Event> {
    reductions(trace).next_back().filter(|_| trace.outcome == Outcome::Accepted)
}

fn is_steered(trace: &Trace) -> bool {
    trace.events.iter().any(|event| matches!(event, Event::Call(_)))
}

/// Whether one parser reads one more token than the other before its first error.
pub(super) fn errs_a_token_apart(ours: &Trace, theirs: &Trace) -> bool {
    matches!((answer(ours), answer(theirs)), (Answer::Error(a), Answer::Error(b)) if a.abs_diff(b) == 1)
}

/// A parser may ask for the end of the input again, as goyacc's does if its code is negative.
fn with_one_end(trace: &Trace, tokens: usize) -> Trace {
    let mut reads = 0;
    let events = trace.events.iter().filter(|event| {
        reads += usize::from(**event == Event::Read);
        **event != Event::Read || reads <= tokens + 1
    });
    Trace { events: events.cloned().collect(), outcome: trace.outcome }
}

/// The lowest level at which the traces differ, on an input of so many tokens.
pub(super) fn level(ours: &Trace, theirs: &Trace, tokens: usize) -> Option<Level> {
    if ours == theirs {
        return None;
    }
    let [ours, theirs] = &[ours, theirs].map(|trace| with_one_end(trace, tokens));
    // What a macro does depends on when its action runs, so it is a matter of recovery.
    let is_plain = !is_steered(ours) && !is_steered(theirs);
    if is_plain && answer(ours) != answer(theirs) {
        Some(Level::Language)
    } else if is_plain && ours.is_clean() && !reductions(ours).eq(reductions(theirs)) {
        Some(Level::Parse)
    } else if ours.outcome != theirs.outcome
        || !errors(ours).eq(errors(theirs))
        || tree(ours) != tree(theirs)
    {
        Some(Level::Recovery)
    } else {
        Some(Level::Exact)
    }
}

pub(super) struct Difference {
    pub level: Level,
    pub input: Input,
    /// The subject's, and the standard's.
    pub traces: [Trace; 2],
}

impl Difference {
    /// `machine` names the tokens, and `lines` has the line of each written rule.
    pub(super) fn finding(
        &self,
        [subject, standard]: [&str; 2],
        plan: &Plan,
        machine: &Machine,
        lines: &[u32],
    ) -> Finding {
        let [ours, theirs] = &self.traces;
        let shown = [ours, theirs].map(|trace| plan.show(trace, &self.input, machine));
        // Below `exact`, the time at which a token is read does not count.
        let counts = |event: &Event| self.level == Level::Exact || *event != Event::Read;
        let [our_steps, their_steps] = [ours, theirs].map(|trace| {
            let steps = trace.events.iter().enumerate().filter(|(_, event)| counts(event));
            steps.map(|(at, event)| (at, Some(event))).chain([(trace.events.len(), None)])
        });
        let parting = our_steps.zip(their_steps).find(|(ours, theirs)| ours.1 != theirs.1);
        let ends = ((ours.events.len(), None), (theirs.events.len(), None));
        let ((our_place, our_event), (their_place, their_event)) = parting.unwrap_or(ends);

        let names: Vec<_> = self.input.tokens.iter().map(|&it| machine[it].name.clone()).collect();
        let action = |event: Option<&Event>| match event? {
            Event::Reduce { action, .. } => plan.actions.get(*action as usize),
            _ => None,
        };
        let (our_action, their_action) = (action(our_event), action(their_event));
        let says = |describe: fn(&Trace, &[String]) -> String| {
            format!("{subject} {}; {standard} {}", describe(ours, &names), describe(theirs, &names))
        };
        let (kind, summary) = match (self.level, our_action, their_action) {
            (Level::Language, ..) => match ours.outcome {
                Outcome::Broken => (FindingKind::Crash, says(answered)),
                Outcome::Looped if errors(ours).next().is_none() => {
                    (FindingKind::Loop, says(answered))
                }
                _ => (FindingKind::Acceptance, says(answered)),
            },
            (Level::Parse, Some(a), Some(b)) if std::ptr::eq(a, b) => (
                FindingKind::Value,
                format!("{subject} gives `{}` other values than {standard} does", a.rule),
            ),
            (Level::Parse, Some(a), Some(b)) => (
                FindingKind::Steps,
                format!("{subject} reduces `{}` where {standard} reduces `{}`", a.rule, b.rule),
            ),
            (Level::Recovery, ..) if recovered(ours, &names) == recovered(theirs, &names) => (
                FindingKind::Recovery,
                format!("{subject} parses what follows an error otherwise than {standard}"),
            ),
            (Level::Recovery, ..) => (FindingKind::Recovery, says(recovered)),
            _ => {
                let [a, b] = [&shown[0][our_place], &shown[1][their_place]];
                (FindingKind::Steps, format!("{subject} has `{a}` where {standard} has `{b}`"))
            }
        };
        let [our_lines, their_lines] = shown;
        Finding {
            traces: vec![
                excerpt(subject, our_lines, our_place),
                excerpt(standard, their_lines, their_place),
            ],
            input: Some(names),
            line: their_action.or(our_action).and_then(|it| lines.get(it.written).copied()),
            ..Finding::new(kind, summary)
        }
    }
}

fn answered(trace: &Trace, names: &[String]) -> String {
    match answer(trace) {
        Answer::Error(reads) => {
            let name = names.get(reads - 1).map_or("$end", String::as_str);
            format!("finds an error at token {reads} (`{name}`)")
        }
        Answer::Ends(Outcome::Rejected) => "rejects the input without a message".to_owned(),
        Answer::Ends(outcome) => ended(outcome).to_owned(),
    }
}

fn recovered(trace: &Trace, _: &[String]) -> String {
    let places: Vec<_> = errors(trace).take(10).map(|reads| reads.to_string()).collect();
    match places.is_empty() {
        true => format!("reports no error and {}", ended(trace.outcome)),
        false => format!("reports errors at `{}` and {}", places.join(", "), ended(trace.outcome)),
    }
}

fn ended(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Accepted => "accepts",
        Outcome::Rejected => "gives up",
        Outcome::Exhausted => "fills its stack",
        Outcome::Looped => "loops for ever",
        Outcome::Broken => "crashes",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `.` reads, `!` reports an error, and a digit reduces by that rule.
    fn trace(events: &str, outcome: Outcome) -> Trace {
        let event = |c: char| match c.to_digit(10) {
            Some(action) => Event::Reduce { action, value: action },
            None if c == '.' => Event::Read,
            None => Event::Error,
        };
        Trace { events: events.chars().map(event).collect(), outcome }
    }

    #[test]
    fn each_difference_has_its_level() {
        use Outcome::{Accepted, Broken, Rejected};
        for (ours, theirs, wanted) in [
            ((".1.2", Accepted), (".1.2", Accepted), None),
            (("..12", Accepted), (".1.2", Accepted), Some(Level::Exact)),
            ((".1.!", Rejected), ("..!", Rejected), Some(Level::Exact)),
            ((".1.!3", Accepted), ("..!3", Accepted), Some(Level::Exact)),
            (("..!.!", Rejected), ("..!.", Rejected), Some(Level::Recovery)),
            (("..!4", Accepted), ("..!3", Accepted), Some(Level::Recovery)),
            (("..32", Accepted), (".1.2", Accepted), Some(Level::Parse)),
            ((".!", Rejected), ("..!", Rejected), Some(Level::Language)),
            (("..!2", Accepted), ("..2", Accepted), Some(Level::Language)),
            ((".!", Broken), (".!", Rejected), Some(Level::Language)),
            (("....1.!", Rejected), ("....1!", Rejected), Some(Level::Exact)),
        ] {
            let found = level(&trace(ours.0, ours.1), &trace(theirs.0, theirs.1), 3);
            assert_eq!(found, wanted, "{ours:?} against {theirs:?}");
        }
    }
}
