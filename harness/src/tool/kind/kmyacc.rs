//! KMyacc, with its skeleton for C.

use super::description::Kind;
use super::posix;
use crate::tool::{report, tables};

pub(super) const KIND: Kind = Kind {
    name: "kmyacc",
    version: |banner| {
        // The version comes after a complaint about -V.
        let line = banner.text.lines().find(|line| line.starts_with("KMyacc"))?;
        line.rsplit(' ').next().map(str::to_owned)
    },
    mark: "yygdefault",
    report_options: &["-v"],
    read_report: Some(report::kmyacc::read),
    decode_tables: Some(tables::kmyacc::decode),
    ..posix::KIND
};
