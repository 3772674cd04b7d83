//! Which rules and conflict resolutions of a grammar its captured inputs use.

mod rules;
mod tally;

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use serde::Serialize;
use yaccord_reader::source::Span;

pub(crate) use tally::Parses;

use crate::compare::diff::Built;
use crate::corpus::Case;
use crate::inputs::{Shortest, capture};
use crate::machine::{RuleId, StateId, TokenId};
use crate::tool::{Report, Winner};
use tally::{Tally, Use};

#[derive(Serialize)]
pub(crate) struct Coverage {
    pub grammar: String,
    pub files: usize,
    pub tokens: u64,
    pub parses: Parses,
    pub summary: Summary,
    /// In the order of their numbers.
    pub rules: Vec<Rule>,
    /// In the order of their rules.
    pub resolutions: Vec<Resolution>,
    pub notes: Vec<String>,
    /// Where captures are damaged.
    pub warnings: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct Summary {
    /// With the recovery rules.
    pub rules: Share,
    pub recovery_rules: Share,
    pub resolutions: Share,
}

#[derive(Clone, Copy, Serialize)]
pub(crate) struct Share {
    pub used: usize,
    pub total: usize,
}

#[derive(Serialize)]
pub(crate) struct Rule {
    pub rule: String,
    pub nonterminal: String,
    pub line: u32,
    pub action_line: Option<u32>,
    pub recovery: bool,
    #[serde(flatten)]
    pub usage: Usage,
    #[serde(skip)]
    pub span: Span,
}

/// How one rule's claim on one token is settled, in all states that settle it so.
#[derive(Serialize)]
pub(crate) struct Resolution {
    /// byacc's report does not tell which rule makes a `%nonassoc` error.
    pub rule: Option<String>,
    pub line: Option<u32>,
    pub token: String,
    /// `shift`, `reduce`, `error`, `split` in a GLR parser, or `reduce by` another rule.
    pub choice: String,
    pub by_precedence: bool,
    #[serde(flatten)]
    pub usage: Usage,
}

#[derive(Serialize)]
pub(crate) struct Usage {
    pub count: u64,
    /// For what is unused, a shortest input that would use it. Nothing if none can.
    pub input: Option<Vec<String>>,
    /// The same in the user's syntax.
    pub text: Option<String>,
}

/// The search for inputs can be left out, since it takes most of the time on a large grammar.
pub(crate) fn cover(
    case: &Case,
    built: &Built,
    folder: &Path,
    seeks_inputs: bool,
) -> Result<Coverage> {
    let (report, (source, tree)) = (built.report()?, case.read());
    let (machine, lexemes) = (&report.machine, case.lexemes());
    let vocabulary = built.vocabulary(case)?;
    let mut tally = Tally::new(report);
    let remarks = capture::read(folder, &vocabulary, &mut tally)?;
    remarks.ensure_parses()?;

    let shortest = seeks_inputs.then(|| Shortest::new(machine));
    let usage = |count, search: &dyn Fn(&Shortest) -> Option<Vec<TokenId>>| {
        let tokens = shortest.as_ref().filter(|_| count == 0).and_then(search);
        let input =
            tokens.map(|it| it.iter().map(|&it| machine[it].name.clone()).collect::<Vec<_>>());
        Usage { count, text: input.as_ref().and_then(|input| lexemes.show(input)), input }
    };

    let ids = rules::in_machine(&built.prepared.tree, machine, &vocabulary);
    let rule = |((written, &id), number): ((rules::Written, &Option<RuleId>), u32)| {
        let reduced = id.map_or(0, |id| tally.count(Use::Reduced(id)));
        Rule {
            rule: written.text,
            nonterminal: written.nonterminal,
            line: source.line(written.span.start),
            action_line: written.action.map(|span| source.line(span.start)),
            recovery: written.recovers,
            usage: usage(tally.count(Use::Recorded(number)) + reduced, &|it| it.with_rule(id?)),
            span: written.span,
        }
    };
    let rules: Vec<_> = rules::written(&tree).zip(&ids).zip(1..).map(rule).collect();

    let by_id: BTreeMap<_, _> =
        ids.iter().zip(&rules).filter_map(|it| Some(((*it.0)?, it.1))).collect();
    let resolution = |((id, token, winner, by_precedence), states): (Settled, Vec<StateId>)| {
        let rule = id.and_then(|id| by_id.get(&id));
        let count = states.iter().map(|&state| tally.count(Use::Decision(state, token))).sum();
        Resolution {
            rule: rule.map(|rule| rule.rule.clone()),
            line: rule.map(|rule| rule.line),
            token: machine[token].name.clone(),
            choice: match winner {
                _ if machine.is_glr() && !by_precedence => "split".to_owned(),
                Winner::Shift => "shift".to_owned(),
                Winner::Reduce(winner) if Some(winner) == id => "reduce".to_owned(),
                Winner::Reduce(winner) => format!("reduce by {}", machine.show_rule(winner)),
                Winner::Error => "error".to_owned(),
            },
            by_precedence,
            usage: usage(count, &|it| it.with_decision(states.iter().map(|&state| (state, token)))),
        }
    };
    let resolutions: Vec<_> = settled(report).into_iter().map(resolution).collect();

    let summary = Summary {
        rules: Share::of(rules.iter().map(|rule| &rule.usage)),
        recovery_rules: Share::of(rules.iter().filter(|it| it.recovery).map(|it| &it.usage)),
        resolutions: Share::of(resolutions.iter().map(|resolution| &resolution.usage)),
    };
    let outdated = (remarks.outdated > 0).then(|| {
        let share = format!("{} of {}", remarks.outdated, remarks.files);
        format!(
            "Captures of another version of the grammar: {share}. Their tokens were parsed anew."
        )
    });
    Ok(Coverage {
        grammar: built.path.clone(),
        files: remarks.files,
        tokens: tally.tokens,
        parses: tally.parses,
        summary,
        rules,
        resolutions,
        notes: outdated.into_iter().chain(remarks.notes()).collect(),
        warnings: remarks.warnings(),
    })
}

/// A rule, a token, what wins, and whether by precedence.
type Settled = (Option<RuleId>, TokenId, Winner, bool);

fn settled(report: &Report) -> BTreeMap<Settled, Vec<StateId>> {
    let mut states = BTreeMap::<_, Vec<_>>::new();
    for it in &report.resolutions {
        states.entry((it.rule, it.token, it.winner, it.by_precedence)).or_default().push(it.state);
    }
    states
}

impl Share {
    fn of<'a>(usages: impl Iterator<Item = &'a Usage> + Clone) -> Self {
        Self { used: usages.clone().filter(|usage| usage.count > 0).count(), total: usages.count() }
    }

    pub(crate) fn percent(self) -> f64 {
        if self.total == 0 { 100.0 } else { 100.0 * self.used as f64 / self.total as f64 }
    }
}

impl std::fmt::Display for Share {
    /// Rounds down, so that 100% means all.
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{} of {}", self.used, self.total)?;
        match (1000 * self.used).checked_div(self.total) {
            Some(tenths) => write!(out, " ({}.{}%)", tenths / 10, tenths % 10),
            None => Ok(()),
        }
    }
}
