//! The help, version, man page and completions.

use std::fmt::Write;

use yaccord_reader::profile::{Profile, Switch};

use super::console::PROGRAM;
use super::flags::{Argument, BISON, BYACC, EIFFEL, Flag, GEYACC, Group, OURS, flags};
use super::values::{Shell, categories};
use crate::settings::BISON_VERSION;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const SUMMARY: &str = "Makes an LALR, IELR or canonical LR parser in C from a yacc grammar, \
    with the options and results of bison or byacc.";
const EXAMPLES: [(&str, &str); 3] = [
    ("-d -v calc.y", "writes calc.tab.c, calc.tab.h and calc.output"),
    ("-Wall -Werror -fsyntax-only calc.y", "only checks the grammar"),
    ("--profile=byacc -d calc.y", "writes y.tab.c and y.tab.h as byacc would"),
];
const NAMES: &str = "Through a link named yacc it acts as -y, and through one named byacc as \
    --profile=byacc. Through one named geyacc it takes geyacc's options and writes Eiffel. \
    Through one named bison, the first line of --version is the one that build \
    systems look for.";
const STATUS: &str = "0 on success; 1 for a fault in the grammar, an option or a file; 63 when \
    %require asks for a later bison. The byacc profile gives 2 for a file that it cannot open.";

/// Under another tool's name, the first line is the one that build systems look for.
pub(super) fn version(name: &str) -> String {
    let tool = match name {
        "bison" | "yacc" => format!("bison (GNU Bison) {BISON_VERSION}"),
        "byacc" => "byacc - 2.0 20221106".to_owned(),
        "geyacc" => format!("geyacc version {VERSION}"),
        _ => return format!("{PROGRAM} {VERSION}\n"),
    };
    format!("{tool}\nThis is {PROGRAM} {VERSION}, which stands in for that program.\n")
}

pub(super) fn help(name: &str) -> String {
    if name == "geyacc" {
        let summary = "Makes a parser in Eiffel from a geyacc grammar.";
        let options = options([GEYACC, EIFFEL].into_iter().flatten());
        return format!("Usage: {name} [OPTION]... GRAMMAR\n{summary}\n{options}");
    }
    let mut out = format!("Usage: {name} [OPTION]... GRAMMAR\n{}\nExamples:\n", wrap(SUMMARY, 0));
    for (arguments, effect) in EXAMPLES {
        let _ = writeln!(out, "  {name} {arguments}\n      {effect}");
    }
    out += &options(groups());
    out + "\nCategories of warnings:\n  " + &wrap(&categories().join(", "), 2)
}

pub(super) fn options(groups: impl Iterator<Item = &'static Group>) -> String {
    let mut out = String::new();
    for group in groups {
        let _ = writeln!(out, "\n{}:", group.title);
        for flag in documented(group.flags.iter()) {
            let indent = if flag.short.is_some() { "" } else { "    " };
            let _ =
                write!(out, "  {:33} {}", indent.to_owned() + &usage(flag), wrap(flag.help, 36));
        }
    }
    out
}

pub(super) fn switches(profile: Profile) -> String {
    let line = |&switch: &Switch| {
        let state = if profile.has(switch) { "on" } else { "off" };
        format!("{:30} {state:3}  {}\n", switch.name(), switch.description())
    };
    Switch::ALL.iter().map(line).collect()
}

pub(super) fn man_page() -> String {
    let roff = |text: &str| text.replace('-', "\\-");
    let mut out = format!(
        ".TH YACCORD\\-GEN 1 \"\" \"{PROGRAM} {VERSION}\"\n\
         .SH NAME\n{0} \\- a parser generator that stands in for bison or byacc\n\
         .SH SYNOPSIS\n.B {0}\n[\\fIOPTION\\fR]... \\fIGRAMMAR\\fR\n\
         .SH DESCRIPTION\n{1}\n.PP\n{2}\n\
         .SH OPTIONS\nShort options may be joined, and long ones abbreviated.\n",
        roff(PROGRAM),
        roff(SUMMARY),
        roff(NAMES),
    );
    for group in groups() {
        let _ = writeln!(out, ".SS {}", group.title);
        for flag in documented(group.flags.iter()) {
            let _ = writeln!(out, ".TP\n.B {}\n{}", roff(&usage(flag)), roff(flag.help));
        }
    }
    let _ = writeln!(out, ".SH WARNINGS\n{}", roff(&categories().join(", ")));
    let _ = writeln!(out, ".SH EXIT STATUS\n{STATUS}\n.SH EXAMPLES");
    for (arguments, effect) in EXAMPLES {
        let _ = writeln!(out, ".TP\n.B {}\n{effect}", roff(&format!("{PROGRAM} {arguments}")));
    }
    out
}

pub(super) fn completions(shell: Shell) -> String {
    let all = || documented([BISON, OURS, EIFFEL].into_iter().flat_map(flags));
    match shell {
        Shell::Bash => {
            let mut words: Vec<String> = all().flat_map(spellings).collect();
            words.extend(categories().iter().map(|category| format!("-W{category}")));
            let cases: String = (all().filter(|flag| !(flag.values)().is_empty()))
                .map(|flag| {
                    format!("    --{}) words='{}' ;;\n", flag.long, (flag.values)().join(" "))
                })
                .collect();
            format!(
                "_yaccord_gen() {{\n  local word=${{2#=}} option=$3 words=\n  \
                 [[ $option == = ]] && option=${{COMP_WORDS[COMP_CWORD-2]}}\n  \
                 [[ $word == -* ]] && words='{}'\n  case $option in\n{cases}  esac\n  \
                 COMPREPLY=($(compgen -W \"$words\" -- \"$word\"))\n}}\n\
                 complete -o default -F _yaccord_gen {PROGRAM}\n",
                words.join(" ")
            )
        }
        Shell::Zsh => {
            let specs: String = all().flat_map(zsh_specs).collect();
            format!("#compdef {PROGRAM}\n_arguments -s -S \\\n{specs}  ':grammar:_files'\n")
        }
        Shell::Fish => all().map(fish_line).collect(),
    }
}

fn zsh_specs(flag: &'static Flag) -> impl Iterator<Item = String> {
    let help = flag.help.replace('[', "\\[").replace(']', "\\]").replace('\'', "'\\''");
    let action = match (flag.values)() {
        values if values.is_empty() => "_files".to_owned(),
        values => format!("({})", values.join(" ")),
    };
    spellings(flag).map(move |spelling| {
        let is_long = spelling.starts_with("--");
        let (joiner, argument) = match flag.argument {
            Argument::None => ("", String::new()),
            Argument::Required(_) => (if is_long { "=" } else { "+" }, format!(":value:{action}")),
            Argument::Optional(_) => {
                (if is_long { "=-" } else { "-" }, format!("::value:{action}"))
            }
        };
        format!("  '*{spelling}{joiner}[{help}]{argument}' \\\n")
    })
}

fn fish_line(flag: &Flag) -> String {
    let mut line = format!("complete -c {PROGRAM}");
    line.extend(flag.short.map(|letter| format!(" -s {letter}")));
    line.extend((!flag.long.is_empty()).then(|| format!(" -l {}", flag.long)));
    line.extend(matches!(flag.argument, Argument::Required(_)).then_some(" -r"));
    line.extend(
        (!(flag.values)().is_empty()).then(|| format!(" -f -a '{}'", (flag.values)().join(" "))),
    );
    line + &format!(" -d '{}'\n", flag.help.replace('\'', "\\'"))
}

fn groups() -> impl Iterator<Item = &'static Group> {
    [BISON, OURS, BYACC, EIFFEL, GEYACC].into_iter().flatten()
}

fn documented<'a>(flags: impl Iterator<Item = &'a Flag>) -> impl Iterator<Item = &'a Flag> {
    flags.filter(|flag| !flag.help.is_empty())
}

fn spellings(flag: &Flag) -> impl Iterator<Item = String> + use<> {
    let long = (!flag.long.is_empty()).then(|| format!("--{}", flag.long));
    flag.short.map(|letter| format!("-{letter}")).into_iter().chain(long)
}

fn usage(flag: &Flag) -> String {
    let names = spellings(flag).collect::<Vec<_>>().join(", ");
    match flag.argument {
        Argument::None => names,
        Argument::Required(what) => format!("{names}={what}"),
        Argument::Optional(what) => format!("{names}[={what}]"),
    }
}

/// Breaks a text that starts at column `indent` into lines of 80 columns.
fn wrap(text: &str, indent: usize) -> String {
    let (mut out, mut column) = (String::new(), indent);
    for word in text.split(' ') {
        if column > indent && column + 1 + word.len() > 80 {
            let _ = write!(out, "\n{:indent$}", "");
            column = indent;
        } else if column > indent {
            out.push(' ');
            column += 1;
        }
        out += word;
        column += word.len();
    }
    out + "\n"
}
