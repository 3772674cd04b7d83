//! What a caller asks of the pipeline.

use std::path::PathBuf;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

use crate::analysis::Analysis;
use crate::present::Analysed;
use crate::report::{Details, Format};
use crate::settings::{Choices, Settings};

#[derive(Default)]
pub(crate) struct Request {
    /// The grammar's path, from which the outputs are named.
    pub input: PathBuf,
    pub choices: Choices,
    pub format: Format,
    pub details: Details,
    /// `--report=counterexamples`
    pub report_counterexamples: bool,
    /// A run starts from these: the `-W` flags, and the faults found in `-D` and the like.
    pub diagnostics: Diagnostics,
    /// Only read and check the grammar, and build no automaton.
    pub stop_after_grammar: bool,
    /// Give all diagnostics, and write nothing.
    pub syntax_only: bool,
    /// Write the grammar with its fixes applied, and nothing else.
    pub update: bool,
}

impl Request {
    pub(crate) fn writes_parser(&self) -> bool {
        !(self.stop_after_grammar || self.syntax_only || self.update)
    }

    pub(crate) fn analysed<'a>(
        &self,
        source: &'a Source,
        tree: &'a Tree,
        settings: &'a Settings,
        analysis: &'a Analysis,
    ) -> Analysed<'a> {
        Analysed {
            source,
            dialect: settings.dialect,
            tree,
            settings,
            analysis,
            format: self.format,
        }
    }
}
