//! `yaccord diff`.

use std::collections::{BTreeMap, BTreeSet};

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, Dialect, ElementKind};

use crate::support::{CORPUS, Desk, Ran};

tests![
    seeded_edits_to_the_language_are_found,
    seeded_refactorings_are_no_change,
    a_new_rule_is_shown_with_its_line,
    changes_of_grouping_are_found,
    a_change_is_found_behind_a_refactoring,
    renaming_is_told_from_swapping,
    conflicts_are_reported_whatever_expect_says,
    recovery_is_not_the_language,
    byacc_gets_none_of_bisons_flags needs "byacc",
    rough_input_is_no_change_or_a_clear_error,
];

const SUMS: &str = "%token N\n%left '+'\n%left '*'\n%%\ne : N\n  | e '+' e\n  | e '*' e ;\n";

/// None has a conflict or a precedence, so each parser takes just its grammar's sentences.
const PLAIN: [&str; 4] =
    ["languages/json", "expr/layered", "expr/reverse-polish", "expr/dangling-else-rewritten"];

fn diff(old: &str, new: &str) -> Ran {
    Desk::new().write("old.y", old).write("new.y", new).run("diff --inputs 600 old.y new.y")
}

/// Each rule is its left side, then its right. The first is for the start symbol.
#[derive(Clone, PartialEq)]
struct Rules(Vec<Vec<String>>);

impl Rules {
    fn of(name: &str) -> Self {
        let source = Source::new(name, std::fs::read(format!("{CORPUS}/{name}.y")).unwrap());
        let tree = syntax::read(&source, Dialect::Yacc, &mut Default::default());
        let rules = tree.rules.iter().map(|rule| {
            let rhs = rule.elements.iter().filter_map(|element| match element.kind {
                ElementKind::Symbol(mention) => Some(mention.value),
                _ => None,
            });
            [rule.lhs.value].into_iter().chain(rhs).map(|it| tree.names[it].text.clone()).collect()
        });
        Self(
            [vec!["top".to_owned(), tree.names[tree.rules[0].lhs.value].text.clone()]]
                .into_iter()
                .chain(rules)
                .collect(),
        )
    }

    fn defines(&self, name: &str) -> bool {
        self.0.iter().any(|rule| rule[0] == name)
    }

    /// With the tokens of `also` declared, so that none seems to have been renamed.
    fn text(&self, also: &Self) -> String {
        let tokens = [self, also].map(|it| it.0.iter().flatten().filter(|name| !it.defines(name)));
        let tokens: BTreeSet<_> = tokens.into_iter().flatten().cloned().collect();
        let rules = self.0.iter().map(|rule| format!("{} : {} ;\n", rule[0], rule[1..].join(" ")));
        format!("%token {}\n%%\n{}", Vec::from_iter(tokens).join(" "), String::from_iter(rules))
    }

    /// All of up to five tokens, from the rules alone.
    fn sentences(&self) -> BTreeSet<Vec<&str>> {
        let mut known: BTreeMap<&str, BTreeSet<Vec<&str>>> = BTreeMap::new();
        for name in self.0.iter().flatten() {
            known.insert(name, (!self.defines(name)).then(|| vec![&**name]).into_iter().collect());
        }
        loop {
            let before = known.clone();
            for rule in &self.0 {
                let strings = rule[1..].iter().fold(vec![Vec::new()], |starts, name| {
                    let pairs =
                        starts.iter().flat_map(|a| known[&**name].iter().map(move |b| (a, b)));
                    pairs
                        .filter(|(a, b)| a.len() + b.len() <= 5)
                        .map(|(a, b)| [&a[..], b].concat())
                        .collect()
                });
                known.get_mut(&*rule[0]).unwrap().extend(strings);
            }
            if known == before {
                return known.remove(&*self.0[0][0]).unwrap();
            }
        }
    }

    fn has_conflicts(&self) -> bool {
        Desk::new()
            .write("g.y", self.text(self))
            .run("gen -Werror=conflicts-sr,error=conflicts-rr g.y")
            .status
            != Some(0)
    }
}

fn seeded_edits_to_the_language_are_found() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for old in PLAIN.map(Rules::of) {
        let (sentences, mut found) = (old.sentences(), 0);
        for kind in (0..5).cycle().take(30) {
            let mut new = old.clone();
            let symbol = old.0[1..].concat().choose(&mut rng).unwrap().clone();
            let at = rng.random_range(1..old.0.len() as u32) as usize;
            let place = rng.random_range(1..=old.0[at].len() as u32) as usize;
            match kind {
                0 => drop(new.0.remove(at)),
                1 => new.0.push([&old.0[at][..], &[symbol]].concat()),
                2 => new.0[at].insert(place, symbol),
                3 => new.0[at].truncate(place),
                _ => new.0[at][1..].reverse(),
            }
            if new.defines(&old.0[at][0]) && new.sentences() != sentences && !new.has_conflicts() {
                diff(&old.text(&new), &new.text(&old)).exits(1).says("The language");
                found += 1;
            }
        }
        assert!(found >= 5, "only {found} edits changed the language");
    }
}

fn seeded_refactorings_are_no_change() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for old in PLAIN.map(Rules::of) {
        let same = |new: &Rules| diff(&old.text(&old), &new.text(new));
        let mut renamed = old.clone();
        let mut names = Vec::from_iter(BTreeSet::from_iter(old.0.concat()));
        names.shuffle(&mut rng);
        for name in renamed.0.iter_mut().flatten().filter(|name| !name.starts_with('\'')) {
            *name = format!("x{}", names.iter().position(|it| it == name).unwrap());
        }
        renamed.0[1..].shuffle(&mut rng);
        same(&renamed).exits(0).says("This is a proof");

        let mut wrapped = old.clone();
        let name = &old.0[1..].choose(&mut rng).unwrap()[0];
        wrapped
            .0
            .iter_mut()
            .filter(|rule| rule[0] == *name)
            .for_each(|rule| rule[0] = "inner".into());
        wrapped.0.push(vec![name.clone(), "inner".into()]);
        same(&wrapped).exits(0).says("No difference among");

        // The last symbol of a rule can be inlined without a new conflict.
        let ends_in_nonterminal =
            |at: &usize| old.0[*at].len() > 2 && old.defines(old.0[*at].last().unwrap());
        if let Some(&at) =
            Vec::from_iter((1..old.0.len()).filter(ends_in_nonterminal)).choose(&mut rng)
        {
            let mut inlined = old.clone();
            let mut start = inlined.0.remove(at);
            let last = start.pop().unwrap();
            inlined.0.extend(
                old.0.iter().filter(|it| it[0] == last).map(|it| [&start, &it[1..]].concat()),
            );
            assert!(!inlined.has_conflicts());
            same(&inlined).exits(0).says("No difference among");
        }
    }
}

fn a_new_rule_is_shown_with_its_line() {
    (diff(SUMS, &format!("{SUMS}e : '(' e ')' ;\n")).exits(1))
        .says("Only new.y accepts:\n  '(' N ')'\n    new.y:8: e: '(' e ')'\n    old.y stops at token 1, '('")
        .says("States         8 -> 11 (+3)\nTable bytes");
}

fn changes_of_grouping_are_found() {
    (diff(SUMS, &SUMS.replace("%left '+'", "%right '+'")).exits(1))
        .says("old: [e: N '+' N] '+' N\n")
        .says("new: N '+' [e: N '+' N]\n");
    let split = "%left 'b' %% l : i | l i ; i : 'b' | 'a' 'b' | 'a' %prec 'b' ;";
    for (old, new) in [
        ("%% l : 'a' | l ',' 'a' ;", "%% l : 'a' | 'a' ',' l ;"),
        // No phrases cross here: 'e' moves outwards, as an `else` may.
        ("%% s : 'a' x ; x : 'b' 'c' 'e' ;", "%% s : 'a' y 'e' ; y : 'b' 'c' ;"),
        (split, &split.replace("%left", "%right")),
        ("%% s : x | y ; x : 'a' ; y : 'a' ;", "%% s : x | y ; y : 'a' ; x : 'a' ;"),
    ] {
        diff(old, new).exits(1).says("Grouped differently");
    }
    // Two ways to write one grouping.
    let layered = "%token N %% e : t | e '+' t ; t : N | t '*' N ;";
    diff(SUMS, layered).exits(0).says("No difference among");
}

fn a_change_is_found_behind_a_refactoring() {
    let old = "%% s : 'k' b ; b : 'x' 'y' 'z' | 'x' 'w' ;";
    let new = "%% s : k b ; k : 'k' ; b : 'x' 'y' 'z' | 'x' 'w' | 'x' 'y' ;";
    diff(old, new).exits(1).says("Only new.y accepts:\n  'k' 'x' 'y'\n");
}

fn renaming_is_told_from_swapping() {
    let with = |low: &str, high: &str| SUMS.replace("'+'", low).replace("'*'", high);
    // Only precedence tells these two apart.
    let renamed = "%token Y X N %left X %left Y %% e : e Y e | e X e | N ;";
    diff(&with("A", "B"), renamed).exits(0).says("A -> X\n").says("This is a proof");
    diff(&with("A", "B"), &with("B", "A")).exits(1).says("The grouping changed");
    diff(SUMS, &with("'-'", "'*'")).exits(1).says("The language changed");
    diff(SUMS, &SUMS.replace("%token N", "%token N \"number\"")).exits(0).says("This is a proof");
    let two = "%% s : a b ; a : 'a' ; b : 'b' ;";
    diff(two, "%% s : b a ; b : 'a' ; a : 'b' ;").exits(0).says("This is a proof");
}

fn conflicts_are_reported_whatever_expect_says() {
    let settled = "%expect 0 %right '+' %% e : 'n' | e '+' e ;";
    let open = "%expect 0\n%%\ne : 'n' | e '+' e ;";
    let conflict = "conflicts:\n  shift/reduce on '+'\n";
    diff(settled, open).exits(0).says(&format!("New {conflict}    new.y:3: e: e '+' e\n"));
    diff(open, settled).exits(0).says(&format!("Removed {conflict}")).says("This is a proof");
}

fn recovery_is_not_the_language() {
    (diff(SUMS, &format!("{SUMS}e : error ;")).exits(0))
        .says("Only new.y recovers:\n  error\n    new.y:8: e: error\n");
}

fn byacc_gets_none_of_bisons_flags() {
    let desk = Desk::new();
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = 'g.y'\nflags = ['-Wall']\n");
    desk.write("g.y", SUMS).run("diff --subject byacc g.y g.y").exits(0).says("This is a proof");
}

fn rough_input_is_no_change_or_a_clear_error() {
    let desk = Desk::new();
    let elsewhere = format!("%output \"{}\"\n{SUMS}", desk.path("out.c").display());
    desk.write("a b.y", format!("\u{feff}{}", SUMS.replace('\n', "\r\n")))
        .write("new.y", elsewhere);
    let answer = desk.run("diff --format json 'a b.y' new.y").exits(0).json();
    assert_eq!((&answer["version"], &answer["verdict"]), (&1.into(), &"proved".into()));
    assert!(!desk.path("out.c").exists());
    desk.write("new.y", "%%\ns : x ;").run("diff 'a b.y' new.y").exits(2).says("new.y:2.5");
    desk.run("diff none.y new.y").exits(2).says("cannot read none.y");
}
