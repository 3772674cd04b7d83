//! What the checks ask of a yacc, whether it is a program or a wrapper around one.

use std::sync::{Arc, Mutex};

use anyhow::Result;
use rustc_hash::FxHashMap;
use yaccord_reader::profile::Switch;

use super::family::Family;
use super::kind::Kind;
use super::run::Run;

pub(super) const OURS: &str = "yaccord-gen";

#[derive(Clone, Debug)]
pub(crate) struct About {
    /// For messages: `bison`, `yaccord-gen`.
    pub name: String,
    pub kind: &'static Kind,
    /// For our generator, the version of the reference that its profile follows.
    pub version: String,
    /// Changes whenever the tool's output may. Without one, no result is cached.
    pub fingerprint: Option<String>,
}

impl About {
    pub(crate) fn is_ours(&self) -> bool {
        self.name == OURS
    }

    /// Whether it is an earlier version of that reference.
    pub(crate) fn is_before(&self, family: Family, version: &str) -> bool {
        let numbers = |text: &str| {
            Vec::from_iter(text.split(['.', '-']).map_while(|it| it.parse::<u32>().ok()))
        };
        let own = numbers(&self.version);
        self.is_like(family, &self.version) && !own.is_empty() && own < numbers(version)
    }

    /// Whether it should write the same text as that version of that reference.
    pub(crate) fn is_like(&self, family: Family, version: &str) -> bool {
        self.kind.is_like_its_reference && self.kind.family == family && self.version == version
    }
}

/// What a tool is given. It gets the grammar as `grammar.y`, and writes `y.tab.c`, `y.tab.h` and
/// `y.output`.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    /// Must name no file to write or to run: a probe, or the text of a [`crate::check::PreparedGrammar`].
    pub grammar: &'a [u8],
    pub flags: &'a [String],
    /// Whether to ask for `y.output`, which is most of the cost on a large grammar.
    pub report: bool,
}

impl<'a> Job<'a> {
    pub(crate) fn new(grammar: &'a [u8]) -> Self {
        Self { grammar, flags: &[], report: true }
    }
}

/// How our generator refuses [`Variant::Fast`], as it does for a GLR grammar.
pub(crate) const NO_FAST_LAYOUT: &str = "--tables=fast is not supported";

/// An option that makes another generator of ours.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Variant {
    /// `--tables=compact`
    Compact,
    /// `--tables=fast`
    Fast,
    /// `--switch=NAME`
    Switch(Switch),
}

pub(crate) trait Tool: Send + Sync {
    fn about(&self) -> &About;

    /// A crash, hang or refusal is a [`Run`] like any other. `Err` means that the harness failed.
    fn run(&self, job: Job) -> Result<Arc<Run>>;

    /// Its run on a tiny grammar that shows what it can do. A program does each only once.
    fn trial(&self, grammar: &'static str) -> Result<Arc<Run>> {
        self.run(Job::new(grammar.as_bytes()))
    }

    /// The same tool with one of our generator's options, if it has that option free.
    fn variant(&self, _: Variant) -> Option<Arc<dyn Tool>> {
        None
    }

    fn name(&self) -> &str {
        &self.about().name
    }

    fn family(&self) -> Family {
        self.about().kind.family
    }
}

/// A tool that remembers its runs, so that it does each job only once.
pub(crate) struct Memo {
    tool: Arc<dyn Tool>,
    runs: Mutex<FxHashMap<blake3::Hash, Arc<Run>>>,
}

impl Memo {
    pub(crate) fn new(tool: Arc<dyn Tool>) -> Self {
        Self { tool, runs: Mutex::default() }
    }
}

impl Tool for Memo {
    fn about(&self) -> &About {
        self.tool.about()
    }

    fn run(&self, job: Job) -> Result<Arc<Run>> {
        let options = format!("{:?}{}", job.flags, job.report);
        let key = blake3::Hasher::new().update(options.as_bytes()).update(job.grammar).finalize();
        let runs = || self.runs.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        if let Some(run) = runs().get(&key) {
            return Ok(run.clone());
        }
        let run = self.tool.run(job)?;
        runs().insert(key, run.clone());
        Ok(run)
    }

    fn trial(&self, grammar: &'static str) -> Result<Arc<Run>> {
        self.tool.trial(grammar)
    }

    fn variant(&self, variant: Variant) -> Option<Arc<dyn Tool>> {
        // `mutate` plants faults in one layout at a time, and takes each of the others separately.
        self.tool.variant(variant).filter(|_| !matches!(variant, Variant::Compact | Variant::Fast))
    }
}
