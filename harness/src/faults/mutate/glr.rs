//! Faults in the driver of our GLR parsers.

use super::driver::Needs::{Nesting, Nothing, Recovery, Split};
use super::driver::{DriverFault, Needs, fault};
use crate::tool::Family;

const fn glr(
    needs: Needs,
    name: &'static str,
    old: &'static str,
    new: &'static str,
) -> DriverFault {
    fault(needs, name, old, new).only(Family::Bison).in_glr()
}

const LOCATIONS: &str = "YYLTYPE yyerror_range[3];";
const DESTRUCTORS: &str = "switch (DESTROYED)";
const MERGES: &str = "switch (yymerge_function)";
const SHARING: &str = "yy_share (yy_parser";

#[rustfmt::skip]
pub(super) static GLR_FAULTS: &[DriverFault] = &[
    // Splitting and joining.
    glr(Split, "GLR: the stack never splits", "if (YY_RARELY (yy_row_conflicts (yystate, yytoken) != 0))", "if (0)"),
    glr(Split, "GLR: only one rival is tried", "for (; yyconfl[yyrival]; yyrival++)", "for (; yyconfl[yyrival]; yyrival = 0)"),
    glr(Split, "GLR: a copy waits until the stack that made it is done", "if (yyoutcome == YY_DONE) yyoutcome = yy_advance (yyp, yycopy", "if (0) yyoutcome = yy_advance (yyp, yycopy"),
    glr(Split, "GLR: stacks never join", "if (yynode != YY_NONE) { YYDPRINTF ((stderr, \"Merging", "if (0) { YYDPRINTF ((stderr, \"Merging"),
    glr(Split, "GLR: stacks join whatever lies below", "if (YY_NODE (yynode).yybelow == yybelow &&", "if ("),
    glr(Split, "GLR: the first stack to die comes back", "yyp->yylast_dead = YY_TOP_OF (yystack);", "if (yystack == 0) yyp->yylast_dead = YY_TOP_OF (yystack);"),
    glr(Split, "GLR: a failed predicate kills no stack", "if (yyoutcome == YY_FAILED) { YYDPRINTF ((stderr, \"Parse on", "if (yyoutcome == YY_FAILED) yyoutcome = YY_DONE; if (0) { YYDPRINTF ((stderr, \"Parse on"),
    glr(Split, "GLR: a predicate is deferred", "if (yyimmediate[yyrule])", "if (0 && yyimmediate[yyrule])"),
    // Deferred actions.
    glr(Split, "GLR: a deferred action sees the last lookahead", "yychar = yyway->yyseen_char;", ""),
    glr(Split, "GLR: a deferred action sees a lookahead that its stack did not", "yysaw_lookahead ? yychar :", "yysaw_lookahead || 1 ? yychar :"),
    glr(Split, "GLR: the lookahead is lost over a deferred action", "yychar = yysaved_char;", "YY_USE (yysaved_char);"),
    glr(Split, "GLR: the lookahead's value is lost over a deferred action", "yylval = yysaved_value;", "YY_USE (yysaved_value);"),
    glr(Split, "GLR: the remaining stack loses its values", "yyp->yyvalues[yyp->yytop] = yyp->yyvalues[yynode];", ""),
    // Choosing.
    glr(Split, "GLR: the lower %dprec wins", "else if (yydprec[yyrule] > yydprec[yybest_rule])", "else if (yydprec[yyrule] < yydprec[yybest_rule])"),
    glr(Split, "GLR: a rule without %dprec loses", ": !yydprec[yyrule] || !yydprec[yybest_rule])", ": 0)"),
    glr(Split, "GLR: different functions merge", "|| yymerger[yyrule] != yymerger[yybest_rule]", "").with(MERGES),
    glr(Split, "GLR: an ambiguity is accepted", "syntax is ambiguous\")); return YY_ABORTED;", "syntax is ambiguous\")); return YY_ACCEPTED;"),
    glr(Split, "GLR: only two parses are merged", "yyi < yyit->yychosen_count && yyoutcome", "yyi < yyit->yychosen_count && yyi < 2 && yyoutcome").with(MERGES),
    glr(Split, "GLR: a merge swaps its operands", "switch (yymerge_function)", "YYSTYPE yyswap = *yy0; *yy0 = *yy1; *yy1 = yyswap; switch (yymerge_function)").with(MERGES),
    glr(Split, "GLR: parses are miscounted as in bison", "if (!yyp->yymet_merge || yyp->yymet_ambiguity)", "if (1)").with(SHARING),
    // Recovery and limits.
    glr(Recovery, "GLR: shifts do not count in recovery", "COUNTER--;", ";"),
    glr(Recovery, "GLR: every error is reported", "if (COUNTER != 0) return YY_FAILED;", ""),
    glr(Recovery, "GLR: recovery ends after two tokens", "COUNTER = 3;", "COUNTER = 2;"),
    glr(Recovery, "GLR: skipping the end accepts", "if (yychar == 0) return YY_ABORTED;", "if (yychar == 0) return YY_ACCEPTED;"),
    glr(Recovery, "GLR: recovery does not pop", "if (yyp->yytop == 0) return YY_ABORTED;", "return YY_ABORTED;"),
    glr(Recovery, "GLR: YYERROR goes on with the last recovery", "skips no token. */ yyerrok;", "*/"),
    glr(Nothing, "GLR: errors are not counted", "yynerrs++;", ""),
    glr(Nothing, "GLR: a negative code is not the end", "if (YY_RARELY (yychar < 0)) yychar = 0;", "if (YY_RARELY (yychar < 0)) yychar = 1;"),
    glr(Nesting, "GLR: the stack holds one entry too few", "yyp->yyderivation_count + 2 >", "yyp->yyderivation_count + 3 >"),
    glr(Nesting, "GLR: growing loses the last entry", "memcpy (yynew, yyold, YY_CAST (YYSIZE_T, yyold_count) * yysize);", "memset (yynew, 0, YY_CAST (YYSIZE_T, yyold_count) * yysize); memcpy (yynew, yyold, YY_CAST (YYSIZE_T, yyold_count - 1) * yysize);"),
    // Locations and destructors.
    glr(Split, "GLR: the remaining stack loses its locations", "yyp->yylocations[yyp->yytop] = yyp->yylocations[yynode];", "").with(LOCATIONS),
    glr(Split, "GLR: an ambiguity has the place of its last symbol", "yy_locate (yyp, yynode", "if (0) yy_locate (yyp, yynode").with(LOCATIONS),
    glr(Recovery, "GLR: `error` does not span what was popped", "yyp->yyerror_range[1] = yyp->yylocations[yyp->yytop]; yy_release", "yy_release").with(LOCATIONS),
    glr(Recovery, "GLR: a skipped token is not destroyed", "YY_DESTRUCT (\"Error: discarding\"", "if (0) YY_DESTRUCT (\"Error: discarding\"").with(DESTRUCTORS),
    glr(Split, "GLR: what a deferred action would have taken is not destroyed", "yy_release (yyp, yywhy, yychild", "if (0) yy_release (yyp, yywhy, yychild").with(DESTRUCTORS),
];
