//! Runs the two tools' parsers, and sorts what differs by kind and cause.

use anyhow::Result;
use indexmap::IndexMap;
use yaccord_reader::profile::Switch;

use super::builds::Builds;
use super::difference::{Difference, Kind, Level};
use super::traces::{blamed, is_clean, is_raise, kind, view, with_input};
use super::{cause, fixes, inputs};
use crate::compare::take_turns;
use crate::inputs::Input;
use crate::machine::{Outcome, TokenId};
use crate::probe::Trace;

/// The most groups whose cause is searched for, apart from those of accepted inputs and parses.
/// The others are known to have some cause, and are not reported.
const MOST: usize = 120;

pub(super) fn differences(builds: &Builds, captured: &[Vec<TokenId>]) -> Result<Vec<Difference>> {
    let inputs::PortInputs { ordinary, deep } = inputs::select(builds, captured);
    let inputs: Vec<_> = ordinary.iter().collect();
    let [bison, byacc] = [0, 1].map(|side| builds.parsers[side].digests(&inputs));
    let real = [bison?.each, byacc?.each];
    let mut ours = Vec::new();
    for switches in [&[], &builds.switches[..]] {
        let digests = (*builds.hybrid(switches)?).as_ref().map(|it| it.digests(&inputs));
        ours.push(digests.transpose()?.unwrap_or_default().each);
    }
    let differing =
        (0..real[0].len().min(real[1].len())).filter(|&at| real[0][at].steps != real[1][at].steps);
    // Where our generator follows both tools, some of its switches explain the difference.
    let (explained, unexplained): (Vec<_>, Vec<_>) = differing.partition(|&at| {
        (0..2).all(|side| ours[side].get(at).is_some_and(|it| it.steps == real[side][at].steps))
    });

    let mut found = Found { builds, differences: Vec::new() };
    let sorted = |places: Vec<usize>| {
        // A parser that loops logs a great deal, so only five such inputs are kept.
        let loops = |&at: &usize| real.iter().any(|side| side[at].outcome == Outcome::Looped);
        let (looping, ending): (Vec<_>, Vec<_>) = places.into_iter().partition(loops);
        let places = ending.into_iter().chain(looping.into_iter().take(5));
        groups(builds, &Vec::from_iter(places.map(|at| inputs[at])))
    };
    if let Some(((kind, ..), input)) = sorted(unexplained)?.into_iter().min_by_key(|it| it.0.0) {
        found.differences.push(describe(builds, kind, input, &builds.traces(input)?, Vec::new()));
    }
    let groups = sorted(explained)?;
    let turns = take_turns(
        groups.into_iter().map(|((kind, _, raises), input)| ((kind, raises), (kind, input))),
    );
    for (at, (kind, input)) in turns.into_iter().enumerate() {
        if at < MOST || kind <= Kind::Parse {
            found.add(kind, input)?;
        }
    }
    found.add(Kind::ErrorCode, &Input::unsteered(vec![TokenId::ERROR]))?;
    deep.map_or(Ok(()), |input| found.add(Kind::StackLimit, &input))?;
    Ok(found.without_repeats())
}

/// A kind of difference, the action that is to blame, and whether some action calls `YYERROR`.
type Group = (Kind, Option<u32>, bool);

/// The first of `inputs` in each group.
fn groups<'i>(builds: &Builds, inputs: &[&'i Input]) -> Result<IndexMap<Group, &'i Input>> {
    let mut groups = IndexMap::new();
    for batch in inputs.chunks(500) {
        let [bison, byacc] = [0, 1].map(|side| builds.parsers[side].traces(batch));
        for ((&input, bison), byacc) in batch.iter().zip(bison?).zip(byacc?) {
            let traces = [bison, byacc].map(Trace::without_details);
            let raises = traces[0].events.iter().any(is_raise);
            groups.entry((kind(&traces), blamed(&traces), raises)).or_insert(input);
        }
    }
    Ok(groups)
}

struct Found<'a> {
    builds: &'a Builds<'a>,
    differences: Vec<Difference>,
}

impl Found<'_> {
    fn add(&mut self, kind: Kind, input: &Input) -> Result<()> {
        let builds = self.builds;
        let traces = builds.traces(input)?;
        let seen = traces.each_ref().map(|trace| view(kind, trace));
        if seen[0] == seen[1] {
            return Ok(());
        }
        let observe = |switches: &[Switch]| {
            let parser = builds.hybrid(switches)?;
            let trace = (*parser).as_ref().map(|it| it.trace(input)).transpose()?;
            Ok(trace.map(|trace| view(kind, &trace.without_details())))
        };
        let (mut causes, mut helped_by) = (Vec::new(), Vec::new());
        for switch in cause::causes(&builds.switches, suspects(kind), seen.clone(), observe)? {
            let idle = observe(&[switch])?.as_ref() == Some(&seen[0]);
            if idle { &mut helped_by } else { &mut causes }.push(switch);
        }
        if causes.is_empty() {
            causes.append(&mut helped_by);
        }
        let mut new = Difference { helped_by, ..describe(builds, kind, input, &traces, causes) };
        let mut alike =
            self.differences.iter_mut().filter(|it| (it.kind, &it.causes) == (kind, &new.causes));
        // An error gets an entry for each of its first twelve rules; further ones add only a line.
        let entries = if new.level == Level::Error { 12 } else { 1 };
        match alike.nth(entries - 1) {
            Some(known) => known.other_lines.extend(new.line.filter(|&it| Some(it) != known.line)),
            None => {
                let fix = fixes::for_input(builds, &new, input, blamed(&traces))?;
                new.fix = fix.or(new.fix);
                self.differences.push(new);
            }
        }
        Ok(())
    }

    /// Drops each warning whose causes are all reported already, each by an entry of its own.
    fn without_repeats(mut self) -> Vec<Difference> {
        let told: Vec<_> =
            self.differences.iter().map(|it| (it.level, it.causes.clone())).collect();
        self.differences.retain(|it| {
            let told = |&cause: &Switch| {
                let mut alone = told.iter().filter(|other| other.1 == [cause]);
                alone.any(|other| other.0 == Level::Error || it.causes.len() > 1)
            };
            it.level != Level::Warning || !it.causes.iter().all(told)
        });
        for difference in &mut self.differences {
            difference.other_lines.sort_unstable();
            difference.other_lines.dedup();
        }
        self.differences
    }
}

fn describe(
    builds: &Builds,
    kind: Kind,
    input: &Input,
    traces: &[Trace; 2],
    causes: Vec<Switch>,
) -> Difference {
    let summary = match kind {
        Kind::AcceptedInputs if is_clean(&traces[0]) => "bison accepts an input that byacc rejects",
        Kind::AcceptedInputs => "byacc accepts an input that bison rejects",
        Kind::Parse => "both accept an input, by different rules",
        Kind::Recovery => "they recover from an error differently",
        Kind::ReductionsBeforeError => "they run different actions before they report an error",
        Kind::ErrorCode => "they differ if the scanner returns 256, the code of `error`",
        Kind::StackLimit => "their stacks overflow at different depths",
        _ => "they call the scanner at different moments",
    };
    let cited = blamed(traces).filter(|_| kind < Kind::ErrorCode).and_then(|it| builds.cite(it));
    with_input(Difference::new(kind, summary, causes).at(cited), builds, input, traces)
}

fn suspects(kind: Kind) -> &'static [Switch] {
    use Switch::*;
    match kind {
        Kind::AcceptedInputs | Kind::Parse => &[
            NonassocLostToDefault,
            PairwiseResolution,
            KeepUselessRules,
            StringsAreTokens,
            TokenZeroIsSeparate,
        ],
        Kind::Recovery => &[
            StayAfterDiscard,
            SoleDefaultReduction,
            YyerrorKeepsRule,
            AcceptWithoutShift,
            ReadBeforeError,
        ],
        Kind::ErrorCode => &[ErrorCodeIsOrdinary],
        Kind::StackLimit => &[ByaccStackLimit],
        _ => &[SoleDefaultReduction, NonassocLostToDefault, ReadBeforeError],
    }
}
