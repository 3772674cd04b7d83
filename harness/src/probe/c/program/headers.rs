//! The headers that fit parser.c and scanner.c to one grammar.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use yaccord_reader::syntax::{DeclarationKind, NameId};

use super::features::{Features, PREFIX};
use super::grammar::Block;
use crate::machine::{Machine, TokenId};
use crate::probe::grammar::TOKEN_PREFIX;
use crate::probe::options::{Calling, Errors, Purity, Values};

/// Each standard header, and a macro by which it shows.
const STANDARD_HEADERS: [(&str, &str); 20] = [
    ("alloca.h", "_ALLOCA_H"),
    ("assert.h", "assert"),
    ("ctype.h", "_CTYPE_H"),
    ("errno.h", "EDOM"),
    ("fcntl.h", "O_RDONLY"),
    ("float.h", "FLT_RADIX"),
    ("limits.h", "INT_MAX"),
    ("locale.h", "LC_ALL"),
    ("math.h", "HUGE_VAL"),
    ("setjmp.h", "_SETJMP_H"),
    ("signal.h", "SIGINT"),
    ("stdbool.h", "__bool_true_false_are_defined"),
    ("stdint.h", "INT32_MAX"),
    ("stdio.h", "EOF"),
    ("stdlib.h", "EXIT_FAILURE"),
    ("string.h", "_STRING_H"),
    ("sys/types.h", "_SYS_TYPES_H"),
    ("time.h", "CLOCKS_PER_SEC"),
    ("unistd.h", "STDIN_FILENO"),
    ("wchar.h", "WEOF"),
];

/// The macros with a number that each tool's parser offers to a grammar.
const BISON_NUMBERS: &str = "YYBISON YYPURE YYPUSH YYPULL YYNTOKENS YYNNTS YYNRULES YYNSTATES \
    YYMAXUTOK YYINITDEPTH YYMAXDEPTH YYERRCODE";
const BYACC_NUMBERS: &str = "YYBYACC YYMAJOR YYMINOR YYPATCH YYPURE YYEMPTY YYEOF YYERRCODE \
    YYMAXTOKEN YYMAXDEPTH YYSTACKSIZE";

/// Macros of the parser's file. In the header they would clash with a scanner's, or another parser's.
const PRIVATE_MACROS: &str = "yyparse yylex yyerror yylval yylloc yychar yynerrs yydebug yyerrok \
    yyclearin yypush_parse yypstate YYACCEPT YYABORT YYERROR YYSTYPE YYLTYPE YYDEBUG YYEOF YYEMPTY \
    YYERRCODE YYINITDEPTH YYMAXDEPTH YYLLOC_DEFAULT YYBISON YYBYACC YYTOKENTYPE";

/// The names and texts of the headers.
pub(super) fn write(
    features: &Features,
    blocks: &[Block],
    machine: &Machine,
) -> Vec<(&'static str, String)> {
    let included = "#define YYP_THROUGH_API_HEADER_INCLUDE 1\n#include YYP_HEADER\n";
    let seen =
        |(name, mark)| format!("#ifdef {mark}\nyyp_log(\"<{name}> is included\");\n#endif\n");
    let leaked = |name| format!("#ifdef {name}\nyyp_log(\"{name} is a macro\");\n#endif\n");
    vec![
        ("header-facts.h", PRIVATE_MACROS.split_whitespace().map(leaked).collect()),
        ("libintl.h", "#define dgettext yyp_dgettext\n".to_owned()),
        ("config.h", config(features, machine)),
        ("shared-facts.h", shared_facts(features, blocks)),
        ("parser-facts.h", parser_facts(features)),
        ("includes.h", STANDARD_HEADERS.map(seen).concat()),
        ("included.h", included.to_owned()),
    ]
}

fn config(features: &Features, machine: &Machine) -> String {
    let options = &features.options;
    let (pure, located) = (features.is_pure(), options.has_locations());
    let (parse, lex) = (&features.parse_parameters, &features.lex_parameters);
    let error_has_location = located
        && (options.byacc
            || options.purity == Purity::Full
            || pure && (options.glr || !parse.is_empty()));
    let declarations = || features.tree.declarations.iter().map(|it| &it.kind);
    let flags = [
        ("BYACC", options.byacc),
        ("PURE", pure),
        ("PULL", options.calling != Calling::Push),
        ("PUSH", options.pushes()),
        ("LOCATIONS", located),
        ("ERROR_HAS_LOCATION", error_has_location),
        ("CUSTOM_ERRORS", options.errors == Errors::Custom),
        ("LISTS_EXPECTED", features.lists_expected()),
        ("TOKEN_TABLE", options.token_table),
        ("API_PREFIX", features.defines("api.prefix")),
        ("TAGGED", features.is_typed()),
        (
            "SHARES_CODE",
            declarations().any(|it| matches!(it, DeclarationKind::Code { qualifier: Some(_), .. })),
        ),
        ("HAS_PREFIX", features.has_prefix()),
        ("HAS_UNION", features.unions > 0),
        ("HAS_PARAMETERS", !parse.is_empty() || !lex.is_empty()),
        ("DECLARES_VALUE_TYPE", features.unions > 0 || features.defines("api.value.type")),
        ("DECLARES_LOCATION_TYPE", features.defines("api.location.type")),
        ("HANDLERS", declarations().any(|it| matches!(it, DeclarationKind::Handler { .. }))),
        ("TRANSLATES", features.tree.declared_symbols().any(|it| it.1.translatable)),
    ];

    let list = |first: &[(bool, &str)], parameters: &[usize], last: &[&str]| {
        let first = first.iter().filter(|it| it.0).map(|it| it.1.to_owned());
        let parameters = parameters.iter().map(|n| format!("const char *yyp_p{n}"));
        let all: Vec<_> = first.chain(parameters).chain(last.iter().map(|&it| it.into())).collect();
        if all.is_empty() { "void".to_owned() } else { all.join(", ") }
    };
    let logged = |who: &str, parameters: &[usize]| -> String {
        parameters
            .iter()
            .map(|n| format!("yyp_log(\"{who} parameter {n} is %s\", yyp_p{n});"))
            .collect()
    };
    let place = "YYP_TYPE(LTYPE) *yyp_place";
    let scanned = [(pure, "YYP_TYPE(STYPE) *yyp_value"), (pure && located, place)];
    let arguments: Vec<_> = parse.iter().map(|n| format!("yyp_argument({n})")).collect();
    let globals = lex.iter().filter(|n| !parse.contains(n));
    let prefixed = |on: bool| format!("{}##yyp_name", if on { PREFIX } else { "yy" });
    let texts = [
        ("NAME(yyp_name)", prefixed(features.has_prefix())),
        ("API(yyp_name)", prefixed(features.defines("api.prefix"))),
        ("TYPE(yyp_name)", features.upper("##yyp_name")),
        ("PARSE_PARAMETERS", list(&[], parse, &[])),
        ("LEX_PARAMETERS", list(&scanned, lex, &[])),
        ("LEX_PARAMETERS_AND_ONE", list(&scanned, &[0], &[])),
        (
            "ERROR_PARAMETERS",
            list(&[(error_has_location, place)], parse, &["const char *yyp_message"]),
        ),
        ("REPORT_PARAMETERS", list(&[(true, "const yypcontext_t *yyp_context")], parse, &[])),
        ("ARGUMENTS", arguments.join(", ")),
        ("MORE_ARGUMENTS", arguments.iter().map(|it| format!(", {it}")).collect()),
        ("LOG_PARSE_PARAMETERS", logged("the parser's", parse)),
        ("LOG_LEX_PARAMETERS", logged("the scanner's", lex)),
        (
            "SCANNER_ONLY_PARAMETERS",
            globals.map(|n| format!("static const char *yyp_p{n} = \"global {n}\";")).collect(),
        ),
        ("CODES", codes(features, machine).join(", ")),
    ];
    let flags = flags.map(|(name, on)| (name, u8::from(on).to_string()));
    let macros =
        flags.into_iter().chain(texts).map(|(name, value)| format!("#define YYP_{name} {value}\n"));
    macros.collect::<String>() + &types(features)
}

/// A type for each tag. Their sizes differ, so `sizeof` tells which member a `$n` stands for.
fn types(features: &Features) -> String {
    let (spare, mut text, mut members) = (features.spare_tag(), String::new(), String::new());
    for tag in 0..=spare {
        let array = match tag == spare {
            true => "double yyp_numbers[YYP_WIDEST / sizeof (double)]".to_owned(),
            false => format!("unsigned char yyp_bytes[{}]", 24 + tag % 100),
        };
        let _ = writeln!(text, "typedef struct {{ {array}; }} yyp_t{tag};");
        let _ = write!(members, "yyp_t{tag} yyp_m{tag}; ");
    }
    text + &format!("typedef union {{ {members}}} yyp_own_value;\n")
}

/// For each token of `machine`, what the scanner returns: the header's constant where it has one.
fn codes(features: &Features, machine: &Machine) -> Vec<String> {
    let names = &features.tree.names;
    let aliases = features.tree.declared_symbols().filter(|_| !features.options.byacc);
    let aliases: FxHashMap<NameId, NameId> =
        aliases.filter_map(|it| Some((it.1.alias?.value, it.1.symbol.value))).collect();
    let raw = features.defines("api.token.raw");
    let unknown = machine.known_codes().last().map_or(0, |&code| code.max(9998)).saturating_add(1);
    let code = |token: TokenId| {
        let name =
            names.find(&machine[token].name).map(|name| *aliases.get(&name).unwrap_or(&name));
        // A raw code is the number of its symbol.
        let number = if raw { Some(token.0 as i32) } else { machine[token].code };
        match name.and_then(|name| features.constant(name)) {
            _ if token == TokenId::END => "0".to_owned(),
            _ if token == TokenId::UNDEFINED && !raw => unknown.to_string(),
            Some(constant) => constant,
            None => number.unwrap_or(unknown).to_string(),
        }
    };
    machine.token_ids().map(code).collect()
}

fn number(text: &mut String, expression: &str) {
    let _ = writeln!(text, "YYP_NUMBER({expression});");
}

fn macro_value(text: &mut String, name: &str) {
    let _ = writeln!(
        text,
        "#ifdef {name}\nYYP_NUMBER({name});\n#else\nyyp_log(\"{name} is not defined\");\n#endif"
    );
}

fn size(text: &mut String, label: &str, expression: &str) {
    let _ = writeln!(text, "yyp_log(\"{label} has %d bytes\", (int) sizeof ({expression}));");
}

/// What both the header and the parser's file declare. The two logs must agree with the
/// reference's, and so with each other.
fn shared_facts(features: &Features, blocks: &[Block]) -> String {
    let (options, mut text) = (&features.options, String::new());
    let (value, location) = (features.upper("STYPE"), features.upper("LTYPE"));
    let out = &mut text;
    size(out, &value, &value);
    if features.is_typed() && options.values != Values::Union {
        for (tag, name) in (0..).map_while(|tag| Some((tag, features.tag_name(tag)?))) {
            size(out, &format!("the member <{name}>"), &format!("(({value} *) 0)->yyp_m{tag}"));
        }
    } else if !features.is_typed() && !features.defines("api.value.type") {
        *out += "#if !YYP_OWN_VALUE_TYPE\n";
        number(out, &format!("({value}) -1 < 0"));
        number(out, &format!("({value}) 2.5 * 2"));
        *out += "#endif\n";
    }
    let named = |it: &DeclarationKind| matches!(it, DeclarationKind::Union { name: Some(_), .. });
    if features.defines("api.value.union.name")
        || features.tree.declarations.iter().any(|it| named(&it.kind))
    {
        size(out, "the named union", "union yyt__union");
    } else if features.unions > 0 {
        size(out, &format!("union {value}"), &format!("union {value}"));
    }
    if options.has_locations() {
        size(out, &location, &location);
        let _ = writeln!(out, "{{ static {location} yyp_it;");
        for field in ["first_line", "first_column", "last_line", "last_column"] {
            let offset = format!("(int) ((char *) &yyp_it.{field} - (char *) &yyp_it)");
            let _ = writeln!(out, "yyp_log(\"{field} is at byte %d\", {offset});");
            size(out, field, &format!("yyp_it.{field}"));
            let _ =
                writeln!(out, "yyp_log(\"{field} has a sign: %d\", (yyp_it.{field} = -1) < 0);");
        }
        *out += "}\n";
    }
    for name in
        ["STYPE_IS_DECLARED", "STYPE_IS_TRIVIAL", "LTYPE_IS_DECLARED", "LTYPE_IS_TRIVIAL", "DEBUG"]
    {
        macro_value(out, &features.upper(name));
    }

    if !options.byacc {
        for name in ["EMPTY", "error", "UNDEF"] {
            number(out, &features.token(&features.upper(name)));
        }
        // A grammar's own name for the end of input replaces this one.
        if features.end.is_none() {
            number(out, &features.token(&features.end_name()));
        }
    }
    for (symbol, constant) in features.tokens() {
        let _ = writeln!(out, "#ifdef {constant}\nyyp_log(\"{constant} is a macro\");\n#endif");
        number(out, &constant);
        if options.values == Values::Union && features.types.contains_key(&symbol) {
            size(out, &format!("the member {constant}"), &format!("(({value} *) 0)->{constant}"));
        }
    }

    for (Block { name, in_union }, n) in blocks.iter().zip(1..) {
        let (name, line) =
            (format!("block {n}, {},", name.replace('%', "%%")), format!("yyt__line_{n}"));
        if *in_union {
            let _ = writeln!(out, "yyp_log(\"in {name} __LINE__ is %d\", (int) {line});");
            continue;
        }
        let _ = writeln!(
            out,
            "#ifdef YYP_BLOCK_{n}\n\
             yyp_log(\"{name} comes after block %d\", (int) yyt__after_{n});\n\
             #if !YYP_HOOKS\nyyp_log(\"in {name} __LINE__ is %d\", (int) {line});\n#endif\n\
             #else\nyyp_log(\"{name} is absent\");\n#endif\n\
             #ifdef YYP_BLOCK_{n}_SEES_VALUES\nyyp_log(\"{name} comes after {value}\");\n#endif\n\
             #ifdef YYP_BLOCK_{n}_SEES_LOCATIONS\nyyp_log(\"{name} comes after {location}\");\n#endif"
        );
    }
    text
}

/// What only the parser's own file declares.
fn parser_facts(features: &Features) -> String {
    let mut text = String::new();
    let out = &mut text;
    let byacc = features.options.byacc;
    for name in if byacc { BYACC_NUMBERS } else { BISON_NUMBERS }.split_whitespace() {
        macro_value(out, name);
    }
    macro_value(out, "YYP_THROUGH_API_HEADER_INCLUDE");
    for name in if byacc { &["YYPREFIX"][..] } else { &["YYBISON_VERSION", "YYSKELETON_NAME"] } {
        let _ = writeln!(out, "#ifdef {name}\nyyp_log(\"{name} is %s\", {name});\n#endif");
    }
    if byacc {
        return text;
    }
    let prefix = if features.defines("api.symbol.prefix") { "SYMBOL_" } else { "YYSYMBOL_" };
    for name in ["YYEMPTY", "YYEOF", "YYerror", "YYUNDEF", "YYACCEPT"] {
        number(out, &format!("{prefix}{name}"));
    }
    for (symbol, _) in features.tokens().filter(|it| Some(it.0) != features.end) {
        number(out, &format!("{prefix}{TOKEN_PREFIX}{}", features.tree.names[symbol].text));
    }
    text
}
