//! Plan 9's yacc, which descends from Johnson's.

use super::description::Kind;
use super::posix;
use crate::tool::{report, tables};

pub(super) const KIND: Kind = Kind {
    name: "plan9",
    mark: "yytok1",
    // Without -S, the parser needs Plan 9's own C library.
    options: &["-S", "-d"],
    report_options: &["-v"],
    read_report: Some(report::johnson::read),
    decode_tables: Some(tables::johnson::decode),
    ..posix::KIND
};
