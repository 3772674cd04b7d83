//! A black box: any tool with POSIX's command line, of whose files only the header is read.

use super::description::Kind;
use crate::tool::family::Family;
use crate::tool::files::Interface;
use crate::tool::level::Level;

pub(super) const KIND: Kind = Kind {
    name: "posix",
    family: Family::Byacc,
    level: Level::Parse,
    is_like_its_reference: false,
    version: |_| None,
    mark: "",
    options: &["-d"],
    report_options: &[],
    parser_file: "y.tab.c",
    header_file: "y.tab.h",
    report_file: "y.output",
    out_of_memory: &[],
    crash_messages: &[],
    read_report: None,
    decode_tables: None,
    interface: Interface::C,
};
