//! A diff as titled lists of entries, which each format then lays out.

use crate::compare::Cited;
use crate::compare::diff::{
    Accepted, ActionChange, ActionEdit, Conclusion, Conflict, Diff, Inputs, Regrouped, Replayed,
    Version,
};
use crate::compare::review::{Review, Reviewed, Status};
use crate::corpus::ChangeKind::{self, *};
use crate::output::text::abridged;

/// A longer list of tokens in a conflict is cut short.
const TOKENS: usize = 8;

/// A list of rules gets this many times the entries of a list of examples: each is one line.
const RULES_PER_EXAMPLE: usize = 4;

pub(super) struct Section {
    pub title: String,
    /// `None` for a list that only describes the edit.
    pub kind: Option<ChangeKind>,
    pub entries: Vec<Entry>,
    /// How many more there are.
    pub left_out: usize,
}

pub(super) struct Entry {
    /// Lines after the first are indented.
    pub text: String,
    /// The line of the new file that it is about.
    pub line: Option<u32>,
}

/// The sections that have entries, with at most `most` examples in each. `labels` are what to call
/// the two versions.
pub(super) fn sections(diff: &Diff, labels: [&str; 2], most: usize) -> Vec<Section> {
    let (old, new) = (&diff.old, &diff.new);
    let page = Page { diff, versions: [old, new], labels };
    let only = |side: usize, verb| format!("Only {} {verb}", labels[side]);
    let rules = most.saturating_mul(RULES_PER_EXAMPLE);
    let renamed = |[old, new]: &[String; 2]| Entry { text: format!("{old} -> {new}"), line: None };
    // Those that came or went with a rule are shown in the lists of rules.
    let actions: Vec<_> = diff.actions.iter().filter(|it| !it.with_rule).collect();
    let sections = [
        section("Renamed", None, &diff.renamed, most, renamed),
        section("Precedence before", None, &old.only_precedences, rules, |it| page.rule(0, it)),
        section("Precedence now", None, &new.only_precedences, rules, |it| page.rule(1, it)),
        section("Rules removed", None, &old.only_rules, rules, |it| page.rule(0, it)),
        section("Rules added", None, &new.only_rules, rules, |it| page.rule(1, it)),
        section(&only(0, "accepts"), Some(Narrowed), &old.only_accepts, most, |it| {
            page.accepted(0, it)
        }),
        section(&only(1, "accepts"), Some(Widened), &new.only_accepts, most, |it| {
            page.accepted(1, it)
        }),
        section("Grouped differently", Some(Grouping), &diff.regrouped, most, |it| {
            page.regrouped(it)
        }),
        section("New conflicts", Some(Conflicts), &new.only_conflicts, most, |it| {
            page.conflict(1, it)
        }),
        section("Never reduced now", Some(Conflicts), &new.only_unreduced, most, |it| {
            page.rule(1, it)
        }),
        section("Removed conflicts", None, &old.only_conflicts, most, |it| page.conflict(0, it)),
        section(&only(0, "recovers"), Some(Recovery), &old.only_recovers, most, |it| {
            page.accepted(0, it)
        }),
        section(&only(1, "recovers"), Some(Recovery), &new.only_recovers, most, |it| {
            page.accepted(1, it)
        }),
        section("Recovers differently", Some(Recovery), &diff.recovery_regrouped, most, |it| {
            page.regrouped(it)
        }),
        section("Actions", Some(Actions), &actions, most, |it| page.action(it)),
    ];
    let sections = page.replay(most).into_iter().chain(sections);
    sections.filter(|it| it.entries.len() + it.left_out > 0).collect()
}

fn section<T>(
    title: &str,
    kind: Option<ChangeKind>,
    items: &[T],
    most: usize,
    entry: impl Fn(&T) -> Entry,
) -> Section {
    let entries = items.iter().take(most).map(entry).collect();
    Section { title: title.to_owned(), kind, entries, left_out: items.len().saturating_sub(most) }
}

impl Section {
    /// The entries, each line after `indent`.
    pub(super) fn body(&self, indent: &str) -> String {
        let more =
            (self.left_out > 0).then(|| format!("and {} more (see --examples)", self.left_out));
        let lines = self.entries.iter().flat_map(|entry| entry.text.lines()).chain(more.as_deref());
        lines.map(|line| format!("{indent}{line}\n")).collect()
    }
}

struct Page<'a> {
    diff: &'a Diff,
    versions: [&'a Version; 2],
    labels: [&'a str; 2],
}

impl Page<'_> {
    fn rule(&self, side: usize, cited: &Cited) -> Entry {
        let place = cited.line.map(|line| format!(":{line}")).unwrap_or_default();
        let text = format!("{}{place}: {}", self.versions[side].path, cited.rule);
        Entry { text, line: if side == 0 { self.diff.new_line_of(cited) } else { cited.line } }
    }

    fn accepted(&self, side: usize, it: &Accepted) -> Entry {
        let blamed = match &it.overridden_by {
            Some(rule) => {
                let Entry { text, line } = self.rule(1 - side, rule);
                Entry { text: format!("{text}\n  wins a conflict with {}", it.through.rule), line }
            }
            None => self.rule(side, &it.through),
        };
        let stop = position(&it.input, it.rejected_at);
        let (input, other) = (self.input(&it.input), self.labels[1 - side]);
        Entry { text: format!("{input}\n  {}\n  {other} stops at {stop}", blamed.text), ..blamed }
    }

    fn regrouped(&self, it: &Regrouped) -> Entry {
        let mut text = self.input(&it.input);
        for (side, (name, reading)) in [("old", &it.old), ("new", &it.new)].into_iter().enumerate()
        {
            let rule = self.rule(side, &reading.through).text;
            text += &format!("\n  {name}: {}\n       {rule}", reading.phrases);
        }
        Entry { text, line: it.new.through.line }
    }

    fn input(&self, input: &[String]) -> String {
        let text = self.diff.lexemes.show(input).map(|text| format!("\n  as text: {text}"));
        spelt(input) + &text.unwrap_or_default()
    }

    /// They come first, since a real input says more to a reviewer than an invented one.
    fn replay(&self, most: usize) -> Vec<Section> {
        let Some(replay) = &self.diff.replay else { return Vec::new() };
        let lists = [
            (&replay.rejected, "now rejected", Some(Narrowed)),
            (&replay.accepted, "now accepted", Some(Widened)),
            (&replay.regrouped, "grouped differently", Some(Grouping)),
            (&replay.other_errors, "with their errors at other tokens", None),
        ];
        let list = |(Inputs { count, shortest }, what, kind): (&Inputs, _, _)| {
            let title =
                format!("Captured inputs {what}: {count} of {}. The shortest", replay.inputs);
            section(&title, kind, shortest.as_slice(), most, |it| self.replayed(it))
        };
        lists.into_iter().map(list).collect()
    }

    fn replayed(&self, it: &Replayed) -> Entry {
        let entry = match (&it.only, &it.regrouped) {
            (Some(only), _) => self.accepted(usize::from(it.errors[1].is_empty()), only),
            (_, Some(regrouped)) => self.regrouped(regrouped),
            _ => {
                // Those that the versions share are no news.
                let same =
                    it.errors[0].iter().zip(&it.errors[1]).take_while(|(a, b)| a == b).count();
                let errors = self.labels.iter().zip(&it.errors).filter_map(|(label, errors)| {
                    Some(format!(
                        "\n  {label} has an error at {}",
                        position(&it.input, *errors.get(same)?)
                    ))
                });
                Entry { text: self.input(&it.input) + &String::from_iter(errors), line: None }
            }
        };
        Entry { text: format!("{}\n  captured in {}", entry.text, it.place), ..entry }
    }

    fn conflict(&self, side: usize, it: &Conflict) -> Entry {
        let kind = if it.rules.len() == 1 { "shift/reduce" } else { "reduce/reduce" };
        let (shown, rest) = it.tokens.split_at(it.tokens.len().min(TOKENS));
        let more =
            if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
        let rules: Vec<_> = it.rules.iter().map(|rule| self.rule(side, rule)).collect();
        let lines: String = rules.iter().map(|rule| format!("\n  {}", rule.text)).collect();
        let line = rules.last().and_then(|rule| rule.line);
        Entry { text: format!("{kind} on {}{more}{lines}", shown.join(" ")), line }
    }

    fn action(&self, it: &ActionChange) -> Entry {
        let verb = format!("{:?}", it.change).to_lowercase();
        let mut rules = [(1, &it.new), (0, &it.old)]
            .into_iter()
            .filter_map(|(side, rule)| rule.as_ref().map(|rule| self.rule(side, rule)));
        let Entry { text, line } = rules.next().expect("an action has a rule");
        let from = rules.next().filter(|_| it.change == ActionEdit::Moved);
        let from = from.map(|old| format!("\n  from  {}", old.text)).unwrap_or_default();
        Entry { text: format!("{verb:7} {text}{from}"), line }
    }
}

fn position(input: &[String], at: usize) -> String {
    match input.get(at) {
        Some(token) => format!("token {}, {token}", at + 1),
        None => "the end of the input".to_owned(),
    }
}

/// Each figure's name, and its value or how it has changed.
pub(super) fn figures(Diff { old, new, replay, .. }: &Diff) -> Vec<(&'static str, String)> {
    let counts = [old.conflicts, new.conflicts];
    let figures = [
        ("States", Some([old.states as u64, new.states as u64])),
        ("Table bytes", old.table_bytes.zip(new.table_bytes).map(Into::into)),
        ("Shift/reduce", Some(counts.map(|it| it.shift_reduce.into()))),
        ("Reduce/reduce", Some(counts.map(|it| it.reduce_reduce.into()))),
        ("Replayed", replay.as_ref().map(|it| [it.inputs; 2])),
    ];
    let show = |[old, new]: [u64; 2]| match new as i64 - old as i64 {
        0 => old.to_string(),
        growth => format!("{old} -> {new} ({growth:+})"),
    };
    figures.into_iter().filter_map(|(name, values)| Some((name, show(values?)))).collect()
}

/// The whole answer in one line.
pub(crate) fn conclusion(diff: &Diff) -> String {
    const SAME: &str = "the language and the grouping are the same";
    let Diff { verdict, changes, inputs, old, new, .. } = diff;
    let is_edited = [old, new].iter().any(|it| it.only_rules.len() + it.only_precedences.len() > 0)
        || !(old.only_conflicts.is_empty() && old.only_unreduced.is_empty());
    let kinds = format!("Changes: {}.", ChangeKind::list(changes));
    let language = changes.contains(&Narrowed) || changes.contains(&Widened);
    match (verdict, changes.is_empty()) {
        (Conclusion::Proved, true) if is_edited => format!("This is a proof that {SAME}."),
        (Conclusion::Proved, true) => {
            "No change. This is a proof: the two machines are equivalent.".to_owned()
        }
        (Conclusion::Proved, false) => format!("{kinds} This is a proof that {SAME}."),
        (Conclusion::NoDifferenceFound, true) => format!(
            "No difference among {inputs} inputs. This is no proof: the two machines differ."
        ),
        (Conclusion::NoDifferenceFound, false) => {
            format!("{kinds} On {inputs} inputs {SAME}, which is no proof.")
        }
        _ if !language => format!("The grouping changed. {kinds}"),
        _ if !changes.contains(&Grouping) => format!("The language changed. {kinds}"),
        _ => format!("The language and the grouping changed. {kinds}"),
    }
}

pub(in crate::output) fn spelt(input: &[String]) -> String {
    if input.is_empty() { "(the empty input)".to_owned() } else { abridged(input) }
}

/// What to call the two versions where their paths would be too long.
pub(super) const VERSIONS: [&str; 2] = ["the old version", "the new version"];

pub(super) fn paths(Diff { old, new, .. }: &Diff) -> [&str; 2] {
    if old.path == new.path { ["old", "new"] } else { [&old.path, &new.path] }
}

/// `quote` marks up a path.
pub(super) fn heading(grammar: &Reviewed, quote: fn(&str) -> String) -> String {
    let path = quote(&grammar.path);
    match (grammar.status, &grammar.renamed_from) {
        (_, Some(old)) => format!("{path} (renamed from {})", quote(old)),
        (Status::New, _) => format!("{path} (new)"),
        (Status::Deleted, _) => format!("{path} (deleted)"),
        _ => path,
    }
}

/// The conclusion on a grammar, whether or not it has two versions.
pub(super) fn outcome(grammar: &Reviewed) -> String {
    let kinds = ChangeKind::list(&grammar.changes);
    match (&grammar.diff, &grammar.error, grammar.conflicts) {
        (Some(diff), ..) => conclusion(diff),
        (_, Some(error), _) => format!("It could not be compared: {error}"),
        (.., Some(conflicts)) => {
            format!("A new grammar, with {conflicts} conflicts. Changes: {kinds}.")
        }
        _ => format!("The grammar is gone. Changes: {kinds}."),
    }
}

/// The last line for all the grammars since a revision. `quote` marks up the revision.
pub(super) fn total(review: &Review, quote: fn(&str) -> String) -> Option<String> {
    let since = quote(review.since.as_ref()?);
    let grammars = match review.grammars.len() {
        0 => return Some(format!("No grammar was edited since {since}.")),
        1 => "1 grammar was".to_owned(),
        count => format!("{count} grammars were"),
    };
    let has = |kind: &_| review.grammars.iter().any(|it| it.changes.contains(kind));
    let kinds = Vec::from_iter(ChangeKind::ALL.into_iter().filter(has));
    let errors = review.grammars.iter().filter(|it| it.error.is_some()).count();
    let mut line = format!("{grammars} edited since {since}.");
    line.extend((!kinds.is_empty()).then(|| format!(" Changes: {}.", ChangeKind::list(&kinds))));
    line.extend((errors > 0).then(|| format!(" {errors} could not be compared.")));
    line.extend((kinds.is_empty() && errors == 0).then_some(" No difference was found."));
    Some(line)
}
