//! Files as people save them, and files that are too much.

use yaccord_reader::source::Source;

use crate::support::{Folder, GENERATOR, Ran, SMALL};

const GRAMMAR: &str = "%{\n#define TWO \\\n  2\n%}\n%token A \"a\"\n%%\n\
    s: A { f (\"x\"); } // last\n | s '\\n'\n ;\n%%\nint x;\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn outputs(saved: &[u8]) -> [String; 3] {
    let folder = Folder::with(saved);
    folder.run("-dv g.y").is_quiet();
    ["g.tab.c", "g.tab.h", "g.output"].map(|name| folder.text(name))
}

#[test]
fn every_way_to_save_a_grammar_gives_the_same_files() {
    let (marked, crlf) = (format!("\u{feff}{GRAMMAR}"), GRAMMAR.replace('\n', "\r\n"));
    let plain = outputs(GRAMMAR.as_bytes());
    for (saved, cleaned) in [
        (crlf.clone().into_bytes(), "CRLF line ends"),
        (GRAMMAR.replace('\n', "\r").into_bytes(), "CR line ends"),
        (marked.clone().into_bytes(), "a byte order mark"),
        (utf16(&marked, u16::to_le_bytes), "UTF-16"),
        (utf16(&marked, u16::to_be_bytes), "UTF-16"),
        (utf16(&crlf, u16::to_le_bytes), "UTF-16, CRLF line ends"),
        (format!("{GRAMMAR}\x1a").into_bytes(), "a final Ctrl-Z"),
        (GRAMMAR.replace("%%\ns", "\x0c%%\x0c\x0b\ns").into_bytes(), ""),
        (GRAMMAR.trim_end().into(), ""),
    ] {
        assert!(outputs(&saved) == plain, "{}", saved.escape_ascii());
        assert_eq!(Source::new("g.y", saved).cleaned().join(", "), cleaned);
    }
}

#[test]
fn latin_1_keeps_its_bytes_and_its_distinctions() {
    let folder =
        Folder::with(b"%token-table\n%%\ns: \"\xe9\" { f (\"\xfc\"); } | \"\xe8\" ; /* \xa9 */\n");
    folder.run("-v g.y").is_quiet();
    let has = |name, part: &[u8]| folder.bytes(name).windows(part.len()).any(|it| it == part);
    assert!(has("g.tab.c", b"f (\"\xfc\")") && has("g.tab.c", b"\"\\\"\xe9\\\"\""));
    assert!(has("g.output", b"\"\xe9\"  shift") && has("g.output", b"\"\xe8\"  shift"));
}

#[test]
fn what_other_programs_leave_in_a_file_is_named_once() {
    let conflict = "<<<<<<< HEAD\n f ();\n=======\n g ();\n>>>>>>> topic\n";
    for (rules, message) in [
        ("s: 'a' ‘+’ 'a' ;".into(), "g.y:2.8-10: error: typographic quotes"),
        ("s: 'a' “plus” 'a' ;".into(), "g.y:2.8-13: error: typographic quotes"),
        (b"s: 'a' \x93plus\x94 ;".to_vec(), "typographic quotes"),
        ("s:\u{a0}'a' ;".into(), "g.y:2.3: error: a no-break space"),
        (format!("s: 'a' {{\n{conflict}}} ;").into(), "g.y:3.1-12: error: this is a merge marker"),
        ("s: 'a'\n=======\n;".into(), "g.y:3.1-7: error: this is a merge marker"),
        (b"\0\x01\x02\x7fELF\0\xff".to_vec(), "no text file"),
    ] {
        let ran = Folder::with([b"%%\n".to_vec(), rules].concat()).run("g.y");
        assert_eq!(ran.exits(1).says(message).errors(), 1, "{}", ran.stderr);
    }
    Folder::with("").run("g.y").exits(1).says("no rules");
}

#[test]
#[cfg(unix)]
fn any_path_will_do() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    let names: &[&[u8]] = &[b"a b", b"it's \"so\"", b"a\\b", "文法".as_bytes(), b"caf\xe9"];
    // Not every file system takes a name that is not UTF-8.
    for name in &names[..names.len() - usize::from(!cfg!(target_os = "linux"))] {
        let path = |suffix: &str| OsStr::from_bytes(&[name, suffix.as_bytes()].concat()).to_owned();
        let folder = Folder::new();
        folder.write(path(".y"), "%%\ns: 'a' { f (); } ;\n");
        Ran::of(folder.command(GENERATOR).arg("-d").arg(path(".y"))).is_quiet();
        assert!(folder.path(path(".tab.h")).exists());
        let parser = folder.text(path(".tab.c"));
        let line = parser.lines().find(|line| line.starts_with("#line 2 ")).unwrap();
        assert_eq!(line.replace("\\\\", "").replace("\\\"", "").matches('"').count(), 2, "{line}");
    }
}

#[test]
fn each_limit_refuses_by_name_and_its_flag_raises_it() {
    let grammar = "%token <tag> A 300\n%%\ns: A { {{{}}} } | s A ;\n";
    let folder = Folder::with(grammar);
    for (flag, too_low, enough) in [
        ("file-size", grammar.len() - 1, grammar.len()),
        ("words", 10, 20),
        ("nesting", 3, 4),
        ("tag-length", 2, 3),
        ("token-code", 299, 300),
        ("states", 4, 5),
        ("automaton-size", 5, 100),
    ] {
        let ran = folder.run(&format!("--max-{flag}={too_low} g.y"));
        ran.exits(1).says(&format!("limit of {too_low}; --max-{flag}=N raises it"));
        assert!(ran.errors() <= 1, "{}", ran.stderr);
        folder.run(&format!("--max-{flag}={enough} g.y")).is_quiet();
    }
}

#[test]
fn the_default_limits_stop_what_would_take_gigabytes() {
    let huge_code = "%token A 2000000000\n%%\ns: A ;\n";
    let deep = format!("%%\ns: 'a' {} ;\n", "{".repeat(100_000));
    let names: String = (0..1000).map(|n| format!(" T{n}")).collect();
    let repeated =
        format!("%destructor {{ {} }} <>\n%token{names}\n%%\ns: T0 ;\n", "f ();".repeat(20_000));
    for (grammar, flag) in
        [(huge_code, "--max-token-code"), (&deep, "--max-nesting"), (&repeated, "--max-file-size")]
    {
        for profile in ["bison", "byacc"] {
            Folder::with(grammar).run(&format!("--profile={profile} g.y")).exits(1).says(flag);
        }
    }
    let long_rule = Folder::with(format!("%%\ns: {};\n", "'a' ".repeat(8000)));
    long_rule.run("-v g.y").exits(1).says("--max-automaton-size");
    long_rule.run("g.y").is_quiet();
    #[cfg(unix)]
    Folder::new().run("/dev/zero").exits(1).says("--max-file-size");
}

#[test]
fn errors_past_a_thousand_are_only_counted() {
    let ran = Folder::with(format!("{SMALL}{}", "? ".repeat(1500))).run("g.y");
    assert_eq!(ran.exits(1).says("500 more errors").errors(), 1000);
}
