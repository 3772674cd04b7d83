//! A build's flags for bison, without those that choose the tool's output files.

use anyhow::{Context, Result, bail};
use yaccord_reader::diagnostic::did_you_mean;

#[derive(Clone, Copy, PartialEq)]
enum Argument {
    None,
    /// Only if joined to the option.
    Optional,
    Required,
}

/// The letter, the long name, the argument, and whether the tools get the option.
const OPTIONS: [(Option<char>, &str, Argument, bool); 28] = [
    (Some('D'), "define", Argument::Required, true),
    (Some('F'), "force-define", Argument::Required, true),
    (Some('W'), "warnings", Argument::Optional, true),
    (Some('p'), "name-prefix", Argument::Required, true),
    (Some('y'), "yacc", Argument::None, true),
    (Some('t'), "debug", Argument::None, true),
    (Some('l'), "no-lines", Argument::None, true),
    (Some('k'), "token-table", Argument::None, true),
    (None, "locations", Argument::None, true),
    (Some('o'), "output", Argument::Required, false),
    (None, "output-file", Argument::Required, false),
    (Some('b'), "file-prefix", Argument::Required, false),
    (Some('M'), "file-prefix-map", Argument::Required, false),
    (Some('d'), "", Argument::None, false),
    (None, "defines", Argument::Optional, false),
    (Some('H'), "header", Argument::Optional, false),
    (Some('v'), "verbose", Argument::None, false),
    (Some('r'), "report", Argument::Required, false),
    (None, "report-file", Argument::Required, false),
    (Some('g'), "graph", Argument::Optional, false),
    (Some('x'), "xml", Argument::Optional, false),
    (None, "html", Argument::Optional, false),
    (Some('S'), "skeleton", Argument::Required, false),
    (Some('L'), "language", Argument::Required, false),
    (Some('f'), "feature", Argument::Optional, false),
    (Some('u'), "update", Argument::None, false),
    (None, "color", Argument::Optional, false),
    (None, "style", Argument::Required, false),
];

/// Gives each option that stays as one word in its long form, such as `--define=lr.type=ielr`.
pub(crate) fn vet(flags: &[String]) -> Result<Vec<String>> {
    let mut kept = Vec::new();
    let mut words = flags.iter().map(String::as_str);
    while let Some(word) = words.next() {
        let mut found = Vec::new();
        if let Some(long) = word.strip_prefix("--").filter(|long| !long.is_empty()) {
            let (name, value) = long.split_once('=').map_or((long, None), |(a, b)| (a, Some(b)));
            let option = OPTIONS.iter().find(|option| option.1 == name).with_context(|| {
                let nearest = did_you_mean(name, OPTIONS.iter().map(|option| option.1));
                format!("`--{name}` is not a flag that a grammar can have{nearest}")
            })?;
            found.push((option, value));
        } else if let Some(letters) = word.strip_prefix('-').filter(|rest| !rest.is_empty()) {
            for (at, letter) in letters.char_indices() {
                let option = (OPTIONS.iter().find(|option| option.0 == Some(letter)))
                    .with_context(|| {
                        format!("`-{letter}` is not a flag that a grammar can have")
                    })?;
                let joined = option.2 != Argument::None && at + 1 < letters.len();
                found.push((option, joined.then(|| &letters[at + 1..])));
                if joined {
                    break;
                }
            }
        } else {
            bail!("`{word}` is not a flag");
        }
        for (&(_, name, argument, keep), mut value) in found {
            if argument == Argument::Required && value.is_none() {
                value = Some(words.next().with_context(|| format!("`{word}` needs a value"))?);
            }
            // Counterexamples would go into the report, and bison limits their search by the clock.
            let list = value.filter(|_| name == "warnings").map(|list| {
                let wanted =
                    |item: &&str| !item.ends_with("counterexamples") && !item.ends_with("cex");
                list.split(',').filter(wanted).collect::<Vec<_>>().join(",")
            });
            // These two name no file.
            let selects_class = matches!(
                (name, value),
                ("skeleton", Some("lalr1.cc")) | ("language", Some("c++" | "C++"))
            );
            match list.as_deref().or(value) {
                _ if !keep && !selects_class => {}
                Some("") => {}
                Some(value) => kept.push(format!("--{name}={value}")),
                None => kept.push(format!("--{name}")),
            }
        }
    }
    Ok(kept)
}

#[cfg(test)]
mod tests {
    fn vet(line: &str) -> String {
        let flags: Vec<_> = line.split(' ').map(str::to_owned).collect();
        super::vet(&flags).map_or_else(|error| error.to_string(), |kept| kept.join(" "))
    }

    #[test]
    fn flags_that_name_files_are_dropped() {
        assert_eq!(vet("-dtvo /x.c -S./evil --defines=/y.h --graph -b /z"), "--debug");
        assert_eq!(vet("-D lr.type=ielr -pzz"), "--define=lr.type=ielr --name-prefix=zz");
        assert_eq!(vet("-Wcounterexamples -Wall,cex"), "--warnings=all");
    }

    #[test]
    fn what_is_unknown_is_refused() {
        assert_eq!(vet("other.y"), "`other.y` is not a flag");
        assert_eq!(vet("-o"), "`-o` needs a value");
        assert!(vet("--outpu=/x.c").ends_with("did you mean `output`?"));
    }
}
