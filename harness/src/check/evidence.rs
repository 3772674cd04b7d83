//! Turns a place in a table into what a person needs: an input, a trace, a line, a diff.

use similar::TextDiff;
use yaccord_reader::syntax::{ElementKind, NameKind};

use super::{Excerpt, Finding, FindingKind, PreparedGrammar};
use crate::inputs::Reach;
use crate::machine::{Action, Cell, Machine, RuleId, StateId, Step, Symbol, TokenId};

impl Finding {
    /// Adds the shortest input that drives `machine` through `cell`, and the line of a rule there.
    pub(super) fn at(mut self, prepared: &PreparedGrammar, machine: &Machine, cell: Cell) -> Self {
        let (id, state) = (cell.state(), &machine[cell.state()]);
        let reach = Reach::new(machine);
        let arrives = |input: &Vec<TokenId>| {
            let mut arrives = false;
            machine.parse(input, |cell| arrives |= cell.state() == id, |_, _| {});
            arrives
        };
        // The difference may be that one side reads no token here, or never gets this far. An input
        // for another cell then gets the token, unless that keeps it from the state.
        let input = reach.input(cell).or_else(|| {
            let input = reach.cells_of(id).find_map(|cell| reach.input(cell))?;
            let Cell::Action(_, token) = cell else { return Some(input) };
            let cut = input.len().saturating_sub(usize::from(state.reads_lookahead));
            let changed = [cut, input.len()].map(|end| [&input[..end], &[token]].concat());
            Some(
                changed
                    .into_iter()
                    .find(|it| token != TokenId::ERROR && arrives(it))
                    .unwrap_or(input),
            )
        });
        self.state = Some(id.0);
        self.input = input.map(|input| input.iter().map(|&id| machine[id].name.clone()).collect());
        let action = match cell {
            Cell::Action(_, token) => state.action(token),
            Cell::Default(_) | Cell::Goto(..) => state.default,
        };
        let mut actions =
            [action, state.default].into_iter().chain(state.actions.iter().map(|it| it.1));
        let rule = actions.find_map(|action| match action {
            Action::Reduce(rule) => Some(rule),
            _ => None,
        });
        self.line = self
            .line
            .or_else(|| line(prepared, machine, rule.or_else(|| rule_through(machine, id))?));
        self
    }

    /// Adds what each machine does on the input.
    pub(super) fn traced(mut self, sides: [(&str, &Machine); 2]) -> Self {
        for (tool, machine) in sides {
            let Some(names) = &self.input else { break };
            let token = |name: &str| machine.token_ids().find(|&token| machine[token].name == name);
            let input: Vec<_> =
                names.iter().map(|name| token(name).unwrap_or(TokenId::UNDEFINED)).collect();
            self.traces.push(Excerpt { tool: tool.to_owned(), lines: trace(machine, &input) });
        }
        self
    }
}

pub(super) fn trace(machine: &Machine, input: &[TokenId]) -> Vec<String> {
    const LONGEST: usize = 2000;
    let mut lines = Vec::new();
    let observe = |step, parser: &crate::machine::Parser| {
        if lines.len() < LONGEST {
            lines.extend(match step {
                Step::Read => {
                    parser.lookahead().map(|token| format!("read {}", machine[token].name))
                }
                Step::Reduce(rule) => Some(format!("reduce {}", machine.show_rule(rule))),
                Step::Error { .. } => Some("syntax error".to_owned()),
                Step::Recover => Some("shift error".to_owned()),
                Step::Shift | Step::Goto | Step::Stop(_) => None,
            });
        }
    };
    let outcome = machine.parse(input, |_| {}, observe);
    lines.push(format!("{outcome:?}").to_lowercase());
    lines
}

/// A rule that the parser may be in the middle of in `state`: that of the nearest reduction.
fn rule_through(machine: &Machine, mut state: StateId) -> Option<RuleId> {
    for _ in 0..100 {
        let mut actions =
            machine[state].actions.iter().map(|it| it.1).chain([machine[state].default]);
        if let Some(Action::Reduce(rule)) = actions.find(|it| matches!(it, Action::Reduce(_))) {
            return Some(rule);
        }
        state = machine[state].transitions().last()?.1;
    }
    None
}

/// Where the grammar has a rule of the report. The tools renumber rules, so it goes by the names.
pub(crate) fn line(prepared: &PreparedGrammar, machine: &Machine, rule: RuleId) -> Option<u32> {
    let made_up = |name: &str| name.starts_with(['$', '@']);
    let mut rule = &machine[rule];
    let own = Symbol::Nonterminal(rule.lhs);
    if made_up(machine.name(own)) {
        rule = machine.rules.iter().find(|other| other.rhs.contains(&own))?;
    }
    let names = &prepared.tree.names;
    let same = |(element, &symbol): (&yaccord_reader::syntax::Element, &Symbol)| {
        let name = machine.name(symbol);
        let ElementKind::Symbol(mention) = element.kind else { return made_up(name) };
        let written = &names[mention.value];
        written.text == name
            || prepared.synonyms.iter().any(|(old, new)| *old == written.text && new == name)
            || matches!((written.kind, symbol), (NameKind::Character(code), Symbol::Token(token))
                if machine[token].code == Some(code as i32))
    };
    let at = prepared.tree.rules.iter().position(|written| {
        names[written.lhs.value].text == machine.nonterminals[rule.lhs.index()]
            && written.rhs().len() == rule.rhs.len()
            && written.rhs().iter().zip(&rule.rhs).all(same)
    })?;
    prepared.lines.get(at).copied()
}

/// The index of the first line in which two texts differ.
pub(super) fn first_difference(old: &str, new: &str) -> usize {
    old.split_inclusive('\n').zip(new.split_inclusive('\n')).take_while(|(a, b)| a == b).count()
}

/// The start of a unified diff. Reports run to a million lines, so only a window of lines is compared.
pub(super) fn diff([old_name, new_name]: [&str; 2], old: &str, new: &str) -> String {
    const WINDOW: usize = 1000;
    const SHOWN: usize = 60;
    let skipped = first_difference(old, new).saturating_sub(3);
    let [old, new] = [old, new]
        .map(|text| text.split_inclusive('\n').skip(skipped).take(WINDOW).collect::<String>());
    let mut lines = vec![format!("--- {old_name}"), format!("+++ {new_name}")];
    let changes = TextDiff::from_lines(&old, &new);
    for hunk in changes.grouped_ops(3) {
        let (first, last) = (hunk[0], hunk[hunk.len() - 1]);
        let range = |start: usize, end: usize| format!("{},{}", skipped + start + 1, end - start);
        let old = range(first.old_range().start, last.old_range().end);
        let new = range(first.new_range().start, last.new_range().end);
        lines.push(format!("@@ -{old} +{new} @@"));
        for change in hunk.iter().flat_map(|operation| changes.iter_changes(operation)) {
            lines.push(format!("{}{}", change.tag(), change.value().trim_end_matches('\n')));
            if change.missing_newline() {
                lines.push("\\ No newline at end of file".to_owned());
            }
        }
    }
    if lines.len() > SHOWN {
        lines.truncate(SHOWN);
        lines.push("\\ The rest is left out".to_owned());
    }
    lines.join("\n") + "\n"
}

/// The state that line `at` of a report, or of a recorded list, is about.
pub(super) fn state_of_line(text: &str, at: usize) -> Option<StateId> {
    let heading = |line: &str| {
        let rest = line.strip_prefix("State ").or_else(|| line.strip_prefix("state "))?;
        let number = rest.split([' ', ':']).next()?;
        Some((number.parse().ok()?, number == rest))
    };
    let (mut state, mut lasts) = (None, false);
    for line in text.lines().take(at + 1) {
        match heading(line) {
            Some((number, alone)) => (state, lasts) = (Some(StateId(number)), alone),
            None if !lasts => state = None,
            None => {}
        }
    }
    state
}

/// The lines of a trace that are shown before the first difference, and from it on.
const CONTEXT: (usize, usize) = (40, 12);

/// The part of a trace around its line `at`.
pub(super) fn excerpt(tool: &str, mut lines: Vec<String>, at: usize) -> Excerpt {
    let end = at + CONTEXT.1;
    if lines.len() > end + 2 {
        lines.splice(end..lines.len() - 1, [format!("… {} more steps", lines.len() - 1 - end)]);
    }
    if at > CONTEXT.0 + 1 {
        lines.splice(..at - CONTEXT.0, [format!("… {} steps", at - CONTEXT.0)]);
    }
    Excerpt { tool: tool.to_owned(), lines }
}

/// The first line of a compiler's or a sanitizer's messages that names an error, or else a warning.
pub(super) fn gist(text: &str) -> &str {
    let with = |word: &str| text.lines().find(|line| line.to_lowercase().contains(word));
    let found = ["error:", "error", "warning:"].into_iter().find_map(with);
    found.or_else(|| text.lines().next()).unwrap_or_default().trim()
}

/// A finding that shows a compiler's or a tool's messages.
pub(super) fn with_messages(kind: FindingKind, tool: &str, summary: String, text: &str) -> Finding {
    let lines = text.lines().take(40).map(str::to_owned).collect();
    let traces = vec![Excerpt { tool: tool.to_owned(), lines }];
    Finding { traces, ..Finding::new(kind, format!("{summary}: {}", gist(text))) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_diff_deep_in_a_long_text_has_true_line_numbers() {
        let old: String = (1..=5000).map(|line| format!("{line}\n")).collect();
        let shown = diff(["a", "b"], &old, &old.replace("\n4000\n", "\nx\n"));
        let hunk = "@@ -3997,7 +3997,7 @@\n 3997\n 3998\n 3999\n-4000\n+x\n 4001\n 4002\n 4003\n";
        assert_eq!(shown, format!("--- a\n+++ b\n{hunk}"));
    }

    #[test]
    fn a_line_belongs_to_the_state_above_it() {
        let text = "State 7 conflicts: 1\n\nGrammar\nState 0\n\n  x\n";
        let states: Vec<_> = (0..6).map(|at| state_of_line(text, at).map(|it| it.0)).collect();
        assert_eq!(states, [Some(7), None, None, Some(0), Some(0), Some(0)]);
    }
}
