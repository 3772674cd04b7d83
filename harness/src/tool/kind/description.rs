//! What the harness must know of a kind of yacc.

use crate::machine::Machine;
use crate::tool::family::Family;
use crate::tool::files::{Files, Interface};
use crate::tool::level::Level;
use crate::tool::report::Report;
use crate::tool::tables::Tables;

/// Takes the text of the report, and the other files for what that text leaves out.
pub(super) type ReportReader = fn(&str, &Files) -> Result<Report, String>;

/// Takes the text of the parser, and the report's machine for names and rules.
pub(super) type TableDecoder = fn(&str, &Machine) -> Result<Tables, String>;

#[derive(Clone, Copy)]
pub(crate) struct Kind {
    pub name: &'static str,
    /// The reference that it is compared with by default. Only bison's family gets bison's flags.
    pub family: Family,
    /// The default for `--level`.
    pub level: Level,
    /// Whether it has the report's wording, the messages and the extensions of its reference, so
    /// that the level `exact` can compare those too.
    pub is_like_its_reference: bool,
    /// The program's version, if it says that it is of this kind.
    pub version: fn(&Banner) -> Option<String>,
    /// A word that all its parsers have, by which a program that does not say is recognised.
    pub mark: &'static str,
    /// The options that make it write a parser and a header.
    pub options: &'static [&'static str],
    /// The options that make it write a report as well.
    pub report_options: &'static [&'static str],
    pub parser_file: &'static str,
    /// The file that defines the tokens' codes.
    pub header_file: &'static str,
    pub report_file: &'static str,
    /// Parts of the messages with which it gives up for lack of memory.
    pub out_of_memory: &'static [&'static str],
    /// Parts of the messages that show a crash, where the exit status is that of a refusal.
    pub crash_messages: &'static [&'static str],
    pub read_report: Option<ReportReader>,
    pub decode_tables: Option<TableDecoder>,
    pub interface: Interface,
}

impl std::fmt::Debug for Kind {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.name)
    }
}

/// What a program says of itself: its answer to `-V`, or the start of a parser that it wrote.
pub(crate) struct Banner {
    /// The name of its file.
    pub program: String,
    pub text: String,
}

impl Banner {
    pub(crate) fn first_line(&self) -> &str {
        self.text.lines().next().unwrap_or_default()
    }

    /// The first number after `name` in the first line, such as `3.8.2`.
    pub(super) fn version_after(&self, name: &str) -> Option<String> {
        let mut words = self.first_line().split_once(name)?.1.split(' ');
        let number = words.find(|word| word.starts_with(|c: char| c.is_ascii_digit()));
        Some(number.map_or(UNKNOWN_VERSION, |it| it.trim_end_matches('.')).to_owned())
    }
}

pub(crate) const UNKNOWN_VERSION: &str = "of an unknown version";
