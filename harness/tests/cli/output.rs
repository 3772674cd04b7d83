//! What a run prints: little when it is green, and each cause once when it is not.

use crate::support::{Desk, GRAMMAR, Ran};

tests![
    a_refusal_that_fails_is_not_noted_again,
    a_green_run_is_a_few_lines,
    many_failures_of_one_cause_are_one_entry,
    checks_that_fail_in_one_state_are_one_entry needs "bison",
    github_gets_ten_annotations_and_a_summary,
    github_annotates_a_fault_in_the_configuration,
    junit_has_whole_class_names_and_times,
    there_is_a_man_page_and_completions,
];

fn a_green_run_is_a_few_lines() {
    let desk = Desk::new();
    desk.write("good.y", format!("\u{feff}{GRAMMAR}")).write("bad.y", "%%\ns : ) ;\n");
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = 'bad.y'\nrefused = true\n");
    let check = "check --against bison --checks tables,report,expectations";
    let quiet = desk.run_bare(check).exits(0).says("compared yaccord-gen 0.").stdout.clone();
    assert!(quiet.lines().count() == 3 && !quiet.contains("error"), "{quiet}");
    desk.run_bare(&format!("{check} -v")).says("note on bad: refused: ").says("note on good: ");
}

/// Twelve grammars with one more conflict than they are to have.
fn failing() -> Desk {
    let desk = Desk::new();
    for n in 0..12 {
        desk.write(format!("v1.{n}.y"), GRAMMAR);
    }
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = '*.y'\nconflicts = {}\n");
    desk
}

fn many_failures_of_one_cause_are_one_entry() {
    let desk = failing();
    desk.write("other.y", "%%\ns : ) ;\n");
    let entries = |options| {
        let ran = desk.run_bare(&format!("check --against bison --checks expectations {options}"));
        ran.exits(1).says("13 failed").stdout.matches("FAIL ").count()
    };
    assert_eq!([entries(""), entries("-v")], [2, 13]);
}

fn checks_that_fail_in_one_state_are_one_entry() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).broken("change grammar.y s/%left/%right/", "");
    let ran = desk.run("check g.y --subject ./broken --against bison --checks resolutions,tables");
    ran.exits(1).says("FAIL g::bison::tables (at the same place): ");
    assert_eq!(ran.stdout.matches("reproduce: ").count(), 1, "{}", ran.stdout);
}

fn github_gets_ten_annotations_and_a_summary() {
    let desk = failing();
    let mut command = desk.command("check --checks expectations --format github");
    command.env("YACCORD_BISON", "").env("YACCORD_BYACC", "");
    let ran = Ran::of(
        command.env("GITHUB_STEP_SUMMARY", desk.write("summary", "before\n").path("summary")),
    );
    let annotations: Vec<_> =
        ran.exits(1).stdout.lines().filter(|it| it.starts_with("::error")).collect();
    assert_eq!(annotations.len(), 10, "{}", ran.stdout);
    assert!(annotations[0].contains("v1.0::byacc::expectations"), "{}", annotations[0]);
    let summary = desk.read("summary");
    assert!(summary.starts_with("before\n"));
    assert!((0..12).all(|n| summary.contains(&format!("v1.{n}::bison"))), "{summary}");
}

fn github_annotates_a_fault_in_the_configuration() {
    let desk = Desk::new();
    desk.write("g/g.y", GRAMMAR);
    desk.write("g/yaccord.toml", "version = 1\n[[grammar]]\npath = 'g.y'\nflag = []\n");
    (desk.run_bare("check g --format github").exits(2))
        .says("::error file=g/yaccord.toml,line=4,title=yaccord.toml::unknown key `flag`");
}

fn junit_has_whole_class_names_and_times() {
    let desk = failing();
    let mut command =
        desk.command("check v1.1.y --against bison --checks tables --format junit --no-cache");
    let xml = Ran::of(command.env_remove("SOURCE_DATE_EPOCH")).stdout;
    let xml = roxmltree::Document::parse(&xml).unwrap();
    let case = xml.descendants().find(|node| node.has_tag_name("testcase")).unwrap();
    assert_eq!(case.attribute("classname"), Some("yaccord.v1_1"));
    assert!(case.attribute("time").unwrap().parse::<f64>().is_ok());
    assert!(
        !Ran::of(command.env("SOURCE_DATE_EPOCH", "0")).says("<testcase").stdout.contains("time=")
    );
}

fn there_is_a_man_page_and_completions() {
    let desk = Desk::new();
    desk.run("--print-man").exits(0).says(".TH").says("yaccord check").says("require\\-live");
    for shell in ["bash", "zsh", "fish"] {
        desk.run(&format!("--print-completions {shell}")).exits(0).says("require-live");
    }
}

fn a_refusal_that_fails_is_not_noted_again() {
    let desk = Desk::new();
    desk.write("bad.y", "%%\ns : t ;\n").write("good.y", "%%\ns : 'a' ;\n");
    desk.run_bare("check bad.y good.y --checks tables").says("note on bad: refused: ");
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = '**'\nrefused = false\n");
    let ran = desk.run_bare("check bad.y good.y --checks tables,expectations");
    assert!(!ran.exits(1).says("t is not a token").stdout.contains("note on"), "{}", ran.stdout);
}
