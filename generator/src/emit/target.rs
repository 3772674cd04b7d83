//! What the pipeline needs of a back end, and what it gives one.

use std::path::PathBuf;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

use crate::analysis::Analysis;
use crate::files::{Files, Names, Output, Role};
use crate::settings::Settings;

pub(crate) trait Target {
    /// What a message calls the parser that it writes.
    fn name(&self) -> &'static str;

    /// Whether the dialect, skeleton and language select this back end.
    fn accepts(&self, settings: &Settings) -> bool;

    /// The files of code that it writes, the parser first. The default is a C file and its header.
    fn name_files(&self, _: &Settings, names: &Names) -> Vec<(Role, PathBuf)> {
        names.parser_and_header(".c", ".h")
    }

    /// Whether its parser can record its parses, as `--capture` asks.
    fn can_capture(&self) -> bool {
        false
    }

    /// Whether it can write reductions and gotos as code, for `--tables=fast`.
    fn has_fast_layout(&self) -> bool {
        false
    }

    /// Reads its `%define` variables, refuses what it cannot honour, and writes the code unless the
    /// run has failed. The parser comes last, so that make finds it newer than its headers.
    fn generate(&self, job: Job, diagnostics: &mut Diagnostics) -> Vec<Output>;
}

/// A grammar that has passed every stage before the back end.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub source: &'a Source,
    pub tree: &'a Tree,
    pub settings: &'a Settings,
    pub analysis: &'a Analysis,
    pub files: &'a Files,
}

impl Job<'_> {
    /// `%locations` asks for them, and so does any `@` in the grammar's code.
    pub(super) fn has_locations(&self) -> bool {
        self.settings.locations || self.analysis.grammar.uses_locations
    }
}
