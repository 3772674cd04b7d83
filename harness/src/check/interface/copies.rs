//! No probe compiles the grammar's own code. So the subject must have copied each line of it into
//! the same files as the reference has.

use yaccord_reader::source::Span;
use yaccord_reader::syntax::{Code, DeclarationKind, ElementKind, Referent};

use crate::check::{Finding, FindingKind, PreparedGrammar, ToolRun};

/// A piece of the grammar's code, without the `$` and `@` references that a tool rewrites.
struct Fragment {
    text: String,
    line: u32,
}

/// What `skeleton` has too may be the reference's own text, and does not count.
pub(super) fn compare(
    prepared: &PreparedGrammar,
    subject: &ToolRun,
    reference: &ToolRun,
    skeleton: &str,
) -> Option<Finding> {
    let (ours, theirs) = (&subject.run.files, &reference.run.files);
    let fragments = fragments(prepared);
    let files = [("C file", &ours.code, &theirs.code), ("header", &ours.header, &theirs.header)];
    files.into_iter().find_map(|(file, ours, theirs)| {
        let [mut ours, mut theirs] =
            [ours, theirs].map(|text| Search { text: text.as_deref().unwrap_or_default(), at: 0 });
        let mut lost = fragments.iter().filter(|it| theirs.has(&it.text) && !ours.has(&it.text));
        let lost = lost.find(|it| !skeleton.contains(&it.text))?;
        let (name, other) = (subject.tool.name(), reference.tool.name());
        let summary = format!(
            "{other} copies `{}` from the grammar into the {file}, and {name} does not",
            lost.text
        );
        let line = Some(lost.line).filter(|_| !prepared.is_converted);
        Some(Finding { line, ..Finding::new(FindingKind::CopiedCode, summary) })
    })
}

/// Fragments come mostly in order, so each search starts where the last one ended.
struct Search<'a> {
    text: &'a str,
    at: usize,
}

impl Search<'_> {
    fn has(&mut self, wanted: &str) -> bool {
        let found = self.text[self.at..]
            .find(wanted)
            .map(|it| self.at + it)
            .or_else(|| self.text.find(wanted));
        self.at = found.unwrap_or(self.at);
        found.is_some()
    }
}

fn fragments(prepared: &PreparedGrammar) -> Vec<Fragment> {
    let (source, tree) = (&prepared.source, &prepared.tree);
    let mut spans = Vec::new();
    let mut values = Vec::new();
    for declaration in &tree.declarations {
        match &declaration.kind {
            DeclarationKind::Prologue(span) => spans.push(*span),
            DeclarationKind::Code { code, .. }
            | DeclarationKind::Union { code, .. }
            | DeclarationKind::Handler { code, .. }
            | DeclarationKind::InitialAction(code) => spans.extend(between_references(code)),
            DeclarationKind::Parameters { parameters, .. } => {
                spans.extend(parameters.iter().flat_map(between_references))
            }
            DeclarationKind::Define { name, value }
                if name.ends_with(".type")
                    && name.starts_with("api.")
                    && value.text() != "variant" =>
            {
                values.push((value.text().to_owned(), declaration.span.start));
            }
            _ => {}
        }
    }
    for element in tree.rules.iter().flat_map(|rule| &rule.elements) {
        if let ElementKind::Action { code, .. } = &element.kind {
            spans.extend(between_references(code));
        }
    }
    let texts = spans
        .into_iter()
        .chain(tree.epilogue)
        .map(|span| (source.text(span).into_owned(), span.start));
    let lines = |(text, start): (String, u32)| {
        let numbered =
            text.lines().zip(source.line(start)..).map(|(text, line)| (text.trim(), line));
        // Something very short would be found in the tool's own text.
        let long = numbered.filter(|it| it.0.len() >= 6);
        long.map(|(text, line)| Fragment { text: text.to_owned(), line }).collect::<Vec<_>>()
    };
    values.into_iter().chain(texts).flat_map(lines).collect()
}

/// The parts of `code` inside its braces.
fn between_references(code: &Code) -> Vec<Span> {
    let (mut start, mut spans) = (code.span.start + 1, Vec::new());
    for reference in code.references.iter().filter(|it| it.target != Referent::Stray) {
        spans.push(Span { start, end: reference.span.start });
        start = reference.span.end;
    }
    spans.push(Span { start, end: (code.span.end - 1).max(start) });
    spans
}
