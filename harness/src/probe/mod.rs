//! A probe is a grammar with logging actions in place of its own, compiled and run.
//!
//! None of the user's code is in it. Each action logs its rule and a value made from every `$n`,
//! and may call `yyerrok`, `YYERROR` and the like, as the input's script says. A [`Plan`] says what
//! the probe does, and a [`Language`] writes and compiles it.

mod actions;
mod c;
mod cc;
mod cxx;
mod eiffel;
mod executable;
mod grammar;
mod language;
mod model;
mod options;
mod plan;
mod posix;
mod samples;
mod trace;

use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

pub(crate) use c::{Build, C, Compiler, DIALECTS, Linked, Program};
pub(crate) use cc::{CC, CXX, Cc};
pub(crate) use cxx::Cxx;
pub(crate) use eiffel::{Eiffel, Gec};
pub(crate) use executable::{Codes, Digests, Executable};
pub(crate) use language::{Language, Toolchain};
pub(crate) use model::Model;
pub(crate) use plan::Plan;
pub(crate) use posix::PosixProbe;
pub(crate) use trace::{Digest, Event, Trace};

use crate::machine::Machine;
use crate::tool::Job;

/// A plan, written out as a grammar file.
pub(crate) struct Probe {
    pub plan: Plan,
    text: Vec<u8>,
}

impl Probe {
    pub(crate) fn new(language: &dyn Language, source: &Source, tree: &Tree, plan: Plan) -> Self {
        Self { text: language.write(source, tree, &plan), plan }
    }

    /// [`Plan::plain`] in C.
    pub(crate) fn plain(source: &Source, tree: &Tree, flags: &[String]) -> Self {
        let mut plan = Plan::plain(source, tree, flags);
        plan.options.cxx = false;
        Self::new(&C, source, tree, plan)
    }

    /// Without the `%type` lines that have no tag, which bison refuses before 3.3. They serve only
    /// to name symbols early.
    pub(crate) fn without_bare_types(mut self) -> Self {
        let is_bare = |line: &&[u8]| line.starts_with(b"%type ") && !line.starts_with(b"%type <");
        let lines = self.text.split_inclusive(|&byte| byte == b'\n');
        self.text = lines.filter(|line| !is_bare(line)).flatten().copied().collect();
        self
    }

    pub(crate) fn job(&self) -> Job<'_> {
        Job { grammar: &self.text, flags: &self.plan.flags, report: false }
    }

    /// Gives the tokens of a probe's machine the names that the user knows.
    pub(crate) fn restore_names(machine: &mut Machine) {
        let tokens = machine.tokens.iter_mut().map(|token| &mut token.name);
        for name in tokens.chain(&mut machine.nonterminals) {
            *name = name.replacen(grammar::TOKEN_PREFIX, "", 1);
        }
    }
}
