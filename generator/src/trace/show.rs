//! A trace as a table, as a parse tree, and as JSON.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use super::parser::{MAX_STEPS, max_depth};
use super::stack::EntryId;
use super::{Choice, Event, Outcome, Step, Trace};
use crate::index::{RuleId, SymbolId};
use crate::present::json::{Json, VERSION, object};
use crate::present::{DOT, count, names, rule_text};
use crate::report::Format;

/// A row shows at most this many symbols on each side of the mark, and as many states.
const REACH: usize = 12;
/// A deeper node of the tree is not indented further, and has its depth in front.
const DEEPEST_INDENT: usize = 40;

impl Trace<'_> {
    pub(crate) fn table(&self) -> String {
        let classic = self.analysed.format == Format::Classic;
        // The books mark the place with `_`, which names like `T_PLUS` would hide.
        let hides_mark = |step: &Step| self.name(step.top).contains('_');
        let is_hidden = self.steps.iter().any(hides_mark)
            || self.input.iter().any(|&token| self.symbol(token).contains('_'));
        let mark = if is_hidden && !classic { format!(" {DOT} ") } else { "_".to_owned() };

        let start = Step {
            event: Event::Shift,
            top: EntryId::default(),
            stack: None,
            consumed: 0,
            read: 0,
        };
        let row = |action: String, step: &Step, note: String| {
            [action, self.status(step, &mark), self.stack(step.top), note]
        };
        let mut rows = vec![["action", "input status", "stack", ""].map(String::from)];
        rows.push(row(String::new(), &start, String::new()));
        rows.extend(self.steps.iter().map(|step| row(self.action(step), step, self.note(step))));

        let widths = [0, 1, 2].map(|at| rows.iter().map(|row| row[at].width()).max().unwrap_or(0));
        let mut out = String::new();
        for row in &rows {
            let pad = |(cell, width): (&String, usize)| {
                format!("{cell}{:1$}", "", width + 2 - cell.width())
            };
            let line = row.iter().zip(widths).map(pad).collect::<String>() + &row[3];
            let _ = writeln!(out, "{}", line.trim_end());
        }
        out + &self.verdict().map_or_else(String::new, |verdict| format!("\n{verdict}\n"))
    }

    fn action(&self, step: &Step) -> String {
        let state = self.number(step.top);
        let stack = step.stack.map_or_else(String::new, |stack| format!("[{stack}] "));
        stack
            + &match step.event {
                Event::Shift | Event::ShiftError => format!("shift {state}"),
                Event::Reduce(rule) => format!("reduce {}", self.analysed.rule_number(rule)),
                Event::Goto => format!("goto {state}"),
                Event::Pop(entry) => format!("pop {}", self.number(entry)),
                _ => step.event.name().to_owned(),
            }
    }

    fn note(&self, step: &Step) -> String {
        let grammar = &self.analysed.analysis.grammar;
        match &step.event {
            Event::Reduce(rule) => self.cite(*rule),
            Event::Split { from } => format!("a copy of stack {from}"),
            Event::Join { into } => format!("stack {into} goes on for both"),
            Event::Choose(choice, rules) => {
                let [one, other] = rules.map(|rule| self.cite(rule));
                match choice {
                    Choice::Prefer => format!("%dprec puts {one} before {other}"),
                    Choice::Merge => format!("%merge joins {one} and {other}"),
                    Choice::Ambiguity => format!("nothing decides between {one} and {other}"),
                }
            }
            Event::Error { reported: false, .. } => {
                "not reported, so soon after another".to_owned()
            }
            Event::Error { token, expected, .. } => {
                let found =
                    token.map_or_else(String::new, |t| format!("unexpected {}; ", self.symbol(t)));
                let expected = names(grammar, expected).join(", ");
                format!(
                    "{found}expected {}",
                    if expected.is_empty() { "nothing" } else { &expected }
                )
            }
            Event::Pop(entry) => format!("recovery drops {}", self.name(*entry)),
            Event::ShiftError => "recovery shifts error".to_owned(),
            Event::Discard(token) => format!("recovery skips {}", self.symbol(*token)),
            _ => String::new(),
        }
    }

    fn cite(&self, rule: RuleId) -> String {
        let line = self.analysed.line(rule).unwrap_or_default();
        format!("{} (line {line})", rule_text(&self.analysed.analysis.grammar, rule, None))
    }

    /// The symbols on the stack, the mark, and the rest of the input. Between a reduction and its
    /// goto, the left side stands in front of the input.
    fn status(&self, step: &Step, mark: &str) -> String {
        let height = self.entries[step.top].height;
        let stack = self.entries.down_from(step.top).take(height);
        let mut left = clipped(stack.map(|entry| self.name(entry)), "…");
        left.reverse();
        let made = match step.event {
            Event::Reduce(rule) => Some(self.analysed.analysis.grammar[rule].lhs),
            _ => None,
        };
        let end = (step.consumed <= self.input.len()).then_some(SymbolId::END);
        let rest = self.input.get(step.consumed..).unwrap_or_default().iter().copied();
        let right = clipped(made.into_iter().chain(rest).chain(end).map(|s| self.symbol(s)), "…");
        format!("{}{mark}{}", left.join(" "), right.join(" ")).trim().to_owned()
    }

    fn stack(&self, top: EntryId) -> String {
        let states = self.entries.down_from(top).map(|entry| self.number(entry).to_string());
        let mut states = clipped(states, "…".to_owned());
        states.reverse();
        states.join(" ")
    }

    fn verdict(&self) -> Option<String> {
        let errors = count(self.errors(), "reported error");
        let state = self.steps.last().map_or(0, |step| self.number(step.top));
        Some(match self.outcome {
            Outcome::Accept if self.is_clean() => return None,
            Outcome::Accept => format!("Accepted after recovery, with {errors}."),
            Outcome::Abort => format!("Rejected, with {errors}."),
            Outcome::Loop => format!(
                "The parser loops: it is back in state {state} with the same stack and input, \
                 and would never end."
            ),
            Outcome::Unbounded => format!(
                "The parser loops: it pushes state {state} again and again without taking a token, \
                 until its stack overflows."
            ),
            Outcome::Overflow => {
                format!("The stack overflows: it holds {} states.", max_depth(self.analysed))
            }
            Outcome::Ambiguous => {
                "Rejected: the parser reports \"syntax is ambiguous\".".to_owned()
            }
            Outcome::TooLong => format!("The trace stops here, after {MAX_STEPS} steps."),
        })
    }

    /// Of an input that was not accepted, the trees that were on the stack when it first went
    /// wrong.
    pub(crate) fn tree(&self) -> String {
        let grammar = &self.analysed.analysis.grammar;
        let first_error = self.steps.iter().find(|step| matches!(step.event, Event::Error { .. }));
        let last = first_error.filter(|_| self.outcome != Outcome::Accept).or(self.steps.last());
        let top = last.map_or(EntryId::default(), |step| step.top);
        let roots =
            self.entries.down_from(top).filter(|&at| self.entries[at].symbol != SymbolId::END);
        let mut todo: Vec<_> = roots.map(|root| (root, 0, true)).collect();
        // For each ancestor below the root, whether it is a last child.
        let (mut out, mut path) = (String::new(), Vec::new());
        while let Some((entry, depth, is_last)) = todo.pop() {
            path.truncate(usize::max(depth, 1) - 1);
            out.extend(
                path.iter().take(DEEPEST_INDENT).map(|&last| if last { "   " } else { "│  " }),
            );
            if depth > 0 {
                out += if is_last { "└─ " } else { "├─ " };
                path.push(is_last);
            }
            if depth > DEEPEST_INDENT + 1 {
                let _ = write!(out, "[{depth}] ");
            }
            out += self.name(entry);
            if let Some((rule, last)) = self.entries[entry].made {
                let children = self.entries.down_from(last).take(grammar.rhs(rule).len());
                todo.extend(children.map(|child| (child, depth + 1, child == last)));
                let _ = write!(out, " (rule {})", self.analysed.rule_number(rule));
            }
            out.push('\n');
        }
        out
    }

    pub(crate) fn json(&self) -> Json {
        object! {
            version: VERSION,
            outcome: match self.outcome {
                Outcome::Accept => "accept",
                Outcome::Abort => "abort",
                Outcome::Loop => "loop",
                Outcome::Unbounded | Outcome::Overflow => "overflow",
                Outcome::TooLong => "too-long",
                Outcome::Ambiguous => "ambiguous",
            },
            errors: self.errors(),
            steps: Json::array(self.steps.iter().map(|step| self.step_json(step))),
        }
    }

    fn step_json(&self, step: &Step) -> Json {
        let grammar = &self.analysed.analysis.grammar;
        let entry = |at| vec![("state", self.number(at).into()), ("symbol", self.name(at).into())];
        let mut fields: Vec<(_, Json)> = vec![("action", step.event.name().into())];
        fields.extend(match &step.event {
            Event::Shift | Event::Goto | Event::ShiftError => entry(step.top),
            Event::Pop(popped) => entry(*popped),
            Event::Reduce(rule) => {
                vec![
                    ("rule", self.analysed.rule_number(*rule).into()),
                    ("symbol", self.symbol(grammar[*rule].lhs).into()),
                ]
            }
            Event::Error { token, reported, expected } => vec![
                ("symbol", token.map(|token| self.symbol(token)).into()),
                ("reported", (*reported).into()),
                ("expected", Json::array(names(grammar, expected))),
            ],
            Event::Discard(token) => vec![("symbol", self.symbol(*token).into())],
            Event::Split { from } => vec![("from", (*from).into())],
            Event::Join { into } => vec![("into", (*into).into())],
            Event::Choose(_, rules) => {
                vec![("rules", Json::array(rules.map(|rule| self.analysed.rule_number(rule))))]
            }
            Event::Accept | Event::Abort | Event::Die => Vec::new(),
        });
        fields.extend(step.stack.map(|stack| ("stack", stack.into())));
        let depth = self.entries[step.top].height + 1;
        fields.extend([("read", step.read.into()), ("depth", depth.into())]);
        Json::object(fields)
    }

    fn number(&self, entry: EntryId) -> u32 {
        self.analysed.number(self.entries[entry].state)
    }

    fn name(&self, entry: EntryId) -> &str {
        self.symbol(self.entries[entry].symbol)
    }

    fn symbol(&self, symbol: SymbolId) -> &str {
        self.analysed.analysis.grammar.name(symbol)
    }
}

impl Event {
    pub(super) fn name(&self) -> &'static str {
        match self {
            Event::Shift => "shift",
            Event::Reduce(_) => "reduce",
            Event::Goto => "goto",
            Event::Accept => "accept",
            Event::Error { .. } => "error",
            Event::Pop(_) => "pop",
            Event::ShiftError => "shift-error",
            Event::Discard(_) => "discard",
            Event::Abort => "abort",
            Event::Split { .. } => "split",
            Event::Join { .. } => "join",
            Event::Die => "die",
            Event::Choose(Choice::Prefer, _) => "prefer",
            Event::Choose(Choice::Merge, _) => "merge",
            Event::Choose(Choice::Ambiguity, _) => "ambiguous",
        }
    }
}

fn clipped<T>(items: impl Iterator<Item = T>, more: T) -> Vec<T> {
    let mut items: Vec<_> = items.take(REACH + 2).collect();
    if items.len() > REACH + 1 {
        items.splice(REACH.., [more]);
    }
    items
}
