//! One version of a grammar, and what the tool made of it.

use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use yaccord_reader::syntax::{Annotation, DeclarationKind};

use crate::check::{PreparedGrammar, blank};
use crate::compare::label;
use crate::compare::outline::Outline;
use crate::corpus::Case;
use crate::inputs::capture::Vocabulary;
use crate::tool::{Job, Report, Run, Tool};

pub(crate) struct Built {
    pub path: String,
    pub prepared: PreparedGrammar,
    pub(super) outline: Outline,
    pub(super) run: Arc<Run>,
}

impl Built {
    pub(crate) fn new(case: &Case, tool: &dyn Tool) -> Result<Self> {
        let path = label(case);
        let prepared = PreparedGrammar::new(case).map_err(|why| anyhow!("{path}: {why}"))?;
        // `%expect` is blanked, so that an unexpected conflict is reported and stops nothing.
        let mut text = prepared.source.bytes().to_vec();
        let declared = prepared.tree.declarations.iter().filter_map(|it| {
            matches!(it.kind, DeclarationKind::Expect(_) | DeclarationKind::ExpectRr(_))
                .then_some(it.span)
        });
        let annotations = prepared.tree.rules.iter().flat_map(|rule| &rule.annotations);
        let annotated = annotations.filter_map(|it| {
            matches!(it.value, Annotation::Expect(_) | Annotation::ExpectRr(_)).then_some(it.span)
        });
        declared.chain(annotated).for_each(|span| blank(&mut text, span));
        // With `-Werror` it would.
        let flags = Vec::from_iter(
            prepared.flags.iter().filter(|it| !it.starts_with("--warnings")).cloned(),
        );
        let run = tool.run(Job { grammar: &text, flags: &flags, report: true })?;
        if run.files.exit.abnormal() {
            bail!("on {path}, {} {}", tool.name(), run.files.exit);
        } else if run.files.report.is_none() {
            let why = run.files.diagnostics.replace("grammar.y", &path);
            bail!("{} refuses {path}:\n{}", tool.name(), why.trim_end());
        }
        Ok(Self { path, outline: Outline::new(case, &prepared), prepared, run })
    }

    /// Both versions. A baseline of a grammar in another dialect has the converted names, so if
    /// only one of the two was converted, it goes by those names too.
    pub(crate) fn both([old, new]: [&Case; 2], tool: &dyn Tool) -> Result<[Self; 2]> {
        let (old, new) = rayon::join(|| Self::new(old, tool), || Self::new(new, tool));
        let (old, mut new) = (old?, new?);
        if new.prepared.is_converted && !old.prepared.is_converted {
            new.prepared.synonyms.clear();
        }
        Ok([old, new])
    }

    pub(crate) fn report(&self) -> Result<&Report> {
        self.run.report().map_err(|why| anyhow!("cannot read the report on {}: {why}", self.path))
    }

    pub(crate) fn vocabulary(&self, case: &Case) -> Result<Vocabulary> {
        Ok(Vocabulary::new(case, &self.report()?.machine, &self.prepared.synonyms))
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = String> {
        self.prepared.notes.iter().map(|note| format!("{}: {note}.", self.path))
    }
}
