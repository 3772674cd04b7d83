//! Probes in C.
//!
//! A recording holds a digest of each probe's text, which includes prologue.c and epilogue.c. A
//! change to that text, even to a comment, makes the recorded behaviour of every grammar useless.

mod compiler;
mod declarations;
mod glr;
mod program;

use anyhow::Result;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

pub(crate) use compiler::Compiler;
pub(super) use compiler::Runtime;
pub(crate) use program::{Build, DIALECTS, Linked, Program};

use super::actions::Action;
use super::grammar::{self, Code};
use super::language::{Language, Toolchain};
use super::options::{Options, Purity};
use super::plan::Plan;

pub(crate) struct C;

impl Language for C {
    fn write(&self, source: &Source, tree: &Tree, plan: &Plan) -> Vec<u8> {
        let options = &plan.options;
        let first = tree.rules.first().filter(|_| options.destructors);
        let handlers = first.map(|rule| options.destructors(&tree.names[rule.lhs.value].text));
        let code = Code {
            preamble: options.preamble() + &glr::declarations(tree, plan),
            tag: options.tag(),
            handlers: handlers.unwrap_or_default(),
            action: &|it, number| glr::action(options, it, number, action(options, it, number)),
            epilogue: &glr::epilogue(options, include_str!("epilogue.c")),
        };
        grammar::write(source, tree, plan, &code)
    }

    fn toolchains(&self) -> Result<[&dyn Toolchain; 2]> {
        Ok([Compiler::chosen()?, Compiler::quickest()?])
    }
}

fn action(options: &Options, action: &Action, number: u32) -> String {
    let tag = options.tag();
    let mut code = "{".to_owned();
    if options.byacc && action.is_of_empty_rule() {
        code += &format!(" yyp_numbers(\"the value starts as\", 1, (int) ${tag}$);");
    }
    if options.locates_empty_rules && action.is_of_empty_rule() {
        code += " yyp_locate(&@$, 0);";
    }
    let arguments = |operands: &[usize]| {
        let each = operands
            .iter()
            .map(|&n| if n == 0 { format!(", ${tag}$") } else { format!(", ${tag}{n}") });
        format!("{}{}", operands.len(), each.collect::<String>())
    };
    // Compilers limit the arguments of one call.
    let (first, last) = action.operands.as_chunks::<32>();
    code.extend(first.iter().map(|chunk| format!(" yyp_operands({});", arguments(chunk))));
    code += &format!(" ${tag}$ = yyp_reduce({number}, {});", arguments(last));
    // The value of `error` is `yylval`, which a pure parser has not set before its first token.
    for n in action.errors.iter().filter(|_| options.purity == Purity::Impure) {
        code += &format!(" yyp_numbers(\"the value of error is\", 1, (int) ${tag}{n});");
    }
    if options.destructors {
        code += &format!(" yyp_hold(1 - {});", action.consumes());
    }
    if options.has_locations() {
        code += " yyp_place(\"the result is at\", &@$);";
        for n in 1..=action.position {
            code += &format!(" yyp_place(\"symbol {n} is at\", &@{n});");
        }
    }
    if let Some(written) = action.steers {
        code += &format!(" YYP_STEER({}, {})", written.0, u8::from(action.may_back_up));
    }
    code + " }"
}
