//! The GLR parser in C++, with the interface of bison's `glr.cc`: a pure parser in C that takes the
//! class as its first parameter. The class has its types from the deterministic one.

use std::path::PathBuf;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::syntax::Dialect;

use crate::emit::c::{self, COptions, Purity};
use crate::emit::common::{Parameter, Separator, ValueType};
use crate::emit::cxx::{self, Cxx, CxxOptions};
use crate::emit::target::{Job, Target};
use crate::emit::template::{Holes, skeleton};
use crate::emit::writer::{Linkage, Writer};
use crate::files::{Names, Output, Role};
use crate::settings::Settings;

pub(in crate::emit) struct GlrCxx;

impl Target for GlrCxx {
    fn name(&self) -> &'static str {
        "a GLR parser"
    }

    fn accepts(&self, settings: &Settings) -> bool {
        settings.dialect == Dialect::Yacc && settings.skeleton() == "glr.cc"
    }

    fn name_files(&self, settings: &Settings, names: &Names) -> Vec<(Role, PathBuf)> {
        Cxx.name_files(settings, names).into_iter().filter(|it| it.0 != cxx::STACK).collect()
    }

    fn can_capture(&self) -> bool {
        true
    }

    fn generate(&self, job: Job, diagnostics: &mut Diagnostics) -> Vec<Output> {
        let options = CxxOptions::read(job, diagnostics);
        super::refuse_variables(job.settings, &["api.value.automove", "parse.lac"], diagnostics);
        if options.common.value_type == ValueType::Variant {
            let message = "glr.cc has no variants: its values must be plain data";
            diagnostics.error(job.settings.variables.place("api.value.type"), message);
        }
        if diagnostics.fails() {
            return Vec::new();
        }
        let qualified_class = format!("{}::{}", options.namespaces.join("::"), options.class);
        let (common, asserts) = (options.common.clone(), options.assert);
        let mut inner = c::Parser::new(
            job,
            COptions { common, purity: Purity::Pure, asserts, ..COptions::default() },
        );
        let own = Parameter {
            formal: format!("{qualified_class} &yyparser"),
            argument: "yyparser".to_owned(),
        };
        inner.common.parameters.parse.insert(0, own);
        let parser = Parser {
            inner: super::Parser(inner),
            class: cxx::Parser::new(job, options),
            qualified_class,
        };
        let files = [
            (cxx::LOCATION, "cxx/location-file.hh"),
            (cxx::POSITION, "cxx/position-file.hh"),
            (Role::Header, "glr/header.hh"),
            (Role::Parser, "glr/parser.cc"),
        ];
        let write =
            |(role, file)| parser.class.common.write((role, file, Linkage::Static), &parser);
        files.into_iter().filter_map(write).collect()
    }
}

struct Parser<'a> {
    inner: super::Parser<'a>,
    class: cxx::Parser<'a>,
    qualified_class: String,
}

impl Holes for Parser<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        let own = skeleton!(name, "glr": "header.hh" "parser.cc");
        own.or_else(|| self.inner.file(name)).or_else(|| self.class.file(name))
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        match condition {
            "class" => Some(true),
            _ => self.inner.holds(condition).or_else(|| self.class.holds(condition)),
        }
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        match hole {
            "qualified_class" => _ = out.put(&self.qualified_class),
            "and_location_formal" => {
                _ = out.put(self.class.if_locations(", const location_type *yylocationp"))
            }
            "and_location_argument" => _ = out.put(self.class.if_locations(", yylocationp")),
            "parse_arguments" => {
                Separator::Between.write(&self.inner.0.common.parameters.parse, hole, out)
            }
            _ => return self.inner.fill(hole, out).or_else(|| self.class.fill(hole, out)),
        }
        Some(())
    }
}
