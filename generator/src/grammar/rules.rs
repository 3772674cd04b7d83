//! Rules: mid-rule actions become rules of their own, and each rule gets its precedence.

use rustc_hash::FxHashMap;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::{Span, Spanned};
use yaccord_reader::syntax::{self, Annotation, ElementKind};

use super::{Class, Draft, Origin, Rule, Symbol};
use crate::index::{ItemId, SymbolId};

impl Draft<'_> {
    /// Takes in declarations and rules in the order in which they are written.
    pub(super) fn read(&mut self) {
        let tree = self.tree;
        // geyacc looks up the name of `%start` last, so that mention numbers nothing.
        let is_late = |declaration: &&syntax::Declaration| {
            matches!(declaration.kind, syntax::DeclarationKind::Start(_))
                && self.settings.has(Switch::StartSymbolInPlace)
        };
        let (late, declarations): (Vec<_>, Vec<_>) = tree.declarations.iter().partition(is_late);
        let mut declarations = declarations.into_iter().peekable();
        // The start symbol is known only at the end, and numbering supplies it.
        let span = tree.rules.first().map_or(Span::default(), |rule| rule.span);
        self.add_rule(Self::ACCEPT, &[], span, Origin::Accept);
        let mut rhs = Vec::new();
        for (index, rule) in tree.rules.iter().enumerate() {
            while let Some(declaration) = declarations.next_if(|d| d.span < rule.lhs.span) {
                self.declare(declaration);
            }
            self.read_rule(index as u32, rule, &mut rhs);
        }
        declarations.chain(late).for_each(|declaration| self.declare(declaration));
    }

    fn read_rule(&mut self, index: u32, rule: &syntax::Rule, rhs: &mut Vec<SymbolId>) {
        let lhs = self.mention(rule.lhs);
        self.define(lhs, Class::Nonterminal, rule.lhs.span);
        if !std::mem::replace(&mut self[lhs].has_rules, true) {
            self[lhs].span = rule.lhs.span;
        }
        self.start.get_or_insert(Spanned { value: lhs, span: rule.lhs.span });
        rhs.clear();
        let mut precedence = rule.precedence;
        let mut precedence_token = None;
        for (position, element) in rule.rhs().iter().enumerate() {
            // An action gets its symbol only when the next element has been read.
            let read = rule.elements[position + usize::from(element.is_action())].span();
            if let Some(name) = precedence.take_if(|name| name.span < read) {
                precedence_token = Some(self.precedence_token(name));
            }
            rhs.push(match element.kind {
                ElementKind::Symbol(name) => self.mention(name),
                ElementKind::Action { .. } => self.add_midrule(index, position),
            });
        }
        let precedence_token =
            precedence.map(|name| self.precedence_token(name)).or(precedence_token);
        let added = self.add_rule(lhs, rhs, rule.span, Origin::Written(index));
        added.precedence_token = precedence_token;
        for Spanned { value, span } in &rule.annotations {
            match value {
                Annotation::Dprec(rank) => added.dprec = *rank,
                Annotation::Merge(name) => {
                    added.merge = Some(Spanned { value: name.clone(), span: *span })
                }
                _ => {}
            }
        }
    }

    /// A `%merge` function has one result, so the rules that name it must agree in type.
    pub(super) fn check_merge_types(&mut self) {
        let mut types = FxHashMap::default();
        for rule in self.rules.iter().filter(|_| self.settings.glr.is_some()) {
            let (Some(name), Some(tag)) = (&rule.merge, &self.symbols[rule.lhs.index()].tag) else {
                continue;
            };
            let (first, span) = *types.entry(&name.value).or_insert((&tag.value, name.span));
            if *first != tag.value {
                let message = format!(
                    "{} merges a <{first}>, and cannot merge a <{}> too",
                    name.value, tag.value
                );
                self.diagnostics.error(name.span, message);
                self.diagnostics.note(span, "it was first used here");
            }
        }
    }

    fn precedence_token(&mut self, name: syntax::Mention) -> SymbolId {
        let symbol = self.mention(name);
        if !self.settings.has(Switch::ByaccSyntax) {
            self.define(symbol, Class::Token, name.span);
        }
        symbol
    }

    fn add_midrule(&mut self, index: u32, position: usize) -> SymbolId {
        let rule = &self.tree.rules[index as usize];
        let element = &rule.elements[position];
        self.midrules += 1;
        let prefix = if self.settings.has(Switch::NumberByMention) {
            // An action is known to be mid-rule once the next symbol has been read.
            if let ElementKind::Symbol(next) = rule.elements[position + 1].kind {
                self.mention(next);
            }
            "$$"
        } else {
            "$@"
        };
        let tag = match &element.kind {
            ElementKind::Action { tag, .. } => tag.clone(),
            ElementKind::Symbol(_) => None,
        };
        self.is_typed |= tag.is_some();
        let lhs = self.mention(rule.lhs);
        let is_inherited = self.settings.has(Switch::MidruleHasRuleType);
        let tag = tag.or_else(|| self[lhs].tag.clone().filter(|_| is_inherited));
        let name = format!("{prefix}{}", self.midrules);
        let (class, span) = (Class::Nonterminal, element.span());
        let symbol =
            self.add(Symbol { name, class, span, tag, is_midrule: true, ..Symbol::default() });
        let origin = Origin::Midrule { rule: index, position: position as u32 };
        self.add_rule(symbol, &[], element.span(), origin);
        symbol
    }

    fn add_rule(
        &mut self,
        lhs: SymbolId,
        rhs: &[SymbolId],
        span: Span,
        origin: Origin,
    ) -> &mut Rule {
        self.right_sides.push(rhs.iter().copied());
        let at = self.rules.len();
        self.rules.push(Rule {
            lhs,
            first_item: ItemId::default(),
            length: rhs.len() as u32,
            precedence_token: None,
            span,
            origin,
            action: None,
            dprec: 0,
            merge: None,
        });
        &mut self.rules[at]
    }

    /// Comes after undefined symbols have got their class, since they may be tokens.
    pub(super) fn assign_default_precedence(&mut self) {
        let is_token = |symbol: &SymbolId| self.symbols[symbol.index()].class == Class::Token;
        for (rule, rhs) in self.rules.iter_mut().zip(self.right_sides.iter()) {
            if rule.precedence_token.is_none() {
                rule.precedence_token = rhs.iter().copied().rfind(is_token);
            }
        }
    }
}
