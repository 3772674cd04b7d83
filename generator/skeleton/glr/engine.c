//@ What glr.c and glr.cc have between the grammar's prologue and its epilogue.
//@include glr/limits.c
//@include common/support.c
//@include c/helpers.c
//@include c/tables.c
//@include common/lookup.c
//@include c/macros.c
//@if class
//@include glr/trace.cc
//@else
//@include c/trace.c
//@end
//@include c/destruct.c
//@if !simple-errors
//@include c/expected.c
//@end
//@if verbose-errors || detailed-errors
//@include c/message.c
//@end

//@if pure locations
#define YY_REPORT(yywhere, yymsgid) yyerror (yywhere@more_arguments@, yymsgid)
//@else
#define YY_REPORT(yywhere, yymsgid) yyerror (@error_arguments@yymsgid)
//@end
//@if capture
//@include capture/events.c
/* The lookahead's symbol, or -1.  */
#define YY_HELD (yychar == @EMPTY@ ? -1 : yychar < 0 ? 0 : YY_CAST (int, YYTRANSLATE (yychar)))
//@end
//@include glr/lookup.c
//@include glr/stacks.c
//@include glr/trace.c
//@include glr/actions.c
//@include glr/choose.c
//@include glr/evaluate.c
//@include glr/split.c
//@include glr/recover.c
//@include glr/driver.c

#undef yyerrstatus
//@if pure
#undef yychar
#undef yylval
#undef yylloc
#undef yynerrs
//@end
