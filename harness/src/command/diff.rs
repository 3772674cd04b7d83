//! `yaccord diff`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};

use super::options::{Answer, FailOn, Maxima, print, say};
use crate::compare::diff::Sampling;
use crate::compare::review::{Review, Reviewed};
use crate::corpus::{self, Case, DialectName, Edited};
use crate::output::diff::{ReviewText, annotations, markdown};
use crate::tool::{Family, Program, Tool};

const EXAMPLES: &str = "\
Examples:
  yaccord diff old/gram.y gram.y
  yaccord diff old/gram.y gram.y --replay captures
  yaccord diff --since origin/main --format markdown src/

Exit status: 0 no change that fails; 1 a change that fails, by default narrowed, widened or
grouping; 2 could not compare.";

/// Show what an edit to a grammar changes for its parser
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(
    override_usage = "yaccord diff [OPTIONS] <OLD> <NEW>\n       yaccord diff [OPTIONS] --since <REV> [PATH]..."
)]
pub(super) struct Args {
    /// The grammar before the edit and after it; with --since, where to look [default: .]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Compare every grammar that has changed since this git revision; with REV...HEAD, since HEAD left it
    #[arg(long, value_name = "REV")]
    since: Option<String>,
    /// Also tell which of the inputs that are captured in DIR the edit changes
    #[arg(long, value_name = "DIR")]
    replay: Option<PathBuf>,
    #[command(flatten)]
    fail_on: FailOn,
    /// Whose parsers to compare
    #[arg(long, value_name = "TOOL", default_value_t = Family::Bison)]
    profile: Family,
    /// Build them with this yacc [default: yaccord-gen]
    #[arg(long, value_name = "COMMAND", conflicts_with = "profile")]
    subject: Option<String>,
    /// The syntax of both grammars, whatever yaccord.toml says of NEW
    #[arg(long)]
    dialect: Option<DialectName>,
    /// Set a %define variable in both grammars, such as lr.type=ielr
    #[arg(short = 'D', long = "define", value_name = "NAME[=VALUE]")]
    defines: Vec<String>,
    /// The most inputs to try where there is no proof
    #[arg(long, value_name = "N", default_value_t = Sampling::default().inputs as u32)]
    #[arg(value_parser = clap::value_parser!(u32).range(100..=100_000_000))]
    inputs: u32,
    /// Picks those inputs
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many entries of each list to print
    #[arg(long, value_name = "N", default_value_t = 5)]
    examples: usize,
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    maxima: Maxima,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// For a pull request's comment, or a job's summary
    Markdown,
    /// The text, and annotations for GitHub Actions
    Github,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let mut grammars = args.grammars()?;
    let tool = args.maxima.given_to(match &args.subject {
        Some(command) => Program::command(command)?,
        None => Program::generator(args.profile)?,
    });
    for Edited { case, .. } in &mut grammars {
        case.dialect = args.dialect.map_or(case.dialect, DialectName::dialect);
        // Those of yaccord.toml are for bison.
        if tool.family() == Family::Byacc {
            case.flags.clear();
        }
        case.flags.extend(args.defines.iter().map(|it| format!("--force-define={it}")));
        args.fail_on.apply(case);
        case.captures.clone_from(&args.replay);
    }
    // Also where no grammar was edited, or a mistyped folder would show only now and then.
    if let Some(folder) = &args.replay {
        folder.metadata().with_context(|| format!("cannot read {}", folder.display()))?;
    }
    let sampling = Sampling { inputs: args.inputs as usize, seed: args.seed };
    let grammars = grammars.iter().map(|it| Reviewed::new(it, &tool, sampling)).collect();
    let review = Review { since: args.since, grammars };

    let alone = review.grammars.first().filter(|_| review.since.is_none());
    if let Some(error) = alone.and_then(|it| it.error.as_ref()) {
        bail!("{error}");
    }
    // Of several grammars some may have no captures, which a note says.
    let replays = || review.grammars.iter().filter_map(|it| it.diff.as_ref()?.replay.as_ref());
    let remarks: Vec<_> =
        replays().flat_map(|it| it.notes.iter().chain(&it.warnings)).cloned().collect();
    let is_vacuous = replays().next().is_some() && replays().all(|it| it.inputs == 0);
    ensure!(!is_vacuous || alone.is_none(), "{}", remarks.join("\n"));
    let text = ReviewText { review: &review, most: args.examples };
    match (args.format, alone) {
        (Format::Text, _) => Answer::Text.print(&review, text),
        (Format::Json, Some(alone)) => Answer::Json.print(&alone.diff, text),
        (Format::Json, None) => Answer::Json.print(&review, text),
        (Format::Markdown, _) => print(&markdown(&review, args.examples)),
        (Format::Github, _) => print(&annotations(&review, args.examples)),
    }?;
    ensure!(!is_vacuous || review.status() == 1, "--replay found no parse of any edited grammar");
    Ok(review.status().into())
}

impl Args {
    fn grammars(&self) -> Result<Vec<Edited>> {
        let limits = self.maxima.reading();
        match (&self.since, &self.paths[..]) {
            (Some(revision), paths) => {
                let here = [".".into()];
                let edits = corpus::edited_since(
                    revision,
                    if paths.is_empty() { &here } else { paths },
                    limits,
                )?;
                if edits.is_behind && !edits.grammars.is_empty() {
                    say(&format!(
                        "note: {revision} has commits that HEAD lacks, and their edits show as undone; \
                         `--since {revision}...HEAD` leaves them out"
                    ));
                }
                Ok(edits.grammars)
            }
            (None, [old, new]) => {
                let old = Some((old.clone(), Case::load_within(old, limits)?.text));
                // Either may be a pipe, which no yaccord.toml speaks of.
                let case = match new.is_file() {
                    true => corpus::find_within(std::slice::from_ref(new), limits)?.swap_remove(0),
                    false => Case::load_within(new, limits)?,
                };
                Ok(vec![Edited { case, old, is_deleted: false, renamed_from: None }])
            }
            _ => bail!("name the old grammar and the new one, or a git revision with --since"),
        }
    }
}
