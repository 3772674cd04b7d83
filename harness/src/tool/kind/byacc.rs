//! Berkeley Yacc.

use super::description::{Banner, Kind, UNKNOWN_VERSION};
use super::posix;
use crate::tool::files::Files;
use crate::tool::level::Level;
use crate::tool::report::{self, Report};
use crate::tool::tables::{Tables, token_names};

pub(super) const KIND: Kind = Kind {
    name: "byacc",
    level: Level::Exact,
    is_like_its_reference: true,
    version,
    mark: "YYPATCH",
    report_options: &["-v"],
    out_of_memory: &["f - out of space"],
    read_report: Some(|text, files| Ok(with_codes(report::byacc::read(text, false)?, files))),
    decode_tables: Some(Tables::decode),
    ..posix::KIND
};

/// `byacc - 2.0 20221106`, where the first word is whatever the program is called.
fn version(banner: &Banner) -> Option<String> {
    let date = banner.first_line().rsplit(' ').next()?;
    let dated = date.len() == 8 && date.bytes().all(|byte| byte.is_ascii_digit());
    match dated && banner.first_line().contains(" - ") {
        true => Some(date.to_owned()),
        false => banner.program.contains("byacc").then(|| UNKNOWN_VERSION.to_owned()),
    }
}

/// A report without a table of symbols has no token codes, so they come from `yyname`.
pub(super) fn with_codes(mut report: Report, files: &Files) -> Report {
    let names = std::cell::LazyCell::new(|| token_names(files.code.as_deref().unwrap_or_default()));
    for token in &mut report.machine.tokens[3..] {
        token.code = token.code.or_else(|| names.get(&token.name).copied());
    }
    report
}
