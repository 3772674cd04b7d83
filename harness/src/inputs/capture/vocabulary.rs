//! What the words of a capture mean for a grammar.

use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::capture;
use yaccord_reader::syntax::unquote;

use crate::corpus::Case;
use crate::machine::{Machine, TokenId};

pub(crate) struct Vocabulary {
    /// For each version, its file without the folder, and its digest.
    pub(super) file_names: Vec<String>,
    pub(super) digests: Vec<String>,
    pub(super) symbols: FxHashSet<String>,
    /// Of the first version.
    pub(super) rule_count: usize,
    tokens: FxHashMap<Vec<u8>, TokenId>,
}

impl Vocabulary {
    /// `synonyms` pair the names in the user's file with the machine's.
    pub(crate) fn new(case: &Case, machine: &Machine, synonyms: &[(String, String)]) -> Self {
        let tree = &case.read().1;
        let file_name = case.path.as_deref().and_then(|path| path.file_name()).unwrap_or_default();
        let mut tokens = FxHashMap::<Vec<u8>, _>::default();
        let built_in = ["$end", "error", "$undefined"].into_iter().zip((0..).map(TokenId));
        let named = machine.token_ids().map(|token| (&*machine[token].name, token));
        tokens.extend(named.chain(built_in).map(|(name, token)| (key(name), token)));
        for (one, other) in synonyms.iter().flat_map(|(old, new)| [(old, new), (new, old)]) {
            if let Some(&token) = tokens.get(&key(one)) {
                tokens.entry(key(other)).or_insert(token);
            }
        }
        let symbols: FxHashSet<_> = tree.names.all().iter().map(|name| name.text.clone()).collect();
        // The usual spellings, so that reading needs no `key`.
        for name in &symbols {
            let token = tokens.get(&key(name)).copied();
            tokens.extend(token.map(|token| (name.clone().into_bytes(), token)));
        }
        Self {
            file_names: vec![file_name.to_string_lossy().into_owned()],
            digests: vec![capture::digest(tree)],
            symbols,
            rule_count: capture::numbered(tree).count(),
            tokens,
        }
    }

    /// Adds another version. The tokens that only it has get the numbers that `id` gives.
    pub(crate) fn extend(&mut self, other: Self, id: impl Fn(TokenId) -> TokenId) {
        for (name, token) in other.tokens {
            self.tokens.entry(name).or_insert(id(token));
        }
        self.symbols.extend(other.symbols);
        self.file_names.extend(other.file_names);
        self.digests.extend(other.digests);
    }

    pub(crate) fn token(&self, word: &[u8]) -> Option<TokenId> {
        let respelt = || self.tokens.get(&key(std::str::from_utf8(word).ok()?));
        self.tokens.get(word).or_else(respelt).copied()
    }
}

/// The same for `'A'` and `'\101'`. A line break keeps it apart from every word.
fn key(name: &str) -> Vec<u8> {
    match unquote(name) {
        Some(text) => format!("\n{}{text}", &name[..1]).into_bytes(),
        None => name.into(),
    }
}
