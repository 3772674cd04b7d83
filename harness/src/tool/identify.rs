//! Finds out what kind of yacc a program is.

use anyhow::{Result, bail};

use super::family::Family;
use super::files::Files;
use super::invocation::{Invocation, TINY};
use super::kind::{Banner, KINDS, Kind, UNKNOWN_VERSION};
use super::process::Exit;
use super::run::Run;
use super::runner::{Job, OURS};

pub(super) struct Identity {
    pub kind: &'static Kind,
    pub version: String,
    pub is_ours: bool,
}

/// What the program says that it is.
pub(super) fn by_banner(program: &Invocation, banner: &Banner) -> Option<Identity> {
    let mut lines = banner.text.lines().take(2);
    let is_ours = lines.any(|line| line.contains(OURS) && !line.contains(" - "))
        || banner.first_line().contains(&format!("({OURS}"));
    if is_ours {
        let is_asked = |family: &Family| {
            let words = [family.to_string(), format!("--profile={family}")];
            banner.program == family.name()
                || program.arguments.iter().any(|it| words.iter().any(|word| it == &**word))
        };
        let family = Family::ALL.into_iter().rfind(is_asked).unwrap_or(Family::Bison);
        return Some(Identity {
            kind: Kind::of_generator(family),
            version: family.version().into(),
            is_ours,
        });
    }
    // A program's name says less than its words, so bison under the name of byacc is bison.
    let mut kinds = [Kind::of(Family::Bison)].into_iter().chain(KINDS.iter().copied());
    kinds.find_map(|kind| Some(Identity { kind, version: (kind.version)(banner)?, is_ours }))
}

/// The kind of a subject: the one that is `given`, or else the first whose command line gives the
/// expected files for a tiny grammar. `name` is for messages.
pub(super) fn subject(
    program: &Invocation,
    name: &str,
    given: Option<&'static Kind>,
) -> Result<Identity> {
    let banner = program.banner(5)?;
    let claimed = by_banner(program, &banner);
    let version = claimed.as_ref().map_or(UNKNOWN_VERSION, |it| &it.version).to_owned();
    let of_kind = |kind| Identity { kind, version: version.clone(), is_ours: false };
    let kinds: Vec<_> = match (claimed, given) {
        // bison is slow to try, and a wrapper that spoils its files must not pass as a black box.
        (Some(it), _)
            if (it.is_ours || it.kind.name == "bison")
                && given
                    .is_none_or(|kind| kind.name == it.kind.name && kind.is_like_its_reference) =>
        {
            return Ok(it);
        }
        (_, Some(kind)) => vec![kind],
        (claimed, None) => {
            claimed.map(|it| it.kind).into_iter().chain(KINDS.iter().copied()).collect()
        }
    };

    let mut trials: Vec<(&Kind, Files)> = Vec::new();
    for (at, &kind) in kinds.iter().enumerate() {
        let line = |it: &Kind| (it.options, it.report_options);
        let files = match trials.iter().find(|(other, _)| line(other) == line(kind)) {
            Some((_, files)) => Files { interface: kind.interface, ..files.clone() },
            None => program.run(kind, Job::new(TINY))?,
        };
        let run = Run::new(kind, files.clone());
        // The checks will show the crash as a finding. A shell that cannot run a program says 126
        // or 127.
        if files.exit.abnormal() && !matches!(files.exit, Exit::Code(126 | 127)) {
            let is_named = at == 0 && (given.is_some() || (kind.version)(&banner).is_some());
            return Ok(of_kind(if is_named { kind } else { kinds[kinds.len() - 1] }));
        }
        if let Some(code) = files.code.as_ref().filter(|_| files.header.is_some()) {
            let text = code.lines().take(2).collect::<Vec<_>>().join("\n");
            let signed = by_banner(program, &Banner { program: String::new(), text });
            let is_readable = kind.read_report.is_none() || run.tables().is_ok();
            let is_claimed = at == 0 && (kind.version)(&banner).is_some();
            match signed.filter(|it| it.kind.name == kind.name && kind.family == Family::Bison) {
                Some(it) => return Ok(Identity { kind, is_ours: false, ..it }),
                _ if given.is_some() || is_claimed && files.report.is_some() => {
                    return Ok(of_kind(kind));
                }
                _ if code.contains(kind.mark) && is_readable => return Ok(of_kind(kind)),
                _ => {}
            }
        }
        trials.push((kind, files));
    }

    let (kind, files) = trials.swap_remove(if given.is_some() { 0 } else { most_telling(&trials) });
    let options = [kind.options, kind.report_options].concat().join(" ");
    let run = Run::new(kind, files);
    let what = match run.succeeded() {
        true => format!("does not write {} and {}", kind.parser_file, kind.header_file),
        false => format!("{}: {}", run.files.exit, run.complaint().trim()),
    };
    match given {
        Some(_) => {
            bail!("the subject is not of the kind {kind:?}: `{name} {options} grammar.y` {what}")
        }
        None => bail!(
            "the subject makes no parser of a tiny grammar with the options of any kind of yacc \
             (see --subject-kind): `{name} {options} grammar.y` {what}"
        ),
    }
}

/// A trial in which the tool said why it failed, if there is one.
fn most_telling(trials: &[(&Kind, Files)]) -> usize {
    trials.iter().position(|(_, files)| !files.diagnostics.trim().is_empty()).unwrap_or(0)
}
