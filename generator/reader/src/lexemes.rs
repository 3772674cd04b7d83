//! Writes tokens in the syntax of the user's language.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::syntax::{Mention, Tree, unquote};

/// Of a longer input only the two ends are shown.
const SHOWN_TOKENS: usize = 200;

/// The text of each token that has one: the user's choice, or else its alias or its character.
#[derive(Clone, Debug, Default)]
pub struct Lexemes {
    /// By each name of the token.
    texts: FxHashMap<String, String>,
    /// The user has given some, so a token without one is worth showing by its name.
    is_configured: bool,
    /// A space is a token, so it cannot go between tokens.
    is_unspaced: bool,
}

impl Lexemes {
    /// `given` has names and texts. A later one overrides an earlier one.
    pub fn new<'a>(
        trees: impl IntoIterator<Item = &'a Tree>,
        given: &[(String, String)],
    ) -> Lexemes {
        let mut lexemes = Lexemes { is_configured: !given.is_empty(), ..Lexemes::default() };
        for tree in trees {
            let aliases = aliases(tree);
            for &(name, alias) in &aliases {
                lexemes.texts.extend(unquote(alias).map(|text| (name.to_owned(), text)));
            }
            for (key, text) in given {
                let Some(name) = find(tree, key) else { continue };
                let same = aliases.iter().find(|both| both.0 == name || both.1 == name);
                let names = same.map_or([name; 2], |both| [both.0, both.1]);
                lexemes.texts.extend(names.map(|name| (name.to_owned(), text.clone())));
            }
            lexemes.is_unspaced |= tree.names.find("' '").is_some();
        }
        lexemes
    }

    /// The input as text. A token that has no text stands as its name, which suits a keyword.
    pub fn spell(&self, names: &[impl AsRef<str>]) -> String {
        let mut out = String::new();
        for name in names.iter().map(AsRef::as_ref) {
            let text = self.text(name).unwrap_or(name.into());
            let is_apart = |edge: Option<char>| edge.is_none_or(char::is_whitespace);
            if !(self.is_unspaced
                || is_apart(out.chars().next_back())
                || is_apart(text.chars().next()))
            {
                out.push(' ');
            }
            out += &text;
        }
        out
    }

    /// The input as one line of text, if that tells more than its names do.
    pub fn show(&self, names: &[impl AsRef<str>]) -> Option<String> {
        let known = names.iter().filter(|name| self.text(name.as_ref()).is_some()).count();
        let is_useful = known > 0 && (self.is_configured || known == names.len());
        is_useful.then(|| match names.len() {
            ..=SHOWN_TOKENS => one_line(&self.spell(names)),
            length => {
                let ends = [&names[..SHOWN_TOKENS / 2], &names[length - SHOWN_TOKENS / 2..]];
                ends.map(|end| one_line(&self.spell(end))).join(" … ")
            }
        })
    }

    fn text(&self, name: &str) -> Option<Cow<'_, str>> {
        self.texts.get(name).map(Cow::from).or_else(|| unquote(name).map(Cow::from))
    }
}

/// The name that a key of `lexemes` means. The quotes of a character or an alias may be left off.
pub fn find<'t>(tree: &'t Tree, key: &str) -> Option<&'t str> {
    let spellings = [key.to_owned(), format!("'{key}'"), format!("\"{key}\"")];
    spellings.iter().find_map(|name| tree.names.find(name)).map(|id| &*tree.names[id].text)
}

/// With escapes for line breaks and other control characters.
pub fn one_line(text: &str) -> String {
    let mut line = String::new();
    for c in text.chars() {
        if c.is_control() { line.extend(c.escape_default()) } else { line.push(c) }
    }
    line
}

/// Each token that has an alias, with it.
fn aliases(tree: &Tree) -> Vec<(&str, &str)> {
    let name = |mention: Mention| &*tree.names[mention.value].text;
    tree.declared_symbols().filter_map(|(_, it)| Some((name(it.symbol), name(it.alias?)))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Source;
    use crate::syntax::{Dialect, read};

    fn lexemes(grammar: &str, given: &[(&str, &str)]) -> Lexemes {
        let source = Source::new("g.y", grammar.into());
        let tree = read(&source, Dialect::Yacc, &mut Default::default());
        let given: Vec<_> = given.iter().map(|it| (it.0.to_owned(), it.1.to_owned())).collect();
        Lexemes::new([&tree], &given)
    }

    const GRAMMAR: &str = r#"%token NUM "number" LE "<=" IF %% s: IF NUM LE '\\' '\n' NUM;"#;

    #[test]
    fn aliases_and_characters_need_no_configuration() {
        let lexemes = lexemes(GRAMMAR, &[]);
        let input = ["\"number\"", "LE", r"'\\'", r"'\n'", r"'\101'"];
        assert_eq!(lexemes.spell(&input), "number <= \\\nA");
        assert_eq!(lexemes.show(&input).unwrap(), r"number <= \\nA");
        assert_eq!(lexemes.show(&["IF", "LE"]), None);
    }

    #[test]
    fn a_lexeme_serves_a_token_under_both_of_its_names() {
        let lexemes = lexemes(GRAMMAR, &[("NUM", "1"), ("<=", "≤")]);
        assert_eq!(lexemes.show(&["IF", "\"number\"", "LE", "NUM"]).unwrap(), "IF 1 ≤ 1");
    }

    #[test]
    fn no_space_is_added_where_it_would_be_a_token() {
        assert_eq!(lexemes("%% s: 'a' 'b' ' ';", &[]).spell(&["'a'", "'b'", "' '"]), "ab ");
    }
}
