//! A folder to work in, and the command to run there.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

pub(crate) use crate::listing::installed;

pub(crate) const YACCORD: &str = env!("CARGO_BIN_EXE_yaccord");
pub(crate) const CORPUS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus");

/// A temporary folder. The command runs in `work`, and has `tmp` and `cache` beside it.
pub(crate) struct Desk(tempfile::TempDir);

impl Desk {
    pub(crate) fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        for folder in [desk.path(""), desk.beside("tmp")] {
            std::fs::create_dir(folder).unwrap();
        }
        desk
    }

    pub(crate) fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.beside("work").join(name)
    }

    pub(crate) fn beside(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
        self
    }

    pub(crate) fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// A shell script, in which `$YACCORD` is the command.
    pub(crate) fn script(&self, name: &str, body: &str) -> &Self {
        self.write(name, format!("#!/bin/sh\n{body}\n"));
        std::fs::set_permissions(self.path(name), PermissionsExt::from_mode(0o755)).unwrap();
        self
    }

    /// `./broken`: our generator, between two shell commands. They can call `change FILE SED`.
    pub(crate) fn broken(&self, before: &str, after: &str) -> &Self {
        let change = "change() { [ ! -f $1 ] || { sed \"$2\" $1 > new && mv new $1; }; }";
        let generate = "\"$YACCORD\" gen \"$@\" || exit\n[ -f y.tab.c ] || exit 0";
        self.script("broken", &[change, before, generate, after].join("\n"))
    }

    /// `program`, set to run here.
    pub(crate) fn program(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path("")).env("YACCORD", YACCORD);
        command.env("TMPDIR", self.beside("tmp")).env("YACCORD_CACHE", self.beside("cache"));
        command.env_remove("GITHUB_WORKSPACE").env_remove("GITHUB_STEP_SUMMARY");
        command.env_remove("COLUMNS");
        command
    }

    /// `yaccord` with these arguments, split as a shell would.
    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = self.program(YACCORD);
        command.args(shlex::split(arguments).unwrap());
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Ran {
        Ran::of(&mut self.command(arguments))
    }

    /// As on a machine that has neither bison nor byacc.
    pub(crate) fn run_bare(&self, arguments: &str) -> Ran {
        Ran::of(self.command(arguments).env("YACCORD_BISON", "").env("YACCORD_BYACC", ""))
    }
}

#[derive(Debug)]
pub(crate) struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Self {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    #[track_caller]
    pub(crate) fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, Some(status), "\n{}{}", self.stdout, self.stderr);
        self
    }

    /// On either stream.
    #[track_caller]
    pub(crate) fn says(&self, text: &str) -> &Self {
        let said = format!("{}{}", self.stdout, self.stderr);
        assert!(said.contains(text), "expected `{text}` in:\n{said}");
        self
    }

    #[track_caller]
    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }
}

/// One shift/reduce conflict, and one that precedence settles.
pub(crate) const GRAMMAR: &str = "%token NUM IF ELSE
%left '+'
%%
s : e | IF s | IF s ELSE s ;
e : NUM
  | e '+' e ;
";

/// The checks that compile nothing.
pub(crate) const STATIC: &str = "--checks conflicts,resolutions,report,tables";
