//! Eiffel types, as they stand between `<` and `>`.

/// The type of a symbol for which none is declared.
pub(super) const UNDECLARED: &str = "detachable ANY";

pub(super) struct Type {
    /// With standard spacing, since the names of attributes derive from it.
    pub text: String,
    /// The `name` of `<STRING as name>`.
    pub alias: Option<String>,
}

impl Type {
    pub(super) fn read(tag: &str) -> Type {
        let spaced: String = (tag.chars())
            .flat_map(|c| {
                if is_word(c) { [None, Some(c), None] } else { [Some(' '), Some(c), Some(' ')] }
            })
            .flatten()
            .collect();
        let words: Vec<&str> = spaced.split_whitespace().collect();
        let (words, alias) = match &words[..] {
            [words @ .., keyword, name]
                if keyword.eq_ignore_ascii_case("as") && !words.is_empty() =>
            {
                (words, Some((*name).to_owned()))
            }
            words => (words, None),
        };
        let mut text = String::new();
        for &word in words {
            let is_joined = "]}.,:;".contains(word) || text.ends_with(['[', '{', '.']);
            text.extend([if is_joined || text.is_empty() { "" } else { " " }, word]);
        }
        Type { text: text.replace(" []", ""), alias }
    }

    /// The attribute in which the scanner leaves the value of a token of this type.
    pub(super) fn attribute(&self) -> String {
        let name = self.alias.as_ref().unwrap_or(&self.text);
        format!("last_{}_value", name.to_ascii_lowercase().replace(|c| !is_word(c), "_"))
    }
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The right sides are those of geyacc.
    #[test]
    fn attributes_do_not_depend_on_spacing() {
        for (tag, declaration) in [
            (UNDECLARED, "last_detachable_any_value: detachable ANY"),
            ("string as Name", "last_name_value: string"),
            ("X []", "last_x_value: X"),
            (
                "TABLE[ A,detachable B ]",
                "last_table__a__detachable_b__value: TABLE [A, detachable B]",
            ),
            ("TUPLE [a, b: X;c:Y]", "last_tuple__a__b__x__c__y__value: TUPLE [a, b: X; c: Y]"),
            ("like{A[B]} . x", "last_like__a__b___x_value: like {A [B]}.x"),
        ] {
            let it = Type::read(tag);
            assert_eq!(format!("{}: {}", it.attribute(), it.text), declaration);
        }
    }
}
