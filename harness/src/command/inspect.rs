//! `yaccord explain` and `yaccord trace` are the generator's, and know nothing of `yaccord.toml`.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::Result;
use yaccord_reader::limits::Limits;
use yaccord_reader::syntax::Dialect;

use super::options::say;
use crate::corpus::{self, CONFIG};
use crate::tool::Family;

/// `arguments`, after the options that `yaccord.toml` has for their grammar, so that those given
/// here win.
pub(super) fn configured(arguments: &[OsString], takes_lexemes: bool) -> Result<Vec<OsString>> {
    let is_grammar = |path: &PathBuf| corpus::is_grammar(path) && path.is_file();
    let Some(grammar) = arguments.iter().map(PathBuf::from).find(is_grammar) else {
        return Ok(arguments.to_vec());
    };
    // If the file is past the limit on size, the generator says so, or was told to take it.
    if grammar.metadata()?.len() > Limits::default().file_size as u64 {
        return Ok(arguments.to_vec());
    }
    let case = corpus::find(&[grammar])?.swap_remove(0);
    let has_profile =
        arguments.iter().any(|word| word.as_encoded_bytes().starts_with(b"--profile"));
    let is_byaccs = case.family() == Family::Byacc && case.dialect == Dialect::Yacc && !has_profile;
    let mut options = case.flags;
    // They are for bison.
    let is_byacc = arguments.iter().any(|word| word == "byacc" || word == "--profile=byacc");
    options.retain(|flag| flag.contains("define=") && !is_byacc && !is_byaccs);
    options.extend(is_byaccs.then(|| "--profile=byacc".to_owned()));
    if case.dialect != Dialect::Yacc {
        options.push(format!("--dialect={}", case.dialect.name()));
    }
    if !options.is_empty() {
        say(&format!("with {}, from {CONFIG}", options.join(" ")));
    }
    options.extend(
        case.lexemes
            .iter()
            .filter(|_| takes_lexemes)
            .map(|(token, text)| format!("--lexeme={token}={text}")),
    );
    Ok(options.into_iter().map(OsString::from).chain(arguments.iter().cloned()).collect())
}
