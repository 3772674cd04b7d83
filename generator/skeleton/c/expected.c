
/* Stores the tokens that could come next in yyarg, or with a null yyarg only counts them.
   Returns their number; 0 if there are more than yyargn; YYENOMEM if memory ran out.  */
static int
yy_expected_tokens (const yy_state_t *yytop, yysymbol_kind_t yyarg[], int yyargn)
{
  int yycount = 0, yyi;
  for (yyi = 0; yyi < YYNTOKENS; yyi++)
    {
      yysymbol_kind_t yytoken = YY_CAST (yysymbol_kind_t, yyi);
      int yyverdict;
      if (yytoken == @SYMBOL_@YYerror || yytoken == @SYMBOL_@YYUNDEF)
        continue;
//@if lac
      yyverdict = yy_lac (yytop, yytoken);
      if (yyverdict == YYENOMEM)
        return YYENOMEM;
//@else
      yyverdict = !yy_has_row (*yytop) || yy_row_action (*yytop, yytoken, 0) == 0;
//@end
      if (yyverdict)
        continue;
      if (yyarg && yycount == yyargn)
        return 0;
      if (yyarg)
        yyarg[yycount] = yytoken;
      yycount++;
    }
  if (yyarg && yycount == 0 && yyargn > 0)
    yyarg[0] = @SYMBOL_@YYEMPTY;
  return yycount;
}
//@if push

YY_MAYBE_UNUSED static int
yypstate_expected_tokens (yypstate *yyps, yysymbol_kind_t yyarg[], int yyargn)
{
  return yy_expected_tokens (yyps->yyssp, yyarg, yyargn);
}
//@end
//@if !simple-errors

/* Where a syntax error was found.  */
typedef struct
{
  const yy_state_t *yyssp;
  yysymbol_kind_t yytoken;
//@if locations
  YYLTYPE *yylloc;
//@end
} yypcontext_t;

//@if custom-errors
YY_MAYBE_UNUSED
//@end
static int
yypcontext_expected_tokens (const yypcontext_t *yyctx, yysymbol_kind_t yyarg[], int yyargn)
{
  return yy_expected_tokens (yyctx->yyssp, yyarg, yyargn);
}
//@end
//@if custom-errors

YY_MAYBE_UNUSED static yysymbol_kind_t
yypcontext_token (const yypcontext_t *yyctx)
{
  return yyctx->yytoken;
}
//@if locations

YY_MAYBE_UNUSED static YYLTYPE *
yypcontext_location (const yypcontext_t *yyctx)
{
  return yyctx->yylloc;
}
//@end

/* The grammar defines it.  */
static int yyreport_syntax_error (const yypcontext_t *yyctx@more_formals@);
//@end
