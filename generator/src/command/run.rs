//! One run of the generator: reads the grammar, calls the pipeline, and writes the outputs.

use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::limits::exceeded;
use yaccord_reader::source::Source;

use super::options::Options;
use super::write::{Disk, write_all};
use crate::files::{Files, Output};
use crate::pipeline::{Compilation, compile};

/// Automake's `missing` takes this status to mean that a tool is too old.
const TOO_OLD: u8 = 63;

pub(crate) struct Finished {
    pub status: u8,
    /// For the standard error.
    pub messages: String,
    pub files: Files,
}

pub(crate) fn run(options: &Options) -> Finished {
    let (program, request) = (options.style.program, &options.request);
    let file_failure = if options.is_byacc { 2 } else { 1 };
    let source = match read_source(options) {
        Ok(source) => source,
        Err(error) => {
            let status = if error.kind() == io::ErrorKind::FileTooLarge {
                limit_status()
            } else {
                file_failure
            };
            let messages = format!("{program}: cannot read {}: {error}\n", request.input.display());
            return Finished { status, messages, files: Files::default() };
        }
    };
    let Compilation { diagnostics, is_too_old, files, outputs } = compile(&source, request, &Disk);
    let failure =
        if diagnostics.passed_limit() { limit_status() } else { diagnostics.fails().into() };
    let mut status = if is_too_old { TOO_OLD } else { failure };
    let mut messages = diagnostics.render_in(options.style, &source);
    if let Err((path, error)) = write_all(&outputs) {
        messages += &format!("{program}: cannot write {}: {error}\n", path.display());
        status = file_failure;
    } else if let (true, [_, Output { path, .. }]) = (request.update, &outputs[..]) {
        messages += &format!("{program}: {} was updated\n", path.display());
    }
    Finished { status, messages, files }
}

/// The status when a `--max-` limit stops the run. The harness sets the variable, to tell that from
/// a faulty grammar.
fn limit_status() -> u8 {
    std::env::var("YACCORD_LIMIT_STATUS").ok().and_then(|it| it.parse().ok()).unwrap_or(1)
}

/// What the command would have printed and written.
pub struct InMemory {
    pub messages: String,
    pub files: Vec<(PathBuf, Vec<u8>)>,
    pub diagnostics: Diagnostics,
}

/// Runs the command on `text`, and reads and writes no file. `Err` is a fault in the arguments.
pub fn in_memory(arguments: Vec<OsString>, text: Vec<u8>) -> Result<InMemory, String> {
    let (options, source) = (Options::parse(arguments)?, Source::new("grammar.y", text));
    let Compilation { diagnostics, outputs, .. } = compile(&source, &options.request, &Disk);
    let files = outputs.into_iter().map(|output| (output.path, output.text)).collect();
    Ok(InMemory { messages: diagnostics.render_in(options.style, &source), files, diagnostics })
}

pub(super) fn read_source(Options { request, is_byacc, .. }: &Options) -> io::Result<Source> {
    let limit = request.choices.limits.file_size;
    let mut bytes = Vec::new();
    if *is_byacc && request.input == Path::new("-") {
        io::stdin().take(limit as u64 + 1).read_to_end(&mut bytes)?;
    } else {
        let file = std::fs::File::open(&request.input)?;
        bytes.reserve_exact(limit.min(file.metadata()?.len() as usize) + 1);
        file.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    }
    if bytes.len() > limit {
        let message = exceeded("its size in bytes", limit, "file-size");
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
    }
    Ok(Source::of_file(&request.input, bytes))
}
