//! `yaccord mutate`.

use std::collections::BTreeMap;
use std::io::{Write, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use indicatif::ProgressBar;

use super::options::ToolOptions;
use crate::check::{Check, Pairing, Settings};
use crate::corpus;
use crate::faults::mutate::{Campaign, Effect, Kind, Mutation};
use crate::tool::{Family, Variant};

const CHECKS: [Check; 6] = [
    Check::Conflicts,
    Check::Resolutions,
    Check::Report,
    Check::Tables,
    Check::Behaviour,
    Check::Interface,
];

/// Plant faults in a tool's output, one at a time, and count those that the checks catch
#[derive(clap::Args)]
#[command(after_help = "Examples:
  yaccord mutate corpus
  yaccord mutate --subject byacc --faults 50 --list gram.y")]
pub(super) struct Args {
    /// Grammars, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Picks the faults, and the inputs of the behaviour check
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many faults to plant in the tables of each parser
    #[arg(long, value_name = "N", default_value_t = 6)]
    faults: usize,
    /// Plant no faults in the driver
    #[arg(long)]
    no_driver: bool,
    /// The checks that may catch them. Without `interface`, no faults are planted there
    #[arg(
        long,
        value_delimiter = ',',
        default_value = "conflicts,resolutions,report,tables,behaviour,interface"
    )]
    checks: Vec<Check>,
    /// Print every mutant, with the checks that caught it
    #[arg(long)]
    list: bool,
    #[command(flatten)]
    tools: ToolOptions,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    args.mutate(&mut stdout())
}

impl Args {
    /// Each subject with a name for it. Ours comes in each layout, unless one was asked for.
    fn subjects(&self) -> Result<Vec<(String, Pairing)>> {
        let mut subjects = Vec::new();
        for pairing in self.tools.pairings()? {
            anyhow::ensure!(
                pairing.family != Family::Geyacc,
                "faults are planted only in C, not in Eiffel"
            );
            subjects.push((pairing.family.to_string(), pairing.clone()));
            for (variant, layout) in [(Variant::Compact, "compact"), (Variant::Fast, "fast")] {
                let other =
                    pairing.subject.variant(variant).filter(|_| self.tools.tables.is_none());
                let name = format!("{}, {layout}", pairing.family);
                subjects
                    .extend(other.map(|subject| (name, Pairing { subject, ..pairing.clone() })));
            }
        }
        Ok(subjects)
    }

    fn mutate(&self, out: &mut impl Write) -> Result<ExitCode> {
        let (cases, subjects) = (corpus::find(&self.paths)?, self.subjects()?);
        let settings = Settings { seed: self.seed, ..self.tools.settings(&self.checks) };
        let bar = ProgressBar::new((cases.len() * subjects.len()) as u64);
        let (mut all, mut skips, mut errors) = (Vec::new(), BTreeMap::<String, u32>::new(), 0);
        for (name, pairing) in subjects {
            // Only our own driver is ours to know.
            let in_driver = !self.no_driver && pairing.subject.about().is_ours();
            // The layouts of a tool's tables share its interface.
            let is_first_layout = name == pairing.family.to_string();
            let mut campaign = Campaign::new(pairing, &settings, in_driver);
            if is_first_layout && self.checks.contains(&Check::Interface) {
                campaign.in_interface();
            }
            for case in &cases {
                match campaign.visit(case, self.faults) {
                    Ok(None) => {}
                    Ok(Some(why)) => *skips.entry(why).or_default() += 1,
                    Err(error) => {
                        bar.suspend(|| writeln!(out, "ERROR {} ({name}): {error:#}", case.name))?;
                        errors += 1;
                    }
                }
                bar.inc(1);
            }
            let mutations = campaign.finish();
            for mutation in mutations.iter().filter(|mutation| self.list || mutation.survived()) {
                bar.suspend(|| writeln!(out, "{}", describe(mutation, &name)))?;
            }
            all.extend(mutations);
        }
        bar.finish_and_clear();
        for (why, count) in skips {
            writeln!(out, "skipped {count}: {why}")?;
        }
        score(&all, self.checks.contains(&Check::Behaviour), out)?;
        if all.iter().any(Mutation::survived) {
            return Ok(ExitCode::from(1));
        }
        ensure!(errors == 0, "{errors} parsers could not be mutated");
        ensure!(all.iter().any(|mutation| mutation.effect != Effect::None), "no fault was planted");
        Ok(ExitCode::SUCCESS)
    }
}

fn describe(mutation: &Mutation, subject: &str) -> String {
    let checks: Vec<_> = mutation.caught_by.iter().map(|check| check.name()).collect();
    let effect = match mutation.effect {
        Effect::None => "equivalent",
        Effect::Unreachable => "unreachable",
        Effect::Reachable => "reachable",
        Effect::Interface => "visible",
        Effect::Undecodable => "undecodable",
    };
    let (verdict, catchers) = match mutation.effect {
        Effect::None => ("mutant", String::new()),
        _ if checks.is_empty() => ("SURVIVOR", String::new()),
        _ => ("mutant", format!("; caught by {}", checks.join(", "))),
    };
    let grammar = mutation.grammar.as_deref().unwrap_or("in every grammar");
    format!(
        "{verdict} {grammar} ({subject}): {}: {} [{effect}{catchers}]",
        mutation.kind, mutation.fault
    )
}

fn score(mutations: &[Mutation], compiled: bool, out: &mut impl Write) -> std::io::Result<()> {
    let mut by_kind = BTreeMap::<Kind, Vec<&Mutation>>::new();
    mutations.iter().for_each(|mutation| by_kind.entry(mutation.kind).or_default().push(mutation));
    let rows = by_kind.into_iter().map(|(kind, mutations)| (kind.to_string(), mutations));
    let catchers = CHECKS.map(Check::name).join("  ");
    writeln!(out, "\n{:26}mutants  equivalent  survived  {catchers}", "fault")?;
    for (name, mutations) in rows.chain([("all".to_owned(), mutations.iter().collect())]) {
        let (same, changed): (Vec<&Mutation>, Vec<_>) =
            mutations.iter().partition(|mutation| mutation.effect == Effect::None);
        let survived = changed.iter().filter(|mutation| mutation.survived()).count();
        write!(out, "{name:26}{:7}{:12}{survived:10}", mutations.len(), same.len())?;
        for check in CHECKS {
            let caught =
                changed.iter().filter(|mutation| mutation.caught_by.contains(&check)).count();
            write!(out, "{caught:0$}", check.name().len() + 2)?;
        }
        writeln!(out)?;
    }
    let share = |among: fn(Effect) -> bool, caught: fn(&Mutation) -> bool| {
        let among: Vec<_> = mutations.iter().filter(|mutation| among(mutation.effect)).collect();
        let caught = among.iter().filter(|mutation| caught(mutation)).count();
        // Rounded down, so that 100.0% means all.
        match (1000 * caught).checked_div(among.len()) {
            Some(share) => format!("{caught} of {} ({}.{}%)", among.len(), share / 10, share % 10),
            None => "0 of 0".to_owned(),
        }
    };
    let score = share(|effect| effect != Effect::None, |mutation| !mutation.survived());
    writeln!(out, "\nscore: {score} mutants that are not equivalent")?;
    if compiled {
        let alone = |mutation: &Mutation| mutation.caught_by.contains(&Check::Behaviour);
        let reachable = share(|effect| effect == Effect::Reachable, alone);
        writeln!(out, "behaviour alone: {reachable} that change a reachable cell or the driver")?;
        let undecodable = share(|effect| effect == Effect::Undecodable, alone);
        writeln!(out, "behaviour alone: {undecodable} whose arrays describe no machine")?;
    }
    Ok(())
}
