//! The cases of the C parser's switch, and its spelling of `$n` and `@n`.

use yaccord_reader::syntax::ReferenceKind;

use super::parser::Parser;
use crate::emit::writer::Writer;
use crate::grammar::{ResolvedReference, Rule, Slot};

impl Parser<'_> {
    pub(super) fn actions(&self, out: &mut Writer) {
        for (rule, action) in self.common.actions() {
            self.common.rule_case(rule, out);
            self.common.action(action, out, |reference, out| self.reference(reference, out));
            out.put("      break;\n");
        }
    }

    /// The cases under `--tables=fast`, where each rule has one.
    pub(super) fn rules(&self, out: &mut Writer) {
        let Some(reductions) = self.common.reductions() else { return };
        reductions.rules(out, drop, |rule, out| {
            let Rule { action, lhs, .. } = &self.common.grammar[rule];
            if let Some(action) = action {
                // An action may leave by `break`.
                out.put("      do {\n");
                self.common.action(action, out, |reference, out| self.reference(reference, out));
                out.put("      } while (0);\n");
            }
            let end = if action.is_some() { "YY_REDUCED" } else { "YY_BARE" };
            out.put("      ").put(end).put(" (").number(lhs.0).put(");\n");
        });
    }

    fn reference(&self, reference: &ResolvedReference, out: &mut Writer) {
        let (result, stack) = match reference.kind {
            ReferenceKind::Value => ("yyval", "yyvsp["),
            ReferenceKind::Location => ("yyloc", "yylsp["),
        };
        self.common.typed(reference, out, |out| {
            match reference.slot {
                Slot::Result => out.put(result),
                Slot::Stack(depth) => out.put(stack).number(depth).put("]"),
            };
        });
    }

    /// The spelling of `$$` and `@$` outside a rule.
    pub(super) fn result_in(
        &self,
        value: &'static str,
        location: &'static str,
    ) -> impl Fn(&ResolvedReference, &mut Writer) {
        move |reference, out| {
            let name = if reference.kind == ReferenceKind::Value { value } else { location };
            self.common.typed(reference, out, |out| _ = out.put(name));
        }
    }

    /// What `@$` is in the initial action.
    pub(super) fn first_location(&self) -> &'static str {
        match self.is_byacc() {
            true => "yyloc",
            false if self.pushes() => "*yypushed_loc",
            false => "yylloc",
        }
    }
}
