//! Predicts from a machine what a probe's compiled parser will log.

use super::actions;
use super::plan::Plan;
use super::trace::{Digest, Digester, Event, Trace, value};
use crate::inputs::{Input, Macro, nullable};
use crate::machine::{Driver, Machine, Outcome, Parser, Rule, RuleId, Step, Symbol, TokenId};

pub(crate) struct Model<'a> {
    plan: &'a Plan,
    machine: &'a Machine,
    /// The number of each rule's action.
    actions: Vec<Option<u32>>,
    /// If the start symbol can derive itself, byacc's final state has a reduction that its report
    /// does not show. Its parser makes that reduction after it has discarded a token.
    hides_a_reduction: bool,
}

impl<'a> Model<'a> {
    /// `Err` is a rule of the machine that the probe lacks.
    pub(crate) fn new(plan: &'a Plan, machine: &'a Machine) -> Result<Self, String> {
        let (start, nullable) = (machine.rules[0].rhs.first(), nullable(machine));
        let vanishes = |it: &Symbol| matches!(it, Symbol::Nonterminal(it) if nullable[it.index()]);
        let cycles =
            |rule: &Rule| rule.rhs.first() == start && rule.rhs.iter().skip(1).all(vanishes);
        let hides_a_reduction = machine.driver == Driver::Byacc && machine.rules.iter().any(cycles);
        Ok(Self {
            plan,
            machine,
            actions: actions::numbers(&plan.actions, machine)?,
            hides_a_reduction,
        })
    }

    /// Whether the model's `digest` of `input` is reliable. It is not for a push parser, which gets
    /// its first token early, nor with LAC, which finds errors early, nor for GLR.
    pub(crate) fn predicts(&self, input: &Input, digest: &Digest) -> bool {
        let recovers = digest.first_error.is_some() || input.script != Some(Vec::new());
        // To Gobo's loop, a negative code is an error of the scanner, which ends the parse.
        let breaks_off = input.negative_end && self.machine.driver == Driver::Gobo;
        if breaks_off || self.hides_a_reduction && recovers {
            return false;
        }
        let mut macros = input.script.iter().flatten().flat_map(|macros| macros.iter());
        let options = &self.plan.options;
        !options.lac
            && !options.glr
            && !options.pushes()
            && macros.all(|it| Macro::POSIX.contains(&it))
    }

    /// The number of the rule's action.
    pub(super) fn action(&self, rule: RuleId) -> Option<u32> {
        self.actions[rule.index()]
    }

    pub(crate) fn digest(&self, input: &Input) -> Digest {
        let mut digester = Digester::default();
        let outcome = self.run(input, |event| digester.add(&event), drop);
        digester.finish(outcome.unwrap_or(Outcome::Looped))
    }

    pub(crate) fn trace(&self, input: &Input) -> Trace {
        let mut events = Vec::new();
        let outcome = self.run(input, |event| events.push(event), drop);
        Trace { events, outcome: outcome.unwrap_or(Outcome::Looped) }
    }

    /// Whether the parser loops without logging anything. Only the runtime's slow watchdog ends that.
    pub(crate) fn stalls(&self, input: &Input) -> bool {
        self.run(input, drop, drop).is_none()
    }

    /// Whether byacc would start the location of `error` from beyond the top of its stack. It does
    /// after an empty rule, if the error is not reported.
    pub(crate) fn reads_unset_location(&self, input: &Input) -> bool {
        let (mut is_unset, mut is_read) = (false, false);
        if self.plan.options.byacc && self.plan.options.has_locations() {
            self.run(input, drop, |step| match step {
                Step::Reduce(rule) => is_unset = self.machine[rule].rhs.is_empty(),
                Step::Error { reported: true } => is_unset = false,
                Step::Recover => is_read |= is_unset,
                _ => {}
            });
        }
        is_read
    }

    fn run(
        &self,
        input: &Input,
        mut log: impl FnMut(Event),
        mut observe: impl FnMut(Step),
    ) -> Option<Outcome> {
        let limit = self.machine.step_limit(input.tokens.len());
        let mut parser = Parser::new(self.machine);
        if self.plan.options.cxx {
            parser.lift_stack_limit();
        }
        let mut script = input.script.as_ref().map(|script| script.iter().copied());
        let mut values = Vec::with_capacity(32);
        let (mut reads, mut result, mut events, mut silence) = (0, 0, 0, 0);
        macro_rules! log {
            ($event:expr) => {{
                if events == limit {
                    return Some(Outcome::Looped);
                }
                (events, silence) = (events + 1, 0);
                log($event)
            }};
        }

        while silence < 2 * limit {
            silence += 1;
            let step = parser.step(&mut |_| {});
            observe(step);
            match step {
                Step::Read => {
                    log!(Event::Read);
                    parser.give(input.tokens.get(reads).copied().unwrap_or(TokenId::END));
                    reads += 1;
                }
                Step::Shift => values.push(reads as u32),
                Step::Goto | Step::Recover => {
                    values.truncate(parser.stack().len() - 2);
                    values.push(result);
                }
                Step::Reduce(rule) => {
                    // Gobo's recovery may have popped before it reduces.
                    values.truncate(parser.stack().len() - 1);
                    let Some(number) = self.action(rule) else {
                        return Some(Outcome::Broken);
                    };
                    let action = &self.plan.actions[number as usize];
                    let Some(base) = values.len().checked_sub(action.position) else {
                        return Some(Outcome::Broken);
                    };
                    if !action.logs {
                        result = values.get(base).copied().unwrap_or(0);
                        continue;
                    }
                    let operands = action.operands.iter().map(|&n| values[base + n.max(1) - 1]);
                    result = value(operands, number);
                    log!(Event::Reduce { action: number, value: result });

                    let Some(written) = action.steers else { continue };
                    let macros =
                        script.as_mut().map_or(written, |it| it.next().unwrap_or_default());
                    if macros.0 != 0 {
                        log!(Event::Call(macros));
                    }
                    for it in macros.iter() {
                        match it {
                            Macro::Errok => parser.end_recovery(),
                            Macro::Clearin => parser.clear_lookahead(),
                            Macro::Error => {
                                parser.raise_error();
                                break;
                            }
                            Macro::Accept => return Some(Outcome::Accepted),
                            Macro::Abort | Macro::NoMemory | Macro::Backup => {
                                return Some(Outcome::Rejected);
                            }
                        }
                    }
                }
                Step::Error { reported: false } => {}
                Step::Error { reported: true } => log!(Event::Error),
                Step::Stop(Outcome::Exhausted) => {
                    log(Event::Error);
                    return Some(Outcome::Exhausted);
                }
                Step::Stop(outcome) => return Some(outcome),
            }
        }
        None
    }
}
