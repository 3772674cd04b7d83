//! Declarations: which symbols there are, and what is said of each.

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::limits::exceeded;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::{Source, Span, Spanned};
use yaccord_reader::syntax::{
    Declaration, DeclarationKind, HandlerTarget, Mention, NameKind, SymbolClass, SymbolDeclaration,
    Tree,
};

use super::{Class, Draft, Precedence, Symbol};
use crate::flat::Lists;
use crate::index::SymbolId;
use crate::settings::Settings;

impl<'a> Draft<'a> {
    pub(super) fn new(
        source: &'a Source,
        tree: &'a Tree,
        settings: &'a Settings,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let built_in = |name: &str, identifier: Option<&str>, class| Symbol {
            name: name.to_owned(),
            identifier: identifier.map(str::to_owned),
            class,
            ..Symbol::default()
        };
        let mut symbols = Vec::with_capacity(tree.names.all().len() + 4);
        symbols.extend([
            built_in("$end", Some("YYEOF"), Class::Token),
            built_in("error", Some("YYerror"), Class::Token),
            built_in("$undefined", Some("YYUNDEF"), Class::Token),
            built_in("$accept", None, Class::Nonterminal),
        ]);
        let mut by_name = vec![None; tree.names.all().len()];
        let known = [("error", 1), ("YYEOF", 0), ("YYerror", 1), ("YYUNDEF", 2)];
        let known_count = if settings.has(Switch::ByaccSyntax) { 1 } else { known.len() };
        for (name, symbol) in &known[..known_count] {
            if let Some(name) = tree.names.find(name) {
                by_name[name.0 as usize] = Some(SymbolId(*symbol));
            }
        }
        let mut is_skipped = vec![false; by_name.len()];
        tree.skipped.iter().for_each(|name| is_skipped[name.0 as usize] = true);
        Draft {
            source,
            tree,
            settings,
            is_partial: diagnostics.has_errors(),
            untyped_use: None,
            diagnostics,
            symbols,
            by_name,
            rules: Vec::with_capacity(tree.rules.len() + 1),
            right_sides: Lists::default(),
            start: None,
            has_start: false,
            levels: 0,
            midrules: 0,
            is_typed: false,
            is_skipped,
            uses_locations: false,
            expected_shift_reduce: None,
            expected_reduce_reduce: None,
        }
    }

    pub(super) fn declare(&mut self, declaration: &Declaration) {
        let span = declaration.span;
        match &declaration.kind {
            DeclarationKind::Symbols { class, symbols } => {
                self.levels += u32::from(matches!(class, SymbolClass::Precedence(_)));
                for symbol in symbols {
                    self.declare_symbol(*class, symbol, declaration.keyword);
                }
            }
            DeclarationKind::Start(mentions) => self.set_start(mentions, span),
            DeclarationKind::Union { .. } => {
                self.is_typed |= !self.settings.has(Switch::UnionNeedsNoTags)
            }
            DeclarationKind::Handler { targets, .. } => {
                for target in targets {
                    match target {
                        HandlerTarget::Symbol(mention) => {
                            let symbol = self.mention(*mention);
                            self[symbol].is_only_handled = true;
                        }
                        HandlerTarget::Tag(tag) => {
                            self.is_typed |= self.settings.has(Switch::UnionNeedsNoTags)
                                && !matches!(tag.value.as_str(), "" | "*");
                        }
                    }
                }
            }
            &DeclarationKind::Expect(value) => {
                self.expected_shift_reduce = Some(Spanned { value, span })
            }
            &DeclarationKind::ExpectRr(value) => {
                self.expected_reduce_reduce = Some(Spanned { value, span })
            }
            _ => {}
        }
    }

    fn set_start(&mut self, mentions: &[Mention], declaration: Span) {
        let is_lenient = self.settings.has(Switch::RedeclarationsWarn) && mentions.len() == 1;
        for &mention in mentions {
            let (value, span) = (self.mention(mention), mention.span);
            // The first rule's left side stands in only until a `%start` comes.
            let earlier = self.start.replace(Spanned { value, span });
            let was_declared = std::mem::replace(&mut self.has_start, true);
            match earlier.filter(|_| was_declared) {
                None => {}
                Some(earlier) if earlier.value != value => {
                    let message = "several start symbols are not supported";
                    self.diagnostics.fault(is_lenient, span, message);
                    self.diagnostics.note(earlier.span, "the first is here");
                }
                Some(_) if is_lenient => {}
                Some(_) => {
                    let message = "this is already the start symbol";
                    self.diagnostics.warn(Category::Other, span, message);
                    self.diagnostics.fix(if mentions.len() == 1 { declaration } else { span }, "");
                }
            }
        }
    }

    fn declare_symbol(&mut self, class: SymbolClass, written: &SymbolDeclaration, keyword: Span) {
        let span = written.symbol.span;
        let is_end = written.number.is_some_and(|number| number.value == 0)
            && !self.settings.has(Switch::TokenZeroIsSeparate);
        let mut symbol = self.mention(written.symbol);
        let is_end = is_end && self[SymbolId::END].name == "$end" && self[symbol].code.is_none();
        let class_fits = match class {
            SymbolClass::Type => true,
            SymbolClass::Nonterminal => self.define(symbol, Class::Nonterminal, span),
            _ => self.define(symbol, Class::Token, span),
        };
        if matches!(class, SymbolClass::Token | SymbolClass::Nonterminal) {
            if !std::mem::replace(&mut self[symbol].is_declared, true) {
                self[symbol].span = span;
            } else if class_fits && !self.settings.has(Switch::RedeclarationsWarn) {
                let message = format!("{} is already declared", self.source.text(span));
                self.diagnostics.warn(Category::Other, span, message);
                self.diagnostics.note(self[symbol].span, "it was declared here");
            }
        }
        if is_end && symbol == SymbolId::END {
            self[symbol].name = self.source.text(span).into_owned();
        } else if is_end
            && symbol.index() > Self::ACCEPT.index()
            && self[symbol].class == Class::Token
        {
            self[SymbolId::END].name = self[symbol].name.clone();
            self[SymbolId::END].identifier = self[symbol].identifier.clone();
            self[SymbolId::END].span = self[symbol].span;
            self[SymbolId::END].is_declared = self[symbol].is_declared;
            self.merge(symbol, SymbolId::END, span);
            symbol = SymbolId::END;
        }
        if let Some(number) = written.number {
            self.set_code(symbol, number);
        }
        if let Some(tag) = &written.tag {
            self.set_tag(symbol, tag.clone(), span);
        }
        if let SymbolClass::Precedence(associativity) = class {
            let precedence = Precedence { level: self.levels, associativity, span: keyword };
            self.set_precedence(symbol, precedence);
        }
        if let Some(alias) = written.alias {
            self.set_alias(symbol, alias, written.translatable, span.to(alias.span));
        }
    }

    fn set_tag(&mut self, symbol: SymbolId, tag: Spanned<String>, span: Span) {
        self.is_typed = true;
        if let Some(old) = self[symbol].tag.replace(tag.clone()) {
            self.redeclared(symbol, "a type", old.value == tag.value, span, old.span);
        }
    }

    fn set_precedence(&mut self, symbol: SymbolId, new: Precedence) {
        if let Some(old) = self[symbol].precedence.replace(new) {
            let (first, second) = (old.span.min(new.span), old.span.max(new.span));
            self.redeclared(symbol, "a precedence", old == new, second, first);
        }
    }

    fn redeclared(&mut self, symbol: SymbolId, what: &str, is_same: bool, span: Span, old: Span) {
        let is_lenient = self.settings.has(Switch::RedeclarationsWarn);
        if !(is_lenient && is_same) {
            let message = format!("{} already has {what}", self[symbol].name);
            self.diagnostics.fault(is_lenient, span, message);
            self.diagnostics.note(old, "it was given here");
        }
    }

    fn set_code(&mut self, symbol: SymbolId, Spanned { value, span }: Spanned<u32>) {
        let limit = self.settings.limits.token_code;
        if self[symbol].class != Class::Token {
            self.diagnostics.error(span, "only a token can have a code");
        } else if value > limit {
            self.diagnostics.limit_error(span, exceeded("this code", limit as usize, "token-code"));
        } else if self[symbol].code.replace(value).is_some_and(|old| old != value) {
            self.redeclared(symbol, "a code", false, span, self[symbol].span);
        }
    }

    fn set_alias(&mut self, symbol: SymbolId, alias: Mention, translatable: bool, whole: Span) {
        let string = self.mention(alias);
        if self[symbol].class != Class::Token {
            self.diagnostics.error(alias.span, "only a token can have an alias");
        } else if self[string].is_aliased {
            let message = format!("{} already names a token", self[string].name);
            self.diagnostics.warn(Category::Other, alias.span, message);
        } else if self[symbol].is_aliased
            || [SymbolId::ERROR, SymbolId::UNDEFINED].contains(&symbol)
        {
            let message = format!("this token is already shown as {}", self[symbol].name);
            self.diagnostics.warn(Category::Other, alias.span, message);
        } else {
            self[symbol].name = self[string].name.clone();
            self[symbol].is_aliased = true;
            self[symbol].translatable = translatable;
            self[symbol].span = self[symbol].span.min(self[string].span);
            self.merge(string, symbol, whole);
        }
    }

    /// Makes `from` another name of `into`.
    fn merge(&mut self, from: SymbolId, into: SymbolId, span: Span) {
        let remnant = Symbol { merged_into: Some(into), ..Symbol::default() };
        let Symbol { tag, precedence, is_aliased, .. } =
            std::mem::replace(&mut self[from], remnant);
        self[into].is_aliased |= is_aliased;
        if let Some(tag) = tag {
            self.set_tag(into, tag, span);
        }
        if let Some(precedence) = precedence {
            self.set_precedence(into, precedence);
        }
    }

    /// A declaration among the rules may have merged symbols that earlier rules hold.
    pub(super) fn follow_merges(&mut self) {
        let marks = self.rules.iter_mut().filter_map(|rule| rule.precedence_token.as_mut());
        let start = self.start.as_mut().map(|start| &mut start.value);
        for symbol in self.right_sides.values_mut().iter_mut().chain(marks).chain(start) {
            *symbol = merged(&self.symbols, *symbol);
        }
    }

    /// The symbol of a name, made on its first mention.
    pub(super) fn mention(&mut self, mention: Mention) -> SymbolId {
        if let Some(symbol) = self.by_name[mention.value.0 as usize] {
            return merged(&self.symbols, symbol);
        }
        let name = &self.tree.names[mention.value];
        let symbol = self.add(Symbol {
            name: name.text.clone(),
            identifier: (name.kind == NameKind::Identifier).then(|| name.text.clone()),
            code: if let NameKind::Character(code) = name.kind { Some(code) } else { None },
            span: mention.span,
            ..Symbol::default()
        });
        self.by_name[mention.value.0 as usize] = Some(symbol);
        if name.kind != NameKind::Identifier {
            self.define(symbol, Class::Token, mention.span);
        } else if self.diagnostics.wants(Category::Yacc) && name.text.contains('-') {
            self.diagnostics.warn(Category::Yacc, mention.span, "POSIX yacc has no `-` in names");
        }
        symbol
    }

    pub(super) fn add(&mut self, symbol: Symbol) -> SymbolId {
        self.symbols.push(symbol);
        SymbolId::new(self.symbols.len() - 1)
    }

    /// Returns whether the symbol now has that class.
    pub(super) fn define(&mut self, symbol: SymbolId, class: Class, span: Span) -> bool {
        let old = self[symbol].class;
        if old == Class::Unknown {
            self[symbol].class = class;
        } else if old != class {
            let (is, not) = match old {
                Class::Token => ("token", "have rules"),
                _ => ("nonterminal", "be a token"),
            };
            let message = format!("{} is a {is}, and cannot {not}", self.source.text(span));
            self.diagnostics.error(span, message);
            if symbol > Self::ACCEPT {
                self.diagnostics.note(self[symbol].span, format!("it became a {is} here"));
            }
        }
        self[symbol].class == class
    }

    /// Gives every symbol a class.
    pub(super) fn check_symbols(&mut self) {
        let mut is_used = vec![false; self.symbols.len()];
        self.right_sides.values().iter().for_each(|symbol| is_used[symbol.index()] = true);
        let as_token = self.settings.has(Switch::UndefinedSymbolsAreTokens);
        let is_undefined = |symbol: &Symbol| symbol.class == Class::Unknown;
        for (symbol, is_used) in self.symbols.iter().zip(&is_used) {
            let Some(name) = self.tree.names.find(&symbol.name).filter(|_| is_undefined(symbol))
            else {
                continue;
            };
            if !self.is_skipped[name.0 as usize] {
                let message = format!("{} is not a token, and has no rules", symbol.name);
                self.diagnostics.fault(as_token || !is_used, symbol.span, message);
                let defined = self.symbols.iter().filter(|other| !is_undefined(other));
                self.diagnostics
                    .hint(&symbol.name, defined.filter_map(|s| s.identifier.as_deref()));
            }
        }
        for (symbol, is_used) in self.symbols.iter_mut().zip(is_used) {
            symbol.is_only_handled &= !is_used && !symbol.is_declared;
            if is_undefined(symbol) && symbol.merged_into.is_none() {
                symbol.class = if as_token { Class::Token } else { Class::Nonterminal };
            }
        }
        if let Some(start) = self.start.filter(|start| self[start.value].class == Class::Token)
            && self.has_start
        {
            self.diagnostics.error(start.span, "the start symbol must have rules");
        }
    }
}

/// The symbol that `symbol` has become.
fn merged(symbols: &[Symbol], mut symbol: SymbolId) -> SymbolId {
    while let Some(into) = symbols[symbol.index()].merged_into {
        symbol = into;
    }
    symbol
}
