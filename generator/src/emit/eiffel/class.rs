//! Fills the skeletons of the parser's class and of the class of tokens.

use std::path::Path;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::syntax::DeclarationKind;

use super::error_actions::ErrorActions;
use super::routines::Routines;
use super::stacks::{Stack, Stacks};
use super::tables::Tables;
use super::text::{Values, skeleton_file};
use super::tokens;
use crate::emit::target::Job;
use crate::emit::template::{Holes, expand};
use crate::emit::writer::{Writer, is_identifier, mangle};
use crate::files::{Output, Role};
use crate::index::SymbolId;

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(super) struct Class<'a> {
    job: Job<'a>,
    stacks: Stacks,
    tables: Tables,
    error_actions: ErrorActions<'a>,
    tokens_class: Option<String>,
}

impl<'a> Class<'a> {
    pub(super) fn new(job: Job<'a>, diagnostics: &mut Diagnostics) -> Option<Self> {
        let stacks = Stacks::new(&job.analysis.grammar, diagnostics);
        let by_file = |path: &Path| Some(mangle(&path.file_stem()?.to_string_lossy()));
        let tokens_class = job
            .settings
            .parser
            .eiffel
            .tokens_class
            .clone()
            .or_else(|| by_file(job.files.get(Role::Header)?));
        if let Some(name) = tokens_class.as_ref().filter(|name| !is_class_name(name)) {
            diagnostics.error(None, format!("`{name}` cannot be the name of the class of tokens"));
        }
        let tables = Tables::new(job.analysis, job.settings, &stacks)?;
        Some(Class {
            job,
            stacks,
            tables,
            error_actions: ErrorActions::new(job, diagnostics),
            tokens_class,
        })
    }

    pub(super) fn write(&self) -> Vec<Output> {
        let files = [(Role::Header, "eiffel/tokens-class.e"), (Role::Parser, "eiffel/parser.e")];
        let write = |(role, skeleton)| {
            let (path, mut out) = (self.job.files.get(role)?.into(), Writer::default());
            expand(skeleton, self, &mut out);
            let mark = if role == Role::Parser && self.is_utf8() { BYTE_ORDER_MARK } else { "" };
            Some(Output { path, text: [mark.as_bytes(), &out.finish()].concat() })
        };
        files.into_iter().filter_map(write).collect()
    }

    /// An Eiffel compiler takes a file without a byte order mark for Latin-1.
    fn is_utf8(&self) -> bool {
        let source = self.job.source;
        let is_marked = source.as_saved(b"").starts_with(BYTE_ORDER_MARK.as_bytes());
        is_marked || !(source.bytes().is_ascii() || source.is_latin1())
    }

    /// The holes that hold a line or two for each stack.
    fn by_stack(&self, hole: &str, out: &mut Writer) -> Option<()> {
        for Stack { number: n, attribute, .. } in self.stacks.all() {
            out.put(match (hole, attribute) {
                ("create_stacks", _) => {
                    format!("\t\t\tcreate yyvs{n}.make_empty (yyInitial_yyvs_size)\n")
                }
                ("reset_stacks", _) => format!("\t\t\tyyvsp{n} := -1\n"),
                ("clear_stacks", _) => format!("\t\t\tyyvs{n}.keep_head (0)\n"),
                ("push_cases", Some(value)) => {
                    format!("\t\t\twhen {n} then\n\t\t\t\tyy_push_{n} ({value})\n")
                }
                ("push_cases", None) => continue,
                ("pop_cases", _) => {
                    format!("\t\t\twhen {n} then\n\t\t\t\tyyvsp{n} := yyvsp{n} - 1\n")
                }
                _ => return None,
            });
        }
        Some(())
    }
}

impl Holes for Class<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton_file(name)
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        (condition == "tokens-class").then(|| self.job.files.get(Role::Header).is_some())
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        let Class { job: job @ Job { source, tree, analysis, .. }, stacks, .. } = self;
        let routines = Routines { job: *job, stacks };
        match hole {
            "version" => _ = out.put(env!("CARGO_PKG_VERSION")),
            "tokens_class" => _ = out.put(self.tokens_class.as_ref()?.to_ascii_uppercase()),
            "prologue" => tree.declarations.iter().for_each(|declaration| {
                if let DeclarationKind::Prologue(span) = declaration.kind {
                    out.put(source.slice(span)).end_line();
                }
            }),
            "epilogue" => _ = out.put(tree.epilogue.map_or(&[][..], |span| source.slice(span))),
            "reductions" => routines.reductions(out),
            "error_actions" => routines.error_actions(&self.error_actions, out),
            "error_type" => _ = out.put(&stacks.of(SymbolId::ERROR).type_name),
            "error_stack" => _ = out.number(stacks.of(SymbolId::ERROR).number),
            "stacks" => stacks.all().iter().for_each(|Stack { number, type_name, .. }| {
                let number = number.to_string();
                let values = [("stack", number.as_bytes()), ("type", type_name.as_bytes())];
                expand("eiffel/stack.e", &Values(&values), out);
            }),
            _ => {
                return (self.by_stack(hole, out))
                    .or_else(|| self.tables.fill(hole, out))
                    .or_else(|| tokens::fill(hole, &analysis.grammar, stacks, out));
            }
        }
        Some(())
    }
}

fn is_class_name(name: &str) -> bool {
    is_identifier(name) && !name.starts_with('_')
}
