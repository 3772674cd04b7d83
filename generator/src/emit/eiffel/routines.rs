//! `yy_do_action` and `yy_do_error_action`, which run the grammar's code.

use std::collections::BTreeSet;

use yaccord_reader::source::Span;
use yaccord_reader::syntax::{Code, Referent};

use super::error_actions::ErrorActions;
use super::stacks::Stacks;
use super::text::{Values, commented, string};
use crate::emit::target::Job;
use crate::emit::template::expand;
use crate::emit::writer::Writer;
use crate::grammar::Origin;
use crate::index::{RuleId, SymbolId};

/// With separate actions, no routine chooses between more of them than this.
const GROUP: usize = 200;

pub(super) struct Routines<'a> {
    pub job: Job<'a>,
    pub stacks: &'a Stacks,
}

/// One branch of an `inspect` on a rule or a state.
struct Case {
    /// Ascending.
    choices: Vec<u32>,
    /// The symbol whose value it makes.
    result: Option<SymbolId>,
    body: Vec<u8>,
}

/// One of the two routines that the skeleton calls.
struct Dispatcher {
    name: &'static str,
    /// What its argument stands for.
    purpose: &'static str,
    otherwise: &'static str,
    rescues: bool,
}

impl Routines<'_> {
    pub(super) fn reductions(&self, out: &mut Writer) {
        let grammar = &self.job.analysis.grammar;
        // The rules of a mid-rule action's holder, by their place in the tree.
        let mut written = vec![RuleId::ACCEPT; self.job.tree.rules.len()];
        for rule in grammar.rule_ids() {
            if let Origin::Written(at) = grammar[rule].origin {
                written[at as usize] = rule;
            }
        }
        let cases = grammar.rule_ids().skip(1).map(|rule| self.reduction(rule, &written));
        let rescues = self.job.settings.parser.eiffel.rescue_on_abort;
        let purpose = "Reduce by rule";
        self.dispatch(
            Dispatcher { name: "yy_do_action", purpose, otherwise: "abort", rescues },
            cases.collect(),
            out,
        );
    }

    /// The skeleton has no table of rule lengths, so each case pops for itself.
    fn reduction(&self, rule: RuleId, written: &[RuleId]) -> Case {
        let (grammar, mut out) = (&self.job.analysis.grammar, Writer::default());
        let (lhs, rhs) = (grammar[rule].lhs, grammar.rhs(rule));
        let names: String = rhs.iter().flat_map(|&symbol| [" ", grammar.name(symbol)]).collect();
        out.put(format!("\t\t\t\t\t-- {}\n", commented(&format!("{}:{names}", grammar.name(lhs)))));
        let n = self.stacks.of(lhs).number;
        let pops = self
            .stacks
            .counts(rhs)
            .into_iter()
            .map(|(n, count)| format!("yyvsp{n} := yyvsp{n} - {count}"));
        let steps =
            ((!rhs.is_empty()).then(|| format!("yyssp := yyssp - {}", rhs.len())).into_iter())
                .chain(pops)
                .chain([format!("yy_push_{n} (yyval{n})")]);
        let (code, before) = match grammar[rule].origin {
            Origin::Midrule { rule, position } => {
                let element = &self.job.tree.rules[rule as usize].elements[position as usize];
                (element.code(), &grammar.rhs(written[rule as usize])[..position as usize])
            }
            Origin::Written(at) => (self.job.tree.rules[at as usize].action(), rhs),
            Origin::Accept => (None, rhs),
        };
        if let Some(code) = code {
            self.code(code, before, n, &mut out);
            // After `accept`, `abort` or `raise_error` the rule stays on the stack.
            out.put("\t\t\t\tif yy_parsing_status >= yyContinue then\n");
            steps.for_each(|step| _ = out.put(format!("\t\t\t\t\t{step}\n")));
            out.put("\t\t\t\tend\n");
        } else {
            steps.for_each(|step| _ = out.put(format!("\t\t\t\t{step}\n")));
        }
        Case { choices: vec![rule.0], result: Some(lhs), body: out.finish() }
    }

    pub(super) fn error_actions(&self, actions: &ErrorActions, out: &mut Writer) {
        let grammar = &self.job.analysis.grammar;
        let own = actions.own.iter().map(|(&item, (code, states))| {
            let mut out = Writer::default();
            self.code(code, &grammar.rhs(grammar.rule_of(item))[..grammar.dot(item)], 0, &mut out);
            Case {
                choices: states.iter().map(|state| state.0).collect(),
                result: None,
                body: out.finish(),
            }
        });
        let end = actions.expects_end.map(|state| Case {
            choices: vec![state.0],
            result: None,
            body: b"\t\t\t\treport_eof_expected_error\n".into(),
        });
        let dispatcher = Dispatcher {
            name: "yy_do_error_action",
            purpose: "Report a syntax error in state",
            otherwise: "report_error (\"parse error\")",
            rescues: false,
        };
        self.dispatch(dispatcher, own.chain(end).collect(), out);
    }

    /// The grammar's code, which comes after the symbols `before`, with `$$` on the stack `result`.
    fn code(&self, code: &Code, before: &[SymbolId], result: usize, out: &mut Writer) {
        let Job { source, settings, .. } = self.job;
        let file = settings.mapped(source.name());
        let line = match settings.parser.no_lines {
            true => "<not available>".to_owned(),
            false => source.line(code.span.start).to_string(),
        };
        let trace = string(&format!("Running the action of {file}, line {line}"));
        out.put(format!("\t\t\t\tdebug (\"GEYACC\") std.error.put_line ({trace}) end\n"));
        out.put(format!("--|#line {line} \"{}\"\n", commented(&file)));
        let Span { mut start, end } = code.span.inside();
        for reference in &code.references {
            out.put(source.slice(Span { start, end: reference.span.start }));
            out.put(match reference.target {
                Referent::Position(position) => self.stacks.value(before, position as usize - 1),
                _ => format!("yyval{result}"),
            });
            start = reference.span.end;
        }
        out.put(source.slice(Span { start, end })).put("\n");
    }

    /// With separate actions, each case becomes a routine, and so does each group of calls to them.
    fn dispatch(&self, dispatcher: Dispatcher, mut cases: Vec<Case>, out: &mut Writer) {
        let Dispatcher { name, purpose, otherwise, rescues } = dispatcher;
        let mut helpers = Writer::default();
        let is_separate = self.job.settings.parser.eiffel.separate_actions;
        let call = |choices, routine: &str| Case {
            choices,
            result: None,
            body: format!("\t\t\t\t{routine}\n").into(),
        };
        if is_separate {
            for case in &mut cases {
                let first = case.choices[0];
                let routine = format!("{name}_{first}");
                let head = (&*routine, &*format!("{purpose} {first}."));
                self.routine(
                    head,
                    std::slice::from_ref(case),
                    &case.body,
                    rescues,
                    helpers.put("\n"),
                );
                *case = call(std::mem::take(&mut case.choices), &routine);
            }
        }
        let purpose = format!("{purpose} `yy_act'.");
        if is_separate && cases.len() > GROUP {
            let group = |(group, number): (&[Case], usize)| {
                let routine = format!("{name}_group_{number}");
                let signature = format!("{routine} (yy_act: INTEGER)");
                self.routine(
                    (&signature, &purpose),
                    &[],
                    &inspect(group, otherwise),
                    false,
                    helpers.put("\n"),
                );
                let mut choices: Vec<u32> =
                    group.iter().flat_map(|case| case.choices.clone()).collect();
                choices.sort_unstable();
                call(choices, &format!("{routine} (yy_act)"))
            };
            cases = cases.chunks(GROUP).zip(1..).map(group).collect();
        }
        let head = (&*format!("{name} (yy_act: INTEGER)"), &*purpose);
        self.routine(head, &cases, &inspect(&cases, otherwise), rescues && !is_separate, out);
        out.put(helpers.finish());
    }

    /// It has a local `$$` for each type that its cases make.
    fn routine(
        &self,
        (signature, purpose): (&str, &str),
        cases: &[Case],
        body: &[u8],
        rescues: bool,
        out: &mut Writer,
    ) {
        let results = cases.iter().filter_map(|case| Some(self.stacks.of(case.result?)));
        let results: BTreeSet<_> = results.map(|stack| (stack.number, &stack.type_name)).collect();
        let locals: String =
            results.iter().map(|(n, name)| format!("\t\t\tyyval{n}: {name}\n")).collect();
        let values = [
            ("signature", signature.as_bytes()),
            ("purpose", purpose.as_bytes()),
            ("locals", locals.as_bytes()),
            ("rescue", if rescues { b"yes" } else { b"" }),
            ("body", body),
        ];
        expand("eiffel/routine.e", &Values(&values), out);
    }
}

fn inspect(cases: &[Case], otherwise: &str) -> Vec<u8> {
    let mut out = Writer::default();
    out.put("\t\t\tinspect yy_act\n");
    for Case { choices, body, .. } in cases {
        let runs = choices.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first} .. {last}"),
            _ => run[0].to_string(),
        });
        out.put(format!("\t\t\twhen {} then\n", runs.collect::<Vec<_>>().join(", "))).put(body);
    }
    out.put(format!("\t\t\telse\n\t\t\t\t{otherwise}\n\t\t\tend\n"));
    out.finish()
}
