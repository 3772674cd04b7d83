//! Whether a grammar means the same under bison and byacc.
//!
//! Differences are found by running the real tools. Each is then explained with our generator: a
//! cause is a set of switches that makes its bison profile do what byacc did.

mod behaviour;
mod builds;
mod c_names;
mod cause;
mod compilation;
mod difference;
mod fixes;
mod inputs;
mod interface;
mod reading;
mod tables;
mod traces;

use anyhow::{Result, anyhow, bail};
use serde::Serialize;
use yaccord_reader::posix;

use crate::check::PreparedGrammar;
use crate::corpus::Case;
use crate::inputs::capture::Captured;
use crate::tool::{Family, Job, Program, Tool};
use builds::Builds;
pub(crate) use difference::{Difference, Kind, Level};

#[derive(Debug, Serialize)]
pub(crate) struct Portability {
    pub path: String,
    /// What ran as bison and as byacc.
    pub tools: [String; 2],
    /// The most severe first.
    pub differences: Vec<Difference>,
    /// Whether the parsers were run.
    pub complete: bool,
    pub notes: Vec<String>,
}

pub(crate) fn port(case: &Case) -> Result<Portability> {
    let path = super::label(case);
    let own = PreparedGrammar::new(case).map_err(|why| anyhow!("{path}: {why}"))?;
    let run = Program::generator(Family::Bison)?.run(Job { report: false, ..own.job() })?;
    if run.files.past_a_limit {
        // Without the advice to raise it: `port` has no such flags.
        let (limit, _) = run.complaint().rsplit_once(';').unwrap_or_default();
        bail!("{}", limit.replace("grammar.y", &path));
    }
    let mut notes: Vec<_> = own.notes.iter().map(|note| format!("{path}: {note}.")).collect();
    let mut find = |family: Family| match Program::reference(family)? {
        Some(program) => {
            let name = format!("{family} {}", program.about().version);
            anyhow::Ok((program, name))
        }
        None => {
            notes.push(format!(
                "{family} is not installed and did not run: all that is said of it here is what \
                 yaccord-gen --profile={family} does."
            ));
            Ok((Program::generator(family)?, format!("yaccord-gen as {family}")))
        }
    };
    let ((bison, bison_name), (byacc, byacc_name)) = (find(Family::Bison)?, find(Family::Byacc)?);
    let tools = [bison, byacc];

    let posix = posix_form(&own);
    let mut differences = reading::differences(case, &own, posix.as_ref().ok(), &tools)?;
    // Once byacc misreads a token, that hides every other difference. The POSIX form shows them.
    let has = |kind| differences.iter().any(|it| it.kind == kind);
    let preparer = match &posix {
        Ok(posix) if has(Kind::Refused) || has(Kind::Faulty) => vec![posix],
        Ok(posix) if has(Kind::Misread) => vec![posix, &own],
        _ => vec![&own],
    };
    let takes_the_file = differences.iter().all(|it| it.level != Level::Error);
    let mut complete = true;
    for (pass, prepared) in preparer.into_iter().enumerate() {
        let mut builds = match Builds::new(prepared, &own, &tools)? {
            Ok(builds) => builds,
            Err(why) => {
                let why = posix.as_ref().err().unwrap_or(&why);
                notes.extend((pass == 0).then(|| format!("No parser was compared: {why}.")));
                complete &= pass > 0;
                continue;
            }
        };
        let mut found = Vec::new();
        match builds.compile()? {
            Ok(()) => {
                let captured = Captured::read(case, &builds.machines[0], &prepared.synonyms)?;
                found = behaviour::differences(&builds, &captured.inputs)?;
                notes.extend(captured.notes.into_iter().filter(|_| pass == 0));
            }
            Err(why) if std::mem::take(&mut complete) => {
                notes.push(format!("No parser was run: {why}."))
            }
            Err(_) => {}
        }
        found.extend(tables::conflict_counts(&builds)?);
        if pass == 0 {
            found.extend(tables::numbering(&builds)?);
        } else {
            let known: Vec<_> = differences.iter().filter(|it| it.kind != Kind::Misread).collect();
            found.retain(|new| {
                new.level == Level::Error && known.iter().all(|it| it.causes != new.causes)
            });
        }
        differences.extend(found);
    }
    differences.extend(reading::action_code(&own));
    if takes_the_file {
        differences.extend(interface::differences(case, &own, &tools, &mut notes)?);
    }
    differences.sort_by_key(|it| (it.level, it.kind));
    let lexemes = case.lexemes();
    for difference in &mut differences {
        difference.text = difference.input.as_ref().and_then(|input| lexemes.show(input));
    }
    Ok(Portability { path, tools: [bison_name, byacc_name], differences, complete, notes })
}

/// The same rules in POSIX syntax. The actions stay if they can, for the macros that they call.
fn posix_form(own: &PreparedGrammar) -> Result<PreparedGrammar, String> {
    let kept = posix::write(&own.source, &own.tree, Default::default(), posix::Actions::Keep);
    let prepared =
        kept.ok().and_then(|posix| PreparedGrammar::new(&Case::new("", posix.text)).ok());
    match prepared.filter(|prepared| prepared.fault.is_none()) {
        Some(prepared) => {
            Ok(PreparedGrammar { lines: own.lines.clone(), is_posix: true, ..prepared })
        }
        None => own.to_posix(),
    }
}
