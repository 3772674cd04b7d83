//! Probes in Go, for goyacc. It has no macros for recovery, so no action is steered.

use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::probe::actions::Action;
use crate::probe::language::Toolchain;
use crate::tool::{Files, Limits, Scratch, on_path};

pub(super) const PREAMBLE: &str = "%{\npackage main\n%}\n%union {\n v uint32\n}\n";

pub(super) fn action(action: &Action, number: u32) -> String {
    format!("{{ $<v>$ = yypReduce({number}{}) }}", super::operands(action).concat())
}

pub(super) struct Go(PathBuf);

impl Go {
    pub(super) fn find() -> Option<Self> {
        on_path("go".as_ref()).next().map(Self)
    }
}

impl Toolchain for Go {
    fn link(
        &self,
        files: &Files,
        scratch: &Scratch,
        limits: Limits,
    ) -> Result<Result<Limits, String>> {
        scratch.write("parser.go", files.code.as_deref().unwrap_or_default())?;
        scratch.write("runtime.go", include_str!("runtime.go"))?;
        // Go's runtime reserves far more addresses than it uses.
        let limits = Limits { memory: None, ..limits };
        let mut command = Command::new(&self.0);
        command.args(["build", "-gcflags=-N -l", "-ldflags=-s -w", "-o", "probe"]);
        command.args(["parser.go", "runtime.go"]).env("GO111MODULE", "off");
        let output = scratch.run(&mut command, None, limits)?;
        // A message about no line of the program is about the installation.
        anyhow::ensure!(
            output.exit.success() || output.stderr.contains("# command-line-arguments"),
            "go build {}: {}",
            output.exit,
            output.stderr.trim()
        );
        Ok(if output.exit.success() { Ok(limits) } else { Err(output.stderr) })
    }
}
