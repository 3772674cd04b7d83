//! What a probe does, in terms that belong to no language.

use yaccord_reader::source::Source;
use yaccord_reader::syntax::{Name, NameKind, Tree};

use super::actions::{self, Action};
use super::options::{Options, Request};
use super::trace::{Event, Trace};
use super::{C, Cxx, Language};
use crate::inputs::{Input, Macro, Macros};
use crate::machine::{Driver, Machine, Outcome, TokenId};

pub(crate) struct Plan {
    pub actions: Vec<Action>,
    pub options: Options,
    /// The `%define` variables that decide the automaton, with their values.
    pub automaton: Vec<(&'static str, String)>,
    /// For the tool's command line.
    pub flags: Vec<String>,
}

impl Plan {
    /// The plain probe has POSIX's interface, and an action in every rule.
    pub(crate) fn plain(source: &Source, tree: &Tree, flags: &[String]) -> Self {
        let mut request = Request::new(tree, flags);
        request.options = request.options.plain();
        Self::new(source, tree, request, &vec![false; tree.rules.len()])
    }

    /// The own probe has the grammar's options, and leaves bare the rules that have no action in the
    /// grammar. `None` if it would show nothing that the plain probe does not. `raw` says whether the
    /// grammar asks for `api.token.raw`.
    pub(crate) fn with_grammar_options(
        source: &Source,
        tree: &Tree,
        flags: &[String],
        raw: bool,
        machine: &Machine,
    ) -> Option<Self> {
        let mut request = Request::new(tree, flags);
        // bison refuses raw tokens beside character literals.
        let literal = |name: &Name| matches!(name.kind, NameKind::Character(_));
        request.options.raw = raw && !tree.names.all().iter().any(literal);
        if machine.driver == Driver::Byacc {
            request.options = request.options.for_byacc();
            // With a shared code, byacc's C would not compile, or would run a destructor on the
            // unset bottom of the stack.
            request.options.destructors &= !machine.shares_a_code();
        }
        // byacc may take the default from below the first symbol. Where bison's GLR parser chooses
        // among parses, it may take it from a symbol whose actions have not run.
        let chooses = machine.splits() && tree.rules.iter().any(|it| !it.annotations.is_empty());
        request.options.locates_empty_rules =
            request.options.has_locations() && (request.options.byacc || chooses);
        // A grammar without any actions would log nothing, so every third rule gets one.
        let silent = tree.rules.iter().all(|rule| rule.action().is_none());
        let bare = tree.rules.iter().enumerate().map(|(at, rule)| {
            let is_annotated = request.options.glr && !rule.annotations.is_empty();
            let needs_action = rule.action().is_some()
                || is_annotated
                || silent && at.is_multiple_of(3)
                || request.options.locates_empty_rules && rule.rhs().is_empty();
            !needs_action && (!request.options.destructors || actions::is_unit_rule(tree, rule))
        });
        let bare: Vec<_> = bare.collect();
        // Only the own probe of the C++ class is made to throw.
        (request.options.cxx || request.options != request.options.plain() || bare.contains(&true))
            .then(|| Self::new(source, tree, request, &bare))
    }

    /// The plain probe of a GLR grammar, made to count parses.
    pub(crate) fn counting(source: &Source, tree: &Tree, flags: &[String]) -> Self {
        let mut plan = Self::plain(source, tree, flags);
        plan.options.counts = true;
        plan
    }

    /// The number under which a `%merge` function logs, as if it were an action.
    pub(super) fn merge_action(&self, merger: u32) -> u32 {
        self.actions.len() as u32 + merger
    }

    /// `bare` says which rules get no action.
    fn new(source: &Source, tree: &Tree, request: Request, bare: &[bool]) -> Self {
        let Request { options, automaton, flags, .. } = request;
        Self { actions: actions::plan(source, tree, bare), options, automaton, flags }
    }

    pub(crate) fn language(&self) -> &'static dyn Language {
        if self.options.cxx { &Cxx } else { &C }
    }

    /// Whether the reference's behaviour on `input` is defined.
    pub(crate) fn is_defined_on(&self, input: &Input) -> bool {
        // byacc gives nonterminals the codes after its tokens', so it may take an unknown code for
        // a nonterminal and run that one's destructor.
        let misread = self.options.destructors
            && input.tokens.contains(&TokenId::UNDEFINED)
            && input.unknown_code.is_none_or(|code| code > 256);
        // After YYERROR, byacc may read the start of `error`'s location from unset memory.
        let raises = |script: &Vec<Macros>| script.iter().any(|macros| macros.has(Macro::Error));
        let misplaced = self.options.has_locations() && input.script.as_ref().is_none_or(raises);
        !(self.options.byacc && (misread || misplaced))
    }

    /// One line for each event, and one for the outcome. `machine` names the tokens of `input`.
    pub(crate) fn show(&self, trace: &Trace, input: &Input, machine: &Machine) -> Vec<String> {
        let mut tokens = input.tokens.iter().copied();
        let mut show = |event: &Event| match event {
            Event::Read => format!("read {}", machine[tokens.next().unwrap_or(TokenId::END)].name),
            Event::Reduce { action, value }
                if self.options.glr && *action > self.merge_action(0) =>
            {
                format!("merge by function {} (value {value:08x})", action - self.merge_action(0))
            }
            Event::Reduce { action, value } => {
                let rule = self.actions.get(*action as usize).map_or("?", |action| &action.rule);
                format!("reduce {rule} (value {value:08x})")
            }
            Event::Call(macros) if self.options.cxx => format!("call {macros}")
                .replace("YYNOMEM", "a function that throws")
                .replace("YYBACKUP", "for a syntax_error, from here or the scanner"),
            Event::Call(macros) => format!("call {macros}"),
            Event::Error => "report an error".to_owned(),
            Event::Detail(text) => format!("  {text}"),
        };
        let outcome = match trace.outcome {
            Outcome::Accepted => "return 0",
            Outcome::Rejected => "return 1",
            Outcome::Exhausted => "return 2",
            Outcome::Looped => "loop for ever",
            Outcome::Broken => "crash",
        };
        trace.events.iter().map(&mut show).chain([outcome.to_owned()]).collect()
    }
}
