//! Gives tokens their codes, and symbols, rules and items their final numbers.

use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::profile::Switch;

use super::reduce::Useful;
use super::{COMPLETE, Class, Draft, Grammar, Rule, Symbol};
use crate::flat::Lists;
use crate::index::{ItemId, RuleId, SymbolId};

impl Draft<'_> {
    /// The symbols of a class, in the order that numbers them.
    fn in_order(&self, class: Class) -> Vec<SymbolId> {
        let mut symbols = (0..self.symbols.len()).map(SymbolId::new).collect::<Vec<_>>();
        symbols.retain(|&symbol| self[symbol].class == class);
        if self.settings.has(Switch::NumberByMention) {
            // byacc meets the start symbol first, in the rule that it adds.
            let is_first = !self.settings.has(Switch::StartSymbolInPlace);
            let start = self.start.map(|start| start.value).filter(|_| is_first);
            symbols.sort_by_key(|&symbol| (symbol != Self::ACCEPT, Some(symbol) != start, symbol));
        } else {
            // bison sorts by file name and line, as `#line` directives give them.
            symbols.sort_by_cached_key(|&symbol| {
                let span = self[symbol].span;
                (symbol.min(SymbolId(4)), self.source.origin(span.start), span)
            });
        }
        symbols
    }

    pub(super) fn assign_codes(&mut self) {
        let tokens = self.in_order(Class::Token);
        for symbol in self.symbols.iter().filter(|_| self.settings.raw_tokens) {
            if symbol.identifier.is_none() && symbol.code.is_some() {
                let message = "under api.token.raw a character cannot be its own code";
                self.diagnostics.error(symbol.span, message);
            }
        }
        self[SymbolId::END].code = Some(0);
        if !self.settings.has(Switch::SharedTokenCodes) {
            self.refuse_shared_codes(&tokens);
        }
        let given: FxHashSet<u32> = tokens.iter().filter_map(|&token| self[token].code).collect();
        let from_257 = self.settings.has(Switch::CodesFrom257);
        if from_257 || !given.contains(&256) {
            self[SymbolId::ERROR].code.get_or_insert(256);
        }
        let highest = given.iter().copied().filter(|_| !from_257).max().unwrap_or(0).max(256);
        let mut free = (highest + 1..).filter(|code| !given.contains(code));
        // Where codes start at 257, the undefined token takes what the others have left.
        let is_last = |token| from_257 && token == SymbolId::UNDEFINED;
        for token in tokens.into_iter().filter(|&t| !is_last(t)).chain([SymbolId::UNDEFINED]) {
            self[token].code = self[token].code.or_else(|| free.next());
        }
    }

    fn refuse_shared_codes(&mut self, tokens: &[SymbolId]) {
        let mut owners = FxHashMap::default();
        for &token in tokens {
            let Some(code) = self[token].code else { continue };
            if code == 0 && self.settings.has(Switch::TokenZeroIsSeparate) {
                continue;
            }
            if let Some(owner) = owners.insert(code, token) {
                let message = format!("the code {code} already belongs to {}", self[owner].name);
                self.diagnostics.error(self[token].span, message);
                if owner > Self::ACCEPT {
                    self.diagnostics.note(self[owner].span, "it is here");
                }
            }
        }
    }

    pub(super) fn number(mut self, useful: &Useful) -> Grammar {
        let mut order = self.in_order(Class::Token);
        let token_count = order.len();
        order.extend(self.in_order(Class::Nonterminal));
        order[token_count..].sort_by_key(|symbol| !useful.symbols[symbol.index()]);
        let is_useful = |symbol: &SymbolId| useful.symbols[symbol.index()];
        let symbol_count = token_count + order[token_count..].partition_point(is_useful);
        let mut numbers = vec![SymbolId::default(); self.symbols.len()];
        order.iter().enumerate().for_each(|(new, old)| numbers[old.index()] = SymbolId::new(new));
        let renumber = |symbol: SymbolId| numbers[symbol.index()];

        let mut rules: Vec<(usize, Rule)> = self.rules.drain(..).enumerate().collect();
        if self.settings.has(Switch::MidrulesAfterRule) {
            rules.sort_by_key(|(_, rule)| rule.origin.place());
        }
        if useful.rules.contains(&false) {
            rules.sort_by_key(|&(old, _)| !useful.rules[old]);
        }
        let rule_count = rules.partition_point(|&(old, _)| useful.rules[old]);
        let accept = [self.start.map_or(Self::ACCEPT, |start| start.value), SymbolId::END];
        let (mut next, mut item_rules) = (Vec::new(), Vec::new());
        for (new, (old, rule)) in rules.iter_mut().enumerate() {
            let rhs = if *old == 0 { &accept } else { &self.right_sides[*old] };
            (rule.first_item, rule.length) = (ItemId::new(next.len()), rhs.len() as u32);
            next.extend(rhs.iter().copied().map(renumber).chain([COMPLETE]));
            item_rules.resize(next.len(), RuleId::new(new));
            rule.lhs = renumber(rule.lhs);
            rule.precedence_token = rule.precedence_token.map(renumber);
            for reference in rule.action.iter_mut().flat_map(|action| &mut action.references) {
                reference.symbol = reference.symbol.map(renumber);
            }
        }
        let rules: Vec<Rule> = rules.into_iter().map(|(_, rule)| rule).collect();
        let by_lhs = (0..rule_count).map(|rule| (rules[rule].lhs.index(), RuleId::new(rule)));
        Grammar {
            derives: Lists::grouped(order.len(), by_lhs),
            nullable: order.iter().map(|symbol| useful.nullable[symbol.index()]).collect(),
            symbols: (order.iter())
                .map(|old| Symbol { is_unused: !is_useful(old), ..std::mem::take(&mut self[*old]) })
                .collect(),
            token_count,
            symbol_count,
            rules,
            rule_count,
            expected_shift_reduce: self.expected_shift_reduce,
            expected_reduce_reduce: self.expected_reduce_reduce,
            uses_locations: self.uses_locations,
            is_typed: self.is_typed,
            next,
            item_rules,
        }
    }
}
