//! What the rules say of an input, and so what a GLR parser may say.
//!
//! The oracle is Earley's count of derivations. Where precedence or `%dprec` has a say, it is the
//! harness's own GLR parser on the report's machine.

use crate::inputs::{Earley, Input};
use crate::machine::{GlrEvent, GlrParser, Machine, Outcome, TokenId};
use crate::probe::{Event, Trace};

/// What a parser says of an input, or what the grammar does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reading {
    /// With the number of parses that are merged.
    Sentence(u32),
    Ambiguous,
    /// At the token with this index.
    Error(usize),
    Crash,
}

impl Reading {
    /// What the trace of the counting probe says. `None` if the parser filled its stack or looped.
    pub(super) fn of(trace: &Trace) -> Option<Self> {
        let detail = |event: Option<&Event>| match event {
            Some(Event::Detail(text)) => text.clone(),
            _ => String::new(),
        };
        let error = trace.events.iter().position(|event| *event == Event::Error);
        match (error, trace.outcome) {
            (_, Outcome::Broken) => Some(Self::Crash),
            (None, Outcome::Looped) => None,
            (None, _) => {
                let last = trace.events.iter().rfind(|it| matches!(it, Event::Detail(_)));
                let count = detail(last).replace("parses: ", "").parse::<i32>();
                Some(Self::Sentence(count.unwrap_or(0) as u32))
            }
            (Some(error), _) => match detail(trace.events.get(error + 1)) {
                message if message.ends_with("exhausted") => None,
                message if message.ends_with("ambiguous") => Some(Self::Ambiguous),
                _ => {
                    let reads = trace.events[..error].iter().filter(|it| **it == Event::Read);
                    Some(Self::Error(reads.count().saturating_sub(1)))
                }
            },
        }
    }

    pub(super) fn show(self, machine: &Machine, input: &Input) -> String {
        match self {
            Self::Sentence(1) => "1 parse".to_owned(),
            Self::Sentence(count) => format!("{count} parses"),
            Self::Ambiguous => "parses between which nothing decides".to_owned(),
            Self::Crash => "a way to crash".to_owned(),
            Self::Error(at) => match input.tokens.get(at) {
                Some(&token) => format!("an error at token {} ({})", at + 1, machine[token].name),
                None => "an error at the end".to_owned(),
            },
        }
    }
}

pub(super) struct Oracle<'a> {
    machine: &'a Machine,
    /// Earley's algorithm knows nothing of precedence.
    earley: Option<Earley>,
    has_dprec: bool,
}

/// What a parser may say of one input.
pub(super) struct Allowed {
    pub truth: Reading,
    /// It may also find an ambiguity: before an error, or by comparing three derivations in pairs.
    ambiguous: bool,
    /// The input has no end of parses, or `%dprec` drops some unknown part of them, so any count is.
    any_count: bool,
    /// All of its parses. Where stacks join late, a `%merge` further up takes the parses of a symbol
    /// that has none itself.
    all_merged: Option<u32>,
    /// With precedence, a state may fail before it reads the token that is wrong.
    early: bool,
}

impl Allowed {
    pub(super) fn allows(&self, said: Reading) -> bool {
        match (said, self.truth) {
            _ if said == self.truth => true,
            (Reading::Sentence(count), _) => self.any_count || self.all_merged == Some(count),
            (Reading::Ambiguous, _) => self.ambiguous,
            (Reading::Error(at), Reading::Error(wanted)) => self.early && at + 1 == wanted,
            _ => false,
        }
    }
}

impl<'a> Oracle<'a> {
    pub(super) fn new(machine: &'a Machine, has_precedence: bool) -> Self {
        let earley = (!has_precedence).then(|| Earley::new(machine));
        Self { machine, earley, has_dprec: machine.ranks.iter().any(|rank| rank.dprec > 0) }
    }

    /// Adds the steps that it took to `work`.
    pub(super) fn allowed(&self, input: &[TokenId], work: &mut usize) -> Allowed {
        let (mut parser, mut joins) = (GlrParser::new(self.machine), false);
        let parsed =
            parser.parse(input, &mut |event| joins |= matches!(event, GlrEvent::Merge(..)));
        *work += parser.work;
        let by_tables = parsed.map(|()| parser.count());
        let count = self.earley.as_ref().map_or(by_tables, |earley| earley.count(input, work));
        let kept = || parser.choose().and_then(|phrases| Some(phrases.last()?.count));
        let truth = match count {
            Err(at) => Reading::Error(at),
            // The report is at fault too, so it cannot say which parses are merged.
            Ok(count) if Ok(count) != by_tables => {
                count.map_or(Reading::Ambiguous, Reading::Sentence)
            }
            Ok(_) => kept().map_or(Reading::Ambiguous, Reading::Sentence),
        };
        let is_tangled = self.has_dprec && !matches!(count, Ok(Some(..=2)));
        let may_merge = truth == Reading::Ambiguous && self.machine.merges() && count == by_tables;
        Allowed {
            truth,
            ambiguous: joins && (count.is_err() || is_tangled),
            any_count: count == Ok(None) || may_merge && is_tangled,
            all_merged: count.ok().flatten().filter(|&count| may_merge && count > 2),
            early: self.earley.is_none(),
        }
    }
}
