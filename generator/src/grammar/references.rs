//! Gives each `$` and `@` in an action its place on the stack.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use yaccord_reader::diagnostic::Category;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{self, ElementKind, Reference, ReferenceKind, Referent, Tree};

use super::{ActionCode, Draft, Origin, ResolvedReference, Slot};
use crate::index::SymbolId;

/// Where an action stands.
struct Scope<'a> {
    written: &'a syntax::Rule,
    names: &'a OnceCell<BTreeMap<&'a str, NameUses>>,
    /// The written rule's number in the draft.
    rule: usize,
    /// How many symbols come before the action.
    depth: usize,
    /// Whose value `$$` is.
    result: SymbolId,
}

/// The parts of a rule that have one name.
#[derive(Default)]
struct NameUses {
    /// In order, with 0 for the left side.
    positions: Vec<usize>,
    /// A symbol of this name has a label, which hides the name.
    is_hidden: bool,
}

impl Draft<'_> {
    pub(super) fn resolve_references(&mut self) {
        for (written, numbers) in self.written_rules() {
            let (rule, names) = (numbers.end - 1, &OnceCell::new());
            for number in numbers {
                let depth = match self.rules[number].origin {
                    Origin::Midrule { position, .. } => position as usize,
                    _ => written.rhs().len(),
                };
                if let Some(ElementKind::Action { code, predicate, .. }) =
                    written.elements.get(depth).map(|element| &element.kind)
                {
                    let scope =
                        Scope { written, names, rule, depth, result: self.rules[number].lhs };
                    let references =
                        code.references.iter().filter_map(|r| self.resolve(r, &scope)).collect();
                    self.rules[number].action =
                        Some(ActionCode { span: code.span, references, is_predicate: *predicate });
                }
            }
        }
    }

    fn resolve<'s>(&mut self, reference: &Reference, scope: &Scope<'s>) -> Option<ResolvedReference>
    where
        Self: 's,
    {
        let &Reference { span, kind, .. } = reference;
        if kind == ReferenceKind::Location && !self.takes_locations(reference) {
            return None;
        }
        let position = match &reference.target {
            Referent::Result => None,
            &Referent::Position(position) => Some(position),
            Referent::Name(name) => self.find_named(name, span, scope)?,
            Referent::Stray if self.starts_with_dot(span) => {
                let message = "a name that starts with a dot needs brackets, as in $[.name]";
                self.diagnostics.error(span, message);
                return None;
            }
            Referent::Stray => {
                self.stray(span);
                return None;
            }
        };
        if position.is_some_and(|position| position > scope.depth as i32) {
            let is_lenient =
                self.settings.has(Switch::ReferencesPastRuleWarn) && position != Some(i32::MAX);
            let message = match scope.depth {
                0 => "no symbol comes before this action".to_owned(),
                depth => format!("the last symbol before this action is ${depth}"),
            };
            self.diagnostics.fault(is_lenient, span, message);
            is_lenient.then_some(())?;
        }
        let symbol = match position {
            None => Some(scope.result),
            Some(position) => {
                let before = &self.right_sides[scope.rule][..scope.depth];
                usize::try_from(position)
                    .ok()
                    .and_then(|at| before.get(at.checked_sub(1)?).copied())
            }
        };
        let may_lack_type = self.settings.has(Switch::LeadingActionNeedsNoTags)
            && scope.depth == 0
            && position.is_some_and(|position| position >= 0);
        match kind {
            ReferenceKind::Location => self.uses_locations = true,
            ReferenceKind::Value if may_lack_type && reference.tag.is_none() => {}
            ReferenceKind::Value => self.use_value(reference, symbol),
        }
        let slot = position.map_or(Slot::Result, |position| {
            Slot::Stack(position.saturating_sub(scope.depth as i32))
        });
        Some(ResolvedReference { span, kind, slot, explicit_tag: reference.tag.clone(), symbol })
    }

    fn use_value(&mut self, reference: &Reference, symbol: Option<SymbolId>) {
        // From the first tag on, every value needs one.
        self.is_typed |= reference.tag.is_some();
        if !self.is_typed {
            self.untyped_use.get_or_insert(reference.span);
        } else if let Some(untyped) = self.untyped_use.filter(|_| reference.tag.is_some())
            && !self.settings.has(Switch::UnionNeedsNoTags)
        {
            self.diagnostics.error(reference.span, "this has a tag, in a grammar without types");
            self.diagnostics.note(untyped, "this has none");
        }
        let has_tag = reference.tag.is_some() || symbol.is_some_and(|s| self[s].tag.is_some());
        // A faulty declaration may have held the type.
        let is_excused = !self.tree.skipped.is_empty();
        if self.is_typed && !has_tag && !is_excused {
            let text = self.source.text(reference.span);
            let message = match symbol.map(|symbol| &self[symbol]).filter(|s| !s.is_midrule) {
                Some(symbol) => format!("{text} has no type: none is declared for {}", symbol.name),
                None => format!("{text} has no type: write $<TYPE>{}", &text[1..]),
            };
            self.diagnostics.error(reference.span, message);
        }
        // A mid-rule action whose value is used is `@1` in reports, not `$@1`.
        if let Some(symbol) = symbol.filter(|&symbol| self[symbol].name.starts_with("$@")) {
            self[symbol].name.remove(0);
        }
    }

    /// In bison a `@` turns locations on. byacc requires `%locations` first.
    pub(super) fn takes_locations(&mut self, reference: &Reference) -> bool {
        let takes = self.settings.locations || !self.settings.has(Switch::ByaccSyntax);
        if !takes {
            self.diagnostics.error(reference.span, "byacc does not take `@` without %locations");
        }
        takes
    }

    /// Whether bison reads a name after this lone `$` or `@`.
    fn starts_with_dot(&self, sign: Span) -> bool {
        !self.settings.has(Switch::ByaccSyntax)
            && self.source.bytes().get(sign.end as usize) == Some(&b'.')
    }

    pub(super) fn stray(&mut self, span: Span) {
        let sign = Span { end: span.start + 1, ..span };
        if !self.settings.has(Switch::ByaccSyntax) {
            let message = format!("this `{}` refers to nothing, and stays", self.source.text(sign));
            self.diagnostics.warn(Category::Other, sign, message);
        }
    }

    /// The position that `name` stands for, with none for the result.
    fn find_named<'s>(&mut self, name: &str, span: Span, scope: &Scope<'s>) -> Option<Option<i32>>
    where
        Self: 's,
    {
        let Scope { written, depth, .. } = *scope;
        let names = scope.names.get_or_init(|| names_in(self.tree, written));
        let unused = NameUses::default();
        let NameUses { positions, is_hidden } = names.get(name).unwrap_or(&unused);
        // A mid-rule action sees itself, and not the left side.
        let is_midrule = depth < written.rhs().len();
        let end = positions.partition_point(|&at| at <= depth + usize::from(is_midrule));
        let start = usize::from(is_midrule && positions.first() == Some(&0));
        let (visible, longer) = (&positions[start..end], self.longer_name(span, names));
        let is_byacc = self.settings.has(Switch::ByaccSyntax);
        if is_byacc {
            self.diagnostics.warn(Category::Misread, span, "byacc has no named references");
        }
        let problem = match (visible, longer) {
            (&[only], _) => {
                if positions.len() > 1 || *is_hidden || longer.is_some() {
                    let message = format!("`{name}` is ${only} here, but names another symbol too");
                    self.diagnostics.warn(Category::Other, span, message.replace("$0", "$$"));
                }
                return Some((1..=depth).contains(&only).then_some(only as i32));
            }
            _ if is_byacc => return None,
            ([_, ..], _) => "more than one symbol; give one a label, as in `symbol[label]`",
            (_, Some(longer)) => &format!("no symbol; {longer} needs brackets, as in $[{longer}]"),
            _ if !positions.is_empty() => "a symbol that this mid-rule action cannot see",
            _ if *is_hidden => "a symbol that goes by its label",
            _ => "no symbol of this rule",
        };
        self.diagnostics.error(span, format!("`{name}` names {problem}"));
        self.diagnostics.hint(name, names.keys().copied());
        None
    }

    /// For `$a.b`, the name `a.b` if the rule has it.
    fn longer_name<'n>(&self, span: Span, names: &BTreeMap<&'n str, NameUses>) -> Option<&'n str> {
        let is_word = |b: &u8| b.is_ascii_alphanumeric() || *b == b'_';
        let (before, after) = self.source.bytes().split_at(span.end as usize);
        let start = before.len() - before.iter().rev().take_while(|b| is_word(b)).count();
        let rest = after.iter().take(100).take_while(|b| is_word(b) || b".-".contains(b)).count();
        let ends = (1..=rest).filter(|&end| !after.get(end).is_some_and(is_word));
        let texts = ends.map(|end| self.source.text(Span::new(start, before.len() + end)));
        texts.filter_map(|text| Some(*names.get_key_value(&*text)?.0)).next()
    }
}

fn names_in<'a>(tree: &'a Tree, rule: &'a syntax::Rule) -> BTreeMap<&'a str, NameUses> {
    let own_name = |element: &syntax::Element| match element.kind {
        ElementKind::Symbol(own) => Some(own),
        ElementKind::Action { .. } => None,
    };
    let parts = rule.rhs().iter().map(|element| (own_name(element), &element.label));
    let mut names = BTreeMap::<_, NameUses>::default();
    for (at, (own, label)) in
        [(Some(rule.lhs), &rule.lhs_label)].into_iter().chain(parts).enumerate()
    {
        let own = own.map(|own| tree.names[own.value].text.as_str());
        if let Some(name) = label.as_ref().map(|label| label.value.as_str()).or(own) {
            names.entry(name).or_default().positions.push(at);
        }
        if let Some(own) = own.filter(|own| label.as_ref().is_some_and(|it| it.value != *own)) {
            names.entry(own).or_default().is_hidden = true;
        }
    }
    names
}
