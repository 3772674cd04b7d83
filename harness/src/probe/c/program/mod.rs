//! The program probe: a parser as a real program uses it.
//!
//! The scanner is in a second file, and knows the parser only by its header. Values are wide and of
//! several types. The runtime calls the parser again from inside itself, lends it an allocator and
//! turns on its trace. The program writes a log of all that it sees, as text.

mod builds;
mod features;
mod grammar;
mod headers;
mod slice;

use std::fmt::Write;
use std::process::Command;

use anyhow::{Result, anyhow, bail};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

pub(crate) use builds::{Build, DIALECTS};

use super::compiler::{Compiler, Runtime};
use crate::inputs::{InputSet, is_cyclic, splits_in_a_cycle_of_errors};
use crate::machine::{Driver, GlrParser, Machine};
use crate::probe::actions::Action;
use crate::probe::cc::Cc;
use crate::probe::grammar::TOKEN_PREFIX;
use crate::probe::model::Model;
use crate::probe::plan::Plan;
use crate::probe::samples::{self, Sample};
use crate::tool::{Exit, Files, Job, Limits, Scratch};
use builds::{BUILDS, Dialect, TWIN, UNRUN, omitted_scenarios};
use features::{Features, PREFIX};
use slice::Slice;

const SOURCES: [(&str, &str); 4] = [
    ("probe.h", include_str!("probe.h")),
    ("types.h", include_str!("types.h")),
    ("parser.c", include_str!("parser.c")),
    ("scanner.c", include_str!("scanner.c")),
];

static RUNTIME: Runtime = Runtime(&[("runtime.c", include_str!("runtime.c")), SOURCES[0]]);

/// What turns the program's files into those of a second parser, with another prefix.
const TO_TWIN: [(&str, &str); 4] =
    [(PREFIX, "wW_"), ("ZQ_", "WW_"), (TOKEN_PREFIX, "yyu_"), ("TOKEN_", "OTHER_")];

pub(crate) struct Program {
    grammar: Vec<u8>,
    flags: Vec<String>,
    headers: Vec<(&'static str, String)>,
    /// The standard input.
    samples: String,
    pub builds: Vec<&'static Build>,
    /// The log gives an action and an input by its index in these.
    pub actions: Vec<Action>,
    pub inputs: Vec<Vec<String>>,
    /// How many of the grammar's rules the program has, unless it has all.
    pub sliced_to: Option<usize>,
    /// The scenarios that are not run.
    omitted: &'static [&'static str],
}

/// A build of the program, with what the compiler said.
pub(crate) struct Linked {
    scratch: Scratch,
    limits: Limits,
    pub warnings: String,
}

impl Program {
    /// The program's inputs are chosen from `set`, which is made for `machine`. Unless it is to be
    /// `whole`, a large grammar is cut down to the rules that they use.
    pub(crate) fn new(
        source: &Source,
        tree: &Tree,
        flags: &[String],
        machine: &Machine,
        set: &InputSet,
        whole: bool,
    ) -> Result<Self> {
        let mut features = Features::new(source, tree, flags, machine.driver == Driver::Byacc);
        features.splits = machine.splits();
        let plan = Plan { options: features.options, ..Plan::plain(source, tree, flags) };
        let model = Model::new(&plan, machine)
            .map_err(|rule| anyhow!("the report has a rule that the grammar lacks: {rule}"))?;
        let mut samples = samples::choose(tree, &plan, &model, machine, set);
        if machine.is_glr() && is_cyclic(machine) {
            // bison's GLR parser can crash on any input of such a grammar.
            samples.clear();
        } else if features.splits && splits_in_a_cycle_of_errors(machine) {
            // It can spoil a value in recovery.
            samples.retain(|sample| !sample.has_error);
        }
        // On these it starts a second parse.
        samples.retain(|sample| !GlrParser::accepts_while_split(machine, &sample.tokens));
        let mut reduced = vec![false; plan.actions.len()];
        samples
            .iter()
            .flat_map(|it| &it.actions)
            .for_each(|&number| reduced[number as usize] = true);
        let slice = if whole { None } else { Slice::of(&features, &plan.actions, &reduced) };
        let slice = slice.unwrap_or_default();
        let (grammar, blocks) = grammar::write(&features, &plan.actions, &reduced, &slice);
        let mut numbers = format!("{}\n", samples.len());
        for Sample { tokens, has_error, depth, .. } in &samples {
            let list: String = tokens.iter().map(|token| format!("{} ", token.0)).collect();
            let _ = writeln!(numbers, "{} {list}{} {depth}", tokens.len(), u8::from(*has_error));
        }
        let names =
            |sample: &Sample| sample.tokens.iter().map(|&it| machine[it].name.clone()).collect();
        Ok(Self {
            grammar,
            sliced_to: slice.rule_count(),
            inputs: samples.iter().map(names).collect(),
            actions: plan.actions,
            headers: headers::write(&features, &blocks, machine),
            samples: numbers,
            builds: BUILDS.iter().filter(|build| (build.applies)(&features)).collect(),
            omitted: omitted_scenarios(&features),
            flags: features.flags,
        })
    }

    pub(crate) fn job(&self) -> Job<'_> {
        Job { grammar: &self.grammar, flags: &self.flags, report: false }
    }

    /// Everything that the log depends on, apart from the parser.
    pub(crate) fn texts(&self) -> impl Iterator<Item = &[u8]> {
        let fixed = SOURCES.iter().chain(RUNTIME.0).map(|file| file.1);
        let own = self.headers.iter().map(|file| &*file.1).chain([&*self.samples]);
        fixed.chain(own).map(str::as_bytes).chain([&*self.grammar])
    }

    /// Compiles what a tool made of [`Self::job`]. The program defines each of `reserved` as a
    /// macro, as it would a token of that name. The inner error is the compiler's messages.
    pub(crate) fn link(
        &self,
        files: &Files,
        build: &Build,
        reserved: &[&str],
        compiler: &Compiler,
        limits: Limits,
    ) -> Result<Result<Linked, String>> {
        let scratch = Scratch::new()?;
        let arguments = self.write(&scratch, files, build, reserved)?;
        let linked = tidy(&scratch, compiler.link_with(&RUNTIME, &scratch, &arguments, limits)?);
        Ok(linked.map(|warnings| Linked { scratch, limits: compiler.cc.limits(limits), warnings }))
    }

    /// What `cc` says of the program in `dialect`. `Err` within means that it refuses the program.
    pub(crate) fn diagnose(
        &self,
        files: &Files,
        dialect: &Dialect,
        cc: &Cc,
        limits: Limits,
    ) -> Result<Result<String, String>> {
        let scratch = Scratch::new()?;
        let arguments = self.write(&scratch, files, &UNRUN, &[])?;
        let arguments = [&["-fsyntax-only"], dialect.flags, &arguments].concat();
        Ok(tidy(&scratch, cc.run(&scratch, &arguments, limits)?))
    }

    /// Writes the program's files, and gives the compiler's arguments.
    fn write(
        &self,
        scratch: &Scratch,
        files: &Files,
        build: &Build,
        reserved: &[&str],
    ) -> Result<Vec<&'static str>> {
        let each = |text: &str| reserved.iter().map(|name| text.replace("NAME", name)).collect();
        let made: [(_, String); 3] = [
            ("build.h", build.header(scratch.path(), false)),
            ("reserve.h", each("#define NAME 4242\n")),
            (
                "reserved.h",
                each("#if NAME != 4242\n#error NAME is redefined\n#endif\n#undef NAME\n"),
            ),
        ];
        let generated = [("y.tab.c", &files.code), ("y.tab.h", &files.header)];
        let generated =
            generated.into_iter().filter_map(|(name, text)| Some((name, text.as_deref()?)));
        let all = self.headers.iter().chain(&made).map(|(name, text)| (*name, &**text));
        let all: Vec<_> = all.chain(SOURCES).chain(generated).collect();
        for (name, text) in &all {
            scratch.write(name, text)?;
        }
        let mut arguments = vec!["-I.", "parser.c", "scanner.c"];
        if build.switch == TWIN {
            std::fs::create_dir(scratch.path().join("twin"))?;
            for (name, text) in all {
                let text = TO_TWIN.iter().fold(text.to_owned(), |text, (a, b)| text.replace(a, b));
                scratch.write(&format!("twin/{name}"), text)?;
            }
            scratch.write("twin/build.h", build.header(&scratch.path().join("twin"), true))?;
            arguments.extend(["twin/parser.c", "twin/scanner.c"]);
        }
        Ok(arguments)
    }

    /// The log of one build, with what the program wrote to standard error as its last section.
    pub(crate) fn run(&self, linked: &Linked, build: &Build) -> Result<String> {
        let Linked { scratch, limits, .. } = linked;
        let input = scratch.write("samples", &self.samples)?;
        let mut command = Command::new(scratch.path().join("probe"));
        let scenarios = build.scenarios.iter().filter(|it| !self.omitted.contains(it));
        let output = scratch.run(command.args(scenarios), Some(&input), *limits)?;
        if output.exit == Exit::TimedOut {
            bail!("a compiled parser was stopped at the time limit");
        }
        let mut log = String::from_utf8_lossy(&output.stdout()?).into_owned();
        if !output.exit.success() {
            let _ = writeln!(log, "wrong: the program {}", output.exit);
        }
        log += "# stderr -1 on standard error\n";
        // byacc's trace tells of each allocation, and when to allocate is a parser's own business.
        log.extend(
            output.stderr.split_inclusive('\n').filter(|it| !it.contains("debug: stack size")),
        );
        Ok(log.replace(TOKEN_PREFIX, ""))
    }
}

/// A compiler's messages are shown, and must be the same in every run.
fn tidy(scratch: &Scratch, messages: Result<String, String>) -> Result<String, String> {
    let tidy = |text: String| text.replace(&format!("{}/", scratch.path().display()), "");
    messages.map(tidy).map_err(tidy)
}
