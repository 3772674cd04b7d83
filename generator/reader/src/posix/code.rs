//! Translates actions, and joins a lexer written for Snyder's YACC to `yyparse`.

use super::treatment::Treatment;
use super::{Writer, page};
use crate::profile::Switch;
use crate::source::{Place, Span};
use crate::syntax::snyder::identifiers;
use crate::syntax::*;

impl Writer<'_> {
    /// Writes the action that is the rule's element `index`.
    pub(super) fn action(&mut self, rule: &Rule, index: usize, keeps_lines: bool) {
        let ElementKind::Action { code, predicate, .. } = &rule.elements[index].kind else {
            return;
        };
        let edits = match self.code {
            Treatment::Dropped => return self.page.word("{}"),
            Treatment::Yacc => self.yacc_edits(rule, index, code),
            Treatment::Snyder => self.snyder_edits(rule, code, keeps_lines),
            Treatment::Comment => {
                self.note(code.span, "the code is not for a C parser, and is kept as comments");
                let comment = page::comment(self.source.slice(code.span.inside()));
                return self.page.word([b"{ ", &comment[..], b" }"].concat());
            }
        };
        let (open, span, close) = match self.source.slice(code.span)[0] {
            _ if *predicate => ("{ if (!(", code.span.inside(), ")) YYERROR; }"),
            b'{' => ("", code.span, ""),
            // The old `= statement;`
            _ => ("{ ", code.span, " }"),
        };
        self.page
            .word([open.as_bytes(), &self.source.edited(span, edits), close.as_bytes()].concat());
    }

    /// Names become positions, and the type of a mid-rule action moves into its references.
    fn yacc_edits(&mut self, rule: &Rule, index: usize, code: &Code) -> Vec<(Span, String)> {
        let is_midrule = index < rule.rhs().len();
        let mut edits = Vec::new();
        for reference in &code.references {
            let position = match &reference.target {
                Referent::Stray => continue,
                Referent::Result => None,
                Referent::Position(position) => Some(*position),
                Referent::Name(name) => rule.elements[..index]
                    .iter()
                    .position(|element| match (&element.label, &element.kind) {
                        (Some(label), _) => label.value == *name,
                        (None, ElementKind::Symbol(symbol)) => {
                            self.tree.names[symbol.value].text == *name
                        }
                        (None, ElementKind::Action { .. }) => false,
                    })
                    .map(|found| found as i32 + 1),
            };
            let target = position.map_or("$".to_owned(), |position| position.to_string());
            if reference.kind == ReferenceKind::Location {
                self.note(reference.span, "POSIX yacc has no locations: each `@` needs rewriting");
                edits.push((reference.span, format!("@{target}")));
                continue;
            }
            let element = match position {
                None => is_midrule.then_some(index),
                Some(position) => usize::try_from(position).ok().and_then(|n| n.checked_sub(1)),
            };
            let tag = match element.and_then(|index| rule.elements.get(index)).map(|e| &e.kind) {
                Some(ElementKind::Action { tag: Some(tag), .. }) => Some(&tag.value),
                Some(ElementKind::Action { .. })
                    if self.profile.has(Switch::MidruleHasRuleType) =>
                {
                    self.symbols.facts(rule.lhs.value).tag.as_ref()
                }
                _ => None,
            };
            let tag = reference.tag.as_ref().or(tag).map(|tag| format!("<{}>", self.member(tag)));
            edits.push((reference.span, format!("${}{target}", tag.unwrap_or_default())));
        }
        edits
    }

    fn snyder_edits(&mut self, rule: &Rule, code: &Code, keeps_lines: bool) -> Vec<(Span, String)> {
        let member = if keeps_lines { ".val" } else { "" };
        let mut edits = Vec::new();
        if rule.rhs().is_empty() {
            // Snyder's parser starts an empty rule's value at that of the token it always holds.
            self.note(code.span, "in an empty rule, `$$` does not start as the next token's value");
        }
        for reference in &code.references {
            if let Referent::Position(position) = reference.target {
                edits.push((reference.span, format!("${position}{member}")));
            }
        }
        for word in identifiers(self.source, code.span) {
            match (self.source.slice(word), self.subscript(word)) {
                (b"val", _) => {
                    self.note(word, "`val` becomes `$$`, which a function cannot set as a global");
                    edits.push((word, format!("$${member}")))
                }
                (b"line", _) => edits.push((word, "$$.line".to_owned())),
                (b"lineno", _) => edits.push((word, "lexline".to_owned())),
                (b"pl", Some((span, n))) => edits.push((span, format!("${n}.line"))),
                (b"pv", Some((span, n))) => edits.push((span, format!("${n}{member}"))),
                (b"pl" | b"pv", None) => {
                    self.note(word, "`pl` and `pv` are translated only with a number as subscript")
                }
                _ => {}
            }
        }
        edits.sort();
        edits
    }

    /// The `[3]` after a word, with the span of both.
    fn subscript(&self, word: Span) -> Option<(Span, u32)> {
        let after = Span { start: word.end, end: self.source.line_span(word.end).end };
        let close = self.source.slice(after).iter().take(32).position(|&byte| byte == b']')?;
        let inside = self.source.text(Span { start: word.end, end: word.end + close as u32 });
        let number = inside.trim().strip_prefix('[')?.trim().parse().ok()?;
        Some((Span { start: word.start, end: word.end + close as u32 + 1 }, number))
    }

    /// Whether values must carry their line with them.
    pub(super) fn snyder_uses_lines(&self) -> bool {
        let actions = self.tree.rules.iter().filter_map(Rule::action);
        let mut words = actions.flat_map(|action| identifiers(self.source, action.span));
        words.any(|word| matches!(self.source.slice(word), b"line" | b"pl"))
    }

    pub(super) fn snyder_prologue(&self) -> String {
        let value =
            "typedef struct { int val, line; } yyvalue_type;\n#define YYSTYPE yyvalue_type\n";
        format!(
            "\n{}extern int lextype, lexindex, lexline;\nvoid gettok(void);\n\
             int yylex(void);\nvoid yyerror(const char *message);\n",
            if self.snyder_uses_lines() { value } else { "" }
        )
    }

    pub(super) fn snyder_epilogue(&mut self) -> String {
        self.note(
            Place::File,
            "`parse` becomes `yyparse`, which calls `yyerror` and recovers only by `error` rules",
        );
        let mut cases = String::new();
        for (_, entry) in self.tree.declared_symbols() {
            if let Some(number) = entry.number {
                let name = self.symbols.spelling(entry.symbol.value);
                cases += &format!("    case {}: return {name};\n", number.value);
            }
        }
        let mut symbols = self.tree.rules.iter().flat_map(Rule::symbols);
        if let Some(error) = symbols.find(|symbol| self.tree.names[symbol.value].text == "error") {
            self.note(error.span, "`error` was never read, and now takes part in recovery");
        }
        let store = match self.snyder_uses_lines() {
            true => "yylval.val = lexindex;\n    yylval.line = lexline;",
            false => "yylval = lexindex;",
        };
        format!(
            "\n\nint lextype, lexindex, lexline;\n\n\
             /* Keeps gettok, and its token numbers, in use. */\n\
             int yylex(void)\n{{\n    gettok();\n    {store}\n    switch (lextype) {{\n    \
             case 1: return 0;\n{cases}    \
             default: return 32767; /* no token's code */\n    }}\n}}\n"
        )
    }
}
