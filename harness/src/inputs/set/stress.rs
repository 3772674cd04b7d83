//! Inputs for the parser's loop rather than its tables: long ones, wrong ones, ones with
//! unknown codes, and deeply nested ones.

use rand::Rng;
use rand::seq::{IndexedRandom, SliceRandom};

use super::tally::Tally;
use crate::inputs::{Input, Macro, Macros, Reach, Sentences};
use crate::machine::{Cell, Machine, Outcome, Parser, Step, TokenId};

/// The parser steps that each kind of input gets.
const BUDGET: usize = 40_000;

const SENTENCES: usize = 48;
const SCRIPTS: usize = 300;

pub(super) fn stress(
    machine: &Machine,
    reach: &Reach,
    cells: &[Cell],
    tally: &mut Tally,
    rng: &mut impl Rng,
) {
    let (rules, alphabet) = (Sentences::new(machine), machine.alphabet().collect::<Vec<_>>());
    let mut sentences: Vec<_> = [reach.complete(&[]).unwrap_or_default()].into();
    sentences.extend((0..SENTENCES).filter_map(|at| rules.random(rng, 2 << (at % 8))));
    tally.spend(BUDGET, &sentences, |tally, sentence| tally.add(sentence.clone()));

    let short: Vec<_> = sentences.iter().filter(|it| it.len() <= 40).take(SENTENCES).collect();
    tally.spend(BUDGET, short.iter().cycle().take(400).enumerate(), |tally, (at, sentence)| {
        let mut tokens = (*sentence).clone();
        (0..=at % 4 / 3).for_each(|_| spoil(&mut tokens, &alphabet, rng));
        tally.add(tokens);
    });

    // bison takes `error` from the scanner as a call to recover, and both take -1 for the end.
    tally.spend(BUDGET, short.iter().cycle().take(40), |tally, &sentence| {
        tally.add_input(Input { negative_end: true, ..Input::unsteered(sentence.clone()) });
        let mut tokens = sentence.clone();
        tokens.insert(below(tokens.len() + 1, rng), TokenId::ERROR);
        tally.add(tokens);
    });

    let mut recoveries: Vec<_> =
        cells.iter().filter(|cell| matches!(cell, Cell::Action(_, TokenId::ERROR))).collect();
    recoveries.shuffle(rng);
    tally.spend(10 * BUDGET, recoveries, |tally, &cell| errors(machine, reach, cell, tally, rng));

    unknown_codes(machine, reach, cells, tally);
    nest(machine, &rules, tally);
}

/// A random index. It is drawn as a `u32`, since a `usize` would differ between platforms.
fn below(end: usize, rng: &mut impl Rng) -> usize {
    rng.random_range(0..end as u32) as usize
}

/// Drops, adds, replaces or swaps a token, or cuts the input short.
fn spoil(tokens: &mut Vec<TokenId>, alphabet: &[TokenId], rng: &mut impl Rng) {
    let (at, other) = (below(tokens.len() + 1, rng), alphabet[1 + below(alphabet.len() - 1, rng)]);
    match below(5, rng) {
        0 if at < tokens.len() => drop(tokens.remove(at)),
        1 if at < tokens.len() => tokens[at] = other,
        2 if at + 1 < tokens.len() => tokens.swap(at, at + 1),
        3 if at < tokens.len() => tokens.truncate(at),
        _ => tokens.insert(at, other),
    }
}

/// An error that recovers at `cell`, and one or two more with up to four good tokens before each.
fn errors(machine: &Machine, reach: &Reach, cell: Cell, tally: &mut Tally, rng: &mut impl Rng) {
    let Some(prefix) = reach.approach(cell) else { return };
    let mut alphabet: Vec<_> = machine.alphabet().skip(1).collect();
    let mut start = Parser::new(machine);
    if !start.feed(&prefix) {
        return;
    }
    // Appends a random token that is an error if `wrong`, and after which the parser reads on.
    let mut extend = |parser: &mut Parser<'_>, tokens: &mut Vec<TokenId>, wrong: bool| {
        alphabet.shuffle(rng);
        let found =
            alphabet.iter().find(|&&token| fails(&mut parser.clone(), token) == Some(wrong));
        if let Some(&token) = found {
            fails(parser, token);
            tokens.push(token);
        }
    };
    for (first, second) in (0..=4).flat_map(|first| (0..=4).map(move |second| (first, second))) {
        let (mut parser, mut tokens) = (start.clone(), prefix.clone());
        for distance in [0, first].into_iter().chain((second > 0).then_some(second)) {
            (0..distance).for_each(|_| extend(&mut parser, &mut tokens, false));
            extend(&mut parser, &mut tokens, true);
        }
        tally.add(reach.complete(&tokens).unwrap_or(tokens));
    }
}

/// Whether `token` causes an error. `None` if the parser stops or loops before the next read.
fn fails(parser: &mut Parser, token: TokenId) -> Option<bool> {
    parser.give(token);
    let mut failed = false;
    for _ in 0..1000 {
        match parser.step(&mut |_| {}) {
            Step::Read => return Some(failed),
            Step::Error { .. } => failed = true,
            Step::Stop(_) => break,
            _ => {}
        }
    }
    None
}

/// Codes that the grammar does not know, at enough places that taking one for any known token would
/// change an action.
fn unknown_codes(machine: &Machine, reach: &Reach, cells: &[Cell], tally: &mut Tally) {
    let mut wanted = vec![true; machine.tokens.len()];
    let mut places = Vec::new();
    for &cell in cells {
        let Cell::Action(state, token) = cell else { continue };
        let on_unknown = machine[state].action(TokenId::UNDEFINED);
        let tells = |token: TokenId| machine[state].action(token) != on_unknown;
        if wanted[token.index()] && tells(token) {
            let Some(input) = reach.input(Cell::Action(state, TokenId::UNDEFINED)) else {
                continue;
            };
            machine.token_ids().for_each(|token| wanted[token.index()] &= !tells(token));
            places.push(input);
        }
    }
    let known = machine.known_codes();
    let highest = known.last().map_or(256, |&code| code.max(256));
    let edges =
        [highest.saturating_add(1), highest.saturating_add(2), 257, 255, 1, 65_536 + 97, 1 << 30];
    let codes = edges.into_iter().chain(2..highest.min(2_000));
    tally.spend(
        2 * BUDGET,
        codes.filter(|code| known.binary_search(code).is_err()),
        |tally, code| {
            for place in &places {
                tally.add_input(Input {
                    unknown_code: Some(code),
                    ..Input::unsteered(place.clone())
                });
            }
        },
    );
}

/// Nesting that makes the stack grow, that just fits, and that just does not.
fn nest(machine: &Machine, rules: &Sentences, tally: &mut Tally) {
    let height = |tokens: Vec<TokenId>| {
        let mut highest = 0;
        let outcome =
            machine.parse(&tokens, drop, |_, parser| highest = parser.stack().len().max(highest));
        (outcome == Outcome::Accepted).then_some(highest)
    };
    let growing = rules.nestings().take(16).find_map(|nesting| {
        let (low, high) = (height(nesting.sentence(8))?, height(nesting.sentence(9))?);
        (high > low && nesting.sentence(9).len() < 500).then(|| (nesting, low, high - low))
    });
    let Some((nesting, low, rise)) = growing else { return };
    let depth = |height: usize| 8 + height.saturating_sub(low) / rise;
    let full = depth(machine.driver.room());
    let depths = [depth(450), full, full + 1];
    depths.into_iter().for_each(|depth| tally.add(nesting.sentence(depth)));
    // An error at the top of a stack that has grown.
    let mut broken = nesting.sentence(depth(450));
    broken.insert(broken.len() / 2, TokenId::UNDEFINED);
    tally.add(broken);
}

/// Short inputs again: as the grammar's own actions would steer them, and with planted macros.
pub(crate) fn steered(pools: [&[Input]; 2], macros: &[Macro], rng: &mut impl Rng) -> Vec<Input> {
    let usable = |input: &&Input| input.tokens.len() <= 60 && input.unknown_code.is_none();
    let pools = pools.map(|pool| pool.iter().filter(usable).take(5_000).collect::<Vec<_>>());
    let one = |at: usize| {
        let input = *pools[at % 2].choose(rng)?;
        let length = below(input.tokens.len() + 2, rng) + 1;
        let (dense, chosen) = (below(3, rng) == 0, *macros.choose(rng)?);
        let mut calls = |step| match below(4, rng) {
            _ if !dense && step + 1 < length => Macros::default(),
            0 => [chosen, macros[below(2, rng)]].into_iter().collect(),
            1 if dense => [macros[below(3, rng)]].into_iter().collect(),
            2 if dense => Macros::default(),
            _ => [chosen].into_iter().collect(),
        };
        let script = (!at.is_multiple_of(7)).then(|| (0..length).map(&mut calls).collect());
        Some(Input { script, ..input.clone() })
    };
    (0..SCRIPTS).filter_map(one).collect()
}
