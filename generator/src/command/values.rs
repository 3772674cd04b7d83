//! The words that options take. Of two words for one value, completions offer the first.

use yaccord_reader::diagnostic::{Warnings, did_you_mean};
use yaccord_reader::profile::{Switch, Tool};
use yaccord_reader::syntax::Dialect;

use crate::report::Format;
use crate::settings::Layout;

type Words<T> = &'static [(&'static str, T)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shell {
    Bash,
    Zsh,
    Fish,
}

pub(super) const SHELLS: Words<Shell> =
    &[("bash", Shell::Bash), ("zsh", Shell::Zsh), ("fish", Shell::Fish)];
pub(super) const LAYOUTS: Words<Layout> =
    &[("default", Layout::Default), ("compact", Layout::Compact), ("fast", Layout::Fast)];
#[rustfmt::skip]
pub(super) const TOOLS: Words<Tool> =
    &[("bison", Tool::Bison), ("byacc", Tool::Byacc), ("snyder", Tool::Snyder), ("geyacc", Tool::Geyacc)];
#[rustfmt::skip]
pub(super) const FORMATS: Words<Format> =
    &[("bison", Format::Bison), ("byacc", Format::Byacc), ("classic", Format::Classic), ("snyder", Format::Snyder)];
/// `None` leaves it to the terminal.
#[rustfmt::skip]
pub(super) const COLORS: Words<Option<bool>> = &[
    ("always", Some(true)), ("never", Some(false)), ("auto", None),
    ("yes", Some(true)), ("no", Some(false)), ("tty", None), ("", Some(true)),
];
/// From the lowest bit: carets, fix-its, syntax only.
#[rustfmt::skip]
pub(super) const FEATURES: Words<u8> = &[
    ("caret", 0b001), ("diagnostics-show-caret", 0b001),
    ("fixit", 0b010), ("diagnostics-parseable-fixits", 0b010),
    ("syntax-only", 0b100), ("all", 0b111), ("none", 0),
];
/// From the lowest bit: states, item sets, lookaheads, solved conflicts, counterexamples.
#[rustfmt::skip]
pub(super) const REPORTS: Words<u8> = &[
    ("states", 0b00001), ("itemsets", 0b00011), ("lookaheads", 0b00101), ("solved", 0b01001),
    ("counterexamples", 0b10000), ("cex", 0b10000), ("all", 0b11111), ("none", 0),
];

pub(super) fn dialects() -> [(&'static str, Dialect); Dialect::ALL.len()] {
    Dialect::ALL.map(|it| (it.name(), it))
}

pub(super) fn categories() -> Vec<&'static str> {
    Warnings::WORDS.iter().map(|&(word, _)| word).collect()
}

pub(super) fn switches() -> Vec<&'static str> {
    Switch::ALL.iter().map(|switch| switch.name()).collect()
}

/// The first word for each value.
pub(super) fn names<T: PartialEq>(words: &[(&'static str, T)]) -> Vec<&'static str> {
    let is_first = |&at: &usize| words[..at].iter().all(|earlier| earlier.1 != words[at].1);
    (0..words.len()).filter(is_first).map(|at| words[at].0).collect()
}

/// The value of `word` among `choices`, which may be abbreviated.
pub(super) fn choose<T: Copy + PartialEq>(
    option: &str,
    word: &str,
    choices: &[(&str, T)],
) -> Result<T, String> {
    let mut starting = choices.iter().filter(|(name, _)| name.starts_with(word));
    let only = starting.next().filter(|first| starting.all(|other| other.1 == first.1));
    let chosen = choices.iter().find(|&&(name, _)| name == word).or(only);
    chosen.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        let hint = did_you_mean(word, names.iter().copied());
        format!("--{option} does not take `{word}`{hint}\nIt takes: {}", names.join(", "))
    })
}
