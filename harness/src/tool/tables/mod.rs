//! Decodes the packed arrays in a generated parser.

mod arrays;
mod bison;
mod byacc;
mod class;
mod code;
mod compact;
mod decoder;
pub(super) mod eiffel;
mod fast;
mod glr;
pub(super) mod johnson;
pub(super) mod kmyacc;

pub(crate) use arrays::{Arrays, Element, token_codes, token_names};
pub(super) use class::members_as_c;
pub(crate) use code::Code;
pub(crate) use decoder::{Layout, Tables, UNREACHABLE};
pub(crate) use glr::ranks_in;

use crate::machine::Machine;
use decoder::Decoder;

impl Tables {
    /// `report` gives the names, the right sides, and the gotos that a parse can ask for.
    pub(crate) fn decode(code: &str, report: &Machine) -> Result<Self, String> {
        let mut decoder = Decoder::new(code, report);
        if decoder.source.has("yysindex") {
            byacc::decode(&mut decoder)?;
        } else if decoder.source.has("yytemplate_row") {
            compact::decode(&mut decoder)?;
        } else if decoder.source.has("yycells") {
            fast::decode(&mut decoder, code)?;
        } else {
            bison::decode(&mut decoder)?;
        }
        decoder.finish()
    }
}
