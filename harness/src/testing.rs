//! The checks as tests of `cargo test` and cargo-nextest.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use anyhow::{Result, anyhow};
use clap::ValueEnum;
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use rayon::prelude::*;

use crate::check::{Check, CheckResult, Outcome, Settings, test_name};
use crate::command::options::ToolOptions;
use crate::corpus::{self, Case};
use crate::output::{describe, printable};
use crate::suite::{Cache, Known, Suite};
use crate::tool::{Family, Level};

/// One test for each grammar, reference and check, named like `sql/select::bison::tables`.
///
/// In `Cargo.toml`:
///
/// ```toml
/// [[test]]
/// name = "grammars"
/// harness = false
/// ```
///
/// In `tests/grammars.rs`:
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     yaccord::Tests::new().corpus("grammars").run()
/// }
/// ```
///
/// The environment can add to this: `YACCORD_CORPUS` names more folders, as `PATH` does;
/// `YACCORD_SUBJECT` names another subject; and `YACCORD_REQUIRE_LIVE=1` sets
/// [`require_live`](Self::require_live).
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Tests {
    paths: Vec<PathBuf>,
    subject: Option<String>,
    subject_kind: Option<String>,
    level: Option<String>,
    known: Option<PathBuf>,
    against: Vec<String>,
    require_live: bool,
    ignored: Vec<String>,
}

/// The tests of one grammar that will run. They share their work, so they run together.
struct Unit {
    case: Case,
    tests: Vec<(Family, Check)>,
    known: Option<Arc<Known>>,
    results: OnceLock<Vec<CheckResult>>,
}

impl Tests {
    /// Tests of yaccord-gen against bison and byacc, on no grammar yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a grammar, or a folder of them. Cargo runs a test in the folder of its package.
    pub fn corpus(mut self, path: impl AsRef<Path>) -> Self {
        self.paths.push(path.as_ref().to_owned());
        self
    }

    /// Tests the command of any yacc in place of yaccord-gen.
    pub fn subject(self, command: impl Into<String>) -> Self {
        Self { subject: Some(command.into()), ..self }
    }

    /// The subject's kind, as for `--subject-kind`. Without it, the kind is found by trial.
    pub fn subject_kind(self, kind: impl Into<String>) -> Self {
        Self { subject_kind: Some(kind.into()), ..self }
    }

    /// What must agree: `"language"`, `"parse"`, `"recovery"` or `"exact"`.
    pub fn level(self, level: impl Into<String>) -> Self {
        Self { level: Some(level.into()), ..self }
    }

    /// A file from `yaccord check --write-known`. A failure that it lists is ignored, and a pass
    /// that it lists fails.
    pub fn known(self, path: impl AsRef<Path>) -> Self {
        Self { known: Some(path.as_ref().to_owned()), ..self }
    }

    /// Compares only with the references named in this way: `"bison"`, `"byacc"` or `"geyacc"`.
    pub fn against(mut self, reference: impl Into<String>) -> Self {
        self.against.push(reference.into());
        self
    }

    /// Fails if a reference or the C compiler is not installed, rather than doing without.
    pub fn require_live(self, require_live: bool) -> Self {
        Self { require_live, ..self }
    }

    /// Marks the tests whose names hold `text` as `#[ignore]` does: they run only with `--ignored`
    /// or `--include-ignored`.
    pub fn ignore(mut self, text: impl Into<String>) -> Self {
        self.ignored.push(text.into());
        self
    }

    /// Runs the tests that the command line selects. The test program runs itself as the
    /// generator, so `main` should do nothing else.
    pub fn run(mut self) -> ExitCode {
        let mut words: Vec<OsString> = std::env::args_os().collect();
        if let [_, first, second, ..] = &words[..]
            && first == "gen"
            && second.as_encoded_bytes().starts_with(b"--profile=")
        {
            return yaccord_gen::command::generate(words.split_off(2));
        }
        self.require_live |= words.extract_if(.., |word| word == "--require-live").count() > 0;
        self.with_environment().test(&Arguments::from_iter(words)).unwrap_or_else(|error| {
            crate::command::options::say(&format!("yaccord: {error:#}"));
            ExitCode::from(2)
        })
    }

    fn with_environment(mut self) -> Self {
        let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
        // Cargo changes the folder, and the user meant the one where the command was typed.
        let typed_in = variable("PWD").map(PathBuf::from).unwrap_or_default();
        let listed = variable("YACCORD_CORPUS").unwrap_or_default();
        for path in std::env::split_paths(&listed).filter(|path| path != Path::new("")) {
            self.paths.push(Some(typed_in.join(&path)).filter(|it| it.exists()).unwrap_or(path));
        }
        self.subject =
            variable("YACCORD_SUBJECT").and_then(|it| it.into_string().ok()).or(self.subject);
        self.require_live |= variable("YACCORD_REQUIRE_LIVE").is_some_and(|value| value != "0");
        self
    }

    fn suite(&self, cases: &[Case]) -> Result<Suite> {
        let family = |name: &String| {
            Family::from_str(name, false)
                .map_err(|_| anyhow!("`{name}` is not bison, byacc or geyacc"))
        };
        let against = self.against.iter().map(family).collect::<Result<_>>()?;
        let level = |name: &String| {
            Level::from_str(name, false)
                .map_err(|_| anyhow!("`{name}` is no level: language, parse, recovery or exact"))
        };
        let tools = ToolOptions {
            subject: self.subject.clone(),
            subject_kind: self.subject_kind.clone(),
            level: self.level.as_ref().map(level).transpose()?,
            against,
            ..ToolOptions::default()
        };
        let pairings = tools.pairings_for(cases)?;
        let options = pairings.iter().map(|pairing| tools.words(pairing.family)).collect();
        let settings = Settings { require_live: self.require_live, ..tools.settings(&Check::ALL) };
        let cache = Cache::open(self.subject.as_deref());
        let suite = Suite { pairings, settings, cache, options };
        if self.require_live {
            suite.require_live(cases, &tools.against)?;
        }
        Ok(suite)
    }

    fn test(self, arguments: &Arguments) -> Result<ExitCode> {
        // A command that reproduces a failure must work from any folder.
        let whole = |path: &PathBuf| path.canonicalize().unwrap_or_else(|_| path.clone());
        let cases = corpus::find(&self.paths.iter().map(whole).collect::<Vec<_>>())?;
        let suite = Arc::new(self.suite(&cases)?);
        let load = |path| Known::ensure_allowed(&suite.pairings).and_then(|()| Known::load(path));
        let known = self.known.as_deref().map(load).transpose()?.map(Arc::new);
        let planned: Vec<_> = cases
            .into_par_iter()
            .map(|case| plan(&suite, case, known.clone(), &self.ignored, arguments))
            .collect();
        let (units, trials): (Vec<_>, Vec<_>) = planned.into_iter().unzip();

        // The runner's threads would all wait on the tests of one grammar, so these work ahead.
        let threads = arguments.test_threads.unwrap_or_else(rayon::current_num_threads);
        let next = AtomicUsize::new(0);
        let work = || {
            while let Some(unit) = units.get(next.fetch_add(1, Ordering::Relaxed)) {
                unit.results(&suite);
            }
        };
        Ok(std::thread::scope(|scope| {
            for _ in 0..if arguments.list { 0 } else { threads } {
                scope.spawn(work);
            }
            libtest_mimic::run(arguments, trials.into_iter().flatten().collect()).exit_code()
        }))
    }
}

/// nextest takes a skip at run time for a pass, so skips are found out while listing.
fn plan(
    suite: &Arc<Suite>,
    case: Case,
    known: Option<Arc<Known>>,
    ignored: &[String],
    arguments: &Arguments,
) -> (Arc<Unit>, Vec<Trial>) {
    let all = suite.tests(&case);
    let name = |&(family, check): &(Family, Check)| test_name(&case.name, family, check);
    let stub = |test: &_, ignored| Trial::test(name(test), || Ok(())).with_ignored_flag(ignored);
    let selected = |test: &_| !arguments.is_filtered_out(&stub(test, true));
    let selected: Vec<_> = all.iter().copied().filter(selected).collect();
    let reasons = suite.predict_skips(&case, &selected);
    let skips: Vec<_> =
        selected.iter().zip(reasons).filter_map(|(&test, why)| Some((test, why?))).collect();
    let is_marked = |name: &str| ignored.iter().any(|text| name.contains(text));
    let skipped = |test: &_| is_marked(&name(test)) || skips.iter().any(|skip| skip.0 == *test);
    let runs = |test: &_| {
        let stub = stub(test, skipped(test));
        !arguments.is_filtered_out(&stub) && !arguments.is_ignored(&stub)
    };
    let mut tests: Vec<_> = selected.into_iter().filter(runs).collect();
    // nextest has a process for each test. Through the cache, one does the work of four.
    if let [(family, check)] = tests[..]
        && Check::STATIC.contains(&check)
        && suite.cache.is_some()
    {
        tests = Check::STATIC.map(|check| (family, check)).into();
    }

    let names: Vec<_> = all.iter().map(name).collect();
    let unit = Arc::new(Unit { case, tests, known, results: OnceLock::new() });
    let trials = all.into_iter().zip(names).map(|(test, name)| {
        let (suite, unit) = (suite.clone(), unit.clone());
        let why = skips.iter().find(|skip| skip.0 == test).map(|skip| skip.1.clone());
        // The usual runner can give the reason, if it learns of the skip at run time.
        let listed = why.is_some() && (arguments.list || arguments.ignored || arguments.exact)
            || is_marked(&name);
        Trial::ignorable_test(name, move || match why {
            Some(why) => Ok(Completion::ignored_with(printable(&why))),
            None => unit.complete(&suite, test),
        })
        .with_ignored_flag(listed)
    });
    let trials = trials.collect();
    (unit, trials)
}

impl Unit {
    fn results(&self, suite: &Suite) -> &[CheckResult] {
        self.results.get_or_init(|| {
            let mut results = suite.run(&self.case, &self.tests);
            if let Some(known) = &self.known {
                results.iter_mut().for_each(|result| known.apply(result, suite.level()));
            }
            results
        })
    }

    fn complete(&self, suite: &Suite, test: (Family, Check)) -> Result<Completion, Failed> {
        let result = self.results(suite).iter().find(|it| (it.reference, it.check) == test);
        let result = result.ok_or("the check did not run")?;
        match &result.verdict.outcome {
            Outcome::Pass => Ok(Completion::Completed),
            Outcome::Skip(why) => Ok(Completion::ignored_with(printable(why))),
            Outcome::Fail(_) | Outcome::Error(_) => Err(printable(&describe(result)).into()),
        }
    }
}
