//! What the formats of reports have in common.

use rustc_hash::FxHashMap;

use super::model::{Conflicts, Report, Resolution};
use crate::machine::{
    Action, Driver, Machine, NonterminalId, Rule, State, StateId, Symbol, Token, TokenId,
};

pub(super) type Result<T> = std::result::Result<T, String>;

/// Splits off one word. A quoted symbol is one word, whatever it holds.
pub(super) fn word(text: &str) -> (&str, &str) {
    let text = text.trim_ascii_start();
    let bytes = text.as_bytes();
    let mut end = 0;
    if let Some(&quote @ (b'\'' | b'"')) = bytes.first() {
        end = 1;
        while end < bytes.len() && bytes[end] != quote {
            end += if bytes[end] == b'\\' { 2 } else { 1 };
        }
    }
    while end < bytes.len() && !bytes[end].is_ascii_whitespace() {
        end += 1;
    }
    let (first, rest) = text.split_at(end.min(text.len()));
    (first, rest.trim_ascii_start())
}

pub(crate) fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first;
        (first, text) = word(text);
        (!first.is_empty()).then_some(first)
    })
}

/// The number that `text` starts with.
pub(super) fn number(text: &str) -> Result<u32> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    text[..digits].parse().map_err(|_| format!("expected a number at `{text}`"))
}

/// Calls `read` on each line that is not blank, and says where it failed.
pub(super) fn each_line<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    mut read: impl FnMut(&'a str) -> Result<()>,
) -> Result<()> {
    for (at, line) in lines.filter(|(_, line)| !line.trim_ascii().is_empty()) {
        read(line).map_err(|fault| format!("line {} of y.output: {fault}", at + 1))?;
    }
    Ok(())
}

pub(super) struct Builder<'a> {
    pub machine: Machine,
    pub resolutions: Vec<Resolution>,
    pub conflicts: Vec<(StateId, Conflicts)>,
    symbols: FxHashMap<&'a str, Symbol>,
    /// The left and right side of each rule, kept as text until the symbols are known.
    written_rules: Vec<(&'a str, &'a str)>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(driver: Driver) -> Self {
        let built_in = [("$end", Some(0)), ("error", Some(256)), ("$undefined", None)];
        let machine = Machine {
            driver,
            tokens: built_in.map(|(name, code)| Token { name: name.to_owned(), code }).into(),
            nonterminals: Vec::new(),
            rules: Vec::new(),
            states: Vec::new(),
            ranks: Vec::new(),
        };
        let symbols =
            built_in.iter().zip(0..).map(|((name, _), at)| (*name, Symbol::Token(TokenId(at))));
        Self {
            machine,
            symbols: symbols.collect(),
            resolutions: Vec::new(),
            conflicts: Vec::new(),
            written_rules: Vec::new(),
        }
    }

    /// Gives a built-in token another name.
    pub(super) fn rename(&mut self, token: TokenId, name: &'a str) {
        self.machine.tokens[token.index()].name = name.to_owned();
        self.symbols.insert(name, Symbol::Token(token));
    }

    /// The token of this name, which is new if no symbol has the name.
    pub(super) fn declare_token(&mut self, name: &'a str, code: Option<i32>) -> Symbol {
        let tokens = &mut self.machine.tokens;
        let symbol = *self.symbols.entry(name).or_insert_with(|| {
            tokens.push(Token { name: name.to_owned(), code: character(name) });
            Symbol::Token(TokenId(tokens.len() as u32 - 1))
        });
        if let (Symbol::Token(token), Some(_)) = (symbol, code) {
            tokens[token.index()].code = code;
        }
        symbol
    }

    pub(super) fn declare_nonterminal(&mut self, name: &'a str) {
        let names = &mut self.machine.nonterminals;
        self.symbols.entry(name).or_insert_with(|| {
            names.push(name.to_owned());
            Symbol::Nonterminal(NonterminalId(names.len() as u32 - 1))
        });
    }

    pub(super) fn symbol(&self, name: &str) -> Result<Symbol> {
        self.symbols.get(name).copied().ok_or_else(|| format!("unknown symbol {name}"))
    }

    pub(super) fn token(&self, name: &str) -> Result<TokenId> {
        match self.symbol(name)? {
            Symbol::Token(token) => Ok(token),
            Symbol::Nonterminal(_) => Err(format!("{name} is not a token")),
        }
    }

    pub(super) fn nonterminal(&self, name: &str) -> Result<NonterminalId> {
        match self.symbol(name)? {
            Symbol::Nonterminal(nonterminal) => Ok(nonterminal),
            Symbol::Token(_) => Err(format!("{name} is not a nonterminal")),
        }
    }

    /// `3 e: e '+' e`, `3 e : e '+' e` or `4 | NUM`
    pub(super) fn rule(&mut self, line: &'a str) -> Result<()> {
        let (first, rest) = word(line);
        if number(first)? as usize != self.written_rules.len() {
            return Err(format!("expected rule {}", self.written_rules.len()));
        }
        let rule = match (word(rest), self.written_rules.last()) {
            (("|", rhs), Some(&(lhs, _))) => Some((lhs, rhs)),
            ((lhs, rest), _) => match lhs.strip_suffix(':') {
                Some(lhs) => Some((lhs, rest)),
                None => rest.strip_prefix(':').map(|rhs| (lhs, rhs)),
            },
        };
        self.written_rules.push(rule.ok_or("expected a rule")?);
        Ok(())
    }

    /// The last symbol of rule 0, which is the end marker.
    pub(super) fn last_of_start_rule(&self) -> Option<&'a str> {
        words(self.written_rules.first()?.1).last()
    }

    /// Call this once the symbols are declared. An undeclared name on a right side is a token.
    pub(super) fn resolve_rules(&mut self) -> Result<()> {
        let rules = std::mem::take(&mut self.written_rules);
        rules.iter().for_each(|&(lhs, _)| self.declare_nonterminal(lhs));
        for (lhs, rhs) in rules {
            let rhs = if matches!(rhs, "%empty" | "/* empty */" | "ε") { "" } else { rhs };
            let rhs = words(rhs).map(|name| self.declare_token(name, None)).collect();
            self.machine.rules.push(Rule { lhs: self.nonterminal(lhs)?, rhs });
        }
        Ok(())
    }

    /// `5 conflicts: 1 shift/reduce, 2 reduce/reduce`, or `5 contains 1 shift/reduce conflict.`
    pub(super) fn count(&mut self, line: &str) -> Result<()> {
        let before = |kind| match line.split_once(kind) {
            Some((before, _)) => number(before.rsplit(' ').next().unwrap_or_default()),
            None => Ok(0),
        };
        let (shift_reduce, reduce_reduce) = (before(" shift/reduce")?, before(" reduce/reduce")?);
        self.conflicts.push((StateId(number(line)?), Conflicts { shift_reduce, reduce_reduce }));
        Ok(())
    }

    pub(super) fn open_state(&mut self, text: &str) -> Result<()> {
        if number(text)? as usize != self.machine.states.len() {
            return Err(format!("expected state {}", self.machine.states.len()));
        }
        self.resolve_rules()?;
        self.machine.states.push(State::default());
        Ok(())
    }

    pub(super) fn state_id(&self) -> StateId {
        StateId(self.machine.states.len().saturating_sub(1) as u32)
    }

    pub(super) fn state(&mut self) -> Result<&mut State> {
        self.machine.states.last_mut().ok_or_else(|| "expected a state".to_owned())
    }

    pub(super) fn action(&mut self, name: &str, action: Action) -> Result<()> {
        let token = self.token(name)?;
        self.state().map(|state| state.actions.push((token, action)))
    }

    pub(super) fn goto(&mut self, name: &str, target: &str) -> Result<()> {
        let entry = (self.nonterminal(name)?, StateId(number(target)?));
        self.state().map(|state| state.gotos.push(entry))
    }

    pub(super) fn finish(mut self) -> Result<Report> {
        for state in &mut self.machine.states {
            // The first line on a token is the one that counts.
            state.actions.sort_by_key(|entry| entry.0);
            state.actions.dedup_by_key(|entry| entry.0);
            state.actions.shrink_to_fit();
            state.gotos.sort_by_key(|entry| entry.0);
            state.reads_lookahead = match self.machine.driver {
                Driver::Bison | Driver::Gobo => {
                    state.actions.iter().any(|entry| entry.1 != state.default)
                }
                Driver::Byacc => state.default == Action::Error || !state.actions.is_empty(),
            };
        }
        self.machine.validate().map_err(|fault| format!("in y.output, {fault}"))?;
        let states = self.conflicts.iter().map(|entry| entry.0);
        let mut states = states.chain(self.resolutions.iter().map(|resolution| resolution.state));
        let mut rules = self.resolutions.iter().flat_map(Resolution::rules);
        if states.any(|state| state.index() >= self.machine.states.len())
            || rules.any(|rule| rule.index() >= self.machine.rules.len())
        {
            return Err("y.output has a conflict of a state or a rule that does not exist".into());
        }
        self.conflicts.sort_by_key(|entry| entry.0);
        self.resolutions.sort();
        Ok(Report {
            machine: self.machine,
            conflicts: self.conflicts,
            resolutions: self.resolutions,
        })
    }
}

/// The code of a character literal.
fn character(name: &str) -> Option<i32> {
    let inside = name.strip_prefix('\'')?.strip_suffix('\'')?;
    match inside.as_bytes() {
        [b'\\', b'0'..=b'7', ..] => i32::from_str_radix(&inside[1..], 8).ok(),
        [b'\\', letter] => {
            Some("abtnvfr".find(char::from(*letter)).map_or(i32::from(*letter), |at| 7 + at as i32))
        }
        [byte] => Some(i32::from(*byte)),
        _ => None,
    }
}
