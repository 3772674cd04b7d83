//! What a probe in C says for a GLR parser.

use std::fmt::Write;

use rustc_hash::FxHashSet;
use yaccord_reader::syntax::{DeclarationKind, Tree};

use crate::probe::actions::Action;
use crate::probe::options::Options;
use crate::probe::plan::Plan;

/// The stacks of an ambiguous input multiply, and each reduction looks at all of them. A low limit
/// keeps that quick, and lets short inputs reach it.
const LIMITS: &str = "#define YYINITDEPTH 40\n#define YYMAXDEPTH 600\n";

/// Before 3.8, bison has no such macro. No input calls it there, but the actions must compile.
const OLD_BISON: &str = "#if YYBISON < 30800\n#define YYNOMEM YYABORT\n#endif\n";

/// `%glr-parser`, and a function for each `%merge`.
pub(super) fn declarations(tree: &Tree, plan: &Plan) -> String {
    let options = &plan.options;
    if !options.glr {
        return String::new();
    }
    let mut text = format!("%glr-parser\n%code {{\n{LIMITS}{OLD_BISON}");
    let declared = tree.declarations.iter().flat_map(|it| match &it.kind {
        DeclarationKind::Symbols { symbols, .. } => &symbols[..],
        _ => &[],
    });
    let typed: FxHashSet<_> =
        declared.filter(|it| it.tag.is_some()).map(|it| it.symbol.value).collect();
    for number in 1..=plan.actions.iter().map(|it| it.rank.merger).max().unwrap_or(0) {
        let operands = ["YYP_FIELD(yyp_one)", "YYP_FIELD(yyp_other)"];
        let value = match options.counts {
            true => operands.join(" + "),
            false => {
                format!("yyp_reduce({}, 2, {})", plan.merge_action(number), operands.join(", "))
            }
        };
        let log = if options.counts {
            "yyp_numbers(\"parses:\", 1, (int) YYP_FIELD(yyp_one));"
        } else {
            "yyp_hold(-1);"
        };
        // For a symbol that has a type, the function returns that member and not a whole value.
        let mut users = plan.actions.iter().filter(|it| it.rank.merger == number);
        let (kind, result) = match users.any(|it| typed.contains(&tree.rules[it.written].lhs.value))
        {
            true => ("unsigned", "YYP_FIELD(yyp_one)"),
            false => ("YYP_STYPE", "yyp_one"),
        };
        let _ = write!(
            text,
            "static {kind} yyp_merge_{number}(YYP_STYPE yyp_one, YYP_STYPE yyp_other)\n\
             {{ YYP_FIELD(yyp_one) = {value}; {log} return {result}; }}\n"
        );
    }
    text + "}\n"
}

/// In a deferred action that saw no lookahead, bison's GLR parser leaves `yylloc` unset, so `yyerror`
/// does not log it then.
pub(super) fn epilogue(options: &Options, plain: &str) -> String {
    let logging = "yyp_place(\"at\", &YYP_NAME(lloc));";
    match options.glr {
        true => plain.replace(logging, &format!("if (YYP_NAME(char) >= 0) {logging}")),
        false => plain.to_owned(),
    }
}

/// Puts the rule's `%dprec` and `%merge` before `plain`, its logging action, or replaces that.
pub(super) fn action(options: &Options, action: &Action, number: u32, plain: String) -> String {
    let (rank, tag, mut text) = (action.rank, options.tag(), String::new());
    if !options.glr {
        return plain;
    }
    if rank.dprec > 0 {
        let _ = write!(text, "%dprec {} ", rank.dprec);
    }
    if rank.merger > 0 {
        let _ = write!(text, "%merge <yyp_merge_{}> ", rank.merger);
    }
    if options.counts {
        let factors: String = action.nonterminals.iter().map(|n| format!(" * ${tag}{n}")).collect();
        // Each action logs, so that the last one gives the count of the whole input.
        text + &format!(
            "{{ ${tag}$ = yyp_reduce({number}, 0) * 0 + 1u{factors}; yyp_numbers(\"parses:\", 1, (int) ${tag}$); }}"
        )
    } else if rank.is_predicate {
        // It runs at once, when the values on its left may not exist yet. `yyerrok` in the script
        // makes it fail.
        let place = if options.has_locations() { "yyp_locate(&@$, 0), " } else { "" };
        text + &format!(
            "%?{{ ({place}${tag}$ = yyp_reduce({number}, 0), \
             !(yyp_steer(0, 0, YYRECOVERING(), yynerrs, yychar) & 1)) }}"
        )
    } else {
        text + &plain
    }
}
