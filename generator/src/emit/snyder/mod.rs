//! The C parser with the interface of Snyder's YACC. It shares the tables and look-up of [`c`].

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::syntax::Dialect;

use super::c::{self, COptions, Purity};
use super::common::Prefix;
use super::target::{Job, Target};
use super::template::{Holes, skeleton};
use super::writer::{Linkage, Writer, string_literal};
use crate::files::{Output, Role};
use crate::grammar::Slot;
use crate::index::SymbolId;
use crate::settings::Settings;

pub(super) struct Snyder;

impl Target for Snyder {
    fn name(&self) -> &'static str {
        "Snyder's parser"
    }

    fn accepts(&self, settings: &Settings) -> bool {
        settings.dialect == Dialect::Snyder && settings.skeleton() == "yacc.c"
    }

    fn generate(
        &self,
        job @ Job { settings, .. }: Job,
        diagnostics: &mut Diagnostics,
    ) -> Vec<Output> {
        let options = COptions::read(job, diagnostics);
        let lacks = [
            ("prefix", matches!(options.common.prefix, Prefix::Name(_))),
            ("pure interface", options.purity != Purity::Impure),
            ("locations", options.common.locations),
            ("token table", settings.parser.token_table),
            ("separate files", settings.outputs.interface || settings.outputs.separate_code),
        ];
        let hint = "`yaccord convert` gives a grammar for yyparse";
        options.refuse(settings, "Snyder", &lacks, hint, diagnostics);
        if diagnostics.fails() {
            return Vec::new();
        }
        let parser = Parser(c::Parser::new(job, options));
        let write = |(role, file)| parser.0.common.write((role, file, Linkage::Static), &parser);
        let files = [(Role::Header, "snyder/header.h"), (Role::Parser, "snyder/parser.c")];
        files.into_iter().filter_map(write).collect()
    }
}

struct Parser<'a>(c::Parser<'a>);

impl Holes for Parser<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton!(name, "snyder": "parser.c" "header.h" "recovery.c").or_else(|| self.0.file(name))
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        self.0.holds(condition)
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let (common, grammar) = (&self.0.common, self.0.common.grammar);
        let number = |token| grammar.snyder_number(token) as usize;
        match hole {
            "numbers" => {
                let mut tokens: Vec<_> = grammar.tokens().filter(|&it| number(it) > 0).collect();
                tokens.sort_by_key(|&token| number(token));
                for token in tokens {
                    out.put("     ").number(number(token)).put("\t");
                    out.commented(grammar.name(token)).put("\n");
                }
            }
            "translate" => {
                let highest = grammar.tokens().map(number).max().unwrap_or(0);
                let mut symbols = vec![SymbolId::UNDEFINED.0 as i32; highest + 1];
                grammar.tokens().for_each(|token| symbols[number(token)] = token.0 as i32);
                out.array("yytranslate", &symbols);
            }
            "names" => {
                let names = common.symbols().map(|it| string_literal(grammar.snyder_name(it)));
                out.strings("yysymbol_names", names);
            }
            "actions" => common.actions().for_each(|(rule, action)| {
                out.put("    case ").number(rule.0 + 1).put(":\n");
                common.action(action, out, |reference, out| {
                    if let Slot::Stack(depth) = reference.slot {
                        out.put("pv[").number(grammar[rule].length as i32 + depth).put("]");
                    }
                });
                out.put("      break;\n");
            }),
            _ => return common.fill(hole, out),
        }
        Some(())
    }
}
