//! Lrama, the generator that builds Ruby.

use super::bison;
use super::description::Kind;
use crate::tool::files::Interface;
use crate::tool::level::Level;
use crate::tool::report;

pub(super) const KIND: Kind = Kind {
    name: "lrama",
    level: Level::Parse,
    is_like_its_reference: false,
    version: |banner| banner.version_after("lrama ").or_else(|| banner.version_after("by Lrama")),
    mark: "Lrama",
    report_options: &["--report=states,solved", "--report-file=y.output"],
    out_of_memory: &["failed to allocate memory"],
    // It prints the message of any exception, and exits with 1.
    crash_messages: &["undefined method", " nil", "NilClass", "stack level too deep", ".rb:"],
    read_report: Some(report::lrama::read),
    interface: Interface::Pure,
    ..bison::KIND
};
