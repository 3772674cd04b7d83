//! The kinds of yacc. A new one is a file here and an entry in [`KINDS`].

mod bison;
mod btyacc;
mod byacc;
mod description;
mod geyacc;
mod goyacc;
mod kmyacc;
mod lrama;
mod openbsd;
mod plan9;
mod posix;
mod written;

use anyhow::{Result, bail};
use yaccord_reader::diagnostic::did_you_mean;

pub(crate) use description::{Banner, Kind, UNKNOWN_VERSION};

use super::family::Family;

/// In the order in which they are tried on an unknown program: a kind comes before those whose
/// mark its parsers have too.
pub(super) static KINDS: &[&Kind] = &[
    &byacc::KIND,
    &btyacc::KIND,
    &openbsd::KIND,
    &kmyacc::KIND,
    &plan9::KIND,
    &lrama::KIND,
    &bison::KIND,
    &goyacc::KIND,
    &geyacc::KIND,
    &posix::KIND,
];

impl Kind {
    /// The kind of a reference.
    pub(crate) fn of(family: Family) -> &'static Self {
        match family {
            Family::Bison => &bison::KIND,
            Family::Byacc => &byacc::KIND,
            Family::Geyacc => &geyacc::KIND,
        }
    }

    pub(super) fn is_built_in(&self) -> bool {
        KINDS.iter().any(|&kind| std::ptr::eq(kind, self))
    }

    /// The kind of our generator, in the profile of that reference.
    pub(crate) fn of_generator(family: Family) -> &'static Self {
        if family == Family::Geyacc { &geyacc::OURS } else { Self::of(family) }
    }

    /// The kind of this name, or the one that this TOML file describes.
    pub(crate) fn find(name: &str) -> Result<&'static Self> {
        if let Some(kind) = KINDS.iter().find(|kind| kind.name == name) {
            return Ok(kind);
        }
        if name.ends_with(".toml") || std::path::Path::new(name).is_file() {
            return written::load(name, KINDS);
        }
        let names: Vec<_> = KINDS.iter().map(|kind| kind.name).collect();
        let (all, nearest) = (names.join(", "), did_you_mean(name, names.iter().copied()));
        bail!("`{name}` is neither a .toml file nor a kind of tool ({all}){nearest}")
    }
}
