//! How closely a subject must agree, and what a reference is too old for.

use crate::kinds::{WRONG_SIDE, WRONG_TOKEN, black_box};
use crate::support::{CORPUS, Desk, GRAMMAR, Ran};

tests![
    each_level_adds_to_the_one_before needs "bison" "byacc" "cc",
    either_reference_may_be_followed needs "bison" "byacc" "cc",
    the_gravest_difference_is_shown needs "bison" "byacc" "cc",
    fuzz_and_reduce_keep_the_level needs "bison" "byacc",
    an_old_reference_is_no_failure needs "bison" "cc",
];

fn each_level_adds_to_the_one_before() {
    let repeats = "change y.tab.c '/if (yyerrflag != 0) goto/d'";
    let reads_early =
        "change y.tab.c 's/^yyloop:/& if (yychar < 0 \\&\\& (yychar = YYLEX) < 0) yychar = 0;/'";
    let levels = ["language", "parse", "recovery", "exact"];
    let faults = [(WRONG_TOKEN, ""), (WRONG_SIDE, ""), ("", repeats), ("", reads_early)];
    for (at, (before, after)) in faults.into_iter().enumerate() {
        let desk = black_box(before, after);
        desk.write("g.y", "%left '+'\n%%\ns : | s e ';' | s error ';' ;\ne : 'n' | e '+' e ;\n");
        let check = |level| {
            desk.run(&format!("check g.y --subject ./box --checks behaviour --level {level}"))
        };
        check(levels[at]).exits(1).says(&format!("level: {}", levels[at]));
        if at > 0 {
            check(levels[at - 1]).exits(0);
        }
    }
}

fn either_reference_may_be_followed() {
    let grammar = format!("'{CORPUS}/differences/nonassoc-lost-to-default.y'");
    let check = format!(
        "check {grammar} --subject byacc --against bison --level recovery --checks behaviour"
    );
    let desk = Desk::new();
    desk.run(&check).exits(0);
    desk.write("g.y", std::fs::read(grammar.trim_matches('\'')).unwrap());
    let mut alone = desk.command(&check.replace(&grammar, "g.y"));
    Ran::of(alone.env("YACCORD_BYACC", "")).exits(1);
}

/// The shortest input shows only that a token is read later.
fn the_gravest_difference_is_shown() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR);
    let edit = "[ -f grammar.y ] && sed s/%left/%right/ grammar.y > new && mv new grammar.y";
    desk.script("wrong", &format!("{edit}\nexec bison -Dlr.default-reduction=accepting \"$@\""));
    (desk.run("check g.y --subject ./wrong --checks behaviour").exits(1))
        .says("reduces `e: NUM` where bison reduces `e: e '+' e`")
        .says("level: parse");
}

fn fuzz_and_reduce_keep_the_level() {
    let desk = black_box("", "");
    let edit = "[ -f grammar.y ] && sed s/%left/%right/ grammar.y > new && mv new grammar.y";
    desk.script("wrong", &format!("{edit}\nexec byacc \"$@\""));
    let options = "--subject ./wrong --level parse --checks resolutions --tries 8";
    (desk.run(&format!("reduce g.y {options}")).exits(0)).says("resolution, at the level parse");
    (desk.run(&format!("fuzz --shape operators --count 4 --keep 0 {options}")).exits(1))
        .says("resolution, at the level parse");
}

fn an_old_reference_is_no_failure() {
    let desk = Desk::new();
    let old = "[ $1 = -V ] && echo 'bison (GNU Bison) 3.0' && exit
        grep -q 'detailed\\|^%type [^<]' grammar.y || exec bison \"$@\"
        echo 'grammar.y:1: error: no such thing' >&2; exit 1";
    desk.script("old", old).write("new.y", format!("%define parse.error detailed\n{GRAMMAR}"));
    desk.write("typed.y", format!("%destructor {{ }} e\n{GRAMMAR}"));
    let check = |arguments: &str| {
        let mut command = desk.command(&format!("check --against bison {arguments}"));
        Ran::of(command.env("YACCORD_BISON", "./old"))
    };
    (check("new.y --checks conflicts,tables").exits(0))
        .says("bison 3.0 is too old for this grammar: no such thing");
    check("typed.y --checks behaviour").exits(0).says("1 passed");
    desk.run("record new.y --against bison").exits(0);
    check("new.y --checks conflicts").exits(0).says("1 passed (1 against recordings)");

    let old = "[ $1 = -V ] && echo 'bison (GNU Bison) 3.0' && exit
        bison \"$@\" 2> /dev/null || exit
        [ -f y.output ] && sed -i 's/2 reduce.reduce/1 reduce\\/reduce/' y.output; true";
    desk.script("old", old).write("three.y", "%%\ns : a | b | c ; a : ; b : ; c : ;");
    (check("three.y --checks conflicts,resolutions").exits(0))
        .says("three reductions on one token");
}
