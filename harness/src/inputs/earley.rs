//! Earley's recognizer: an oracle that uses only a machine's rules, and none of its tables.
//!
//! Earley, "An Efficient Context-Free Parsing Algorithm", CACM 13(2), 1970, section 4. Empty rules
//! follow Aycock and Horspool, "Practical Earley Parsing", The Computer Journal 45(6), 2002.

use rustc_hash::{FxHashMap, FxHashSet};

use super::sentences::{nullable, shortest_lengths};
use crate::machine::{Count, Driver, Machine, NonterminalId, Symbol, TokenId};

pub(crate) struct Earley {
    /// Every rule's right side and then its left, one rule after another.
    slots: Vec<Slot>,
    /// For each nonterminal, where its rules start.
    starts: Vec<Vec<u32>>,
    nullable: Vec<bool>,
    /// The start symbol and `$end`, as rule 0 has them.
    goal: NonterminalId,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Slot {
    Before(Symbol),
    End(NonterminalId),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Item {
    slot: u32,
    origin: u32,
}

#[derive(Clone, Copy)]
enum Ways {
    Unknown,
    Known(Count),
}

impl Item {
    fn advanced(self) -> Self {
        Self { slot: self.slot + 1, ..self }
    }
}

impl Earley {
    pub(crate) fn new(machine: &Machine) -> Self {
        let lengths = shortest_lengths(machine, true);
        let productive = |symbol: &Symbol| match symbol {
            Symbol::Token(_) => true,
            Symbol::Nonterminal(lhs) => lengths[lhs.index()].is_some(),
        };
        let (mut slots, mut starts) = (Vec::new(), vec![Vec::new(); machine.nonterminals.len()]);
        // byacc keeps rules that derive nothing, so it finds no error in a prefix of one.
        for rule in &machine.rules {
            if machine.driver == Driver::Byacc || rule.rhs.iter().all(productive) {
                starts[rule.lhs.index()].push(slots.len() as u32);
                slots.extend(rule.rhs.iter().map(|&symbol| Slot::Before(symbol)));
                slots.push(Slot::End(rule.lhs));
            }
        }
        Self { slots, starts, nullable: nullable(machine), goal: machine.rules[0].lhs }
    }

    /// Whether `input` is a sentence. If not, the index of the first token that no sentence has
    /// there; `input.len()` stands for the end.
    /// Adds the number of items that it made to `work`.
    pub(crate) fn recognize(&self, input: &[TokenId], work: &mut usize) -> Result<(), usize> {
        self.chart(input, |_, _| *work += 1)
    }

    /// As [`Self::recognize`], with the number of a sentence's derivations.
    pub(crate) fn count(&self, input: &[TokenId], work: &mut usize) -> Result<Count, usize> {
        let mut ways = FxHashMap::default();
        self.chart(input, |item, here| {
            *work += 1;
            ways.insert((item, here), Ways::Unknown);
        })?;
        // The item before the end marker in rule 0.
        let whole = Item { slot: self.starts[self.goal.index()][0] + 1, origin: 0 };
        Ok(self.ways(&mut ways, whole, input.len() as u32, work))
    }

    /// In how many ways the symbols before an item's dot derive its text, which ends at `end`.
    fn ways(
        &self,
        chart: &mut FxHashMap<(Item, u32), Ways>,
        item: Item,
        end: u32,
        work: &mut usize,
    ) -> Count {
        match chart.insert((item, end), Ways::Known(None)) {
            Some(Ways::Known(count)) => {
                chart.insert((item, end), Ways::Known(count));
                return count;
            }
            _ => *work += 1,
        }
        // While it is being counted it has no count, so an item that needs itself gets none.
        let before = Item { slot: item.slot.wrapping_sub(1), ..item };
        let count = match self.slots.get(before.slot as usize) {
            None | Some(Slot::End(_)) => 1,
            Some(Slot::Before(Symbol::Token(_))) => self.ways(chart, before, end - 1, work)?,
            Some(Slot::Before(Symbol::Nonterminal(last))) => {
                let mut sum = 0u32;
                for origin in item.origin..=end {
                    let rules = if chart.contains_key(&(before, origin)) {
                        &self.starts[last.index()][..]
                    } else {
                        &[]
                    };
                    for &start in rules {
                        let rest = self.slots[start as usize..].iter();
                        let length = rest.take_while(|it| matches!(it, Slot::Before(_))).count();
                        let whole = Item { slot: start + length as u32, origin };
                        if chart.contains_key(&(whole, end)) {
                            let left = self.ways(chart, before, origin, work)?;
                            sum = sum.wrapping_add(
                                left.wrapping_mul(self.ways(chart, whole, end, work)?),
                            );
                        }
                    }
                }
                sum
            }
        };
        chart.insert((item, end), Ways::Known(Some(count)));
        Some(count)
    }

    /// Calls `visit` with each item and its position, at least once.
    fn chart(&self, input: &[TokenId], mut visit: impl FnMut(Item, u32)) -> Result<(), usize> {
        // For each position, the items that wait for a nonterminal there, sorted by it.
        let mut waiting: Vec<Vec<(NonterminalId, Item)>> = Vec::with_capacity(input.len() + 1);
        let mut predicted = vec![u32::MAX; self.starts.len()];
        let mut seen = FxHashSet::default();
        let mut items: Vec<_> =
            self.starts[self.goal.index()].iter().map(|&slot| Item { slot, origin: 0 }).collect();

        for (&token, here) in input.iter().chain(&[TokenId::END]).zip(0..) {
            let (mut scanned, mut waits) = (Vec::new(), Vec::new());
            seen.clear();
            while let Some(item) = items.pop() {
                visit(item, here);
                match self.slots[item.slot as usize] {
                    Slot::Before(Symbol::Token(wanted)) if wanted == token => {
                        scanned.push(item.advanced())
                    }
                    Slot::Before(Symbol::Token(_)) => {}
                    Slot::Before(Symbol::Nonterminal(wanted)) => {
                        waits.push((wanted, item));
                        if std::mem::replace(&mut predicted[wanted.index()], here) != here {
                            let starts = self.starts[wanted.index()].iter();
                            items.extend(starts.map(|&slot| Item { slot, origin: here }));
                        }
                        // Skipping a nullable symbol here replaces all empty completions.
                        if self.nullable[wanted.index()] && seen.insert(item.advanced()) {
                            items.push(item.advanced());
                        }
                    }
                    Slot::End(_) if item.origin == here => {}
                    Slot::End(lhs) => {
                        let waits = &waiting[item.origin as usize];
                        let from = waits.partition_point(|wait| wait.0 < lhs);
                        for (_, item) in waits[from..].iter().take_while(|wait| wait.0 == lhs) {
                            visit(item.advanced(), here);
                            if seen.insert(item.advanced()) {
                                items.push(item.advanced());
                            }
                        }
                    }
                }
            }
            if scanned.is_empty() {
                return Err(here as usize);
            }
            waits.sort_unstable_by_key(|wait| wait.0);
            waiting.push(waits);
            items = scanned;
        }
        let done = items.iter().any(|item| self.slots[item.slot as usize] == Slot::End(self.goal));
        if done { Ok(()) } else { Err(input.len()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::Rule;

    /// Capitals are nonterminals, and `S` is the start symbol.
    fn count(rules: &str, input: &str) -> Result<Count, usize> {
        let token = |byte: u8| TokenId(byte.into());
        let symbol = |byte: u8| match byte {
            b'$' => Symbol::Token(TokenId::END),
            b'A'..=b'Z' => Symbol::Nonterminal(NonterminalId(byte.into())),
            _ => Symbol::Token(token(byte)),
        };
        let rule = |text: &str| Rule {
            lhs: NonterminalId(text.as_bytes()[0].into()),
            rhs: text.bytes().skip(2).map(symbol).collect(),
        };
        let machine = Machine {
            driver: Driver::Bison,
            tokens: Vec::new(),
            nonterminals: vec![String::new(); 128],
            rules: ["Z:S$"].into_iter().chain(rules.split(' ')).map(rule).collect(),
            states: Vec::new(),
            ranks: Vec::new(),
        };
        Earley::new(&machine).count(&input.bytes().map(token).collect::<Vec<_>>(), &mut 0)
    }

    fn recognize(rules: &str, input: &str) -> Result<(), usize> {
        count(rules, input).map(drop)
    }

    #[test]
    fn it_counts_derivations() {
        assert_eq!(count("S:S+S S:a", "a+a+a+a+a"), Ok(Some(14)));
        assert_eq!(count("S:AAA A:a A:", "a"), Ok(Some(3)));
        assert_eq!(count("S:A S:b A:A A:a", "a"), Ok(None));
        assert_eq!(count("S:A S:b A:A A:a", "b"), Ok(Some(1)));
    }

    #[test]
    fn it_takes_grammars_that_no_lr_parser_does() {
        let palindromes = "S:aSa S:bSb S:";
        assert_eq!(recognize(palindromes, "abba"), Ok(()));
        assert_eq!(recognize(palindromes, "abb"), Err(3));
        assert_eq!(recognize(palindromes, "abca"), Err(2));
        let tangled = "S:SS S:S S:AAx A:B A:a B:";
        assert_eq!(recognize(tangled, "xaxaax"), Ok(()));
        assert_eq!(recognize(tangled, "aaax"), Err(2));
    }

    #[test]
    fn a_rule_that_derives_nothing_starts_no_sentence() {
        assert_eq!(recognize("S:a S:bU U:cU", "bc"), Err(0));
    }
}
