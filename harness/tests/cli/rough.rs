//! Files as people save them, and grammars that mean harm.

use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::{Desk, GRAMMAR, Ran, STATIC, YACCORD};

tests![
    every_way_to_save_a_file_gives_the_same_result,
    the_references_do_refuse_what_check_says_they_refuse needs "bison" "byacc",
    every_extension_and_any_path_is_found_once,
    a_read_only_folder_is_left_as_it_was,
    typographic_quotes_and_merge_markers_are_named,
    past_a_limit_the_refusal_names_it_and_no_reference_runs,
    nothing_is_written_outside_and_no_skeleton_runs needs "bison" "byacc",
    the_grammars_own_code_never_runs needs "cc",
    a_full_disk_leaves_the_old_recording needs "bison",
    a_full_disk_leaves_the_old_report,
    a_reference_without_memory_has_not_refused_the_grammar,
    an_interrupt_leaves_no_child_and_no_folder,
    a_kill_leaves_no_child_and_no_folder,
    a_hangup_under_nohup_is_ignored needs "nohup",
    a_huge_file_is_refused_in_little_memory,
    a_child_is_held_to_the_memory_limit,
    what_cannot_be_read_is_named,
];

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn every_way_to_save_a_file_gives_the_same_result() {
    let desk = Desk::new();
    desk.write("plain.y", GRAMMAR)
        .write("crlf.y", GRAMMAR.replace('\n', "\r\n"))
        .write("bom.y", format!("\u{feff}{GRAMMAR}"))
        .write("utf16.y", utf16(GRAMMAR))
        .write("latin1.y", [b"/* caf\xe9 */", GRAMMAR.as_bytes()].concat())
        .write("feeds.y", GRAMMAR.replace("%%\n", "\x0c\n%%\x0c\n"))
        .write("unended.y", GRAMMAR.trim_end());
    let json = desk.run(&format!("check . {STATIC} --format json")).exits(0).json();
    let gist = |it: &serde_json::Value| ["outcome", "conflicts", "size"].map(|key| it[key].clone());
    let gists: Vec<_> = json["results"].as_array().unwrap().iter().map(gist).collect();
    assert_eq!(gists.len(), 7 * 8);
    assert!(gists.chunks(8).all(|chunk| *chunk == gists[..8]), "{json:#}");
    desk.run(&format!("check . -v {STATIC}"))
        .says("note on utf16: saved with UTF-16, which the references refuse; the cleaned text");
}

fn the_references_do_refuse_what_check_says_they_refuse() {
    let desk = Desk::new();
    desk.write("bom.y", format!("\u{feff}{GRAMMAR}")).write("utf16.y", utf16(GRAMMAR));
    for (tool, file) in
        ["bison", "byacc"].into_iter().flat_map(|it| [(it, "bom.y"), (it, "utf16.y")])
    {
        Ran::of(desk.program(tool).arg(file)).exits(1);
    }
}

fn every_extension_and_any_path_is_found_once() {
    let desk = Desk::new();
    for name in
        ["a.y", "a.yy", "a.ypp", "b.Y", "two words/'\".y", "文法/-x.y", "notes.txt", ".git/c.y"]
    {
        desk.write(Path::new("g").join(name), GRAMMAR);
    }
    desk.write(std::ffi::OsStr::from_bytes(b"g/caf\xe9.y"), GRAMMAR);
    for (target, link) in
        [("..", "g/文法/up"), ("self", "g/self"), ("a.y", "g/link.y"), ("none", "g/dead")]
    {
        symlink(target, desk.path(link)).unwrap();
    }
    let json = desk
        .run_bare("check g g/a.y --against bison --checks tables --format json")
        .exits(0)
        .json();
    let names: Vec<_> =
        json["results"].as_array().unwrap().iter().map(|it| &it["grammar"]).collect();
    assert_eq!(names, ["a", "a.ypp", "a.yy", "b.Y", "caf\\xe9", "two words/'\"", "文法/-x"]);
}

fn listing(folder: &Path) -> Vec<String> {
    let entries = walkdir::WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    entries.map(|entry| entry.unwrap().file_name().to_string_lossy().into_owned()).collect()
}

fn a_read_only_folder_is_left_as_it_was() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR);
    let allow =
        |mode| std::fs::set_permissions(desk.path(""), PermissionsExt::from_mode(mode)).unwrap();
    allow(0o555);
    let ran = Ran::of(desk.command("check .").env("YACCORD_CACHE", "/dev/null/cache"));
    allow(0o755);
    ran.exits(0);
    assert_eq!(
        (listing(&desk.path("")), listing(&desk.beside("tmp"))),
        (vec!["g.y".into()], vec![])
    );
}

fn typographic_quotes_and_merge_markers_are_named() {
    let desk = Desk::new();
    desk.write("quotes.y", "%%\ns : ‘a’ ;\n");
    desk.write("merge.y", "%%\n<<<<<<< HEAD\ns : 'a' ;\n=======\ns : 'b' ;\n>>>>>>> other\n");
    desk.run(&format!("check quotes.y {STATIC}")).says("quotes.y:2").says("typographic");
    desk.run(&format!("check merge.y {STATIC}")).says("merge.y:2").says("merge ");
}

fn past_a_limit_the_refusal_names_it_and_no_reference_runs() {
    let desk = Desk::new();
    desk.write("code.y", "%token A 2000000000\n%%\ns : A ;\n").write("g.y", GRAMMAR);
    desk.script("spy", "[ $1 = -V ] && echo 'bison (GNU Bison) 3.8.2' || touch \"$SEEN\"");
    let run = |arguments: &str| {
        let mut command = desk.command(arguments);
        Ran::of(command.env("YACCORD_BISON", "./spy").env("SEEN", desk.path("seen")))
    };
    for command in ["check --against bison", "record --against bison", "diff g.y"] {
        run(&format!("{command} code.y")).exits(2).says("--max-token-code=N raises it");
        run(&format!("{command} g.y --max-states 3")).exits(2).says("--max-states=N raises it");
    }
    run("port code.y").exits(2).says("code.y:1.10-19: error: this code is over the limit");
    run("init --max-states 3").says("--max-states=N raises it");
    std::fs::remove_file(desk.path("yaccord.toml")).unwrap();
    assert!(!desk.path("seen").exists());
    desk.run_bare("check g.y --checks tables --max-states 20").exits(0);
}

fn nothing_is_written_outside_and_no_skeleton_runs() {
    let desk = Desk::new();
    let out = desk.path("out");
    let out = out.display();
    desk.write("skeleton.m4", format!("m4_syscmd([touch {out}.ran])"));
    let directives = [
        format!("%output \"{out}.c\" %defines \"{out}.h\""),
        format!("%file-prefix \"{out}\" %header \"../../work/out.h\""),
        format!("%output = \"{out}.c\" %file_prefix \"{out}\" %unknown"),
        format!("%skeleton \"{}\"", desk.path("skeleton.m4").display()),
    ];
    for (at, directive) in directives.iter().enumerate() {
        desk.write(format!("g/{at}.y"), format!("{directive}\n{GRAMMAR}"));
    }
    let flags = format!("['-o{out}.c', '--report-file={out}', '-S', '../../work/skeleton.m4']");
    desk.write("g/yaccord.toml", format!("version = 1\n[[grammar]]\npath = '*'\nflags = {flags}"));
    let before = listing(&desk.path(""));
    desk.run("check g").exits(0).says("4 grammars (1 refused): 38 passed");
    assert_eq!((listing(&desk.path("")), listing(&desk.beside("tmp"))), (before, vec![]));
}

fn the_grammars_own_code_never_runs() {
    let desk = Desk::new();
    let bad = "\n#error compiled\n";
    let grammar = format!(
        "%{{{bad}%}}\n%code {{{bad}}}\n%code requires {{{bad}}}\n%union {{{bad}}}\n\
         %initial-action {{{bad}}}\n%token <t> A\n%destructor {{{bad}}} A\n%parse-param {{no_type x}}\n\
         %%\ns : A {{{bad}}} A {{{bad}}} | error ;\n%%{bad}"
    );
    desk.write("g.y", grammar).run("check g.y --checks behaviour").exits(0).says("2 passed");
}

fn a_full_disk_leaves_the_old_recording() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).run("record g.y --against bison").exits(0);
    let old = desk.read("reference/bison/g.toml");
    desk.write("g.y", GRAMMAR.replace("%left", "%right"));
    // At first the scratch files do not fit, and then only the tool's own do not.
    for blocks in [1, 30] {
        with_little_room(&desk, blocks, "record g.y --against bison").exits(2);
        assert_eq!(desk.read("reference/bison/g.toml"), old);
        assert_eq!(listing(&desk.path("reference")), ["bison", "g.toml"]);
    }
    with_little_room(&desk, 30, "check g.y --against bison").exits(2).says("has no room");
}

fn a_full_disk_leaves_the_old_report() {
    let desk = Desk::new();
    let ran = desk.write("g.y", GRAMMAR).run_bare("check g.y --checks tables --format json");
    std::fs::remove_file(desk.path("g.y")).unwrap();
    desk.write("results.json", ran.stdout).write("out/index.html", "old");
    let ran = with_little_room(&desk, 1, "report results.json --html out");
    ran.exits(2).says("cannot write out/index.html");
    assert_eq!(desk.read("out/index.html"), "old");
    assert_eq!(listing(&desk.path("out")), ["data", "index.html"]);
}

/// No file may be longer than so many blocks of 512 bytes.
fn with_little_room(desk: &Desk, blocks: u32, arguments: &str) -> Ran {
    let line = format!("trap '' XFSZ; ulimit -f {blocks}; \"$YACCORD\" {arguments}");
    Ran::of(desk.program("sh").args(["-c", &line]))
}

fn a_reference_without_memory_has_not_refused_the_grammar() {
    let desk = Desk::new();
    let version = "[ $1 = -V ] && echo 'bison (GNU Bison) 3.8.2' && exit";
    desk.script("poor", &format!("{version}\necho 'bison: memory exhausted' >&2; exit 1"));
    desk.write("g.y", GRAMMAR);
    let run = |arguments: &str| Ran::of(desk.command(arguments).env("YACCORD_BISON", "./poor"));
    run("record g.y --against bison").exits(2).says("raise --timeout or --memory");
    run(&format!("check g.y --against bison {STATIC}")).exits(0).says("bison runs out of memory");
}

fn wait_until(what: &str, done: impl Fn() -> bool) {
    let mut tries = (0..6000).inspect(|_| std::thread::sleep(Duration::from_millis(10)));
    assert!(tries.any(|_| done()), "waited in vain until {what}");
}

/// Starts `command` with a subject that hangs, and gives it `signal`.
fn signalled(desk: &Desk, mut command: Command, signal: Signal) -> Child {
    let slow = "[ $1 = -V ] && exit\ntrap '' INT TERM; sleep 600 & echo $! > \"$PID.new\"; mv \"$PID.new\" \"$PID\"; wait";
    desk.write("g.y", GRAMMAR).script("slow", slow);
    command.args(["check", "g.y", "--subject", "./slow"]).stdout(Stdio::null());
    let harness = command.env("PID", desk.path("pid")).spawn().unwrap();
    wait_until("the subject starts", || desk.path("pid").exists());
    assert_ne!(listing(&desk.beside("tmp")), [""; 0]);
    kill_process(Pid::from_child(&harness), signal).unwrap();
    harness
}

fn wait_until_the_subject_ends(desk: &Desk) {
    let status = format!("/proc/{}/stat", desk.read("pid").trim());
    let gone = || std::fs::read_to_string(&status).map_or(true, |text| text.contains(") Z"));
    wait_until("the subject's child ends", gone);
}

fn an_interrupt_leaves_no_child_and_no_folder() {
    let desk = Desk::new();
    let mut harness = signalled(&desk, desk.command(""), Signal::TERM);
    assert_eq!(harness.wait().unwrap().signal(), Some(15));
    assert_eq!(listing(&desk.beside("tmp")), [""; 0]);
    wait_until_the_subject_ends(&desk);
}

fn a_kill_leaves_no_child_and_no_folder() {
    let desk = Desk::new();
    signalled(&desk, desk.command(""), Signal::KILL).wait().unwrap();
    wait_until_the_subject_ends(&desk);
    wait_until("the folders go", || desk.beside("tmp").read_dir().unwrap().next().is_none());
}

fn a_hangup_under_nohup_is_ignored() {
    let desk = Desk::new();
    let mut nohup = desk.program("nohup");
    nohup.arg(YACCORD);
    let mut harness = signalled(&desk, nohup, Signal::HUP);
    // Had it taken the hangup, it would end by that, the lower of the two signals.
    kill_process(Pid::from_child(&harness), Signal::TERM).unwrap();
    assert_eq!(harness.wait().unwrap().signal(), Some(15));
}

fn a_huge_file_is_refused_in_little_memory() {
    let desk = Desk::new();
    std::fs::File::create(desk.path("huge.y")).unwrap().set_len(900 << 20).unwrap();
    desk.write("g.y", GRAMMAR).write("long.y", format!("%% s : {};", "A ".repeat(3_000_000)));
    let run = |arguments: &str| {
        let line = format!("ulimit -d 300000; exec \"$YACCORD\" {arguments}");
        Ran::of(desk.program("sh").args(["-c", &line]).env("RAYON_NUM_THREADS", "1"))
    };
    for command in ["check", "port", "diff g.y", "record", "reduce"] {
        run(&format!("{command} huge.y")).exits(2).says("its size in bytes is over the limit");
    }
    run("check g.y --max-file-size 10").exits(2).says("--max-file-size=N raises it");
    run("gen long.y").exits(1).says("the number of words is over the limit");
    run("check long.y").exits(2).says("long.y:1").says("--max-words=N raises it");
}

fn a_child_is_held_to_the_memory_limit() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).script("tell", "sleep 1; sh -c 'ulimit -v' >&2; exit 101");
    desk.run_bare("check g.y --subject ./tell --memory 100 --checks tables")
        .exits(1)
        .says("102400");
}

fn what_cannot_be_read_is_named() {
    let desk = Desk::new();
    desk.write("empty/notes.txt", "").write("g.y", GRAMMAR);
    desk.run("check missing.y").exits(2).says("cannot read missing.y");
    desk.run("check empty").exits(2).says("found no grammar in empty: looked for .y, .yy");
    desk.run("check").exits(2).says("name a grammar or a folder");
    desk.run("check g.y --subject no-such-yacc").exits(2).says("found no program `no-such-yacc`");
}
