//! Compares what two parsers accept and how they group it. [`diff`] compares two versions of a
//! grammar, and [`port`] one grammar under bison and under byacc.

mod c_text;
mod cited;
pub(crate) mod diff;
mod grouping;
mod outline;
mod pair;
pub(crate) mod port;
mod product;
pub(crate) mod review;
mod tree;

use std::hash::Hash;

use rustc_hash::FxHashMap;

pub(crate) use cited::Cited;
pub(crate) use outline::Outline;

use crate::corpus::Case;

/// What to call a grammar in a message.
fn label(case: &Case) -> String {
    case.path.as_ref().map_or(case.name.clone(), |path| path.display().to_string())
}

/// The first item of each kind, then the second of each, and so on. A caller that takes only the
/// start of the list thus gets as many kinds as possible.
fn take_turns<K: Hash + Eq, T>(items: impl IntoIterator<Item = (K, T)>) -> Vec<T> {
    let mut seen = FxHashMap::<K, u32>::default();
    let mut ranked = Vec::new();
    for (kind, item) in items {
        let count = seen.entry(kind).or_default();
        ranked.push((*count, item));
        *count += 1;
    }
    ranked.sort_by_key(|entry| entry.0);
    ranked.into_iter().map(|entry| entry.1).collect()
}
