//! The LR(0) states, numbered breadth first with successors in symbol order.

use yaccord_reader::profile::Switch;

use super::{Automaton, Closure, TooLarge, Transition};
use crate::flat::{Bits, Interner, empty_bits};
use crate::grammar::Grammar;
use crate::index::{ItemId, RuleId, StateId, SymbolId};
use crate::settings::Settings;

pub(super) fn build(grammar: &Grammar, settings: &Settings) -> Result<Automaton, TooLarge> {
    let first_item = grammar[RuleId::ACCEPT].first_item;
    let stop_item = settings.has(Switch::AcceptWithoutShift).then_some(first_item.advanced());
    let mut automaton = Automaton::default();
    let mut kernels =
        Kernels { all: Interner::default(), single: vec![None; grammar.item_count()] };
    let (mut closure, mut successors) = (Closure::new(grammar), Successors::new(grammar));
    let mut reductions = Vec::new();
    kernels.state(&[first_item]);
    while automaton.shifts.len() < kernels.all.len() {
        let kernel = &kernels.all[automaton.shifts.len()];
        closure.visit(grammar, kernel, |item| match grammar.next(item) {
            Some(_) if Some(item) == stop_item => {}
            Some(symbol) => successors.add(symbol, item.advanced()),
            None => reductions.push(grammar.rule_of(item)),
        });
        successors.drain(|symbol, kernel| {
            let is_shift = grammar.is_token(symbol);
            let list = if is_shift { &mut automaton.shifts } else { &mut automaton.gotos };
            list.add(Transition { symbol, target: kernels.state(kernel) });
        });
        automaton.shifts.close();
        automaton.gotos.close();
        reductions.sort_unstable();
        automaton.reductions.push(reductions.drain(..));

        let transitions = automaton.shifts.values().len() + automaton.gotos.values().len();
        TooLarge::check(
            &settings.limits,
            kernels.all.len(),
            transitions + kernels.all.values().len(),
        )?;
    }
    Ok(Automaton { kernels: kernels.all.into_lists(), ..automaton })
}

struct Kernels {
    all: Interner<ItemId>,
    /// For each item, the state whose kernel is that item alone. Most transitions lead to one, and
    /// need no hashing.
    single: Vec<Option<StateId>>,
}

impl Kernels {
    fn state(&mut self, kernel: &[ItemId]) -> StateId {
        let mut intern = || StateId::new(self.all.intern(kernel));
        match kernel {
            [item] => *self.single[item.index()].get_or_insert_with(intern),
            _ => intern(),
        }
    }
}

/// The kernels of one state's successors, as a linked list of items for each symbol.
struct Successors {
    /// For each symbol, its last link.
    heads: Vec<u32>,
    /// An item and the link before it. Link 0 ends every list.
    links: Vec<(ItemId, u32)>,
    symbols: Vec<SymbolId>,
    symbol_set: Vec<u64>,
    kernel: Vec<ItemId>,
}

impl Successors {
    fn new(grammar: &Grammar) -> Successors {
        Successors {
            heads: vec![0; grammar.symbol_count],
            links: vec![Default::default()],
            symbols: Vec::new(),
            symbol_set: empty_bits(grammar.symbol_count),
            kernel: Vec::new(),
        }
    }

    fn add(&mut self, symbol: SymbolId, item: ItemId) {
        let before = std::mem::replace(&mut self.heads[symbol.index()], self.links.len() as u32);
        self.links.push((item, before));
        if before == 0 {
            self.symbols.push(symbol);
        }
    }

    fn drain(&mut self, mut visit: impl FnMut(SymbolId, &[ItemId])) {
        self.sort_symbols();
        for symbol in self.symbols.drain(..) {
            let (item, mut link) =
                self.links[std::mem::take(&mut self.heads[symbol.index()]) as usize];
            if link == 0 {
                visit(symbol, &[item]);
                continue;
            }
            self.kernel.clear();
            self.kernel.push(item);
            while link != 0 {
                self.kernel.push(self.links[link as usize].0);
                link = self.links[link as usize].1;
            }
            self.kernel.sort_unstable();
            visit(symbol, &self.kernel);
        }
        self.links.truncate(1);
    }

    /// A pass over a bit set beats sorting, unless the set is very sparse.
    fn sort_symbols(&mut self) {
        if self.symbols.len() * 2 < self.symbol_set.len() {
            return self.symbols.sort_unstable();
        }
        self.symbols.drain(..).for_each(|symbol| self.symbol_set.set(symbol.index()));
        self.symbol_set.ones().for_each(|symbol| self.symbols.push(SymbolId::new(symbol)));
        self.symbol_set.fill(0);
    }
}
