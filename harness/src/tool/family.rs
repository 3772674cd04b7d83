//! The references.

use serde::{Deserialize, Serialize};

/// A reference, together with the tools that aim to behave like it.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Family {
    Bison,
    Byacc,
    /// Only for grammars in its dialect.
    Geyacc,
}

impl Family {
    pub(crate) const ALL: [Self; 3] = [Self::Bison, Self::Byacc, Self::Geyacc];
    /// Those that write C, and get a grammar of any dialect.
    pub(crate) const IN_C: [Self; 2] = [Self::Bison, Self::Byacc];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Bison => "bison",
            Self::Byacc => "byacc",
            Self::Geyacc => "geyacc",
        }
    }

    /// The version that our generator's profile follows.
    pub(crate) fn version(self) -> &'static str {
        match self {
            Self::Bison => "3.8.2",
            Self::Byacc => "20221106",
            Self::Geyacc => "development",
        }
    }
}

impl std::fmt::Display for Family {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.name())
    }
}
