//! The steps of the GitHub action, with a stand-in for `gh`.

use crate::support::{Desk, GRAMMAR, Ran, YACCORD};

tests![a_pull_request_gets_one_comment_and_fails_the_check needs "git" "bash"];

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../scripts/github-action");

fn a_pull_request_gets_one_comment_and_fails_the_check() {
    let desk = Desk::new();
    let gh = r#"case "$*" in
        *--paginate*) [ ! -f ../posted ] || echo 7 ;;
        *) echo "$*" >> ../posted; exit "$REFUSE" ;;
    esac"#;
    desk.script("bin/gh", gh).write("origin/g/g.y", GRAMMAR).run_bare("init origin/g").exits(0);
    std::os::unix::fs::symlink(YACCORD, desk.path("bin/yaccord")).unwrap();
    let shell = |line: &str| {
        let mut command = desk.program("bash");
        let path = format!("{}:{}", desk.path("bin").display(), std::env::var("PATH").unwrap());
        command.args(["-ec", line]).env("PATH", path).env("ACTION", SCRIPT);
        command
            .env("RUNNER_TEMP", desk.beside("tmp"))
            .env("GITHUB_STEP_SUMMARY", desk.path("summary"));
        command.envs([
            ("GRAMMARS", "g"),
            ("NUMBER", "3"),
            ("GITHUB_REPOSITORY", "o/r"),
            ("BASE", ""),
        ]);
        Ran::of(command.envs([
            ("COMMAND", ""),
            ("REFUSE", "0"),
            ("YACCORD_BISON", ""),
            ("YACCORD_BYACC", ""),
        ]))
    };
    shell(
        "cd origin; git init -qb main; git config user.name test; git config user.email test@example.com
        git config uploadpack.allowAnySHA1InWant true
        git add .; git commit -qm base; git checkout -qb edit
        sed s/%left/%right/ g/g.y > new; mv new g/g.y; git commit -qam edit
        git checkout -q main; git merge -q --no-ff -m merge edit
        git clone -q --depth 1 \"file://$PWD\" ../checkout",
    )
    .exits(0);

    shell("cd checkout; $ACTION comment; $ACTION comment").exits(0);
    let posted = desk.read("posted");
    let calls: Vec<_> = posted.lines().map(|line| line.split(" -F").next().unwrap()).collect();
    let (new, edited) = ("repos/o/r/issues/3/comments", "-X PATCH repos/o/r/issues/comments/7");
    assert_eq!(calls, [new, edited].map(|call| format!("api --silent {call}")));
    assert!(desk.read("summary").contains("grouping"), "{}", desk.read("summary"));
    shell("cd checkout; REFUSE=1 $ACTION comment").exits(0).says("::notice");
    shell("cd checkout; $ACTION run").exits(1).says("::error file=g/g.y,line=");
}
