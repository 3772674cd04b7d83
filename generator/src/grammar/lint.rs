//! What is legal in rules and declarations, but likely a mistake or not portable.

use yaccord_reader::diagnostic::Category;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{
    self, Annotation, DeclarationKind, ElementKind, NameKind, ReferenceKind, SymbolClass,
};

use super::{Class, Draft, Origin, Slot};
use crate::index::SymbolId;

impl Draft<'_> {
    pub(super) fn lint(&mut self) {
        let is_byacc = self.settings.has(Switch::ByaccSyntax);
        if !is_byacc && self.tree.rules.iter().any(|rule| rule.empty.is_some()) {
            self.diagnostics.warnings_mut().show_unless_hidden(Category::EmptyRule);
        }
        for (written, numbers) in self.written_rules() {
            self.lint_emptiness(written);
            self.lint_annotations(written);
            if !self.is_partial && !self.settings.has(Switch::UncheckedDefaultAction) {
                self.lint_default_action(numbers.end - 1);
            }
            if !is_byacc && !self.is_partial {
                self.lint_precedence(written);
                self.lint_labels(written);
                self.lint_moves(numbers.clone());
                self.lint_values(numbers, written);
            }
        }
        self.lint_names();
    }

    fn lint_default_action(&mut self, number: usize) {
        let rule = &self.rules[number];
        let tag = |symbol: SymbolId| self[symbol].tag.as_ref().map(|tag| tag.value.as_str());
        let Some(wanted) = tag(rule.lhs).filter(|_| rule.action.is_none()) else { return };
        let message = match self.right_sides[number].first().map(|&first| tag(first)) {
            Some(Some(given)) if given == wanted => return,
            Some(Some(given)) => format!("the default action gives a <{given}> for a <{wanted}>"),
            Some(None) => format!("the default action gives an untyped value for a <{wanted}>"),
            None => format!("this empty rule has no action to give its <{wanted}> a value"),
        };
        self.diagnostics.warn(Category::Other, rule.span, message);
    }

    fn lint_emptiness(&mut self, written: &syntax::Rule) {
        match (written.empty, written.rhs().is_empty()) {
            (Some(span), false) => {
                self.diagnostics.error(span, "this rule is not empty");
                self.diagnostics.fix(span, "");
            }
            (None, true) if !self.is_partial => {
                let Span { start, end } = written.span;
                self.diagnostics.warn(Category::EmptyRule, written.span, "this rule lacks %empty");
                let text = if start == end { " %empty" } else { "%empty " };
                self.diagnostics.fix(Span { start, end: start }, text);
            }
            _ => {}
        }
        if let Some(ElementKind::Action { tag: Some(_), .. }) =
            written.elements.last().map(|last| &last.kind)
        {
            let message = "a tag has no effect on a rule's last action";
            self.diagnostics.warn(Category::Other, written.span, message);
        }
    }

    fn lint_annotations(&mut self, written: &syntax::Rule) {
        let mut seen = [false; 2];
        for annotation in &written.annotations {
            let (name, once) = match annotation.value {
                Annotation::Dprec(_) => ("%dprec", Some(0)),
                Annotation::Merge(_) => ("%merge", Some(1)),
                Annotation::ExpectRr(_) => ("%expect-rr", None),
                _ => continue,
            };
            let after = &self.source.slice(annotation.span)[name.len()..];
            let start = annotation.span.end - after.trim_ascii_start().len() as u32;
            let argument = Span { start, ..annotation.span };
            if self.settings.glr.is_none() {
                let message = format!("{name} counts only in a GLR parser");
                self.diagnostics.warn(Category::Other, argument, message);
            }
            if matches!(annotation.value, Annotation::Dprec(0)) {
                self.diagnostics.error(argument, "%dprec counts from 1");
            } else if once.is_some_and(|at| std::mem::replace(&mut seen[at], true)) {
                self.diagnostics.error(argument, format!("this rule already has a {name}"));
                self.diagnostics.fix(annotation.span, "");
            }
        }
    }

    fn lint_labels(&mut self, written: &syntax::Rule) {
        for element in &written.elements {
            if let (ElementKind::Symbol(name), Some(label)) = (&element.kind, &element.label)
                && self.tree.names[name.value].text == label.value
            {
                let message = "this label only repeats the symbol's name";
                self.diagnostics.warn(Category::Other, label.span.inside(), message);
            }
        }
    }

    fn lint_precedence(&mut self, written: &syntax::Rule) {
        let Some(name) = written.precedence else { return };
        let token = self.mention(name);
        if self.tree.names[name.value].kind == NameKind::Identifier
            && (token > Self::ACCEPT || token == SymbolId::ERROR)
            && self[token].precedence.is_none()
            && !self[token].is_declared
            && !self.is_skipped[name.value.0 as usize]
        {
            let message = format!("{} after %prec is not declared", self[token].name);
            self.diagnostics.warn(Category::Other, written.span, message);
        }
    }

    /// Warns of values that leak, are set but never read, or are read but never set. `numbers` are
    /// the rules for the mid-rule actions, then the rule itself.
    fn lint_values(&mut self, numbers: std::ops::Range<usize>, written: &syntax::Rule) {
        let own = numbers.end - 1;
        let rhs = &self.right_sides[own];
        let has_destructor = |symbol: &SymbolId| self[*symbol].destructor.is_some();
        if numbers.len() == 1 && !rhs.iter().chain([&self.rules[own].lhs]).any(has_destructor) {
            return;
        }
        let (mut is_set, mut is_read) = (vec![false; rhs.len() + 1], vec![false; rhs.len() + 1]);
        for rule in &self.rules[numbers] {
            // Position 0 is the left side's.
            let (depth, result) = match rule.origin {
                Origin::Midrule { position, .. } => (position as i32, position as usize + 1),
                _ => (rhs.len() as i32, 0),
            };
            let Some(action) = &rule.action else {
                is_set[0] = true;
                continue;
            };
            for reference in action.references.iter().filter(|r| r.kind == ReferenceKind::Value) {
                match reference.slot {
                    Slot::Result => is_set[result] = true,
                    Slot::Stack(back @ ..=0) => is_read[(depth + back).max(0) as usize] = true,
                    Slot::Stack(_) => {}
                }
            }
        }
        let mut found = Vec::new();
        if !is_set[0] && has_destructor(&self.rules[own].lhs) {
            found.push((true, written.span, "$$ has a destructor, and is never set".to_owned()));
        }
        let has_action = written.action().is_some();
        for ((symbol, element), at) in rhs.iter().zip(&written.elements).zip(1..) {
            let (leaks, is_midrule) = (has_destructor(symbol), self[*symbol].is_midrule);
            if is_midrule && !is_set[at] && (leaks || is_read[at]) {
                found.push((leaks, element.span(), "this action never sets $$".to_owned()));
            }
            // The default action takes $1.
            if !is_read[at] && (has_action || at > 1) && (leaks || is_set[at]) {
                found.push((leaks, element.span(), format!("the value ${at} is never used")));
            }
        }
        for (leaks, span, message) in found {
            let category = if leaks { Category::Other } else { Category::MidruleValues };
            self.diagnostics.warn(category, span, message);
        }
    }

    /// Under `api.value.automove`, a second `$n` finds a value that has been moved from.
    fn lint_moves(&mut self, numbers: std::ops::Range<usize>) {
        if !self.settings.has_automove() {
            return;
        }
        let mut moved = std::collections::BTreeSet::new();
        for number in numbers {
            let depth = match self.rules[number].origin {
                Origin::Midrule { position, .. } => position as i32,
                _ => self.right_sides[number].len() as i32,
            };
            for reference in self.rules[number].action.iter().flat_map(|it| &it.references) {
                if let (ReferenceKind::Value, Slot::Stack(back)) = (reference.kind, reference.slot)
                    && let position @ 1.. = depth.saturating_add(back)
                    && !moved.insert(position)
                {
                    let message = format!("api.value.automove has already moved ${position}");
                    self.diagnostics.warn(Category::Other, reference.span, message);
                }
            }
        }
    }

    fn lint_names(&mut self) {
        let wants = |category| self.diagnostics.wants(category);
        if !wants(Category::DanglingAlias) && !wants(Category::Yacc) {
            return;
        }
        for symbol in &self.symbols {
            if symbol.name.starts_with('"') && symbol.identifier.is_none() && !symbol.is_aliased {
                let message = format!("{} is the alias of no token", symbol.name);
                self.diagnostics.warn(Category::DanglingAlias, symbol.span, message);
            }
        }
        for declaration in &self.tree.declarations {
            let DeclarationKind::Symbols { class: SymbolClass::Type, symbols } = &declaration.kind
            else {
                continue;
            };
            for written in symbols {
                let symbol = self.mention(written.symbol);
                if self[symbol].class == Class::Token {
                    let message = "in POSIX yacc, %type is for nonterminals";
                    self.diagnostics.warn(Category::Yacc, written.symbol.span, message);
                }
            }
        }
    }
}
