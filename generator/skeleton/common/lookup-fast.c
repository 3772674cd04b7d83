//@ The functions of lookup-default.c, for the fast layout.

/* An action is a state to shift to, minus a rule to reduce by, or 0 for an error.
   yystates holds three numbers for each state: where its row and its template start in yycells,
   and its default rule.  The low bits of a cell tell its symbol.  The array is padded, so no
   look-up leaves it.  */
#define YY_IS_FOR(yycell, yysymbol) ((((yycell) ^ (yysymbol)) & ((1 << YYCHECK_BITS) - 1)) == 0)

/* Whether the state's action depends on the lookahead.  */
static YY_INLINE int
yy_has_row (YYPTRDIFF_T yystate)
{
  return yystates[3 * yystate] != 0;
}

static YY_INLINE int
yy_default_action (YYPTRDIFF_T yystate)
{
  return -yystates[3 * yystate + 2];
}

/* The row's cell if it is for the token, or else the template's.  */
static YY_INLINE int
yy_cell (YYPTRDIFF_T yystate, YYPTRDIFF_T yytoken)
{
  int yycell;
//@if raw-tokens
  if (YY_RARELY (YY_CAST (YYSIZE_T, yytoken) >= YYNTOKENS))
    return YY_CAST (int, ~yytoken);
//@end
  yycell = yycells[yystates[3 * yystate] + yytoken];
#if YYTEMPLATES
  {
    YYPTRDIFF_T yytemplate = yystates[3 * yystate + 1];
    if (!(YY_IS_CONSTANT (yytemplate) && yytemplate == 0) && !YY_IS_FOR (yycell, yytoken))
      yycell = yycells[yytemplate + yytoken];
  }
#endif
  return yycell;
}

/* What a cell holds: 0 for the default, -1 for an error, -1 minus a rule to reduce by, or a state.
   YYSHIFT_REDUCE plus a rule is a shift to the state yyshifted[rule], which only reduces by it.  */
static YY_INLINE int
yy_entry (int yycell)
{
  return yycell < 0 ? ~(~yycell >> YYCHECK_BITS) : yycell >> YYCHECK_BITS;
}

/* The action in the row of a state that has one; yyotherwise if the row lacks the token.  */
static YY_INLINE int
yy_row_action (int yystate, int yytoken, int yyotherwise)
{
  int yycell = yy_cell (yystate, yytoken), yyentry = yy_entry (yycell);
  if (!YY_IS_FOR (yycell, yytoken) || yyentry == 0)
    return yyotherwise;
  if (yyentry >= YYSHIFT_REDUCE)
    return yyshifted[yyentry - YYSHIFT_REDUCE];
  return yyentry < 0 ? yyentry + 1 : yyentry;
}

/* The cell that is for the nonterminal, if from this state it does not lead to its default.  */
static YY_INLINE int
yy_goto_cell (YYPTRDIFF_T yystate, int yylhs)
{
  return yycells[yycolumns[yylhs - YYNTOKENS] + yystate];
}

/* Where a reduction by the rule leads, from the state that it uncovers.  */
static YY_INLINE int
yy_goto (int yystate, int yyrule_index)
{
  int yylhs = yyr1[yyrule_index], yycell = yy_goto_cell (yystate, yylhs);
  if (YY_IS_FOR (yycell, yylhs))
    return yycell >> YYCHECK_BITS;
  return yydefgoto[yylhs - YYNTOKENS];
}

/* Where rules share a case, gcc would split the switch into tests that the processor cannot guess.
   It would also copy the start of the next step into each goto, which is slower to compile and run.  */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__ && defined __OPTIMIZE__
# define YY_TUNED \
  __attribute__ ((__optimize__ ("no-bit-tests", "no-tree-pre", "no-gcse", "no-thread-jumps")))
#else
# define YY_TUNED
#endif

/* Keeps a block for each case.  Without one, clang computes what the case passes on before the
   switch, for every case at once.  */
#if defined __clang__ && defined __GNUC__ && defined __OPTIMIZE__
# define YY_CASE(yyk) __asm__ __volatile__ ("" : : "i" (yyk))
#else
# define YY_CASE(yyk) YY_USE (0)
#endif
