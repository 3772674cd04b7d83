//! geyacc's command line, which the generator takes under that name.

use crate::support::{Folder, GENERATOR, Ran};

const GRAMMAR: &str =
    "%{\nclass P\n%}\n%token <CHARACTER as letter> LETTER 300\n%%\ns: LETTER { go } ;\n";

fn geyacc(folder: &Folder, line: &str) -> Ran {
    let links = Folder::new();
    std::os::unix::fs::symlink(GENERATOR, links.path("geyacc")).unwrap();
    Ran::of(folder.command(links.path("geyacc")).args(line.split(' ')))
}

#[test]
fn the_class_goes_to_the_standard_output() {
    let folder = Folder::with(GRAMMAR);
    let ran = geyacc(&folder, "-k ignored.e g.y");
    ran.is_quiet();
    assert!(ran.stdout.contains("class P") && ran.stdout.contains("LETTER: INTEGER = 300"));
    assert_eq!(folder.listing(), "g.y");
}

#[test]
fn letters_have_geyaccs_meanings() {
    let folder = Folder::with(GRAMMAR);
    assert_eq!(geyacc(&folder, "-x -t My_Tokens -v report -o p.e g.y").exits(0).stdout, "");
    assert_eq!(folder.listing(), "g.y my_tokens.e p.e report");
    assert!(folder.text("my_tokens.e").contains("deferred class MY_TOKENS"));
    assert!(folder.text("report").contains("State 0"));
    let class = folder.text("p.e");
    assert!(class.contains("yy_do_action_1\n") && !class.contains("LETTER: INTEGER"));

    geyacc(&folder, "--defines=T --tokens-file=k.e --output-file=q.e --pragma=noline g.y")
        .is_quiet();
    assert!(folder.text("k.e").contains("last_letter_value: CHARACTER"));
    assert!(folder.text("q.e").contains("--|#line <not available> \"g.y\""));
    assert!(geyacc(&folder, "-V").stdout.starts_with("geyacc version "));
}

#[test]
fn wrong_options_write_nothing() {
    let folder = Folder::with(GRAMMAR);
    geyacc(&folder, "--doc=html -o p.e g.y").exits(1).says("--doc is not supported");
    geyacc(&folder, "--array-size=many -o p.e g.y").exits(1).says("takes a number");
    geyacc(&folder, "-t 9 -o p.e g.y").exits(1).says("cannot be the name of the class");
    assert_eq!(folder.listing(), "g.y");
}
