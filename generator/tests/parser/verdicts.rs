//! Odd little grammars, each with what bison and byacc said of it: see `verdicts.txt`.

use std::process::Command;

use crate::support::{Folder, GENERATOR, Ran};

tests![
    the_bison_profile_refuses_and_warns_as_bison_does,
    the_byacc_profile_refuses_as_byacc_does,
    the_verdicts_are_those_of_the_real_tools needs "bison" "byacc"
        if has_version("bison", "3.8.2") && has_version("byacc", "20221106"),
];

const WARNINGS: &str = "-Wall,dangling-alias,yacc";

fn the_bison_profile_refuses_and_warns_as_bison_does() {
    agrees("bison", |folder| folder.command(GENERATOR));
}

fn the_byacc_profile_refuses_as_byacc_does() {
    agrees("byacc", |folder| {
        let mut command = folder.command(GENERATOR);
        command.arg("--profile=byacc");
        command
    });
}

fn the_verdicts_are_those_of_the_real_tools() {
    for tool in ["bison", "byacc"] {
        agrees(tool, |folder| folder.command(tool));
    }
}

fn has_version(tool: &str, version: &str) -> bool {
    let ran = Ran::of(Command::new(tool).arg("-V"));
    (ran.stdout + &ran.stderr).contains(version)
}

fn agrees(tool: &str, command: impl Fn(&Folder) -> Command) {
    let folder = Folder::new();
    let (mut grammar, mut count, mut failures) = ("", 0, String::new());
    for line in include_str!("verdicts.txt").lines() {
        let Some(verdict) = line.strip_prefix("    ") else {
            grammar = line;
            continue;
        };
        let Some(expected) = verdict.strip_prefix(tool) else { continue };
        folder.write("g.y", grammar.replace('↵', "\n") + "\n");
        let flags = (tool == "bison").then_some(WARNINGS);
        let ran = Ran::of(command(&folder).args(flags).arg("g.y"));
        let found = summary(&ran, flags.is_some());
        if found != expected.trim_start() {
            failures +=
                &format!("{grammar}\n  expected{expected}\n  found {found}\n{}", ran.stderr);
        }
        count += 1;
    }
    assert!(count > 300, "only {count} cases were read");
    assert!(failures.is_empty(), "{failures}");
}

/// The exit status and, after a success, where each warning starts and its category.
fn summary(ran: &Ran, with_warnings: bool) -> String {
    let warning = |line: &str| {
        let (place, message) = line.strip_prefix("g.y")?.split_once(": warning: ")?;
        let category = message.rsplit_once("[-W")?.1.strip_suffix(']')?;
        Some(format!(" {}:{category}", place.trim_start_matches(':').split('-').next()?))
    };
    let mut warnings: Vec<_> = ran.stderr.lines().filter_map(warning).collect();
    warnings.retain(|_| with_warnings && ran.status == Some(0));
    warnings.sort();
    format!("{}{}", ran.status.unwrap_or(-1), warnings.concat())
}
