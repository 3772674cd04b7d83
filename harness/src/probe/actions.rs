//! What each rule of a probe does in place of the user's action.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{Annotation, Code, Element, ElementKind, NameId, Rule, Tree};

use crate::inputs::{Macro, Macros};
use crate::machine::{Machine, Rank, Symbol};

/// An action is *steered* if the input's script can make it call macros. That makes it ten times as
/// slow to compile, so only about this many rules are, besides those that have `error` or a macro.
const STEERED_BY_CHOICE: usize = 40;

/// One for each rule that a tool makes: a mid-rule action comes before the rule that holds it.
#[derive(Debug)]
pub(crate) struct Action {
    /// `e: e '+' e`
    pub rule: String,
    /// Indexes the rules of the tree.
    pub written: usize,
    /// If false, the rule gets no action, so that a parser's short cuts for bare rules are tested.
    pub logs: bool,
    /// The `n` of each `$n` that goes into its value, and 0 for `$$` as the parser presets it.
    pub(super) operands: Vec<usize>,
    /// How many symbols stand before the action.
    pub(super) position: usize,
    /// `Some` if it is steered. It holds the macros that the user's action always calls.
    pub steers: Option<Macros>,
    /// The `n` of each `$n` that is `error`.
    pub(super) errors: Vec<usize>,
    /// Whether it may call `YYBACKUP`. bison's pops too much unless the rule is empty or one token.
    pub(super) may_back_up: bool,
    /// The `n` of each `$n` that is a nonterminal.
    pub(super) nonterminals: Vec<usize>,
    /// Its `%merge` functions count from 1.
    pub rank: Rank,
    shape: Shape,
}

impl Action {
    pub(super) fn is_of_empty_rule(&self) -> bool {
        self.position == 0 || matches!(self.shape, Shape::Midrule(_))
    }

    /// How many values it takes off the stack, in a probe whose every symbol but `error` has one.
    pub(super) fn consumes(&self) -> usize {
        match self.shape {
            Shape::Midrule(_) => 0,
            Shape::Rule { .. } => self.operands.iter().filter(|&&n| n > 0).count(),
        }
    }
}

/// Identifies a rule in a tool's report. It leaves out tokens, which the tools spell differently.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Shape {
    Midrule(usize),
    Rule { lhs: String, nonterminals: Vec<Option<String>> },
}

/// `bare` says which rules get no action.
pub(super) fn plan(source: &Source, tree: &Tree, bare: &[bool]) -> Vec<Action> {
    let nonterminals: FxHashSet<_> = tree.rules.iter().map(|rule| rule.lhs.value).collect();
    let valueless = valueless(tree, bare);
    let error = tree.names.find("error");
    let is_error = |it: &Element| error.is_some() && symbol(it) == error;
    let is_token =
        |it: &Element| !is_error(it) && symbol(it).is_some_and(|it| !nonterminals.contains(&it));
    let stride = tree.rules.len().div_ceil(STEERED_BY_CHOICE);
    let (mut actions, mut midrules) = (Vec::new(), 0);
    let mut mergers = IndexSet::<&str, FxBuildHasher>::default();
    let is_predicate =
        |it: &Element| matches!(it.kind, ElementKind::Action { predicate: true, .. });

    for (at, rule) in tree.rules.iter().enumerate() {
        let (lhs, rhs) = (&tree.names[rule.lhs.value].text, rule.rhs());
        let chosen = at.is_multiple_of(stride) || rhs.iter().any(is_error);
        let steers = |code: Option<&Code>| match code.map(|code| calls(source.slice(code.span))) {
            Some((plain, true)) => Some(plain),
            _ => chosen.then(Macros::default),
        };
        let operands = |before: usize| {
            let valued = |&n: &usize| symbol(&rhs[n - 1]).is_none_or(|it| !valueless.contains(&it));
            (1..=before).filter(valued).collect::<Vec<_>>()
        };
        let mut names = Vec::new();
        for (position, element) in rhs.iter().enumerate() {
            names.push(match &element.kind {
                ElementKind::Symbol(mention) => tree.names[mention.value].text.clone(),
                ElementKind::Action { code, .. } => {
                    midrules += 1;
                    actions.push(Action {
                        rule: format!("$@{midrules}: %empty"),
                        written: at,
                        logs: true,
                        operands: operands(position),
                        position,
                        steers: steers(Some(code)),
                        errors: Vec::new(),
                        may_back_up: true,
                        nonterminals: Vec::new(),
                        rank: Rank { is_predicate: is_predicate(element), ..Rank::default() },
                        shape: Shape::Midrule(midrules),
                    });
                    format!("$@{midrules}")
                }
            });
        }
        let mut operands = operands(rhs.len());
        if operands.first() == Some(&1) {
            operands.insert(0, 0);
        }
        let mut rank = Rank {
            is_predicate: rule.elements.get(rhs.len()).is_some_and(is_predicate),
            ..Rank::default()
        };
        for annotation in &rule.annotations {
            match &annotation.value {
                Annotation::Dprec(dprec) => rank.dprec = *dprec,
                Annotation::Merge(name) => rank.merger = mergers.insert_full(name).0 as u32 + 1,
                _ => {}
            }
        }
        let named = |element| symbol(element).filter(|name| nonterminals.contains(name));
        let places = (1..=rhs.len()).filter(|n| named(&rhs[n - 1]).is_some()).collect();
        let nonterminals = rhs.iter().map(|it| Some(tree.names[named(it)?].text.clone())).collect();
        actions.push(Action {
            rule: format!(
                "{lhs}: {}",
                if rhs.is_empty() { "%empty".into() } else { names.join(" ") }
            ),
            written: at,
            logs: !bare[at],
            operands,
            position: rhs.len(),
            steers: steers(rule.action()).filter(|_| !bare[at]),
            errors: (1..=rhs.len()).filter(|n| is_error(&rhs[n - 1])).collect(),
            may_back_up: rhs.len() <= 1 && rhs.iter().all(is_token),
            nonterminals: places,
            rank,
            shape: Shape::Rule { lhs: lhs.clone(), nonterminals },
        });
    }
    actions
}

fn symbol(element: &Element) -> Option<NameId> {
    match element.kind {
        ElementKind::Symbol(mention) => Some(mention.value),
        ElementKind::Action { .. } => None,
    }
}

/// The symbols whose value is undefined: `error`, the left sides of bare empty rules, and the
/// symbols that get the value of one of these through the default `$$ = $1`.
fn valueless(tree: &Tree, bare: &[bool]) -> FxHashSet<NameId> {
    let mut heirs: FxHashMap<NameId, Vec<NameId>> = FxHashMap::default();
    let mut pending: Vec<_> =
        ["error", "YYerror"].iter().filter_map(|it| tree.names.find(it)).collect();
    for (rule, _) in tree.rules.iter().zip(bare).filter(|(_, bare)| **bare) {
        match rule.rhs().first().map(symbol) {
            None => pending.push(rule.lhs.value),
            Some(Some(first)) => heirs.entry(first).or_default().push(rule.lhs.value),
            Some(None) => {}
        }
    }
    let mut found = FxHashSet::default();
    while let Some(name) = pending.pop() {
        found.insert(name);
        pending.extend(heirs.remove(&name).unwrap_or_default());
    }
    found
}

/// Whether a rule has one symbol, other than `error`. Its default action then loses no value, and
/// gives no undefined one to a destructor.
pub(super) fn is_unit_rule(tree: &Tree, rule: &Rule) -> bool {
    matches!(rule.rhs(), [only] if symbol(only).is_some_and(|it| tree.names[it].text != "error"))
}

/// The macros that an action in braces calls unconditionally, and whether it mentions any macro.
fn calls(code: &[u8]) -> (Macros, bool) {
    let (mut plain, mut any) = (Vec::new(), false);
    let (mut rest, mut depth, mut last) = (code, 0, b'{');
    let past = |text: &[u8], end: &[u8]| {
        let found = text.windows(end.len()).position(|window| window == end);
        found.map_or(text.len(), |at| at + end.len())
    };
    while let [first, tail @ ..] = rest {
        let word = rest.iter().take_while(|b| b.is_ascii_alphanumeric() || **b == b'_').count();
        let length = match (*first, tail) {
            (b'/', [b'*', comment @ ..]) => 2 + past(comment, b"*/"),
            (b'/', [b'/', comment @ ..]) => 2 + past(comment, b"\n"),
            (b'"' | b'\'', _) => {
                let mut escaped = false;
                let ends = |&b: &u8| {
                    !std::mem::replace(&mut escaped, false) && {
                        escaped = b == b'\\';
                        b == *first
                    }
                };
                tail.iter().position(ends).map_or(rest.len(), |at| at + 2)
            }
            _ if first.is_ascii_whitespace() => 1,
            _ => {
                if let Some(&it) =
                    Macro::POSIX.iter().find(|it| it.name().as_bytes() == &rest[..word])
                {
                    any = true;
                    plain.extend((depth == 1 && b"{;}".contains(&last)).then_some(it));
                }
                depth += i32::from(*first == b'{') - i32::from(*first == b'}');
                last = *first;
                word.max(1)
            }
        };
        rest = &rest[length..];
    }
    (plain.into_iter().collect(), any)
}

/// For each of a machine's rules, the number of its action. The start rule has none.
pub(super) fn numbers(actions: &[Action], machine: &Machine) -> Result<Vec<Option<u32>>, String> {
    let mut places: FxHashMap<&Shape, Vec<u32>> = FxHashMap::default();
    let mut defined = FxHashSet::default();
    for (at, action) in actions.iter().enumerate().rev() {
        places.entry(&action.shape).or_default().push(at as u32);
        if let Shape::Rule { lhs, .. } = &action.shape {
            defined.insert(lhs);
        }
    }
    let number = |(at, rule): (usize, &crate::machine::Rule)| {
        let lhs = &machine.nonterminals[rule.lhs.index()];
        let name = |symbol: &Symbol| match symbol {
            Symbol::Nonterminal(it) => Some(&machine.nonterminals[it.index()]),
            Symbol::Token(_) => None,
        };
        let shape = match lhs.trim_start_matches(['$', '@']).parse() {
            Ok(number) => Shape::Midrule(number),
            Err(_) => {
                let names =
                    rule.rhs.iter().map(|it| name(it).filter(|it| defined.contains(it)).cloned());
                Shape::Rule { lhs: lhs.clone(), nonterminals: names.collect() }
            }
        };
        match places.get_mut(&shape).and_then(Vec::pop) {
            None if at > 0 && lhs != crate::tool::UNREACHABLE => {
                Err(machine.show_rule(crate::machine::RuleId(at as u32)))
            }
            number => Ok(number),
        }
    };
    machine.rules.iter().enumerate().map(number).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_unconditional_calls_are_plain() {
        let plain = |code: &str| calls(code.as_bytes()).0.iter().collect::<Vec<_>>();
        assert_eq!(plain("{ yyerrok; if (x) { y; } YYERROR; }"), [Macro::Errok, Macro::Error]);
        assert_eq!(plain("{ if (x) YYABORT; else { yyclearin; } }"), []);
        assert!(calls(b"{ if (x) YYABORT; }").1);
        assert!(!calls(br#"{ /* ; YYABORT; */ f("\"; YYERROR;", '"'); MY_YYACCEPT; }"#).1);
    }
}
