//! A probe's compiled parser.

use std::io::Write;
use std::process::Command;

use anyhow::{Result, bail};

use super::language::Toolchain;
use super::trace::{Digest, Trace};
use crate::inputs::Input;
use crate::machine::{Machine, Matching, Outcome, TokenId};
use crate::tool::{Arrays, Exit, Files, Limits, Output, Scratch};

/// The inputs that one process gets, so that its files stay small.
const BATCH: usize = 100_000;

/// A crash or a silent loop ends the process, and a new one takes the inputs that are left. After
/// this many restarts, the rest of the inputs are not run.
const RESTARTS: usize = 4;

/// What the scanner returns for each token of the machine that the inputs are written for.
#[derive(Clone)]
pub(crate) struct Codes {
    codes: Vec<Option<i32>>,
    /// Sorted.
    known: Vec<i32>,
    /// The constant and the slope of [`Machine::step_limit`], which is linear in the input's length.
    limit: (usize, usize),
    raw: bool,
}

impl Codes {
    /// The codes that `parser`, a machine of the same grammar, has for the tokens of `inputs`.
    pub(crate) fn new(inputs: &Machine, parser: &Machine) -> Self {
        let matching = Matching::by_name(inputs, parser);
        let codes = matching.tokens.iter().map(|&token| parser[token?].code).collect();
        let limit = (inputs.step_limit(0), inputs.step_limit(1) - inputs.step_limit(0));
        Self { codes, known: parser.known_codes(), limit, raw: false }
    }

    /// Under `api.token.raw` a token's code is its symbol number. This takes the numbers from
    /// `yytranslate` in `code`, the same parser without that option.
    pub(crate) fn raw(mut self, code: &str) -> Result<Self, String> {
        let numbers = Arrays::new(code).array("yytranslate")?.values;
        for code in &mut self.codes {
            *code = code.and_then(|code| Some(*numbers.get(code as usize)? as i32));
        }
        Ok(Self { raw: true, ..self })
    }

    fn encode(&self, input: &Input, out: &mut Vec<u8>) {
        let highest = self.known.last().map_or(0, |&code| code.max(256));
        let unknown_code = match input.unknown_code {
            // A parser indexes its tables with a raw code unchecked, so it must be a known one.
            _ if self.raw => TokenId::UNDEFINED.0 as i32,
            Some(code) if self.known.binary_search(&code).is_err() => code,
            _ => highest.saturating_add(1),
        };
        let end = -i32::from(input.negative_end);
        let code = |&token: &TokenId| match token {
            TokenId::END => end,
            TokenId::ERROR => self.codes[token.index()].unwrap_or(256),
            TokenId::UNDEFINED => unknown_code,
            _ => self.codes[token.index()].unwrap_or(unknown_code),
        };
        let (length, script) = (input.tokens.len(), input.script.as_ref());
        let events = (self.limit.0 + length * self.limit.1).try_into().unwrap_or(i32::MAX);
        let header = [length as i32, end, events, script.map_or(-1, |script| script.len() as i32)];
        let script = script.into_iter().flatten().map(|macros| macros.0.into());
        for word in header.into_iter().chain(input.tokens.iter().map(code)).chain(script) {
            out.extend_from_slice(&word.to_ne_bytes());
        }
    }
}

pub(crate) struct Executable {
    scratch: Scratch,
    codes: Codes,
    limits: Limits,
}

#[derive(Default)]
pub(crate) struct Digests {
    /// One for each input, in order. It ends early if the parser keeps crashing or stalling.
    pub each: Vec<Digest>,
    /// What it wrote to standard error, as a sanitizer does.
    pub complaint: Option<String>,
}

impl Executable {
    /// Compiles what a tool made of a probe. The inner error says why that cannot be done.
    pub(crate) fn compile(
        files: &Files,
        codes: Codes,
        toolchain: &dyn Toolchain,
        limits: Limits,
    ) -> Result<Result<Self, String>> {
        if files.code.is_none() {
            return Ok(Err(format!(
                "{}the tool {} and leaves no parser",
                files.diagnostics, files.exit
            )));
        }
        let scratch = Scratch::new()?;
        Ok(toolchain.link(files, &scratch, limits)?.map(|limits| Self { scratch, codes, limits }))
    }

    pub(crate) fn digests(&self, inputs: &[&Input]) -> Result<Digests> {
        let mut all = Digests::default();
        let (mut restarts, mut careful) = (0, false);
        while all.each.len() < inputs.len() && restarts < RESTARTS {
            let batch = &inputs[all.each.len()..inputs.len().min(all.each.len() + BATCH)];
            let output = self.run(batch, if careful { &["careful"] } else { &[] })?;
            let stdout = output.stdout()?;
            let (records, _) = stdout.as_chunks();
            all.each.extend(records.iter().take(batch.len()).map(Digest::decode));
            if !output.stderr.is_empty() {
                all.complaint.get_or_insert(output.stderr);
            }
            if records.len() < batch.len() {
                let stalled = output.exit.success()
                    && records
                        .last()
                        .is_some_and(|it| Digest::decode(it).outcome == Outcome::Looped);
                // A crash loses what was in the buffer, so only a careful run, which flushes after
                // each input, tells where it happened.
                if !stalled && careful {
                    all.each.push(Digest::BROKEN);
                }
                restarts += usize::from(stalled || careful);
                careful |= !stalled;
            }
        }
        Ok(all)
    }

    pub(crate) fn traces(&self, inputs: &[&Input]) -> Result<Vec<Trace>> {
        let mut traces = Vec::new();
        while traces.len() < inputs.len() {
            traces.extend(self.first_traces(&inputs[traces.len()..], false)?);
        }
        Ok(traces)
    }

    /// The traces that one process gives before it crashes or stalls, and one at least. With
    /// `until_error`, a parse is rejected at its first error.
    pub(crate) fn first_traces(&self, inputs: &[&Input], until_error: bool) -> Result<Vec<Trace>> {
        let is_quick = until_error || inputs.len() > 1;
        let mode: &[&str] = match (is_quick, until_error) {
            (_, true) => &["trace", "quickly", "until-error"],
            (true, false) => &["trace", "quickly"],
            (false, false) => &["trace"],
        };
        let output = self.run(inputs, mode)?;
        let mut found = Trace::decode(&String::from_utf8_lossy(&output.stdout()?));
        // A crash loses what was in the buffer, so that input is run alone.
        found.pop_if(|trace| trace.outcome == Outcome::Broken && is_quick);
        match (found.is_empty(), is_quick) {
            (false, _) => Ok(found),
            (true, true) => self.first_traces(&inputs[..1], false),
            (true, false) => Ok(vec![Trace { events: Vec::new(), outcome: Outcome::Broken }]),
        }
    }

    pub(crate) fn trace(&self, input: &Input) -> Result<Trace> {
        Ok(self.traces(&[input])?.swap_remove(0))
    }

    fn run(&self, inputs: &[&Input], mode: &[&str]) -> Result<Output> {
        let mut bytes = Vec::new();
        inputs.iter().for_each(|input| self.codes.encode(input, &mut bytes));
        let mut file = tempfile::NamedTempFile::new_in(self.scratch.path())?;
        file.write_all(&bytes)?;
        let mut command = Command::new(self.scratch.path().join("probe"));
        let output = self.scratch.run(command.args(mode), Some(file.path()), self.limits)?;
        if output.exit == Exit::TimedOut {
            bail!("a compiled parser was stopped at the time limit");
        }
        Ok(output)
    }
}
