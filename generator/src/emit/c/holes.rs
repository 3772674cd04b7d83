//! The files, conditions and holes of the C skeleton.

use super::parser::Parser;
use crate::emit::common::Separator;
use crate::emit::template::{Holes, skeleton};
use crate::emit::writer::{Writer, is_identifier, mangle};

impl Holes for Parser<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton!(name, "c":
            "parser.c" "header.h" "tables.c" "macros.c" "trace.c" "destruct.c"
            "helpers.c" "memory.c" "malloc.c" "relocate.c" "copy.c"
            "driver.c" "read.c" 
            "step.c" "step-fast.c" "shift.c" "reduce.c" "reduce-fast.c"
            "grow.c" "recover.c" "finish.c"
            "push-state.c" "pull.c" "lac.c" "expected.c" "message.c"
            "byacc/opening.c" "byacc/interface.h" "byacc/header.h"
            "byacc/union.h" "byacc/location.h" "byacc/trace.c"
            "byacc/names.c" "byacc/memory.c" "byacc/destruct.c")
        .or_else(|| self.common.file(name))
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        Some(match condition {
            "pure" => self.is_pure(),
            "push" => self.pushes(),
            "pull" => self.pulls(),
            "lac-memory-trace" => self.options.lac_trace_full,
            "asserts" => self.options.asserts,
            "yacc" => self.common.settings.parser.yacc,
            "posix" => self.common.settings.parser.posix,
            "include-interface" => self.interface_include().is_some(),
            _ => return self.common.holds(condition),
        })
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        use Separator::{After, Between};
        let Parser { common, options } = self;
        let in_handler = self.result_in("(*yyvaluep)", "*yylocationp");
        match hole {
            "recovery" => _ = out.put(if self.is_byacc() { "yyerrflag" } else { "yyerrstatus" }),
            // byacc has a `YYTRANSLATE` of another meaning.
            "symbol_of" => {
                _ = out.put(if self.is_byacc() { "YY_SYMBOL_OF" } else { "YYTRANSLATE" })
            }
            "first_location" => _ = out.put(self.first_location()),
            "purity" => _ = out.number(options.purity as u8),
            "pure" | "push" | "pull" => _ = out.number(u8::from(self.holds(hole)?)),
            "lac_capacity" => _ = out.put(options.lac_capacity.as_deref().unwrap_or("20")),
            "parse_formals" => Between.write(&common.parameters.parse, hole, out),
            "lex_formals" | "lex_arguments" => Between.write(&self.lex_parameters(), hole, out),
            "error_formals" | "error_arguments" => After.write(&self.error_parameters(), hole, out),
            "pure_formals" | "pure_arguments" => After.write(&self.pure_parameters(), hole, out),
            "actions" => self.actions(out),
            "rules" => self.rules(out),
            "destructors" => common.handlers(|symbol| &symbol.destructor, out, in_handler),
            "printers" => common.handlers(|symbol| &symbol.printer, out, in_handler),
            "initial_action" => {
                common.initial_action(out, self.result_in("yylval", self.first_location()))
            }
            "token_defines" => self.token_defines(out),
            "renames" => self.renames(out),
            _ => return common.fill(hole, out).or_else(|| self.byacc_hole(hole, out)),
        }
        Some(())
    }
}

impl Parser<'_> {
    fn token_defines(&self, out: &mut Writer) {
        let (common, is_byacc) = (&self.common, self.is_byacc());
        for token in common.grammar.tokens().skip(if is_byacc { 3 } else { 0 }) {
            let string = || {
                let inside = common.grammar.name(token).strip_prefix('"')?.strip_suffix('"')?;
                let is_defined = is_byacc && !common.settings.parser.no_string_defines;
                (is_defined && is_identifier(inside)).then(|| inside.to_owned())
            };
            if let Some(constant) = common.constant(token).or_else(string) {
                out.define(&constant, common.code(token));
            }
        }
    }

    /// The macros that give the skeleton's external names their prefix.
    fn renames(&self, out: &mut Writer) {
        let (macro_prefix, locations) = (&self.common.macro_prefix, self.common.options.locations);
        if macro_prefix != "YY" {
            out.put("#define YYSTYPE ").put(macro_prefix).put("STYPE\n");
            if locations {
                out.put("#define YYLTYPE ").put(macro_prefix).put("LTYPE\n");
            }
        }
        let is_byacc = self.is_byacc();
        let is_global = is_byacc || !self.is_pure();
        let groups = [
            ("lex error debug nerrs", true),
            ("parse", self.pulls()),
            ("push_parse pstate_new pstate_delete pstate", self.pushes()),
            ("pull_parse", self.pushes() && self.pulls()),
            ("lval char", is_global),
            ("lloc", is_global && locations),
            ("val errflag rule", is_byacc),
            ("loc", is_byacc && locations),
        ];
        let prefix = self.common.link_prefix();
        if prefix != "yy" {
            // In C++, two parsers in a program may not have different types of one name.
            out.put("#ifdef __cplusplus\n");
            for name in ["yysymbol_kind_t", "yypcontext_t", "yyalloc"] {
                out.put(format!("# define {name} {name}_{}\n", mangle(prefix)));
            }
            out.put("#endif\n");
        }
        for (names, _) in groups.iter().filter(|(_, is_used)| *is_used && prefix != "yy") {
            for name in names.split(' ') {
                let define = format!("#define yy{name} {prefix}{name}\n");
                out.put(if is_byacc {
                    format!("#ifndef yy{name}\n{define}#endif\n")
                } else {
                    define
                });
            }
        }
    }
}
