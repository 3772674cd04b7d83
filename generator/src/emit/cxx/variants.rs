//! The code that `api.value.type variant` needs for each type and each token.

use std::collections::BTreeMap;

use super::parser::Parser;
use crate::emit::writer::Writer;
use crate::index::SymbolId;

impl<'a> Parser<'a> {
    pub(super) fn variant_hole(&self, hole: &str, out: &mut Writer) -> Option<()> {
        match hole {
            "variant_members" => {
                for (at, name) in self.by_type(self.common.symbols()).keys().enumerate() {
                    out.put(format!("        yyroom_for< {name} > yy{at};\n"));
                }
            }
            "variant_cases" => {
                for (name, symbols) in self.by_type(self.common.symbols()) {
                    for line in symbols.chunks(8) {
                        out.put("       ");
                        line.iter().for_each(|it| _ = out.put(" case ").number(it.0).put(":"));
                        out.put("\n");
                    }
                    out.put(format!("          YYOperation::template yyon< {name} > (yyto, yyfrom);\n          break;\n"));
                }
            }
            "token_constructors" => {
                for &name in self.by_type(self.common.grammar.tokens()).keys() {
                    let (formals, call) = self.filling(Some(name), "yytranslate_ (yycode)");
                    out.put(format!("      symbol_type (int yycode, {formals}) {{ {call}; }}\n"));
                }
            }
            "token_makers" => self.token_makers(out),
            _ => return None,
        }
        Some(())
    }

    fn token_makers(&self, out: &mut Writer) {
        let common = &self.common;
        let prefix = common.options.token_prefix.as_deref().unwrap_or_default();
        for token in common.grammar.tokens() {
            let Some(constant) = common.constant(token) else { continue };
            let kind = format!("static_cast<symbol_kind_type> ({})", token.0);
            let (formals, call) = self.filling(self.type_of(token), &kind);
            out.put("    static symbol_type make_").put(&constant[prefix.len()..]);
            out.put(format!(
                " ({formals})\n    {{ symbol_type yysym; yysym.{call}; return yysym; }}\n"
            ));
        }
    }

    /// The parameters for a token's value and location, and the call that stores them in a symbol.
    fn filling(&self, name: Option<&str>, kind: &str) -> (String, String) {
        let (formal, argument) = (
            self.if_locations("YY_COPY (location_type) yywhere"),
            self.if_locations(", YY_MOVE (yywhere)"),
        );
        match name {
            None => (formal.to_owned(), format!("yyset_ ({kind}{argument})")),
            Some(name) => (
                format!("yyinput< {name} >::type yyvalue{}{formal}", self.if_locations(", ")),
                format!("yyset_< {name} > ({kind}, yyvalue{argument})"),
            ),
        }
    }

    fn by_type(&self, symbols: impl Iterator<Item = SymbolId>) -> BTreeMap<&'a str, Vec<SymbolId>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (name, symbol) in symbols.filter_map(|symbol| Some((self.type_of(symbol)?, symbol))) {
            groups.entry(name).or_default().push(symbol);
        }
        groups
    }
}
