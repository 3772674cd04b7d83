//! The names in a piece of C, found without a preprocessor: which it declares, and which it uses.

use rustc_hash::FxHashSet;

use crate::compare::c_text::{comment_length, literal_length};

/// A condition on one of these chooses code for one tool.
const TOOL_MACROS: [&str; 5] = ["YYBISON", "YYBYACC", "YYBTYACC", "YYPATCH", "YYBISON_VERSION"];

/// A name after one of these is used, though it follows a word as a declared one does.
const BEFORE_A_USE: [&str; 9] =
    ["return", "case", "else", "do", "goto", "sizeof", "struct", "union", "enum"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// In an expression or as a type.
    Used,
    /// In a macro's body, which counts only where the macro is expanded.
    UsedByMacro,
    /// In the condition of an `#if`.
    Tested,
    /// By `#define`.
    Defined,
    /// At file scope, as a function that a header may declare as well.
    Exported,
    /// At file scope, as anything else.
    Declared,
    /// As a parameter, a member, or inside a block.
    Local,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Name<'a> {
    pub text: &'a str,
    pub offset: usize,
    pub role: Role,
}

#[derive(Default)]
pub(super) struct Names<'a> {
    /// In order.
    pub all: Vec<Name<'a>>,
    /// The files in `#include "…"`.
    pub includes: Vec<&'a str>,
    /// The names in code that is for one tool only, which `all` leaves out.
    pub for_one_tool: FxHashSet<&'a str>,
}

impl<'a> Names<'a> {
    /// `in_block` says that the code is the inside of a function or a union.
    pub(super) fn of(code: &'a str, in_block: bool) -> Self {
        Self::scan(code, in_block, &TOOL_MACROS)
    }

    /// Of a generated file, whose conditions on its own tool's macros hide nothing.
    pub(super) fn all_in(file: &'a str) -> Vec<Name<'a>> {
        Self::scan(file, false, &[]).all
    }

    fn scan(code: &'a str, in_block: bool, tool_macros: &[&str]) -> Self {
        let (mut names, mut plain) = (Self::default(), Vec::new());
        // For each open `#if`, whether it chooses by the tool, or is `#if 0`.
        let mut conditions = Vec::new();
        for line in lines(code) {
            let words = || line.iter().filter(|it| is_name(it.0));
            let directive = line.get(1).filter(|_| line[0].0 == "#").map(|it| it.0);
            let chooses = words().any(|it| tool_macros.contains(&it.0));
            match directive {
                Some("if" | "ifdef" | "ifndef") => {
                    conditions.push(chooses || matches!(line[2..], [("0", _)]));
                }
                Some("endif") => drop(conditions.pop()),
                _ => {}
            }
            if conditions.contains(&true) {
                names.for_one_tool.extend(words().map(|it| it.0));
                continue;
            }
            let role = |at: usize| match directive {
                Some("if" | "ifdef" | "ifndef" | "elif") => Some(Role::Tested),
                Some("define") => Some(if at == 1 { Role::Defined } else { Role::UsedByMacro }),
                _ => None,
            };
            let found = words().enumerate().skip(1);
            names.all.extend(
                found.filter_map(|(at, &(text, offset))| {
                    Some(Name { text, offset, role: role(at)? })
                }),
            );
            match directive {
                Some("include") => {
                    names.includes.extend(line.get(2).and_then(|it| it.0.strip_prefix('"')))
                }
                Some(_) => {}
                None => plain.extend(line),
            }
        }
        names.add_plain(&plain, in_block);
        names.all.sort_by_key(|name| name.offset);
        names
    }

    /// Adds the names outside directives. A name is declared if a type's name comes before it.
    fn add_plain(&mut self, words: &[(&'a str, usize)], in_block: bool) {
        let word = |at: usize| words.get(at).map_or("", |it| it.0);
        let (mut depth, mut is_static, mut enum_depth) = (usize::from(in_block), false, None);
        for (at, &(text, offset)) in words.iter().enumerate() {
            let (before, after) = (word(at.wrapping_sub(1)), word(at + 1));
            match text {
                "{" | "(" | "[" => {
                    depth += 1;
                    let opens_enum =
                        text == "{" && [before, word(at.wrapping_sub(2))].contains(&"enum");
                    enum_depth = enum_depth.or(opens_enum.then_some(depth));
                }
                "}" | ")" | "]" => {
                    enum_depth.take_if(|it| *it == depth);
                    depth = depth.saturating_sub(1);
                    is_static &= !(depth == 0 && text == "}");
                }
                ";" | "static" if depth == 0 => is_static = text == "static",
                _ => {}
            }
            if !is_name(text) || before == "." || before == "->" {
                continue;
            }
            let stars = words[..at].iter().rev().take_while(|it| it.0 == "*").count();
            let type_name = word(at.wrapping_sub(stars + 1));
            let follows_type = is_name(type_name) && !BEFORE_A_USE.contains(&type_name);
            let ends_declarator = ["(", "[", "=", ",", ";", ")"].contains(&after);
            let role = match depth {
                1 if enum_depth == Some(1) && ["{", ","].contains(&before) => Role::Declared,
                0 if ends_declarator && (follows_type || [",", "}"].contains(&type_name)) => {
                    if after == "(" && !is_static {
                        Role::Exported
                    } else {
                        Role::Declared
                    }
                }
                // `a * b (c)` is a product.
                1.. if ends_declarator && follows_type && (stars == 0 || after != "(") => {
                    Role::Local
                }
                _ => Role::Used,
            };
            self.all.push(Name { text, offset, role });
        }
    }
}

fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
}

/// The words of each line that has some, with their offsets. Spliced lines are one, comments are
/// left out, and a string is one word without its closing quote.
fn lines(code: &str) -> Vec<Vec<(&str, usize)>> {
    let (mut lines, mut at) = (vec![Vec::new()], 0);
    while let Some(first) = code[at..].chars().next() {
        let rest = &code[at..];
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let (length, kept) = match (comment_length(rest), first) {
            (Some(length), _) => (length, ""),
            (_, '"' | '\'') => {
                let length = literal_length(rest);
                (
                    length,
                    rest[..length].strip_suffix(first).filter(|it| !it.is_empty()).unwrap_or("'"),
                )
            }
            (_, '\\') if rest.starts_with("\\\n") => (2, ""),
            (_, '\n') => {
                lines.push(Vec::new());
                (1, "")
            }
            (_, '-') if rest.starts_with("->") => (2, "->"),
            // `$name` and `@name` are references, not names of C.
            _ if is_word(first) || first == '$' || first == '@' => {
                let length = rest[1..].find(|c| !is_word(c)).map_or(rest.len(), |end| end + 1);
                (length, &rest[..length])
            }
            _ => (first.len_utf8(), rest[..first.len_utf8()].trim()),
        };
        lines
            .last_mut()
            .into_iter()
            .filter(|_| !kept.is_empty())
            .for_each(|line| line.push((kept, at)));
        at += length;
    }
    lines.retain(|line| !line.is_empty());
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_gets_its_role() {
        let code = "#include \"a.h\" /* x */\n#define M(p) \\\n q\n#ifdef YYBISON\nint b;\n#endif
            typedef struct s { T *m; } R; enum { E, F = G }; static int v, *w = z;
            int f (int n) { char *c = h (\"s\"); return n->k + v; }";
        let names = Names::of(code, false);
        let with = |role| {
            Vec::from_iter(names.all.iter().filter(|it| it.role == role).map(|it| it.text))
                .join(" ")
        };
        assert_eq!(with(Role::Defined), "M");
        assert_eq!(with(Role::UsedByMacro), "p q");
        assert_eq!(with(Role::Declared), "R E F v w");
        assert_eq!(with(Role::Exported), "f");
        assert_eq!(with(Role::Local), "m n c");
        assert!(with(Role::Used).ends_with("G static int z int int char h return n v"));
        assert_eq!((names.includes, names.for_one_tool.contains("b")), (vec!["a.h"], true));
    }
}
