//! GNU Bison.

use super::description::Kind;
use super::posix;
use crate::tool::family::Family;
use crate::tool::level::Level;
use crate::tool::report;
use crate::tool::tables::Tables;

pub(super) const KIND: Kind = Kind {
    name: "bison",
    family: Family::Bison,
    level: Level::Exact,
    is_like_its_reference: true,
    version: |banner| banner.version_after("GNU Bison"),
    mark: "yydefact",
    options: &["-d", "-o", "y.tab.c"],
    report_options: &["-v", "--report=solved"],
    out_of_memory: &[": memory exhausted"],
    read_report: Some(|text, _| report::bison::read(text)),
    decode_tables: Some(Tables::decode),
    ..posix::KIND
};
