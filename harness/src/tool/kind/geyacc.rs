//! The Gobo project's yacc for Eiffel, and our generator in its place.

use super::description::{Banner, Kind};
use super::posix;
use crate::tool::family::Family;
use crate::tool::files::Interface;
use crate::tool::level::Level;
use crate::tool::{report, tables};

pub(super) const KIND: Kind = Kind {
    name: "geyacc",
    family: Family::Geyacc,
    level: Level::Exact,
    is_like_its_reference: true,
    version,
    mark: "yy_do_action",
    options: &["-o", "parser.e"],
    report_options: &["-v", "y.output"],
    parser_file: "parser.e",
    // Without -t, the codes of the tokens are in the parser's class.
    header_file: "parser.e",
    read_report: Some(report::geyacc::read),
    decode_tables: Some(tables::eiffel::decode),
    interface: Interface::Eiffel,
    ..posix::KIND
};

/// These options mean the same under any name of the program.
pub(super) const OURS: Kind = Kind {
    options: &["--dialect=geyacc", "-o", "parser.e"],
    report_options: &["--report=solved", "--report-file=y.output"],
    read_report: Some(report::geyacc::read_ours),
    ..KIND
};

/// A build from Gobo's repository has `xx.xx.xx` for a number.
fn version(banner: &Banner) -> Option<String> {
    let version = banner.first_line().strip_prefix("geyacc version ")?.trim();
    Some(if version.starts_with("xx.") { Family::Geyacc.version() } else { version }.to_owned())
}
