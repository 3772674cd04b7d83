//! Writes the program's grammar: the user's, with each piece of code replaced by one that logs.
//!
//! Unlike the other probes, it keeps the grammar's tags, references, handlers and blocks of code,
//! each in its place.

use std::fmt::Write;

use indexmap::IndexSet;
use yaccord_reader::source::Spanned;
use yaccord_reader::syntax::{
    Code, Declaration, DeclarationKind, Element, ElementKind, HandlerKind, HandlerTarget, NameId,
    Reference, ReferenceKind, Referent, Rule, Setting,
};

use super::features::{Features, PREFIX};
use super::slice::Slice;
use crate::probe::actions::Action;
use crate::probe::grammar::{BUILT_IN, TOKEN_PREFIX, Writer};
use crate::probe::options::Values;

/// Steering makes an action slow to compile, so only the first actions get it.
const STEERED: usize = 40;

/// A tool must copy this unchanged, although m4 and its own scanner give parts of it a meaning.
const AWKWARD_TEXT: &str = "yyp_log(\"%s %c%c\", \"$1 $$ @1 @$ @@ @{ @} [[a]] ]] [ { %% %} /* // \\\" \
    \\\\ \t m4_x b4_y \u{e9}\", '}', '$'); /* $2 } \" */";

/// A block of the user's code, such as a prologue. The probe's records where it has been put.
pub(super) struct Block {
    pub name: String,
    /// Whether it is inside a `%union`, which has no room for a declaration.
    pub in_union: bool,
}

struct Grammar<'a> {
    out: Writer<'a>,
    features: &'a Features<'a>,
    slice: &'a Slice,
    blocks: Vec<Block>,
    unions: usize,
    handlers: usize,
    logged: usize,
}

/// `reduced` says for each of `actions` whether some input runs it.
pub(super) fn write(
    features: &Features,
    actions: &[Action],
    reduced: &[bool],
    slice: &Slice,
) -> (Vec<u8>, Vec<Block>) {
    let tree = features.tree;
    let out = Writer::new(features.source, tree);
    let blocks = Vec::new();
    let mut it = Grammar { out, features, slice, blocks, unions: 0, handlers: 0, logged: 0 };
    let silent = tree.rules.iter().all(|rule| rule.action().is_none());
    let mut declarations = tree.declarations.iter().peekable();
    let actions = actions.iter().zip(reduced).enumerate();
    let mut actions = actions.filter(|(_, (action, _))| slice.has_rule(action.written));
    for (at, rule) in tree.rules.iter().enumerate() {
        while let Some(declaration) = declarations.next_if(|it| it.span < rule.lhs.span) {
            it.declaration(declaration, if at == 0 { "\n" } else { ";\n" });
        }
        if at == 0 {
            it.last_declarations();
        }
        if !slice.has_rule(at) {
            continue;
        }
        // Rules stay bare where they are, but some action must read the values.
        let reads = rule.action().is_some() || at == 0 || silent && at % 3 != 1;
        it.rule(rule, reads, &mut actions.by_ref().map(|(n, (action, &run))| (n, action, run)));
    }
    declarations.for_each(|declaration| it.declaration(declaration, ";\n"));
    let epilogue = it.block("the epilogue");
    it.put(&format!("%%{epilogue}"));
    if features.options.glr && features.is_pure() && !features.options.has_locations() {
        // bison's GLR parser leaves this macro of its own defined.
        it.put("#undef yylloc\n");
    }
    (it.out.text, it.blocks)
}

impl Grammar<'_> {
    fn put(&mut self, text: &str) {
        self.out.text.extend(text.as_bytes());
    }

    fn declaration(&mut self, declaration: &Declaration, end: &str) {
        let features = self.features;
        let keyword = features.source.text(declaration.keyword);
        let text = match &declaration.kind {
            DeclarationKind::Symbols { symbols, .. } => {
                let slice = self.slice;
                let symbols = || symbols.iter().filter(|it| slice.has_symbol(it.symbol.value));
                if symbols().next().is_none() {
                    return;
                }
                self.put(&keyword);
                let mut last = None;
                for symbol in symbols() {
                    let tag = symbol.tag.as_ref().map(|tag| &*tag.value);
                    if let Some(tag) = tag.filter(|_| tag != std::mem::replace(&mut last, tag)) {
                        self.put(&format!(" {}", self.tag(tag)));
                    }
                    self.out.declared_symbol(symbol);
                }
                String::new()
            }
            DeclarationKind::Start(symbols) => {
                self.put("%start");
                symbols.iter().for_each(|&symbol| self.out.symbol(symbol));
                String::new()
            }
            DeclarationKind::Prologue(_) => {
                let block = self.block("a prologue");
                return self.put(&format!("%{{{block}%}}\n"));
            }
            DeclarationKind::Code { qualifier, .. } => {
                let name = format!("%code {}", qualifier.as_ref().map_or("", |it| &it.value));
                format!("{name} {{{}}}", self.block(name.trim_end()))
            }
            DeclarationKind::Union { name, .. } => self.union(name.is_some()),
            DeclarationKind::Define { name, value } => match features.value(name, value) {
                Some(value) => format!("%define {name} {value}"),
                None => return,
            },
            DeclarationKind::Handler { kind, code, targets } => {
                return self.handler(*kind, code, targets, end);
            }
            DeclarationKind::InitialAction(_) => self.initial_action(),
            DeclarationKind::Parameters { parameters, .. } => {
                let each = parameters.iter().map(|it| features.parameter(it));
                each.fold(keyword.into(), |text, n| format!("{text} {{const char *yyp_p{n}}}"))
            }
            DeclarationKind::Setting { setting, .. } => match setting {
                Setting::NamePrefix => format!("%name-prefix \"{PREFIX}\""),
                Setting::Debug
                | Setting::DefaultPrec
                | Setting::ErrorVerbose
                | Setting::GlrParser
                | Setting::Locations
                | Setting::NoDefaultPrec
                | Setting::NoLines
                | Setting::PureParser
                | Setting::TokenTable
                | Setting::Yacc => keyword.into(),
                _ => return,
            },
            _ => return,
        };
        self.put(&(text + end));
    }

    fn last_declarations(&mut self) {
        let features = self.features;
        if features.options.values == Values::Union {
            // The union has only its symbols' types, and must be as wide as the spare one.
            self.put(&format!("%token <{}> yyt__spare 9998\n", features.tag(features.spare_tag())));
        }
        if features.options.glr {
            self.put("%code {\n#if YYP_HOOKS\n#define YYREALLOC yyp_realloc\n#endif\n}\n");
        }
        // byacc declares an impure scanner itself, and a program relies on that.
        let declared = features.options.byacc && !features.has_prefix() && !features.is_pure();
        let scanner = match declared {
            true => {
                "#ifdef yylex\nint yylex(YYP_LEX_PARAMETERS);\n#endif\nenum { yyp_declared = sizeof &yylex };"
            }
            false => "int yylex(YYP_LEX_PARAMETERS);",
        };
        let report = "YYP_ERROR_RESULT yyerror(YYP_ERROR_PARAMETERS);";
        self.put(&format!("%code {{\n{scanner}\n{report}\n}}\n%%\n"));
    }

    fn tag(&self, tag: &str) -> String {
        let number = self.features.tags.get_index_of(tag);
        format!("<{}>", number.map_or(tag.to_owned(), |number| self.features.tag(number)))
    }

    /// `$` and then `target`, through the spare tag unless the value has a type of its own.
    fn value(&self, target: impl std::fmt::Display, has_type: bool) -> String {
        let features = self.features;
        match has_type || !features.is_typed() {
            true => format!("${target}"),
            false => format!("$<{}>{target}", features.tag(features.spare_tag())),
        }
    }

    /// A reference for the log: with the user's tag in place of the probe's, or with none.
    fn label_of(&self, reference: &str) -> String {
        let Some((tag, target)) = reference.split_once('>') else { return reference.to_owned() };
        let number = tag.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok();
        match number.and_then(|number| self.features.tag_name(number)) {
            Some(name) => format!("$<{name}>{target}"),
            None => format!("${target}"),
        }
    }

    /// Records the line, the block before it, and which of the tool's declarations it can see.
    fn block(&mut self, name: &str) -> String {
        self.blocks.push(Block { name: name.to_owned(), in_union: false });
        let n = self.blocks.len();
        let mut text = format!(
            "\nenum {{ yyt__line_{n} = YYP_LINE, yyt__after_{n} = YYP_LAST_BLOCK }};\n\
             #undef YYP_LAST_BLOCK\n#define YYP_LAST_BLOCK {n}\n#define YYP_BLOCK_{n}\n"
        );
        for (landmark, name) in [("STYPE", "VALUES"), ("LTYPE", "LOCATIONS")] {
            let declared = self.features.upper(&format!("{landmark}_IS_DECLARED"));
            let _ = write!(text, "#ifdef {declared}\n#define YYP_BLOCK_{n}_SEES_{name}\n#endif\n");
        }
        text
    }

    /// The members are shared out among the grammar's unions.
    fn union(&mut self, named: bool) -> String {
        let features = self.features;
        self.blocks.push(Block { name: "%union".to_owned(), in_union: true });
        let n = self.blocks.len();
        let mut text = format!("%union {}{{\n", if named { "yyt__union " } else { "" });
        for tag in (self.unions..=features.spare_tag()).step_by(features.unions) {
            let _ = writeln!(text, "yyp_t{tag} yyp_m{tag};");
        }
        self.unions += 1;
        text + &format!("enum {{ yyt__line_{n} = YYP_LINE }} yyp_u{n};\n}}")
    }

    /// Statements that log where they are, and the parser's parameters.
    fn opening(name: &str) -> String {
        format!("{{\n  yyp_here(\"{name}\", __FILE__, __LINE__); YYP_LOG_PARSE_PARAMETERS")
    }

    fn initial_action(&self) -> String {
        let options = &self.features.options;
        let mut code = Self::opening("%initial-action");
        if !options.byacc {
            let _ = write!(code, " YYP_MAKE({});", self.value("$", false));
            if options.has_locations() {
                code += " YYP_PLACE(\"at first, the location\", @$); (@$).last_line = 77;";
            }
        }
        format!("%initial-action {code} }}")
    }

    fn handler(&mut self, kind: HandlerKind, code: &Code, targets: &[HandlerTarget], end: &str) {
        let features = self.features;
        self.handlers += 1;
        let is_kept = |target: &&HandlerTarget| match target {
            HandlerTarget::Symbol(symbol) => self.slice.has_symbol(symbol.value),
            HandlerTarget::Tag(_) => true,
        };
        let targets: Vec<_> = targets.iter().filter(is_kept).collect();
        if targets.is_empty() {
            return;
        }
        let name = if kind == HandlerKind::Printer { "%printer" } else { "%destructor" };
        let has_type = |target: &&HandlerTarget| match target {
            HandlerTarget::Symbol(symbol) => features.types.contains_key(&symbol.value),
            HandlerTarget::Tag(tag) => !tag.value.is_empty(),
        };
        let mut text = Self::opening(&format!("{name} number {}", self.handlers));
        let mut values = IndexSet::from([self.value("$", targets.iter().all(has_type))]);
        let tags = code.references.iter().filter_map(|it| it.tag.as_deref());
        values.extend(tags.map(|tag| format!("${}$", self.tag(tag))));
        for value in values {
            let _ = write!(text, " YYP_VALUE(\"its value\", {value});");
        }
        // byacc may pass a location that it has not set.
        if features.options.has_locations() && !features.options.byacc {
            text += " YYP_PLACE(\"its symbol\", @$);";
        }
        if kind == HandlerKind::Printer {
            text += " yyp_stream(\"yyo\", yyo); yyp_stream(\"yyoutput\", yyoutput);";
        }
        self.put(&format!("{name} {text} }}"));
        for target in targets {
            match target {
                HandlerTarget::Symbol(symbol) => self.out.symbol(*symbol),
                HandlerTarget::Tag(tag) => self.put(&format!(" {}", self.tag(&tag.value))),
            }
        }
        self.put(end);
    }

    fn label(&mut self, label: Option<&Spanned<String>>) {
        label.into_iter().for_each(|label| self.put(&format!("[{}]", label.value)));
    }

    fn is_error(&self, element: &Element) -> bool {
        matches!(element.kind, ElementKind::Symbol(it) if self.is_named(it.value, &["error", "YYerror"]))
    }

    fn is_named(&self, symbol: NameId, names: &[&str]) -> bool {
        names.contains(&&*self.features.tree.names[symbol].text)
    }

    /// `reads` says whether the rule's action should log, if an input runs it.
    fn rule<'a>(
        &mut self,
        rule: &Rule,
        reads: bool,
        actions: &mut impl Iterator<Item = (usize, &'a Action, bool)>,
    ) {
        let features = self.features;
        self.out.place(rule.lhs.span);
        self.put(&features.tree.names[rule.lhs.value].text);
        self.label(rule.lhs_label.as_ref());
        self.put(" :");
        for element in rule.rhs() {
            match &element.kind {
                ElementKind::Symbol(symbol) => self.out.symbol(*symbol),
                ElementKind::Action { code, tag, .. } => {
                    self.out.place(element.span());
                    tag.iter().for_each(|tag| self.put(&format!(" {}", self.tag(&tag.value))));
                    let result = self.value("$", tag.is_some());
                    self.action(rule, Some(code), &result, actions.next());
                }
            }
            self.label(element.label.as_ref());
        }
        if let Some(symbol) = rule.precedence {
            self.put(" %prec");
            self.out.symbol(symbol);
        }
        // Without an action, these rules would have an undefined value.
        let needs_value = rule.rhs().first().is_none_or(|first| self.is_error(first));
        let action =
            actions.next().map(|(n, action, run)| (n, action, run && (reads || needs_value)));
        if needs_value || action.is_some_and(|it| it.2) {
            let result = self.value("$", features.types.contains_key(&rule.lhs.value));
            self.action(rule, rule.action(), &result, action);
        }
        self.put(" ;\n");
    }

    fn action(
        &mut self,
        rule: &Rule,
        written: Option<&Code>,
        result: &str,
        action: Option<(usize, &Action, bool)>,
    ) {
        let Some((number, action, true)) = action else {
            return self.put(&format!(" {{ YYP_MAKE({result}); }}"));
        };
        let (features, before) = (self.features, &rule.rhs()[..action.position]);
        let options = &features.options;
        // Each action has a scope of its own, so each can declare the same name.
        let mut code = format!(
            " {{ int yyp_number = {number};\n  yyp_action(yyp_number, __FILE__, __LINE__); YYP_LOOKAHEAD()"
        );
        if self.logged < 3 {
            code += &format!(" YYP_VARIABLES() YYP_LOG_PARSE_PARAMETERS\n  {AWKWARD_TEXT}\n ");
        }
        let (mut values, mut last) = (IndexSet::new(), None);
        if !action.is_of_empty_rule() && !self.is_error(&before[0]) {
            values.insert(result.to_owned());
        } else if options.byacc && action.is_of_empty_rule() {
            let _ = write!(code, " yyp_zeroed(&{result}, sizeof {result});");
        }
        for (element, n) in before.iter().zip(1..).filter(|it| !self.is_error(it.0)) {
            let has_type = match &element.kind {
                ElementKind::Symbol(symbol) => features.types.contains_key(&symbol.value),
                ElementKind::Action { tag, .. } => tag.is_some(),
            };
            values.insert(last.insert(self.value(n, has_type)).clone());
        }
        let mut places: IndexSet<_> = (1..=before.len()).map(|n| format!("@{n}")).collect();
        let mut results = IndexSet::from([result.to_owned()]);
        for reference in written.iter().flat_map(|code| &code.references) {
            let Some(text) = self.reference(reference, before) else { continue };
            match reference.kind {
                ReferenceKind::Location => places.insert(text),
                ReferenceKind::Value if self.is_result(reference, rule) => results.insert(text),
                ReferenceKind::Value => values.insert(text),
            };
        }
        for value in values {
            let _ = write!(code, " YYP_VALUE(\"{}\", {value});", self.label_of(&value));
        }
        // What a mid-rule action does to an earlier value must last.
        if let Some(value) = last.filter(|_| action.is_of_empty_rule()) {
            let _ = write!(code, " YYP_MAKE({value});");
        }
        if options.has_locations() {
            if (options.byacc || features.splits) && action.is_of_empty_rule() {
                // byacc may take the default from below the first symbol, where it is unset, and
                // bison's GLR parser from a symbol whose actions have not run.
                code +=
                    " (@$).first_line = (@$).first_column = (@$).last_line = (@$).last_column = 0;";
            }
            places.insert("@$".to_owned());
            for place in places {
                let _ = write!(code, " YYP_PLACE(\"{place}\", {place});");
            }
            code += " (@$).last_column += 100;";
        }
        // The grammar's own spelling of the result comes last, since later rules read it so.
        for result in results {
            let label = self.label_of(&result);
            let _ = write!(
                code,
                " yyp_log(\"{label} has %d bytes\", (int) sizeof {result}); YYP_MAKE({result});"
            );
        }
        // What `YYERROR` does in a deferred action is unspecified.
        if self.logged < STEERED && !features.splits {
            let _ = write!(code, " YYP_STEER({})", u8::from(action.may_back_up));
        }
        self.logged += 1;
        self.put(&(code + " }"));
    }

    fn is_result(&self, reference: &Reference, rule: &Rule) -> bool {
        let lhs = &self.features.tree.names[rule.lhs.value].text;
        let name = rule.lhs_label.as_ref().map_or(lhs, |label| &label.value);
        matches!(&reference.target, Referent::Name(it) if it == name)
            || reference.target == Referent::Result
    }

    /// One of the user's references, as the probe spells it. `None` if its value is undefined.
    fn reference(&self, reference: &Reference, before: &[Element]) -> Option<String> {
        let is_value = reference.kind == ReferenceKind::Value;
        let target = match &reference.target {
            Referent::Result => "$".to_owned(),
            &Referent::Position(n) if n <= 0 => n.to_string(),
            &Referent::Position(n) => {
                before.get(n as usize - 1).filter(|it| !is_value || !self.is_error(it))?;
                n.to_string()
            }
            // byacc has no named references: it warns, and reads some other place of the stack.
            Referent::Name(_) if self.features.options.byacc => return None,
            Referent::Name(name) => {
                let is_label =
                    before.iter().any(|it| it.label.as_ref().is_some_and(|it| it.value == *name));
                let symbol = self.features.tree.names.find(name).filter(|_| !is_label);
                let is_token = symbol.is_some_and(|symbol| {
                    !self.features.nonterminals.contains(&symbol)
                        && !self.is_named(symbol, &BUILT_IN)
                        && before.iter().any(
                            |it| matches!(it.kind, ElementKind::Symbol(it) if it.value == symbol),
                        )
                });
                let name = format!("{}{name}", if is_token { TOKEN_PREFIX } else { "" });
                let bracketed = self.features.source.slice(reference.span).ends_with(b"]");
                if bracketed { format!("[{name}]") } else { name }
            }
            Referent::Stray => return None,
        };
        // byacc allows a `%union` that no tag uses, until it sees one of the probe's.
        if is_value && self.features.tags.is_empty() {
            return Some(self.value(target, false));
        }
        let tag = reference.tag.as_deref().map(|tag| self.tag(tag)).unwrap_or_default();
        Some(format!("{}{tag}{target}", if is_value { '$' } else { '@' }))
    }
}
