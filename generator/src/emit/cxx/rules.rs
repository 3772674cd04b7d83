//! The cases of the C++ parser's switch under `--tables=fast`. Each rule knows the types of its
//! symbols, so it needs no switch to construct, move or destroy a variant.

use super::parser::Parser;
use crate::emit::writer::Writer;
use crate::index::{RuleId, SymbolId};

impl Parser<'_> {
    pub(super) fn rules(&self, out: &mut Writer) {
        let Some(reductions) = self.common.reductions() else { return };
        let grammar = self.common.grammar;
        // An action that reaches for the stack may change what a slot holds.
        let trusts_stack = memchr::memmem::find(self.common.source.bytes(), b"yystack_").is_none();
        let likeness = |rule| {
            let kind = |&it: &SymbolId| (self.type_of(it), self.runs_destructor(it));
            grammar.rhs(rule).iter().map(kind).collect::<Vec<_>>()
        };
        reductions.rules(out, likeness, |rule, out| {
            let (lhs, rhs) = (grammar[rule].lhs, grammar.rhs(rule));
            if trusts_stack && self.keeps_first(rule) {
                self.pop(&rhs[1..], trusts_stack, out.put("      YY_ACTED ();\n"));
                out.put(format!("      YY_BARE ({});\n", lhs.0));
                return;
            }
            if let Some(name) = self.type_of(lhs) {
                out.put(format!("      yylhs.value.emplace< {name} > ();\n"));
            }
            out.put(format!("      YY_LEFT_SIDE ({});\n", lhs.0));
            if let Some(action) = &grammar[rule].action {
                // An action may leave by `break`.
                out.put("      do {\n");
                self.common.action(action, out, |reference, out| self.reference(reference, out));
                out.put("      } while (false);\n");
            } else {
                out.put(self.default_action(rule).unwrap_or_default());
            }
            self.pop(rhs, trusts_stack, out.put("      YY_ACTED ();\n"));
            match self.type_of(lhs) {
                Some(name) => out.put(format!("      yystack_.yypush_as< {name} > (yylhs);\n")),
                None => out.put("      yystack_.yypush (0, yylhs);\n"),
            };
            out.put(format!("      YY_REDUCED ({});\n", lhs.0));
        });
    }

    /// Whether all that the rule does is to pass on its first value.
    fn keeps_first(&self, rule: RuleId) -> bool {
        let grammar = self.common.grammar;
        let is_alike = |&first: &SymbolId| {
            self.type_of(first) == self.type_of(grammar[rule].lhs) && !self.runs_destructor(first)
        };
        grammar[rule].action.is_none() && grammar.rhs(rule).first().is_some_and(is_alike)
    }

    /// Whether a reduction that pops the symbol runs its `%destructor`.
    fn runs_destructor(&self, symbol: SymbolId) -> bool {
        self.has_variants() && self.common.grammar[symbol].destructor.is_some()
    }

    fn pop(&self, symbols: &[SymbolId], trusts_stack: bool, out: &mut Writer) {
        if !(self.has_variants() && trusts_stack) {
            out.put(format!("      yystack_.yypop ({});\n", symbols.len()));
            return;
        }
        for &symbol in symbols.iter().rev() {
            match self.type_of(symbol) {
                _ if self.runs_destructor(symbol) => out.put("      yystack_.yypop (1);\n"),
                Some(name) => out.put(format!("      yystack_.yypop_as< {name} > ();\n")),
                None => out.put("      yystack_.yypop_untyped ();\n"),
            };
        }
    }
}
