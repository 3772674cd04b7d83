//! The answer of `yaccord port`, as text.

use std::fmt::{Display, Formatter, Result};

use yaccord_reader::profile::Switch;

use super::diff::spelt;
use crate::compare::port::{Difference, Kind, Level, Portability};

/// A longer list of tokens or lines is cut short.
const TOKENS: usize = 60;
const LINES: usize = 8;

impl Display for Portability {
    fn fmt(&self, out: &mut Formatter) -> Result {
        self.differences.iter().try_for_each(|it| difference(out, &self.path, it))?;
        self.notes.iter().try_for_each(|note| writeln!(out, "{note}"))?;
        let count = |level| self.differences.iter().filter(|it| it.level == level).count();
        let (errors, warnings) = (count(Level::Error), count(Level::Warning));
        let verdict = match (errors, warnings) {
            (1.., _) => "is not portable between",
            _ if !self.complete => "was not fully compared under",
            (_, 1..) => "parses valid input alike under",
            _ => "means the same under",
        };
        let s = |count| if count == 1 { "" } else { "s" };
        let (path, [bison, byacc]) = (&self.path, &self.tools);
        write!(out, "{path} {verdict} {bison} and {byacc}: ")?;
        writeln!(out, "{errors} error{}, {warnings} warning{}.", s(errors), s(warnings))
    }
}

fn difference(out: &mut Formatter, path: &str, it: &Difference) -> Result {
    let line = it.line.map_or(String::new(), |line| format!(":{line}"));
    let level = format!("{:?}", it.level).to_lowercase();
    let observations = [("bison", &it.bison), ("byacc", &it.byacc)];
    write!(out, "{path}{line}: {level}: {}", it.summary)?;
    if it.level == Level::Note {
        writeln!(out, " [{}]", names(&it.causes))?;
        let outcomes = observations
            .iter()
            .filter_map(|(name, it)| Some(format!("{name}: {}", it.as_ref()?.outcome)));
        return writeln!(out, "  {}\n", Vec::from_iter(outcomes).join("; "));
    }
    writeln!(out)?;

    let mut field = |name: &str, text: &str| writeln!(out, "  {name:5}  {text}");
    if let Some(rule) = &it.rule {
        field("rule", rule)?;
    }
    for cause in &it.causes {
        field("cause", &format!("{}: {}", cause.name(), cause.description()))?;
    }
    if !it.helped_by.is_empty() {
        field("", &format!("helped by {}", names(&it.helped_by)))?;
    }
    if it.causes.is_empty() && it.kind != Kind::Faulty {
        field("cause", "unexplained: no switch of yaccord-gen reproduces it")?;
    }
    if let Some(input) = &it.input {
        field("input", &(spelt(&input[..input.len().min(TOKENS)]) + &more(input.len(), TOKENS)))?;
    }
    if let Some(text) = &it.text {
        field("", &format!("as text: {text}"))?;
    }
    for (name, observed) in
        observations.into_iter().filter_map(|(name, it)| Some((name, it.as_ref()?)))
    {
        field(name, &observed.outcome)?;
        if !observed.steps.is_empty() {
            field("", &format!("from where they part: {}", observed.steps.join("; ")))?;
        }
    }
    if !it.other_lines.is_empty() {
        let lines: Vec<_> = it.other_lines.iter().take(LINES).map(u32::to_string).collect();
        field(
            "also",
            &format!("on line {}{}", lines.join(", "), more(it.other_lines.len(), LINES)),
        )?;
    }
    if let Some(fix) = &it.fix {
        field("fix", fix)?;
    }
    writeln!(out)
}

fn names(switches: &[Switch]) -> String {
    Vec::from_iter(switches.iter().map(|switch| switch.name())).join(", ")
}

fn more(count: usize, shown: usize) -> String {
    if count > shown { format!(" and {} more", count - shown) } else { String::new() }
}
