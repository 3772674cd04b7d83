//! `yaccord sentences`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use indexmap::IndexSet;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use serde::Serialize;
use yaccord_reader::capture::{MAGIC, VERSION};
use yaccord_reader::diagnostic::did_you_mean;
use yaccord_reader::lexemes;

use super::one_grammar::OneGrammar;
use super::options::{Answer, Maxima, print, say};
use crate::corpus::{CONFIG, Case};
use crate::inputs::samples;
use crate::machine::{Machine, TokenId};
use crate::output::write_whole;

const EXAMPLES: &str = "\
Examples:
  yaccord sentences gram.y
  yaccord sentences gram.y --random 1000 --seed 7 --output fuzz/corpus
  yaccord sentences gram.y --near-misses --format source

Without --random, the inputs together use every rule.
`lexemes = { NUM = \"1\" }` in yaccord.toml gives tokens their text.";

/// Print inputs for a grammar's own tests and fuzzers
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    grammar: OneGrammar,
    /// Print so many different random inputs
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    random: Option<u32>,
    /// The most rules that a random input picks freely; its rest is as short as can be
    #[arg(long, value_name = "N", default_value_t = 30, requires = "random")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=100_000))]
    size: u32,
    /// Spoil each input by one token, so that it has a syntax error
    #[arg(long)]
    near_misses: bool,
    /// Add inputs with errors, for the rules that only recovery uses
    #[arg(long, conflicts_with_all = ["random", "near_misses"])]
    recovery: bool,
    /// Picks the random inputs and the near misses
    #[arg(long, default_value_t = 0)]
    seed: u64,
    #[arg(long, default_value = "text")]
    format: Format,
    /// Write each input in your syntax to a file of its own there, and print nothing
    #[arg(long, value_name = "DIR", conflicts_with = "format")]
    output: Option<PathBuf>,
    #[command(flatten)]
    maxima: Maxima,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The tokens, and after a tab the input in your syntax, where that is known
    Text,
    /// Only the tokens
    Tokens,
    /// Only the input in your syntax
    Source,
    Json,
    /// What `yaccord cover` and `diff --replay` read
    Capture,
}

#[derive(Serialize)]
struct Sentence<'m> {
    input: Vec<&'m str>,
    text: String,
    valid: bool,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let (case, built) = args.grammar.build(&args.maxima)?;
    let (machine, lexemes) = (&built.report()?.machine, case.lexemes());
    warn_of_idle_lexemes(&case);
    let sentence = |(tokens, valid): (Vec<TokenId>, bool)| {
        let input: Vec<_> = tokens.iter().map(|&token| &*machine[token].name).collect();
        Sentence { text: lexemes.spell(&input), input, valid }
    };
    let sentences: Vec<_> = inputs(&args, machine).into_iter().map(sentence).collect();
    ensure!(!sentences.is_empty(), "found no such input for {}", built.path);
    if let Some(folder) = &args.output {
        write_files(folder, &sentences)?;
        return Ok(ExitCode::SUCCESS);
    }
    let lines = |line: &dyn Fn(&Sentence) -> String| -> String {
        sentences.iter().map(|sentence| line(sentence) + "\n").collect()
    };
    match args.format {
        Format::Text => print(&lines(&|it| {
            Vec::from_iter([it.input.join(" ")].into_iter().chain(lexemes.show(&it.input)))
                .join("\t")
        })),
        Format::Tokens => print(&lines(&|it| it.input.join(" "))),
        Format::Source => {
            print(&lines(&|it| it.text.strip_suffix('\n').unwrap_or(&it.text).into()))
        }
        Format::Json => Answer::Json.print(&serde_json::json!({ "sentences": sentences }), ""),
        Format::Capture => {
            let parses = lines(&|it| [&it.input[..], &["$end"]].concat().join(" "));
            print(&format!("{MAGIC} {VERSION}\n{parses}"))
        }
    }?;
    Ok(ExitCode::SUCCESS)
}

/// Each with whether it is valid. Says what is missing from them.
fn inputs(args: &Args, machine: &Machine) -> Vec<(Vec<TokenId>, bool)> {
    let rng = &mut ChaCha8Rng::seed_from_u64(args.seed);
    let (mut valid, mut erroneous) = match args.random {
        Some(count) => (samples::random(machine, count as usize, args.size as usize, rng), vec![]),
        None => {
            let covering = samples::covering(machine);
            for rule in covering.unusable {
                say(&format!("note: no input can use `{}`", machine.show_rule(rule)));
            }
            (covering.valid, covering.erroneous)
        }
    };
    if args.near_misses {
        let misses = valid.drain(..).filter_map(|input| samples::near_miss(machine, &input, rng));
        erroneous = Vec::from_iter(misses.collect::<IndexSet<_>>());
    } else if !args.recovery && !std::mem::take(&mut erroneous).is_empty() {
        say("note: some rules are used only after a syntax error; --recovery adds inputs for them");
    }
    let found = valid.len() + erroneous.len();
    if args.random.is_some_and(|count| found < count as usize) {
        say(&format!("note: found only {found} different inputs; a larger --size may give more"));
    }
    let marked = |inputs: Vec<_>, is_valid| inputs.into_iter().map(move |input| (input, is_valid));
    marked(valid, true).chain(marked(erroneous, false)).collect()
}

fn warn_of_idle_lexemes(case: &Case) {
    let tree = case.read().1;
    for (key, _) in case.lexemes.iter().filter(|(key, _)| lexemes::find(&tree, key).is_none()) {
        let nearest = did_you_mean(key, tree.names.all().iter().map(|name| &*name.text));
        say(&format!(
            "yaccord: warning: {CONFIG} has a lexeme for `{key}`, which is no token{nearest}"
        ));
    }
}

/// A file is named by its content, as fuzzers do it, so that runs add up and replace nothing else.
fn write_files(folder: &Path, sentences: &[Sentence]) -> Result<()> {
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    sentences.iter().try_for_each(|Sentence { text, valid, .. }| {
        let (kind, hash) =
            (if *valid { "valid" } else { "invalid" }, blake3::hash(text.as_bytes()));
        write_whole(&folder.join(format!("{kind}-{}", &hash.to_hex()[..16])), text)
    })
}
