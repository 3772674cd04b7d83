//! Classifies how two parsers' traces differ, and puts each into words.

use super::builds::Builds;
use super::difference::{Difference, Kind, Observation};
use crate::inputs::{Input, Macro};
use crate::machine::{Outcome, TokenId};
use crate::probe::{Event, Trace};

const STEPS: usize = 4;

pub(super) fn with_input(
    difference: Difference,
    builds: &Builds,
    input: &Input,
    traces: &[Trace; 2],
) -> Difference {
    let name =
        |at: usize| &builds.machines[0][input.tokens.get(at).copied().unwrap_or(TokenId::END)].name;
    let same = traces[0].events.iter().zip(&traces[1].events).take_while(|(a, b)| a == b).count();
    let [bison, byacc] = traces.each_ref().map(|trace| {
        let step = |at: usize| match trace.events.get(at)? {
            _ if at == same + STEPS => Some("...".to_owned()),
            Event::Read => Some(format!("read {}", name(reads(&trace.events[..at])))),
            Event::Reduce { action, .. } => Some(format!("reduce {}", builds.cite(*action)?.rule)),
            Event::Call(macros) => Some(format!("call {macros}")),
            Event::Error | Event::Detail(_) => Some("call yyerror".to_owned()),
        };
        let first_error = trace.events.iter().position(|event| *event == Event::Error);
        let error = match first_error.map(|at| reads(&trace.events[..at])) {
            None => "reports no error".to_owned(),
            Some(0) => "reports an error before it reads a token".to_owned(),
            Some(read) if read > input.tokens.len() => "reports an error at the end".to_owned(),
            Some(read) => format!("reports an error at token {read}, {},", name(read - 1)),
        };
        let outcome = match trace.outcome {
            Outcome::Accepted if is_clean(trace) => "accepts".to_owned(),
            Outcome::Accepted => format!("{error} and recovers: returns 0"),
            Outcome::Rejected => format!("{error} and returns 1"),
            Outcome::Exhausted => {
                format!("fills its stack at token {} and returns 2", reads(&trace.events))
            }
            Outcome::Looped => "loops for ever".to_owned(),
            Outcome::Broken => "crashes".to_owned(),
        };
        Some(Observation { outcome, steps: (same..=same + STEPS).map_while(step).collect() })
    });
    let input = Some((0..input.tokens.len()).map(|at| name(at).clone()).collect());
    Difference { input, bison, byacc, ..difference }
}

pub(super) fn kind(traces: &[Trace; 2]) -> Kind {
    let differs = |kind| view(kind, &traces[0]) != view(kind, &traces[1]);
    let recovers = traces.iter().any(|trace| trace.outcome == Outcome::Accepted);
    match traces.each_ref().map(is_clean) {
        [true, true] if differs(Kind::Parse) => Kind::Parse,
        [true, true] => Kind::Lookahead,
        [true, _] | [_, true] => Kind::AcceptedInputs,
        _ if recovers && traces[0].outcome != traces[1].outcome => Kind::Recovery,
        _ if differs(Kind::ReductionsBeforeError) => Kind::ReductionsBeforeError,
        _ if differs(Kind::Recovery) => Kind::Recovery,
        _ => Kind::Lookahead,
    }
}

/// The part of a trace that a kind of difference is about. A cause need only reproduce this.
pub(super) fn view(kind: Kind, trace: &Trace) -> (Vec<Event>, Option<Outcome>) {
    let first_error =
        trace.events.iter().position(|event| *event == Event::Error || is_raise(event));
    let (before, after) = trace.events.split_at(first_error.unwrap_or(trace.events.len()));
    // Values are dropped: they depend on how many tokens were read, and on earlier reductions.
    let steps = |events: &[Event]| {
        let step = |event: &Event| match *event {
            Event::Reduce { action, .. } => Some(Event::Reduce { action, value: 0 }),
            Event::Read => None,
            _ => Some(event.clone()),
        };
        events.iter().filter_map(step).collect()
    };
    match kind {
        Kind::AcceptedInputs if !is_clean(trace) => (Vec::new(), None),
        Kind::AcceptedInputs | Kind::Parse => {
            (steps(before), is_clean(trace).then_some(trace.outcome))
        }
        Kind::ReductionsBeforeError => (steps(before), None),
        Kind::Recovery => (steps(after), Some(trace.outcome)),
        Kind::ErrorCode => {
            (steps(after).into_iter().take_while(|it| *it == Event::Error).take(1).collect(), None)
        }
        Kind::StackLimit => (vec![Event::Read; reads(before)], Some(trace.outcome)),
        _ => (trace.events.clone(), Some(trace.outcome)),
    }
}

/// The first action that one parser runs and the other does not, or else runs at another moment.
pub(super) fn blamed(traces: &[Trace; 2]) -> Option<u32> {
    let action = |event: &Event| match *event {
        Event::Reduce { action, .. } => Some(action),
        _ => None,
    };
    let from = |[ours, theirs]: [&[Event]; 2]| {
        let same = ours.iter().zip(theirs).take_while(|(a, b)| a == b).count();
        let next = [ours, theirs].into_iter().find_map(|events| action(events.get(same)?));
        next.or_else(|| ours[same..].iter().chain(&theirs[same..]).find_map(action))
    };
    let steps = traces.each_ref().map(|trace| {
        Vec::from_iter(trace.events.iter().filter(|&event| *event != Event::Read).cloned())
    });
    from([&steps[0], &steps[1]]).or_else(|| from([&traces[0].events, &traces[1].events]))
}

fn reads(events: &[Event]) -> usize {
    events.iter().filter(|&event| *event == Event::Read).count()
}

pub(super) fn is_raise(event: &Event) -> bool {
    matches!(event, Event::Call(macros) if macros.has(Macro::Error))
}

pub(super) fn is_clean(trace: &Trace) -> bool {
    trace.is_clean() && !trace.events.iter().any(is_raise)
}
