//! After the grammar's code, a `#line` must lead the compiler back to the generated file.

use crate::check::{Finding, FindingKind};
use crate::tool::Files;

/// `ours` and `theirs` are made of the program probe. A fault counts unless the reference has one.
pub(super) fn compare(tool: &str, ours: &Files, theirs: Option<&Files>) -> Option<Finding> {
    let faults = |files: &Files| {
        [("y.tab.c", &files.code), ("y.tab.h", &files.header)]
            .map(|(name, text)| fault(name, text.as_deref()?))
    };
    let theirs = theirs.map(faults).unwrap_or_default();
    let fault = faults(ours)
        .into_iter()
        .zip(theirs)
        .find_map(|(ours, theirs)| ours.filter(|_| theirs.is_none()))?;
    Some(Finding::new(FindingKind::Text, format!("in the parser of {tool}, {fault}")))
}

fn fault(name: &str, text: &str) -> Option<String> {
    let mut in_grammar = false;
    for (line, number) in text.lines().zip(1..) {
        if let Some((given, file)) =
            line.strip_prefix("#line ").and_then(|rest| rest.split_once(' '))
        {
            let file = file.trim_matches('"');
            in_grammar = !file.starts_with("y.tab.");
            if !in_grammar && (file != name || given.parse() != Ok(number + 1)) {
                return Some(format!(
                    "line {number} of {name} is `{line}`, which is not the place of the next line"
                ));
            }
        } else if in_grammar && ["goto yy", "yycheck", "extern "].iter().any(|it| line.contains(it))
        {
            // The probe's code has none of these.
            return Some(format!(
                "line {number} of {name} is the tool's own, but #line places it in the grammar"
            ));
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::fault;

    #[test]
    fn a_mark_names_the_next_line() {
        let text = "#line 9 \"grammar.y\"\nx;\n#line 4 \"y.tab.c\"\ngoto yyl;\n";
        assert_eq!(fault("y.tab.c", text), None);
        assert!(fault("y.tab.c", &text.replace('4', "3")).unwrap().contains("line 3 of y.tab.c"));
        assert!(fault("y.tab.c", &text.replace("#line 4", "")).unwrap().contains("the tool's own"));
    }
}
