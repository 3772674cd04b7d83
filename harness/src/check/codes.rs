//! The part of the tables check that is about the codes by which a scanner names the tokens.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{Finding, FindingKind, PreparedGrammar, ToolRun};
use crate::machine::{Driver, Machine, TokenId};
use crate::tool::token_codes;

/// The subject's header must have each token of the reference's, under the same name.
pub(super) fn against_reference(
    prepared: &PreparedGrammar,
    machine: &Machine,
    subject: &ToolRun,
    reference: &ToolRun,
) -> Option<Finding> {
    let (ours, theirs) = (header(subject), header(reference));
    // A header has other constants too, and a token's name may have a prefix.
    let is_token = |name: &str, code| {
        (0..name.len()).any(|at| prepared.tree.names.find(&name[at..]).is_some())
            && machine.tokens[3..].iter().any(|token| token.code == Some(code))
    };
    let wrong = |&(name, code): &(&str, i32)| ours.get(name) != Some(&code) && is_token(name, code);
    let (name, code) = theirs.into_iter().filter(wrong).min()?;
    Some(finding("header", subject, (name, ours.get(name).copied()), (reference.tool.name(), code)))
}

/// The header must give each token the code that the report does. So must the C file, which has a
/// copy of the header for the scanner in the epilogue.
pub(super) fn against_report(prepared: &PreparedGrammar, subject: &ToolRun) -> Option<Finding> {
    let machine = &subject.run.report().ok()?.machine;
    let header = header(subject);
    let by_code: BTreeSet<_> = header.iter().map(|(&name, &code)| (code, name)).collect();
    let copy: BTreeSet<_> = token_codes(subject.run.files.code.as_deref()?).collect();
    // To byacc an alias is another token.
    let aliases = prepared.synonyms.iter().filter(|_| machine.driver == Driver::Bison);
    let aliases: FxHashMap<_, _> = aliases.map(|(name, alias)| (alias, name)).collect();

    machine.tokens[3..].iter().find_map(|token| {
        let alias = aliases.get(&token.name).filter(|_| token.name.starts_with('"'));
        let (name, code) = (alias.map_or(&*token.name, |name| name.as_str()), token.code?);
        if name.starts_with("YY") || !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
            return None;
        }
        let mut names = by_code.range((code, "")..).take_while(|it| it.0 == code).map(|it| it.1);
        let Some(name) = names.find(|prefixed| prefixed.ends_with(name)) else {
            let given = (name, header.get(name).copied());
            return Some(finding("header", subject, given, ("its report", code)));
        };
        // The grammar's own code may use the name too, or the C file may include the header.
        let other = copy.range((name, i32::MIN)..=(name, i32::MAX)).next()?.1;
        (!copy.contains(&(name, code)))
            .then(|| finding("C file", subject, (name, Some(other)), ("its report", code)))
    })
}

/// For the machine of a tool that has given two tokens one code.
pub(super) fn shared(tool: &str, machine: &Machine) -> Finding {
    let mut owners = FxHashMap::default();
    let tokens = machine.token_ids().filter(|&token| token != TokenId::UNDEFINED);
    let pair = tokens.map(|token| &machine[token]).find_map(|token| {
        let earlier = owners.insert(token.code?, &token.name)?;
        Some(format!("`{earlier}` and `{}`", token.name))
    });
    let summary = format!("{tool} gives {} one code", pair.unwrap_or_default());
    Finding::new(FindingKind::TokenCode, summary)
}

fn header(side: &ToolRun) -> FxHashMap<&str, i32> {
    token_codes(side.run.files.header.as_deref().unwrap_or_default()).collect()
}

fn finding(
    file: &str,
    subject: &ToolRun,
    (token, code): (&str, Option<i32>),
    (standard, wanted): (&str, i32),
) -> Finding {
    let code = code.map_or("no code".to_owned(), |code| format!("the code {code}"));
    let name = subject.tool.name();
    let summary = format!("in the {file}, {name} gives {token} {code}; {standard} gives {wanted}");
    Finding::new(FindingKind::TokenCode, summary)
}
