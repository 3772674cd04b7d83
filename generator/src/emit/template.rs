//! Expands the files in `skeleton/`.
//!
//! | in a skeleton file | means |
//! | --- | --- |
//! | `@name@` | a hole; alone on its line, it stands for any number of lines |
//! | `//@if a !b \|\| c` … `//@else` … `//@end` | lines for when a and not b, or else c, holds |
//! | `//@include folder/file` | another skeleton file |
//! | `//@ text` | a comment that is not copied |
//!
//! Skeletons are part of this program, so a fault in one is a bug: it panics with the file and line.

use memchr::{memchr, memrchr};

use super::writer::Writer;

/// Unit tests also look up the names in branches that are not taken, so that one grammar for each
/// back end finds every misspelt name.
const CHECKS_DEAD_BRANCHES: bool = cfg!(test);

/// The names that a back end's skeleton may use. Each method gives `None` for an unknown name, so a
/// back end can pass the names that it lacks to the code that it builds on.
pub(super) trait Holes {
    fn file(&self, name: &str) -> Option<&'static str>;
    fn holds(&self, condition: &str) -> Option<bool>;
    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()>;
}

/// For [`Holes::file`]: the text of `$name`, if it is one of these files in a folder of `skeleton/`.
macro_rules! skeleton {
    ($name:expr, $folder:literal: $($file:literal)*) => {
        match $name {
            $(concat!($folder, "/", $file) => Some(include_str!(
                concat!(env!("CARGO_MANIFEST_DIR"), "/skeleton/", $folder, "/", $file)
            )),)*
            _ => None,
        }
    };
}
pub(super) use skeleton;

pub(super) fn expand(file: &str, holes: &dyn Holes, out: &mut Writer) {
    let text = holes.file(file).unwrap_or_else(|| panic!("there is no skeleton file {file}"));
    // For each open `//@if`, whether its present branch is taken.
    let mut branches = Vec::new();
    let mut rest = text;
    // Most lines have no `@`. For a small grammar, looking at each would be a tenth of the run.
    while let Some(at) = memchr(b'@', rest.as_bytes()) {
        let start = memrchr(b'\n', &rest.as_bytes()[..at]).map_or(0, |it| it + 1);
        let end = memchr(b'\n', &rest.as_bytes()[at..]).map_or(rest.len(), |it| at + it + 1);
        if branches.iter().all(|&taken| taken) {
            out.put(&rest[..start]);
        }
        let line = rest[start..end].trim_end_matches(['\r', '\n']);
        if expand_line(line, &mut branches, holes, out).is_none() {
            let number = text[..text.len() - rest.len() + end].lines().count();
            panic!("skeleton/{file}:{number}: unknown or misplaced name in `{line}`");
        }
        rest = &rest[end..];
    }
    out.put(rest);
    assert!(branches.is_empty(), "skeleton/{file}: an //@if has no //@end");
}

fn expand_line(
    line: &str,
    branches: &mut Vec<bool>,
    holes: &dyn Holes,
    out: &mut Writer,
) -> Option<()> {
    let is_live = branches.iter().all(|&taken| taken);
    let is_read = is_live || CHECKS_DEAD_BRANCHES;
    let out = if is_live { out } else { &mut Writer::default() };
    match line.strip_prefix("//@").map(|rest| rest.split_once(' ').unwrap_or((rest, ""))) {
        Some(("if", condition)) => branches.push(is_read && evaluate(condition, holes)?),
        Some(("else", "")) => *branches.last_mut()? ^= true,
        Some(("end", "")) => drop(branches.pop()?),
        Some(("include", name)) if is_read => expand(name, holes, out),
        None if is_read => fill_line(line, holes, out)?,
        Some(("" | "include", _)) | None => {}
        Some(_) => return None,
    }
    Some(())
}

fn evaluate(condition: &str, holes: &dyn Holes) -> Option<bool> {
    let holds =
        |term: &str| Some(holes.holds(term.trim_start_matches('!'))? != term.starts_with('!'));
    let all =
        |terms: &str| terms.split_whitespace().try_fold(true, |all, it| Some(all & holds(it)?));
    condition.split("||").try_fold(false, |any, terms| Some(any | all(terms)?))
}

fn fill_line(mut line: &str, holes: &dyn Holes, out: &mut Writer) -> Option<()> {
    while let Some((text, rest)) = line.split_once('@') {
        let hole;
        (hole, line) = rest.split_once('@')?;
        holes.fill(hole, out.put(text))?;
    }
    out.put(line).end_line();
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Holes for &'static str {
        fn file(&self, name: &str) -> Option<&'static str> {
            (name == "main").then_some(self)
        }

        fn holds(&self, condition: &str) -> Option<bool> {
            (condition == "yes").then_some(true)
        }

        fn fill(&self, _: &str, _: &mut Writer) -> Option<()> {
            None
        }
    }

    #[test]
    fn a_misspelt_name_is_an_error_even_in_a_branch_that_is_not_taken() {
        let expands = |line: &str| {
            let text: &str = format!("//@if !yes\n{line}\n//@end\n").leak();
            std::panic::catch_unwind(|| expand("main", &text, &mut Writer::default())).is_ok()
        };
        assert!(expands("//@ a comment"));
        for line in
            ["//@esle", "//@if yes", "//@end", "//@if no\n//@end", "//@include x", "@x@", "@"]
        {
            assert!(!expands(line), "{line}");
        }
    }
}
