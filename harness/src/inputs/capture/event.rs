//! What a capture tells of one parse.

use std::path::Path;

use crate::machine::TokenId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Event {
    /// The parser got a lookahead.
    Token(TokenId),
    /// It ran the action of the rule that had this number in the captured version of the grammar.
    Rule(u32),
    SyntaxError,
    /// The last rule's action called `yyerrok`, and so on.
    Errok,
    Clearin,
    Error,
    Backup,
    /// All of the above happened before a fork, and is in the parent's capture too.
    Fork,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Ending {
    Accepted,
    Aborted,
    /// The parser never returned: the program jumped out of it, exited or crashed.
    Unfinished,
    /// The capture has only the tokens of a whole input.
    Unstated,
}

/// Where a parse is recorded.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub path: &'a Path,
    pub line: u64,
}

/// Is told of each parse. Several may be under way at once, and a damaged one is never ended.
pub(crate) trait Listener {
    type Parse;

    /// `is_current` says that the rules have the numbers that they have in today's grammar.
    fn begin(&mut self, is_current: bool) -> Self::Parse;
    fn event(&mut self, parse: &mut Self::Parse, event: Event);
    fn end(&mut self, parse: Self::Parse, ending: Ending, place: Place);
}

impl std::fmt::Display for Place<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}:{}", self.path.display(), self.line)
    }
}
