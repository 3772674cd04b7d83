//! The names that symbols have in C, and in the parser's messages.

use super::parser::Common;
use crate::emit::writer::{Writer, is_identifier, mangle, string_literal};
use crate::index::SymbolId;

impl Common<'_> {
    pub(in crate::emit) fn symbols(&self) -> impl Iterator<Item = SymbolId> + use<> {
        (0..self.grammar.symbol_count).map(SymbolId::new)
    }

    /// One of the generator's own tokens, such as `EMPTY`.
    pub(super) fn built_in(&self, name: &str) -> String {
        [self.token_prefix(), &self.macro_prefix, name].concat()
    }

    /// The constant for a token's code, if C can spell its name.
    pub(in crate::emit) fn constant(&self, symbol: SymbolId) -> Option<String> {
        let name = self.grammar[symbol].identifier.as_deref().filter(|name| is_identifier(name))?;
        Some(match name.strip_prefix("YY") {
            // With `api.token.prefix`, bison leaves `api.prefix` out of this one name.
            Some("EOF") if !self.token_prefix().is_empty() => [self.token_prefix(), name].concat(),
            Some(name @ ("EOF" | "error" | "UNDEF")) => self.built_in(name),
            _ => [self.token_prefix(), name].concat(),
        })
    }

    /// The symbol's member of the union under `api.value.type union`.
    pub(super) fn member(&self, symbol: SymbolId) -> String {
        self.constant(symbol).unwrap_or_else(|| format!("yykind_{}", symbol.0))
    }

    pub(in crate::emit) fn code(&self, token: SymbolId) -> u32 {
        if self.settings.raw_tokens { token.0 } else { self.grammar[token].code.unwrap_or(0) }
    }

    /// The members of `enum yytokentype` after the first.
    pub(super) fn token_kinds(&self, out: &mut Writer) {
        for token in self.grammar.tokens() {
            if let Some(constant) = self.constant(token) {
                out.put(",\n    ").put(constant).put(" = ").number(self.code(token));
            }
        }
    }

    /// The members of `enum yysymbol_kind_t` after the first.
    pub(super) fn symbol_kinds(&self, out: &mut Writer) {
        for symbol in self.symbols() {
            out.put(",\n  ").put(self.symbol_prefix());
            let identifier = self.grammar[symbol].identifier.as_deref();
            match (symbol.index(), identifier.filter(|name| is_identifier(name))) {
                (at @ 0..3, _) => out.put(["YYEOF", "YYerror", "YYUNDEF"][at]),
                (at, _) if at == self.grammar.token_count => out.put("YYACCEPT"),
                (_, Some(identifier)) => out.put(identifier),
                (at, None) => out.put(mangle(&format!("{at} {}", self.grammar.name(symbol)))),
            };
            out.put(" = ").number(symbol.0);
        }
    }

    fn token_prefix(&self) -> &str {
        self.options.token_prefix.as_deref().unwrap_or_default()
    }

    pub(super) fn symbol_prefix(&self) -> &str {
        self.options.symbol_prefix.as_deref().unwrap_or("YYSYMBOL_")
    }

    /// As `yytname` has it: an alias keeps its quotes.
    pub(super) fn quoted_name(&self, symbol: SymbolId) -> &str {
        match self.grammar.name(symbol) {
            "$end" => "\"end of file\"",
            "$undefined" => "\"invalid token\"",
            name => name,
        }
    }

    /// A C expression for the name that messages show.
    pub(super) fn shown_name(&self, symbol: SymbolId, may_translate: bool) -> String {
        let name = self.quoted_name(symbol);
        // An alias is already a C string, except that it may hold trigraphs.
        let literal = if name.starts_with('"') {
            name.replace("??", "?\"\"?").replace("??", "?\"\"?")
        } else {
            string_literal(name)
        };
        if may_translate && self.is_translatable(symbol) {
            format!("N_({literal})")
        } else {
            literal
        }
    }

    pub(super) fn has_translated_names(&self) -> bool {
        self.grammar.tokens().any(|token| self.grammar[token].translatable)
    }

    pub(super) fn is_translatable(&self, symbol: SymbolId) -> bool {
        let is_built_in = matches!(self.grammar.name(symbol), "$end" | "error" | "$undefined");
        self.grammar[symbol].translatable || is_built_in
    }
}
