//! What a GLR parser makes of a conflict. The examples are run, since only that shows whether
//! `%dprec` or `%merge` settles them.

use super::Explanation;
use super::cause::Cause;
use super::examine::Kind;
use crate::index::SymbolId;
use crate::present::names;
use crate::trace::{Choice, choices};

/// At most this many examples of a cause are run.
const MOST_EXAMPLES: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Fate {
    /// The token cannot follow both rules, so one of the two stacks dies.
    Dies,
    /// No input was found on which both stacks live.
    NoneFound,
    Preferred,
    Merged,
    /// On this input the parser says "syntax is ambiguous".
    Ambiguous(Vec<SymbolId>),
}

impl Fate {
    pub(super) fn name(&self) -> &'static str {
        match self {
            Fate::Dies => "settled",
            Fate::NoneFound => "not-shown-ambiguous",
            Fate::Preferred => "dprec",
            Fate::Merged => "merge",
            Fate::Ambiguous(_) => "ambiguous",
        }
    }
}

impl Explanation<'_> {
    /// `None` for a deterministic parser.
    pub(super) fn fate(&self, cause: &Cause) -> Option<Fate> {
        if !self.analysed.settings.splits() {
            return None;
        } else if cause.kind() == Kind::Merge {
            return Some(Fate::Dies);
        }
        let examples = cause.diagnoses.iter().filter(|it| it.kind == Kind::Ambiguity);
        let inputs = examples.filter_map(|it| self.input(&it.examples.as_ref()?[0]));
        let mut fate = Fate::NoneFound;
        for (input, _) in inputs.take(MOST_EXAMPLES) {
            for choice in choices(self.analysed.analysis, &input) {
                match choice {
                    Choice::Ambiguity => return Some(Fate::Ambiguous(input)),
                    Choice::Merge => fate = Fate::Merged,
                    Choice::Prefer if fate == Fate::NoneFound => fate = Fate::Preferred,
                    Choice::Prefer => {}
                }
            }
        }
        Some(fate)
    }

    pub(super) fn describe(&self, fate: &Fate) -> String {
        let then = match fate {
            Fate::Dies => "One stack always dies, so GLR settles this by itself.",
            Fate::NoneFound => "No input was found on which both stacks live to the end.",
            Fate::Preferred => "On each example, %dprec then picks one parse.",
            Fate::Merged => "On the examples, %merge then joins the parses.",
            Fate::Ambiguous(input) => {
                let words = names(&self.analysed.analysis.grammar, input).join(" ");
                let input = if words.is_empty() { "the empty input" } else { &words };
                &format!("It stops with \"syntax is ambiguous\" on: {input}")
            }
        };
        format!("The GLR parser tries both. {then}")
    }
}
