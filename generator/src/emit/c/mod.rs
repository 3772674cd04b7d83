//! The deterministic parser in C, with the interface of bison's `yacc.c` or of byacc.

mod actions;
mod byacc;
mod holes;
mod options;
mod parser;

use std::path::PathBuf;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::profile::Switch;
use yaccord_reader::syntax::Dialect;

pub(super) use options::{COptions, Purity};
pub(super) use parser::Parser;

use super::target::{Job, Target};
use super::writer::Linkage;
use crate::files::{Names, Output, Role};
use crate::settings::Settings;

pub(super) struct C;

impl Target for C {
    fn name(&self) -> &'static str {
        "a parser in C"
    }

    fn accepts(&self, settings: &Settings) -> bool {
        settings.dialect == Dialect::Yacc && settings.skeleton() == "yacc.c"
    }

    fn name_files(
        &self,
        Settings { outputs, .. }: &Settings,
        names: &Names,
    ) -> Vec<(Role, PathBuf)> {
        let mut files = names.parser_and_header(".c", ".h");
        files.extend(outputs.separate_code.then(|| (byacc::CODE, names.derived(".code.c"))));
        files.extend(outputs.interface.then(|| (byacc::INTERFACE, names.beside_parser(".i"))));
        files
    }

    fn has_fast_layout(&self) -> bool {
        true
    }

    fn can_capture(&self) -> bool {
        true
    }

    fn generate(&self, job: Job, diagnostics: &mut Diagnostics) -> Vec<Output> {
        let options = COptions::read(job, diagnostics);
        let is_byacc = job.settings.has(Switch::ByaccInterface);
        if is_byacc {
            let lacks = [("lr.default-reduction", job.settings.default_reduction.is_some())];
            options.refuse(job.settings, "byacc", &lacks, "it needs --profile=bison", diagnostics);
        }
        if diagnostics.fails() {
            return Vec::new();
        }
        let parser = Parser::new(job, options);
        let prefix = parser.common.link_prefix();
        let files = [
            (
                Role::Header,
                if is_byacc { "c/byacc/header.h" } else { "c/header.h" },
                Linkage::Static,
            ),
            (byacc::INTERFACE, "c/byacc/interface.h", Linkage::Static),
            (byacc::CODE, "c/parser.c", Linkage::Declared(prefix)),
            match job.files.get(byacc::CODE) {
                Some(_) => (Role::Parser, "c/tables.c", Linkage::Defined(prefix)),
                None => (Role::Parser, "c/parser.c", Linkage::Static),
            },
        ];
        files.into_iter().filter_map(|file| parser.common.write(file, &parser)).collect()
    }
}
