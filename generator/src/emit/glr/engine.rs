//! The files, conditions and holes of skeleton/glr/engine.c.

use yaccord_reader::syntax::ReferenceKind;

use crate::emit::common::Common;
use crate::emit::template::skeleton;
use crate::emit::writer::Writer;
use crate::grammar::{ResolvedReference, Rule, Slot};
use crate::index::SymbolId;
use crate::tables::Lookup;

pub(super) struct Engine<'a>(pub &'a Common<'a>);

impl Engine<'_> {
    pub(super) fn file(name: &str) -> Option<&'static str> {
        skeleton!(name, "glr":
            "limits.c" "engine.c" "lookup.c" "stacks.c" "trace.c" "trace.cc" "actions.c" "choose.c" "share.c"
            "evaluate.c" "split.c" "recover.c" "driver.c")
    }

    pub(super) fn holds(&self, condition: &str) -> Option<bool> {
        (condition == "merges").then(|| self.rules().any(|rule| rule.merge.is_some()))
    }

    pub(super) fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let common = self.0;
        match hole {
            "yydprec" => self.by_rule(hole, out, |rule| rule.dprec as i32),
            "yyimmediate" => self.by_rule(hole, out, |rule| rule.is_predicate().into()),
            "yymerger" => {
                let functions = self.merge_functions();
                let number = |name: &str| functions.iter().position(|it| it.0 == name);
                self.by_rule(hole, out, |rule| {
                    rule.merge
                        .as_ref()
                        .and_then(|it| number(&it.value))
                        .map_or(0, |at| at as i32 + 1)
                })
            }
            "yyconfl" => _ = out.array(hole, &common.tables.confl),
            "yyconflp" => match &common.tables.lookup {
                Lookup::Displaced(it) => _ = out.array(hole, &it.conflp),
                Lookup::Compact(it) => _ = out.array(hole, &it.conflp),
                Lookup::Fast(_) => return None,
            },
            "longest_rule" => _ = out.number(self.rules().map(|it| it.length).max().unwrap_or(0)),
            "left_context" => _ = out.number(self.left_context()),
            "error_code" => _ = out.number(common.code(SymbolId::ERROR)),
            "merges" => self.merges(out),
            "actions" => {
                for (rule, action) in common.actions() {
                    common.rule_case(rule, out);
                    common.action(action, out, |reference, out| self.reference(reference, out));
                    out.put("      break;\n");
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.0.grammar.rules[..self.0.grammar.rule_count].iter()
    }

    /// Rules count from 1 in the tables.
    fn by_rule(&self, name: &str, out: &mut Writer, value: impl Fn(&Rule) -> i32) {
        out.array(name, &std::iter::once(0).chain(self.rules().map(value)).collect::<Vec<_>>());
    }

    fn reference(&self, reference: &ResolvedReference, out: &mut Writer) {
        let (result, stack) = match reference.kind {
            ReferenceKind::Value => ("(*yyvalp)", "yyvsp["),
            ReferenceKind::Location => ("*yylocp", "yylsp["),
        };
        self.0.typed(reference, out, |out| {
            match reference.slot {
                Slot::Result => out.put(result),
                Slot::Stack(depth) => out.put(stack).number(depth).put("]"),
            };
        });
    }

    /// How many symbols before its right side an action reads, at most. A mid-rule action's rule is
    /// empty, so all that it reads counts.
    fn left_context(&self) -> i64 {
        // Keeps the size of the array within reason for an absurd `$-n`.
        const MOST: i64 = 10_000;
        let reach = |rule: &Rule, reference: &ResolvedReference| match reference.slot {
            Slot::Stack(depth) => 1 - i64::from(depth) - i64::from(rule.length),
            Slot::Result => 0,
        };
        let reaches = self.rules().flat_map(|rule| {
            rule.action.iter().flat_map(|it| &it.references).map(move |it| reach(rule, it))
        });
        reaches.max().unwrap_or(0).clamp(0, MOST)
    }

    /// Each `%merge` function, with a symbol whose type it returns.
    fn merge_functions(&self) -> Vec<(&str, SymbolId)> {
        let mut functions: Vec<(&str, SymbolId)> = Vec::new();
        for rule in self.rules() {
            let Some(name) = &rule.merge else { continue };
            match functions.iter_mut().find(|it| it.0 == name.value) {
                None => functions.push((&name.value, rule.lhs)),
                Some((_, symbol)) if self.0.grammar[*symbol].tag.is_none() => *symbol = rule.lhs,
                Some(_) => {}
            }
        }
        functions
    }

    fn merges(&self, out: &mut Writer) {
        for (at, (name, symbol)) in self.merge_functions().into_iter().enumerate() {
            let result = ResolvedReference {
                span: Default::default(),
                kind: ReferenceKind::Value,
                slot: Slot::Result,
                explicit_tag: None,
                symbol: Some(symbol),
            };
            out.put("    case ").number(at + 1).put(": ");
            self.0.typed(&result, out, |out| _ = out.put("(*yy0)"));
            out.put(" = ").put(name).put(" (*yy0, *yy1); break;\n");
        }
    }
}
