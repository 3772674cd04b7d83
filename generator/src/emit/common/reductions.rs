//! Reductions and gotos as code, for `--tables=fast`. The back end's skeleton defines the macros
//! that are written here: see `c/reduce-fast.c`, `cxx/reduce-fast.cc` and `common/gotos.c`.

use super::parser::Common;
use crate::emit::writer::Writer;
use crate::index::{RuleId, SymbolId};
use crate::tables::{Fast, Lookup};

/// With more exceptions than this, a nonterminal looks its goto up in the table.
const MOST_TESTS: usize = 2;

/// How a goto goes on in the state that it leads to.
#[derive(Clone, Copy)]
enum Arrival {
    /// By the tables.
    Enter,
    /// The state only reduces, by the rule with this index in the tables.
    Pass(i32),
    /// The state reduces by this rule, unless its row has the lookahead.
    Peek(i32),
}

pub(in crate::emit) struct Reductions<'a> {
    common: &'a Common<'a>,
    tables: &'a Fast,
}

impl<'a> Common<'a> {
    /// Nothing in another layout.
    pub(in crate::emit) fn reductions(&'a self) -> Option<Reductions<'a>> {
        let Lookup::Fast(tables) = &self.tables.lookup else { return None };
        Some(Reductions { common: self, tables })
    }
}

impl Reductions<'_> {
    /// A case for each rule, in which `body` writes what follows `YY_RULE`. Rules share a case if
    /// they have no action and are alike in left side, length and `likeness`.
    pub(in crate::emit) fn rules<K: Ord>(
        &self,
        out: &mut Writer,
        likeness: impl Fn(RuleId) -> K,
        body: impl Fn(RuleId, &mut Writer),
    ) {
        let Common { grammar, options, settings, .. } = self.common;
        let mut is_jumped_to = vec![false; grammar.rule_count + 1];
        for target in self.nonterminals().flat_map(|lhs| self.targets(lhs)) {
            if let Arrival::Pass(rule) | Arrival::Peek(rule) = self.arrival(target.1) {
                is_jumped_to[rule as usize] = true;
            }
        }
        // A capture names each rule, and YYLLOC_DEFAULT may ask which one it serves.
        let tells_apart = options.locations || settings.parser.capture;
        let shape = |&rule: &RuleId| {
            let own = (grammar[rule].action.is_some() || tells_apart).then_some(rule);
            (grammar[rule].lhs, own, grammar[rule].length, likeness(rule))
        };
        let mut rules: Vec<_> = self.rule_ids().collect();
        rules.sort_by_cached_key(shape);
        for alike in rules.chunk_by(|a, b| shape(a) == shape(b)) {
            alike.iter().for_each(|&rule| self.common.rule_case(rule, out));
            out.put("      YY_CASE (").number(alike[0].0 + 1).put(");\n");
            for rule in alike.iter().filter(|rule| is_jumped_to[rule.index() + 1]) {
                out.put("    yyrule").number(rule.0 + 1).put(":\n");
            }
            out.put("      YY_RULE (").number(alike[0].0 + 1).put(", ");
            out.number(grammar[alike[0]].length).put(");\n");
            body(alike[0], out);
        }
    }

    /// A label for each nonterminal, with the code of its goto.
    pub(in crate::emit) fn gotos(&self, out: &mut Writer) {
        for lhs in self.nonterminals() {
            out.put(" yygoto").number(lhs.0).put(": /* ");
            out.commented(self.common.grammar.name(lhs)).put(" */\n");
            if self.tables.exceptions(self.column(lhs)).len() > MOST_TESTS {
                out.put("  YY_LOOK_UP (").number(lhs.0).put(");\n");
            }
            for (below, state) in self.targets(lhs) {
                if let Some(below) = below {
                    out.put("  if (YY_BELOW == ").number(below).put(")\n  ");
                }
                match self.arrival(state) {
                    Arrival::Enter => out.put(format!("  YY_ENTER ({state});\n")),
                    Arrival::Pass(rule) => out.put(format!("  YY_PASS ({state}, {rule});\n")),
                    Arrival::Peek(rule) => out.put(format!("  YY_PEEK ({state}, {rule});\n")),
                };
            }
        }
    }

    /// The rules that are ever reduced: all but the one for the whole input.
    fn rule_ids(&self) -> impl Iterator<Item = RuleId> {
        self.common.grammar.rule_ids().skip(1)
    }

    /// The left sides of those rules.
    fn nonterminals(&self) -> impl Iterator<Item = SymbolId> {
        let mut all: Vec<_> = self.rule_ids().map(|rule| self.common.grammar[rule].lhs).collect();
        all.sort();
        all.dedup();
        all.into_iter()
    }

    fn column(&self, lhs: SymbolId) -> usize {
        lhs.index() - self.common.grammar.token_count
    }

    /// The targets that the code of a goto names, each with the state below that it is for. The
    /// last is the default.
    fn targets(&self, lhs: SymbolId) -> impl Iterator<Item = (Option<u32>, i32)> {
        let exceptions = self.tables.exceptions(self.column(lhs));
        let tested = if exceptions.len() > MOST_TESTS { 0 } else { MOST_TESTS };
        let default = (None, self.tables.defgoto[self.column(lhs)]);
        exceptions.take(tested).map(|(below, state)| (Some(below), state)).chain([default])
    }

    fn arrival(&self, state: i32) -> Arrival {
        let [row, _, rule] = self.tables.states[state as usize];
        // byacc's parser may accept in its final state, and LAC tries each lookahead first.
        match (row, rule) {
            _ if state as u32 == self.common.final_state.0 => Arrival::Enter,
            (0, 2..) => Arrival::Pass(rule),
            (_, 2..) if !self.common.options.lac => Arrival::Peek(rule),
            _ => Arrival::Enter,
        }
    }
}
