//! The part between the two `%%`.

use super::Reader;
use super::directive::Directive;
use super::lexer::Token;
use crate::diagnostic::Category;
use crate::source::{Span, Spanned};
use crate::syntax::cursor::Syntax;
use crate::syntax::tree::*;

impl Reader<'_> {
    pub(super) fn rules(&mut self) {
        while !matches!(self.peek(0), Token::End) {
            let read = match self.peek(0) {
                Token::Directive(_) | Token::Prologue(_) => self.late_declaration(),
                Token::Semicolon => {
                    let span = self.next().span;
                    self.only_byacc(span, "a `;` that ends nothing");
                    Some(())
                }
                _ if self.at_rule() => self.alternatives(),
                Token::Identifier(_) => {
                    let name = self.source.text(self.span());
                    let cures = "a rule needs a `:` after it, and C code a `%%` before it";
                    self.diagnostics
                        .error(self.span(), format!("`{name}` starts no rule: {cures}"));
                    None
                }
                _ => self.expected("a rule"),
            };
            if read.is_none() {
                self.skip_until(Self::at_rule);
            }
        }
    }

    /// A declaration after the `%%`. bison accepts those about symbols and code, each with a `;`.
    /// byacc accepts `%start` and `%{ %}`, and only before the first rule.
    fn late_declaration(&mut self) -> Option<()> {
        use {DeclarationKind as Kind, Setting::*};
        self.declaration()?;
        let Declaration { keyword, kind, .. } = self.tree.declarations.last()?;
        let keyword = *keyword;
        let for_byacc = matches!(kind, Kind::Start(_) | Kind::Prologue(_));
        let for_bison = match kind {
            Kind::Symbols { .. } | Kind::Start(_) | Kind::Handler { .. } => true,
            Kind::Code { .. } | Kind::Union { .. } => true,
            _ => matches!(kind, Kind::Setting { setting: DefaultPrec | NoDefaultPrec, .. }),
        };
        let is_closed = take!(self, Token::Semicolon => ()).is_some();
        if for_byacc && self.tree.rules.is_empty() {
            if !(for_bison && is_closed) {
                self.only_byacc(keyword, "this after the `%%`");
            }
        } else if !for_bison {
            self.diagnostics.error(keyword, "this must come before the first `%%`");
        } else if self.options.syntax == Syntax::Byacc {
            self.only_bison(keyword, "declarations among the rules");
        } else if !is_closed {
            self.expected::<()>("the `;` that ends a declaration among the rules");
        }
        Some(())
    }

    fn alternatives(&mut self) -> Option<()> {
        let lhs = take!(self, Token::Identifier(name) => name)?;
        let lhs_label = self.label();
        loop {
            let mut rule = Rule::new(lhs, self.next().span.end);
            rule.lhs_label = lhs_label.clone();
            loop {
                let first = self.span();
                match self.rule_part(&mut rule) {
                    Some(true) => rule.extend_to(first.to(self.last)),
                    Some(false) => break,
                    None => {
                        self.tree.skipped.push(lhs.value);
                        return None;
                    }
                }
            }
            self.tree.rules.push(rule);
            while take!(self, Token::Semicolon => ()).is_some() {}
            if !matches!(self.peek(0), Token::Bar) {
                return Some(());
            }
        }
    }

    /// Adds one element or directive to `rule`, and returns whether there was one.
    fn rule_part(&mut self, rule: &mut Rule) -> Option<bool> {
        let kind = if let &Token::Directive(directive) = self.peek(0) {
            return self.rule_directive(directive, rule);
        } else if let Some(symbol) = self.symbol() {
            ElementKind::Symbol(symbol)
        } else if let Some(code) = take!(self, Token::Predicate(code) => code) {
            ElementKind::Action { code: code.value, tag: None, predicate: true }
        } else if matches!(self.peek(0), Token::Tag(_) | Token::Code(_)) {
            let (tag, code) = (self.tag(), self.required_code()?);
            if let Some(span) = tag.as_ref().map(|tag| tag.span) {
                self.only_bison(span, "a typed action");
                self.diagnostics.warn(Category::Yacc, code.span, "POSIX yacc has no typed actions");
            }
            ElementKind::Action { code, tag, predicate: false }
        } else {
            return Some(false);
        };
        rule.elements.push(Element { kind, label: self.label() });
        Some(true)
    }

    fn rule_directive(&mut self, directive: Directive, rule: &mut Rule) -> Option<bool> {
        use Directive::*;
        if !matches!(directive, Prec | Empty | Dprec | Merge | Expect | ExpectRr) {
            return Some(false);
        }
        let keyword = self.next().span;
        let value = match directive {
            Prec => return self.precedence(rule).map(|()| true),
            Empty => {
                self.empty(keyword, rule);
                return Some(true);
            }
            Dprec => Annotation::Dprec(self.required_number()?.value),
            Merge => Annotation::Merge(self.tag().or_else(|| self.expected("a tag"))?.value),
            Expect => Annotation::Expect(self.required_number()?.value),
            _ => Annotation::ExpectRr(self.required_number()?.value),
        };
        if matches!(directive, Expect | ExpectRr) {
            self.only_bison(keyword, "this inside a rule");
        }
        rule.annotations.push(Spanned { value, span: keyword.to(self.last) });
        Some(true)
    }

    fn precedence(&mut self, rule: &mut Rule) -> Option<()> {
        let symbol = self.symbol().or_else(|| self.expected("a token"))?;
        if let Some(earlier) = rule.precedence.replace(symbol) {
            let is_lenient = self.options.syntax != Syntax::Bison;
            self.diagnostics.fault(is_lenient, symbol.span, "this rule already has a %prec");
            self.diagnostics.note(earlier.span, "it is here");
        }
        Some(())
    }

    fn empty(&mut self, keyword: Span, rule: &mut Rule) {
        self.misread(keyword, "byacc stops reading rules at %empty, and writes broken C");
        if rule.empty.replace(keyword).is_some() {
            self.diagnostics.error(keyword, "this rule already has an %empty");
            self.diagnostics.fix(keyword, "");
        }
    }

    fn label(&mut self) -> Option<Spanned<String>> {
        take!(self, Token::Label(name) => name)
    }
}
