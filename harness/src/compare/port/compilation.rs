//! Finds what the names do not show, by compiling both tools' parsers with the grammar's own code.
//! They are never linked or run.

use std::path::Path;

use anyhow::Result;

use super::difference::Difference;
use super::interface::warning;
use crate::corpus::Case;
use crate::probe::Cc;
use crate::tool::{Family, Files, Limits, Scratch};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Gravity {
    Compiles,
    /// Compilers that follow C99 take an undeclared function for an error, and others warn.
    UndeclaredFunction,
    Error,
}

pub(super) fn difference(
    case: &Case,
    files: [&Files; 2],
    notes: &mut Vec<String>,
) -> Result<Option<Difference>> {
    if Cc::is_absent() {
        return Ok(None);
    }
    let (cc, path) =
        (Cc::chosen()?, std::path::absolute(case.path.as_deref().unwrap_or("y".as_ref()))?);
    let results = [compile(&cc, &path, files[0])?, compile(&cc, &path, files[1])?];
    let side = usize::from(results[0].0 < results[1].0);
    let (gravity, message) = &results[side];
    let said = message.split_once(": ").map_or(&**message, |it| it.1);
    if results[0].0 == results[1].0 {
        notes.extend((*gravity == Gravity::Error).then(|| {
            format!("The grammar's code compiles in neither parser, so only its names were compared ({said}). CPPFLAGS can say where its headers are.")
        }));
        return Ok(None);
    }
    let line = message.split_once("grammar.y:").and_then(|it| it.1.split(':').next()?.parse().ok());
    let mut outcomes = ["its parser compiles", said].map(String::from);
    outcomes.rotate_left(1 - side);
    let summary = format!("the grammar's code does not compile in {}'s parser", Family::IN_C[side]);
    Ok(Some(warning(summary, line, outcomes)))
}

/// With the first complaint. The headers beside the grammar can be included.
fn compile(cc: &Cc, grammar: &Path, files: &Files) -> Result<(Gravity, String)> {
    let scratch = Scratch::new()?;
    scratch.write("y.tab.c", files.code.as_deref().unwrap_or_default())?;
    // A header of the parser that lies beside the grammar would be one tool's, or stale.
    let stem = grammar.file_stem().unwrap_or_default().to_string_lossy();
    for name in ["y.tab.h", &format!("{stem}.h"), &format!("{stem}.tab.h")] {
        let beside = std::fs::read(grammar.with_file_name(name)).ok();
        if beside.is_none_or(|text| String::from_utf8_lossy(&text).contains("YYSTYPE_IS_DECLARED"))
        {
            scratch.write(name, files.header.as_deref().unwrap_or_default())?;
        }
    }
    let mut command = std::process::Command::new(&cc.path);
    command.args(&cc.arguments).arg("-I").arg(grammar.parent().unwrap_or(grammar));
    let output =
        scratch.run(command.args(["-c", "y.tab.c", "-o", "y.tab.o"]), None, Limits::default())?;
    let line = |mark: &str| output.stderr.lines().find(|it| it.contains(mark)).map(str::to_owned);
    Ok(match (output.exit.success(), line("implicit declaration")) {
        (true, None) => (Gravity::Compiles, String::new()),
        (true, Some(line)) => (Gravity::UndeclaredFunction, line),
        (false, _) => (Gravity::Error, line("error:").unwrap_or_default()),
    })
}
