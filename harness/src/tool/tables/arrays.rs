//! Finds the integer arrays and constants in a C or Go file, without a preprocessor.

use std::ops::Range;

use rustc_hash::FxHashMap;

/// A C integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Element {
    pub bits: u32,
    pub signed: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Array {
    pub element: Element,
    /// Where the type's name stands.
    pub type_range: Range<usize>,
    /// Between the braces.
    pub range: Range<usize>,
    /// As the compiler stores them: a value too wide for the type wraps.
    pub values: Vec<i64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Constant {
    pub range: Range<usize>,
    pub value: i64,
}

pub(crate) struct Arrays<'a> {
    code: &'a str,
    /// Where each `NAME[] =` starts.
    arrays: FxHashMap<&'a str, usize>,
    /// The text of each `#define` and `typedef`.
    definitions: FxHashMap<&'a str, &'a str>,
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

impl<'a> Arrays<'a> {
    pub(crate) fn new(code: &'a str) -> Self {
        let (mut arrays, mut definitions) = (FxHashMap::default(), FxHashMap::default());
        for line in code.lines() {
            let line = line.trim_ascii_start();
            if let Some((name, text)) = definition(line) {
                // Of several, the last is the portable one that the conditions fall back on.
                definitions.insert(name, text);
            } else if let Some(rest) = line.strip_prefix("typedef ") {
                if let Some((text, name)) = rest.split(';').next().and_then(|s| s.rsplit_once(' '))
                {
                    definitions.insert(name, text);
                }
            } else if let Some((name, _)) =
                line.strip_prefix("var ").and_then(|rest| rest.split_once(" = [...]"))
            {
                arrays.entry(name).or_insert(offset(code, line));
            } else if line.starts_with(['s', 'c'])
                && let Some((head, tail)) = line.split_once('[')
                && tail.contains('=')
            {
                let name = head.trim_end().rsplit(|c| !is_word(c)).next().unwrap_or_default();
                arrays.entry(name).or_insert(offset(code, line));
            }
        }
        Self { code, arrays, definitions }
    }

    fn find(&self, name: &str) -> Option<usize> {
        // A prefix is applied by `#define yylhs calc_lhs`.
        self.arrays.get(name).or_else(|| self.arrays.get(self.definitions.get(name)?)).copied()
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub(crate) fn array(&self, name: &str) -> Result<Array, String> {
        let start = self.find(name).ok_or_else(|| format!("the parser has no array {name}"))?;
        let parts = || {
            let (head, rest) = self.code[start..].split_once('[')?;
            let mut head = head.trim_end().trim_end_matches(is_word).trim_end();
            for qualifier in ["static", "const"] {
                head = head.strip_prefix(qualifier).unwrap_or(head).trim_start();
            }
            let (before, body) = rest.split_once('{')?;
            // Go has the type after the brackets.
            Some((before.strip_prefix("...]").unwrap_or(head), body.split_once('}')?.0))
        };
        let (type_name, body) = parts().ok_or_else(|| format!("{name} does not end"))?;
        let element = (self.element(type_name))
            .ok_or_else(|| format!("{name} has the unknown type {type_name}"))?;
        let values = integers(body, element)
            .ok_or_else(|| format!("{name} holds something that is not an integer"))?;
        Ok(Array { element, type_range: self.range(type_name), range: self.range(body), values })
    }

    pub(crate) fn constant(&self, name: &str) -> Result<Constant, String> {
        let text = self.definitions.get(name).copied().unwrap_or_default();
        let value = integer(text).ok_or_else(|| format!("the parser has no constant {name}"))?;
        Ok(Constant { range: self.range(text), value })
    }

    fn range(&self, part: &str) -> Range<usize> {
        offset(self.code, part)..offset(self.code, part) + part.len()
    }

    fn element(&self, mut name: &'a str) -> Option<Element> {
        for _ in 0..8 {
            let signed = !name.starts_with("unsigned") && !name.contains("uint");
            let sized =
                [(8, "8"), (16, "16"), (32, "32"), (64, "64")].into_iter().find(|(_, end)| {
                    name.contains("int") && name.trim_end_matches("_t").ends_with(end)
                });
            let has = |word| name.split(' ').any(|part| part == word);
            let plain = [(8, "char"), (16, "short"), (64, "long"), (32, "int"), (32, "unsigned")];
            match sized.or_else(|| plain.into_iter().find(|&(_, word)| has(word))) {
                Some((bits, _)) => return Some(Element { bits, signed }),
                None => name = self.definitions.get(name)?,
            }
        }
        None
    }
}

/// `part` is a slice of `whole`.
fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr() as usize - whole.as_ptr() as usize
}

/// `#define NAME text`, or Go's `const NAME = text`
fn definition(line: &str) -> Option<(&str, &str)> {
    if let Some(rest) = line.strip_prefix("const ") {
        return rest.split_once(" = ").filter(|(name, _)| name.chars().all(is_word));
    }
    let rest = line.strip_prefix('#')?.trim_start().strip_prefix("define")?.trim_start();
    let (name, text) = rest.split_once([' ', '\t'])?;
    Some((name, text.split("/*").next()?.trim()))
}

fn integer(text: &str) -> Option<i64> {
    text.trim_matches(['(', ')', ' ', ',']).parse().ok()
}

fn integers(body: &str, element: Element) -> Option<Vec<i64>> {
    let spare = 64 - element.bits;
    let stored = |value: i64| match element.signed {
        true => value << spare >> spare,
        false => ((value as u64) << spare >> spare) as i64,
    };
    let mut values = Vec::new();
    let (mut sign, mut value) = (1, None::<i64>);
    // kmyacc puts a `#line` before the closing brace.
    for byte in body.lines().filter(|line| !line.starts_with('#')).flat_map(str::bytes) {
        match byte {
            b' ' | b'\n' | b'\t' | b'\r' => {}
            b'0'..=b'9' => {
                value =
                    Some(value.unwrap_or(0).checked_mul(10)?.checked_add((byte - b'0').into())?);
            }
            b'-' if value.is_none() => sign = -sign,
            b',' => values.push(stored(std::mem::replace(&mut sign, 1) * value.take()?)),
            _ => return None,
        }
    }
    values.extend(value.map(|value| stored(sign * value)));
    Some(values)
}

/// The names that may be tokens, with their values: integer macros, members of enumerations,
/// and Eiffel's constants.
pub(crate) fn token_codes(text: &str) -> impl Iterator<Item = (&str, i32)> {
    let entry = |line| {
        let (name, text) = definition(line).or_else(|| str::split_once(line, " = "))?;
        let name =
            name.strip_suffix(": INTEGER").filter(|it| !it.starts_with("yy")).unwrap_or(name);
        let code = integer(text.split("/*").next()?.split("//").next()?)?.try_into().ok()?;
        (name.chars().all(is_word) && !name.starts_with("YY")).then_some((name, code))
    };
    text.lines().map(str::trim).filter_map(entry)
}

/// The codes by the names in `yyname`, whose entries are strings or `0`.
pub(crate) fn token_names(code: &str) -> FxHashMap<String, i32> {
    let mut rest = code.split_once("yyname[] =").unwrap_or_default().1.chars();
    let (mut names, mut code) = (FxHashMap::default(), 0);
    while let Some(c) = rest.next().filter(|&c| c != '}') {
        code += i32::from(c == ',');
        if c == '"' {
            let next = || match rest.next()? {
                '"' => None,
                '\\' => rest.next(),
                c => Some(c),
            };
            names.insert(std::iter::from_fn(next).collect(), code);
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_what_the_compiler_would_store() {
        let code = "typedef short word;\n#define yyb calc_b\n\
            static const yytype_int8 yya[] =\n{\n 127, 128, -129\n};\n\
            static const word calc_b[] = { 65535,\n};\nstatic const unsigned char yyc[] = {-1};";
        let values = |name| Arrays::new(code).array(name).unwrap().values;
        assert_eq!(
            [values("yya"), values("yyb"), values("yyc")],
            [&[127, -128, 127][..], &[-1], &[255]]
        );
    }

    #[test]
    fn what_cannot_be_read_is_named() {
        let arrays =
            Arrays::new("static int a[] = { 1,, 2 };\nstatic odd b[] = {1};\nstatic int c[] = {1");
        let fault = |name| arrays.array(name).unwrap_err();
        assert_eq!(fault("a"), "a holds something that is not an integer");
        assert_eq!(fault("b"), "b has the unknown type odd");
        assert_eq!(fault("c"), "c does not end");
        assert_eq!(fault("d"), "the parser has no array d");
    }
}
