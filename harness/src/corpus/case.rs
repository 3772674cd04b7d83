//! One grammar.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use yaccord_reader::lexemes::Lexemes;
use yaccord_reader::limits::{Limits, exceeded};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, Dialect, Tree};

use super::change::ChangeKind;
use super::home::Home;
use crate::tool::{Conflicts, Family};

#[derive(Clone, Debug, Default)]
pub(crate) struct Case {
    /// `expr/dangling-else`
    pub name: String,
    /// A grammar made in memory has none.
    pub path: Option<PathBuf>,
    /// As it was saved. The tools get a [`crate::check::PreparedGrammar`].
    pub text: Vec<u8>,
    pub dialect: Dialect,
    /// For reading it.
    pub limits: Limits,
    /// For bison's command line, each one word in its long form: `--define=lr.type=ielr`.
    pub flags: Vec<String>,
    /// The only references that it is for. Empty means all.
    pub against: Vec<Family>,
    pub expected: Expected,
    /// The folder of the inputs that the user's program has parsed.
    pub captures: Option<PathBuf>,
    /// Tokens, each with its text in the user's syntax.
    pub lexemes: Vec<(String, String)>,
    /// The changes that fail, where the user has chosen them.
    pub fail_on: Option<Vec<ChangeKind>>,
    /// The folder of recordings, and the grammar's name in it.
    pub recorded: Option<(PathBuf, PathBuf)>,
    /// If a `yaccord.toml` is above it.
    pub home: Option<Home>,
}

/// What `yaccord.toml` says must hold.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Expected {
    pub refused: Option<bool>,
    pub conflicts: Option<Conflicts>,
    /// Where byacc counts otherwise.
    pub byacc_conflicts: Option<Conflicts>,
    /// Each is the names of some tokens, with spaces between.
    pub accept: Vec<String>,
    pub reject: Vec<String>,
    pub max_states: Option<u64>,
    pub max_table_bytes: Option<u64>,
    /// A parser that must have the grammar's tables.
    pub generated: Option<PathBuf>,
}

impl Case {
    pub(crate) fn new(name: impl Into<String>, text: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), text: text.into(), ..Self::default() }
    }

    /// The file alone, without what a `yaccord.toml` says of it.
    pub(crate) fn load(path: &Path) -> Result<Self> {
        Self::load_within(path, Limits::default())
    }

    /// A file that is too large is refused before it is read.
    pub(crate) fn load_within(path: &Path, limits: Limits) -> Result<Self> {
        let mut text = Vec::new();
        let mut read = || {
            let (file, most) = (std::fs::File::open(path)?, limits.file_size);
            // A pipe or a device does not know its size.
            let fits = file.metadata()?.len() <= most as u64
                && file.take(most as u64 + 1).read_to_end(&mut text)? <= most;
            ensure!(fits, exceeded("its size in bytes", most, "file-size"));
            Ok(())
        };
        read().with_context(|| format!("cannot read {}", path.display()))?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(Self { path: Some(path.to_owned()), limits, ..Self::new(name, text) })
    }

    /// Whether checking this case leaves nothing to check in `other`, which is of the same file.
    pub(super) fn covers(&self, other: &Self) -> bool {
        let mut recordings = Family::ALL.into_iter().filter_map(|it| other.recording(it));
        (self.dialect, &self.flags, &self.against) == (other.dialect, &other.flags, &other.against)
            && (other.captures.is_none() || self.captures == other.captures)
            && [&self.expected, &Expected::default()].contains(&&other.expected)
            && (self.recorded == other.recorded || !recordings.any(|path| path.exists()))
            && other.baseline().is_none_or(|it| !it.exists() || self.baseline() == Some(it))
    }

    /// Of the text, the dialect and the flags. Line ends do not count, since a checkout may change
    /// them.
    pub(crate) fn digest(&self) -> String {
        let source = Source::new("", self.text.clone());
        let options = format!("{:?} {:?}\n", self.dialect, self.flags);
        blake3::hash(&[options.as_bytes(), source.bytes()].concat()).to_hex()[..24].to_owned()
    }

    /// The user's own file, without the parts that have syntax errors.
    pub(crate) fn read(&self) -> (Source, Tree) {
        let source = Source::new(&self.name, self.text.clone());
        let tree = syntax::read_within(&source, self.dialect, self.limits, &mut Default::default());
        (source, tree)
    }

    pub(crate) fn lexemes(&self) -> Lexemes {
        Lexemes::new([&self.read().1], &self.lexemes)
    }

    pub(crate) fn is_for(&self, family: Family) -> bool {
        let is_readable = family != Family::Geyacc || self.dialect == Dialect::Geyacc;
        is_readable && (self.against.is_empty() || self.against.contains(&family))
    }

    /// The family whose parser the baseline and the budgets are about.
    pub(crate) fn family(&self) -> Family {
        let is_byaccs = self.is_for(Family::Byacc) && !self.is_for(Family::Bison);
        if is_byaccs { Family::Byacc } else { Family::Bison }
    }

    /// Where its baseline is, if it has one or must have one.
    pub(crate) fn baseline(&self) -> Option<PathBuf> {
        let home = self.home.as_ref().filter(|_| self.expected.refused != Some(true))?;
        Some(home.baseline()).filter(|path| home.requires_baseline || path.exists())
    }

    /// Where the recording of `family` is, or would be.
    pub(crate) fn recording(&self, family: Family) -> Option<PathBuf> {
        let (folder, name) = self.recorded.as_ref()?;
        let mut path = folder.join(family.name()).join(name).into_os_string();
        path.push(".toml");
        Some(path.into())
    }
}
