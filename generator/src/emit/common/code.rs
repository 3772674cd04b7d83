//! The grammar's own code. The back end passes a function that spells each `$` and `@`.

use yaccord_reader::profile::Switch;
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{Code, DeclarationKind, Reference, ReferenceKind, Referent};

use super::options::ValueType;
use super::parser::Common;
use crate::emit::writer::Writer;
use crate::grammar::{ActionCode, ResolvedReference, Slot, Symbol};
use crate::index::{RuleId, SymbolId};

impl Common<'_> {
    /// The `%code` blocks with this qualifier.
    pub(in crate::emit) fn code_blocks(&self, wanted: Option<&str>, out: &mut Writer) {
        for declaration in &self.tree.declarations {
            if let DeclarationKind::Code { qualifier, code } = &declaration.kind
                && qualifier.as_ref().map(|qualifier| qualifier.value.as_str()) == wanted
            {
                out.verbatim(self.source, code.span.inside());
            }
        }
    }

    /// The `%{ %}` blocks before the first `%union`, or those after it.
    pub(super) fn prologue(&self, after_union: bool, out: &mut Writer) {
        let mut is_after = false;
        for declaration in &self.tree.declarations {
            match declaration.kind {
                DeclarationKind::Union { .. } => is_after = true,
                DeclarationKind::Prologue(span) if is_after == after_union => {
                    out.verbatim(self.source, span);
                }
                _ => {}
            }
        }
    }

    pub(super) fn union_members(&self, out: &mut Writer) {
        for declaration in &self.tree.declarations {
            if let DeclarationKind::Union { code, .. } = &declaration.kind {
                out.verbatim(self.source, code.span.inside());
            }
        }
        if self.tags_are_types() {
            let start = out.len();
            for symbol in self.symbols() {
                if let Some(tag) = &self.grammar[symbol].tag {
                    out.line(self.source, tag.span.start);
                    out.put("  ").put(&tag.value).put(" ").put(self.member(symbol)).put(";\n");
                }
            }
            if out.len() == start {
                out.put("  char yynothing;\n");
            }
            out.leave();
        }
    }

    /// The rules that have an action.
    pub(in crate::emit) fn actions(&self) -> impl Iterator<Item = (RuleId, &ActionCode)> {
        self.grammar.rule_ids().filter_map(|rule| Some((rule, self.grammar[rule].action.as_ref()?)))
    }

    /// The label of a rule's case, with the rule in a comment.
    pub(in crate::emit) fn rule_case(&self, rule: RuleId, out: &mut Writer) {
        out.put("    case ").number(rule.0 + 1).put(": /* ");
        out.commented(self.grammar.name(self.grammar[rule].lhs)).put(":");
        for &symbol in self.grammar.rhs(rule) {
            out.put(" ").commented(self.grammar.name(symbol));
        }
        out.put(" */\n");
    }

    /// A predicate becomes a test that raises a syntax error.
    pub(in crate::emit) fn action(
        &self,
        action: &ActionCode,
        out: &mut Writer,
        spell: impl Fn(&ResolvedReference, &mut Writer),
    ) {
        if action.is_predicate {
            self.substitute(
                action.span.inside(),
                &action.references,
                out.put("      if (!(\n"),
                spell,
            );
            out.put("      )) YYERROR;\n");
        } else {
            self.substitute(action.span, &action.references, out, spell);
        }
    }

    /// A case for each symbol that has a `%destructor`, or each that has a `%printer`.
    pub(in crate::emit) fn handlers(
        &self,
        handler: fn(&Symbol) -> &Option<Code>,
        out: &mut Writer,
        spell: impl Fn(&ResolvedReference, &mut Writer),
    ) {
        for symbol in self.symbols() {
            if let Some(code) = handler(&self.grammar[symbol]) {
                self.handler(symbol, symbol.0, code, out, &spell);
            }
        }
    }

    pub(in crate::emit) fn handler(
        &self,
        symbol: SymbolId,
        case: u32,
        code: &Code,
        out: &mut Writer,
        spell: impl Fn(&ResolvedReference, &mut Writer),
    ) {
        out.put("    case ").number(case).put(": /* ");
        out.commented(self.grammar.name(symbol)).put(" */\n");
        self.substitute(code.span, &results(code, Some(symbol)), out, spell);
        out.put("      break;\n");
    }

    pub(in crate::emit) fn initial_action(
        &self,
        out: &mut Writer,
        spell: impl Fn(&ResolvedReference, &mut Writer),
    ) {
        let all = self.tree.declarations.iter().filter_map(|declaration| match &declaration.kind {
            DeclarationKind::InitialAction(code) => Some(code),
            _ => None,
        });
        // byacc keeps only the last.
        let is_byacc = self.settings.has(Switch::ByaccInterface);
        let dropped = if is_byacc { all.clone().count().saturating_sub(1) } else { 0 };
        for code in all.skip(dropped) {
            self.substitute(code.span, &results(code, None), out, &spell);
        }
    }

    fn substitute(
        &self,
        code: Span,
        references: &[ResolvedReference],
        out: &mut Writer,
        spell: impl Fn(&ResolvedReference, &mut Writer),
    ) {
        out.enter(self.source, code.start);
        let mut start = code.start;
        for reference in references {
            spell(reference, out.put(self.source.slice(Span { start, end: reference.span.start })));
            start = reference.span.end;
        }
        out.put(self.source.slice(Span { start, end: code.end })).leave();
    }

    /// Writes `slot` in parentheses. For a value it selects the union's member, by the explicit tag
    /// or else by the symbol's.
    pub(in crate::emit) fn typed(
        &self,
        reference: &ResolvedReference,
        out: &mut Writer,
        slot: impl Fn(&mut Writer),
    ) {
        let is_value = reference.kind == ReferenceKind::Value;
        let tag = reference.explicit_tag.as_deref().filter(|_| is_value);
        let declared = reference.symbol.filter(|_| is_value).and_then(|symbol| {
            self.grammar[symbol].tag.as_ref().map(|tag| (symbol, tag.value.as_str()))
        });
        out.put("(");
        if let Some(tag) = tag.filter(|_| self.tags_are_types()) {
            slot(out.put("*(").put(tag).put(" *) &"));
        } else {
            slot(out);
            match (tag, declared) {
                (Some(""), _) | (None, None) => &mut *out,
                (None, Some((symbol, _))) if self.tags_are_types() => {
                    out.put(".").put(self.member(symbol))
                }
                (Some(tag), _) | (None, Some((_, tag))) => out.put(".").put(tag),
            };
        }
        out.put(")");
    }

    pub(super) fn tags_are_types(&self) -> bool {
        self.options.value_type == ValueType::Union
    }
}

/// The `$$` and `@$` of code outside a rule, where no other reference has a meaning.
fn results(code: &Code, symbol: Option<SymbolId>) -> Vec<ResolvedReference> {
    let resolve = |&Reference { span, kind, ref tag, .. }: &Reference| ResolvedReference {
        span,
        kind,
        slot: Slot::Result,
        explicit_tag: tag.clone(),
        symbol,
    };
    code.references.iter().filter(|it| it.target == Referent::Result).map(resolve).collect()
}
