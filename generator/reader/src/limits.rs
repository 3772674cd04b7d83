//! Bounds far above real grammars, so that no input takes minutes or gigabytes unless asked to.

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub file_size: usize,
    /// The number of lexical tokens: names, actions, references and punctuation.
    pub words: usize,
    pub nesting: usize,
    /// The length of a tag or a label, which is copied for each symbol or alternative that it
    /// covers.
    pub tag_length: usize,
    pub token_code: u32,
    pub states: usize,
    /// The sum of kernel items, transitions and 64-bit words of lookahead sets.
    pub automaton_size: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            file_size: 64 << 20,
            words: 2_000_000,
            nesting: 1000,
            tag_length: 400,
            token_code: 1 << 21,
            states: 1_000_000,
            automaton_size: 50_000_000,
        }
    }
}

/// The message for passing the limit that `--max-{flag}` sets.
pub fn exceeded(what: &str, limit: usize, flag: &str) -> String {
    format!("{what} is over the limit of {limit}; --max-{flag}=N raises it")
}
