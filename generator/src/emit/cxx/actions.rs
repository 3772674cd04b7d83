//! The cases of the C++ parser's switch, and its spelling of `$n` and `@n`.

use std::collections::BTreeMap;

use yaccord_reader::syntax::ReferenceKind;

use super::parser::Parser;
use crate::emit::writer::Writer;
use crate::grammar::{ResolvedReference, Slot};
use crate::index::RuleId;

impl Parser<'_> {
    pub(super) fn actions(&self, out: &mut Writer) {
        for (rule, action) in self.common.actions() {
            self.common.rule_case(rule, out);
            self.common.action(action, out, |reference, out| self.reference(reference, out));
            out.put("      break;\n");
        }
        self.default_actions(out);
    }

    /// Cases for the rules without an action. Those that do the same share one.
    fn default_actions(&self, out: &mut Writer) {
        let grammar = self.common.grammar;
        let mut cases = BTreeMap::<_, Vec<_>>::new();
        for rule in grammar.rule_ids().filter(|&rule| grammar[rule].action.is_none()) {
            if let Some(statement) = self.default_action(rule) {
                cases.entry(statement).or_default().push(rule);
            }
        }
        for (statement, rules) in cases {
            rules.into_iter().for_each(|rule| self.common.rule_case(rule, out));
            out.put(statement).put("      break;\n");
        }
    }

    /// `$$ = $1`, which only variants need. The value is moved unless a `%destructor` will still see
    /// it.
    pub(super) fn default_action(&self, rule: RuleId) -> Option<String> {
        let grammar = self.common.grammar;
        let &first = grammar.rhs(rule).first()?;
        let depth = grammar[rule].length - 1;
        let name = self.type_of(first).filter(|&it| self.type_of(grammar[rule].lhs) == Some(it))?;
        let moves = self.options.automove || grammar[first].destructor.is_none();
        let cast = if moves { "YY_MOVE " } else { "" };
        Some(format!(
            "      yylhs.value.as< {name} > () = {cast}(yystack_[{depth}].value.as< {name} > ());\n"
        ))
    }

    pub(super) fn reference(&self, reference: &ResolvedReference, out: &mut Writer) {
        let Slot::Stack(depth) = reference.slot else {
            return self.result_in("yylhs.value", "yylhs.location")(reference, out);
        };
        let slot = |out: &mut Writer, member| {
            _ = out.put("yystack_[").number(-i64::from(depth)).put(member)
        };
        match reference.kind {
            ReferenceKind::Location => slot(out, "].location"),
            ReferenceKind::Value if self.options.automove => {
                self.value(reference, out.put("YY_MOVE ("), |out| slot(out, "].value"));
                out.put(")");
            }
            ReferenceKind::Value => self.value(reference, out, |out| slot(out, "].value")),
        }
    }

    /// The spelling of `$$` and `@$`.
    pub(super) fn result_in(
        &self,
        value: &'static str,
        location: &'static str,
    ) -> impl Fn(&ResolvedReference, &mut Writer) {
        move |reference, out| match reference.kind {
            ReferenceKind::Value => self.value(reference, out, |out| _ = out.put(value)),
            ReferenceKind::Location => _ = out.put(location),
        }
    }

    /// Writes `slot` as seen through the explicit tag, or else the symbol's.
    fn value(&self, reference: &ResolvedReference, out: &mut Writer, slot: impl Fn(&mut Writer)) {
        if !self.has_variants() {
            return self.common.typed(reference, out, slot);
        }
        slot(out);
        let declared = || self.type_of(reference.symbol?);
        if let Some(name) = reference.explicit_tag.as_deref().or_else(declared) {
            out.put(".as< ").put(name).put(" > ()");
        }
    }
}
