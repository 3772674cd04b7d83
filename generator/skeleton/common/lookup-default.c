//@ Look-up in bison's layout.

/* An action is a state to shift to, minus a rule to reduce by, or 0 for an error.
   A state's row starts at yytable[yypact[state]], and yycheck tells whose each cell is.  */
#define yypact_value_is_default(yyx) ((yyx) == YYPACT_NINF)
#define yytable_value_is_error(yyx) ((yyx) == YYTABLE_NINF)

/* Whether the state's action depends on the lookahead.  */
static YY_INLINE int
yy_has_row (int yystate)
{
  int yyrow = yypact[yystate];
  return !yypact_value_is_default (yyrow);
}

static YY_INLINE int
yy_default_action (int yystate)
{
  return -yydefact[yystate];
}

/* The action in the row of a state that has one; yyotherwise if the row lacks the token.  */
static YY_INLINE int
yy_row_action (int yystate, int yytoken, int yyotherwise)
{
  YYPTRDIFF_T yycell = yypact[yystate];
  int yyaction;
  yycell += yytoken;
  if (YY_CAST (YYSIZE_T, yycell) > YYLAST || yycheck[yycell] != yytoken)
    return yyotherwise;
  yyaction = yytable[yycell];
  if (YY_RARELY (yyaction <= 0))
    return yytable_value_is_error (yyaction) ? 0 : yyaction;
  return yyaction;
}

/* Where a reduction by the rule leads, from the state that it uncovers.  */
static YY_INLINE int
yy_goto (int yystate, int yyrule_index)
{
  YYPTRDIFF_T yylhs = yyr1[yyrule_index], yybase = yypgoto[yylhs - YYNTOKENS];
  YYPTRDIFF_T yycell = yybase + yystate;
  if ((YY_IS_CONSTANT (yybase) && yybase == YYPACT_NINF)
      || YY_CAST (YYSIZE_T, yycell) > YYLAST || yycheck[yycell] != yystate)
    return yydefgoto[yylhs - YYNTOKENS];
  return yytable[yycell];
}
