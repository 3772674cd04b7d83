//! The seam between a probe's plan and the language of its parser.

use anyhow::Result;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

use super::plan::Plan;
use crate::tool::{Files, Limits, Scratch};

/// Turns a plan into a grammar file, and knows how to compile the parser that a tool makes of it.
pub(crate) trait Language: Sync {
    /// The grammar of `tree` with the actions and options of `plan`. For a file in yacc's syntax,
    /// [`super::grammar::write`] does all but the code.
    fn write(&self, source: &Source, tree: &Tree, plan: &Plan) -> Vec<u8>;

    /// The toolchain that the user chose, and the quickest one. The first compiles the subject's
    /// parser, and the second those whose code is not under test.
    fn toolchains(&self) -> Result<[&dyn Toolchain; 2]>;
}

pub(crate) trait Toolchain: Sync {
    /// Makes the program `probe` in `scratch`, which must speak the protocol of c/runtime.c. `files`
    /// has a parser. The result is the limits to run the program under, or the compiler's messages.
    fn link(
        &self,
        files: &Files,
        scratch: &Scratch,
        limits: Limits,
    ) -> Result<Result<Limits, String>>;
}
