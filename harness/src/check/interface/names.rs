//! POSIX gives a parser the names that begin with `yy` and `YY`. All others are the program's.

use std::collections::BTreeSet;

use crate::tool::Files;

/// `_` is for the compiler and its library. The last four are the program probe's own prefixes.
const PREFIXES: [&str; 7] = ["yy", "YY", "_", "zQ_", "ZQ_", "TOKEN_", "SYMBOL_"];

const KEYWORDS: &str = "asm auto bool break case char const continue default defined do double else \
    enum extern false float for goto if inline int long register restrict return short signed sizeof \
    static struct switch true typedef typeof union unsigned void volatile while";

/// The program's names that the subject's files have and the reference's do not. Some are harmless,
/// such as a macro's parameter, so the compiler must decide.
pub(super) fn foreign<'a>(ours: &'a Files, theirs: &Files) -> Vec<&'a str> {
    let (mut ours, theirs) = (names(ours), names(theirs));
    ours.retain(|name| !theirs.contains(name) && KEYWORDS.split_whitespace().all(|it| it != *name));
    ours.into_iter().collect()
}

fn names(files: &Files) -> BTreeSet<&str> {
    let all = [&files.code, &files.header].into_iter().flatten().flat_map(|text| identifiers(text));
    all.filter(|name| !PREFIXES.iter().any(|prefix| name.starts_with(prefix))).collect()
}

/// Those of a C text, outside its comments and literals.
fn identifiers(text: &str) -> Vec<&str> {
    let (bytes, mut at, mut found) = (text.as_bytes(), 0, Vec::new());
    let is_word = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_';
    while let Some(&first) = bytes.get(at) {
        let past =
            |end: &str| text[at + 2..].find(end).map_or(text.len(), |it| at + 2 + it + end.len());
        at = match (first, bytes.get(at + 1)) {
            (b'/', Some(b'*')) => past("*/"),
            (b'/', Some(b'/')) => past("\n"),
            (b'"' | b'\'', _) => {
                let mut end = at + 1;
                while bytes.get(end).is_some_and(|&byte| byte != first && byte != b'\n') {
                    end += 1 + usize::from(bytes[end] == b'\\');
                }
                end + 1
            }
            _ if is_word(&&first) => {
                let end = at + bytes[at..].iter().take_while(is_word).count();
                found.extend((!first.is_ascii_digit()).then(|| &text[at..end]));
                end
            }
            _ => at + 1,
        };
    }
    found
}

#[cfg(test)]
mod tests {
    #[test]
    fn comments_literals_and_numbers_have_no_names() {
        let text = "a /* b */ \"c\\\" d\" 'e' 0xf 1u // g\né h_1";
        assert_eq!(super::identifiers(text), ["a", "h_1"]);
    }
}
