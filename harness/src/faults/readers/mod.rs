//! Feeds damaged text to each of our readers: none may panic or hang.
//!
//! Each test makes a fixed, seeded number of texts. With `YACCORD_FUZZ_SECONDS` it goes on for that
//! long, and `YACCORD_FUZZ_SEED` picks other texts.

mod mangle;

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use rand::Rng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;
use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::posix;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, Dialect};

use super::fuzz::Grammars;
use super::stream;
use crate::check::Recording;
use crate::corpus::{self, Case};
use crate::machine;
use crate::tool::{Arrays, Family, Job, Program, Report, Tables, Tool};

/// Far more than any of these small texts needs, even on a busy machine.
const HANG: Duration = Duration::from_secs(300);

/// Complaints quote the text, so a long run meets new ones without end.
const MOST_KEPT: usize = 2_000;

/// A text, and what the reader must be told about it.
type Sample<T> = (Vec<u8>, Arc<T>);

fn variable(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|value| value.parse().expect(name))
}

/// `read` gives its complaint about a text, if it has one. A text that gets a new complaint has
/// reached new code, and joins the samples.
fn fuzz<T: Send + Sync + 'static>(
    (reader, count): (&str, u64),
    mut samples: Vec<Sample<T>>,
    words: &str,
    read: fn(&[u8], &T, &mut ChaCha8Rng) -> Option<String>,
) {
    assert!(!samples.is_empty(), "no samples of {reader}");
    let (requests, inbox) = mpsc::channel::<(Sample<T>, ChaCha8Rng)>();
    let (outbox, replies) = mpsc::channel();
    std::thread::spawn(move || {
        for ((text, about), mut rng) in inbox {
            let _ = outbox.send(catch_unwind(AssertUnwindSafe(|| read(&text, &about, &mut rng))));
        }
    });

    let words: Vec<_> = words.split(['\t', '\n']).map(str::trim).collect();
    let (start, seconds) = (Instant::now(), variable("YACCORD_FUZZ_SECONDS"));
    let seed = variable("YACCORD_FUZZ_SEED").unwrap_or(0);
    let (sound, mut complaints, mut faults) =
        (samples.len(), FxHashSet::default(), BTreeMap::new());
    let (mut number, mut taken) = (0, 0);
    while seconds.map_or(number < count, |seconds| start.elapsed().as_secs() < seconds) {
        let mut rng = stream(seed, number);
        number += 1;
        let [(text, about), (other, _)] =
            [if number % 4 == 0 { samples.len() } else { sound }, sound]
                .map(|among| &samples[rng.random_range(0..among)]);
        let sample = (mangle::mangle(text, other, &words, &mut rng), about.clone());
        requests.send((sample.clone(), rng)).expect("the reader's thread has died");
        match replies.recv_timeout(HANG) {
            Ok(Ok(None)) => taken += 1,
            Ok(Ok(Some(complaint))) => {
                if complaints.insert(gist(&complaint)) && samples.len() < sound + MOST_KEPT {
                    samples.push(sample);
                }
            }
            Ok(Err(panic)) => {
                let literal = panic.downcast_ref::<&str>().map(|text| (*text).to_owned());
                let message = literal.or_else(|| panic.downcast_ref::<String>().cloned());
                let gist = gist(&message.unwrap_or_default());
                faults.entry(gist).or_insert_with(|| keep(reader, number, &sample.0));
            }
            Err(_) => panic!("a hang on {}", keep(reader, number, &sample.0).display()),
        }
    }
    println!("{reader}: {number} texts, {taken} taken, {} kinds of complaint", complaints.len());
    assert!(faults.is_empty(), "panics: {faults:#?}");
    assert!(taken > 0 && complaints.len() > 1, "the damage is too heavy or too light");
}

/// The first few plain words of a message.
fn gist(message: &str) -> String {
    let words =
        message.split_whitespace().filter(|word| word.bytes().all(|it| it.is_ascii_lowercase()));
    words.take(5).collect::<Vec<_>>().join(" ")
}

fn keep(reader: &str, number: u64, text: &[u8]) -> PathBuf {
    let path = std::env::temp_dir().join(format!("yaccord-{reader}-{number}.txt"));
    std::fs::write(&path, text).expect("a file in the folder for temporary files");
    eprintln!("text {number} is saved as {}", path.display());
    path
}

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn small_grammars(dialect: Dialect) -> Vec<Case> {
    let mut cases = corpus::find(&[folder("corpus")]).expect("the corpus");
    cases.retain(|case| case.dialect == dialect && case.text.len() < 4000);
    cases
}

/// The generator's messages, and the file whose name ends so.
fn generate(text: &[u8], flags: &str) -> (String, impl Fn(&str) -> Option<String> + use<>) {
    let arguments = flags.split_whitespace().chain(["grammar.y"]).map(Into::into).collect();
    let yaccord_gen::command::InMemory { messages, files, .. } =
        yaccord_gen::command::in_memory(arguments, text.to_vec()).expect(flags);
    let file = move |end: &str| {
        let (_, text) = files.iter().find(|(path, _)| path.to_string_lossy().ends_with(end))?;
        Some(String::from_utf8_lossy(text).into_owned())
    };
    (messages, file)
}

fn through_the_generator(text: &[u8], dialect: &Dialect, rng: &mut ChaCha8Rng) -> Option<String> {
    let choices: [&[&str]; 5] = [
        &["", "", "--profile=byacc", "--profile=bison"],
        &["", "", "--tables=compact", "--tables=fast"],
        &["", "", "--report-format=classic", "--report-format=bison", "--report-format=byacc"],
        &[
            "",
            "",
            "",
            "--report=itemset,lookahead,solved --graph --xml",
            "-Wall -t --locations",
            "-y --update",
        ],
        &["", "", "", "", "", "-Flr.type=ielr", "-Flr.type=canonical-lr", "-Wcounterexamples"],
    ];
    let mut flags: Vec<_> = choices.iter().filter_map(|flags| flags.choose(rng).copied()).collect();
    // That search is bounded by steps, but takes as long as hundreds of other texts.
    flags.retain(|&flag| flag != "-Wcounterexamples" || text.len() < 400);
    if flags[0] == "--profile=byacc" {
        flags.truncate(3);
    }
    let name = dialect.name();
    let (messages, _) = generate(text, &format!("-d -v --dialect={name} {}", flags.join(" ")));

    let (source, mut diagnostics) =
        (Source::new("grammar.y", text.to_vec()), Diagnostics::default());
    let tree = syntax::read(&source, *dialect, &mut diagnostics);
    if !diagnostics.has_errors() {
        let _ = posix::write(&source, &tree, *dialect, posix::Actions::Keep);
    }
    Some(messages.split_once("error: ")?.1.lines().next()?.to_owned())
}

fn grammars(dialect: Dialect, count: u64, words: &str) {
    let samples = small_grammars(dialect).into_iter().map(|case| (case.text, Arc::new(dialect)));
    fuzz((dialect.name(), count), samples.collect(), words, through_the_generator);
}

#[test]
fn yacc_grammars() {
    grammars(Dialect::Yacc, 1000, include_str!("words/yacc.txt"));
}

#[test]
fn snyder_grammars() {
    grammars(Dialect::Snyder, 300, include_str!("words/snyder.txt"));
}

#[test]
fn geyacc_grammars() {
    grammars(Dialect::Geyacc, 300, include_str!("words/geyacc.txt"));
}

/// Reports and parsers, from our generator and from any real byacc, whose layout is its own.
fn outputs() -> Vec<(Family, String, String)> {
    let grammars = Grammars::new(0, &small_grammars(Dialect::Yacc));
    let byacc = Program::reference(Family::Byacc).expect("a search for byacc");
    let count = if variable("YACCORD_FUZZ_SECONDS").is_some() { 400 } else { 12 };
    let mut outputs = Vec::new();
    for case in (0..count).map(|number| grammars.get(number)).filter(|case| case.text.len() < 1500)
    {
        for (family, flags) in [
            (Family::Bison, "-v --report=solved"),
            (Family::Bison, "-v --tables=compact"),
            (Family::Bison, "-v --tables=fast"),
            (Family::Byacc, "-v --profile=byacc"),
        ] {
            let (_, file) = generate(&case.text, flags);
            outputs.extend(
                file(".output").zip(file(".c")).map(|(report, code)| (family, report, code)),
            );
        }
        if let Some(byacc) = &byacc {
            let files = byacc.run(Job::new(&case.text)).expect("a run of byacc").files.clone();
            outputs.extend(
                files.report.zip(files.code).map(|(report, code)| (Family::Byacc, report, code)),
            );
        }
    }
    outputs
}

#[test]
fn reports() {
    let samples = outputs()
        .into_iter()
        .map(|(family, report, code)| (report.into(), Arc::new((family, code))));
    fuzz(
        ("reports", 2000),
        samples.collect(),
        include_str!("words/report.txt"),
        |text, (family, code), _| match Report::read(&String::from_utf8_lossy(text), *family) {
            Ok(report) => decode(code, &report),
            Err(complaint) => Some(complaint),
        },
    );
}

/// Decodes the tables, and then uses them as the checks do.
fn decode(code: &str, report: &Report) -> Option<String> {
    match Tables::decode(code, &report.machine) {
        Ok(tables) => machine::compare(&tables.machine, &report.machine).map(|found| found.text),
        Err(complaint) => Some(complaint),
    }
}

#[test]
fn arrays() {
    let samples = outputs().into_iter().filter_map(|(family, report, code)| {
        let report = Report::read(&report, family).ok()?;
        // Without the driver, which is most of the file and holds nothing to read.
        let (names, arrays) =
            (Tables::decode(&code, &report.machine).ok()?.arrays, Arrays::new(&code));
        let ends = names.iter().filter_map(|name| Some(arrays.array(name).ok()?.range.end));
        let cut =
            code.get(..ends.max()? + 2).filter(|cut| Tables::decode(cut, &report.machine).is_ok());
        Some((cut.unwrap_or(&code).into(), Arc::new(report)))
    });
    fuzz(
        ("arrays", 2000),
        samples.collect(),
        include_str!("words/arrays.txt"),
        |text, report, _| decode(&String::from_utf8_lossy(text), report),
    );
}

#[test]
fn recordings() {
    let files =
        walkdir::WalkDir::new(folder("reference")).sort_by_file_name().into_iter().flatten();
    let texts = files.filter_map(|file| std::fs::read_to_string(file.path()).ok());
    let samples =
        texts.filter(|text| Recording::read(text).is_ok()).map(|text| (text.into(), Arc::new(())));
    fuzz(
        ("recordings", 1000),
        samples.collect(),
        include_str!("words/recording.txt"),
        |text, (), _| match Recording::read(&String::from_utf8_lossy(text)) {
            Ok(recording) => {
                let again = Recording::read(&recording.write().expect("a recording's text"));
                assert_eq!(again.ok(), Some(recording), "it does not read back as it was written");
                None
            }
            Err(complaint) => Some(complaint.to_string()),
        },
    );
}
