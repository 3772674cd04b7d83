//! Reads the tokens of an input as a person would type them.

use rustc_hash::FxHashMap;
use yaccord_reader::syntax::Dialect;

use crate::index::SymbolId;
use crate::present::Analysed;

/// The most token names to suggest for an unknown word.
const MOST_HINTS: usize = 3;

pub(crate) struct Vocabulary<'a> {
    analysed: Analysed<'a>,
    spellings: FxHashMap<String, SymbolId>,
}

impl<'a> Vocabulary<'a> {
    /// A token goes by its name, its alias or character in quotes, and these without the quotes,
    /// which a shell would remove.
    pub(crate) fn new(analysed: Analysed<'a>) -> Self {
        let grammar = &analysed.analysis.grammar;
        let mut spellings = FxHashMap::default();
        for token in grammar.tokens() {
            let names = grammar[token].identifier.iter().chain([&grammar[token].name]);
            names.for_each(|name| _ = spellings.entry(name.clone()).or_insert(token));
        }
        spellings.extend([("$end".to_owned(), SymbolId::END)]);
        for token in grammar.tokens() {
            let name = grammar.name(token);
            let bare = ['\'', '"'].iter().find_map(|&q| name.strip_prefix(q)?.strip_suffix(q));
            // Snyder's token numbers have nothing to do with the characters in quotes.
            let is_character = name.starts_with('\'') && analysed.dialect != Dialect::Snyder;
            let character = grammar[token].code.and_then(char::from_u32).filter(|_| is_character);
            for spelling in bare.map(str::to_owned).into_iter().chain(character.map(String::from)) {
                spellings.entry(spelling).or_insert(token);
            }
        }
        Vocabulary { analysed, spellings }
    }

    /// Reads one token, or several with spaces between.
    pub(crate) fn read(&self, text: &str) -> Result<Vec<SymbolId>, String> {
        if let Some(&token) = self.spellings.get(text) {
            return Ok(vec![token]);
        }
        let (mut input, mut rest) = (Vec::new(), text.trim_start());
        while let Some(first) = rest.chars().next() {
            let word = rest.split(char::is_whitespace).next().unwrap_or(rest);
            // Quotes may hold spaces.
            let quoted =
                ['"', '\''].contains(&first).then(|| rest.get(..rest[1..].find(first)? + 2));
            let word = (quoted.flatten())
                .filter(|quoted| quoted.len() > word.len() && self.spellings.contains_key(*quoted))
                .unwrap_or(word);
            if word != crate::present::DOT {
                input.push(self.token(word)?);
            }
            rest = rest[word.len()..].trim_start();
        }
        Ok(input)
    }

    fn token(&self, word: &str) -> Result<SymbolId, String> {
        let Analysed { analysis, settings, dialect, .. } = self.analysed;
        let grammar = &analysis.grammar;
        if let Some(&token) = self.spellings.get(word) {
            return Ok(token);
        } else if let Some(code) = word.strip_prefix('#').and_then(|code| code.parse::<i64>().ok())
        {
            let code_of = |token: SymbolId| match dialect {
                Dialect::Snyder => Some(grammar.snyder_number(token)),
                _ if settings.raw_tokens => Some(token.0),
                _ => grammar[token].code,
            };
            let has_code = |&token: &SymbolId| code_of(token).map(i64::from) == Some(code.max(0));
            return Ok(grammar.tokens().find(has_code).unwrap_or(SymbolId::UNDEFINED));
        } else if grammar.nonterminals().any(|symbol| grammar.name(symbol) == word) {
            return Err(format!("`{word}` is a nonterminal, and an input is made of tokens"));
        }
        let folded = word.to_lowercase();
        let mut near: Vec<_> = (self.spellings.iter())
            .map(|(name, &token)| {
                (strsim::osa_distance(&folded, &name.to_lowercase()), name, token)
            })
            .filter(|(_, name, _)| !name.contains(char::is_control))
            .filter(|&(_, _, token)| token == SymbolId::END || token > SymbolId::UNDEFINED)
            .collect();
        near.sort_unstable();
        let mut tokens: Vec<SymbolId> = Vec::new();
        let mut hints = Vec::new();
        for (distance, name, token) in near {
            if distance == 0 && dialect == Dialect::Geyacc {
                return Ok(token);
            } else if !tokens.contains(&token) && tokens.len() < MOST_HINTS {
                tokens.push(token);
                hints.push(format!("`{name}`"));
            }
        }
        Err(format!("`{word}` is no token of this grammar; the nearest are {}", hints.join(", ")))
    }
}
