//! Failures and errors, grouped by their likely cause.

use indexmap::IndexMap;

use crate::check::{CheckResult, Outcome};

/// Incidents whose messages differ only in names and numbers.
pub(crate) struct Cause<'a> {
    /// In the order of the log.
    pub incidents: Vec<Incident<'a>>,
}

/// The checks of one grammar that go wrong with one message, on one input or in one state.
pub(crate) struct Incident<'a> {
    pub first: &'a CheckResult,
    pub echoes: Vec<&'a CheckResult>,
}

/// The gravest first. `results` are in the order of their grammars.
pub(crate) fn causes<'a>(results: impl IntoIterator<Item = &'a CheckResult>) -> Vec<Cause<'a>> {
    let mut incidents = Vec::<Incident>::new();
    for result in results.into_iter().filter(|result| message(result).is_some()) {
        let mut own =
            incidents.iter_mut().rev().take_while(|it| it.first.grammar == result.grammar);
        match own.find(|it| echoes(result, it.first)) {
            Some(incident) => incident.echoes.push(result),
            None => incidents.push(Incident { first: result, echoes: Vec::new() }),
        }
    }
    let mut groups = IndexMap::<_, Vec<_>>::new();
    for incident in incidents {
        let kind = incident.first.finding().map(|finding| finding.kind.name());
        groups.entry((kind, shape(incident.first))).or_default().push(incident);
    }
    let mut causes: Vec<_> = groups.into_values().map(|incidents| Cause { incidents }).collect();
    causes.sort_by_key(|cause| cause.incidents.iter().map(|it| it.first.verdict.differs_at).min());
    causes
}

impl<'a> Cause<'a> {
    /// The one with the shortest input.
    pub(crate) fn example(&self) -> &Incident<'a> {
        let length = |it: &&Incident| input(it.first).map_or(usize::MAX, <[_]>::len);
        self.incidents.iter().min_by_key(length).unwrap_or(&self.incidents[0])
    }

    pub(crate) fn results(&self) -> impl Iterator<Item = &'a CheckResult> {
        self.incidents.iter().flat_map(|it| [it.first].into_iter().chain(it.echoes.clone()))
    }

    pub(crate) fn grammars(&self) -> Vec<&'a str> {
        let mut names: Vec<_> = self.results().map(|it| it.grammar.as_str()).collect();
        names.dedup();
        names
    }
}

fn echoes(result: &CheckResult, first: &CheckResult) -> bool {
    let state = |it: &CheckResult| Some((it.reference, it.finding()?.state?));
    let line = |it: &CheckResult| it.finding()?.line;
    // One check may stop at the token where the parsers part, and another go on to a sentence.
    let extends =
        |long, short| input(long).zip(input(short)).is_some_and(|(a, b)| a.starts_with(b));
    message(result) == message(first)
        || (input(result).is_some() && input(result) == input(first))
        || (state(result).is_some() && state(result) == state(first))
        || (line(result).is_some() && line(result) == line(first) && extends(result, first))
}

pub(super) fn input(result: &CheckResult) -> Option<&[String]> {
    result.finding()?.input.as_deref()
}

/// Of a failure or an error.
pub(super) fn message(result: &CheckResult) -> Option<&str> {
    match &result.verdict.outcome {
        Outcome::Fail(finding) => Some(&finding.summary),
        Outcome::Error(why) => Some(why),
        Outcome::Pass | Outcome::Skip(_) => None,
    }
}

/// The plain words of the message's first line, without what it quotes or says of one grammar.
fn shape(result: &CheckResult) -> String {
    let line = message(result).and_then(|it| it.lines().next()).unwrap_or_default();
    let unquoted = line.split('`').step_by(2);
    let own = result.grammar.rsplit('/').next().unwrap_or_default();
    let plain = |word: &&str| *word != own && word.bytes().all(|byte| byte.is_ascii_lowercase());
    let words = unquoted.flat_map(str::split_whitespace);
    let words = words.map(|word| word.trim_end_matches([',', ';', ':', '.']));
    words.filter(plain).collect::<Vec<_>>().join(" ")
}
