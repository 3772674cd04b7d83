//! `%parse-param` and `%lex-param`.

use yaccord_reader::source::Source;
use yaccord_reader::syntax::{DeclarationKind, Tree};

use crate::emit::writer::Writer;

#[derive(Clone)]
pub(in crate::emit) struct Parameter {
    pub formal: String,
    pub argument: String,
}

impl Parameter {
    /// The declaration, with a suffix on the name.
    pub(in crate::emit) fn renamed(&self, suffix: &str) -> String {
        let name = declared_name(&self.formal).unwrap_or(&self.formal);
        let end = name.as_ptr().addr() - self.formal.as_ptr().addr() + name.len();
        [&self.formal[..end], suffix, &self.formal[end..]].concat()
    }
}

#[derive(Default)]
pub(in crate::emit) struct Parameters {
    pub parse: Vec<Parameter>,
    pub lex: Vec<Parameter>,
}

impl Parameters {
    pub(super) fn declared(source: &Source, tree: &Tree) -> Parameters {
        let mut all = Parameters::default();
        for declaration in &tree.declarations {
            if let DeclarationKind::Parameters { lex, parse, parameters } = &declaration.kind {
                for one in parameters.iter().flat_map(|it| read(&source.text(it.span.inside()))) {
                    all.lex.extend(lex.then(|| one.clone()));
                    all.parse.extend(parse.then_some(one));
                }
            }
        }
        all
    }
}

/// Where the commas go, which depends on what else stands in the parentheses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::emit) enum Separator {
    Before,
    Between,
    After,
}

impl Separator {
    /// Fills a hole whose name ends in `formals` with declarations, and any other with arguments.
    pub(in crate::emit) fn write(self, parameters: &[Parameter], hole: &str, out: &mut Writer) {
        use Separator::{After, Before, Between};
        let (is_formal, comma) = (hole.ends_with("formals"), |is| if is { ", " } else { "" });
        for (at, Parameter { formal, argument }) in parameters.iter().enumerate() {
            out.put(comma(self == Before || (self == Between && at > 0)));
            out.put(if is_formal { formal } else { argument }).put(comma(self == After));
        }
        out.put(if self == Between && is_formal && parameters.is_empty() { "void" } else { "" });
    }
}

/// The declarations in one pair of braces. There may be several, separated by commas.
fn read(text: &str) -> Vec<Parameter> {
    let text = without_comments(&without_splices(text));
    let mut depth = 0;
    let is_separator = |character| {
        depth += i32::from(matches!(character, '(' | '[' | '<'));
        depth -= i32::from(matches!(character, ')' | ']' | '>'));
        character == ',' && depth == 0
    };
    let parameter = |formal: &str| {
        let argument = declared_name(formal)?.to_owned();
        Some(Parameter {
            formal: formal.split_whitespace().collect::<Vec<_>>().join(" "),
            argument,
        })
    };
    text.split(is_separator).filter_map(parameter).collect()
}

fn without_splices(text: &str) -> String {
    let joined = |line| str::trim_ascii_end(line).strip_suffix('\\').unwrap_or(line);
    text.split_inclusive('\n').map(joined).collect()
}

fn without_comments(mut text: &str) -> String {
    let mut code = String::new();
    while let Some(start) = ["/*", "//"].iter().filter_map(|opener| text.find(opener)).min() {
        let closer = if text[start..].starts_with("/*") { "*/" } else { "\n" };
        code.extend([&text[..start], " "]);
        text = text[start + 2..].split_once(closer).map_or("", |(_, after)| after);
    }
    code + text
}

/// The last word, ignoring array bounds and the parameters of a pointer to a function.
fn declared_name(formal: &str) -> Option<&str> {
    let declarator = match formal.find("(*") {
        Some(start) if !formal[start..].contains('>') => formal[start..].split(')').next()?,
        _ => formal,
    };
    let mut words =
        declarator.split('[').next()?.rsplit(|c: char| !c.is_alphanumeric() && c != '_');
    words.find(|word| !word.is_empty())
}

#[cfg(test)]
mod tests {
    #[test]
    fn finds_the_names() {
        let text = "int *\\\na /\\ \n* b */, char b[N], int (*c)(int d, int), map<e, f> &d // g\n";
        let names: Vec<_> = super::read(text).into_iter().map(|it| it.argument).collect();
        assert_eq!(names, ["a", "b", "c", "d"]);
    }
}
