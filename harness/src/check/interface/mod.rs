//! The parser and its header, as a program uses them.
//!
//! Both tools make a parser of the program probe. Each build of that program must compile, and must
//! write the same log with the subject's parser as with the reference's. Two things that no compiled
//! program shows are read off the files: the copies of the grammar's code, and the `#line` marks.

mod class;
mod copies;
mod dialects;
mod line_marks;
mod log;
mod names;

use anyhow::{Result, bail};
use yaccord_reader::syntax::NameKind;

use super::evidence::{gist, with_messages};
use super::recording::digest;
use super::{Comparison, Finding, FindingKind, Transcript, Verdict, report};
use crate::probe::{Build, Compiler, Linked, Program};
use crate::tool::{Family, Files};

pub(super) fn check(comparison: &Comparison) -> Result<Verdict> {
    let Comparison { prepared, subject, reference, .. } = comparison;
    let origin = reference.as_ref().unwrap_or(subject);
    let machine = match origin.run.report() {
        Ok(report) => &report.machine,
        Err(why) if reference.is_none() => {
            return Ok(report::unreadable(subject.tool.name(), why).into());
        }
        Err(why) => bail!("cannot read what {} wrote: {why}", origin.tool.name()),
    };
    if let Some(fault) = &prepared.fault {
        bail!("no probe can be made, since the harness cannot read the grammar: line {fault}");
    }
    if prepared.is_cxx() {
        return class::check(comparison, machine);
    }
    if let Some(finding) =
        reference.as_ref().and_then(|it| copies::compare(prepared, subject, it, ""))
    {
        return Ok(finding.into());
    }

    let flags = flags(comparison, origin.tool.family());
    let program = Program::new(
        &prepared.source,
        &prepared.tree,
        &flags,
        machine,
        comparison.inputs(machine),
        comparison.settings.exhaustive,
    )?;
    let ours = subject.tool.run(program.job())?;
    let theirs = reference.as_ref().map(|it| it.tool.run(program.job())).transpose()?;
    if let Some(run) = theirs.as_ref().filter(|run| !run.succeeded()) {
        bail!("{} refuses the program probe: {}", origin.tool.name(), run.complaint());
    }
    let (name, theirs) = (subject.tool.name(), theirs.as_ref().map(|run| &run.files));
    if !ours.succeeded() {
        let summary = format!("{name} refuses the program probe");
        return Ok(with_messages(
            FindingKind::DoesNotCompile,
            name,
            summary,
            &ours.files.diagnostics,
        )
        .into());
    }
    let programs = Programs { comparison, program: &program, ours: &ours.files, theirs };

    let (mut verdict, mut logs) = (Verdict::default(), log::Digests::default());
    if let Some(count) = program.sliced_to {
        verdict.notes.push(format!(
            "the program had the {count} rules that its inputs use; --exhaustive keeps them all"
        ));
    }
    for build in &program.builds {
        match programs.judge(build, &mut verdict.notes)? {
            Ok(log) => logs.add(&log),
            Err(mut finding) => {
                finding.summary += build.remark;
                return Ok((*finding).into());
            }
        }
    }
    if let Some(finding) = dialects::compare(&programs)? {
        return Ok(finding.into());
    }
    if let Some(finding) = line_marks::compare(name, &ours.files, theirs) {
        return Ok(finding.into());
    }
    let mut texts = blake3::Hasher::new();
    program.texts().for_each(|text| _ = texts.update(text));
    let transcript =
        Transcript { inputs: digest(texts.finalize().as_bytes()), logs: logs.finish() };
    Ok(Verdict { transcript: Some(transcript), ..verdict })
}

/// The flags with which a program builds its parser. They restore what was set aside for the sake
/// of the report: raw tokens, and the flags that byacc shares with bison.
fn flags(Comparison { case, prepared, .. }: &Comparison, family: Family) -> Vec<String> {
    let mut flags = prepared.flags.clone();
    let has_literal =
        prepared.tree.names.all().iter().any(|it| matches!(it.kind, NameKind::Character(_)));
    let texts = [String::from_utf8_lossy(&case.text).into_owned(), case.flags.concat()];
    if family == Family::Byacc {
        let shared = |it: &&String| {
            ["--name-prefix=", "--debug", "--no-lines"].iter().any(|name| it.starts_with(name))
        };
        flags.extend(case.flags.iter().filter(shared).cloned());
    } else if !has_literal && texts.iter().any(|text| text.contains("api.token.raw")) {
        flags.push("--define=api.token.raw".to_owned());
    }
    flags
}

/// The program probe, and what each tool made of it.
struct Programs<'a> {
    comparison: &'a Comparison<'a>,
    program: &'a Program,
    ours: &'a Files,
    theirs: Option<&'a Files>,
}

impl Programs<'_> {
    fn link(
        &self,
        files: &Files,
        build: &Build,
        reserved: &[&str],
        compiler: &Compiler,
    ) -> Result<Result<Linked, String>> {
        self.program.link(files, build, reserved, compiler, self.comparison.settings.limits)
    }

    /// The subject's log of one build, if nothing is wrong with it. `notes` gets what could not be
    /// compared.
    fn judge(
        &self,
        build: &Build,
        notes: &mut Vec<String>,
    ) -> Result<Result<String, Box<Finding>>> {
        let other = self.comparison.reference.as_ref().map_or("", |it| it.tool.name());
        let link = |files| self.link(files, build, &[], Compiler::quickest()?);
        let theirs = match self.theirs.map(link).transpose()?.transpose() {
            Ok(theirs) => theirs,
            Err(text) if build.is_first() => {
                bail!("the program probe does not compile with {other}: {}", gist(&text))
            }
            Err(text) => {
                let (remark, why) = (build.remark.trim_matches([' ', '(', ')']), gist(&text));
                notes.push(format!(
                    "not checked {remark}, since {other}'s parser does not compile so: {why}"
                ));
                return Ok(Ok(String::new()));
            }
        };
        let ours = match self.link_subject(build, theirs.as_ref(), notes)? {
            Ok(ours) => ours,
            Err(finding) => return Ok(Err(finding)),
        };

        let log = self.program.run(&ours, build)?;
        let theirs = theirs.map(|linked| self.program.run(&linked, build)).transpose()?;
        let finding = match &theirs.as_ref().and_then(|theirs| log::without_faults(&log, theirs)) {
            Some(([ours, theirs], fault)) => {
                notes.push(format!(
                    "compared only in part{}, since {other}'s own parser is wrong: {fault}",
                    build.remark
                ));
                log::compare(self.comparison, self.program, ours, Some(theirs))
            }
            None => log::compare(self.comparison, self.program, &log, theirs.as_deref()),
        };
        Ok(finding.map_or(Ok(log), |finding| Err(finding.into())))
    }

    /// The subject's program, if it compiles as well as the reference's has.
    fn link_subject(
        &self,
        build: &Build,
        theirs: Option<&Linked>,
        notes: &mut Vec<String>,
    ) -> Result<Result<Linked, Box<Finding>>> {
        let quickest = Compiler::quickest()?;
        let mut compiler = if build.tests_compiler { Compiler::for_flags()? } else { quickest };
        let foreign = match self.theirs.filter(|_| build.is_first()) {
            Some(theirs) => names::foreign(self.ours, theirs),
            None => Vec::new(),
        };
        let mut ours = self.link(self.ours, build, &foreign, compiler)?;
        if !foreign.is_empty() && !ours.as_ref().is_ok_and(|it| it.warnings.is_empty()) {
            ours = self.link(self.ours, build, &[], compiler)?;
            if ours.is_ok()
                && let Some(finding) = self.clash(build, &foreign, compiler)?
            {
                return Ok(Err(finding.into()));
            }
        }
        // The user's flags may be too strict for the probe's own code.
        if ours.is_err()
            && !std::ptr::eq(compiler, quickest)
            && let Some(theirs) = self.theirs
            && let Err(text) = self.link(theirs, build, &[], compiler)?
        {
            notes.push(format!(
                "CFLAGS were left out, since they refuse both parsers: {}",
                gist(&text)
            ));
            compiler = quickest;
            ours = self.link(self.ours, build, &[], compiler)?;
        }
        let is_silent =
            std::ptr::eq(compiler, quickest) && theirs.is_some_and(|it| it.warnings.is_empty());
        let (verb, text) = match ours {
            Ok(ours) if is_silent && !ours.warnings.is_empty() => {
                ("compiles with a warning", ours.warnings)
            }
            Ok(ours) => return Ok(Ok(ours)),
            Err(text) => ("does not compile", text),
        };
        let name = self.comparison.subject.tool.name();
        let summary = format!(
            "a program made of the parser of {name} and a scanner that includes its header {verb}"
        );
        Ok(Err(with_messages(FindingKind::DoesNotCompile, name, summary, &text).into()))
    }

    /// The first of `foreign` that a program may define with the reference's parser, but not with
    /// the subject's.
    fn clash(
        &self,
        build: &Build,
        foreign: &[&str],
        compiler: &Compiler,
    ) -> Result<Option<Finding>> {
        let name = self.comparison.subject.tool.name();
        for &word in foreign {
            if let (Err(text), Some(theirs)) =
                (self.link(self.ours, build, &[word], compiler)?, self.theirs)
                && self.link(theirs, build, &[word], compiler)?.is_ok()
            {
                let summary = format!(
                    "the parser of {name} uses the name `{word}`, which belongs to the program: a token of that name breaks it"
                );
                return Ok(Some(with_messages(FindingKind::Names, name, summary, &text)));
            }
        }
        Ok(None)
    }
}
