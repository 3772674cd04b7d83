//! The check of the packed arrays.

use super::evidence::line;
use super::report::machines;
use super::{
    Comparison, Finding, FindingKind, Outcome, PreparedGrammar, Size, ToolRun, Verdict, codes,
};
use crate::machine::{Action, Cell, Machine, RuleId, StateId, TokenId};
use crate::tool::{Family, Job, Layout, NO_FAST_LAYOUT, Run, Tables, Variant};

pub(super) fn check(comparison: &Comparison) -> anyhow::Result<Verdict> {
    let Comparison { prepared, subject, .. } = comparison;
    let name = subject.tool.name();
    let ours = match consistent_tables(prepared, name, &subject.run) {
        Ok(tables) => tables,
        Err(finding) => return Ok((*finding).into()),
    };
    let mut size = Size { subject: ours.bytes, compact: None, reference: None };
    for (variant, layout) in [(Variant::Compact, "compact"), (Variant::Fast, "fast")] {
        let Some(tool) = subject.tool.variant(variant) else { continue };
        let run = tool.run(Job { report: false, ..prepared.job() })?;
        if run.complaint().contains(NO_FAST_LAYOUT) {
            continue;
        }
        let run = run.with_report_of(&subject.run);
        match consistent_tables(prepared, &format!("{name} --tables={layout}"), &run) {
            Ok(tables) if variant == Variant::Compact => size.compact = Some(tables.bytes),
            Ok(_) => {}
            Err(finding) => return Ok((*finding).into()),
        }
    }
    let mut verdict = Verdict::default();
    if let Some(reference) = &comparison.reference {
        match consistent_tables(prepared, reference.tool.name(), &reference.run) {
            Ok(theirs) => {
                size.reference = Some(theirs.bytes);
                let finding = compare(prepared, (subject, ours), (reference, theirs));
                verdict = finding.map(Verdict::from).unwrap_or_default();
            }
            Err(finding) => {
                let why = format!("the reference is at fault: {}", finding.summary);
                verdict = Outcome::Skip(why).into();
            }
        }
    }
    if !matches!(verdict.outcome, Outcome::Fail(_))
        && let Some(finding) = codes::against_report(prepared, subject)
    {
        verdict = finding.into();
    }
    Ok(Verdict { size: Some(size), ..verdict })
}

fn compare(
    prepared: &PreparedGrammar,
    (subject, ours): (&ToolRun, &Tables),
    (reference, theirs): (&ToolRun, &Tables),
) -> Option<Finding> {
    let (name, other) = (subject.tool.name(), reference.tool.name());
    let found =
        machines(FindingKind::Tables, prepared, (name, &ours.machine), (other, &theirs.machine));
    let about = reference.tool.about();
    // Another version may number the tokens, and pack the rows, in its own way.
    if found.is_some() || !subject.tool.about().is_like(about.kind.family, &about.version) {
        return found;
    }
    if let Some(finding) = codes::against_reference(prepared, &theirs.machine, subject, reference) {
        return Some(finding);
    }
    let is_comparable = ours.layout == Layout::Default && about.kind.family == Family::Bison;
    (is_comparable && ours.bytes > theirs.bytes).then(|| {
        let summary =
            format!("{name}'s tables take {} bytes; {other}'s take {}", ours.bytes, theirs.bytes);
        Finding::new(FindingKind::TableSize, summary)
    })
}

/// The tables of a run, if they do in every state and on every symbol what its report says.
pub(super) fn consistent_tables<'a>(
    prepared: &PreparedGrammar,
    tool: &str,
    run: &'a Run,
) -> Result<&'a Tables, Box<Finding>> {
    let unreadable = |fault: &str| {
        let fault = if run.succeeded() { fault } else { run.complaint() };
        Finding::new(
            FindingKind::UnreadableTables,
            format!("the tables of {tool} cannot be decoded: {fault}"),
        )
    };
    let tables = run.tables().map_err(unreadable)?;
    let (packed, reported) = (&tables.machine, &run.report().map_err(unreadable)?.machine);
    let contradiction = |kind, place: String, does: String, says: String| {
        Finding::new(
            kind,
            format!("{place}, the tables of {tool} say: {does}; its report says: {says}"),
        )
    };
    let sides = [("the tables", packed), ("the report", reported)];

    if let Some(at) = (0..reported.rules.len()).find(|&at| packed.rules[at] != reported.rules[at]) {
        let rule = RuleId(at as u32);
        let (does, says) = (packed.show_rule(rule), reported.show_rule(rule));
        let mut finding =
            contradiction(FindingKind::RuleInTheTables, format!("of rule {at}"), does, says);
        finding.line = line(prepared, reported, rule);
        let reduces = |id: StateId| {
            let entry = reported[id].actions.iter().find(|entry| entry.1 == Action::Reduce(rule));
            let default =
                (reported[id].default == Action::Reduce(rule)).then_some(Cell::Default(id));
            entry.map(|entry| Cell::Action(id, entry.0)).or(default)
        };
        if let Some(cell) = reported.state_ids().find_map(reduces) {
            finding = finding.at(prepared, reported, cell).traced(sides);
        }
        return Err(finding.into());
    }
    if let Some(at) = (0..reported.ranks.len()).find(|&at| packed.ranks[at] != reported.ranks[at]) {
        let (rule, shown) = (RuleId(at as u32), reported.show_rule(RuleId(at as u32)));
        let summary = format!(
            "the tables of {tool} give rule {at} ({shown}) another %dprec, %merge or predicate"
        );
        let line = line(prepared, reported, rule);
        return Err(Finding { line, ..Finding::new(FindingKind::RuleInTheTables, summary) }.into());
    }
    if let Some((state, token)) = differing_split(packed, reported) {
        let place = format!("in state {} on {}", state.0, packed[token].name);
        let [does, says] = [packed, reported].map(|it| it.show_rivals(state, token));
        return Err(contradiction(FindingKind::TablesAgainstReport, place, does, says).into());
    }
    let Some(cell) = reported.state_ids().find_map(|state| differing_cell(packed, reported, state))
    else {
        let Some(state) = tables.mislabelled else { return Ok(tables) };
        let summary =
            format!("in the tables of {tool}, yystos gives state {} the wrong symbol", state.0);
        return Err(Finding::new(FindingKind::SymbolOfAState, summary)
            .at(prepared, reported, Cell::Default(state))
            .into());
    };
    let place = match cell {
        Cell::Action(state, token) => format!("in state {} on {}", state.0, packed[token].name),
        Cell::Goto(state, lhs) => {
            format!("in state {} on {}", state.0, reported.nonterminals[lhs.index()])
        }
        Cell::Default(state) => format!("in state {}", state.0),
    };
    let show = |machine: &Machine| match (cell, &machine[cell.state()]) {
        (Cell::Action(_, token), state) => machine.show_action(state.action(token)),
        (Cell::Goto(_, lhs), state) => {
            format!("go to state {}", state.goto(lhs).map_or(0, |it| it.0))
        }
        (Cell::Default(_), state) if state.reads_lookahead => "read a token".to_owned(),
        (Cell::Default(_), state) => format!("{} at once", machine.show_action(state.default)),
    };
    let finding =
        contradiction(FindingKind::TablesAgainstReport, place, show(packed), show(reported));
    // The input is found in the report's machine, but only the tables know a stray token.
    let guide = Machine { tokens: packed.tokens.clone(), ..reported.clone() };
    Err(finding.at(prepared, &guide, cell).traced(sides).into())
}

fn differing_split(packed: &Machine, reported: &Machine) -> Option<(StateId, TokenId)> {
    let state = reported.state_ids().find(|&it| packed[it].rivals != reported[it].rivals)?;
    let differs =
        |&token: &TokenId| packed[state].rivals_on(token).ne(reported[state].rivals_on(token));
    Some((state, packed.token_ids().find(differs)?))
}

fn differing_cell(packed: &Machine, reported: &Machine, id: StateId) -> Option<Cell> {
    let (does, says) = (&packed[id], &reported[id]);
    if does == says {
        return None;
    }
    // byacc lets tokens share a code, and the parser can follow only one of them.
    let excused = |token: TokenId| {
        let twins =
            || reported.token_ids().filter(|&other| reported[other].code == packed[token].code);
        packed[token].code.is_some() && twins().any(|twin| says.action(twin) == does.action(token))
    };
    let listed = does.actions.iter().chain(&says.actions).map(|entry| entry.0);
    let mut tokens = listed.chain(packed.token_ids().filter(|_| does.default != says.default));
    let token = tokens.find(|&token| does.action(token) != says.action(token) && !excused(token));
    match token {
        Some(token) if does.reads_lookahead || says.reads_lookahead => {
            Some(Cell::Action(id, token))
        }
        None if does.reads_lookahead == says.reads_lookahead => {
            let mut gotos = does.gotos.iter().filter(|entry| says.goto(entry.0) != Some(entry.1));
            gotos
                .next()
                .filter(|_| says.default != Action::Accept)
                .map(|entry| Cell::Goto(id, entry.0))
        }
        _ => Some(Cell::Default(id)),
    }
}
