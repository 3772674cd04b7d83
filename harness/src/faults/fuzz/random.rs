//! Random grammars. Each is a function of its seed and number alone.

use rand::Rng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand_chacha::ChaCha8Rng;

use super::sketch::{Declaration, Item, Rule, Sketch, is_free_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Shape {
    /// A few symbols in a few rules, full of conflicts
    Tangled,
    /// Expressions, with several levels of precedence
    Operators,
    /// Lists, options and brackets, with recovery rules
    Language,
    /// The same phrases in several contexts, where LALR and LR(1) part
    Contexts,
    /// Hundreds of tokens, many of them unused
    Wide,
    /// Long chains of nonterminals, and long rules
    Deep,
    /// Many symbols, each used in few places
    Sparse,
}

impl Shape {
    /// Mostly the shapes that are cheap to check and rich in conflicts.
    pub(crate) fn choose(rng: &mut impl Rng) -> Self {
        match rng.random_range(0..20) {
            0..7 => Self::Tangled,
            7..10 => Self::Operators,
            10..13 => Self::Language,
            13..15 => Self::Contexts,
            15..17 => Self::Wide,
            17 => Self::Deep,
            _ => Self::Sparse,
        }
    }

    pub(crate) fn grammar(self, rng: &mut ChaCha8Rng) -> Sketch {
        let mut maker = Maker { rng, tokens: vec![], nonterminals: vec![], rules: vec![] };
        match self {
            Self::Tangled => maker.tangled(),
            Self::Operators => maker.operators(),
            Self::Language => maker.language(),
            Self::Contexts => maker.contexts(),
            Self::Wide => maker.wide(),
            Self::Deep => maker.deep(),
            Self::Sparse => maker.sparse(),
        }
        maker.finish(self)
    }
}

const CHARACTERS: &str = "abcdefghijklmnopqrstuvwxyz+-*/()<>=,;:|%{}.!?#&[]^~$@";
const ODD_CHARACTERS: [&str; 9] =
    [r"'\n'", r"'\t'", r"'\\'", r"'\''", "'\"'", "' '", r"'\001'", r"'\177'", r"'\377'"];

struct Maker<'r> {
    rng: &'r mut ChaCha8Rng,
    tokens: Vec<String>,
    nonterminals: Vec<String>,
    rules: Vec<Rule>,
}

/// The shapes.
impl Maker<'_> {
    fn tangled(&mut self) {
        self.name_symbols(1..=4, 1..=5);
        for lhs in 0..self.nonterminals.len() {
            if self.chance(0.75) {
                let length = self.between(0, 2);
                let rhs = self.phrase(length, 0.0);
                self.rule(lhs, rhs);
            }
            for _ in 0..self.between(1, 3) {
                let length = self.between(0, 4);
                let rhs = self.phrase(length, 0.5);
                self.rule(lhs, rhs);
            }
        }
    }

    fn operators(&mut self) {
        self.name_symbols(3..=10, 1..=3);
        for lhs in 0..self.nonterminals.len() {
            for _ in 0..self.between(2, 7) {
                let forms =
                    ["SaS", "SaS", "SaS", "SaN", "aS", "Sa", "aSb", "SaSbS", "SS", "N", "SNS"];
                self.one_of(lhs, &forms);
            }
            self.one_of(lhs, &["a", "a", "a", ""]);
        }
    }

    fn language(&mut self) {
        self.name_symbols(4..=16, 3..=12);
        let idioms: [&[&str]; 12] = [
            &["", "SL"],
            &["L", "SaL"],
            &["L", "LaS"],
            &["", "aL"],
            &["L", "aNb"],
            &["aL", "bL", "c"],
            &["L", "aLS", "aLSbS"],
            &["La", "!a"],
            &["", "SLa", "S!a"],
            &["L", "aNb", "a!b"],
            &["LL", "!"],
            &["aLbLc", "L"],
        ];
        for lhs in 0..self.nonterminals.len() {
            let idiom = *idioms.choose(self.rng).unwrap_or(&idioms[0]);
            self.forms(lhs, idiom);
        }
    }

    fn contexts(&mut self) {
        self.name_symbols(3..=6, 3..=6);
        for _ in 0..self.between(3, 6) {
            self.one_of(0, &["aIb", "aIb", "aIb", "aI", "Ib", "aIIb", "aIS"]);
        }
        let shared = self.token();
        for lhs in 1..self.nonterminals.len() {
            let mut rhs = vec![shared.clone(); self.between(0, 4).div_ceil(3)];
            if self.chance(0.3) {
                rhs.push(self.later(lhs));
            }
            self.rule(lhs, rhs);
            if self.chance(0.4) {
                self.one_of(lhs, &["L", "aL", "La", "", "aS"]);
            }
        }
    }

    fn wide(&mut self) {
        self.name_symbols(100..=400, 2..=5);
        // The rules draw on a window of the tokens; the rest are declared and unused.
        let all = self.tokens.clone();
        let used = if self.chance(0.7) { self.between(3, 12) } else { self.between(30, 100) };
        let first = all.len() - used - self.between(0, 1) * self.between(0, all.len() - used);
        self.tokens = all[first..first + used].to_vec();
        for lhs in 0..self.nonterminals.len() {
            self.one_of(lhs, &["L", "aLb", "SL"]);
            for _ in 0..self.between(1, 3 + used / 3) {
                self.one_of(lhs, &["a", "a", "ab", "ab", "abc", "aL", "La"]);
            }
        }
        self.tokens = all;
    }

    fn deep(&mut self) {
        self.name_symbols(2..=12, 15..=70);
        for lhs in 0..self.nonterminals.len() {
            self.one_of(lhs, &["L", "L", "aL", "La", "aLb"]);
            if self.chance(0.3) {
                self.one_of(lhs, &["", "SaL", "a", "aNb"]);
            }
        }
        let (lhs, length) = (self.between(0, 14), self.between(5, 140));
        let rhs = self.phrase(length, 0.02);
        self.rule(lhs, rhs);
    }

    fn sparse(&mut self) {
        self.name_symbols(15..=70, 6..=25);
        for lhs in 0..self.nonterminals.len() {
            self.one_of(lhs, &["aL", "aLb", "La", "L"]);
            for _ in 0..self.between(0, 3) {
                let length = self.between(1, 5);
                let rhs = self.phrase(length, 0.25);
                self.rule(lhs, rhs);
            }
        }
    }
}

/// What the shapes are made of.
impl Maker<'_> {
    fn chance(&mut self, probability: f64) -> bool {
        self.rng.random_bool(probability)
    }

    fn between(&mut self, low: usize, high: usize) -> usize {
        self.rng.random_range(low..=high)
    }

    fn name_symbols(
        &mut self,
        tokens: std::ops::RangeInclusive<usize>,
        nonterminals: std::ops::RangeInclusive<usize>,
    ) {
        let mut characters: Vec<_> = CHARACTERS.chars().map(|c| format!("'{c}'")).collect();
        if self.chance(0.15) {
            characters.extend(ODD_CHARACTERS.iter().map(|&name| name.to_owned()));
            characters.shuffle(self.rng);
        }
        let mut characters = characters.into_iter();
        let literals = [0.0, 0.5, 1.0][self.between(0, 2)];
        // Reports line up their columns and wrap their lines by the lengths of names.
        let longest = if self.chance(0.15) { 30 } else { 0 };
        let name = |maker: &mut Self, initial: char, number: usize| {
            format!("{initial}{number}{}", "_".repeat(maker.between(0, longest)))
        };
        for number in 0..self.rng.random_range(tokens) {
            let literal = self.chance(literals).then(|| characters.next()).flatten();
            let token = literal.unwrap_or_else(|| name(self, 'T', number));
            self.tokens.push(token);
        }
        for number in 0..self.rng.random_range(nonterminals) {
            let nonterminal = name(self, 'n', number);
            self.nonterminals.push(nonterminal);
        }
    }

    fn token(&mut self) -> String {
        let at = self.between(0, self.tokens.len() - 1);
        self.tokens[at].clone()
    }

    fn nonterminal(&mut self, first: usize) -> String {
        let at = self.between(first, self.nonterminals.len() - 1);
        self.nonterminals[at].clone()
    }

    /// Mostly the next nonterminal, so that all are reached and derive something.
    fn later(&mut self, lhs: usize) -> String {
        match self.nonterminals.get(lhs + 1).cloned() {
            Some(next) if self.chance(0.9) => next,
            Some(_) => self.nonterminal(lhs + 1),
            None => self.token(),
        }
    }

    fn phrase(&mut self, length: usize, nonterminals: f64) -> Vec<String> {
        let symbol = |_| if self.chance(nonterminals) { self.nonterminal(0) } else { self.token() };
        (0..length).map(symbol).collect()
    }

    fn rule(&mut self, lhs: usize, rhs: Vec<String>) {
        let (lhs, items) = (self.nonterminals[lhs].clone(), rhs.into_iter().map(Item::Symbol));
        self.rules.push(Rule { lhs, items: items.collect(), ..Rule::default() });
    }

    /// One rule for each form. `S` is the left side itself, `L` a later nonterminal, `N` any,
    /// `I` any but the first, `!` is `error`, and `a` to `c` are tokens that the forms share.
    fn forms(&mut self, lhs: usize, forms: &[&str]) {
        let tokens = self.phrase(3, 0.0);
        for form in forms {
            let rhs = form.bytes().map(|letter| match letter {
                b'S' => self.nonterminals[lhs].clone(),
                b'L' => self.later(lhs),
                b'N' => self.nonterminal(0),
                b'I' => self.nonterminal(1),
                b'!' => "error".to_owned(),
                _ => tokens[usize::from(letter - b'a')].clone(),
            });
            let rhs = rhs.collect();
            self.rule(lhs, rhs);
        }
    }

    fn one_of(&mut self, lhs: usize, forms: &[&str]) {
        let at = self.between(0, forms.len() - 1);
        self.forms(lhs, &forms[at..=at]);
    }
}

/// What any shape may have.
impl Maker<'_> {
    fn finish(mut self, shape: Shape) -> Sketch {
        let named = self.tokens.iter().filter(|name| is_free_name(name) || shape == Shape::Wide);
        let mut declarations = vec![Declaration::new("%token", named.cloned())];
        if self.chance(0.15) {
            self.number_tokens(&mut declarations[0]);
        }
        if self.chance(0.3) {
            self.sprinkle(|_, _| Item::Symbol("error".to_owned()));
        }
        if self.chance(0.25) {
            self.sprinkle(|rng, at| {
                let code = ["{}", "{ $$ = 1; }", "{ $$ = $1; }"];
                Item::Action(code[rng.random_range(0..if at > 0 { 3 } else { 2 })].to_owned())
            });
        }
        if self.chance(if shape == Shape::Operators { 0.95 } else { 0.5 }) {
            declarations.extend(self.precedences());
        }
        // Syntax that byacc lacks.
        if self.chance(0.05) {
            self.rules.iter_mut().for_each(|rule| rule.says_empty = true);
            for (at, entry) in declarations[0].entries.iter_mut().enumerate().step_by(2) {
                entry.alias = is_free_name(&entry.name).then(|| format!("\"token {at}\""));
            }
            if let [_, .., last] = &mut declarations[..] {
                last.head = "%precedence".to_owned();
            }
        }
        if self.chance(0.02) {
            declarations.push(Declaration::new(&format!("%expect {}", self.between(0, 2)), []));
        }
        if self.chance(0.2) {
            self.rules.shuffle(self.rng);
        }
        declarations.retain(|it| it.head != "%token" || !it.entries.is_empty());
        let mut sketch = Sketch { declarations, rules: self.rules };
        sketch.set_start(&self.nonterminals[0]);
        sketch
    }

    fn number_tokens(&mut self, declaration: &mut Declaration) {
        let count = declaration.entries.len();
        for entry in &mut declaration.entries {
            if is_free_name(&entry.name) && self.chance((2.0 / count as f64).min(0.6)) {
                let (low, high) = match self.between(0, 19) {
                    0 => (0, 1),
                    1 => (255, 258),
                    2..5 => (1, 255),
                    5 => (1000, 5000),
                    _ => (258, 280 + count),
                };
                entry.number = Some(self.between(low, high) as u32);
            }
        }
    }

    /// Puts an item, made for its place, into a few rules.
    fn sprinkle(&mut self, item: fn(&mut ChaCha8Rng, usize) -> Item) {
        for _ in 0..self.between(1, 2 + self.rules.len() / 8) {
            let rule = self.between(0, self.rules.len() - 1);
            let at = self.between(0, self.rules[rule].items.len());
            self.rules[rule].items.insert(at, item(self.rng, at));
        }
    }

    fn precedences(&mut self) -> Vec<Declaration> {
        let used = Sketch { declarations: vec![], rules: self.rules.clone() }.used_tokens();
        let mut ranked: Vec<_> = used.into_iter().chain(["PREC".to_owned()]).collect();
        ranked.retain(|name| self.chance(if name == "error" { 0.3 } else { 0.8 }));
        ranked.shuffle(self.rng);
        for rule in 0..self.rules.len() {
            if self.chance(0.2) {
                // Now and then, a token that may have no precedence.
                let any = self.chance(0.1).then(|| self.token());
                self.rules[rule].precedence = any.or_else(|| ranked.choose(self.rng).cloned());
            }
        }
        let mut levels = vec![];
        while !ranked.is_empty() {
            let head = ["%left", "%right", "%nonassoc"][self.between(0, 2)];
            let count = self.between(1, 2 + ranked.len() / 4).min(ranked.len());
            levels.push(Declaration::new(head, ranked.drain(..count)));
        }
        levels
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::faults::stream;

    fn grammar(seed: u64, number: u64) -> String {
        let mut rng = stream(seed, number);
        Shape::choose(&mut rng).grammar(&mut rng).to_string()
    }

    #[test]
    fn every_grammar_can_be_read_and_every_feature_turns_up() {
        let grammars: Vec<_> = (0..400).map(|number| grammar(1, number)).collect();
        for text in &grammars {
            assert!(Sketch::read(text.as_bytes()).is_some(), "{text}");
        }
        for feature in [
            "%left",
            "%right",
            "%nonassoc",
            "%precedence",
            "%prec ",
            "%empty",
            "%start",
            "%expect",
            " error",
            "{}",
            "$1",
            "T300",
            "n60",
            "\"token 0\"",
            r"'\n'",
        ] {
            assert!(grammars.iter().any(|text| text.contains(feature)), "{feature}");
        }
    }

    /// A failure is reported by its seed and number, so these must keep giving the same grammar.
    #[test]
    fn a_seed_gives_the_same_grammars_everywhere() {
        let all: String = (0..100).map(|number| grammar(1, number)).collect();
        assert_eq!(&blake3::hash(all.as_bytes()).to_hex()[..16], "1d2377f4b14b7990");
        assert_ne!(grammar(1, 0), grammar(2, 0));
    }
}
