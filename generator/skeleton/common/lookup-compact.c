//@ The functions of lookup-default.c, for the compact layout.

/* An action is a state to shift to, minus a rule to reduce by, or 0 for an error.
   A state's own row starts at yytable[yyrow[state]], and yycheck tells each cell's symbol.
   For a token that the row lacks, the state's template is asked.  */

/* Whether the state's action depends on the lookahead.  */
static YY_INLINE int
yy_has_row (int yystate)
{
  int yycode = yydefault[yystate];
  return yycode >= 0;
}

static YY_INLINE int
yy_default_action (int yystate)
{
  int yycode = yydefault[yystate];
  return yycode < 0 ? yycode + 1 : -yycode;
}

/* The action in the row of a state that has one; yyotherwise if the row lacks the token.  */
static YY_INLINE int
yy_row_action (int yystate, int yytoken, int yyotherwise)
{
  YYPTRDIFF_T yycell = yyrow[yystate];
  int yyaction;
  yycell += yytoken;
  if (YY_CAST (YYSIZE_T, yycell) > YYLAST || yycheck[yycell] != yytoken)
    {
      yycell = yytemplate_row[yytemplate[yystate]] + yytoken;
      if (YY_CAST (YYSIZE_T, yycell) > YYLAST || yycheck[yycell] != yytoken)
        return yyotherwise;
    }
  yyaction = yytable[yycell];
  if (YY_RARELY (yyaction <= 0))
    return yyaction == 0 ? yyotherwise : yyaction == YYTABLE_NINF ? 0 : yyaction;
  return yyaction;
}

/* Where a reduction by the rule leads, from the state that it uncovers.  */
static YY_INLINE int
yy_goto (int yystate, int yyrule_index)
{
  YYPTRDIFF_T yylhs = yyr1[yyrule_index];
  YYPTRDIFF_T yycell = yyrow[yystate] + yylhs;
  int yyusual = yydefgoto[yylhs - YYNTOKENS];
  if (YY_CAST (YYSIZE_T, yycell) > YYLAST)
    return yyusual;
  /* A mask, since the processor cannot guess whose the cell is.  */
  return yyusual ^ ((yyusual ^ yytable[yycell]) & -(yycheck[yycell] == yylhs));
}
