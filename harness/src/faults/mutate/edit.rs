//! One fault, and the tool that has it.

use std::ops::Range;
use std::sync::Arc;

use anyhow::{Context, Error, Result, ensure};
use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, DeclarationKind, Dialect, SymbolClass};

use super::driver::DriverFault;
use super::interface::InterfaceFault;
use crate::tool::{About, Arrays, Code, Job, Run, Tool, Variant};

/// An edit finds its target by name and not by offset, since the parser of the probe must get the same fault as
/// that of the grammar.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Edit {
    Entry {
        array: &'static str,
        index: usize,
        old: i64,
        new: i64,
    },
    Constant {
        name: &'static str,
        old: i64,
        new: i64,
    },
    Type {
        array: &'static str,
        new: &'static str,
    },
    /// In the code of `--tables=fast`, a rule pops another number of states.
    Length {
        rule: i64,
        new: i64,
    },
    /// In that code, one of a nonterminal's jumps enters another state.
    Goto {
        lhs: i64,
        jump: usize,
        new: i64,
    },
    /// The tool misreads one line of precedence, so its report and tables are wrong alike.
    Associativity {
        level: usize,
        new: &'static str,
    },
    Driver(&'static DriverFault),
    Interface(&'static InterfaceFault),
}

impl std::fmt::Display for Edit {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Entry { array, index, old, new } => {
                write!(out, "{array}[{index}] is {new}, not {old}")
            }
            Self::Constant { name, old, new } => write!(out, "{name} is {new}, not {old}"),
            Self::Type { array, new } => write!(out, "{array} has the type {new}"),
            Self::Length { rule, new } => write!(out, "the code of rule {} pops {new}", rule - 1),
            Self::Goto { lhs, jump, new } => {
                write!(out, "jump {} at yygoto{lhs} enters state {new}", jump + 1)
            }
            Self::Associativity { level, new } => {
                write!(out, "precedence line {} is read as {new}", level + 1)
            }
            Self::Driver(fault) => out.write_str(fault.name),
            Self::Interface(fault) => out.write_str(fault.name),
        }
    }
}

impl Edit {
    fn in_code(&self, code: &str) -> Result<String> {
        let arrays = Arrays::new(code);
        let (range, text) = match *self {
            Self::Entry { array, index, old, new } => {
                let mut found = arrays.array(array).map_err(Error::msg)?;
                ensure!(found.values.get(index) == Some(&old), "the probe has another {array}");
                found.values[index] = new;
                (found.range, found.values.iter().map(|value| format!("{value},\n")).collect())
            }
            Self::Constant { name, old, new } => {
                let found = arrays.constant(name).map_err(Error::msg)?;
                ensure!(found.value == old, "the probe has another {name}");
                (found.range, format!("({new})"))
            }
            Self::Type { array, new } => {
                // Values as the narrow type holds them, since C++ refuses to narrow.
                let found = arrays.array(array).map_err(Error::msg)?;
                let narrow = replace(code, found.type_range, new);
                let found = Arrays::new(&narrow).array(array).map_err(Error::msg)?;
                let values: String = found.values.iter().map(|it| format!("{it},\n")).collect();
                return Ok(replace(&narrow, found.range, &values));
            }
            Self::Length { rule, new } => {
                let case = Code::read(code).and_then(|mut it| it.cases.remove(&rule));
                let case = case.context("the probe has no case for the rule")?;
                (case.range, format!("YY_RULE ({}, {new});\n", case.rule))
            }
            Self::Goto { lhs, jump, new } => {
                let range = |it: Code| Some(it.gotos.get(&lhs)?.jumps.get(jump)?.1.range.clone());
                let range =
                    Code::read(code).and_then(range).context("the probe has other gotos")?;
                (range, format!("YY_ENTER ({new});\n"))
            }
            Self::Driver(fault) => return fault.plant(code),
            Self::Associativity { .. } | Self::Interface(_) => return Ok(code.to_owned()),
        };
        Ok(replace(code, range, &text))
    }
}

pub(super) fn replace(text: &str, range: Range<usize>, new: &str) -> String {
    [&text[..range.start], new, &text[range.end..]].concat()
}

/// Where the keyword of each line of precedence stands.
pub(super) fn precedence_keywords(grammar: &[u8]) -> Vec<Range<usize>> {
    let source = Source::new("grammar.y", grammar.to_vec());
    let tree = syntax::read(&source, Dialect::Yacc, &mut Diagnostics::default());
    let levels = tree.declarations.iter().filter(|declaration| {
        matches!(
            declaration.kind,
            DeclarationKind::Symbols { class: SymbolClass::Precedence(_), .. }
        )
    });
    levels.map(|level| level.keyword.start as usize..level.keyword.end as usize).collect()
}

pub(super) struct Mutant {
    tool: Arc<dyn Tool>,
    edit: Edit,
    about: About,
}

impl Mutant {
    pub(super) fn new(tool: Arc<dyn Tool>, edit: Edit) -> Self {
        let about = About { fingerprint: None, ..tool.about().clone() };
        Self { tool, edit, about }
    }
}

impl Tool for Mutant {
    fn about(&self) -> &About {
        &self.about
    }

    /// Without this, every mutant would be caught where bison miscounts.
    fn variant(&self, variant: Variant) -> Option<Arc<dyn Tool>> {
        let tool = self
            .tool
            .variant(variant)
            .filter(|_| variant == Variant::Switch(Switch::GlrMiscountsParses))?;
        Some(Arc::new(Self::new(tool, self.edit.clone())))
    }

    fn run(&self, job: Job) -> Result<Arc<Run>> {
        if let Edit::Associativity { level, new } = self.edit {
            let keywords = precedence_keywords(job.grammar);
            let keyword = keywords.get(level).context("the probe has fewer precedence lines")?;
            let parts =
                [&job.grammar[..keyword.start], new.as_bytes(), &job.grammar[keyword.end..]];
            return self.tool.run(Job { grammar: &parts.concat(), ..job });
        }
        if let Edit::Interface(fault) = self.edit {
            let sound = self.tool.run(Job { grammar: &fault.in_grammar(job.grammar), ..job })?;
            return Ok(Run::new(sound.kind, fault.in_files(&sound.files)));
        }
        let sound = self.tool.run(job)?;
        let code = sound.files.code.as_deref().map(|code| self.edit.in_code(code)).transpose()?;
        Ok(sound.with_code(code))
    }
}
