//! The present state of a grammar, which `init` and `bless` store.

use anyhow::{Context, Result, bail};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Dialect;

use crate::check::{self, Check, CheckResult, Pairing, Settings};
use crate::compare::Outline;
use crate::corpus::{Case, Editor};
use crate::output::describe;
use crate::tool::{Conflicts, Family};

pub(crate) struct Survey {
    dialect: Dialect,
    /// Whether byacc is to be left out, since it disagrees on whether there is a parser.
    only_bison: bool,
    pub state: State,
}

pub(crate) enum State {
    /// With the message.
    Refused(String),
    Built {
        conflicts: Conflicts,
        byacc_conflicts: Option<Conflicts>,
        baseline: String,
    },
}

impl Survey {
    /// Our generator counts as each tool does, so `pairings` need no reference.
    pub(crate) fn new(case: &Case, pairings: &[Pairing], settings: &Settings) -> Result<Self> {
        let dialect = match case.dialect {
            Dialect::Yacc => Dialect::detect(&Source::new("", case.text.clone())),
            named => named,
        };
        let case = Case { dialect, ..case.clone() };
        let alone =
            Vec::from_iter(pairings.iter().map(|it| Pairing { reference: None, ..it.clone() }));
        let results = check::check(
            &case,
            &alone,
            &Settings { checks: vec![Check::Conflicts], ..settings.clone() },
        );
        let own = results.first().context("no tool is to check it")?;
        let byacc = results.iter().find(|it| it.reference == Family::Byacc);
        let refuses = |result: &CheckResult| result.verdict.refusal.is_some();
        let state = match (&own.verdict.refusal, own.verdict.conflicts) {
            (Some(refusal), _) => State::Refused(refusal.message.clone()),
            (_, Some(conflicts)) => State::Built {
                conflicts,
                byacc_conflicts: byacc
                    .filter(|it| !refuses(it))
                    .and_then(|it| it.verdict.conflicts),
                baseline: Outline::read(&case)?.to_string(),
            },
            _ => bail!("{}", describe(own).trim()),
        };
        Ok(Self { dialect, only_bison: byacc.is_some_and(|it| refuses(it) != refuses(own)), state })
    }

    /// Writes what `case` does not expect yet into the entry for `file`.
    pub(crate) fn enter(&self, case: &Case, file: &str, config: &mut Editor) {
        let expected = &case.expected;
        if self.dialect != case.dialect {
            config.set(file, "dialect", self.dialect.name());
        }
        let is_refused = matches!(self.state, State::Refused(_));
        if is_refused != (expected.refused == Some(true)) {
            config.set(file, "refused", is_refused);
        }
        if let State::Built { conflicts, byacc_conflicts, .. } = self.state {
            let of_byacc = expected.byacc_conflicts.or(expected.conflicts);
            let holds = (expected.conflicts == Some(conflicts) || case.family() == Family::Byacc)
                && byacc_conflicts.is_none_or(|it| of_byacc == Some(it));
            if !holds {
                config.set_conflicts(file, conflicts, byacc_conflicts.unwrap_or(conflicts));
            }
        }
        if self.only_bison {
            config.set(file, "against", toml_edit::Value::from_iter([Family::Bison.name()]));
        }
    }
}
