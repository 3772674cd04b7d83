//! What the grammar file calls a machine's rules and symbols.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::check::{PreparedGrammar, line};
use crate::compare::Cited;
use crate::compare::outline::{Outline, WrittenRule};
use crate::machine::{Machine, RuleId, Symbol};

/// What a report calls the built-in tokens, and what a grammar does.
const BUILT_IN: [(&str, &str); 3] =
    [("$end", "YYEOF"), ("YYerror", "error"), ("$undefined", "YYUNDEF")];

/// Stands for a mid-rule action among a rule's symbols.
const MIDRULE: &str = "{}";

pub(super) struct Origin<'a> {
    pub prepared: &'a PreparedGrammar,
    pub outline: &'a Outline,
    machine: &'a Machine,
    /// By alias.
    identifiers: FxHashMap<&'a str, &'a str>,
    /// For each rule: itself, or for a mid-rule action the rule that holds it.
    holders: Vec<RuleId>,
    /// For each rule that is its own holder, its place in the outline.
    written: Vec<Option<usize>>,
}

impl<'a> Origin<'a> {
    pub(super) fn new(
        prepared: &'a PreparedGrammar,
        outline: &'a Outline,
        machine: &'a Machine,
    ) -> Self {
        let aliases = prepared.synonyms.iter().map(|(name, alias)| (&**alias, &**name));
        let identifiers = aliases.chain(BUILT_IN).collect();
        let (holders, written) = (holders(machine), Vec::new());
        let origin = Self { prepared, outline, machine, identifiers, holders, written };
        Self { written: origin.find_written(), ..origin }
    }

    pub(super) fn cite(&self, rule: RuleId) -> Cited {
        let known = self.written(rule).map(|at| self.outline.rules[at].line);
        let line = known.or_else(|| line(self.prepared, self.machine, rule));
        Cited { rule: self.machine.show_rule(rule), line }
    }

    pub(super) fn holder(&self, rule: RuleId) -> RuleId {
        self.holders[rule.index()]
    }

    /// The place in the outline of a rule, or of the one that holds it.
    pub(super) fn written(&self, rule: RuleId) -> Option<usize> {
        self.written[self.holder(rule).index()]
    }

    /// The one name for all the ways to write a symbol.
    pub(super) fn identifier(&self, name: &'a str) -> &'a str {
        self.identifiers.get(name).copied().unwrap_or(name)
    }

    /// A name that stays the same when an alias or a character's spelling changes. A mid-rule
    /// action has none, since its number changes with the actions before it.
    pub(super) fn lasting_name(&self, symbol: Symbol) -> Option<String> {
        let name = self.machine.name(symbol);
        match symbol {
            Symbol::Token(token) if token.0 < 3 => Some(token.0.to_string()),
            Symbol::Token(token) if name.starts_with('\'') => {
                Some(self.machine[token].code.map_or(name.to_owned(), |code| format!("'{code}")))
            }
            _ if is_midrule(self.machine, symbol) => None,
            _ => Some(self.identifier(name).to_owned()),
        }
    }

    /// The tools renumber rules and leave useless ones out, so they are found by their symbols.
    fn find_written(&self) -> Vec<Option<usize>> {
        let key = |rule: &'a WrittenRule| {
            let (mut key, mut midrules) = (vec![&*rule.lhs], rule.midrules().peekable());
            for at in 0..=rule.symbols.len() {
                key.extend(std::iter::from_fn(|| midrules.next_if_eq(&at)).map(|_| MIDRULE));
                key.extend(rule.symbols.get(at).map(|symbol| self.identifier(symbol)));
            }
            key
        };
        let mut places = FxHashMap::<_, VecDeque<_>>::default();
        for (at, rule) in self.outline.rules.iter().enumerate() {
            places.entry(key(rule)).or_default().push_back(at);
        }
        let name = |&symbol: &Symbol| match is_midrule(self.machine, symbol) {
            true => MIDRULE,
            false => self.identifier(self.machine.name(symbol)),
        };
        let rules = self.machine.rules.iter().map(|rule| {
            let lhs = &*self.machine.nonterminals[rule.lhs.index()];
            let key = Vec::from_iter([lhs].into_iter().chain(rule.rhs.iter().map(name)));
            places.get_mut(&key)?.pop_front()
        });
        rules.collect()
    }
}

fn is_midrule(machine: &Machine, symbol: Symbol) -> bool {
    let name = machine.name(symbol);
    matches!(symbol, Symbol::Nonterminal(_)) && name != "$accept" && name.starts_with(['$', '@'])
}

fn holders(machine: &Machine) -> Vec<RuleId> {
    let rules = || machine.rules.iter().zip((0..).map(RuleId));
    let uses = rules().flat_map(|(rule, id)| rule.rhs.iter().map(move |&symbol| (symbol, id)));
    let users: FxHashMap<_, _> = uses.filter(|it| is_midrule(machine, it.0)).collect();
    rules().map(|(rule, id)| *users.get(&Symbol::Nonterminal(rule.lhs)).unwrap_or(&id)).collect()
}
