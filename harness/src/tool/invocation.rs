//! One command line of a yacc, run in a scratch folder.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;

use super::files::Files;
use super::kind::{Banner, Kind};
use super::process::{Exit, Limits, Scratch};
use super::runner::Job;

/// The status that our generator is told to exit with when a `--max-…` limit stops it.
const LIMIT_STATUS: i32 = 75;

/// A grammar that every yacc takes.
pub(super) const TINY: &[u8] = b"%token NUM\n%%\nlist : NUM | list ',' NUM ;\n%%\n";

#[derive(Clone, Debug)]
pub(super) struct Invocation {
    pub path: PathBuf,
    /// Those that come before the harness's own.
    pub arguments: Vec<OsString>,
    pub limits: Limits,
}

impl Invocation {
    /// What it answers to `-V` within so many seconds.
    pub(super) fn banner(&self, seconds: u64) -> Result<Banner> {
        let limits = Limits { time: Duration::from_secs(seconds), ..self.limits };
        let output = Scratch::new()?.run(self.command().arg("-V"), None, limits)?;
        let program = self.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Ok(Banner { program, text: output.text()? })
    }

    /// Runs it as a tool of that kind.
    pub(super) fn run(&self, kind: &Kind, job: Job) -> Result<Files> {
        let scratch = Scratch::new()?;
        scratch.write("grammar.y", job.grammar)?;
        let mut command = self.command();
        command.args(job.flags).args(kind.options);
        if job.report {
            command.args(kind.report_options);
        }
        command.env("YACCORD_LIMIT_STATUS", LIMIT_STATUS.to_string());
        let output = scratch.run(command.arg("grammar.y"), None, self.limits)?;
        // A full disk is no finding. byacc does not notice one, so the harness tries a write too.
        scratch.write("room", [0; 4096])?;
        // Some tools name the grammar by its whole path, which differs from run to run.
        let folder = format!("{}/", scratch.path().display());
        let relative = |text: String| match kind.is_like_its_reference {
            true => text,
            false => text.replace(&folder, ""),
        };
        let read =
            |name: &str| std::fs::read(scratch.path().join(name)).ok().map(text).map(relative);
        // A tool that fails may leave a part of the parser behind. Some builds of btyacc keep to the
        // file names of DOS.
        let parser = |name: &str| {
            let found = || read(name).or_else(|| read(&name.replace("y.tab", "y_tab")));
            output.exit.success().then(found).flatten()
        };
        let past_a_limit = output.exit == Exit::Code(LIMIT_STATUS) && kind.is_like_its_reference;
        let names = std::fs::read_dir(scratch.path())?.flatten().map(|entry| entry.file_name());
        let is_usual = |name: &String| name.starts_with("y.") || !name.contains(".h");
        let more = names.flat_map(OsString::into_string).filter(|name| !is_usual(name));
        Ok(Files {
            more_headers: more.filter_map(|name| Some((name.clone(), parser(&name)?))).collect(),
            exit: if past_a_limit { Exit::Code(1) } else { output.exit },
            past_a_limit,
            report: read(kind.report_file).filter(|text| !text.is_empty()),
            code: parser(kind.parser_file),
            header: parser(kind.header_file),
            interface: kind.interface,
            // Some tools print their messages on standard output.
            diagnostics: match kind.is_like_its_reference {
                true => output.stderr,
                false => relative(output.text()?),
            },
        })
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.path);
        command.args(&self.arguments);
        command
    }
}

/// What is not UTF-8 is taken for Latin-1, so that different bytes stay different.
fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let mut text = String::new();
        for chunk in error.as_bytes().utf8_chunks() {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
        }
        text
    })
}
