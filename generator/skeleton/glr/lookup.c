//@ Part of engine.c: what a GLR parser adds to the tables and to common/lookup.c.

/* By rule: its %dprec, the number of its %merge function, and whether it is a predicate.  */
@yydprec@
@yymerger@
@yyimmediate@
/* The longest right side, and how many symbols before a right side the actions look at.  */
#define YYMAXRHS @longest_rule@
#define YYMAXLEFT @left_context@

/* For each cell of yytable, where its list starts in yyconfl.  A list has the rules to reduce
   beside the cell's action, and ends in 0.  The list at index 0 is empty.  */
@yyconflp@
@yyconfl@

static YY_INLINE int
yy_row_conflicts (int yystate, int yytoken)
{
//@if compact-tables
  YYPTRDIFF_T yycell = yyrow[yystate];
  yycell += yytoken;
  if (YY_CAST (YYSIZE_T, yycell) > YYLAST || yycheck[yycell] != yytoken)
    yycell = yytemplate_row[yytemplate[yystate]] + yytoken;
//@else
  YYPTRDIFF_T yycell = yypact[yystate];
  yycell += yytoken;
//@end
  return YY_CAST (YYSIZE_T, yycell) > YYLAST || yycheck[yycell] != yytoken ? 0 : yyconflp[yycell];
}

/* The action of a state that has a row.  None takes the error token from the scanner.  */
static int
yy_token_action (int yystate, int yytoken)
{
  return yytoken == @SYMBOL_@YYerror ? 0 : yy_row_action (yystate, yytoken, yy_default_action (yystate));
}
