//! The parse table.

use serde::{Deserialize, Serialize};

macro_rules! index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub(crate) struct $name(pub u32);

        impl $name {
            pub(crate) fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index! {
    /// Indexes [`Machine::tokens`].
    TokenId
}
index! {
    /// Indexes [`Machine::nonterminals`].
    NonterminalId
}
index! {
    /// Indexes [`Machine::rules`]: the number that the tool's report gives the rule.
    RuleId
}
index! {
    /// Indexes [`Machine::states`]: the number that the tool's report gives the state.
    StateId
}

/// Every machine starts with these three tokens, whether or not its tool lists them.
impl TokenId {
    pub(crate) const END: Self = Self(0);
    pub(crate) const ERROR: Self = Self(1);
    /// Stands for every code that the grammar does not know.
    pub(crate) const UNDEFINED: Self = Self(2);
}

impl StateId {
    pub(crate) const START: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Symbol {
    Token(TokenId),
    Nonterminal(NonterminalId),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Token {
    /// As the report writes it, quotes included.
    pub name: String,
    /// What `yylex` returns for it, if that is known.
    pub code: Option<i32>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Rule {
    pub lhs: NonterminalId,
    pub rhs: Vec<Symbol>,
}

/// What a GLR parser knows of a rule when it chooses among parses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Rank {
    /// `%dprec`, or 0.
    pub dprec: u32,
    /// Stands for the `%merge` function, or is 0.
    pub merger: u32,
    /// Its action is `%?{…}`, which is never deferred.
    pub is_predicate: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Action {
    Shift(StateId),
    Reduce(RuleId),
    /// bison shifts the end marker, and accepts by default in the next state. byacc accepts on the
    /// end marker itself.
    Accept,
    #[default]
    Error,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct State {
    /// Sorted by token. An entry may repeat the default.
    pub actions: Vec<(TokenId, Action)>,
    /// The rules that a GLR parser reduces on a token beside taking its action. Sorted.
    pub rivals: Vec<(TokenId, RuleId)>,
    /// For every other token. Never a shift.
    pub default: Action,
    /// If false, the parser takes the default at once, and `actions` plays no part.
    pub reads_lookahead: bool,
    /// Sorted by nonterminal. Only the automaton's own transitions: a packed table answers for
    /// other pairs too, but no parse asks.
    pub gotos: Vec<(NonterminalId, StateId)>,
}

/// Whose loop runs the table. They differ in recovery, and in when they accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Driver {
    Bison,
    Byacc,
    /// `YY_PARSER_SKELETON`, which runs geyacc's tables.
    Gobo,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Machine {
    pub driver: Driver,
    pub tokens: Vec<Token>,
    pub nonterminals: Vec<String>,
    /// Rule 0 is `$accept: start $end`.
    pub rules: Vec<Rule>,
    pub states: Vec<State>,
    /// One for each rule of a GLR parser. A deterministic one has none.
    pub ranks: Vec<Rank>,
}

impl State {
    pub(crate) fn action(&self, token: TokenId) -> Action {
        if !self.reads_lookahead {
            return self.default;
        }
        lookup(&self.actions, token).unwrap_or(self.default)
    }

    pub(crate) fn rivals_on(&self, token: TokenId) -> impl Iterator<Item = RuleId> {
        let from = self.rivals.partition_point(|rival| rival.0 < token);
        self.rivals[from..].iter().take_while(move |rival| rival.0 == token).map(|rival| rival.1)
    }

    /// Every rule that a GLR parser reduces on the token.
    pub(crate) fn reductions(&self, token: TokenId) -> impl Iterator<Item = RuleId> {
        let own = if let Action::Reduce(rule) = self.action(token) { Some(rule) } else { None };
        self.rivals_on(token).chain(own)
    }

    pub(crate) fn goto(&self, nonterminal: NonterminalId) -> Option<StateId> {
        lookup(&self.gotos, nonterminal)
    }

    pub(crate) fn shift(&self, token: TokenId) -> Option<StateId> {
        match self.action(token) {
            Action::Shift(target) => Some(target),
            _ => None,
        }
    }

    pub(crate) fn successor(&self, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Token(token) => self.shift(token),
            Symbol::Nonterminal(nonterminal) => self.goto(nonterminal),
        }
    }

    /// Every shift, then every goto.
    pub(crate) fn transitions(&self) -> impl Iterator<Item = (Symbol, StateId)> {
        let shifts = self.actions.iter().filter_map(|&(token, action)| match action {
            Action::Shift(target) if self.reads_lookahead => Some((Symbol::Token(token), target)),
            _ => None,
        });
        shifts.chain(self.gotos.iter().map(|&(lhs, target)| (Symbol::Nonterminal(lhs), target)))
    }
}

fn lookup<K: Ord + Copy, V: Copy>(sorted: &[(K, V)], key: K) -> Option<V> {
    sorted.binary_search_by_key(&key, |entry| entry.0).ok().map(|at| sorted[at].1)
}

impl Machine {
    pub(crate) fn is_glr(&self) -> bool {
        !self.ranks.is_empty()
    }

    pub(crate) fn merges(&self) -> bool {
        self.ranks.iter().any(|rank| rank.merger > 0)
    }

    /// Whether some input may make the parser keep several stacks.
    pub(crate) fn splits(&self) -> bool {
        self.states.iter().any(|state| !state.rivals.is_empty())
    }

    /// Whether any state shifts `error`, reachable or not.
    pub(crate) fn shifts_error(&self) -> bool {
        self.states.iter().any(|state| state.shift(TokenId::ERROR).is_some())
    }

    pub(crate) fn has_end_in_a_rule(&self) -> bool {
        self.rules[1..].iter().any(|rule| rule.rhs.contains(&Symbol::Token(TokenId::END)))
    }

    /// `rule 3 (x: %empty) and rule 4 (y: %empty)`
    pub(crate) fn show_rivals(&self, state: StateId, token: TokenId) -> String {
        let show = |rule: RuleId| format!("rule {} ({})", rule.0, self.show_rule(rule));
        match Vec::from_iter(self[state].rivals_on(token).map(show)).join(" and ") {
            rules if rules.is_empty() => "no split".to_owned(),
            rules => format!("split to reduce by {rules}"),
        }
    }

    pub(crate) fn token_ids(&self) -> impl Iterator<Item = TokenId> + use<> {
        (0..self.tokens.len() as u32).map(TokenId)
    }

    /// The tokens that can be a lookahead: all but `error`.
    pub(crate) fn alphabet(&self) -> impl Iterator<Item = TokenId> + use<> {
        self.token_ids().filter(|&token| token != TokenId::ERROR)
    }

    /// The codes that stand for a token, in order. One that two tokens share comes twice.
    pub(crate) fn known_codes(&self) -> Vec<i32> {
        let tokens = self.token_ids().filter(|&token| token != TokenId::UNDEFINED);
        let mut codes: Vec<_> = tokens.filter_map(|token| self[token].code).collect();
        codes.sort_unstable();
        codes
    }

    /// Whether two tokens have one code, which byacc allows. Its parser then takes one token for
    /// the other, even if one is the end marker or `error`.
    pub(crate) fn shares_a_code(&self) -> bool {
        !self.known_codes().is_sorted_by(|a, b| a < b)
    }

    /// A digest of how the states are numbered: by the symbol that enters each, and by the gotos.
    /// Precedence changes neither, unless it makes a state unreachable.
    pub(crate) fn numbering(&self) -> String {
        let mut entered_by = vec![None; self.states.len()];
        let mut gotos = Vec::new();
        for (symbol, target) in self.states.iter().flat_map(State::transitions) {
            entered_by[target.index()] = Some(self.name(symbol));
            if let Symbol::Nonterminal(_) = symbol {
                gotos.push(target.0);
            }
        }
        blake3::hash(format!("{entered_by:?}{gotos:?}").as_bytes()).to_hex()[..16].to_owned()
    }

    pub(crate) fn state_ids(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.states.len() as u32).map(StateId)
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Token(token) => &self[token].name,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal.index()],
        }
    }

    /// `e: e '+' e`
    pub(crate) fn show_rule(&self, rule: RuleId) -> String {
        let Rule { lhs, rhs } = &self[rule];
        let names: Vec<_> = rhs.iter().map(|&symbol| self.name(symbol)).collect();
        let rhs = if names.is_empty() { "%empty".to_owned() } else { names.join(" ") };
        format!("{}: {rhs}", self.nonterminals[lhs.index()])
    }

    pub(crate) fn show_action(&self, action: Action) -> String {
        match action {
            Action::Shift(state) => format!("shift to state {}", state.0),
            Action::Reduce(rule) => format!("reduce by rule {} ({})", rule.0, self.show_rule(rule)),
            Action::Accept => "accept".to_owned(),
            Action::Error => "error".to_owned(),
        }
    }

    /// Fails if an index is out of range or a row is unsorted. All other code assumes a valid
    /// machine, so every reader of a tool's files calls this.
    pub(crate) fn validate(&self) -> Result<(), String> {
        if self.tokens.len() < 3 || self.rules.is_empty() || self.states.is_empty() {
            return Err("it lacks the built-in tokens, the start rule or the start state".into());
        }
        let known = |symbol: Symbol| match symbol {
            Symbol::Token(token) => token.index() < self.tokens.len(),
            Symbol::Nonterminal(nonterminal) => nonterminal.index() < self.nonterminals.len(),
        };
        for (number, rule) in self.rules.iter().enumerate() {
            if !known(Symbol::Nonterminal(rule.lhs)) || !rule.rhs.iter().copied().all(known) {
                return Err(format!("rule {number} uses a symbol that does not exist"));
            }
        }
        for (number, state) in self.states.iter().enumerate() {
            let fault = |what: String| Err(format!("state {number} {what}"));
            if !state.actions.is_sorted_by(|a, b| a.0 < b.0)
                || !state.gotos.is_sorted_by(|a, b| a.0 < b.0)
            {
                return fault("has two entries for one symbol, or has them out of order".into());
            }
            if state.actions.last().is_some_and(|entry| !known(Symbol::Token(entry.0)))
                || state.gotos.last().is_some_and(|entry| !known(Symbol::Nonterminal(entry.0)))
            {
                return fault("has an entry for a symbol that does not exist".into());
            }
            if matches!(state.default, Action::Shift(_)) {
                return fault("shifts by default".into());
            }
            let actions = state.actions.iter().map(|entry| entry.1).chain([state.default]);
            for action in actions.chain(state.gotos.iter().map(|entry| Action::Shift(entry.1))) {
                match action {
                    Action::Shift(target) if target.index() >= self.states.len() => {
                        return fault(format!("goes to state {}, which does not exist", target.0));
                    }
                    Action::Reduce(rule) if rule.index() >= self.rules.len() => {
                        return fault(format!("reduces by rule {}, which does not exist", rule.0));
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }
}

macro_rules! indexed {
    ($($id:ty => $field:ident: $item:ty),*) => {$(
        impl std::ops::Index<$id> for Machine {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.index()]
            }
        }
    )*};
}

indexed!(TokenId => tokens: Token, RuleId => rules: Rule, StateId => states: State);
