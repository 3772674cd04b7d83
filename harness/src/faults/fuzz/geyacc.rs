//! Puts a random grammar into geyacc's dialect, and adds what only that dialect has.

use rand::Rng;
use rand::seq::{IndexedMutRandom, IndexedRandom};
use rustc_hash::FxHashSet;

use super::sketch::{Declaration, Entry, Item, Rule, Sketch};

const TYPES: [&str; 4] = ["INTEGER", "BOOLEAN", "detachable STRING", "detachable ARRAY [DOUBLE]"];

/// The grammar gets types, `%error` actions, and at least one rule for recovery.
pub(super) fn translate(sketch: &Sketch, rng: &mut impl Rng) -> Sketch {
    let mut sketch = sketch.without_code();
    sketch.declarations.retain(|declaration| !declaration.entries.is_empty());
    for declaration in &mut sketch.declarations {
        match declaration.head.as_str() {
            "%precedence" | "%binary" => declaration.head = "%nonassoc".to_owned(),
            "%term" => declaration.head = "%token".to_owned(),
            _ => {}
        }
    }
    sketch.declarations.retain(|declaration| declaration.head != "%nterm");
    // Two tokens must not share a code, and the lower ones belong to characters and `error`.
    let mut codes = FxHashSet::default();
    for entry in sketch.entries_mut() {
        entry.number.take_if(|&mut code| code < 258 || !codes.insert(code));
    }
    add_recovery(&mut sketch, rng);
    add_types(&mut sketch, rng);
    for rule in &mut sketch.rules {
        rule.says_empty = false;
        if matches!(rule.items.last(), Some(Item::Symbol(_))) && rng.random_bool(0.2) {
            let position = rng.random_range(1..=rule.items.len());
            rule.items.push(Item::Action(format!("{{}} %error({position}) {{}}")));
        }
    }
    sketch
}

/// Copies rules with `error` in the place of a symbol. After a nonterminal, that makes recovery reduce.
fn add_recovery(sketch: &mut Sketch, rng: &mut impl Rng) {
    for _ in 0..rng.random_range(1..=3) {
        let Some(Rule { lhs, items, .. }) = sketch.rules.choose(rng) else { return };
        let mut items = items.clone();
        items.retain(|item| matches!(item, Item::Symbol(_)));
        let error = Item::Symbol("error".to_owned());
        match items.choose_mut(rng) {
            Some(item) => *item = error,
            None => items.push(error),
        }
        sketch.rules.push(Rule { lhs: lhs.clone(), items, ..Rule::default() });
    }
}

/// A line has one type, and only `%token` and `%type` take one.
fn add_types(sketch: &mut Sketch, rng: &mut impl Rng) {
    let mut choose = || TYPES.choose(rng).filter(|_| rng.random_bool(0.7)).map(|&it| it.to_owned());
    for declaration in sketch.declarations.iter_mut().filter(|it| it.head == "%token") {
        let tag = choose();
        declaration.entries.iter_mut().for_each(|entry| entry.tag = tag.clone());
    }
    for name in sketch.nonterminals() {
        if let tag @ Some(_) = choose() {
            let entries = vec![Entry { tag, name, ..Entry::default() }];
            sketch.declarations.push(Declaration { head: "%type".to_owned(), entries });
        }
    }
}
