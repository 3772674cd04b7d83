//! The grammars of a fuzzing run, and its count of results.

mod geyacc;
mod glr;
mod random;
mod reduce;
mod shrink;
mod sketch;
mod vary;

use std::collections::BTreeMap;

use rand::Rng;
use rand::seq::IndexedRandom;
use yaccord_reader::syntax::Dialect;

pub(crate) use random::Shape;
pub(crate) use reduce::Failure;

use super::stream;
use crate::check::{Check, CheckResult, Outcome};
use crate::corpus::Case;
use crate::tool::Family;
use reduce::Reason;
use sketch::{Declaration, Sketch};
use vary::vary;

/// A grammar with more rules costs as much as dozens of small ones, and finds less.
const MOST_RULES_TO_VARY: usize = 400;

/// First the options that both tools have, then bison's own. At most one of each innermost list is
/// taken.
const PARSER_OPTIONS: [&[&[&str]]; 2] = [
    &[&["%locations"], &["%pure-parser"], &["%destructor { } <>"], &["%parse-param {int depth}"]],
    &[
        &[
            "%define parse.error verbose",
            "%define parse.error detailed",
            "%define parse.error custom",
        ],
        &["%define parse.lac full"],
        &["%define api.push-pull push", "%define api.push-pull both"],
        &["%initial-action { }"],
    ],
];

/// For the C++ class, in place of [`PARSER_OPTIONS`].
const CLASS_OPTIONS: &[&[&str]] = &[
    &["%locations", "%locations %define api.location.type {span}"],
    &[
        "%define api.value.type variant",
        "%define api.value.type variant %define api.token.constructor",
        "%define api.value.type variant %define api.token.constructor %define parse.assert",
    ],
    &["%destructor { } <>"],
    &["%parse-param {int depth}"],
    PARSER_OPTIONS[1][0],
    &["%define parse.lac full"],
    &["%define parse.trace"],
    &["%initial-action { }"],
];

/// One grammar in so many is for the C++ class, whose probes take far longer to compile.
const CLASS_SHARE: u64 = 50;

/// An endless, numbered sequence of grammars.
pub(crate) struct Grammars {
    pub seed: u64,
    /// Empty for the usual mix.
    pub shapes: Vec<Shape>,
    /// `NAME=VALUE`. They go into the grammar, so that a saved file needs no flags.
    pub defines: Vec<String>,
    /// Whether each grammar gets some of [`PARSER_OPTIONS`].
    pub parser_options: bool,
    /// Whether the grammars are in geyacc's dialect.
    pub for_geyacc: bool,
    /// Whether each grammar is for a GLR parser.
    pub glr: bool,
    originals: Vec<Sketch>,
}

impl Grammars {
    /// One grammar in four is a variant of one of `originals`, if there are any.
    pub(crate) fn new(seed: u64, originals: &[Case]) -> Self {
        let originals = originals.iter().filter_map(|case| Sketch::read(&case.text));
        let originals = originals.filter(|it| (1..=MOST_RULES_TO_VARY).contains(&it.rules.len()));
        Self {
            seed,
            shapes: vec![],
            defines: vec![],
            parser_options: false,
            for_geyacc: false,
            glr: false,
            originals: originals.collect(),
        }
    }

    pub(crate) fn originals(&self) -> usize {
        self.originals.len()
    }

    pub(crate) fn get(&self, number: u64) -> Case {
        let mut rng = stream(self.seed, number);
        let mut sketch = if number % 4 == 3 && !self.originals.is_empty() {
            vary(&self.originals[rng.random_range(0..self.originals.len())], &mut rng)
        } else {
            let shape = self.shapes.choose(&mut rng).copied();
            shape.unwrap_or_else(|| Shape::choose(&mut rng)).grammar(&mut rng)
        };
        if self.for_geyacc {
            let text = geyacc::translate(&sketch, &mut rng).to_string();
            return Case {
                dialect: Dialect::Geyacc,
                ..Case::new(format!("grammar {number}"), text)
            };
        }
        if self.parser_options {
            let mut options = PARSER_OPTIONS[..rng.random_range(1..=2)].concat();
            if number % CLASS_SHARE == CLASS_SHARE - 1 {
                sketch.declarations.push(Declaration::new("%language \"c++\"", []));
                options = CLASS_OPTIONS.to_vec();
            }
            for choices in options {
                let option = choices.choose(&mut rng).copied().filter(|_| rng.random());
                sketch.declarations.extend(option.map(|option| Declaration::new(option, [])));
            }
        }
        if self.glr {
            glr::convert(&mut sketch, &mut rng);
        }
        for define in &self.defines {
            let (name, value) = define.split_once('=').unwrap_or((define, ""));
            let start = format!("%define {name} ");
            sketch.declarations.retain(|declaration| !declaration.head.starts_with(&start));
            sketch.declarations.insert(0, Declaration::new((start + value).trim_end(), []));
        }
        Case::new(format!("grammar {number}"), sketch.to_string())
    }
}

#[derive(Default)]
pub(crate) struct Tally {
    pub grammars: u64,
    /// By reference and check.
    pub passes: BTreeMap<(Family, Check), u64>,
    /// These three hold the numbers of the grammars, by cause.
    pub skips: BTreeMap<String, Vec<u64>>,
    pub errors: BTreeMap<String, Vec<u64>>,
    pub failures: BTreeMap<Reason, Vec<u64>>,
}

impl Tally {
    /// Returns the first failure against each reference: the later ones mostly follow from it.
    pub(crate) fn add(
        &mut self,
        number: u64,
        case: &Case,
        results: &[CheckResult],
    ) -> Vec<Failure> {
        self.grammars += 1;
        for CheckResult { reference, check, verdict, .. } in results {
            let (causes, cause) = match &verdict.outcome {
                Outcome::Skip(why) => (&mut self.skips, why),
                Outcome::Error(why) => (&mut self.errors, why),
                Outcome::Fail(_) => continue,
                Outcome::Pass => {
                    *self.passes.entry((*reference, *check)).or_default() += 1;
                    continue;
                }
            };
            let numbers = causes.entry(format!("{reference}: {}", in_general(cause))).or_default();
            if numbers.last() != Some(&number) {
                numbers.push(number);
            }
        }
        let mut failures: Vec<_> = Failure::among(case, results).collect();
        failures.dedup_by_key(|failure| failure.reason.reference);
        for failure in &failures {
            self.failures.entry(failure.reason.clone()).or_default().push(number);
        }
        failures
    }
}

/// The first line of a message, without the numbers and names that are specific to one grammar.
fn in_general(message: &str) -> String {
    let words = message.lines().next().unwrap_or_default().split(' ');
    let particular = |word: &str| {
        let word = word.trim_end_matches([',', ';', ':', '.']);
        word.contains(|c: char| c.is_ascii_digit() || c == '"')
            || word.starts_with('\'')
            || word.starts_with('`') && word.ends_with('`')
            || word.ends_with(".y")
    };
    let words: Vec<_> = words.map(|word| if particular(word) { "…" } else { word }).collect();
    // A tool names the file either as the case is named or as the harness wrote it.
    let text = words.join(" ").replace("grammar …", "…");
    let mut words: Vec<_> = text.split(' ').collect();
    words.dedup_by(|a, b| *a == "…" && *b == "…");
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_complaint_about_other_names_and_places_is_one_cause() {
        for message in [
            "No such symbol: `'k'`, in grammar 615 (2,10)",
            "No such symbol: `NAME`, in grammar.y (6,12)",
            "No such symbol: '?', in grammar.y:4:",
        ] {
            assert_eq!(in_general(message), "No such symbol: … in …");
        }
        assert_eq!(in_general("bison's table is full"), "bison's table is full");
    }

    #[test]
    fn originals_take_every_fourth_place_and_leave_the_rest_alone() {
        let original = Case::new("list", "%define lr.type lalr\n%%\nlist : list 'x' | 'y' | 'z' ;");
        let (plain, mut mixed) = (Grammars::new(1, &[]), Grammars::new(1, &[original]));
        for number in 0..8 {
            assert_eq!(plain.get(number).text == mixed.get(number).text, number % 4 != 3);
        }
        mixed.defines.push("lr.type=ielr".to_owned());
        let text = String::from_utf8(mixed.get(3).text).unwrap();
        assert!(text.starts_with("%define lr.type ielr\n") && !text.contains("lalr"), "{text}");
    }
}
