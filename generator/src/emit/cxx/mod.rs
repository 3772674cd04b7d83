//! The deterministic parser in C++, with the interface of bison's `lalr1.cc`.

mod actions;
mod holes;
mod location;
mod options;
mod parser;
mod rules;
mod variants;

use std::path::PathBuf;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::syntax::Dialect;

use super::target::{Job, Target};
use super::writer::Linkage;
use crate::files::{Names, Output, Role};
use crate::settings::Settings;
pub(super) use location::{LOCATION, POSITION};
pub(super) use options::CxxOptions;
pub(super) use parser::Parser;

pub(super) struct Cxx;

/// An empty file, which bison has written since before version 3.2.
pub(super) const STACK: Role = Role::Other("stack");

impl Target for Cxx {
    fn name(&self) -> &'static str {
        "the C++ class"
    }

    fn accepts(&self, settings: &Settings) -> bool {
        settings.dialect == Dialect::Yacc && settings.skeleton() == "lalr1.cc"
    }

    fn name_files(&self, settings: &Settings, names: &Names) -> Vec<(Role, PathBuf)> {
        // As in bison, `%skeleton` alone leaves the extensions those of C.
        let language = settings.parser.language.as_ref();
        let mut files = match language.is_some_and(|it| it.value.eq_ignore_ascii_case("c++")) {
            true if !settings.parser.yacc => names.parser_and_header(".cc", ".hh"),
            _ => names.parser_and_header(".c", ".h"),
        };
        let has_old_files = settings.outputs.header.wanted && settings.parser.required < vec![3, 2];
        if let Some(name) = location::file_name(settings, names.has_locations) {
            files.push((location::LOCATION, names.in_parser_folder(name)));
            files.extend(
                has_old_files.then(|| (location::POSITION, names.in_parser_folder("position.hh"))),
            );
        }
        files.extend(has_old_files.then(|| (STACK, names.in_parser_folder("stack.hh"))));
        files
    }

    fn has_fast_layout(&self) -> bool {
        true
    }

    fn can_capture(&self) -> bool {
        true
    }

    fn generate(&self, job: Job, diagnostics: &mut Diagnostics) -> Vec<Output> {
        let options = CxxOptions::read(job, diagnostics);
        if diagnostics.fails() {
            return Vec::new();
        }
        let parser = Parser::new(job, options);
        let files = [
            (location::LOCATION, "cxx/location-file.hh"),
            (location::POSITION, "cxx/position-file.hh"),
            (STACK, "cxx/stack-file.hh"),
            (Role::Header, "cxx/header.hh"),
            (Role::Parser, "cxx/parser.cc"),
        ];
        let write = |(role, file)| parser.common.write((role, file, Linkage::Static), &parser);
        files.into_iter().filter_map(write).collect()
    }
}
