//! The skeleton files, conditions and holes that every back end for C or C++ may use.

use yaccord_reader::profile::Switch;

use super::options::{ErrorStyle, Prefix, QUALIFIERS, ValueType};
use super::parameters::Separator;
use super::parser::Common;
use crate::emit::template::{Holes, skeleton};
use crate::emit::writer::Writer;
use crate::files::Role;
use crate::index::SymbolId;
use crate::settings::Layout;

impl Holes for Common<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton!(name, "common":
            "casts.c" "attributes.c" "translate.c" "formats.c" "support.c" "types.c"
            "lookup.c" "lookup-default.c" "lookup-compact.c" "lookup-fast.c" "gotos.c")
        .or_else(|| skeleton!(name, "capture": "events.c" "log.c" "system.c"))
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        let Common { options, settings, grammar, .. } = self;
        Some(match condition {
            "compact-tables" => settings.layout == Layout::Compact,
            "glr" => settings.skeleton().starts_with("glr"),
            "fast-tables" => settings.layout == Layout::Fast,
            "locations" => options.locations,
            "lac" => options.lac,
            "capture" => settings.parser.capture,
            "simple-errors" => options.error == ErrorStyle::Simple,
            "verbose-errors" => options.error == ErrorStyle::Verbose,
            "detailed-errors" => options.error == ErrorStyle::Detailed,
            "custom-errors" => options.error == ErrorStyle::Custom,
            "translated-names" => self.has_translated_names(),
            "token-table" => settings.parser.token_table,
            "raw-tokens" => settings.raw_tokens,
            "api-prefix" => self.macro_prefix != "YY",
            "header" => self.files.get(Role::Header).is_some(),
            "include-header" => self.header_include().is_some(),
            "user-type" => options.value_type == ValueType::User,
            "union" => self.union().is_some() || self.tags_are_types(),
            "own-location-type" => options.location_type.is_some(),
            "destructors" => self.symbols().any(|it| grammar[it].destructor.is_some()),
            "printers" => self.symbols().any(|it| grammar[it].printer.is_some()),
            switch => settings.has(Switch::named(switch)?),
        })
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        match hole {
            "code" => self.code_blocks(None, out),
            _ if hole.strip_prefix("code_").is_some_and(|it| QUALIFIERS.contains(&it)) => {
                self.code_blocks(hole.strip_prefix("code_"), out)
            }
            "union_name_line" => self.line_of("api.value.union.name", out),
            "value_type_line" => self.line_of("api.value.type", out),
            "location_type_line" => self.line_of("api.location.type", out),
            "gotos" => self.reductions().iter().for_each(|it| it.gotos(out)),
            "own_line" => _ = out.leave(),
            "pause_lines" | "resume_lines" => out.toggle_lines(),
            "first_prologue" => self.prologue(false, out),
            "second_prologue" => self.prologue(true, out),
            "epilogue" => self.tree.epilogue.iter().for_each(|&span| {
                out.verbatim(self.source, span);
            }),
            _ if hole.starts_with("capture_") => self.capture_hole(hole, out)?,
            "union_members" => self.union_members(out),
            "token_kinds" => self.token_kinds(out),
            "symbol_kinds" => self.symbol_kinds(out),
            "more_formals" | "more_arguments" => {
                Separator::Before.write(&self.parameters.parse, hole, out)
            }
            "use_parameters" => self.parameters.parse.iter().for_each(|parameter| {
                out.put(" YY_USE (").put(&parameter.argument).put(");");
            }),
            _ => return self.word(hole, out).or_else(|| self.table(hole, out)),
        }
        Some(())
    }
}

impl Common<'_> {
    /// A `#line` for the directive that set a variable, so that a compiler's errors point there.
    fn line_of(&self, variable: &str, out: &mut Writer) {
        if let Some(span) = self.settings.variables.place(variable).span() {
            out.line(self.source, span.start);
        }
    }

    /// The holes that stand for a name or a number.
    fn word(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let Common { options, settings, files, .. } = self;
        match hole {
            "yy" => out.put(self.link_prefix()),
            "YY" => out.put(&self.macro_prefix),
            "api" => out.put(if let Prefix::Api(prefix) = &options.prefix { prefix } else { "yy" }),
            "EMPTY" | "UNDEF" => out.put(self.built_in(hole)),
            "SYMBOL_" => out.put(self.symbol_prefix()),
            "undefined_code" => out.number(self.code(SymbolId::UNDEFINED)),
            "version" => out.put(env!("CARGO_PKG_VERSION")),
            "debug" => out.number(u8::from(options.trace)),
            "names_needed" => out.number(u8::from(
                settings.parser.token_table || options.error == ErrorStyle::Verbose,
            )),
            "guard" => out.put(self.guard(files.get(Role::Header).or(files.get(Role::Parser))?)),
            "header_include" => out.put(self.header_include().unwrap_or_default()),
            "union_name" => match options.union_name.as_deref().or(self.union().flatten()) {
                Some(name) => out.put(name),
                None => out.put(&self.macro_prefix).put("STYPE"),
            },
            "value_type" => match &options.value_type {
                ValueType::Named(name) => out.put(name),
                _ => out.put("int"),
            },
            "location_type" => out.put(options.location_type.as_deref().unwrap_or_default()),
            _ => return None,
        };
        Some(())
    }
}
