//! Runs an input through the parser's actions, step for step as the compiled parser would if the
//! grammar had no code.

mod forest;
mod glr;
mod parser;
mod show;
mod stack;
#[cfg(test)]
mod tests;
mod tokens;

use self::stack::{Entries, EntryId};
pub(crate) use self::tokens::Vocabulary;
use crate::analysis::Analysis;
use crate::index::{RuleId, SymbolId};
use crate::present::Analysed;

pub(crate) struct Trace<'a> {
    analysed: Analysed<'a>,
    input: &'a [SymbolId],
    entries: Entries,
    steps: Vec<Step>,
    outcome: Outcome,
}

struct Step {
    event: Event,
    /// The top of the stack afterwards.
    top: EntryId,
    /// Which stack moved, while a GLR parser has several.
    stack: Option<usize>,
    /// How many tokens have been shifted or thrown away.
    consumed: usize,
    /// How many have been fetched, the end of input included.
    read: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Event {
    Shift,
    Reduce(RuleId),
    Goto,
    Accept,
    /// A syntax error. One that comes soon after another is not reported.
    Error {
        token: Option<SymbolId>,
        reported: bool,
        expected: Vec<SymbolId>,
    },
    Pop(EntryId),
    ShiftError,
    Discard(SymbolId),
    Abort,
    /// This stack is a new copy of another.
    Split {
        from: usize,
    },
    /// It has become equal to another, which goes on for both.
    Join {
        into: usize,
    },
    Die,
    /// Two rules derive the same text. If one is preferred, it comes first.
    Choose(Choice, [RuleId; 2]),
}

/// What a GLR parser does with two parses of one text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    Prefer,
    Merge,
    Ambiguity,
}

/// The choices that a GLR parser makes on an input.
pub(crate) fn choices(analysis: &Analysis, input: &[SymbolId]) -> Vec<Choice> {
    let choice = |step: Step| match step.event {
        Event::Choose(choice, _) => Some(choice),
        _ => None,
    };
    glr::run(analysis, input).1.into_iter().filter_map(choice).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Accept,
    Abort,
    /// The parser returned to the same stack without consuming a token.
    Loop,
    /// The stack grows without end, and no token is consumed.
    Unbounded,
    /// The input nests too deeply.
    Overflow,
    /// The parse takes more than `MAX_STEPS` steps.
    TooLong,
    /// Nothing decides between two parses.
    Ambiguous,
}

impl<'a> Trace<'a> {
    pub(crate) fn of(analysed: Analysed<'a>, input: &'a [SymbolId]) -> Trace<'a> {
        let (entries, mut steps, outcome) = match analysed.settings.skeleton() {
            "glr.c" | "glr.cc" => glr::run(analysed.analysis, input),
            _ => parser::run(analysed, input),
        };
        // Where the report has no state after the end of input, that shift is shown as accepting.
        if !analysed.format.lists_state_after_end()
            && let [.., last @ Step { event: Event::Shift, .. }, Step { event: Event::Accept, .. }] =
                &mut steps[..]
        {
            let (top, consumed) = (entries[last.top].below, last.consumed - 1);
            *last = Step { event: Event::Accept, top, consumed, ..*last };
            steps.pop();
        }
        Trace { analysed, input, entries, steps, outcome }
    }

    /// Whether the input was accepted without recovery.
    pub(crate) fn is_clean(&self) -> bool {
        let is_trouble =
            |step: &Step| matches!(step.event, Event::Error { .. } | Event::ShiftError);
        self.outcome == Outcome::Accept && !self.steps.iter().any(is_trouble)
    }

    fn errors(&self) -> usize {
        let is_reported = |step: &&Step| matches!(step.event, Event::Error { reported: true, .. });
        self.steps.iter().filter(is_reported).count()
    }
}
