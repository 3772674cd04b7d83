//! Grammars for bison's C++ class. scripts/long-runs has the whole matrix and the planted faults.

use std::collections::BTreeSet;

use crate::support::{Desk, STATIC};

tests![
    the_matrix_has_every_pair_of_values,
    the_tools_get_the_grammar_as_it_is needs "bison",
    a_row_of_the_matrix_equals_bison needs "bison" "c++",
    the_file_for_locations_stays_in_the_scratch_folder needs "bison",
    bisons_fault_with_automove_is_named needs "bison",
    a_missing_file_is_a_finding needs "bison" "c++",
];

const VARIANTS: &str =
    "%define api.value.type variant\n%token <int> A\n%%\ns : A { f($1, $1); } ;\n";

const MATRIX: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cxx-matrix");

/// For each option, the words that show its values. The last that a row has counts; none is the default.
const OPTIONS: [&[&str]; 15] = [
    &["type union", "type {long}", "type variant", "token.constructor"],
    &["error verbose", "error detailed", "error custom"],
    &["%locations", "location.type"],
    &["%name-prefix", "api.prefix"],
    &["%parse-param", "%param"],
    &["automove"],
    &["parse.assert"],
    &["api.namespace"],
    &["token.prefix"],
    &["token.raw"],
    &["parse.lac"],
    &["parse.trace"],
    &["%destructor"],
    &["%initial-action"],
    &["%require"],
];

fn the_matrix_has_every_pair_of_values() {
    let texts =
        std::fs::read_dir(MATRIX).unwrap().map(|it| std::fs::read_to_string(it.unwrap().path()));
    let row =
        |text: String| OPTIONS.map(|words| words.iter().rposition(|word| text.contains(word)));
    let rows: Vec<_> = texts.map(Result::unwrap).map(row).collect();
    for (a, b) in (0..OPTIONS.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
        let pairs: BTreeSet<_> = rows.iter().map(|row| (row[a], row[b])).collect();
        assert_eq!(
            pairs.len(),
            (OPTIONS[a].len() + 1) * (OPTIONS[b].len() + 1),
            "options {a} and {b}"
        );
    }
}

fn the_tools_get_the_grammar_as_it_is() {
    let desk = Desk::new();
    desk.write("good.yy", format!("%skeleton \"lalr1.cc\"\n{VARIANTS}"));
    desk.run(&format!("check good.yy --against bison {STATIC}"))
        .exits(0)
        .says("0 failed, 0 skipped");
    for wrong in ["%expect 1", "%define api.namespce {n}"] {
        desk.write("bad.yy", format!("%language \"c++\"\n{wrong}\n{VARIANTS}"));
        desk.run(&format!("check bad.yy --against bison {STATIC}"))
            .exits(2)
            .says("both tools refuse");
    }
}

fn a_row_of_the_matrix_equals_bison() {
    Desk::new()
        .run(&format!("check '{MATRIX}/row-15.yy' --against bison"))
        .exits(0)
        .says("0 failed, 0 skipped");
}

fn the_file_for_locations_stays_in_the_scratch_folder() {
    let desk = Desk::new();
    let file = desk.path("escaped.hh");
    let named = format!("%locations %define api.location.file \"{}\"", file.display());
    desk.write("g.yy", format!("%language \"c++\" {named}\n{VARIANTS}"));
    desk.run("check g.yy --against bison --checks tables").exits(0).says("1 passed");
    assert!(!file.exists());
}

fn bisons_fault_with_automove_is_named() {
    let desk = Desk::new();
    desk.write("g.yy", format!("%language \"c++\" %define api.value.automove false\n{VARIANTS}"));
    (desk.run("check g.yy --against bison --checks conflicts,tables").exits(0))
        .says("bison moves values although api.value.automove is false");
}

fn a_missing_file_is_a_finding() {
    let desk = Desk::new();
    desk.write("g.yy", format!("%language \"c++\"\n{VARIANTS}"));
    desk.write("forgetful.sh", "bison \"$@\" && rm -f stack.hh\n");
    (desk
        .run("check g.yy --subject 'sh forgetful.sh' --against bison --checks interface")
        .exits(1))
    .says("bison writes [\"stack.hh\"]");
}
