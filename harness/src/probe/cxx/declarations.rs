//! The directives and macros that give a probe in C++ its options.

use yaccord_reader::syntax::Tree;

use super::symbols::Symbols;
use crate::probe::options::{Errors, Locations, Options, Prefix, Values};
use crate::probe::plan::Plan;

const PARAMETERS: [&str; 2] = ["int yyp_first", "int yyp_second"];

/// The text before the declarations of symbols.
pub(super) fn preamble(plan: &Plan, symbols: &Symbols) -> String {
    let options = &plan.options;
    let mut lines = vec!["%skeleton \"lalr1.cc\"\n%code requires {".to_owned()];
    let macros = macros(options, symbols);
    lines.extend(macros.iter().map(|(name, value)| format!("#define YYP_{name} {value}")));
    lines.extend([include_str!("prologue.cc"), "}"].map(String::from));
    lines.extend(directives(options).map(String::from));
    // bison refuses the variable where there is no `$n`.
    if plan.actions.iter().any(|action| action.logs && !action.operands.is_empty()) {
        lines.extend(options.class.automove.map(|on| format!("%define api.value.automove {on}")));
    }
    for (directive, count) in [("parse", options.parse_parameters), ("lex", options.lex_parameters)]
    {
        lines.extend(PARAMETERS[..count].iter().map(|it| format!("%{directive}-param {{{it}}}")));
    }
    lines.push(
        "%code {\ntypedef YYP_PARSER yyp_parser;\n\
         static yyp_parser::symbol_kind_type (*yyp_kind_of)(int code);\n\
         static YYP_SCANNER;\n}"
            .to_owned(),
    );
    let log = if options.initial_action { " yyp_text(\"%initial-action\", \"\");" } else { "" };
    let place = match options.initial_action && options.has_locations() {
        true => " yyp_where(\"starts at\", @$); yyp_put(@$, 99);",
        false => "",
    };
    lines.push(format!("%initial-action {{ yyp_kind_of = yytranslate_;{log}{place} }}"));
    lines.join("\n") + "\n"
}

/// A destructor for the first nonterminal, and one for the others. A variant's is in the header,
/// where there are no parameters.
pub(super) fn handlers(options: &Options, tree: &Tree) -> String {
    let first = tree.rules.first().map_or("", |rule| &tree.names[rule.lhs.value].text);
    let value = format!("${}$", options.tag());
    let place = if options.has_locations() { " yyp_where(\"at\", @$);" } else { "" };
    let destructor = |(target, number)| match options.class.variant {
        true => {
            format!("%destructor {{ if (yyp_destruct({number}, $$)) {{{place} }} }} {target}\n")
        }
        false => format!(
            "%destructor {{ yyp_hold(-1); yyp_numbers(\"destructor, value, parameter:\", 3, \
             {number}, (int) {value}, yyp_first);{place} }} {target}\n"
        ),
    };
    let targets = &[first, "<*>", "<>"][..if options.class.variant { 2 } else { 3 }];
    let targets = targets.iter().zip(1..).filter(|_| options.destructors);
    let printer = match (options.trace, options.class.variant) {
        (true, true) => "%printer { yyo << $$.number(); } <*>\n",
        (true, false) => "%printer { yyo << yyp_first; } <*> <>\n",
        (false, _) => "",
    };
    targets.map(destructor).collect::<String>() + printer
}

fn directives(options: &Options) -> impl Iterator<Item = &'static str> {
    let (on, class) = (|on: bool, directive| if on { directive } else { "" }, options.class);
    [
        on(class.named, "%define api.namespace {yyp::inner}\n%define api.parser.class {Reader}"),
        match options.locations {
            Locations::None => "",
            Locations::Builtin => "%locations",
            Locations::Own => "%locations\n%define api.location.type {yyp_span}",
        },
        match options.prefix {
            Prefix::None => "",
            Prefix::Name => "%name-prefix \"zz\"",
            Prefix::Api => "%define api.prefix {zz}",
        },
        on(options.token_prefix, "%define api.token.prefix {TOKEN_}"),
        match options.errors {
            Errors::Simple => "",
            Errors::Verbose => "%define parse.error verbose",
            Errors::Detailed => "%define parse.error detailed",
            Errors::Custom => "%define parse.error custom",
        },
        on(options.raw, "%define api.token.raw"),
        on(options.lac, "%define parse.lac full"),
        on(options.trace, "%define parse.trace"),
        on(options.token_table, "%token-table"),
        on(class.asserts, "%define parse.assert"),
        on(class.token_constructor, "%define api.token.constructor"),
        match options.values {
            _ if class.variant => "%define api.value.type variant",
            Values::Directive => "%union { unsigned yyp_value; }",
            // `union` makes its members from the symbols' types, so one symbol must have one.
            Values::Union => "%define api.value.type union\n%type <unsigned> error",
            Values::Struct => "%define api.value.type {yyp_box}",
            Values::Scalar => "%define api.value.type {unsigned}",
        },
    ]
    .into_iter()
    .filter(|directive| !directive.is_empty())
}

/// The `YYP_` macros that configure prologue.cc and epilogue.cc.
fn macros(options: &Options, symbols: &Symbols) -> Vec<(&'static str, String)> {
    let (class, prefix) = (options.class, if options.prefix == Prefix::None { "yy" } else { "zz" });
    let stored = [
        (!class.token_constructor, "yyp_parser::value_type *value"),
        (!class.token_constructor && options.has_locations(), "yyp_parser::location_type *place"),
    ];
    let stored = stored.iter().filter(|it| it.0).map(|it| &it.1);
    let formals: Vec<_> = stored.chain(&PARAMETERS[..options.lex_parameters]).copied().collect();
    let token = if class.token_constructor { "yyp_parser::symbol_type" } else { "int" };
    let token_prefix = if options.token_prefix { "TOKEN_" } else { "" };
    let token_row = |name| format!("YYP_TOKEN({token_prefix}{name}, S_{name}, make_{name}) ");
    let [end, undefined] = symbols.valued_built_ins();
    let flags = [
        ("VARIANT", class.variant),
        ("MAKES_TOKENS", class.token_constructor),
        ("AUTOMOVE", class.automove == Some(true)),
        ("END_HAS_VALUE", end),
        ("UNDEFINED_HAS_VALUE", undefined),
        ("RAW", options.raw),
        ("PARAMETERS", options.parse_parameters + options.lex_parameters > 0),
        ("LOCATIONS", options.has_locations()),
        ("OWN_LOCATIONS", options.locations == Locations::Own),
        ("CUSTOM_ERRORS", options.errors == Errors::Custom),
        ("TRACE", options.trace),
    ];
    let field = match options.values {
        Values::Directive | Values::Struct => "(value).yyp_value",
        Values::Union => "*(unsigned *) &(value)",
        Values::Scalar => "(value)",
    };
    let texts = [
        (
            "PARSER",
            if class.named { "yyp::inner::Reader".into() } else { format!("{prefix}::parser") },
        ),
        ("SCANNER", format!("{token} {prefix}lex({})", formals.join(", "))),
        ("FIELD(value)", field.to_owned()),
        ("ARGUMENTS", ["", "(11)", "(11, 22)"][options.parse_parameters].to_owned()),
        ("TOKENS", symbols.named_tokens().map(token_row).collect()),
    ];
    flags.map(|(name, on)| (name, u8::from(on).to_string())).into_iter().chain(texts).collect()
}
