//! The files, conditions and holes of the C++ skeleton.

use std::path::Path;

use super::location::LOCATION;
use super::parser::Parser;
use crate::emit::common::ErrorStyle;
use crate::emit::template::{Holes, skeleton};
use crate::emit::writer::Writer;

impl Holes for Parser<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton!(name, "cxx":
            "banner.hh" "header.hh" "preamble.hh" "macros.hh" "types.hh" "variant.hh" "visit.hh"
            "inline.hh" "translate.cc" "symbol.hh" "stack.hh" "location.hh" "location-file.hh" "position-file.hh" "stack-file.hh"
            "parser.cc" "support.cc" "tables.cc" "members.cc" "stack.cc" "trace.cc" "lac.cc"
            "messages.cc" "driver.cc" "read.cc" "reduce.cc" "reduce-fast.cc" "recover.cc")
        .or_else(|| self.common.file(name))
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        Some(match condition {
            "variant" => self.has_variants(),
            "token-constructor" => self.options.token_constructor,
            "assert" => self.options.assert,
            "prefix" => self.common.link_prefix() != "yy",
            "location-file" => self.options.locations.include.is_some(),
            "location-comparison" => self.options.locations.has_comparison,
            _ => return self.common.holds(condition),
        })
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let common = &self.common;
        let on_symbol = self.result_in("yysym.value", "yysym.location");
        match hole {
            "actions" => self.actions(out),
            "rules" => self.rules(out),
            "printers" => common.handlers(|symbol| &symbol.printer, out, on_symbol),
            "destructors" if self.has_variants() => common.handlers(
                |symbol| &symbol.destructor,
                out,
                self.result_in("yyvalue", "yywhere"),
            ),
            "destructors" => common.handlers(|symbol| &symbol.destructor, out, on_symbol),
            "initial_action" => {
                common.initial_action(out, self.result_in("yyla.value", "yyla.location"))
            }
            _ => match self.text(hole).or_else(|| Some(self.location_text(hole)?.to_owned())) {
                Some(text) => _ = out.put(text),
                None => return self.variant_hole(hole, out).or_else(|| common.fill(hole, out)),
            },
        }
        Some(())
    }
}

impl Parser<'_> {
    fn text(&self, hole: &str) -> Option<String> {
        let Parser { common, options } = self;
        let parameters = common.parameters.parse.iter();
        Some(match hole {
            "class" => options.class.clone(),
            "namespace_open" => {
                join(options.namespaces.iter().map(|it| format!("namespace {it} {{")), " ")
            }
            "namespace_close" => "}".repeat(options.namespaces.len()),
            "name_type" if common.options.error == ErrorStyle::Verbose => "std::string".to_owned(),
            "name_type" => "const char *".to_owned(),
            "has_names"
                if common.options.error != ErrorStyle::Simple
                    || common.settings.parser.token_table =>
            {
                "1".to_owned()
            }
            "has_names" => format!("{}DEBUG", common.macro_prefix),
            "no_type" => {
                let members = [
                    (", yytype_ ()", options.assert),
                    (", yydestroy_ ()", !options.token_constructor),
                ];
                members
                    .into_iter()
                    .filter_map(|(member, exists)| exists.then_some(member))
                    .collect()
            }
            // The member has the parameter's own name.
            "constructor_formals" => join(parameters.map(|it| it.renamed("_yyarg")), ", "),
            "parameter_members" => parameters.map(|it| format!("    {};\n", it.formal)).collect(),
            "parameter_initializers" => {
                parameters.map(|it| format!(", {0} ({0}_yyarg)", it.argument)).collect()
            }
            "lex_arguments" => {
                let own = ["&yyla.value", self.if_locations("&yyla.location")].into_iter();
                let own =
                    own.filter(|it| !it.is_empty() && !options.token_constructor).map(String::from);
                join(own.chain(common.parameters.lex.iter().map(|it| it.argument.clone())), ", ")
            }
            "filename_type" => {
                options.locations.filename_type.as_deref().unwrap_or("const std::string").to_owned()
            }
            "location_include" => options.locations.include.clone().unwrap_or_default(),
            // Parsers that share the file include it by one name, wherever each has written it.
            "location_guard" => common.guard(match &options.locations.include {
                Some(name) if options.locations.has_public_name => {
                    Path::new(name.trim_matches(['"', '<', '>', ' ']))
                }
                _ => common.files.get(LOCATION)?,
            }),
            _ => return None,
        })
    }

    /// The parts of parameter lists and initializers that only a parser with locations has.
    fn location_text(&self, hole: &str) -> Option<&'static str> {
        Some(self.if_locations(match hole {
            "and_location" => ", location",
            "and_location_input" => ", YY_COPY (location_type) yywhere",
            "and_location_ref" => ", location_type &yywhere",
            "and_yywhere" => ", YY_MOVE (yywhere)",
            "location_and" => "const location_type &yywhere, ",
            "lookahead_location_and" => "yyla.location, ",
            "no_location" => ", location ()",
            "moved_location" => ", location (YY_MOVE (yywhere))",
            "copied_location" => ", location (yyother.location)",
            _ => return None,
        }))
    }
}

fn join(items: impl Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}
