//! The GLR parser in C, with the interface of bison's `glr.c`. It takes its header, messages and
//! traces from the deterministic parser.

mod cxx;
mod engine;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::profile::Switch;
use yaccord_reader::syntax::Dialect;

pub(super) use self::cxx::GlrCxx;
use self::engine::Engine;
use super::c::{self, COptions, Purity};
use super::target::{Job, Target};
use super::template::{Holes, skeleton};
use super::writer::{Linkage, Writer};
use crate::files::{Output, Role};
use crate::settings::Settings;

pub(super) struct Glr;

impl Target for Glr {
    fn name(&self) -> &'static str {
        "a GLR parser"
    }

    fn accepts(&self, settings: &Settings) -> bool {
        settings.dialect == Dialect::Yacc && settings.skeleton() == "glr.c"
    }

    fn can_capture(&self) -> bool {
        true
    }

    fn generate(&self, job: Job, diagnostics: &mut Diagnostics) -> Vec<Output> {
        let options = COptions::read(job, diagnostics);
        if options.purity == Purity::Full {
            let message = "a GLR parser takes `api.pure` without `full`, which it implies";
            diagnostics.error(job.settings.variables.place("api.pure"), message);
        }
        refuse_variables(job.settings, &["api.push-pull", "parse.lac"], diagnostics);
        let is_foreign = |it: &&Switch| it.changes_driver() || **it == Switch::AcceptWithoutShift;
        if let Some(switch) =
            Switch::ALL.iter().filter(is_foreign).rfind(|it| job.settings.has(**it))
        {
            let message =
                format!("a GLR parser has no switch {}: it needs --profile=bison", switch.name());
            diagnostics.error(None, message);
        }
        if diagnostics.fails() {
            return Vec::new();
        }
        let parser = Parser(c::Parser::new(job, options));
        let files = [(Role::Header, "c/header.h"), (Role::Parser, "glr/parser.c")];
        let write = |(role, file)| parser.0.common.write((role, file, Linkage::Static), &parser);
        files.into_iter().filter_map(write).collect()
    }
}

/// `names` are variables that only a deterministic parser has.
fn refuse_variables(settings: &Settings, names: &[&str], diagnostics: &mut Diagnostics) {
    for name in names {
        if settings.variables.text(name).is_some() {
            let message = format!("a GLR parser has no variable `{name}`");
            diagnostics.error(settings.variables.place(name), message);
        }
    }
}

struct Parser<'a>(c::Parser<'a>);

impl Holes for Parser<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton!(name, "glr": "parser.c").or(Engine::file(name)).or_else(|| self.0.file(name))
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        match condition {
            // bison's GLR header has neither the token macros nor the prototypes of POSIX.
            "yacc" | "posix" => Some(false),
            "class" => Some(false),
            _ => Engine(&self.0.common).holds(condition).or_else(|| self.0.holds(condition)),
        }
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        Engine(&self.0.common).fill(hole, out).or_else(|| self.0.fill(hole, out))
    }
}
