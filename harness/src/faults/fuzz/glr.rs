//! Makes a random grammar a GLR one.

use rand::Rng;
use rand::seq::IndexedRandom;

use super::sketch::{Declaration, Item, Sketch};

/// The annotations that a grammar's rules draw from. The first two kinds are those for which the
/// rules alone say what the parser must do.
const STYLES: [&[&str]; 6] = [
    &[""],
    &["%merge <join>"],
    &["%merge <join>"],
    &["%dprec 1", "%dprec 2", "%dprec 3", "%dprec 4", "%dprec 5"],
    &["%dprec 1 %merge <join>", "%dprec 2 %merge <join>"],
    &["", "%dprec 1", "%dprec 2", "%merge <join>", "%merge <join>", "%merge <other>"],
];

/// What bison's GLR parser refuses.
const DETERMINISTIC: [&str; 2] = ["%define parse.lac", "%define api.push-pull"];

pub(super) fn convert(sketch: &mut Sketch, rng: &mut impl Rng) {
    let keeps_precedence = rng.random_ratio(1, 3);
    sketch.declarations.retain(|it| !DETERMINISTIC.iter().any(|head| it.head.starts_with(head)));
    for declaration in sketch.declarations.iter_mut().filter(|_| !keeps_precedence) {
        if declaration.gives_precedence() {
            declaration.head = "%token".to_owned();
        }
    }
    sketch.declarations.insert(0, Declaration::new("%glr-parser", []));
    let (style, has_predicates) =
        (STYLES[rng.random_range(0..6u32) as usize], rng.random_ratio(1, 8));
    for rule in &mut sketch.rules {
        rule.rank = style.choose(rng).copied().unwrap_or_default().to_owned();
        if has_predicates && !rule.items.is_empty() && rng.random_ratio(1, 4) {
            let at = rng.random_range(0..rule.items.len() as u32) as usize;
            rule.items.insert(at, Item::Action("%?{1}".to_owned()));
        }
    }
}
