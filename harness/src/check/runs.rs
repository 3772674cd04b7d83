//! Chooses the text of a grammar that suits both tools, and runs them on it.

use std::sync::{Arc, OnceLock};

use anyhow::{Result, bail};

use super::{Pairing, PreparedGrammar, Readiness, ToolRun};
use crate::corpus::{Case, Expected};
use crate::tool::{Family, Job, Memo, Tool};

/// The subject's and the reference's runs on one text.
type Runs = (ToolRun, Option<ToolRun>);

/// Prepares one grammar for the tools, in each way at most once.
pub(crate) struct Preparer<'a> {
    pub case: &'a Case,
    own: OnceLock<Result<PreparedGrammar, String>>,
    without_flags: OnceLock<PreparedGrammar>,
    plain: OnceLock<Result<PreparedGrammar, String>>,
    for_geyacc: OnceLock<PreparedGrammar>,
}

impl<'a> Preparer<'a> {
    pub(crate) fn new(case: &'a Case) -> Self {
        let (own, without_flags, plain, for_geyacc) = Default::default();
        Self { case, own, without_flags, plain, for_geyacc }
    }

    /// The user's own file.
    pub(super) fn own(&self) -> Result<&PreparedGrammar> {
        match self.own.get_or_init(|| PreparedGrammar::new(self.case)) {
            Ok(own) => Ok(own),
            Err(why) => bail!("{why}"),
        }
    }

    /// Runs both tools on the text that suits them.
    pub(super) fn run(
        &self,
        pairing: &Pairing,
        report: bool,
    ) -> Result<Readiness<(&PreparedGrammar, Runs)>> {
        // The behaviour check runs the reference on its probe more than once.
        let memo = pairing.reference.clone().map(|tool| Arc::new(Memo::new(tool)) as Arc<dyn Tool>);
        let run = |prepared: &PreparedGrammar| {
            let side = |tool: &Arc<dyn Tool>| {
                anyhow::Ok(ToolRun {
                    tool: tool.clone(),
                    run: tool.run(Job { report, ..prepared.job() })?,
                })
            };
            let subject = side(&pairing.subject)?;
            if subject.run.files.past_a_limit {
                bail!("{}", complaint(self.case, prepared, &subject));
            }
            let reference = memo.as_ref().map(side).transpose()?;
            // If both tools refuse a flag, that is a mistake in the flags, and not agreement.
            let blames = |side: &ToolRun| side.run.blames_flags();
            if !prepared.flags.is_empty() && blames(&subject) && reference.iter().all(blames) {
                bail!("{}", subject.run.complaint());
            }
            anyhow::Ok((subject, reference))
        };
        if pairing.family == Family::Geyacc {
            let prepared = self.for_geyacc.get_or_init(|| PreparedGrammar::for_geyacc(self.case));
            return Ok(Readiness::Ready((prepared, run(prepared)?)));
        }
        let own = self.own()?;
        match [pairing.family, pairing.subject.family()].contains(&Family::Byacc) {
            false => Ok(Readiness::Ready((own, run(own)?))),
            true => for_byacc(self, own, run),
        }
    }
}

/// A tool's first error, in terms of the user's file.
pub(super) fn complaint(case: &Case, prepared: &PreparedGrammar, side: &ToolRun) -> String {
    let (said, file) = (side.run.complaint(), case.path.as_ref().map(|it| it.to_string_lossy()));
    let file = file.unwrap_or(case.name.as_str().into());
    match said.split_once(": error: ") {
        Some((_, message)) if prepared.is_converted => format!("{file}: error: {message}"),
        _ if prepared.is_converted => said.to_owned(),
        _ => said.replace("grammar.y", &file),
    }
}

/// byacc gets the user's own file if it can take it, and else the plain POSIX form.
fn for_byacc<'a>(
    preparer: &'a Preparer,
    own: &'a PreparedGrammar,
    run: impl Fn(&PreparedGrammar) -> Result<Runs>,
) -> Result<Readiness<(&'a PreparedGrammar, Runs)>> {
    if let Some(flag) =
        own.flags.iter().find(|it| it.contains("lr.type=") && !it.ends_with("=lalr"))
    {
        return Ok(Readiness::Skipped(format!(
            "it has no plain POSIX form: byacc has nothing like {flag}"
        )));
    }
    let own = match own.flags.is_empty() {
        true => own,
        false => preparer
            .without_flags
            .get_or_init(|| PreparedGrammar { flags: Vec::new(), ..own.clone() }),
    };
    // Whoever builds with byacc alone, and says that the grammar must build, means the file itself.
    let (case, expected) = (preparer.case, &preparer.case.expected);
    if case.family() == Family::Byacc
        && *expected != Expected::default()
        && expected.refused != Some(true)
    {
        return Ok(Readiness::Ready((own, run(own)?)));
    }
    // byacc takes `%empty` for the end of the rules, and says nothing.
    if own.tree.rules.iter().all(|rule| rule.empty.is_none()) {
        let (subject, reference) = run(own)?;
        let refuses = |side: &ToolRun| !side.run.succeeded() && !side.run.files.exit.abnormal();
        let fails = |side: &ToolRun| !side.run.succeeded();
        if !refuses(&subject) || !reference.as_ref().is_none_or(fails) || own.fault.is_some() {
            return Ok(Readiness::Ready((own, (subject, reference))));
        }
    } else if let Some(fault) = &own.fault {
        return Ok(Readiness::Skipped(format!(
            "byacc misreads %empty, and the grammar has an error at line {fault}"
        )));
    }
    Ok(match preparer.plain.get_or_init(|| own.to_posix()) {
        Ok(plain) => Readiness::Ready((plain, run(plain)?)),
        Err(why) => Readiness::Skipped(why.clone()),
    })
}
