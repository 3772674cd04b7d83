//! The files and holes that only byacc's interface has.

use rustc_hash::FxHashSet;

use super::parser::Parser;
use crate::emit::common::{Common, include_name};
use crate::emit::writer::{Writer, string_literal};
use crate::files::Role;
use crate::grammar::Grammar;
use crate::index::{RuleId, SymbolId};

/// `-i`: the prologue and the declarations around it.
pub(super) const INTERFACE: Role = Role::Other("interface");
/// `-r`: the code, which leaves only the tables in the parser's file.
pub(super) const CODE: Role = Role::Other("code");

fn known_tokens(grammar: &Grammar) -> impl Iterator<Item = SymbolId> {
    grammar.tokens().filter(|&token| token != SymbolId::UNDEFINED)
}

fn highest_token(common: &Common) -> u32 {
    known_tokens(common.grammar).map(|token| common.code(token)).max().unwrap_or(0)
}

impl Parser<'_> {
    pub(super) fn byacc_hole(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let common = &self.common;
        match hole {
            "interface_include" => out.put(self.interface_include().unwrap_or_default()),
            "highest_token" => out.number(highest_token(&self.common)),
            "yyname" => self.names_by_code(out),
            "yynumber" => self.number_array(out),
            "numbered_destructors" => self.numbered_destructors(out),
            "yyrule" => out.strings(hole, common.grammar.rule_ids().map(|it| self.rule_text(it))),
            "idents" => (common.settings.parser.idents.iter())
                .fold(out, |out, ident| out.put("#ident ").put(string_literal(ident)).put("\n")),
            _ => return None,
        };
        Some(())
    }

    pub(super) fn interface_include(&self) -> Option<String> {
        include_name(self.common.files.get(INTERFACE)?)
    }

    /// By symbol, the number by which byacc's traces and hooks know it.
    fn numbers(&self) -> Vec<i32> {
        let common = &self.common;
        let tokens = common.grammar.tokens().map(|token| common.code(token));
        let all = tokens.chain(highest_token(common) + 1..).take(common.grammar.symbol_count);
        all.map(|number| number as i32).collect()
    }

    /// The array stays with the code under `-r`, since only the code knows whether it is needed.
    fn number_array<'w, 'a>(&self, out: &'w mut Writer<'a>) -> &'w mut Writer<'a> {
        let linkage = std::mem::take(&mut out.linkage);
        out.array("yynumber", &self.numbers()).linkage = linkage;
        out
    }

    /// Of tokens that share a code, the first one's destructor counts.
    fn numbered_destructors<'w, 'a>(&self, out: &'w mut Writer<'a>) -> &'w mut Writer<'a> {
        let (common, mut seen) = (&self.common, FxHashSet::default());
        for (symbol, number) in common.symbols().zip(self.numbers()) {
            if let Some(code) = &common.grammar[symbol].destructor
                && seen.insert(number)
            {
                common.handler(symbol, number as u32, code, out, self.result_in("(*val)", "*loc"));
            }
        }
        out
    }

    fn names_by_code<'w, 'a>(&self, out: &'w mut Writer<'a>) -> &'w mut Writer<'a> {
        let grammar = self.common.grammar;
        let mut names = vec![None; highest_token(&self.common) as usize + 1];
        for token in known_tokens(grammar) {
            names[self.common.code(token) as usize] = Some(grammar.name(token));
        }
        names.extend(grammar.nonterminals().map(|it| Some(grammar.name(it))));
        names.push(Some("illegal-symbol"));
        out.put("static const char *const yyname[] =\n{\n");
        for name in names {
            match name {
                Some(name) => out.put(string_literal(name)).put(",\n"),
                None => out.put("0,"),
            };
        }
        out.put("};\n")
    }

    fn rule_text(&self, rule: RuleId) -> String {
        let grammar = self.common.grammar;
        let mut text = format!("{} :", grammar.name(grammar[rule].lhs));
        // byacc's first rule has no end marker.
        let rhs = &grammar.rhs(rule)[..grammar.rhs(rule).len() - usize::from(rule.index() == 0)];
        text.extend(rhs.iter().flat_map(|&symbol| [" ", grammar.name(symbol)]));
        string_literal(&text)
    }
}
