//! The options that every command that runs checks has.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use yaccord_reader::limits::Limits as ReadingLimits;

use crate::check::{Check, Pairing, Settings};
use crate::corpus::{self, Case, ChangeKind, DialectName};
use crate::output::{Format, Log, Scorecard, github, html};
use crate::tool::{Family, Kind, Level, Limits, Program, Tool, Variant};

#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Tools")]
pub(crate) struct ToolOptions {
    /// The tool under test: the command of any yacc [default: yaccord-gen]
    #[arg(long, value_name = "COMMAND")]
    pub subject: Option<String>,
    /// Its kind: bison, byacc, btyacc, openbsd, lrama, plan9, kmyacc, goyacc, geyacc,
    /// posix (a black box),
    /// or a .toml file that describes it [default: found by trying it]
    #[arg(long, value_name = "KIND", requires = "subject")]
    pub subject_kind: Option<String>,
    /// What must agree [default: exact for the kinds bison, byacc and btyacc, and else parse]
    #[arg(long)]
    pub level: Option<Level>,
    /// The references [default: those that the subject stands in for]
    #[arg(long, value_delimiter = ',', value_name = "TOOLS")]
    pub against: Vec<Family>,
    /// The table layout that yaccord-gen is to write
    #[arg(long, value_name = "LAYOUT", value_parser = ["default", "compact", "fast"])]
    pub tables: Option<String>,
    /// The time limit of each child process [default: 300]
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    pub timeout: Option<u32>,
    /// The memory limit of each child process [default: 4096]
    #[arg(long, value_name = "MEGABYTES", value_parser = clap::value_parser!(u32).range(64..))]
    pub memory: Option<u32>,
    #[command(flatten)]
    pub maxima: Maxima,
}

/// Handed on to our generator.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Limits of yaccord-gen (see `yaccord gen --help`)")]
pub(crate) struct Maxima {
    /// Bytes in a grammar file
    #[arg(long, value_name = "N")]
    max_file_size: Option<u32>,
    /// Names, actions, comments and punctuation in it
    #[arg(long, value_name = "N")]
    max_words: Option<u32>,
    /// The depth of braces in an action
    #[arg(long, value_name = "N")]
    max_nesting: Option<u32>,
    /// Bytes in a tag or a label
    #[arg(long, value_name = "N")]
    max_tag_length: Option<u32>,
    /// The highest code of a token
    #[arg(long, value_name = "N")]
    max_token_code: Option<u32>,
    /// States of the automaton
    #[arg(long, value_name = "N")]
    max_states: Option<u32>,
    /// Its kernel items, transitions and words of lookahead sets
    #[arg(long, value_name = "N")]
    max_automaton_size: Option<u32>,
}

impl Maxima {
    /// `program` with these limits, if it is our generator.
    pub(super) fn given_to(&self, program: Program) -> Program {
        let ours = program.about().is_ours();
        program.with(self.words().filter(|_| ours))
    }

    /// The same limits, for the harness's own reading of a grammar.
    pub(super) fn reading(&self) -> ReadingLimits {
        let default = ReadingLimits::default();
        let or = |given: Option<u32>, default| given.map_or(default, |it| it as usize);
        ReadingLimits {
            file_size: or(self.max_file_size, default.file_size),
            words: or(self.max_words, default.words),
            nesting: or(self.max_nesting, default.nesting),
            tag_length: or(self.max_tag_length, default.tag_length),
            token_code: self.max_token_code.unwrap_or(default.token_code),
            ..default
        }
    }

    fn words(&self) -> impl Iterator<Item = String> {
        let maxima = [
            ("file-size", self.max_file_size),
            ("words", self.max_words),
            ("nesting", self.max_nesting),
            ("tag-length", self.max_tag_length),
            ("token-code", self.max_token_code),
            ("states", self.max_states),
            ("automaton-size", self.max_automaton_size),
        ];
        maxima.into_iter().filter_map(|(name, value)| Some(format!("--max-{name}={}", value?)))
    }
}

impl ToolOptions {
    pub(crate) fn limits(&self) -> Limits {
        let default = Limits::default();
        Limits {
            time: self.timeout.map_or(default.time, |time| Duration::from_secs(time.into())),
            memory: self.memory.map(|size| u64::from(size) << 20).or(default.memory),
        }
    }

    pub(crate) fn settings(&self, checks: &[Check]) -> Settings {
        let (checks, limits) = (checks.to_vec(), self.limits());
        Settings { checks, limits, level: self.level, ..Settings::default() }
    }

    /// One for each reference. geyacc is one only if it is asked for.
    pub(crate) fn pairings(&self) -> Result<Vec<Pairing>> {
        self.pairings_for(&[])
    }

    /// The same, but geyacc is also a reference if one of `cases` is in its dialect.
    pub(crate) fn pairings_for(&self, cases: &[Case]) -> Result<Vec<Pairing>> {
        let is_exact = self.level.is_none_or(|level| level == Level::Exact);
        let has_eiffel =
            self.tables.is_none() && is_exact && cases.iter().any(|it| it.is_for(Family::Geyacc));
        let kind = self.subject_kind.as_deref().map(Kind::find).transpose()?;
        let command = |line| Program::command_of_kind(line, kind, self.limits());
        let command = self.subject.as_deref().map(command).transpose()?;
        let mut pairings = Vec::new();
        for family in Family::ALL {
            let asked = self.against.contains(&family);
            let subject = match &command {
                _ if !asked && !self.against.is_empty() => continue,
                _ if family == Family::Geyacc && !asked && !has_eiffel => continue,
                _ if family == Family::Geyacc && !is_exact => {
                    bail!("geyacc is compared only at the level exact")
                }
                None => Program::generator(family)?,
                Some(command) => match command.as_family(family) {
                    Some(subject) => subject,
                    None if asked && [family, command.family()].contains(&Family::Geyacc) => {
                        let name = command.name();
                        bail!("{name} cannot stand in for {family}: only one of them writes Eiffel")
                    }
                    None if asked => command.clone(),
                    None => continue,
                },
            };
            if self.tables.is_some() && subject.variant(Variant::Compact).is_none() {
                bail!("--tables needs yaccord-gen as the subject, with no --tables of its own");
            }
            let layout = self.tables.as_deref().filter(|&layout| layout != "default");
            let layout = layout.map(|layout| format!("--tables={layout}"));
            let subject = self.maxima.given_to(subject.with(layout));
            let shared = |program: Program| Arc::new(program.limited(self.limits())) as _;
            let reference = Program::reference(family)?.map(shared);
            pairings.push(Pairing { family, subject: shared(subject), reference });
        }
        Ok(pairings)
    }

    /// These options, for a command that reproduces a result against `reference`.
    pub(crate) fn words(&self, reference: Family) -> Vec<String> {
        let options = [
            ("subject", self.subject.clone()),
            ("subject-kind", self.subject_kind.clone()),
            ("level", self.level.map(|level| level.to_string())),
            ("against", Some(reference.to_string())),
            ("tables", self.tables.clone()),
            ("timeout", self.timeout.map(|time| time.to_string())),
            ("memory", self.memory.map(|size| size.to_string())),
        ];
        let given =
            options.into_iter().filter_map(|(name, value)| Some([format!("--{name}"), value?]));
        given.flatten().chain(self.maxima.words()).collect()
    }
}

/// Which changes to a grammar fail.
#[derive(Clone, Default, clap::Args)]
pub(super) struct FailOn {
    /// The kinds of change that fail, whatever yaccord.toml says
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    #[arg(value_parser = clap::builder::PossibleValuesParser::new(
        ChangeKind::ALL.map(ChangeKind::name).into_iter().chain(["all", "none"])
    ))]
    fail_on: Vec<String>,
}

impl FailOn {
    pub(super) fn apply(&self, case: &mut Case) {
        let is_named =
            |kind: &ChangeKind| self.fail_on.iter().any(|it| it == kind.name() || it == "all");
        if !self.fail_on.is_empty() {
            case.fail_on = Some(ChangeKind::ALL.into_iter().filter(is_named).collect());
        }
    }
}

/// The formats of a command that answers one question.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(super) enum Answer {
    Text,
    Json,
}

impl Answer {
    pub(super) fn print(self, data: &impl serde::Serialize, text: impl Display) -> Result<()> {
        #[derive(serde::Serialize)]
        struct Versioned<'a, T> {
            version: u32,
            #[serde(flatten)]
            data: &'a T,
        }
        let text = match self {
            Self::Text => crate::output::printable(&text.to_string()),
            Self::Json => serde_json::to_string_pretty(&Versioned { version: 1, data })? + "\n",
        };
        print(&text)
    }
}

pub(super) fn print(text: &str) -> Result<()> {
    let mut out = std::io::stdout();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        // A reader that has seen enough does not change the answer.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => bail!("cannot print: {error}"),
        _ => Ok(()),
    }
}

/// A line for standard error. Unlike `eprintln!`, it does not panic when nobody listens.
pub(crate) fn say(line: &str) {
    let _ = writeln!(std::io::stderr(), "{}", crate::output::printable(line));
}

/// Which grammars a command works on.
#[derive(clap::Args)]
pub(super) struct GrammarOptions {
    /// Grammar files, or folders of them [default: the folder that has yaccord.toml]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The syntax of the grammars, whatever yaccord.toml says
    #[arg(long)]
    pub dialect: Option<DialectName>,
    /// Set a %define variable in every grammar, such as lr.type=ielr
    #[arg(short = 'D', long = "define", value_name = "NAME[=VALUE]")]
    pub defines: Vec<String>,
}

impl GrammarOptions {
    pub(super) fn cases(&self, maxima: &Maxima) -> Result<Vec<Case>> {
        let mut cases = match &self.paths[..] {
            [] if Path::new(corpus::CONFIG).exists() => {
                corpus::find_within(&[".".into()], maxima.reading())?
            }
            [] => bail!("name a grammar or a folder, or run this beside a {}", corpus::CONFIG),
            paths => corpus::find_within(paths, maxima.reading())?,
        };
        for case in &mut cases {
            case.dialect = self.dialect.map_or(case.dialect, DialectName::dialect);
            case.flags.extend(self.defines.iter().map(|it| format!("--force-define={it}")));
        }
        Ok(cases)
    }

    /// These options, for a command that reproduces a result.
    pub(super) fn words(&self) -> Vec<String> {
        let dialect = self.dialect.map(|it| format!("--dialect={}", it.dialect().name()));
        dialect.into_iter().chain(self.defines.iter().map(|it| format!("-D{it}"))).collect()
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub(super) struct OutputOptions {
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Also write a report for the browser, as DIR/index.html
    #[arg(long, value_name = "DIR")]
    html: Option<PathBuf>,
    /// List every check, with its coverage and sizes
    #[arg(short, long)]
    verbose: bool,
}

impl OutputOptions {
    /// Shows an error that stops the run where the format has a place for it.
    pub(super) fn annotate(&self, error: &anyhow::Error) {
        if self.format == Format::Github {
            let _ = print(&github::fatal(error));
        }
    }

    pub(super) fn finish(&self, log: &Log) -> Result<ExitCode> {
        print(&log.render(self.format, self.verbose)?)?;
        self.write_files(log, &[])
    }

    /// The first of `cards` is that of `log`. With `in_full`, the text is that of `check`.
    pub(super) fn finish_scored(
        &self,
        log: &Log,
        cards: &[Scorecard],
        level: Level,
        in_full: bool,
    ) -> Result<ExitCode> {
        let is_text = self.format == Format::Text;
        if !is_text || in_full || self.verbose {
            print(&log.render(self.format, self.verbose)?)?;
        }
        if let Some(card) = cards.first().filter(|_| is_text && !in_full) {
            print(&card.text(level))?;
        }
        self.write_files(log, cards)
    }

    fn write_files(&self, log: &Log, cards: &[Scorecard]) -> Result<ExitCode> {
        if self.format == Format::Github {
            github::summarise(log)?;
        }
        if let Some(folder) = &self.html {
            html::write(folder, &log.results, cards)?;
        }
        Ok(log.status().into())
    }
}

/// Works on the grammars in parallel, the largest first, with a bar if a terminal is watching.
pub(super) fn each<T: Send>(cases: &[Case], work: impl Fn(&Case) -> T + Sync) -> Vec<T> {
    let bar = ProgressBar::new(cases.len() as u64);
    if let Ok(style) = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}") {
        bar.set_style(style);
    }
    let mut order: Vec<_> = cases.iter().enumerate().collect();
    order.sort_by_key(|(_, case)| std::cmp::Reverse(case.text.len()));
    let one = |(at, case): (usize, &Case)| {
        bar.set_message(case.name.clone());
        let result = work(case);
        bar.inc(1);
        (at, result)
    };
    let mut done: Vec<_> = order.into_iter().par_bridge().map(one).collect();
    bar.finish_and_clear();
    done.sort_by_key(|entry| entry.0);
    done.into_iter().map(|entry| entry.1).collect()
}
