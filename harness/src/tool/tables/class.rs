//! bison's C++ class has the arrays of its C parser, as members with other names.

/// The names in C++ and in C.
const CONSTANTS: [(&str, &str); 6] = [
    ("::yypact_ninf_ = ", "YYPACT_NINF"),
    ("::yytable_ninf_ = ", "YYTABLE_NINF"),
    (" yylast_ = ", "YYLAST"),
    (" yyfinal_ = ", "YYFINAL"),
    (" YYNTOKENS = ", "YYNTOKENS"),
    (" code_max = ", "YYMAXUTOK"),
];

/// The arrays and constants of the class in `text`, declared as in C. `None` if it has no such class.
pub(crate) fn members_as_c(text: &str) -> Option<String> {
    text.contains("::yypact_[] =").then_some(())?;
    let mut c = String::new();
    for (member, name) in CONSTANTS {
        let values = text.match_indices(member).filter_map(|(at, _)| {
            text[at + member.len()..].split([',', ';', ' ', '\n']).next()?.parse::<i64>().ok()
        });
        c.extend(values.take(1).map(|value| format!("#define {name} {value}\n")));
    }
    let arrays = ["pact", "defact", "pgoto", "defgoto", "table", "check", "stos", "r1", "r2"];
    let arrays = arrays.map(|name| (format!("::yy{name}_[] ="), name));
    for (member, name) in arrays.into_iter().chain([("translate_table[] =".into(), "translate")]) {
        let Some((before, after)) = text.split_once(&member) else { continue };
        // The type has the line before the name to itself.
        let element = before.rsplit('\n').nth(1)?.trim();
        c += &format!("static {element} yy{name}[] = {}}};\n", after.split_once('}')?.0);
    }
    Some(c)
}
