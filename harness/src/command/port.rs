//! `yaccord port`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, bail};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Dialect;

use super::options::Answer;
use crate::compare::port::{Level, port};
use crate::corpus::Case;

const EXAMPLES: &str = "\
Examples:
  yaccord port awkgram.y
  yaccord port --strict --format json awkgram.y

Exit status: 0 portable; 1 a tool refuses the file, or accepted inputs, a parse or the conflict
counts differ; 2 could not compare.";

/// Tell whether a grammar means the same under bison and byacc
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The grammar file
    grammar: PathBuf,
    /// Fail on warnings too: differences in recovery, or in what happens before an error
    #[arg(long)]
    strict: bool,
    #[arg(long, default_value = "text")]
    format: Answer,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let mut case = Case::load(&args.grammar)?;
    // Of yaccord.toml only these count: its flags are for bison alone. A pipe has none.
    if args.grammar.is_file() {
        let configured = crate::corpus::find(std::slice::from_ref(&args.grammar))?.swap_remove(0);
        (case.captures, case.lexemes) = (configured.captures, configured.lexemes);
    }
    let dialect = Dialect::detect(&Source::new("", case.text.to_vec()));
    if dialect != Dialect::Yacc {
        let (path, name) = (args.grammar.display(), dialect.name());
        bail!(
            "{path}: neither tool reads it: `yaccord convert --dialect={name}` gives a form that both do"
        );
    }
    let found = port(&case)?;
    args.format.print(&found, &found)?;
    let failing = if args.strict { Level::Warning } else { Level::Error };
    let fails = found.differences.iter().any(|difference| difference.level <= failing);
    Ok(ExitCode::from(if fails { 1 } else { 2 * u8::from(!found.complete) }))
}
