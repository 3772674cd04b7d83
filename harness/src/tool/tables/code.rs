//! Reads the reductions and gotos that `--tables=fast` writes as code: a label or a macro with
//! numbers on each line.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::decoder::{Result, Vector};

#[derive(Default)]
pub(crate) struct Code {
    /// By a rule's index in `yyr1`, which counts from 1.
    pub cases: FxHashMap<i64, Case>,
    /// By a nonterminal's number.
    pub gotos: FxHashMap<i64, Goto>,
}

#[derive(Clone)]
pub(crate) struct Case {
    /// The rule that the code says it reduces by. Rules that are alike share a case.
    pub rule: i64,
    pub length: i64,
    pub lhs: Option<i64>,
    /// The line with `YY_RULE`.
    pub range: Range<usize>,
}

#[derive(Default)]
pub(crate) struct Goto {
    /// The nonterminal whose column it asks first.
    looks_up: Option<i64>,
    /// Each with the state below that it is for, or none for any.
    pub jumps: Vec<(Option<i64>, Jump)>,
}

#[derive(Clone)]
pub(crate) struct Jump {
    pub state: i64,
    /// The rule that it reduces by where the state's row has nothing to say.
    pub rule: Option<i64>,
    /// It takes the state to have no row.
    pub skips_row: bool,
    /// Its line.
    pub range: Range<usize>,
}

impl Code {
    /// Nothing if the parser has no such code.
    pub(crate) fn read(text: &str) -> Option<Code> {
        let mut code = Code::default();
        // The cases that the next `YY_RULE` serves, and those that wait for their left side.
        let (mut labels, mut open) = (Vec::new(), Vec::new());
        let (mut goto, mut below, mut end) = (None, None, 0);
        for line in text.split_inclusive('\n') {
            let range = end..end + line.len();
            end = range.end;
            let (name, numbers) = words(line.trim_ascii());
            let mut jump = |state, rule, skips_row| {
                let jump = Jump { state, rule, skips_row, range: range.clone() };
                if let Some(lhs) = goto {
                    code.gotos.entry(lhs).or_default().jumps.push((below.take(), jump));
                }
            };
            match (name, &numbers[..]) {
                ("case", &[rule]) => labels.push(rule),
                // A jump to this label must do what the case of that number does.
                ("yyrule", &[rule]) if !labels.contains(&rule) => labels.push(-rule),
                ("YY_RULE", &[rule, length]) => {
                    open.clone_from(&labels);
                    let case = Case { rule, length, lhs: None, range };
                    code.cases.extend(open.iter().map(|&label| (label, case.clone())));
                }
                ("YY_REDUCED" | "YY_BARE", &[lhs]) => open.drain(..).for_each(|label| {
                    code.cases.entry(label).and_modify(|case| case.lhs = Some(lhs));
                }),
                ("yygoto", &[lhs]) => goto = Some(lhs),
                ("YY_LOOK_UP", &[column]) => {
                    goto.inspect(|&lhs| code.gotos.entry(lhs).or_default().looks_up = Some(column));
                }
                ("if (YY_BELOW", &[state]) => below = Some(state),
                ("YY_ENTER", &[state]) => jump(state, None, false),
                ("YY_PEEK", &[state, rule]) => jump(state, Some(rule), false),
                ("YY_PASS", &[state, rule]) => jump(state, Some(rule), true),
                _ => {}
            }
            if !matches!(name, "case" | "YY_CASE" | "yyrule") {
                labels.clear();
            }
        }
        text.contains("#define YY_PEEK(").then_some(code)
    }

    /// Checks that each rule has a case, which does what the arrays say of that rule.
    pub(super) fn has_rules(&self, lhs: &Vector, lengths: &Vector) -> Result<()> {
        if let Some(label) = self.cases.keys().copied().min().filter(|&label| label < 0) {
            return Err(format!("the label yyrule{} stands at another rule's case", -label));
        }
        let shape = |rule| Ok::<_, String>((Some(lhs.at(rule)?), lengths.at(rule)?));
        for rule in 2..lhs.values.len() as i64 {
            let case = self.cases.get(&rule);
            let case = case.ok_or_else(|| format!("the code has no case for rule {}", rule - 1))?;
            if (case.lhs, case.length) != shape(rule)? || shape(case.rule)? != shape(rule)? {
                return Err(format!("the code of rule {} differs from yyr1 and yyr2", rule - 1));
            }
        }
        Ok(())
    }

    /// The jump taken from a state, for which the nonterminal's column holds `exception`.
    pub(super) fn goto(&self, below: i64, lhs: i64, exception: Option<i64>) -> Result<Jump> {
        let goto = self.gotos.get(&lhs).filter(|goto| goto.looks_up.is_none_or(|it| it == lhs));
        let jump = goto.and_then(|goto| match goto.looks_up.and(exception) {
            Some(state) => Some(Jump { state, rule: None, skips_row: false, range: 0..0 }),
            None => Some(goto.jumps.iter().find(|it| it.0.is_none_or(|it| it == below))?.1.clone()),
        });
        jump.ok_or_else(|| format!("the code at yygoto{lhs} has no goto from state {below}"))
    }
}

/// What a line has before its first number, and the numbers up to its comment.
fn words(line: &str) -> (&str, Vec<i64>) {
    let start =
        line.find(|c: char| c.is_ascii_digit()).filter(|_| line.starts_with(['c', 'y', 'Y', 'i']));
    let (name, rest) = line.split_at(start.unwrap_or(0));
    let numbers = rest.split([':', ')']).next().filter(|_| start.is_some()).unwrap_or_default();
    let numbers = numbers.split(", ").map(|number| number.parse().ok()).collect::<Option<_>>();
    (name.trim_end_matches([' ', '(', '=']), numbers.unwrap_or_default())
}
