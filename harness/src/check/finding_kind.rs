//! The kinds of difference that the checks find.

use serde::{Deserialize, Serialize};

macro_rules! finding_kinds {
    ($($variant:ident = $name:literal),* $(,)?) => {
        /// `reduce` keeps the kind the same while it shrinks a grammar. The names are part of the
        /// JSON, and kinds are listed in their order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        pub(crate) enum FindingKind {
            $(#[serde(rename = $name)] $variant),*
        }

        impl FindingKind {
            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name),*
                }
            }
        }
    };
}

finding_kinds! {
    Acceptance = "acceptance",
    AnnouncedConflicts = "announced conflicts",
    Automaton = "automaton",
    Baseline = "baseline",
    Behaviour = "behaviour",
    Budget = "budget",
    ConflictsOfAState = "conflicts of a state",
    CopiedCode = "copied code",
    Crash = "crash",
    Declarations = "declarations",
    Details = "details",
    DoesNotCompile = "does not compile",
    ExitStatus = "exit status",
    ExpectedConflicts = "expected conflicts",
    ExpectedInput = "expected input",
    ExpectedRefusal = "expected refusal",
    Files = "files",
    Generated = "generated",
    Hang = "hang",
    Language = "language",
    Leak = "leak",
    ListOfConflicts = "list of conflicts",
    ListOfResolutions = "list of resolutions",
    Loop = "loop",
    Memory = "memory",
    Names = "names",
    Recording = "recording",
    Recovery = "recovery",
    Reentry = "re-entry",
    Refusal = "refusal",
    Report = "report",
    Resolution = "resolution",
    Result = "result",
    RuleInTheTables = "rule in the tables",
    Rules = "rules",
    RunTimeComplaint = "run-time complaint",
    Steps = "steps",
    SymbolOfAState = "symbol of a state",
    TableSize = "table size",
    Tables = "tables",
    TablesAgainstReport = "tables against report",
    Text = "text",
    TokenCode = "token code",
    TotalConflicts = "total conflicts",
    UnexpectedPass = "unexpected pass",
    UnreadableReport = "unreadable report",
    UnreadableTables = "unreadable tables",
    Value = "value",
}

impl std::fmt::Display for FindingKind {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.name())
    }
}
