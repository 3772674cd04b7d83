//! A program may compile its parser as C89 or as C++, and with warnings on. Where the reference's
//! parser allows that, so must the subject's.

use std::collections::BTreeSet;

use anyhow::Result;

use super::Programs;
use crate::check::evidence::with_messages;
use crate::check::{Finding, FindingKind};
use crate::probe::{Cc, DIALECTS};

pub(super) fn compare(programs: &Programs) -> Result<Option<Finding>> {
    let Programs { comparison, program, ours, theirs } = *programs;
    let (cc, Some(theirs)) = (Cc::named()?, theirs) else { return Ok(None) };
    // tcc has one dialect.
    if cc.path.ends_with("tcc") {
        return Ok(None);
    }
    let name = comparison.subject.tool.name();
    for dialect in &DIALECTS {
        let diagnose = |files| program.diagnose(files, dialect, &cc, comparison.settings.limits);
        let ours = diagnose(ours)?;
        if ours.as_ref().is_ok_and(|text| warnings(text).next().is_none()) {
            continue;
        }
        let Ok(theirs) = diagnose(theirs)? else { continue };
        let allowed: BTreeSet<_> = warnings(&theirs).map(|it| it.0).collect();
        let (verb, text) = match &ours {
            Err(text) => ("does not compile", &**text),
            Ok(text) => match warnings(text).find(|it| !allowed.contains(it.0)) {
                Some((_, line)) => ("draws a warning that the reference's does not", line),
                None => continue,
            },
        };
        let summary = format!("as {}, the parser of {name} {verb}", dialect.name);
        return Ok(Some(with_messages(FindingKind::DoesNotCompile, name, summary, text)));
    }
    Ok(None)
}

/// Each warning: the option that controls it, or else its text; and its line.
fn warnings(messages: &str) -> impl Iterator<Item = (&str, &str)> {
    messages.lines().filter_map(|line| {
        let text = line.split_once(": warning: ")?.1;
        Some((text.rsplit_once(" [-W").map_or(text, |it| it.1), line))
    })
}
