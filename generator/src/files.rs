//! The output files, and their names by bison's rules or byacc's.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::profile::Switch;

use crate::settings::{OptionalFile, Settings};

const NOWHERE: &str = "/dev/null";

pub(crate) struct Output {
    pub path: PathBuf,
    pub text: Vec<u8>,
}

/// What naming must know about paths. The pipeline itself does no I/O.
pub(crate) trait FileSystem {
    /// Whether `path` is a device, a pipe or an open descriptor.
    fn is_stream(&self, path: &Path) -> bool;
    /// Whether writing to one path would change what is read from the other.
    fn is_same_file(&self, one: &Path, other: &Path) -> bool;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Parser,
    Header,
    /// More code, under a name that the back end chooses.
    Other(&'static str),
    /// These four describe the automaton.
    Report,
    Graph,
    Xml,
    Html,
}

/// The paths that a run writes to, the most important first.
#[derive(Default)]
pub(crate) struct Files(Vec<(Role, PathBuf)>);

impl Files {
    /// Adds the reports to the back end's files. An output that is the grammar is an error. Of two
    /// outputs to one file, the first is kept.
    pub(crate) fn new(
        mut wanted: Vec<(Role, PathBuf)>,
        names: &Names,
        diagnostics: &mut Diagnostics,
    ) -> Files {
        let (outputs, system) = (&names.settings.outputs, names.system);
        let graph = if names.settings.has(Switch::ByaccFileNames) { ".dot" } else { ".gv" };
        for (role, file, suffix) in [
            (Role::Report, &outputs.report, ".output"),
            (Role::Graph, &outputs.graph, graph),
            (Role::Xml, &outputs.xml, ".xml"),
            (Role::Html, &outputs.html, ".html"),
        ] {
            wanted.extend(named(file, names.derived(suffix)).map(|path| (role, path)));
        }
        let mut kept: Vec<(Role, PathBuf)> = Vec::new();
        for (role, path) in wanted {
            let path = outputs.folder.join(path);
            let name = path.display();
            if system.is_same_file(&path, names.input) {
                diagnostics.error(None, format!("the output {name} would overwrite the grammar"));
            } else if kept.iter().any(|it| system.is_same_file(&path, &it.1))
                && !system.is_stream(&path)
            {
                diagnostics.warn(Category::Other, None, format!("two outputs are named {name}"));
                continue;
            }
            kept.push((role, path));
        }
        Files(kept)
    }

    pub(crate) fn get(&self, role: Role) -> Option<&Path> {
        self.0.iter().find(|it| it.0 == role).map(|it| it.1.as_path())
    }

    pub(crate) fn has_reports(&self) -> bool {
        self.0.iter().any(|it| matches!(it.0, Role::Report | Role::Graph | Role::Xml | Role::Html))
    }
}

/// Derives the names that nobody gave from those of the grammar and the parser.
pub(crate) struct Names<'a> {
    pub input: &'a Path,
    pub settings: &'a Settings,
    pub system: &'a dyn FileSystem,
    /// Locations may need a file of their own.
    pub has_locations: bool,
}

impl Names<'_> {
    /// The extensions are those for a grammar that ends in `.y`.
    pub(crate) fn parser_and_header(&self, parser: &str, header: &str) -> Vec<(Role, PathBuf)> {
        let (outputs, (stem, grammar_extension)) = (&self.settings.outputs, self.stem());
        let by_grammar = |default: &str, letter| match grammar_extension.filter(|&it| it != b".y") {
            Some(extension) => [stem, b".tab", &swap(extension, b'y', letter)].concat(),
            None => [stem, b".tab", default.as_bytes()].concat(),
        };
        let header = match self.model().map(split) {
            Some((stem, Some(extension))) => [stem, &swap(extension, b'c', b'h')].concat(),
            Some((stem, None)) => [stem, header.as_bytes()].concat(),
            None => by_grammar(header, b'h'),
        };
        let parser =
            outputs.parser.as_ref().map_or_else(|| path(by_grammar(parser, b'c')), PathBuf::from);
        let header = named(&outputs.header, self.unless_discarded(header));
        std::iter::once((Role::Parser, parser)).chain(header.map(|it| (Role::Header, it))).collect()
    }

    /// `calc.output` for `calc.tab.c`.
    pub(crate) fn derived(&self, suffix: &str) -> PathBuf {
        self.unless_discarded([self.stem().0, suffix.as_bytes()].concat())
    }

    /// `y.tab.i` for `y.tab.c`.
    pub(crate) fn beside_parser(&self, suffix: &str) -> PathBuf {
        match self.model() {
            Some(model) => path([split(model).0, suffix.as_bytes()].concat()),
            None => self.derived(&format!(".tab{suffix}")),
        }
    }

    /// A file with a name of its own, in the parser's folder.
    pub(crate) fn in_parser_folder(&self, name: &str) -> PathBuf {
        let folder = Path::new(&path(self.stem().0.to_vec())).parent().map(Path::to_owned);
        self.unless_discarded(
            folder.unwrap_or_default().join(name).into_os_string().into_encoded_bytes(),
        )
    }

    /// The parser's name, if it was given and the other names follow it. A device's name does not
    /// count, and for byacc only one that ends in `.c` does.
    fn model(&self) -> Option<&[u8]> {
        let given = self.settings.outputs.parser.as_deref();
        let name = given.filter(|&name| !self.system.is_stream(name.as_ref()))?.as_encoded_bytes();
        (name.ends_with(b".c") || !self.settings.has(Switch::ByaccFileNames)).then_some(name)
    }

    /// The start of every derived name, without `.tab`, and the grammar's extension if it counts.
    fn stem(&self) -> (&[u8], Option<&[u8]>) {
        if let Some((stem, _)) = self.model().map(split) {
            return (stem.strip_suffix(b".tab").unwrap_or(stem), None);
        }
        let is_yacc = self.settings.parser.yacc || self.settings.has(Switch::ByaccFileNames);
        let input = self.input.file_name().unwrap_or_default().as_encoded_bytes();
        let (stem, extension) = split(if is_yacc { b"y" } else { input });
        (self.settings.outputs.prefix.as_deref().map_or(stem, OsStr::as_encoded_bytes), extension)
    }

    /// When the parser goes to /dev/null, so do the files whose names would follow from it.
    fn unless_discarded(&self, name: Vec<u8>) -> PathBuf {
        let is_discarded = self.settings.outputs.parser.as_ref().is_some_and(|it| it == NOWHERE);
        if is_discarded { NOWHERE.into() } else { path(name) }
    }
}

fn named(file: &OptionalFile, default: PathBuf) -> Option<PathBuf> {
    file.wanted.then(|| file.name.as_ref().map_or(default, PathBuf::from))
}

/// Replaces a letter in an extension, in either case: `.ypp` gives `.cpp`, and `.Y` gives `.C`.
fn swap(extension: &[u8], old: u8, new: u8) -> Vec<u8> {
    let swap = |&byte: &u8| match byte {
        _ if byte == old => new,
        _ if byte == old.to_ascii_uppercase() => new.to_ascii_uppercase(),
        _ => byte,
    };
    extension.iter().map(swap).collect()
}

/// Splits at the last dot of the last part of a path.
fn split(name: &[u8]) -> (&[u8], Option<&[u8]>) {
    match name.iter().rposition(|&byte| byte == b'.' || std::path::is_separator(byte.into())) {
        Some(dot) if name[dot] == b'.' => (&name[..dot], Some(&name[dot..])),
        _ => (name, None),
    }
}

fn path(bytes: Vec<u8>) -> PathBuf {
    #[cfg(unix)]
    let name: OsString = std::os::unix::ffi::OsStringExt::from_vec(bytes);
    #[cfg(not(unix))]
    let name: OsString = String::from_utf8_lossy(&bytes).into_owned().into();
    name.into()
}
