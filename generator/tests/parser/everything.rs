//! `everything.y` under sets of options: beside the real tools, and under strict compilers.

use crate::support::Folder;

tests![
    is_bison_s_to_the_last_line_of_its_trace needs "bison",
    is_byacc_s_to_the_last_line_of_its_trace needs "byacc",
    loses_no_value_and_ignores_layout,
    compiles_silently_with_gcc needs "gcc" "g++",
    compiles_silently_with_clang needs "clang" "clang++",
    is_clean_under_sanitizers needs "gcc",
];

/// Each is the marks to keep, a `;`, and flags. Any two values of `api.pure`, `api.push-pull` and
/// `parse.error` meet in one of them.
#[rustfmt::skip]
const BISON: &[&str] = &[
    "; -y -d",
    "locations; -t -Dapi.pure=true -Dparse.error=verbose -Dparse.lac=full -pzz",
    "parameter; -Dapi.pure=full -Dparse.error=detailed -Dapi.token.raw -l",
    "locations parameter; -Dparse.error=custom -Dparse.lac=full -Dlr.default-reduction=accepting",
    "locations parameter; -t -Dapi.push-pull=push -Dapi.pure=true -Dparse.lac=full -d",
    "locations; -Dapi.push-pull=push -Dparse.error=verbose -Dapi.prefix={zz} -d",
    "; -t -Dapi.push-pull=push -Dapi.pure=full -Dparse.error=custom -pzz",
    "parameter; -Dapi.push-pull=push -Dparse.error=detailed -Dparse.lac=full",
    "locations; -t -Dapi.push-pull=both -Dapi.pure=full -Dapi.prefix={zz} -Dapi.token.raw",
    "locations parameter; -Dapi.push-pull=both -Dapi.pure=full -Dparse.error=verbose -k",
    "locations; -t -Dapi.push-pull=both -Dapi.pure=true -Dparse.error=detailed -Dparse.lac=full",
    "parameter; -Dapi.push-pull=both -Dapi.pure=true -Dparse.error=custom",
    "locations; -t -Dapi.push-pull=both -Dlr.default-reduction=consistent",
];
const BYACC: &[&str] =
    &["; -t -d", "locations parameter; -t -P -pzz", "locations; -d -i -l", "parameter; -P"];

struct Case {
    folder: Folder,
    tool: &'static str,
    flags: &'static str,
    macros: String,
}

impl Case {
    fn new(tool: &'static str, options: &'static str) -> Case {
        let (marks, flags) = options.split_once(';').unwrap();
        let has = |flag| flags.contains(flag);
        let marks = format!("{marks} {tool}");
        let lines =
            include_str!("everything.y").lines().map(|line| match line.split_once(" /* [") {
                None => line,
                Some((code, needed)) => {
                    let mut needed = needed.split(|c: char| !c.is_alphabetic());
                    if needed.all(|mark| marks.contains(mark)) { code } else { "" }
                }
            });
        let folder = Folder::with(lines.collect::<Vec<_>>().join("\n"));
        folder.write("input", inputs());

        let prefix = if has("api.prefix") { "ZZ" } else { "YY" };
        let unknown = if has("raw") { format!("{prefix}UNDEF") } else { "9999".to_owned() };
        let mut macros = format!("-DERROR_TOKEN={prefix}error -DUNKNOWN_TOKEN={unknown}");
        macros += if has(" -t") { " -DTRACE" } else { "" };
        macros += if has("custom") { " -DCUSTOM" } else { "" };
        Case { folder, tool, flags, macros }
    }

    fn all() -> impl Iterator<Item = Case> {
        let bison = BISON.iter().map(|options| Case::new("bison", options));
        bison.chain(BYACC.iter().map(|options| Case::new("byacc", options)))
    }

    fn ours(&self) -> String {
        format!(r#""$GEN" --profile={}"#, self.tool)
    }

    fn build(&self, generator: &str, compiler: &str) {
        let Case { flags, macros, .. } = self;
        self.folder.sh(&format!("{generator}{flags} -o g.c g.y; {compiler} {macros} g.c -o g"));
    }

    fn output(&self, generator: &str, compiler: &str) -> Vec<String> {
        self.build(generator, compiler);
        // byacc also says this of its first stack, and ours needs none allocated.
        let output = self.folder.sh(r"./g < input > output 2>&1; cat output");
        let output = output.replace("zzdebug: stack", "yydebug: stack");
        let kept = |line: &str| line.split("yydebug: stack size").next().unwrap_or("").to_owned();
        let text: String = output.split_inclusive('\n').map(kept).collect();
        text.lines().map(str::to_owned).collect()
    }

    #[track_caller]
    fn assert_same(&self, expected: &[String], found: &[String]) {
        assert!(expected.len() > 100);
        for (at, (expected, found)) in expected.iter().zip(found).enumerate() {
            assert_eq!(expected, found, "line {} with{}", at + 1, self.flags);
        }
        assert_eq!(expected.len(), found.len(), "with{}", self.flags);
    }
}

/// Seeded strings of sentence parts, and nestings on both sides of `YYMAXDEPTH`.
fn inputs() -> String {
    const PARTS: &str = "1; x; 1+x; (1) 1<1<1 1<(1)< (. xc xcc 1f ( ( ) ; ; k 1 x + z e b b.";
    let parts: Vec<_> =
        [PARTS, PARTS, PARTS, "1q 1d m"].iter().flat_map(|it| it.split(' ')).collect();
    let mut state = 1u32;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) as usize % bound
    };
    let mut text = String::new();
    for _ in 0..200 {
        text.extend((0..below(9)).map(|_| parts[below(parts.len())]));
        text.push('\n');
    }
    for (start, depth) in [("", 112), ("1+", 112), ("", 113), ("", 114)] {
        text += &format!("{start}{}1+1{};\n", "(".repeat(depth), ")".repeat(depth));
    }
    text
}

fn equals(tool: &'static str, options: &[&'static str]) {
    for case in options.iter().map(|options| Case::new(tool, options)) {
        let theirs = case.output(tool, "$CC");
        case.assert_same(&theirs, &case.output(&case.ours(), "$CC"));
        if case.flags.contains(" -t") {
            case.assert_same(&theirs, &case.output(&(case.ours() + " --tables=fast"), "$CC"));
        }
    }
}

fn is_bison_s_to_the_last_line_of_its_trace() {
    equals("bison", BISON);
}

fn is_byacc_s_to_the_last_line_of_its_trace() {
    equals("byacc", BYACC);
}

fn loses_no_value_and_ignores_layout() {
    for case in Case::all().filter(|case| !case.flags.contains(" -t")) {
        let plain = case.output(&case.ours(), "$CC");
        assert!(plain.iter().all(|line| line.ends_with(", 0 live")), "with{}", case.flags);
        for status in 0..3 {
            assert!(plain.iter().any(|line| line.contains(&format!("=> {status}"))));
        }
        case.assert_same(
            &plain,
            &case.output(&(case.ours() + " --tables=fast"), "$CC -DYYSPECIALIZE=1"),
        );
        case.assert_same(&plain, &case.output(&(case.ours() + " --tables=compact"), "$CC"));
    }
}

/// The cases take the languages and the layouts in turn.
fn compiles_silently(compilers: [&str; 3], more: &str) {
    for (at, case) in Case::all().enumerate() {
        let layout = ["default", "fast", "compact", "fast"][at % 4];
        case.build(
            &format!("{} --tables={layout}", case.ours()),
            &format!(
                "{} -Wall -Wextra -pedantic -Wshadow -Wundef {more} -Werror -S",
                compilers[at % 3]
            ),
        );
    }
}

fn compiles_silently_with_gcc() {
    let more = "-Wlogical-op -Wduplicated-cond -Wduplicated-branches -Wcast-qual";
    compiles_silently(["gcc -std=c89", "gcc -std=c11 -O1", "g++ -x c++ -Wuseless-cast"], more);
}

fn compiles_silently_with_clang() {
    compiles_silently(
        ["clang++ -x c++", "clang -std=c89", "clang -std=c11"],
        "-Wconversion -Wcomma -Wconditional-uninitialized",
    );
}

fn is_clean_under_sanitizers() {
    const SANITIZED: &str = "gcc -O1 -fsanitize=address,undefined -fno-sanitize-recover=all";
    for case in
        [Case::new("bison", BISON[3]), Case::new("bison", BISON[9]), Case::new("byacc", BYACC[2])]
    {
        let plain = case.output(&case.ours(), "$CC");
        for layout in [" --tables=default", " --tables=fast"] {
            case.assert_same(&plain, &case.output(&(case.ours() + layout), SANITIZED));
        }
    }
}
