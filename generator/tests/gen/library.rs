//! The API for build scripts.

use yaccord_gen::Generator;

use crate::support::{Folder, Ran, SMALL};

#[test]
fn it_writes_a_parser_and_its_header_into_the_folder() {
    let (folder, out) = (Folder::with(format!("%pure-parser\n{SMALL}")), Folder::new());
    let mut generator = Generator::new(folder.path("g.y"));
    let generated =
        generator.out_dir(out.path("")).flag("-Dapi.token.prefix={T_}").generate().unwrap();
    assert_eq!([generated.parser, generated.header], [out.path("g.tab.c"), out.path("g.tab.h")]);
    assert!(out.text("g.tab.h").contains("T_A = 258"));
    assert!(generated.warnings.contains("[-Wdeprecated]"));
}

#[test]
fn names_that_the_grammar_gives_stay_in_the_folder() {
    let (folder, out) = (Folder::with(format!("%output \"p.c\"\n{SMALL}")), Folder::new());
    Generator::new(folder.path("g.y")).out_dir(out.path("")).generate().unwrap();
    assert_eq!(out.listing(), "p.c p.h");
}

#[test]
fn a_missing_folder_is_made() {
    let folder = Folder::with(SMALL);
    let mut generator = Generator::new(folder.path("g.y"));
    assert!(generator.out_dir(folder.path("new/er")).generate().unwrap().parser.is_file());
    let error = generator.out_dir(folder.path("g.y/out")).generate().unwrap_err();
    assert!(error.to_string().starts_with("cannot make"), "{error}");
}

/// It runs the test above as Cargo runs a build script.
#[test]
fn cargo_hears_of_the_grammar_despite_an_out_dir() {
    let folder = Folder::new();
    let mut command = folder.command(std::env::current_exe().unwrap());
    command.args(["--exact", "library::a_missing_folder_is_made", "--nocapture"]);
    let told =
        |command: &mut _| Ran::of(command).exits(0).stdout.contains("cargo:rerun-if-changed=");
    assert!(told(command.env("OUT_DIR", folder.path(""))));
    assert!(!told(command.env_remove("OUT_DIR")));
}

#[test]
fn an_error_holds_the_diagnostics() {
    let folder = Folder::with("%%\ns: t ;\n");
    let mut generator = Generator::new(folder.path("g.y"));
    let error = generator.out_dir(folder.path("")).generate().unwrap_err().to_string();
    assert!(error.contains("g.y:2.4: error") && error.ends_with('^'), "{error}");
    assert!(generator.flag("--nothing").generate().unwrap_err().to_string().contains("--nothing"));
    assert_eq!(folder.listing(), "g.y");
}
