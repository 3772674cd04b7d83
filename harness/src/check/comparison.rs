//! What a check is given.

use std::sync::{Arc, OnceLock};

use super::prepared::PreparedGrammar;
use super::result::Check;
use crate::corpus::Case;
use crate::inputs::InputSet;
use crate::machine::Machine;
use crate::tool::{Family, Level, Limits, Run, Tool};

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub checks: Vec<Check>,
    pub seed: u64,
    /// Lifts the step budget of the behaviour check.
    pub exhaustive: bool,
    /// A reference that gives no answer is an error, and no reason to skip.
    pub require_live: bool,
    /// `None` for the default of the subject's kind.
    pub level: Option<Level>,
    /// Below `exact`, the other reference is not run either, but taken from its recording.
    pub recorded_only: bool,
    /// For compilers and compiled parsers. Each tool has its own.
    pub limits: Limits,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            checks: Check::ALL.to_vec(),
            seed: 0,
            exhaustive: false,
            require_live: false,
            level: None,
            recorded_only: false,
            limits: Limits::default(),
        }
    }
}

/// A subject, and the tool that it must equal.
#[derive(Clone)]
pub(crate) struct Pairing {
    pub family: Family,
    pub subject: Arc<dyn Tool>,
    /// `None` where it is not installed.
    pub reference: Option<Arc<dyn Tool>>,
}

/// A tool, and its run on the grammar.
#[derive(Clone)]
pub(crate) struct ToolRun {
    pub tool: Arc<dyn Tool>,
    pub run: Arc<Run>,
}

/// What one check works on.
pub(crate) struct Comparison<'a> {
    pub case: &'a Case,
    pub prepared: &'a PreparedGrammar,
    pub subject: ToolRun,
    pub reference: Option<ToolRun>,
    pub settings: &'a Settings,
    pub inputs: &'a OnceLock<InputSet>,
}

impl Comparison<'_> {
    /// The prepared grammar lacks `api.token.raw`, since it would remove `yytranslate`.
    pub(super) fn has_raw_tokens(&self) -> bool {
        let texts =
            [String::from_utf8_lossy(&self.case.text).into_owned(), self.case.flags.concat()];
        texts.iter().any(|text| text.contains("api.token.raw"))
    }

    /// The inputs for compiled parsers. They are made once, for all checks of the comparison.
    pub(super) fn inputs(&self, machine: &Machine) -> &InputSet {
        let Settings { seed, exhaustive, .. } = *self.settings;
        self.inputs.get_or_init(|| InputSet::new(machine, seed, exhaustive))
    }
}

/// Something that the checks need, or the reason why they are all skipped.
pub(crate) enum Readiness<T> {
    Ready(T),
    Skipped(String),
}
