//! One run of a parser: its input, and what its actions do to it.

use crate::machine::TokenId;

/// A macro by which an action steers the parser. The probe's C knows these by their bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Macro {
    Errok = 1,
    Clearin = 2,
    Error = 4,
    Accept = 8,
    Abort = 16,
    NoMemory = 32,
    Backup = 64,
}

impl Macro {
    /// In the order in which an action calls them. Only bison has the last two.
    pub(crate) const ALL: [Self; 7] = [
        Self::Errok,
        Self::Clearin,
        Self::Error,
        Self::Accept,
        Self::Abort,
        Self::NoMemory,
        Self::Backup,
    ];

    pub(crate) const POSIX: &[Self] = Self::ALL.split_at(5).0;

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Errok => "yyerrok",
            Self::Clearin => "yyclearin",
            Self::Error => "YYERROR",
            Self::Accept => "YYACCEPT",
            Self::Abort => "YYABORT",
            Self::NoMemory => "YYNOMEM",
            Self::Backup => "YYBACKUP",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize)]
pub(crate) struct Macros(pub u8);

impl Macros {
    pub(crate) fn has(self, it: Macro) -> bool {
        self.0 & it as u8 != 0
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Macro> {
        Macro::ALL.into_iter().filter(move |&it| self.has(it))
    }
}

impl std::fmt::Display for Macros {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.iter().map(Macro::name).collect::<Vec<_>>().join(" and "))
    }
}

impl FromIterator<Macro> for Macros {
    fn from_iter<I: IntoIterator<Item = Macro>>(macros: I) -> Self {
        Self(macros.into_iter().fold(0, |bits, it| bits | it as u8))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, serde::Serialize)]
pub(crate) struct Input {
    /// The end marker comes after these, as often as it is asked for.
    pub tokens: Vec<TokenId>,
    /// The code for [`TokenId::UNDEFINED`]. `None` means the code after the highest known one.
    pub unknown_code: Option<i32>,
    /// The end marker is -1, as `getchar` has it, and not 0.
    pub negative_end: bool,
    /// The n-th steerable action that runs calls the n-th set of macros, and later ones call none.
    /// With `None`, each action calls the macros that the grammar's own action plainly calls.
    pub script: Option<Vec<Macros>>,
}

impl From<Vec<TokenId>> for Input {
    fn from(tokens: Vec<TokenId>) -> Self {
        Self { tokens, ..Self::default() }
    }
}

impl Input {
    /// No action calls a macro, so the tables alone decide.
    pub(crate) fn unsteered(tokens: Vec<TokenId>) -> Self {
        Self { tokens, script: Some(Vec::new()), ..Self::default() }
    }
}
