//! For unit tests: grammars built from text, and seeded random ones.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::Tree;

use crate::analysis::Analysis;
use crate::command::Options;
use crate::pipeline::{self, Request};
use crate::present::Analysed;
use crate::settings::Settings;

pub(crate) struct Built {
    source: Source,
    request: Request,
    tree: Tree,
    settings: Settings,
    pub analysis: Analysis,
}

impl Built {
    /// Gives nothing for a faulty grammar.
    pub(crate) fn try_new(text: impl Into<Vec<u8>>, flags: &[&str]) -> Option<Built> {
        let arguments = flags.iter().chain(&["g.y"]).map(Into::into).collect();
        let request = Options::parse(arguments).unwrap().request;
        let (source, diagnostics) = (Source::new("g.y", text.into()), &mut Default::default());
        let (tree, settings) = pipeline::read(&source, &request.choices, diagnostics);
        let analysis = pipeline::analyse(&source, &tree, &settings, diagnostics)?;
        Some(Built { source, request, tree, settings, analysis })
    }

    pub(crate) fn new(text: impl Into<Vec<u8>>, flags: &[&str]) -> Built {
        Built::try_new(text, flags).expect("the grammar is sound")
    }

    pub(crate) fn analysed(&self) -> Analysed<'_> {
        self.request.analysed(&self.source, &self.tree, &self.settings, &self.analysis)
    }
}

/// Runs `test` on the same random grammars every time, and shrinks one that fails. They are small
/// and tangled, with empty and useless rules. `PROPTEST_CASES` makes the run longer.
pub(crate) fn for_random_grammars(cases: u32, with_precedence: bool, test: impl Fn(&str)) {
    const SYMBOLS: [&str; 14] =
        ["a", "b", "c", "a", "b", "d", "A", "B", "C", "D", "C", "D", "S", "error"];
    const KEYWORDS: [&str; 4] = ["%left", "%right", "%nonassoc", "%precedence"];
    let symbols = |length| vec(0..SYMBOLS.len(), length);
    let rules = vec(vec(symbols(0..4), 1..4), 5);
    // One nonterminal in several contexts is what makes LALR merge states that differ.
    let contexts = vec((0..3usize, 6..10usize, 0..3usize), 0..5);
    let levels = vec(0..KEYWORDS.len(), 0..if with_precedence { 4 } else { 1 });
    let grammars = (levels, contexts, rules).prop_map(|(levels, contexts, mut rules)| {
        rules[0].extend(
            contexts.into_iter().map(|(before, middle, after)| vec![before, middle, after]),
        );
        let mut text = String::from("%token a b c d\n");
        for (keyword, token) in levels.into_iter().zip(["b", "a", "c"]) {
            text += &format!("{} {token}\n", KEYWORDS[keyword]);
        }
        text += "%%\n";
        for (lhs, alternatives) in ["S", "A", "B", "C", "D"].into_iter().zip(rules) {
            for rhs in alternatives {
                let words: Vec<_> = rhs.into_iter().map(|symbol| SYMBOLS[symbol]).collect();
                text += &format!("{lhs}: {} ;\n", words.join(" "));
            }
        }
        text
    });
    let mut config =
        Config { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() };
    if std::env::var_os("PROPTEST_CASES").is_none() {
        config.cases = cases;
    }
    let sound = grammars.prop_filter("faulty", |text| Built::try_new(&**text, &[]).is_some());
    let outcome = TestRunner::new(config).run(&sound, |text| {
        test(&text);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}
