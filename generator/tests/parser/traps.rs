//! Each program in `corpus/traps` prints what its comment says.

use libtest_mimic::{Arguments, Trial};

use crate::support::Folder;

const REJECT: &str = "<syntax error>reject";
const BOTH: &[&str] = &["bison", "byacc"];

/// The file, the profiles, and inputs with their outputs.
type Trap = (&'static str, &'static [&'static str], &'static [(&'static str, &'static str)]);

#[rustfmt::skip]
const TRAPS: &[Trap] = &[
    ("adjacent-midrule-values", BOTH, &[("a", "4 40 42 accept")]),
    ("braces-inside-action-text", BOTH, &[("{}", r#"}"}$1{{\' accept"#)]),
    ("conflicts-counted-per-token", BOTH, &[("fa", "apply accept"), ("ff", "bare bare accept")]),
    ("default-action-takes-first", BOTH, &[("123", "1 accept")]),
    ("empty-rule-before-first-read", BOTH, &[("ab", "enter read-a leave read-b accept")]),
    ("empty-rules-own-lookaheads", BOTH,
        &[("n", "accept"), ("v", "accept"), ("!!f", "accept"), ("gn", REJECT)]),
    ("first-set-repeated-symbol", BOTH, &[("hz", "accept"), ("h=z", "accept"), ("h_=_z", "accept")]),
    ("four-way-reduce-count", BOTH, &[("c.", "red accept")]),
    ("many-unused-tokens", BOTH, &[("af", "accept"), ("abccddeebbaaf", "accept"),
        ("abdf", REJECT), ("acbf", REJECT), ("aebf", REJECT)]),
    ("merged-states-reduce-conflict", BOTH,
        &[("[w]", "accept"), ("(w)", "accept"), ("[w)", REJECT), ("(w]", REJECT)]),
    ("named-reference-then-dot", &["bison"], &[("27", "67 accept")]),
    ("named-union", &["bison"], &[("7", "7 accept")]),
    ("nonassoc-survives-default-reduction", &["bison"],
        &[("n~n", "accept"), ("(n~n)~n", "accept"), ("n~n~n", REJECT)]),
    ("nonassoc-survives-default-reduction", &["byacc"], &[("n~n~n", "accept")]),
    ("precedence-ignored-in-reduce-reduce", BOTH, &[("w;", "low accept")]),
    ("recovery-pops-to-error-shift", BOTH,
        &[("(ax;", "<syntax error>outer accept"), ("(x;", "<syntax error>outer accept")]),
    ("rule-precedence-last-terminal", BOTH, &[("n@:n+n", "add at accept")]),
    ("several-tags-on-one-line", &["bison"], &[("9-2^1+1", "-1009 accept")]),
    ("table-beyond-16-bits", BOTH,
        &[("az", "accept"), ("za", "accept"), ("zz!", "accept"), ("aa!", "accept"), ("za!", REJECT)]),
    ("two-parse-params", BOTH, &[("xxy", "<me 2 syntax error>reject")]),
];

pub(crate) fn tests(arguments: &Arguments) -> Vec<Trial> {
    let trials = TRAPS.iter().flat_map(|&(name, profiles, runs)| {
        profiles.iter().map(move |profile| {
            crate::listing::test(
                arguments,
                format!("traps::{name}::{profile}"),
                &[],
                || true,
                move || {
                    let path = format!("{}/corpus/traps/{name}.y", crate::ROOT);
                    let folder = Folder::with(std::fs::read(path).unwrap());
                    folder.sh(&format!(r#""$GEN" --profile={profile} -o g.c g.y; $CC g.c -o g"#));
                    for (input, output) in runs {
                        let printed = folder.sh(&format!("echo '{input}' | ./g || test $? = 1"));
                        assert_eq!(printed.trim_end(), *output, "on {input}");
                    }
                },
            )
        })
    });
    trials.collect()
}
