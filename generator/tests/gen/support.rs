//! Runs the command in a folder of its own.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

pub(crate) const GENERATOR: &str = env!("CARGO_BIN_EXE_yaccord-gen");
pub(crate) const SMALL: &str = "%token A B\n%%\ns: A | s B ;\n";

pub(crate) struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub(crate) struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub(crate) fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    /// With one file, `g.y`.
    pub(crate) fn with(grammar: impl AsRef<[u8]>) -> Folder {
        let folder = Folder::new();
        folder.write("g.y", grammar);
        folder
    }

    pub(crate) fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }

    pub(crate) fn bytes(&self, name: impl AsRef<Path>) -> Vec<u8> {
        let path = self.path(name);
        std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
    }

    pub(crate) fn text(&self, name: impl AsRef<Path>) -> String {
        String::from_utf8_lossy(&self.bytes(name)).into_owned()
    }

    /// The names of its files, sorted, between spaces.
    pub(crate) fn listing(&self) -> String {
        let entries = std::fs::read_dir(self.0.path()).unwrap().map(Result::unwrap);
        let mut names: Vec<_> = entries.map(|e| e.file_name().display().to_string()).collect();
        names.sort();
        names.join(" ")
    }

    pub(crate) fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("LC_ALL", "C").env_remove("POSIXLY_CORRECT");
        command
    }

    /// Runs the generator with the words of `line`.
    pub(crate) fn run(&self, line: &str) -> Ran {
        Ran::of(self.command(GENERATOR).args(line.split_whitespace()))
    }
}

impl Ran {
    pub(crate) fn of(command: &mut Command) -> Ran {
        let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into());
        Ran { status: output.status.code(), stdout, stderr }
    }

    #[track_caller]
    pub(crate) fn exits(&self, status: i32) -> &Ran {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        self
    }

    #[track_caller]
    pub(crate) fn says(&self, text: &str) -> &Ran {
        assert!(self.stderr.contains(text), "`{text}` is not in:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub(crate) fn is_quiet(&self) {
        assert_eq!((self.status, &*self.stderr), (Some(0), ""));
    }

    pub(crate) fn errors(&self) -> usize {
        self.stderr.matches(": error: ").count()
    }
}
