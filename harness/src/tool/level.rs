//! How closely a subject must agree with the references.

use serde::{Deserialize, Serialize};

/// Each level includes those before it, so the least level that differs is the gravest.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    /// Which inputs are accepted, and the first token in error
    Language,
    /// Also the reductions and values of accepted inputs, and the choice in each conflict
    Parse,
    /// Also the errors reported, and what is parsed after them
    Recovery,
    /// Everything
    Exact,
}

impl Level {
    pub(crate) const ALL: [Self; 4] = [Self::Language, Self::Parse, Self::Recovery, Self::Exact];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Language => "language",
            Self::Parse => "parse",
            Self::Recovery => "recovery",
            Self::Exact => "exact",
        }
    }
}

impl std::fmt::Display for Level {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(self.name())
    }
}
