//! goyacc: Plan 9's yacc, written in Go and writing Go.

use super::description::Kind;
use super::plan9;
use crate::tool::files::Interface;

pub(super) const KIND: Kind = Kind {
    name: "goyacc",
    mark: "yyTok1",
    options: &["-o", "y.go"],
    report_options: &["-v", "y.output"],
    parser_file: "y.go",
    header_file: "y.go",
    crash_messages: &["panic: "],
    interface: Interface::Go,
    ..plan9::KIND
};
