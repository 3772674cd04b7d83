//! `--html DIR`: `index.html` holds the results, and loads a grammar's conflicts and states from
//! `data/` only when they are looked at.

mod automaton;
mod scorecard;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, anyhow, bail, ensure};
use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

use super::Scorecard;
use super::file::write_whole;
use crate::check::{Check, CheckResult, PreparedGrammar};
use crate::corpus::{self, Case};
use crate::tool::{Family, Limits, Program, Report, Scratch, Tool};

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("style.css");
const SCRIPTS: [&str; 7] = [
    include_str!("dom.js"),
    include_str!("findings.js"),
    include_str!("overview.js"),
    include_str!("charts.js"),
    include_str!("conflicts.js"),
    include_str!("grammar.js"),
    include_str!("main.js"),
];

const STATES_PER_FILE: usize = 200;

/// Starts the name of every file in `data/`. No other file is ever removed.
const DATA: &str = "data/yaccord-";

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Data<'a> {
    results: &'a [CheckResult],
    details: &'a [(&'a str, Detail)],
    checks: [Check; Check::ALL.len()],
    states_per_file: usize,
    version: &'static str,
    has_scorecard: bool,
}

/// The data files of one grammar.
#[derive(Default, Serialize)]
struct Detail {
    automata: BTreeMap<Family, Automaton>,
    explanation: Option<String>,
    /// Why something is missing.
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Automaton {
    count: usize,
    /// See [`crate::machine::Machine::numbering`].
    numbering: String,
    grammar: String,
    states: Vec<String>,
}

/// With `cards`, the report gets a scorecard.
pub(crate) fn write(folder: &Path, results: &[CheckResult], cards: &[Scorecard]) -> Result<()> {
    std::fs::create_dir_all(folder.join("data"))
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    let mut grammars = IndexMap::<&str, Vec<&CheckResult>>::new();
    results.iter().for_each(|result| grammars.entry(&result.grammar).or_default().push(result));
    let details = Vec::from_iter(grammars)
        .into_par_iter()
        .map(|(name, results)| Ok((name, detail(folder, &results)?)))
        .collect::<Result<Vec<_>>>()?;

    let data = Data {
        results,
        details: &details,
        checks: Check::ALL,
        version: env!("CARGO_PKG_VERSION"),
        states_per_file: STATES_PER_FILE,
        has_scorecard: !cards.is_empty(),
    };
    if data.has_scorecard {
        write_whole(&folder.join("scorecard.html"), scorecard::page(cards)?)?;
    }
    // The data goes in last, since it may hold anything. Without `<` it cannot end its element.
    let page = (PAGE.replace("{{style}}", STYLE).replace("{{script}}", &SCRIPTS.join("\n")))
        .replace("{{data}}", &serde_json::to_string(&data)?.replace('<', "\\u003c"));
    write_whole(&folder.join("index.html"), &page)?;

    let used: BTreeSet<_> = details.iter().flat_map(|entry| entry.1.files()).collect();
    for entry in std::fs::read_dir(folder.join("data"))?.flatten() {
        let name = format!("data/{}", entry.file_name().display());
        if name.starts_with(DATA) && name.ends_with(".js") && !used.contains(&name) {
            let _ = std::fs::remove_file(entry.path());
        }
    }
    Ok(())
}

impl Detail {
    fn files(&self) -> impl Iterator<Item = &String> {
        let automata = self.automata.values().flat_map(|it| it.states.iter().chain([&it.grammar]));
        automata.chain(&self.explanation)
    }
}

/// `Err` only if the report cannot be written: a grammar that is gone or refused gets a note.
fn detail(folder: &Path, results: &[&CheckResult]) -> Result<Detail> {
    let mut detail = Detail::default();
    let prepared = match prepared(results[0]) {
        Ok(prepared) => prepared,
        Err(why) => {
            detail.notes.push(format!("Its states and conflicts are left out: {why:#}."));
            return Ok(detail);
        }
    };
    // Conflicts are explained in bison's numbering, and a failure may use either tool's.
    let failed = results.iter().any(|result| result.finding().is_some());
    for family in [Family::Bison].into_iter().chain(failed.then_some(Family::Byacc)) {
        let generator = Program::generator(family)?;
        let mut run = generator.run(prepared.job())?;
        // As in the checks, byacc gets the plain form of what it does not take.
        if let (Family::Byacc, false, Ok(plain)) = (family, run.succeeded(), prepared.to_posix()) {
            run = generator.run(plain.job())?;
        }
        let Ok(report) = run.report() else {
            if results.iter().any(|result| result.reference == family) {
                detail.notes.push(format!("It has no states under {family}: {}", run.complaint()));
            }
            continue;
        };
        detail.automata.insert(family, write_automaton(folder, report)?);
        if family == Family::Bison && !report.conflicts.is_empty() {
            match explain(&prepared) {
                Ok(explanation) => detail.explanation = Some(write_data(folder, &explanation)?),
                Err(why) => detail.notes.push(format!("Its conflicts are left out: {why:#}")),
            }
        }
    }
    Ok(detail)
}

fn prepared(result: &CheckResult) -> Result<PreparedGrammar> {
    let path = result.path.as_ref().context("the results name no file")?;
    // The results may come from a file, which must not choose where a tool writes.
    let (dialect, flags) = (result.dialect.dialect(), corpus::vet(&result.flags)?);
    let case = Case { dialect, flags, ..Case::load(path)? };
    let same = result.digest.as_ref().is_none_or(|digest| *digest == case.digest());
    ensure!(same, "{} has changed since it was checked", path.display());
    PreparedGrammar::new(&case).map_err(|why| anyhow!(why))
}

fn explain(prepared: &PreparedGrammar) -> Result<serde_json::Value> {
    let scratch = Scratch::new()?;
    scratch.write("grammar.y", prepared.source.bytes())?;
    let defines = prepared.flags.iter().filter(|flag| flag.contains("define="));
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["explain", "--format", "json"]).args(defines).arg("grammar.y");
    let output = scratch.run(&mut command, None, Limits::default())?;
    if !output.exit.success() {
        bail!("yaccord explain {}. {}", output.exit, output.stderr.lines().next().unwrap_or(""));
    }
    Ok(serde_json::from_slice(&output.stdout()?)?)
}

fn write_automaton(folder: &Path, report: &Report) -> Result<Automaton> {
    let states = automaton::states(report);
    let files = states.chunks(STATES_PER_FILE).map(|states| write_data(folder, &states));
    Ok(Automaton {
        count: states.len(),
        numbering: report.machine.numbering(),
        grammar: write_data(folder, &automaton::grammar(&report.machine))?,
        states: files.collect::<Result<_>>()?,
    })
}

/// Named after its content, so that an earlier report stays whole until its page is replaced.
fn write_data(folder: &Path, data: &impl Serialize) -> Result<String> {
    let script = format!("loaded = {};\n", serde_json::to_string(data)?);
    let name = format!("{DATA}{}.js", &blake3::hash(script.as_bytes()).to_hex()[..20]);
    write_whole(&folder.join(&name), &script)?;
    Ok(name)
}
