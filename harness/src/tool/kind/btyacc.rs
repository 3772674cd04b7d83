//! BackTracking Yacc, which tries each side of a conflict at run time.

use super::byacc::{self, with_codes};
use super::description::{Kind, UNKNOWN_VERSION};
use crate::tool::files::Interface;
use crate::tool::report;

pub(super) const KIND: Kind = Kind {
    name: "btyacc",
    version: |banner| banner.text.contains("btyacc").then(|| UNKNOWN_VERSION.to_owned()),
    mark: "#define YYBTYACC 1",
    read_report: Some(|text, files| Ok(with_codes(report::byacc::read(text, true)?, files))),
    interface: Interface::Btyacc,
    ..byacc::KIND
};
