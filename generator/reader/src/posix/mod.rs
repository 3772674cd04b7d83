//! Prints any tree as a POSIX grammar with the same rules, in the same order.

mod code;
mod declarations;
mod page;
mod symbols;
mod treatment;

use crate::profile::Profile;
use crate::source::{Place, Source, Span, Spanned};
use crate::syntax::*;
use page::Page;
use symbols::Symbols;
use treatment::Treatment;
pub use {symbols::Obstacle, treatment::Actions};

#[derive(Clone, Debug)]
pub struct Posix {
    pub text: Vec<u8>,
    /// What was not carried over, in source order.
    pub notes: Vec<Note>,
    /// How `text` spells each name of the tree, by [`NameId`].
    pub names: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Note {
    pub place: Place,
    pub text: String,
}

/// `%precedence` becomes `%right`, with a note: a tie then shifts as before, but is no longer
/// counted as a conflict.
pub fn write(
    source: &Source,
    tree: &Tree,
    dialect: Dialect,
    actions: Actions,
) -> Result<Posix, Obstacle> {
    match tree.definition("lr.type") {
        Some((span, kind)) if kind != "lalr" => {
            Err(Obstacle { span, reason: format!("POSIX yacc builds LALR tables, not {kind}") })
        }
        _ => write_as_lalr(source, tree, dialect, Profile::default(), actions),
    }
}

/// As [`write`], for a caller that compares the two automata itself. The tree is interpreted as
/// the profile's tool would interpret it.
pub fn write_as_lalr(
    source: &Source,
    tree: &Tree,
    dialect: Dialect,
    profile: Profile,
    actions: Actions,
) -> Result<Posix, Obstacle> {
    let code = Treatment::of(tree, dialect, actions);
    let symbols = Symbols::new(source, tree, dialect, profile, code)?;
    let comments = if actions == Actions::Keep { &tree.comments[..] } else { &[] };
    let page = Page::new(source, comments);
    let tags_are_types = matches!(tree.definition("api.value.type"), Some((_, "union")));
    let mut writer =
        Writer { source, tree, profile, code, tags_are_types, symbols, page, notes: Vec::new() };
    writer.declarations()?;
    writer.rules();
    writer.epilogue();
    writer.notes.sort_by_key(|note| note.place.span());
    Ok(Posix { text: writer.page.finish(), notes: writer.notes, names: writer.symbols.spellings })
}

struct Writer<'a> {
    source: &'a Source,
    tree: &'a Tree,
    profile: Profile,
    code: Treatment,
    /// `api.value.type union`
    tags_are_types: bool,
    symbols: Symbols,
    page: Page<'a>,
    notes: Vec<Note>,
}

impl Writer<'_> {
    fn rules(&mut self) {
        self.page.paragraph();
        self.page.line("%%");
        let keeps_lines = self.code == Treatment::Snyder && self.snyder_uses_lines();
        for group in self.tree.rules.chunk_by(|a, b| a.lhs.value == b.lhs.value) {
            self.page.trailing_comments(group[0].lhs.span.start);
            self.page.paragraph();
            self.page.comments(group[0].lhs.span.start, "");
            self.page.line(self.symbols.spelling(group[0].lhs.value));
            for (index, rule) in group.iter().enumerate() {
                self.page.comments(rule.span.start, "    ");
                self.page.line(if index == 0 { "    :" } else { "    |" });
                self.rule(rule, keeps_lines);
            }
            if let Some(last) = group.last() {
                self.page.rest_of_line(last.span.end);
            }
            self.page.line("    ;");
        }
    }

    fn rule(&mut self, rule: &Rule, keeps_lines: bool) {
        for (index, element) in rule.rhs().iter().enumerate() {
            match &element.kind {
                ElementKind::Symbol(symbol) => self.page.word(self.symbols.spelling(symbol.value)),
                ElementKind::Action { .. } => self.action(rule, index, keeps_lines),
            }
        }
        if let Some(token) = self.symbols.precedence_mark(rule) {
            self.page.word(format!("%prec {token}"));
        }
        // Without a final action, a mid-rule action in last place would become the rule's own.
        let ends_in_action = rule.rhs().last().is_some_and(Element::is_action);
        if rule.action().is_some() && (self.code != Treatment::Dropped || ends_in_action) {
            self.action(rule, rule.rhs().len(), keeps_lines);
        }
        for Spanned { value, span } in &rule.annotations {
            match value {
                Annotation::ErrorAction { .. } => {
                    self.note(*span, "POSIX yacc has no `%error` actions");
                    if self.code == Treatment::Comment {
                        self.page.word(page::comment(self.source.slice(*span)));
                    }
                }
                Annotation::Dprec(_) | Annotation::Merge(_) => {
                    self.note(*span, "`%dprec` and `%merge` need a GLR parser, and are left out")
                }
                Annotation::Expect(_) | Annotation::ExpectRr(_) => self.note_expect(*span),
            }
        }
    }

    fn epilogue(&mut self) {
        let end = self.tree.epilogue.map_or(u32::MAX, |text| text.start);
        self.page.comments(end, "");
        let text = match (self.code, self.tree.epilogue) {
            (Treatment::Snyder, _) => self.snyder_epilogue().into_bytes(),
            (Treatment::Yacc, Some(text)) => self.source.slice(text).to_vec(),
            (Treatment::Comment, Some(text)) => {
                [b"\n", &page::comment(self.source.slice(text))[..]].concat()
            }
            _ => return,
        };
        self.page.paragraph();
        self.page.line([b"%%", &text[..]].concat());
    }

    /// Adds a note, unless one with the same text exists.
    fn note(&mut self, place: impl Into<Place>, text: impl Into<String>) {
        let text = text.into();
        if self.notes.iter().all(|note| note.text != text) {
            self.notes.push(Note { place: place.into(), text });
        }
    }

    fn note_expect(&mut self, span: Span) {
        self.note(span, "POSIX yacc has no `%expect`: it reports every conflict");
    }
}
