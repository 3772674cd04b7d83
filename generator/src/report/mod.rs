//! y.output, in each tool's format.

mod bison;
mod bison_state;
mod byacc;
mod classic;
pub(crate) mod graph;
pub(crate) mod html;
mod listing;
mod snyder;
mod text;
pub(crate) mod xml;

use crate::analysis::Analysis;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Format {
    #[default]
    Bison,
    Byacc,
    /// Johnson's.
    Classic,
    Snyder,
}

impl Format {
    /// The number that it gives the start state, and the accepting rule.
    pub(crate) fn first_number(self) -> u32 {
        u32::from(self == Format::Snyder)
    }

    pub(crate) fn lists_state_after_end(self) -> bool {
        matches!(self, Format::Bison | Format::Byacc)
    }
}

/// What bison's `--report` adds to the states.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Details {
    pub itemsets: bool,
    pub lookaheads: bool,
    pub solved: bool,
    pub glyphs: Glyphs,
    /// Each character of a name will be written as one byte.
    pub is_latin1: bool,
}

/// bison's report depends on the locale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Glyphs {
    dot: &'static str,
    empty: &'static str,
}

impl Glyphs {
    pub(crate) const UNICODE: Glyphs = Glyphs { dot: "•", empty: "ε" };

    /// Outside UTF-8, replaces the characters that explanations draw with.
    pub(crate) fn spell(self, text: String) -> String {
        let plain = [('•', "."), ('…', "..."), ('─', "-"), ('└', "`"), ('┘', "'"), ('╵', "|")];
        let plain = plain.into_iter().filter(|_| self != Glyphs::UNICODE);
        plain.fold(text, |text, (drawn, ascii)| text.replace(drawn, ascii))
    }
}

impl Default for Glyphs {
    fn default() -> Glyphs {
        Glyphs { dot: ".", empty: "%empty" }
    }
}

impl Details {
    /// The columns that a name takes.
    fn width(&self, name: &str) -> usize {
        let counts_bytes = !self.is_latin1 && self.glyphs.dot.len() == 1;
        if counts_bytes || name.is_ascii() {
            name.len()
        } else {
            unicode_width::UnicodeWidthStr::width(name)
        }
    }
}

pub(crate) fn write(analysis: &Analysis, format: Format, details: Details) -> Vec<u8> {
    match format {
        Format::Bison => bison::write(analysis, details),
        Format::Byacc => byacc::write(analysis),
        Format::Classic => classic::write(analysis),
        Format::Snyder => snyder::write(analysis),
    }
    .into_bytes()
}
