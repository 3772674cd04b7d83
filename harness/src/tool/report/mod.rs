//! Reads `y.output`.

pub(super) mod bison;
mod builder;
pub(super) mod byacc;
pub(super) mod geyacc;
pub(super) mod johnson;
pub(super) mod kmyacc;
mod listing;
pub(super) mod lrama;
mod model;

pub(crate) use builder::words;
pub(crate) use model::{Conflicts, Report, Resolution, Winner};

#[cfg(test)]
impl Report {
    pub(crate) fn read(text: &str, family: super::Family) -> Result<Self, String> {
        match family {
            super::Family::Bison => bison::read(text),
            super::Family::Byacc => byacc::read(text, true),
            super::Family::Geyacc => Err("it cannot be read without its class".to_owned()),
        }
    }
}
