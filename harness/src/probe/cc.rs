//! The C and C++ compilers and their flags. Nothing else reads `CC`, `CXX` or the `…FLAGS`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::tool::{Limits, Scratch, on_path};

/// How the user chooses the compiler of a language.
#[derive(Debug, PartialEq)]
pub(crate) struct Choice {
    language: &'static str,
    variable: &'static str,
    flags: &'static str,
    usual: &'static [&'static str],
}

pub(crate) const CC: Choice = Choice {
    language: "C",
    variable: "CC",
    flags: "CFLAGS",
    usual: &["cc", "gcc", "clang", "tcc"],
};
pub(crate) const CXX: Choice = Choice {
    language: "C++",
    variable: "CXX",
    flags: "CXXFLAGS",
    usual: &["c++", "g++", "clang++"],
};

impl Choice {
    /// If the user has neither installed nor named a compiler, says so. Only then is a check skipped.
    pub(crate) fn absence(&'static self) -> Option<String> {
        let Self { language, variable, .. } = self;
        (words(variable).is_ok_and(|it| it.is_empty()) && Cc::named_of(self).is_err()).then(|| {
            format!("there is no {language} compiler: install one, or name it in {variable}")
        })
    }
}

/// The options that a path may be joined to.
const BEFORE_PATH: [&str; 13] = [
    "-I",
    "-L",
    "-B",
    "-F",
    "@",
    "-include",
    "-imacros",
    "-isystem",
    "-iquote",
    "-idirafter",
    "--sysroot=",
    "-Wl,-rpath,",
    "-Wl,-rpath=",
];

/// The options whose next word is no path, even if a file has that name.
const BEFORE_WORD: [&str; 5] = ["-D", "-U", "-x", "-l", "-target"];

/// A compiler's command line.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cc {
    pub choice: &'static Choice,
    pub path: PathBuf,
    pub arguments: Vec<OsString>,
    /// These follow the files of a program.
    pub link_flags: Vec<OsString>,
}

impl Cc {
    pub(crate) fn find(name: &str) -> Option<Self> {
        Some(Self {
            choice: &CC,
            path: on_path(name.as_ref()).next()?,
            arguments: Vec::new(),
            link_flags: Vec::new(),
        })
    }

    pub(crate) fn is_absent() -> bool {
        CC.absence().is_some()
    }

    pub(crate) fn named() -> Result<Self> {
        Self::named_of(&CC)
    }

    pub(crate) fn chosen() -> Result<Self> {
        Self::chosen_of(&CC)
    }

    /// `CC`, or else the first of the usual compilers that is installed. `CC` is split here, as a
    /// shell would, because the cc crate ignores its quotes.
    pub(crate) fn named_of(choice: &'static Choice) -> Result<Self> {
        let Choice { language, variable, usual, .. } = choice;
        let line = std::env::var(variable).unwrap_or_default();
        let words = if Path::new(&line).is_file() { vec![line] } else { words(variable)? };
        let Some((name, rest)) = words.split_first() else {
            let found = usual.iter().find_map(|name| Some(Self { choice, ..Self::find(name)? }));
            return found.with_context(|| {
                format!("there is no {language} compiler; install one, or set {variable}")
            });
        };
        let found = Self::find(name)
            .with_context(|| format!("{variable} names `{name}`, and there is no such program"))?;
        Ok(Self { choice, arguments: anchored(rest), ..found })
    }

    /// [`Self::named`], with the flags that a build script would give it, and `LDFLAGS`.
    pub(crate) fn chosen_of(choice: &'static Choice) -> Result<Self> {
        let (mut it, mut build) = (Self::named_of(choice)?, cc::Build::new());
        // The crate would silently drop a word with an unclosed quote.
        words("CPPFLAGS").and(words(choice.flags))?;
        build.cpp(*choice == CXX).cargo_metadata(false).cargo_warnings(false);
        build.target(env!("TARGET")).host(env!("TARGET")).opt_level(0);
        build.no_default_flags(true).warnings(false).extra_warnings(false);
        let tool = build.shell_escaped_flags(true).compiler(&it.path).try_get_compiler()?;
        // Asked for no warnings of its own, the crate adds `-w`, which would silence the user's.
        it.arguments
            .extend(anchored(tool.args().strip_prefix(&["-w".into()]).unwrap_or(tool.args())));
        Ok(Self { link_flags: anchored(&words("LDFLAGS")?), ..it })
    }

    /// The limits for a program that this compiles. A sanitizer reserves terabytes of addresses.
    pub(crate) fn limits(&self, limits: Limits) -> Limits {
        let mut flags = self.arguments.iter().chain(&self.link_flags);
        let sanitizes = flags.any(|it| it.to_string_lossy().starts_with("-fsanitize"));
        Limits { memory: limits.memory.filter(|_| !sanitizes), ..limits }
    }

    /// Makes the program `probe`. Either result holds the compiler's messages.
    pub(crate) fn link(
        &self,
        scratch: &Scratch,
        files: &[&str],
        limits: Limits,
    ) -> Result<Result<String, String>> {
        let link = |files: &[&str]| {
            let mut command = self.command(&["-o", "probe"]);
            finish(scratch, command.args(files).args(&self.link_flags), limits)
        };
        let linked = link(files)?;
        // A wrong flag is the user's error, and no fault of the parser.
        if linked.is_err() && !self.link_flags.is_empty() {
            scratch.write("empty.c", "int main(void) { return 0; }\n")?;
            if let Err(messages) = link(&["empty.c"])? {
                bail!("{self} links no program with LDFLAGS: {messages}");
            }
        }
        Ok(linked)
    }

    /// Either result holds the compiler's messages.
    pub(crate) fn run(
        &self,
        scratch: &Scratch,
        arguments: &[&str],
        limits: Limits,
    ) -> Result<Result<String, String>> {
        finish(scratch, &mut self.command(arguments), limits)
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(&self.path);
        command.args(&self.arguments).args(arguments);
        command
    }
}

impl std::fmt::Display for Cc {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Choice { variable, flags, .. } = self.choice;
        write!(out, "{}", self.path.display())?;
        if !self.arguments.is_empty() {
            write!(out, " with the flags of {variable}, CPPFLAGS and {flags}")?;
        }
        Ok(())
    }
}

fn finish(
    scratch: &Scratch,
    command: &mut Command,
    limits: Limits,
) -> Result<Result<String, String>> {
    let output = scratch.run(command, None, limits)?;
    Ok(match output.exit.success() {
        true => Ok(output.stderr),
        false => Err(format!("{}the compiler {}", output.stderr, output.exit)),
    })
}

fn words(variable: &str) -> Result<Vec<String>> {
    let text = std::env::var_os(variable).unwrap_or_default();
    let text = text.to_str().with_context(|| format!("{variable} is not UTF-8"))?;
    shlex::split(text).with_context(|| format!("{variable} has an unclosed quote: {text}"))
}

/// Makes the paths in `flags` absolute, since the compiler runs in a scratch folder.
fn anchored(flags: &[impl AsRef<std::ffi::OsStr>]) -> Vec<OsString> {
    let anchor = |flag: &str| {
        let option = BEFORE_PATH.into_iter().find(|option| flag.starts_with(option));
        let option = match flag.split_once('=') {
            // Such as `-specs=my.specs`.
            Some((name, file))
                if option.is_none() && !name.starts_with("-D") && file.contains(['.', '/']) =>
            {
                &flag[..=name.len()]
            }
            _ => option.unwrap_or_default(),
        };
        let path = std::path::absolute(&flag[option.len()..]).ok().filter(|path| path.exists())?;
        Some([option.as_ref(), path.as_os_str()].join("".as_ref()))
    };
    let mut last = std::ffi::OsStr::new("");
    let each = flags.iter().map(AsRef::as_ref).map(|flag| {
        let is_word = BEFORE_WORD.iter().any(|&it| it == last);
        last = flag;
        flag.to_str().filter(|_| !is_word).and_then(anchor).unwrap_or_else(|| flag.to_owned())
    });
    each.collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_paths_that_exist_are_anchored() {
        let flags = "-Isrc -I src -Inone -include build.rs -specs=build.rs -DX=build.rs -D src -O1";
        let anchored = super::anchored(&flags.split(' ').collect::<Vec<_>>()).join(" ".as_ref());
        let here = std::env::current_dir().unwrap();
        assert_eq!(
            anchored.to_string_lossy().replace(&*here.to_string_lossy(), "HERE"),
            "-IHERE/src -I HERE/src -Inone -include HERE/build.rs -specs=HERE/build.rs -DX=build.rs -D src -O1"
        );
    }
}
