//! `yaccord.toml`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use globset::{GlobBuilder, GlobMatcher};
use serde::{Deserialize, Serialize};
use toml::Spanned;
use yaccord_reader::diagnostic::did_you_mean;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Dialect;

use super::case::Case;
use super::change::ChangeKind;
use crate::tool::{Conflicts, Family};

pub(crate) const CONFIG: &str = "yaccord.toml";
pub(crate) const CONFIG_VERSION: i64 = 1;
/// The usual folder of baselines.
pub(crate) const BASELINES: &str = "baselines";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(crate) enum DialectName {
    Yacc,
    Snyder,
    Geyacc,
}

impl DialectName {
    pub(crate) fn dialect(self) -> Dialect {
        match self {
            Self::Yacc => Dialect::Yacc,
            Self::Snyder => Dialect::Snyder,
            Self::Geyacc => Dialect::Geyacc,
        }
    }
}

impl From<Dialect> for DialectName {
    fn from(dialect: Dialect) -> Self {
        match dialect {
            Dialect::Snyder => Self::Snyder,
            Dialect::Geyacc => Self::Geyacc,
            _ => Self::Yacc,
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    #[serde(rename = "version")]
    _version: Option<i64>,
    recordings: Option<PathBuf>,
    baselines: Option<PathBuf>,
    #[serde(rename = "fail-on")]
    fail_on: Option<Vec<ChangeKind>>,
    #[serde(default)]
    grammar: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Entry {
    path: Spanned<String>,
    flags: Option<Spanned<Vec<String>>>,
    dialect: Option<DialectName>,
    against: Option<Vec<Family>>,
    refused: Option<bool>,
    conflicts: Option<Counts>,
    byacc_conflicts: Option<Counts>,
    #[serde(default)]
    accept: Vec<String>,
    #[serde(default)]
    reject: Vec<String>,
    captures: Option<PathBuf>,
    #[serde(default)]
    lexemes: BTreeMap<String, String>,
    fail_on: Option<Vec<ChangeKind>>,
    max_states: Option<u64>,
    max_table_bytes: Option<u64>,
    generated: Option<PathBuf>,
    ignore: Option<bool>,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[serde(expecting = "counts, as in { shift-reduce = 1, reduce-reduce = 0 }")]
struct Counts {
    shift_reduce: u32,
    reduce_reduce: u32,
}

struct Rule {
    glob: GlobMatcher,
    flags: Option<Vec<String>>,
    /// `dir/yaccord.toml:7`
    place: String,
    entry: Entry,
}

#[derive(Default)]
pub(super) struct Config {
    /// Where its paths start.
    pub folder: PathBuf,
    pub recordings: Option<PathBuf>,
    pub baselines: Option<PathBuf>,
    fail_on: Option<Vec<ChangeKind>>,
    rules: Vec<Rule>,
}

impl Config {
    pub(super) fn load(path: &Path) -> Result<Self> {
        let bytes =
            std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let source = Source::new(path.to_string_lossy(), bytes);
        let config = Self::read(source.name(), &String::from_utf8_lossy(source.bytes()))?;
        Ok(Self { folder: path.parent().unwrap_or(path).to_owned(), ..config })
    }

    fn read(name: &str, text: &str) -> Result<Self> {
        let place = |offset: usize| {
            let line = text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1;
            format!("{name}:{line}")
        };
        let faulty = |error: toml::de::Error| {
            let start = error.span().map_or(0, |span| span.start);
            anyhow!("{}: {}", place(start), with_nearest_name(error.message()))
        };
        // First the version, since another one may have other keys.
        let table: toml::Table = toml::from_str(text).map_err(faulty)?;
        let version = table.get("version").and_then(toml::Value::as_integer);
        if let Some(version) = version.filter(|&version| version != CONFIG_VERSION) {
            anyhow::bail!("{name} is of version {version}; this yaccord reads {CONFIG_VERSION}");
        }
        let written: Written = toml::from_str(text).map_err(faulty)?;
        version.with_context(|| format!("{name}:1: expected `version = {CONFIG_VERSION}`"))?;

        let rule = |entry: Entry| {
            let flags = entry.flags.as_ref().map(|flags| {
                super::flags::vet(flags.get_ref()).with_context(|| place(flags.span().start))
            });
            let place = place(entry.path.span().start);
            let glob = glob(entry.path.get_ref()).with_context(|| place.clone())?;
            Ok(Rule { glob, flags: flags.transpose()?, place, entry })
        };
        let rules = written.grammar.into_iter().map(rule).collect::<Result<_>>()?;
        let Written { recordings, baselines, fail_on, .. } = written;
        Ok(Self { folder: PathBuf::new(), recordings, baselines, fail_on, rules })
    }

    fn matching(&self, path: &Path) -> impl DoubleEndedIterator<Item = &Rule> {
        self.rules.iter().filter(move |rule| rule.glob.is_match(path))
    }

    /// Whether an entry makes `path` a grammar, whatever it ends in. `sql/**` does not: it is
    /// about the grammars in a folder that may hold other files too.
    pub(super) fn names(&self, path: &Path) -> bool {
        self.matching(path).any(|rule| !rule.entry.path.get_ref().ends_with(['*', '?']))
    }

    /// The paths that are no patterns.
    pub(super) fn files(&self) -> impl Iterator<Item = &str> {
        let paths = self.rules.iter().map(|rule| rule.glob.glob().glob());
        paths.filter(|path| !is_pattern(path) && !path.contains(".."))
    }

    pub(super) fn ignores(&self, path: &Path) -> bool {
        self.matching(path).rev().find_map(|rule| rule.entry.ignore).unwrap_or(false)
    }

    /// A later entry overrides an earlier one, but the inputs add up.
    pub(super) fn apply(&self, path: &Path, case: &mut Case) {
        let counts =
            |Counts { shift_reduce, reduce_reduce }| Conflicts { shift_reduce, reduce_reduce };
        case.fail_on = self.fail_on.clone().or(case.fail_on.take());
        for Rule { entry, flags, .. } in self.matching(path) {
            case.fail_on = entry.fail_on.clone().or(case.fail_on.take());
            if let Some(flags) = flags {
                case.flags.clone_from(flags);
            }
            if let Some(against) = &entry.against {
                case.against.clone_from(against);
            }
            case.dialect = entry.dialect.map_or(case.dialect, DialectName::dialect);
            let captures =
                entry.captures.as_ref().map(|path| super::nearby(&self.folder.join(path)));
            case.captures = captures.or(case.captures.take());
            case.lexemes.extend(entry.lexemes.clone());
            let expected = &mut case.expected;
            expected.refused = entry.refused.or(expected.refused);
            if let Some(conflicts) = entry.conflicts {
                (expected.conflicts, expected.byacc_conflicts) = (Some(counts(conflicts)), None);
            }
            expected.byacc_conflicts =
                entry.byacc_conflicts.map(counts).or(expected.byacc_conflicts);
            expected.max_states = entry.max_states.or(expected.max_states);
            expected.max_table_bytes = entry.max_table_bytes.or(expected.max_table_bytes);
            let generated = entry.generated.as_ref().map(|path| self.folder.join(path));
            expected.generated = generated.or(expected.generated.take());
            expected.accept.extend_from_slice(&entry.accept);
            expected.reject.extend_from_slice(&entry.reject);
        }
    }

    /// An entry that matches no grammar is an error. `paths` are all the grammars that there are.
    pub(super) fn ensure_used(&self, paths: &[PathBuf]) -> Result<()> {
        let idle = |rule: &&Rule| {
            rule.entry.ignore != Some(true) && !paths.iter().any(|path| rule.glob.is_match(path))
        };
        let Some(Rule { place, entry, .. }) = self.rules.iter().find(idle) else { return Ok(()) };
        let pattern = entry.path.get_ref();
        let nearest = did_you_mean(pattern, paths.iter().filter_map(|path| path.to_str()));
        let advice = match entry.conflicts {
            Some(_) => {
                "\n  if it is gone, `yaccord bless` drops its entry, unless you have added to that"
            }
            None => "",
        };
        Err(anyhow!("{place}: no grammar matches `{pattern}`{nearest}{advice}"))
    }
}

pub(super) fn glob(path: &str) -> Result<GlobMatcher> {
    let glob = GlobBuilder::new(path.trim_start_matches("./")).literal_separator(true).build()?;
    Ok(glob.compile_matcher())
}

pub(super) fn is_pattern(path: &str) -> bool {
    path.contains(['*', '?', '[', '{'])
}

/// Rewords serde's "unknown field `x`, expected one of `a`, `b`".
fn with_nearest_name(message: &str) -> String {
    let mut names = message.split('`').skip(1).step_by(2);
    let what = match message.split(" `").next() {
        Some("unknown field") => "key",
        Some("unknown variant") => "value",
        Some("invalid type: map, expected a sequence") => {
            return "expected a list; an entry starts with [[grammar]]".to_owned();
        }
        _ => return message.replace("i64", "a number").replace("u64", "a number"),
    };
    let name = names.next().unwrap_or_default();
    let hint = match did_you_mean(name, names.clone()) {
        hint if hint.is_empty() => format!("; expected {}", names.collect::<Vec<_>>().join(", ")),
        hint => hint,
    };
    format!("unknown {what} `{name}`{hint}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fault(text: &str) -> String {
        format!("{:#}", Config::read("y.toml", text).err().expect("a fault"))
    }

    #[test]
    fn a_fault_gets_its_line_and_the_nearest_name() {
        let entry = "version = 1\n[[grammar]]\npath = 'a.y'\n";
        for (line, message) in [
            ("acept = []", "unknown key `acept`; did you mean `accept`?"),
            ("dialect = 'snider'", "unknown value `snider`; did you mean `snyder`?"),
            ("against = ['lemon']", "unknown value `lemon`; expected bison, byacc, geyacc"),
            (
                "conflicts = { shift_reduce = 1 }",
                "unknown key `shift_reduce`; did you mean `shift-reduce`?",
            ),
        ] {
            assert_eq!(fault(&format!("{entry}{line}")), format!("y.toml:4: {message}"));
        }
        assert_eq!(fault("verson = 1"), "y.toml:1: unknown key `verson`; did you mean `version`?");
        assert!(fault(&format!("{entry}conflicts = 1")).ends_with("reduce-reduce = 0 }"));
        assert!(fault("version = 1\n[grammar]").ends_with("starts with [[grammar]]"));
        assert_eq!(fault(""), "y.toml:1: expected `version = 1`");
        assert_eq!(fault("version = 2\nnew = 1"), "y.toml is of version 2; this yaccord reads 1");
    }

    #[test]
    fn later_entries_override_and_inputs_add_up() {
        let text = "version = 1
            [[grammar]]\npath = '**'\nflags = ['-y']\naccept = ['A']\nagainst = ['bison']
            [[grammar]]\npath = 'sql/*.y'\nflags = ['-t']\naccept = ['B']";
        let config = Config::read("y.toml", text).unwrap();
        let applied = |path: &str| {
            let mut case = Case::default();
            config.apply(path.as_ref(), &mut case);
            (case.flags.join(" "), case.expected.accept.join(" "), case.against)
        };
        assert_eq!(applied("sql/a.y"), ("--debug".into(), "A B".into(), vec![Family::Bison]));
        assert_eq!(applied("sql/old/a.y"), ("--yacc".into(), "A".into(), vec![Family::Bison]));
    }
}
