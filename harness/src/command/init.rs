//! `yaccord init`.

use std::fmt::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, bail};

use super::options::{Maxima, ToolOptions, each, print};
use super::record;
use crate::corpus::{self, BASELINES, CONFIG, CONFIG_VERSION, Case, Editor, Home};
use crate::output::{printable, write_whole};
use crate::suite::{State, Survey};

/// Write a yaccord.toml and baselines, which hold each grammar to its language and conflicts
#[derive(clap::Args)]
#[command(after_help = "Example:
  yaccord init grammars/ && yaccord check grammars/")]
pub(super) struct Args {
    /// The folder of grammars, where the file goes
    #[arg(default_value = ".")]
    folder: PathBuf,
    /// Replace a yaccord.toml that is there. `yaccord bless` updates one
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    maxima: Maxima,
}

const HEADING: &str = r#"
# An entry is for one grammar or for a glob, and overrides the entries before it. It can also have:
#   flags = ["-Dlr.type=ielr"]    what the build gives to bison
#   against = ["bison"]           the only references to compare with
#   accept = ["NUM '+' NUM"]      inputs that must parse
#   reject = ["NUM NUM"]          inputs that must not
#   fail-on = ["narrowed"]        the changes that fail; by default all but "actions"
#   max-states = 500              a budget, as is max-table-bytes
#   generated = "parser.c"        a committed parser, which must have the grammar's tables
#   ignore = true                 leaves it out
# After an edit that you meant, `yaccord bless` updates the counts and the baselines.

# Every grammar must give a parser, also one that is added later.
[[grammar]]
path = "**"
refused = false
"#;

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let (folder, target) = (&args.folder, args.folder.join(CONFIG));
    if !folder.is_dir() {
        bail!("{} is not a folder", folder.display());
    }
    if target.symlink_metadata().is_ok() && !args.force {
        bail!(
            "{} is there already; `yaccord bless` updates it, and --force replaces it",
            target.display()
        );
    }
    // A folder with a file of its own is not this one's business.
    let own = |path: &PathBuf| {
        let mut below = path.ancestors().skip(1).take_while(|above| above != folder);
        !below.any(|above| above.join(CONFIG).exists())
    };
    let paths = corpus::walk(folder)?.into_iter().filter(own).filter(|it| corpus::is_grammar(it));
    let cases = paths
        .map(|path| Case::load_within(&path, args.maxima.reading()))
        .collect::<Result<Vec<_>>>()?;
    if cases.is_empty() {
        return Err(corpus::found_none(&folder.to_string_lossy()));
    }

    let tools = ToolOptions { maxima: args.maxima, ..ToolOptions::default() };
    let (pairings, settings) = (tools.pairings()?, tools.settings(&[]));
    let mut config = Editor::new(&format!("version = {CONFIG_VERSION}\n{HEADING}"))?;
    config.require_baselines();
    let (mut baselines, mut said) = (Vec::new(), String::new());
    let surveys = each(&cases, |case| Survey::new(case, &pairings, &settings));
    for (case, survey) in cases.iter().zip(surveys) {
        let path = case.path.as_deref().unwrap_or(folder);
        let home = Home {
            folder: folder.clone(),
            file: path.strip_prefix(folder).unwrap_or(path).to_owned(),
            baselines: folder.join(BASELINES),
            requires_baseline: true,
        };
        let survey = match survey {
            Ok(survey) => survey,
            Err(error) => {
                let _ = writeln!(said, "warning: {}: {error:#}", path.display());
                continue;
            }
        };
        match home.file.to_str() {
            Some(file) => survey.enter(case, file, &mut config),
            None => said += &format!("warning: {} has no name in UTF-8\n", path.display()),
        }
        match survey.state {
            State::Built { baseline, .. } => baselines.push((home.baseline(), Some(baseline))),
            State::Refused(message) => {
                let advice = "its entry now expects that; mend the grammar and run `yaccord bless`";
                let _ = writeln!(said, "warning: {message}\n  {advice}");
            }
        }
    }
    record::apply(&baselines)?;
    write_whole(&target, config.text())?;
    let _ = writeln!(said, "wrote {}, for {} of the grammars there", target.display(), cases.len());
    if !baselines.is_empty() {
        let _ = writeln!(
            said,
            "wrote their baselines to {}; commit both",
            folder.join(BASELINES).display()
        );
    }
    print(&printable(&said)).map(|()| ExitCode::SUCCESS)
}
