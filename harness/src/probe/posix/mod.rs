//! The probe for any yacc. It asks for nothing beyond POSIX, and takes the codes of its tokens from
//! the tool's own header.

mod go;

use anyhow::Result;
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{ElementKind, NameId, Tree};

use super::actions::{self, Action};
use super::grammar::{self, Code, TOKEN_PREFIX};
use super::{C, Cc, Codes, Executable, Language, Plan};
use crate::inputs::Macro;
use crate::machine::Machine;
use crate::tool::{Files, Interface, Job, Limits, token_codes};

const DECLARATIONS: &str = "#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yyp_read(unsigned *value, void *location);
void yyp_operands(int count, ...);
unsigned yyp_reduce(unsigned action, int count, ...);
int yyp_steer(int written, int may_back_up, int recovering, int errors, int lookahead);
void yyp_error(void);
int yyp_parse(int length);
";

/// What goes before the parser and after it, for POSIX's calls.
const GLOBAL: [&str; 2] = [
    "int yylex(void);\nvoid yyerror(const char *message);\n",
    "int yylex(void) { return yyp_read(&yylval.v, 0); }
void yyerror(const char *message) { (void) message; yyp_error(); }\n",
];

/// The same for a pure parser, whatever arguments it passes.
const PURE: [&str; 2] =
    ["#define yylex(...) yyp_read(&yylval.v, 0)\n#define yyerror(...) yyp_error()\n", ""];

const CALLER: &str = "int yyp_parse(int length) { (void) length; return yyparse(); }\n";

/// Compilers limit the arguments of one call.
const ARGUMENTS: usize = 32;

pub(crate) struct PosixProbe<'a> {
    tree: &'a Tree,
    plan: &'a Plan,
    interface: Interface,
    text: Vec<u8>,
}

impl<'a> PosixProbe<'a> {
    /// The plan for the plain POSIX form of a grammar, which has no actions left. From `written`,
    /// the plan for the grammar itself, it takes the choice of automaton if `as_written`, and the
    /// macros that the actions call if it `steers`.
    pub(crate) fn plan(
        source: &Source,
        tree: &Tree,
        written: Plan,
        as_written: bool,
        steers: bool,
    ) -> Plan {
        let mut plan = Plan::plain(source, tree, &[]);
        for (action, written) in plan.actions.iter_mut().zip(&written.actions) {
            action.steers = written.steers.filter(|macros| steers && macros.0 != 0);
        }
        if as_written {
            (plan.automaton, plan.flags) = (written.automaton, written.flags);
        }
        plan
    }

    /// `plan` with no action in the rules that have none in `written`, the grammar itself, and that
    /// start with a nonterminal. `None` if that grammar relies on no default action.
    pub(crate) fn with_bare_rules(
        plan: Plan,
        source: &Source,
        tree: &Tree,
        written: &Tree,
    ) -> Option<Plan> {
        let nonterminals = nonterminals(tree);
        let bare = tree.rules.iter().zip(&written.rules).map(|(rule, written)| {
            let first = rule.rhs().first().map(|element| &element.kind);
            written.action().is_none()
                && matches!(first, Some(ElementKind::Symbol(it)) if nonterminals.contains(&it.value))
        });
        let bare: Vec<_> = bare.collect();
        let has_actions = written.rules.iter().any(|rule| rule.action().is_some());
        (has_actions && bare.contains(&true)).then(|| {
            let mut actions = actions::plan(source, tree, &bare);
            actions.iter_mut().for_each(|action| action.steers = None);
            Plan { actions, ..plan }
        })
    }

    /// Why no such probe can be compiled here.
    pub(crate) fn obstacle(interface: Interface) -> Option<&'static str> {
        match interface {
            Interface::Go => go::Go::find().is_none().then_some("Go is not installed"),
            _ => Cc::is_absent().then_some("there is no C compiler: install one, or name it in CC"),
        }
    }

    /// `tree` is a grammar in plain POSIX form.
    pub(crate) fn new(
        source: &Source,
        tree: &'a Tree,
        plan: &'a Plan,
        interface: Interface,
    ) -> Self {
        let [before, after] = if interface == Interface::Pure { PURE } else { GLOBAL };
        let epilogue = format!("{after}{CALLER}");
        let c = Code {
            preamble: format!("%{{\n{DECLARATIONS}{before}%}}\n%union {{\n unsigned v;\n}}\n"),
            tag: "<v>",
            // Johnson's yacc ignores `%union` unless some declaration has a tag.
            handlers: nonterminals(tree)
                .iter()
                .map(|&it| format!("%type <v> {}\n", tree.names[it].text))
                .collect(),
            action: &c_action,
            epilogue: &epilogue,
        };
        let code = match interface {
            Interface::Go => {
                Code { preamble: go::PREAMBLE.to_owned(), action: &go::action, epilogue: "", ..c }
            }
            _ => c,
        };
        Self { tree, plan, interface, text: grammar::write(source, tree, plan, &code) }
    }

    pub(crate) fn job(&self) -> Job<'_> {
        Job { grammar: &self.text, flags: &self.plan.flags, report: false }
    }

    /// `machine` with the codes that `header` gives its named tokens. A name with a dot gets none.
    /// `Err` completes "the header …".
    pub(crate) fn codes(&self, machine: &Machine, header: Option<&str>) -> Result<Machine, String> {
        let defined: FxHashMap<_, _> = token_codes(header.ok_or("is missing")?)
            .filter_map(|(name, code)| Some((name.strip_prefix(TOKEN_PREFIX)?, code)))
            .collect();
        let declared: FxHashMap<_, _> = (self.tree.declared_symbols())
            .filter_map(|(_, it)| Some((&*self.tree.names[it.symbol.value].text, it.number?.value)))
            .collect();
        let mut machine = machine.clone();
        for token in machine.tokens[3..].iter_mut().filter(|it| !it.name.starts_with('\'')) {
            let name = token.name.as_str();
            token.code = defined.get(name).copied();
            match (token.code, declared.get(name)) {
                (None, _) if self.tree.names.find(name).is_some() && !name.contains('.') => {
                    return Err(format!("does not define `{name}`"));
                }
                (Some(code), Some(&wanted)) if i64::from(code) != i64::from(wanted) => {
                    return Err(format!(
                        "gives `{name}` the code {code}; the grammar gives {wanted}"
                    ));
                }
                _ => {}
            }
        }
        Ok(machine)
    }

    /// `named` is from [`Self::codes`]. The inner error has the compiler's messages.
    pub(crate) fn compile(
        &self,
        files: &Files,
        named: &Machine,
        limits: Limits,
    ) -> Result<Result<Executable, String>> {
        let codes = Codes::new(named, named);
        match go::Go::find().filter(|_| self.interface == Interface::Go) {
            Some(go) => Executable::compile(files, codes, &go, limits),
            None => Executable::compile(files, codes, C.toolchains()?[0], limits),
        }
    }
}

fn nonterminals(tree: &Tree) -> IndexSet<NameId> {
    tree.rules.iter().map(|rule| rule.lhs.value).collect()
}

/// POSIX does not promise that `$$` starts as `$1`, so `$1` stands in for it.
fn operands(action: &Action) -> Vec<String> {
    action.operands.iter().map(|&n| format!(", $<v>{}", n.max(1))).collect()
}

fn c_action(action: &Action, number: u32) -> String {
    let operands = operands(action);
    let (first, last) = operands.as_chunks::<ARGUMENTS>();
    let mut code = "{".to_owned();
    code.extend(first.iter().map(|chunk| format!(" yyp_operands({ARGUMENTS}{});", chunk.concat())));
    code += &format!(" $<v>$ = yyp_reduce({number}, {}{});", last.len(), last.concat());
    if let Some(macros) = action.steers {
        let calls: Vec<_> = macros.iter().map(Macro::name).collect();
        code += &format!(" if (yyp_steer({}, 0, 0, 0, 0)) {{ {}; }}", macros.0, calls.join("; "));
    }
    code + " }"
}
