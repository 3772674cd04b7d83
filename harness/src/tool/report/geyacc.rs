//! geyacc's report, and our generator's for a geyacc grammar, which has bison's format. The two
//! spell some symbols differently, so both get the same names here.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::bison;
use super::builder::{Builder, Result, each_line, number, word, words};
use super::model::{Report, Resolution, Winner};
use crate::machine::{Action, Driver, Machine, Rule, RuleId, State, StateId, Symbol, TokenId};
use crate::tool::files::Files;
use crate::tool::tables::{eiffel, token_codes};

pub(crate) fn read_ours(text: &str, files: &Files) -> Result<Report> {
    let mut report = bison::read(text)?;
    // bison's format calls a token by its alias.
    let constants = token_codes(files.code.as_deref().unwrap_or_default());
    let names: FxHashMap<_, _> = constants.map(|(name, code)| (code, name)).collect();
    for token in report.machine.tokens.iter_mut().filter(|it| it.name.starts_with('"')) {
        if let Some(&name) = token.code.and_then(|code| names.get(&code)) {
            token.name = name.to_owned();
        }
    }
    for name in report.machine.nonterminals[1..].iter_mut().filter(|it| it.starts_with(['$', '@']))
    {
        *name = format!("$@{}", name.trim_start_matches(['$', '@']));
    }
    Ok(finish(report))
}

pub(crate) fn read(text: &str, files: &Files) -> Result<Report> {
    let mut builder = Builder::new(Driver::Bison);
    builder.rename(TokenId::END, "$");
    declare_symbols(&mut builder, text)?;
    let mut losses = Vec::new();
    each_line(text.lines().enumerate(), |line| {
        if let Some(rest) = line.strip_prefix("State ").filter(|it| it.contains("/reduce ")) {
            builder.count(rest)
        } else if let Some(rest) = line.strip_prefix("Conflict in state ") {
            solved(&mut builder, rest)
        } else if let Some(rest) = line.strip_prefix("rule ").filter(|_| line.contains(" -> ")) {
            rule(&mut builder, rest)
        } else if let Some(rest) = line.strip_prefix("state ").filter(|it| number(it).is_ok()) {
            builder.open_state(rest)
        } else if builder.machine.states.is_empty() {
            // A heading, a list of symbols, or a conflict between error actions.
            Ok(())
        } else {
            entry(&mut builder, line, &mut losses)
        }
    })?;

    // After the end of input, geyacc shifts it once more. That reads nothing, so one state will do.
    let states = &mut builder.machine.states;
    states.pop();
    let last = states.last_mut().ok_or("the report has no final states")?;
    *last = State { default: Action::Accept, ..State::default() };
    let start = start_symbol(&builder.machine).ok_or("no state accepts the start symbol")?;
    builder.machine.rules[0].rhs = vec![start, Symbol::Token(TokenId::END)];
    let mut report = builder.finish()?;

    let machine = &mut report.machine;
    if let Some(code) = &files.code {
        // The report names another default reduction than the parser makes, and where `error` is
        // shifted it leaves reductions out. So the actions are those of the tables.
        *machine = eiffel::decode(code, machine)?.machine;
    }
    for (state, token, rule) in losses {
        let winner = match machine.states.get(state.index()).map(|it| it.action(token)) {
            Some(Action::Shift(_)) => Winner::Shift,
            Some(Action::Reduce(rule)) => Winner::Reduce(rule),
            _ => Winner::Error,
        };
        machine.rules.get(rule.index()).ok_or("a rule that does not exist loses a conflict")?;
        let rule = Some(rule);
        report.resolutions.push(Resolution { state, token, rule, winner, by_precedence: false });
    }
    number_midrules(machine, text);
    Ok(finish(report))
}

impl Report {
    /// geyacc has no start rule to keep the state after the start symbol apart from others with the
    /// same items. Where they merge, its parser accepts in the middle of a sentence.
    pub(crate) fn has_geyaccs_fault(&self) -> bool {
        let machine = &self.machine;
        let accepting = || machine[StateId::START].successor(*machine.rules[0].rhs.first()?);
        let mut others = machine.states[1..].iter().flat_map(|state| &state.gotos);
        machine.driver == Driver::Gobo
            && accepting().is_some_and(|accepting| others.any(|entry| entry.1 == accepting))
    }
}

/// What two tools must agree on, whatever the wording of their reports.
pub(crate) fn listing(machine: &Machine) -> String {
    let mut text = String::new();
    for token in &machine.tokens[3..] {
        let _ = writeln!(text, "token {} {}", token.name, token.code.unwrap_or_default());
    }
    for rule in 1..machine.rules.len() as u32 {
        let _ = writeln!(text, "rule {rule} {}", machine.show_rule(RuleId(rule)));
    }
    let show = |action| match action {
        Action::Reduce(rule) => format!("reduce {}", rule.0),
        Action::Shift(state) => format!("shift {}", state.0),
        _ => machine.show_action(action),
    };
    for (number, state) in machine.states.iter().enumerate() {
        let _ = writeln!(text, "state {number}");
        for &(token, action) in state.actions.iter().filter(|entry| entry.1 != state.default) {
            let _ = writeln!(text, "  {} {}", machine[token].name, show(action));
        }
        let _ = writeln!(text, "  $default {}", show(state.default));
        for &(lhs, target) in &state.gotos {
            let _ = writeln!(text, "  {} goto {}", machine.nonterminals[lhs.index()], target.0);
        }
    }
    text
}

/// Numbers the symbols as bison's report does: tokens by code, and nonterminals by first rule.
fn declare_symbols<'a>(builder: &mut Builder<'a>, text: &'a str) -> Result<()> {
    let mut tokens = Vec::new();
    builder.declare_nonterminal("$accept");
    builder.machine.rules.push(Rule { lhs: builder.nonterminal("$accept")?, rhs: Vec::new() });
    for line in text.lines().filter(|line| !line.starts_with('\t')) {
        let (name, rest) = word(line);
        if let Some(code) = rest.strip_prefix("(token ").filter(|_| !name.starts_with('$')) {
            tokens.push((number(code)?, name));
        } else if let ("rule", [Some(_), Some(lhs), Some("->")]) = (name, first_words(rest)) {
            builder.declare_nonterminal(lhs);
        }
    }
    tokens.sort_unstable();
    for (code, name) in tokens {
        builder.declare_token(name, code.try_into().ok());
    }
    Ok(())
}

fn first_words<const N: usize>(text: &str) -> [Option<&str>; N] {
    let mut words = words(text);
    std::array::from_fn(|_| words.next())
}

/// `12 e -> e '+' e`
fn rule(builder: &mut Builder, text: &str) -> Result<()> {
    if number(text)? as usize != builder.machine.rules.len() {
        return Err(format!("expected rule {}", builder.machine.rules.len()));
    }
    let mut names = words(text).skip(1).take_while(|&name| name != "--");
    let lhs = builder.nonterminal(names.next().unwrap_or_default())?;
    let rhs = names.skip(1).map(|name| builder.symbol(name)).collect::<Result<_>>()?;
    builder.machine.rules.push(Rule { lhs, rhs });
    Ok(())
}

/// `29 between rule 14 and token 60 ('<') resolved as an error.`
fn solved(builder: &mut Builder, text: &str) -> Result<()> {
    let after = |mark| text.split_once(mark).map(|it| it.1).ok_or("expected a resolution");
    let (state, rule) = (StateId(number(text)?), RuleId(number(after(" between rule ")?)?));
    let code = i32::try_from(number(after(" and token ")?)?).ok();
    let machine = &builder.machine;
    let token = machine.token_ids().find(|&token| machine[token].code == code);
    let winner = match after(") resolved as ")? {
        "shift." => Winner::Shift,
        "reduce." => Winner::Reduce(rule),
        "an error." => Winner::Error,
        other => return Err(format!("expected a resolution, found `{other}`")),
    };
    let (token, rule) = (token.ok_or("no token has this code")?, Some(rule));
    builder.resolutions.push(Resolution { state, token, rule, winner, by_precedence: true });
    Ok(())
}

/// A line of a state. A reduction in brackets has lost a conflict, and goes to `losses`.
fn entry(
    builder: &mut Builder,
    line: &str,
    losses: &mut Vec<(StateId, TokenId, RuleId)>,
) -> Result<()> {
    let (name, rest) = word(line);
    let action = if rest.starts_with("->") {
        return Ok(());
    } else if let Some(target) = rest.strip_prefix("shift, and go to state ") {
        Action::Shift(StateId(number(target)?))
    } else if let Some(target) = rest.strip_prefix("go to state ") {
        if name != "$" {
            return builder.goto(name, target);
        }
        Action::Shift(StateId(number(target)?))
    } else if let Some(rule) = rest.strip_prefix("reduce using rule ") {
        let rule = RuleId(number(rule)?);
        let token = builder.token(name).ok();
        let actions = &builder.state()?.actions;
        // The first rule that loses to a `%nonassoc` error has no brackets.
        if let Some(token) = token.filter(|&token| actions.contains(&(token, Action::Error))) {
            losses.push((builder.state_id(), token, rule));
        }
        Action::Reduce(rule)
    } else if let Some(rule) = rest.strip_prefix("[reduce using rule ") {
        losses.push((builder.state_id(), builder.token(name)?, RuleId(number(rule)?)));
        return Ok(());
    } else if rest == "accept" {
        Action::Accept
    } else if rest == "error (nonassociative)" {
        Action::Error
    } else {
        return Err(format!("expected an action, found `{}`", line.trim()));
    };
    match name {
        "$default" => builder.state().map(|state| state.default = action),
        _ => builder.action(name, action),
    }
}

/// geyacc has no start rule. The start symbol leads to the state that shifts the end of input.
fn start_symbol(machine: &Machine) -> Option<Symbol> {
    let last = Action::Shift(StateId(machine.states.len() as u32 - 1));
    let accepts = |state: &State| state.actions.contains(&(TokenId::END, last));
    let mut gotos = machine.states[0].gotos.iter();
    let (lhs, _) = gotos.find(|entry| machine.states.get(entry.1.index()).is_some_and(accepts))?;
    Some(Symbol::Nonterminal(*lhs))
}

/// geyacc names a mid-rule action by its place among all nonterminals. Here they count from 1,
/// the useless ones included.
fn number_midrules(machine: &mut Machine, text: &str) {
    let place = |name: &str| number(name.strip_prefix('@')?).ok();
    let useless = text.lines().take_while(|&line| line != "Grammar").map(str::trim);
    let names = useless.chain(machine.nonterminals.iter().map(String::as_str));
    let mut places: Vec<_> = names.filter_map(place).collect();
    places.sort_unstable();
    for name in &mut machine.nonterminals {
        if let Some(at) = place(name) {
            *name = format!("$@{}", places.partition_point(|&other| other <= at));
        }
    }
}

fn finish(mut report: Report) -> Report {
    let machine = &mut report.machine;
    machine.driver = Driver::Gobo;
    machine.tokens[TokenId::END.index()].name = "$end".to_owned();
    for token in machine.tokens.iter_mut().filter(|it| it.name.starts_with('\'')) {
        if let Some(character) = token.code.and_then(|code| char::from_u32(code as u32)) {
            token.name = literal(character);
        }
    }
    // geyacc's report is incomplete in these states. Their counts of conflicts are not.
    let shifts_error = |state: StateId| {
        machine.states.get(state.index()).is_some_and(|it| it.shift(TokenId::ERROR).is_some())
    };
    report.resolutions.retain(|it| it.by_precedence || !shifts_error(it.state));
    report.resolutions.sort();
    report
}

fn literal(character: char) -> String {
    match character {
        '\n' | '\r' | '\t' | '\'' | '\\' => format!("'{}'", character.escape_default()),
        _ if character.is_control() => format!("'\\{:03o}'", u32::from(character)),
        _ => format!("'{character}'"),
    }
}
