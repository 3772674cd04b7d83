//! The checks. Each returns its findings as data, and prints nothing.

mod behaviour;
mod budgets;
mod checker;
mod class;
mod codes;
mod comparison;
mod conflicts;
mod entry;
mod evidence;
mod expectations;
mod finding_kind;
mod generated;
mod interface;
mod levels;
mod prepared;
mod recording;
mod reference;
mod report;
mod result;
mod runs;
mod tables;

pub(crate) use behaviour::queue_eiffel_probes;
pub(crate) use checker::Checker;
pub(crate) use comparison::{Comparison, Pairing, Readiness, Settings, ToolRun};
pub(crate) use entry::{applicable, check, check_one};
pub(crate) use evidence::line;
pub(crate) use finding_kind::FindingKind;
pub(crate) use levels::{FEATURES, Feature, grade, plain_text};
pub(crate) use prepared::{PreparedGrammar, blank};
pub(crate) use recording::{Recording, digest};
pub(crate) use result::{
    Basis, Check, CheckResult, Coverage, Excerpt, Finding, Outcome, Refusal, Size, Transcript,
    Verdict, test_name,
};
pub(crate) use runs::Preparer;
