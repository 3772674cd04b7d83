//! A fix, as edits of the grammar's text.

use yaccord_reader::source::{Source, Span};

use crate::present::Analysed;

#[derive(Clone, Debug)]
pub(crate) struct Fix {
    /// What it does to the parser.
    pub effect: String,
    pub changes_parses: bool,
    pub edits: Vec<Edit>,
    /// How many conflicts the whole grammar has afterwards.
    pub remaining: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Edit {
    /// What `text` replaces.
    pub span: Span,
    pub text: String,
    /// The edit as an instruction to the user.
    pub instruction: String,
}

impl Fix {
    /// Where two edits insert at one place, the second reads "followed by".
    pub(crate) fn instructions(&self) -> impl Iterator<Item = String> {
        self.edits.iter().enumerate().map(|(at, edit)| match at.checked_sub(1) {
            Some(before) if self.edits[before].span == edit.span => {
                format!("followed by: {}", edit.text.trim())
            }
            _ => edit.instruction.clone(),
        })
    }
}

/// The edits are in the order of the text.
pub(crate) fn apply(source: &Source, edits: &[Edit]) -> Vec<u8> {
    source.edited(source.whole(), edits.iter().map(|edit| (edit.span, source.encode(&edit.text))))
}

impl Edit {
    pub(super) fn replace(source: &Source, span: Span, text: String) -> Edit {
        let (line, old) = (source.line(span.start), source.text(span));
        Edit { span, instruction: format!("on line {line}, change {old} to {text}"), text }
    }

    pub(super) fn line_before(source: &Source, offset: u32, line: &str) -> Edit {
        let start = source.line_span(offset).start;
        let instruction = format!("before line {}, add: {line}", source.line(offset));
        Edit { span: Span { start, end: start }, text: format!("{line}\n"), instruction }
    }

    pub(super) fn line_after(
        Analysed { source, tree, .. }: Analysed,
        mut offset: u32,
        line: &str,
    ) -> Edit {
        // A comment may run on from the declaration's line.
        for comment in &tree.comments {
            if comment.start > offset && source.line(comment.start) == source.line(offset) {
                offset = comment.end - 1;
            }
        }
        let end = source.line_span(offset).end;
        let instruction = format!("after line {}, add: {line}", source.line(offset));
        Edit { span: Span { start: end, end }, text: format!("\n{line}"), instruction }
    }

    /// A line at the end of the declarations.
    pub(super) fn last_declaration(
        analysed @ Analysed { source, tree, .. }: Analysed,
        line: &str,
    ) -> Edit {
        let rules = tree.rules.first().map_or(0, |rule| rule.lhs.span.start);
        match tree.declarations.iter().rfind(|declaration| declaration.span.end <= rules) {
            Some(last) => Edit::line_after(analysed, last.span.end - 1, line),
            None => Edit::line_before(source, 0, line),
        }
    }
}
