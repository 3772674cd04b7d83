//! Probes for bison's C++ class, `lalr1.cc`. They share the runtime of those in C.
//!
//! A recording holds a digest of each probe's text, which includes prologue.cc and epilogue.cc.

mod declarations;
mod symbols;

use std::process::Command;
use std::sync::LazyLock;

use anyhow::{Result, anyhow};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

use super::actions::Action;
use super::c::{Compiler, Runtime};
use super::cc::{CXX, Cc};
use super::grammar::{self, Code};
use super::language::{Language, Toolchain};
use super::plan::Plan;
use crate::tool::{Files, Limits, Scratch};
use symbols::Symbols;

pub(crate) struct Cxx;

impl Language for Cxx {
    fn write(&self, source: &Source, tree: &Tree, plan: &Plan) -> Vec<u8> {
        let symbols = Symbols::new(tree, plan);
        let variants = plan.options.class.variant.then_some(&symbols);
        let code = Code {
            preamble: declarations::preamble(plan, &symbols),
            tag: if variants.is_some() { "" } else { plan.options.tag() },
            handlers: declarations::handlers(&plan.options, tree),
            action: &|it, number| action(plan, variants, it, number),
            epilogue: include_str!("epilogue.cc"),
        };
        let mut out = grammar::without_epilogue(source, tree, plan, &code);
        variants.inspect(|it| it.declare_types(&mut out));
        out.finish(&code)
    }

    fn toolchains(&self) -> Result<[&dyn Toolchain; 2]> {
        Ok(compilers()?.map(|it| it as _))
    }
}

impl Cxx {
    pub(crate) const CLIENT: &str = include_str!("client.cc");

    /// What client.cc prints with the headers in `files`, or why it does not compile or run.
    pub(crate) fn run_client(
        files: &Files,
        is_subject: bool,
        limits: Limits,
    ) -> Result<Result<String, String>> {
        let (cc, scratch) = (&compilers()?[usize::from(!is_subject)].0.cc, Scratch::new()?);
        write_headers(files, &scratch)?;
        scratch.write("client.cc", Self::CLIENT)?;
        if let Err(messages) = cc.link(&scratch, &["client.cc"], limits)? {
            return Ok(Err(messages));
        }
        let mut program = Command::new(scratch.path().join("probe"));
        let output = scratch.run(&mut program, None, cc.limits(limits))?;
        let text = String::from_utf8_lossy(&output.stdout()?).into_owned() + &output.stderr;
        Ok(if output.exit.success() { Ok(text) } else { Err(format!("{text}it {}", output.exit)) })
    }
}

/// The user's compiler with the user's flags, and without them.
fn compilers() -> Result<[&'static CxxCompiler; 2]> {
    static BOTH: LazyLock<Result<[CxxCompiler; 2]>> = LazyLock::new(|| {
        Ok([Cc::chosen_of(&CXX)?, Cc::named_of(&CXX)?].map(|it| CxxCompiler(Compiler::new(it))))
    });
    let [chosen, plain] = BOTH.as_ref().map_err(|error| anyhow!("{error:#}"))?;
    Ok([chosen, if chosen.0.cc == plain.0.cc { chosen } else { plain }])
}

fn write_headers(files: &Files, scratch: &Scratch) -> Result<()> {
    scratch.write("y.tab.h", files.header.as_deref().unwrap_or_default())?;
    for (name, text) in &files.more_headers {
        scratch.write(name, text)?;
    }
    Ok(())
}

static RUNTIME: Runtime = Runtime(&[("runtime.cc", include_str!("../c/runtime.c"))]);

struct CxxCompiler(Compiler);

impl Toolchain for CxxCompiler {
    fn link(
        &self,
        files: &Files,
        scratch: &Scratch,
        limits: Limits,
    ) -> Result<Result<Limits, String>> {
        scratch.write("y.tab.cc", files.code.as_deref().unwrap_or_default())?;
        write_headers(files, scratch)?;
        let linked = self.0.link_with(&RUNTIME, scratch, &["y.tab.cc"], limits)?;
        Ok(linked.map(|_| self.0.cc.limits(limits)))
    }
}

fn action(plan: &Plan, variants: Option<&Symbols>, action: &Action, number: u32) -> String {
    let (options, tag) = (&plan.options, plan.options.tag());
    let operand = |&n: &usize| match (variants, n) {
        // A variant's `$$` does not start as `$1`.
        (Some(_), _) => format!(", yyp_peek(${})", n.max(1)),
        (None, 0) => format!(", ${tag}$"),
        (None, _) => format!(", ${tag}{n}"),
    };
    let arguments =
        |all: &[usize]| format!("{}{}", all.len(), all.iter().map(operand).collect::<String>());
    let mut code = variants.and_then(|it| it.midrule_tag(action)).unwrap_or_default() + "{";
    // Compilers limit the arguments of one call.
    let (first, last) = action.operands.as_chunks::<32>();
    code.extend(first.iter().map(|chunk| format!(" yyp_operands({});", arguments(chunk))));
    let value = format!("yyp_reduce({number}, {})", arguments(last));
    if variants.is_some() {
        code += &format!(" $$.fill({value});");
        if let Some(n) = action.operands.last().filter(|_| action.consumes() > 0) {
            code += &format!(" yyp_take(${n});");
        }
    } else {
        code += &format!(" ${tag}$ = {value};");
        if options.destructors {
            code += &format!(" yyp_hold(1 - {});", action.consumes());
        }
    }
    if options.has_locations() {
        code += " yyp_where(\"the result is at\", @$);";
        for n in 1..=action.position {
            code += &format!(" yyp_where(\"symbol {n} is at\", @{n});");
        }
    }
    if let Some(written) = action.steers {
        code += &format!(" YYP_STEER({})", written.0);
    }
    code + " }"
}
