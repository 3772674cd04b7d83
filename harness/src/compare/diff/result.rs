//! What `diff` found, as data. Its JSON is stable: keys may be added, and none changes.

use rustc_hash::FxHashMap;
use serde::Serialize;
use yaccord_reader::lexemes::Lexemes;

use super::replay::Replay;
use crate::compare::Cited;
use crate::corpus::ChangeKind;
use crate::tool::Conflicts;

#[derive(Debug, Serialize)]
pub(crate) struct Diff {
    /// Of the language and the grouping alone.
    pub verdict: Conclusion,
    pub changes: Vec<ChangeKind>,
    /// How many different inputs both parsers were given.
    pub inputs: usize,
    pub old: Version,
    pub new: Version,
    /// Old and new names.
    pub renamed: Vec<[String; 2]>,
    /// Shortest first, one for each pair of rules.
    pub regrouped: Vec<Regrouped>,
    /// The same, for inputs with `error`.
    pub recovery_regrouped: Vec<Regrouped>,
    pub actions: Vec<ActionChange>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replay: Option<Replay>,
    pub notes: Vec<String>,
    #[serde(skip)]
    pub lexemes: Lexemes,
    /// For each nonterminal, by its old name, the line of its first rule in the new version.
    #[serde(skip)]
    pub new_lines: FxHashMap<String, u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Conclusion {
    /// The machines are equivalent.
    Proved,
    NoDifferenceFound,
    Changed,
}

#[derive(Debug, Serialize)]
pub(crate) struct Version {
    pub path: String,
    pub states: usize,
    /// None where no C parser is written.
    pub table_bytes: Option<u64>,
    pub conflicts: Conflicts,
    /// The rules that only this version's file has.
    pub only_rules: Vec<Cited>,
    /// The levels of precedence that the other file lacks, or has in another order.
    pub only_precedences: Vec<Cited>,
    /// The shortest input for each edited rule, and then those for its other losses or gains.
    pub only_accepts: Vec<Accepted>,
    /// The same, for inputs with `error`.
    pub only_recovers: Vec<Accepted>,
    pub only_conflicts: Vec<Conflict>,
    /// The rules that this version never reduces, where the other lacks them or does.
    pub only_unreduced: Vec<Cited>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Accepted {
    pub input: Vec<String>,
    /// The index of the token at which the other version reports an error.
    pub rejected_at: usize,
    /// A rule that this version uses for the input: the edited one, if there is one.
    pub through: Cited,
    /// If `through` was not edited: the other version's edited rule that takes the input from it.
    pub overridden_by: Option<Cited>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Regrouped {
    pub input: Vec<String>,
    pub old: Reading,
    pub new: Reading,
}

#[derive(Debug, Serialize)]
pub(crate) struct Reading {
    /// The input, with brackets around the phrases that differ.
    pub phrases: String,
    pub through: Cited,
}

#[derive(Debug, Serialize)]
pub(crate) struct Conflict {
    /// One rule against a shift, or the rule that wins and one that loses.
    pub rules: Vec<Cited>,
    pub tokens: Vec<String>,
}

#[derive(Debug, Serialize)]
pub(crate) struct ActionChange {
    pub change: ActionEdit,
    /// The rules that hold the action. An added one has no old rule, and a removed one no new.
    pub old: Option<Cited>,
    pub new: Option<Cited>,
    /// Whether the action came or went with its whole rule.
    pub with_rule: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ActionEdit {
    Added,
    Moved,
    Changed,
    Removed,
}

impl Diff {
    /// Whether the lists hold an entry of this kind.
    pub(super) fn lists(&self, kind: ChangeKind) -> bool {
        let Self { old, new, .. } = self;
        let is_replayed = self.replay.as_ref().is_some_and(|it| it.of_kind(kind).is_some());
        is_replayed
            || 0 < match kind {
                ChangeKind::Narrowed => old.only_accepts.len(),
                ChangeKind::Widened => new.only_accepts.len(),
                ChangeKind::Grouping => self.regrouped.len(),
                ChangeKind::Conflicts => new.only_conflicts.len() + new.only_unreduced.len(),
                ChangeKind::Recovery => {
                    old.only_recovers.len()
                        + new.only_recovers.len()
                        + self.recovery_regrouped.len()
                }
                ChangeKind::Actions => self.actions.len(),
            }
    }

    /// The first input that shows a change of these kinds.
    pub(crate) fn first_input(&self, kinds: &[ChangeKind]) -> Option<&[String]> {
        let input = |kind| match kind {
            ChangeKind::Narrowed => self.old.only_accepts.first().map(|it| &it.input[..]),
            ChangeKind::Widened => self.new.only_accepts.first().map(|it| &it.input[..]),
            ChangeKind::Grouping => self.regrouped.first().map(|it| &it.input[..]),
            _ => None,
        };
        let replayed = |kind| Some(&self.replay.as_ref()?.of_kind(kind)?.input[..]);
        let mut kinds = ChangeKind::ALL.into_iter().filter(|kind| kinds.contains(kind));
        kinds.find_map(|kind| input(kind).or_else(|| replayed(kind)))
    }

    /// Where the new file has what is left of a rule of the old one.
    pub(crate) fn new_line_of(&self, old: &Cited) -> Option<u32> {
        self.new_lines.get(old.rule.split_once(':')?.0).copied()
    }
}
