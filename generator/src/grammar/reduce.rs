//! Finds the nonterminals and rules that can take part in a sentence.

use yaccord_reader::diagnostic::Category;
use yaccord_reader::profile::Switch;

use super::{Class, Draft};
use crate::flat::Lists;
use crate::index::SymbolId;

pub(super) struct Useful {
    /// For a token: that a useful rule mentions it.
    pub symbols: Vec<bool>,
    pub rules: Vec<bool>,
    pub nullable: Vec<bool>,
}

impl Draft<'_> {
    pub(super) fn find_useful(&mut self) -> Option<Useful> {
        let start = self.start?;
        let nullable = self.deriving(|_| false);
        if self.settings.has(Switch::KeepUselessRules) {
            let (symbols, rules) = (vec![true; self.symbols.len()], vec![true; self.rules.len()]);
            return Some(Useful { symbols, rules, nullable });
        }
        let productive = self.deriving(|class| class == Class::Token);
        if !productive[start.value.index()] {
            let message =
                format!("the start symbol {} derives no sentence", self[start.value].name);
            self.diagnostics.error(start.span, message);
            return None;
        }
        let (symbols, rules) = self.reachable(start.value, &productive);
        let useful = Useful { symbols, rules, nullable };
        self.warn_of_useless(&useful, &productive);
        Some(useful)
    }

    /// For each symbol, whether it derives a string of symbols of the `given` classes.
    fn deriving(&self, given: impl Fn(Class) -> bool) -> Vec<bool> {
        let mut derives: Vec<bool> = self.symbols.iter().map(|s| given(s.class)).collect();
        let mentions = self
            .right_sides
            .iter()
            .zip(0u32..)
            .flat_map(|(rhs, rule)| rhs.iter().map(move |symbol| (symbol.index(), rule)));
        let users = Lists::grouped(self.symbols.len(), mentions);
        let unproven = |rhs: &[SymbolId]| rhs.iter().filter(|s| !derives[s.index()]).count();
        let mut missing: Vec<usize> = self.right_sides.iter().map(unproven).collect();
        let mut ready: Vec<usize> = (1..missing.len()).filter(|&rule| missing[rule] == 0).collect();
        while let Some(rule) = ready.pop() {
            let lhs = self.rules[rule].lhs.index();
            if !std::mem::replace(&mut derives[lhs], true) {
                for &user in &users[lhs] {
                    missing[user as usize] -= 1;
                    ready.extend((missing[user as usize] == 0).then_some(user as usize));
                }
            }
        }
        derives
    }

    /// The symbols and rules that productive rules lead to.
    fn reachable(&self, start: SymbolId, productive: &[bool]) -> (Vec<bool>, Vec<bool>) {
        let by_lhs = self.rules.iter().zip(0usize..).map(|(rule, at)| (rule.lhs.index(), at));
        let rules_of = Lists::grouped(self.symbols.len(), by_lhs);
        let (mut symbols, mut rules) =
            (vec![false; self.symbols.len()], vec![false; self.rules.len()]);
        symbols[..=Self::ACCEPT.index()].fill(true);
        rules[0] = true;
        let mut pending = vec![start];
        while let Some(symbol) = pending.pop() {
            if std::mem::replace(&mut symbols[symbol.index()], true) {
                continue;
            }
            for &rule in &rules_of[symbol.index()] {
                if self.right_sides[rule].iter().all(|symbol| productive[symbol.index()]) {
                    rules[rule] = true;
                    pending.extend(&self.right_sides[rule]);
                }
            }
        }
        // A token after `%prec` is used, whatever becomes of its rule.
        for rule in &self.rules {
            if let (super::Origin::Written(index), Some(token)) =
                (rule.origin, rule.precedence_token)
            {
                symbols[token.index()] |= self.tree.rules[index as usize].precedence.is_some();
            }
        }
        (symbols, rules)
    }

    fn warn_of_useless(&mut self, useful: &Useful, productive: &[bool]) {
        let (mut nonterminals, mut rules) = (0, 0);
        for (at, symbol) in self.symbols.iter().enumerate().filter(|&(at, _)| !useful.symbols[at]) {
            nonterminals += usize::from(symbol.class == Class::Nonterminal);
            if symbol.class == Class::Nonterminal && !symbol.is_only_handled {
                let why = if productive[at] { "" } else { ": none of its derivations ends" };
                let message = format!("no sentence uses the nonterminal {}{why}", symbol.name);
                self.diagnostics.warn(Category::Other, symbol.span, message);
            }
        }
        for (rule, _) in self.rules.iter().zip(&useful.rules).filter(|(_, useful)| !**useful) {
            rules += 1;
            if useful.symbols[rule.lhs.index()] {
                self.diagnostics.warn(Category::Other, rule.span, "no sentence uses this rule");
            }
        }
        for (count, what) in [(nonterminals, "nonterminal"), (rules, "rule")] {
            if count > 0 {
                let message = format!("{count} useless {what}{}", if count > 1 { "s" } else { "" });
                self.diagnostics.warn(Category::Other, None, message);
            }
        }
    }
}
