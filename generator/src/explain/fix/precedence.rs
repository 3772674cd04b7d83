//! Guesses at the precedence declarations that would settle a shift/reduce cause.

use std::collections::BTreeSet;

use yaccord_reader::profile::Switch;
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{Declaration, DeclarationKind, SymbolClass};

use super::rebuilt::{Candidate, MayChange};
use crate::explain::cause::Cause;
use crate::explain::edit::Edit;
use crate::grammar::Origin;
use crate::index::{RuleId, SymbolId};
use crate::present::Analysed;

/// Lists of alternatives, of which the first that works is to be offered.
pub(super) fn candidates(analysed: Analysed, cause: &Cause) -> [Vec<Candidate>; 2] {
    let grammar = &analysed.analysis.grammar;
    let conflicts = cause.diagnoses.iter().map(|diagnosis| diagnosis.conflict);
    let guess = Guess {
        analysed,
        rules: (conflicts.clone().map(|conflict| conflict.rule))
            .filter(|&rule| grammar.precedence_of(rule).is_none())
            .collect(),
        tokens: (conflicts.clone().map(|conflict| conflict.token))
            .filter(|&token| grammar[token].precedence.is_none())
            .collect(),
        ties: conflicts
            .filter_map(|c| grammar.precedence_of(c.rule).and(grammar[c.token].precedence))
            .map(|precedence| precedence.span)
            .collect(),
    };
    let group_left = guess.group_left().map(|edits| Candidate {
        effect: "makes these operators group to the left on one level \
                 (move those that bind tighter to a later line)"
            .to_owned(),
        edits,
        may_change: MayChange::Conflicts,
    });
    let keep_shift = [false, true].into_iter().filter_map(|mark_all| {
        let effect = "changes no parse".to_owned();
        Some(Candidate {
            effect,
            edits: guess.keep_shift(mark_all)?,
            may_change: MayChange::Nothing,
        })
    });
    [group_left.into_iter().collect(), keep_shift.collect()]
}

struct Guess<'a> {
    analysed: Analysed<'a>,
    /// The reduced rules that have no precedence.
    rules: BTreeSet<RuleId>,
    /// The shifted tokens that have none.
    tokens: BTreeSet<SymbolId>,
    /// The `%precedence` lines that have a rule and a token on one level.
    ties: BTreeSet<Span>,
}

impl Guess<'_> {
    /// Applies only if a rule's own operator is among the tokens. Prefix operators bind tighter.
    fn group_left(&self) -> Option<Vec<Edit>> {
        let (operators, marked) = self.handles(false);
        if operators.is_disjoint(&self.tokens) && self.ties.is_empty() {
            return None;
        }
        let mut edits = self.retyped("%left")?;
        let mut tighter = self.names(operators.difference(&self.tokens));
        edits.extend(self.marks(&marked, "TIGHTEST", &mut tighter)?);
        edits.extend(self.highest("%left", &self.names(&self.tokens)));
        edits.extend(self.highest(self.level_only(), &tighter));
        edits.sort_by_key(|edit| edit.span);
        Some(edits)
    }

    /// Puts the rules below every other level, and the tokens above.
    fn keep_shift(&self, mark_all: bool) -> Option<Vec<Edit>> {
        let (operators, marked) = self.handles(mark_all);
        let mut edits = self.retyped("%right")?;
        let mut lower = self.names(operators.difference(&self.tokens));
        edits.extend(self.marks(&marked, "PREFER_SHIFT", &mut lower)?);
        edits.extend(self.lowest(self.level_only(), &lower));
        let keyword =
            if operators.is_disjoint(&self.tokens) { self.level_only() } else { "%right" };
        edits.extend(self.highest(keyword, &self.names(&self.tokens)));
        edits.sort_by_key(|edit| edit.span);
        Some(edits)
    }

    /// The tokens that would give the rules their precedence, and the rules that need a `%prec`.
    fn handles(&self, mark_all: bool) -> (BTreeSet<SymbolId>, Vec<RuleId>) {
        let grammar = &self.analysed.analysis.grammar;
        let token = |&rule: &RuleId| grammar[rule].precedence_token.filter(|_| !mark_all);
        let marked = self.rules.iter().filter(|rule| token(rule).is_none());
        (self.rules.iter().filter_map(token).collect(), marked.copied().collect())
    }

    /// Gives `rules` a `%prec` with a new name, which it adds to `level`.
    fn marks(&self, rules: &[RuleId], stem: &str, level: &mut Vec<String>) -> Option<Vec<Edit>> {
        let Analysed { source, tree, analysis, .. } = self.analysed;
        let numbered = (2..).map(|number| format!("{stem}_{number}"));
        let mut names = std::iter::once(stem.to_owned()).chain(numbered);
        let name = names.find(|name| tree.names.find(name).is_none())?;
        let mark = |&rule: &RuleId| {
            let Origin::Written(written) = analysis.grammar[rule].origin else { return None };
            let written = &tree.rules[written as usize];
            if let Some(old) = written.precedence {
                return Some(Edit::replace(source, old.span, name.clone()));
            }
            let last = written
                .rhs()
                .last()
                .map(|last| last.label.as_ref().map_or(last.span(), |l| l.span));
            let end = last.or(written.empty).map_or(written.span.start, |last| last.end);
            let line = source.line(end);
            let instruction = format!("on line {line}, end the rule's symbols with: %prec {name}");
            Some(Edit {
                span: Span { start: end, end },
                text: format!(" %prec {name} "),
                instruction,
            })
        };
        let edits: Vec<_> = rules.iter().map(mark).collect::<Option<_>>()?;
        level.extend((!edits.is_empty()).then_some(name));
        Some(edits)
    }

    fn retyped(&self, keyword: &str) -> Option<Vec<Edit>> {
        let retype = |tie: &Span| {
            let level = self.levels().rfind(|level| level.span.start <= tie.start)?;
            Some(Edit::replace(self.analysed.source, level.keyword, keyword.to_owned()))
        };
        self.ties.iter().map(retype).collect()
    }

    fn lowest(&self, keyword: &str, names: &[String]) -> Option<Edit> {
        let line = line(keyword, names)?;
        Some(match self.levels().next() {
            Some(first) => Edit::line_before(self.analysed.source, first.span.start, &line),
            None => Edit::last_declaration(self.analysed, &line),
        })
    }

    fn highest(&self, keyword: &str, names: &[String]) -> Option<Edit> {
        let line = line(keyword, names)?;
        Some(match self.levels().next_back() {
            Some(last) => Edit::line_after(self.analysed, last.span.end - 1, &line),
            None => Edit::last_declaration(self.analysed, &line),
        })
    }

    fn levels(&self) -> impl DoubleEndedIterator<Item = &Declaration> {
        self.analysed.tree.declarations.iter().filter(|declaration| {
            let DeclarationKind::Symbols { class, .. } = declaration.kind else { return false };
            matches!(class, SymbolClass::Precedence(_))
        })
    }

    /// The directive for a level whose associativity never matters.
    fn level_only(&self) -> &'static str {
        if self.analysed.settings.has(Switch::PosixFixes) { "%nonassoc" } else { "%precedence" }
    }

    fn names<'t>(&self, tokens: impl IntoIterator<Item = &'t SymbolId>) -> Vec<String> {
        let symbols = tokens.into_iter().map(|&token| &self.analysed.analysis.grammar[token]);
        symbols.map(|symbol| symbol.identifier.as_ref().unwrap_or(&symbol.name).clone()).collect()
    }
}

fn line(keyword: &str, names: &[String]) -> Option<String> {
    (!names.is_empty()).then(|| format!("{keyword} {}", names.join(" ")))
}
