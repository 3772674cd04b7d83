//! The kinds of change to a grammar, which `fail-on` chooses from.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ChangeKind {
    /// An input that was accepted is now rejected.
    Narrowed,
    /// An input that was rejected is now accepted.
    Widened,
    /// An input gets another parse tree.
    Grouping,
    /// There is a new conflict, or a rule that can no longer be reduced.
    Conflicts,
    /// A rule with `error` applies elsewhere, or in another way.
    Recovery,
    /// An action was added, moved, changed or removed.
    Actions,
}

impl ChangeKind {
    pub(crate) const ALL: [Self; 6] = [
        Self::Narrowed,
        Self::Widened,
        Self::Grouping,
        Self::Conflicts,
        Self::Recovery,
        Self::Actions,
    ];
    /// What fails `yaccord diff` by default.
    pub(crate) const FAILS_DIFF: &[Self] = Self::ALL.split_at(3).0;
    /// What fails the `language` check by default.
    pub(crate) const FAILS_CHECK: &[Self] = Self::ALL.split_at(5).0;

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Narrowed => "narrowed",
            Self::Widened => "widened",
            Self::Grouping => "grouping",
            Self::Conflicts => "conflicts",
            Self::Recovery => "recovery",
            Self::Actions => "actions",
        }
    }

    /// `narrowed, actions`
    pub(crate) fn list(kinds: &[Self]) -> String {
        Vec::from_iter(kinds.iter().map(|kind| kind.name())).join(", ")
    }
}
