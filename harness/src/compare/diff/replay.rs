//! What an edit changes for the inputs that the user's program has parsed.

use std::hash::{Hash, Hasher};
use std::path::Path;

use anyhow::Result;
use rustc_hash::FxHasher;
use serde::Serialize;

use super::blame::{Blame, Judge};
use super::built::Built;
use super::result::{Accepted, Regrouped};
use crate::compare::pair::{MachinePair, Side, Tokens};
use crate::corpus::{Case, ChangeKind};
use crate::inputs::capture::{self, Ending, Event, Follower, Listener, Observer, Place};
use crate::machine::{Machine, Outcome, Step, TokenId};

#[derive(Debug, Serialize)]
pub(crate) struct Replay {
    /// All the captured parses.
    pub inputs: u64,
    /// They had no syntax error, and now have one.
    pub rejected: Inputs,
    /// They had one, and now have none.
    pub accepted: Inputs,
    pub regrouped: Inputs,
    /// They have errors in both versions, at different tokens.
    pub other_errors: Inputs,
    pub notes: Vec<String>,
    /// Where captures are damaged.
    pub warnings: Vec<String>,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Inputs {
    pub count: u64,
    pub shortest: Option<Replayed>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Replayed {
    pub input: Vec<String>,
    /// The file and line of the capture.
    pub place: String,
    /// For the old version and the new, the index of each token at which it reports an error.
    pub errors: [Vec<usize>; 2],
    /// The rule to blame. An unfinished parse has no tree, and so neither of these.
    #[serde(skip)]
    pub only: Option<Accepted>,
    #[serde(skip)]
    pub regrouped: Option<Regrouped>,
}

impl Replay {
    /// The shortest input that shows a change of this kind.
    pub(super) fn of_kind(&self, kind: ChangeKind) -> Option<&Replayed> {
        match kind {
            ChangeKind::Narrowed => self.rejected.shortest.as_ref(),
            ChangeKind::Widened => self.accepted.shortest.as_ref(),
            ChangeKind::Grouping => self.regrouped.shortest.as_ref(),
            _ => None,
        }
    }

    pub(super) fn remarks(&self) -> impl Iterator<Item = String> {
        self.notes.iter().cloned().chain(self.warnings.iter().map(|it| format!("Warning: {it}.")))
    }

    pub(super) fn shows_change(&self) -> bool {
        ChangeKind::ALL.into_iter().any(|kind| self.of_kind(kind).is_some())
    }
}

/// The fields of [`Replay`], in order.
#[derive(Clone, Copy)]
enum Kind {
    Rejected,
    Accepted,
    Regrouped,
    OtherErrors,
}

pub(super) fn replay(
    folder: &Path,
    (cases, built): ([&Case; 2], &[Built; 2]),
    pair: &MachinePair,
    judge: &Judge,
) -> Result<Replay> {
    let mut vocabulary = built[0].vocabulary(cases[0])?;
    vocabulary.extend(built[1].vocabulary(cases[1])?, |token| pair.token_from(1, token));
    let machines = [&built[0].report()?.machine, &built[1].report()?.machine];
    let mut replayer = Replayer { machines, pair, judge, found: Default::default() };
    let remarks = capture::read(folder, &vocabulary, &mut replayer)?;
    let [rejected, accepted, regrouped, other_errors] = replayer.found;
    let (inputs, notes, warnings) = (remarks.parses, remarks.notes(), remarks.warnings());
    Ok(Replay { inputs, rejected, accepted, regrouped, other_errors, notes, warnings })
}

struct Replayer<'a> {
    machines: [&'a Machine; 2],
    pair: &'a MachinePair<'a>,
    judge: &'a Judge<'a>,
    /// By [`Kind`].
    found: [Inputs; 4],
}

struct Parse<'m> {
    /// Without the end marker, and without the lookaheads that actions cleared.
    input: Tokens,
    followers: [Follower<'m>; 2],
    courses: [Course; 2],
    /// An action took the parse in hand, so its rest says nothing of the grammar.
    is_over: bool,
}

/// What one version's parser has done.
#[derive(Default)]
struct Course {
    errors: Vec<usize>,
    /// Of its steps. Trees are costly, and are needed only where the steps differ.
    hasher: FxHasher,
}

struct Witness<'a> {
    pair: &'a MachinePair<'a>,
    side: Side,
    course: &'a mut Course,
    /// The index of the lookahead.
    at: usize,
}

impl Observer for Witness<'_> {
    fn step(&mut self, step: Step) {
        match step {
            Step::Shift => self.course.hasher.write_u8(1),
            Step::Reduce(rule) => {
                self.pair
                    .shared_rule(self.side, rule)
                    .ok_or(self.side)
                    .hash(&mut self.course.hasher);
            }
            Step::Error { reported: true } => self.course.errors.push(self.at),
            _ => {}
        }
    }
}

impl<'a> Listener for Replayer<'a> {
    type Parse = Parse<'a>;

    fn begin(&mut self, _: bool) -> Parse<'a> {
        let followers = self.machines.map(Follower::new);
        Parse { input: Vec::new(), followers, courses: Default::default(), is_over: false }
    }

    fn event(&mut self, parse: &mut Parse<'a>, event: Event) {
        parse.is_over |=
            matches!(event, Event::Error | Event::Backup | Event::Token(TokenId::ERROR));
        if parse.is_over {
            return;
        }
        for (side, (follower, course)) in
            parse.followers.iter_mut().zip(&mut parse.courses).enumerate()
        {
            let own = match event {
                Event::Token(token) => Event::Token(self.pair.columns[token.index()][side]),
                _ => event,
            };
            let at = lookahead(&parse.input, follower);
            follower.event(own, &mut Witness { pair: self.pair, side, course, at });
        }
        match event {
            Event::Token(token) if token != TokenId::END => parse.input.push(token),
            Event::Clearin if parse.courses.iter().all(|it| it.errors.is_empty()) => {
                _ = parse.input.pop()
            }
            _ => {}
        }
    }

    fn end(&mut self, mut parse: Parse<'a>, ending: Ending, place: Place) {
        if ending == Ending::Unstated {
            self.event(&mut parse, Event::Token(TokenId::END));
        }
        let Parse { input, followers, mut courses, is_over } = parse;
        for (side, (follower, course)) in followers.into_iter().zip(&mut courses).enumerate() {
            let at = lookahead(&input, &follower);
            let ending = if is_over { Ending::Unfinished } else { ending };
            let outcome =
                follower.finish(ending, &mut Witness { pair: self.pair, side, course, at });
            if outcome.is_some_and(|it| it != Outcome::Accepted) && course.errors.is_empty() {
                course.errors.push(at);
            }
        }
        let Some(kind) = self.kind(&input, &courses) else { return };
        let found = &self.found[kind as usize];
        if found.shortest.as_ref().is_none_or(|shortest| input.len() < shortest.input.len()) {
            let errors = courses.map(|course| course.errors);
            self.found[kind as usize].shortest = Some(self.example(kind, input, errors, place));
        }
        self.found[kind as usize].count += 1;
    }
}

impl Replayer<'_> {
    fn kind(&self, input: &[TokenId], [old, new]: &[Course; 2]) -> Option<Kind> {
        match (old.errors.is_empty(), new.errors.is_empty()) {
            (true, false) => Some(Kind::Rejected),
            (false, true) => Some(Kind::Accepted),
            (false, false) => (old.errors != new.errors).then_some(Kind::OtherErrors),
            (true, true) if old.hasher.finish() == new.hasher.finish() => None,
            (true, true) => {
                let blame = self.judge.judge(input)?.blame;
                matches!(blame, Blame::Grouping(_)).then_some(Kind::Regrouped)
            }
        }
    }

    fn example(
        &self,
        kind: Kind,
        input: Tokens,
        errors: [Vec<usize>; 2],
        place: Place,
    ) -> Replayed {
        let side = usize::from(matches!(kind, Kind::Accepted));
        let names =
            input.iter().map(|&token| self.pair.token_name(side, token).to_owned()).collect();
        let mut examples = self.judge.describe(&[input]);
        let (only, regrouped) = (examples.only[side].pop(), examples.regrouped.pop());
        Replayed { input: names, place: place.to_string(), errors, only, regrouped }
    }
}

/// The index of the token that the follower was given last.
fn lookahead(input: &[TokenId], follower: &Follower) -> usize {
    input.len().saturating_sub(usize::from(!follower.has_met_end()))
}
