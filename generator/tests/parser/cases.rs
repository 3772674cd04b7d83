//! Each grammar in `cases/` opens with a comment that says how to run it and what that must print.
//! A new file is a new test.
//!
//! | field | holds |
//! | --- | --- |
//! | `run:` | a bash command. `$YACC` is the generator, `$F` the case, `$CC` the quickest compiler |
//! | `as:` | the tool whose profile applies |
//! | `gives:` | the standard output, with ` \| ` between its lines |
//! | `unlike:` | why the tool itself gives something else, if it does |

use std::path::{Path, PathBuf};

use libtest_mimic::{Arguments, Trial};

use crate::listing::test;
use crate::support::{Folder, GENERATOR, Ran};

/// A case needs those of them that its command names.
const PROGRAMS: [&str; 5] = ["gcc", "g++", "clang", "clang++", "flex"];

#[derive(Clone)]
struct Case {
    path: PathBuf,
    text: String,
}

impl Case {
    fn field(&self, name: &str) -> Option<&str> {
        let value = |line| str::strip_prefix(line, "   ")?.strip_prefix(name)?.strip_prefix(':');
        self.text.lines().find_map(value).map(str::trim)
    }

    fn required(&self, name: &str) -> &str {
        self.field(name).unwrap_or_else(|| panic!("{} has no `{name}:`", self.path.display()))
    }

    fn holds_for(&self, yacc: &str) {
        let (folder, name) = (Folder::new(), self.path.file_name().unwrap());
        std::fs::copy(&self.path, folder.path(name)).unwrap();
        let mut command = folder.command("bash");
        command.args(["-c", self.required("run")]).env_remove("YYDEBUG");
        let ran =
            Ran::of(command.env("YACC", yacc).env("F", name).env("CC", crate::quickest_compiler()));
        let printed = ran.stdout.trim().replace('\n', " | ");
        assert_eq!((&*printed, ran.status), (self.required("gives"), Some(0)), "{}", ran.stderr);
    }
}

pub(crate) fn tests(arguments: &Arguments) -> Vec<Trial> {
    let folder = Path::new(crate::ROOT).join("generator/tests/parser/cases");
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let mut trials = Vec::new();
    for path in paths {
        let name = format!("cases::{}", path.file_stem().unwrap().display());
        let text = String::from_utf8_lossy(&std::fs::read(&path).unwrap()).into_owned();
        let case = Case { path, text };
        let tool = case.required("as").to_owned();
        let is_named = |program: &&str| case.required("run").split(' ').any(|it| it == *program);
        let needs: Vec<_> = PROGRAMS.into_iter().filter(is_named).chain(["bash"]).collect();
        // It checks the case and not the generator, so it runs only with `--ignored`.
        if case.field("unlike").is_none() {
            let (case, tool) = (case.clone(), tool.clone());
            let name = format!("{name}::under_{tool}");
            trials.push(test(arguments, name, &needs, || false, move || case.holds_for(&tool)));
        }
        let ours = format!("{GENERATOR} --profile={tool}");
        trials.push(test(arguments, name, &needs, || true, move || case.holds_for(&ours)));
    }
    trials
}
