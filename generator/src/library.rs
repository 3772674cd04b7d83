//! The generator as a library, for build scripts.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use crate::command::{self, Options};
use crate::files::Role;

/// Makes a parser and its header from one grammar.
#[derive(Clone, Debug)]
pub struct Generator {
    grammar: PathBuf,
    out_dir: Option<PathBuf>,
    arguments: Vec<OsString>,
}

/// The files that [`Generator::generate`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The C file, to be compiled.
    pub parser: PathBuf,
    /// The header, with the tokens and the value type that a scanner needs.
    pub header: PathBuf,
    /// What the command would have printed. Empty when there are no warnings.
    pub warnings: String,
}

/// Why no parser was written: the diagnostics, as the command prints them.
#[derive(Clone)]
pub struct Error(String);

impl Generator {
    /// In a build script, a relative path starts at the package's root.
    pub fn new(grammar: impl AsRef<Path>) -> Generator {
        Generator { grammar: grammar.as_ref().to_owned(), out_dir: None, arguments: Vec::new() }
    }

    /// The folder for the outputs, also those that the grammar names. The default is Cargo's `OUT_DIR`.
    pub fn out_dir(&mut self, folder: impl AsRef<Path>) -> &mut Generator {
        self.out_dir = Some(folder.as_ref().to_owned());
        self
    }

    /// Adds an option of the command, such as `-Wall` or `-Dapi.pure=full`.
    pub fn flag(&mut self, flag: impl Into<OsString>) -> &mut Generator {
        self.arguments.push(flag.into());
        self
    }

    /// Writes the files, and makes their folder if it is missing. Where `OUT_DIR` is set, as in a
    /// build script, it tells Cargo of the warnings and to run again when the grammar changes.
    pub fn generate(&self) -> Result<Generated, Error> {
        let cargo_folder = std::env::var_os("OUT_DIR").map(PathBuf::from);
        let folder = (self.out_dir.as_ref().or(cargo_folder.as_ref()).cloned())
            .ok_or_else(|| Error("outside a build script, give an `out_dir`".to_owned()))?;
        let mut options = Options::of_flags(self.arguments.clone()).map_err(Error)?;
        std::fs::create_dir_all(&folder)
            .map_err(|error| Error(format!("cannot make {}: {error}", folder.display())))?;
        options.request.input = self.grammar.clone();
        let outputs = &mut options.request.choices.outputs;
        (outputs.folder, outputs.header.wanted) = (folder, true);
        let command::Finished { status, messages, files } = command::run(&options);
        if cargo_folder.is_some() {
            println!("cargo:rerun-if-changed={}", self.grammar.display());
            let lines = messages.lines().filter(|_| status == 0);
            lines.for_each(|line| println!("cargo:warning={line}"));
        }
        let [parser, header] = [Role::Parser, Role::Header].map(|it| files.get(it).map(Into::into));
        match (status, parser, header) {
            (0, Some(parser), Some(header)) => Ok(Generated { parser, header, warnings: messages }),
            _ => Err(Error(messages)),
        }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.0.trim_end())
    }
}

/// The same text as `Display`, since `unwrap` and `?` in a build script print this form.
impl std::fmt::Debug for Error {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for Error {}
