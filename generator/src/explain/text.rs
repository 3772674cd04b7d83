//! Explanations, for a person.

use std::collections::{BTreeMap, BTreeSet};

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::source::Span;

use super::Explanation;
use super::cause::Cause;
use super::derivation::{self, Example};
use super::draw;
use super::examine::{Diagnosis, Kind};
use super::glr::Fate;
use super::page::{Page, Style};
use crate::actions::Action;
use crate::index::{RuleId, SymbolId};
use crate::present::{DOT, count, names, rule_text};

/// A heading lists at most this many tokens or states.
const MOST_NAMED: usize = 4;

/// A rule that takes part in a cause.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Participant {
    pub shifts: bool,
    pub rule: RuleId,
    pub dot: usize,
}

impl Participant {
    pub(super) fn role(self) -> &'static str {
        if self.shifts { "shift" } else { "reduce" }
    }
}

impl Explanation<'_> {
    /// What `yaccord explain` prints, and `--report=counterexamples` adds to the report.
    pub(crate) fn text(&self, style: &Style) -> String {
        let (source, mut out) = (self.analysed.source, Page::new(style.width));
        for cause in &self.causes {
            let (file, line) = source.origin(self.span(cause).start);
            out.heading(&format!("{file}:{line}: {}", self.summary(cause)));
            out.blank_line();
            self.body(&mut out, style, cause);
            out.blank_line();
        }
        out.heading(&format!("{}: {}", source.name(), self.totals()));
        out.text
    }

    /// `-Wcounterexamples`
    pub(crate) fn warn(
        &self,
        style: &Style,
        glyphs: crate::report::Glyphs,
        diagnostics: &mut Diagnostics,
    ) {
        for cause in &self.causes {
            let mut out = Page::new(style.width);
            self.body(&mut out, style, cause);
            let message = format!("{}\n{}", self.summary(cause), out.text);
            diagnostics.warn(Category::Counterexamples, None, glyphs.spell(message));
        }
        if self.skipped > 0 {
            diagnostics.warn(Category::Counterexamples, None, self.totals());
        }
    }

    fn span(&self, cause: &Cause) -> Span {
        self.analysed.analysis.grammar[cause.diagnoses[0].conflict.rule].span
    }

    fn totals(&self) -> String {
        let diagnoses = self.causes.iter().flat_map(|cause| &cause.diagnoses);
        let total = diagnoses.clone().count();
        if total + self.skipped == 0 {
            return "no conflicts".to_owned();
        }
        let kinds = [
            (Kind::Ambiguity, "ambiguous"),
            (Kind::Merge, "from merged states"),
            (Kind::Undecided, "not shown to be ambiguous"),
        ];
        let counts = kinds.map(|(kind, words)| {
            let count = diagnoses.clone().filter(|diagnosis| diagnosis.kind == kind).count();
            (count > 0).then(|| format!("{count} {words}"))
        });
        let mut parts: Vec<_> = counts.into_iter().flatten().collect();
        if self.skipped > 0 {
            let flag = "yaccord explain --max-conflicts";
            parts.push(format!("{} not examined (`{flag}` raises the limit)", self.skipped));
        }
        if self.analysed.settings.splits() {
            let stops = |cause: &&Cause| matches!(self.fate(cause), Some(Fate::Ambiguous(_)));
            let causes = count(self.causes.iter().filter(stops).count(), "cause");
            parts.push(format!("{causes} shown to end in \"syntax is ambiguous\""));
        }
        let (total, causes) = (count(total + self.skipped, "conflict"), self.causes.len());
        format!("{total} with {}: {}", count(causes, "cause"), parts.join(", "))
    }

    pub(super) fn summary(&self, cause: &Cause) -> String {
        let conflicts = cause.diagnoses.iter().map(|diagnosis| diagnosis.conflict);
        let tokens: BTreeSet<_> = conflicts.clone().map(|conflict| conflict.token).collect();
        let states: BTreeSet<_> = conflicts.map(|c| self.analysed.number(c.state)).collect();
        let what = match cause.diagnoses.len() {
            1 => format!("{} conflict", conflict_type(cause)),
            many => format!("{many} {} conflicts", conflict_type(cause)),
        };
        let verdict = match cause.kind() {
            Kind::Ambiguity => "the grammar is ambiguous",
            Kind::Merge => "two contexts were merged into one state",
            Kind::Undecided => "not shown to be ambiguous",
        };
        let tokens = some(tokens.iter().map(|&token| self.name(token).to_owned()), "token");
        let states = some(states.iter().map(u32::to_string), "state");
        format!("{what} on {tokens} in {states}: {verdict}")
    }

    pub(super) fn participants(&self, cause: &Cause) -> BTreeSet<Participant> {
        let grammar = &self.analysed.analysis.grammar;
        let reducing = |rule| Participant { shifts: false, rule, dot: grammar.rhs(rule).len() };
        let mut participants = BTreeSet::new();
        for diagnosis in &cause.diagnoses {
            participants.insert(reducing(diagnosis.conflict.rule));
            participants.extend(diagnosis.conflict.rival.map(reducing));
            let shifting = diagnosis.shifted_item(grammar);
            participants.extend(shifting.map(|(rule, dot)| Participant {
                shifts: true,
                rule,
                dot,
            }));
        }
        participants
    }

    /// What the parser does about it.
    pub(super) fn choice(&self, cause: &Cause) -> String {
        if let Some(fate) = self.fate(cause) {
            return self.describe(&fate);
        }
        let actions = &self.analysed.analysis.actions;
        let choice = |Diagnosis { conflict, .. }: &Diagnosis| match actions
            .action(conflict.state, conflict.token)
        {
            Action::Shift(_) if cause.has_shift() => "shifts, as it does by default".to_owned(),
            Action::Shift(_) => "does neither: a shift wins over both".to_owned(),
            Action::Error => "reports an error, because of %nonassoc".to_owned(),
            Action::Reduce(rule) => {
                let why = if Some(rule) == conflict.rival { ", the earlier one" } else { "" };
                format!("reduces {}{why}", self.cite(rule))
            }
        };
        let choices: BTreeSet<_> = cause.diagnoses.iter().map(choice).collect();
        format!("The parser {}.", Vec::from_iter(choices).join("; elsewhere it "))
    }

    fn body(&self, out: &mut Page, style: &Style, cause: &Cause) {
        let grammar = &self.analysed.analysis.grammar;
        let participants = self.participants(cause);
        let width = participants.iter().map(|it| self.place(it.rule).len()).max().unwrap_or(0);
        for it in participants {
            let lead = format!("  {:6}  {:width$}  ", it.role(), self.place(it.rule));
            out.wrap(&lead, lead.len() + 4, &rule_text(grammar, it.rule, Some(it.dot)));
        }
        out.paragraph(2, &self.choice(cause));
        self.cells(out, cause);
        for diagnosis in
            cause.diagnoses.iter().take(if style.every_example { usize::MAX } else { 1 })
        {
            out.blank_line();
            self.examples(out, style, diagnosis);
        }
        for fix in &cause.fixes {
            let (effect, left) = (&fix.effect, count(fix.remaining as usize, "conflict"));
            out.blank_line();
            out.paragraph(
                2,
                &format!("This fix {effect}, and leaves {left} in the rebuilt grammar:"),
            );
            fix.instructions().for_each(|line| out.item(4, &line));
        }
    }

    /// Each state and token, where the heading could not say it. States with the same tokens share
    /// a line.
    fn cells(&self, out: &mut Page, cause: &Cause) {
        let mut by_state = BTreeMap::<_, BTreeSet<_>>::new();
        for Diagnosis { conflict, .. } in &cause.diagnoses {
            by_state
                .entry(self.analysed.number(conflict.state))
                .or_default()
                .insert(conflict.token);
        }
        let mut by_tokens = BTreeMap::<_, Vec<_>>::new();
        by_state
            .into_iter()
            .for_each(|(state, tokens)| by_tokens.entry(tokens).or_default().push(state));
        let is_long =
            |(tokens, states): (&BTreeSet<_>, &Vec<_>)| tokens.len().max(states.len()) > MOST_NAMED;
        if by_tokens.len() > 1 || by_tokens.iter().any(is_long) {
            for (tokens, states) in by_tokens {
                let noun = if states.len() == 1 { "state" } else { "states" };
                let states: Vec<_> = states.iter().map(u32::to_string).collect();
                let tokens: Vec<_> = tokens.into_iter().map(|token| self.name(token)).collect();
                let line = format!("In {noun} {}, on {}", states.join(" "), tokens.join(" "));
                out.paragraph(2, &line);
            }
        }
    }

    fn examples(&self, out: &mut Page, style: &Style, diagnosis: &Diagnosis) {
        let Diagnosis { conflict, kind, examples, ignores_precedence } = diagnosis;
        let (token, state) = (self.name(conflict.token), self.analysed.number(conflict.state));
        let Some(examples) = examples else {
            let text = format!("No input of a size to show leads to {token} in state {state}.");
            return out.paragraph(2, &text);
        };
        let mut text = match kind {
            Kind::Ambiguity => format!(
                "One input has two derivations. They part at {DOT}, in state {state} before {token}."
            ),
            Kind::Merge => format!(
                "These two contexts both lead to state {state}. In each, only one of the rules can \
                 be followed by {token}, but the state no longer knows which context it is in."
            ),
            Kind::Undecided => format!(
                "These two inputs are the same up to {DOT} {token}, and need different actions there, \
                 in state {state}. The search found no input with two derivations, so the parser \
                 may only need more lookahead."
            ),
        };
        if *ignores_precedence {
            text +=
                " The example is of the bare rules: precedence keeps the parser from part of it.";
        }
        out.paragraph(2, &text);
        for (example, rule) in examples.iter().zip([conflict.rival, Some(conflict.rule)]) {
            let action =
                rule.map_or("Shifting:".to_owned(), |it| format!("Reducing {}:", self.cite(it)));
            out.blank_line();
            out.item(2, &action);
            draw::derivation(out, &self.analysed.analysis.grammar, example);
            if *kind != Kind::Ambiguity {
                self.whole(out, style, 4, example);
            }
        }
        if *kind == Kind::Ambiguity {
            out.blank_line();
            self.whole(out, style, 2, &examples[0]);
        }
    }

    /// The example as a whole input.
    fn whole(&self, out: &mut Page, style: &Style, indent: usize, example: &Example) {
        let grammar = &self.analysed.analysis.grammar;
        let input = self.input(example);
        let text =
            input.as_ref().and_then(|(tokens, _)| style.lexemes.show(&names(grammar, tokens)));
        let (label, mut words, dot) = match input {
            Some((tokens, dot)) => ("As tokens", names(grammar, &tokens), dot),
            None => {
                let symbols: Vec<_> = derivation::leaves(&example.moves).collect();
                ("In full", names(grammar, &symbols), example.conflict_move)
            }
        };
        words.insert(dot, DOT);
        out.item(indent, &format!("{label}: {}", words.join(" ")));
        text.inspect(|text| out.item(indent, &format!("As text: {text}")));
    }

    fn cite(&self, rule: RuleId) -> String {
        format!("rule {} ({})", self.analysed.rule_number(rule), self.place(rule))
    }

    fn place(&self, rule: RuleId) -> String {
        self.analysed.line(rule).map_or("implicit".to_owned(), |line| format!("line {line}"))
    }

    fn name(&self, symbol: SymbolId) -> &str {
        self.analysed.analysis.grammar.name(symbol)
    }
}

pub(super) fn conflict_type(cause: &Cause) -> &'static str {
    if cause.has_shift() { "shift/reduce" } else { "reduce/reduce" }
}

/// `token A`, `tokens A, B` or `9 tokens`.
fn some(names: impl ExactSizeIterator<Item = String>, noun: &str) -> String {
    match names.len() {
        1 => format!("{noun} {}", String::from_iter(names)),
        2..=MOST_NAMED => format!("{noun}s {}", Vec::from_iter(names).join(", ")),
        many => count(many, noun),
    }
}
