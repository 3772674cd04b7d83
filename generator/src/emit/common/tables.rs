//! The arrays, and the lists of names.

use super::parser::Common;
use crate::emit::writer::{Writer, narrowest_type, string_literal};
use crate::grammar::Origin;
use crate::index::RuleId;
use crate::tables::Lookup;

impl Common<'_> {
    /// Fills the holes that stand for tables and their bounds.
    pub(super) fn table(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let (grammar, tables) = (self.grammar, &self.tables);
        let states = tables.stos.len();
        let encode = |text: String| self.source.encode(&text).into_owned();
        match hole {
            "state_type" => out.put(narrowest_type(0, states as i32 - 1)),
            "final_state" => out.number(self.final_state.0),
            "token_count" => out.number(grammar.token_count),
            "nonterminal_count" => out.number(grammar.symbol_count - grammar.token_count),
            "rule_count" => out.number(grammar.rule_count),
            "state_count" => out.number(states),
            "highest_code" => out.number(tables.translate.len() - 1),
            "yytranslate" => out.array(hole, &tables.translate),
            "yystos" => out.array(hole, &tables.stos),
            "yyr1" => out.array(hole, &tables.r1),
            "yyr2" => out.array(hole, &tables.r2),
            "packed_tables" => self.packed_tables(out),
            "yyrline" => {
                let lines = grammar.rule_ids().map(|rule| self.line(rule));
                out.array(hole, &std::iter::once(0).chain(lines).collect::<Vec<_>>())
            }
            "yytname" => out.strings(
                hole,
                self.symbols().map(|it| string_literal(self.quoted_name(it))).map(encode),
            ),
            "yy_sname" => {
                let may_translate = self.has_translated_names();
                out.strings(
                    hole,
                    self.symbols().map(|it| self.shown_name(it, may_translate)).map(encode),
                )
            }
            "yytranslatable" => {
                let flags = grammar.tokens().map(|token| self.is_translatable(token).into());
                out.array(hole, &flags.collect::<Vec<_>>())
            }
            _ => return None,
        };
        Some(())
    }

    fn packed_tables<'w, 'a>(&self, out: &'w mut Writer<'a>) -> &'w mut Writer<'a> {
        match &self.tables.lookup {
            Lookup::Displaced(it) => out
                .define("YYLAST", it.table.len().max(1) as i64 - 1)
                .define("YYPACT_NINF", it.pact_ninf)
                .define("YYTABLE_NINF", it.table_ninf)
                .array("yypact", &it.pact)
                .array("yydefact", &it.defact)
                .array("yypgoto", &it.pgoto)
                .array("yydefgoto", &it.defgoto)
                .array("yytable", &it.table)
                .array("yycheck", &it.check),
            Lookup::Compact(it) => out
                .define("YYLAST", it.table.len() as i64 - 1)
                .define("YYTABLE_NINF", it.table_ninf)
                .array("yyrow", &it.row)
                .array("yytemplate", &it.template)
                .array("yytemplate_row", &it.template_row)
                .array("yydefault", &it.default)
                .array("yydefgoto", &it.defgoto)
                .array("yytable", &it.table)
                .array("yycheck", &it.check),
            Lookup::Fast(it) => out
                .define("YYCHECK_BITS", it.check_bits)
                .define("YYSHIFT_REDUCE", it.states.len() as i64)
                .define("YYTEMPLATES", it.template_count as i64)
                .array("yystates", it.states.as_flattened())
                .array("yyshifted", &it.shifted)
                .array("yycolumns", &it.column)
                .array("yydefgoto", &it.defgoto)
                .array("yycells", &it.cells),
        }
    }

    fn line(&self, rule: RuleId) -> i32 {
        let is_accept = self.grammar[rule].origin == Origin::Accept;
        let shown = if is_accept && self.grammar.rule_count > 1 { RuleId(1) } else { rule };
        self.source.origin(self.grammar[shown].span.start).1 as i32
    }
}
