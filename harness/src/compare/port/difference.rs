//! One difference between bison and byacc, as `port` reports it.

use serde::Serialize;
use yaccord_reader::profile::Switch;

use crate::compare::Cited;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    #[default]
    Error,
    Warning,
    /// True of nearly every grammar, and no reason to fail.
    Note,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    /// Both tools refuse the file.
    #[default]
    Faulty,
    Refused,
    Misread,
    AcceptedInputs,
    Parse,
    ConflictCounts,
    Recovery,
    ReductionsBeforeError,
    Lookahead,
    ActionCode,
    /// What the grammar's code gets from the parser around it.
    Interface,
    ErrorCode,
    StackLimit,
    Numbering,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Difference {
    pub level: Level,
    pub kind: Kind,
    pub summary: String,
    /// Empty if it is unexplained, or [`Kind::Faulty`].
    #[serde(serialize_with = "names")]
    pub causes: Vec<Switch>,
    /// Needed beside the causes to reproduce byacc's parser exactly, and of no effect alone.
    #[serde(serialize_with = "names")]
    pub helped_by: Vec<Switch>,
    pub line: Option<u32>,
    pub rule: Option<String>,
    /// The other lines where the same holds.
    pub other_lines: Vec<u32>,
    pub input: Option<Vec<String>>,
    /// The input in the user's syntax.
    pub text: Option<String>,
    pub bison: Option<Observation>,
    pub byacc: Option<Observation>,
    pub fix: Option<String>,
}

/// What a tool or its parser did.
#[derive(Debug, Serialize)]
pub(crate) struct Observation {
    pub outcome: String,
    /// A parser's next few steps, from the first one in which the two differ.
    pub steps: Vec<String>,
}

impl Difference {
    pub(super) fn new(kind: Kind, summary: impl Into<String>, causes: Vec<Switch>) -> Self {
        use Kind::*;
        let level = match kind {
            _ if causes.is_empty() => Level::Error,
            Faulty | Refused | Misread | AcceptedInputs | Parse | ConflictCounts => Level::Error,
            Recovery | ReductionsBeforeError | Lookahead | ActionCode | Interface => Level::Warning,
            ErrorCode | StackLimit | Numbering => Level::Note,
        };
        let (summary, fix) = (summary.into(), general_fix(kind, &causes).map(String::from));
        Self { level, kind, summary, causes, fix, ..Self::default() }
    }

    pub(super) fn at(self, cited: Option<Cited>) -> Self {
        let (line, rule) = cited.map_or((None, None), |it| (it.line, Some(it.rule)));
        Self { line, rule, ..self }
    }

    pub(super) fn with_outcomes(self, outcomes: [String; 2]) -> Self {
        let [bison, byacc] =
            outcomes.map(|outcome| Some(Observation { outcome, steps: Vec::new() }));
        Self { bison, byacc, ..self }
    }
}

fn names<S: serde::Serializer>(switches: &[Switch], out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(switches.iter().map(|switch| switch.name()))
}

/// The fix that always works for these causes.
fn general_fix(kind: Kind, causes: &[Switch]) -> Option<&'static str> {
    use Switch::*;
    Some(match (kind, causes) {
        (Kind::Numbering, [CodesFrom257, ..]) => "have the scanner take the codes from the header",
        (Kind::Numbering | Kind::Refused, [KeepUselessRules]) => return None,
        (_, [KeepUselessRules]) => "remove the rules that bison calls useless in the grammar",
        (_, [StringsAreTokens]) => "drop the alias, and write the token's name in the rules",
        (_, [SharedTokenCodes]) => "give each token a code of its own",
        (_, [UndefinedSymbolsAreTokens]) => "declare the symbol with %token, or give it rules",
        (_, [ZeroEmptyValue]) => "set $$ in the empty rule",
        (Kind::ActionCode, [ByaccInterface]) => "test for no token with YYEMPTY, not with a number",
        _ => return None,
    })
}
