//@ Part of engine.c. Recovery always works on one stack.

/* Reports that the lookahead is a syntax error.  Returns YY_FAILED, unless memory runs out.  */
static yy_outcome
yy_report_syntax_error (yy_parser *yyp@more_formals@)
{
//@if !simple-errors
  yypcontext_t yyctx;
  yyctx.yyssp = &YY_NODE (yyp->yytop).yystate;
  yyctx.yytoken = yychar == @EMPTY@ ? @SYMBOL_@YYEMPTY : YYTRANSLATE (yychar);
//@if locations
  yy_place_context (&yyctx, &yylloc);
//@end
//@end
//@if locations
  yyp->yyerror_range[1] = yylloc;
//@end
  if (yyerrstatus != 0)
    return YY_FAILED;
//@if capture
  yycapture_word (yyp->yycapture, "%syntax-error ");
//@end
//@if simple-errors
  YY_REPORT (&yylloc, YY_("syntax error"));
//@end
//@if custom-errors
  if (yyreport_syntax_error (&yyctx@more_arguments@))
    return YY_EXHAUSTED;
//@end
//@if verbose-errors || detailed-errors
  {
    YYPTRDIFF_T yysize = 0;
    char *yymsg = YY_NULLPTR;
    if (yysyntax_error (&yysize, &yymsg, &yyctx) == -1)
      yymsg = YY_CAST (char *, YYMALLOC (YY_CAST (YYSIZE_T, yysize)));
    if (!yymsg)
      {
        YY_REPORT (&yylloc, YY_("syntax error"));
        return YY_EXHAUSTED;
      }
    yysyntax_error (&yysize, &yymsg, &yyctx);
    YY_REPORT (&yylloc, yymsg);
    YYFREE (yymsg);
  }
//@end
  yynerrs++;
  return YY_FAILED;
}

/* Nothing was shifted since the last error: skips tokens until the state has an action for one.  */
static yy_outcome
yy_skip_tokens (yy_parser *yyp@more_formals@)
{
  int yystate = YY_NODE (yyp->yytop).yystate, yytoken;
  do
    {
      if (yychar == 0)
        return YY_ABORTED;
      if (yychar != @EMPTY@)
        {
//@if locations
          /* The error token grows to cover what is skipped.  */
          yyp->yyerror_range[1] = yyp->yylocations[yyp->yytop];
          yyp->yyerror_range[2] = yylloc;
          YYLLOC_DEFAULT ((yyp->yylocations[yyp->yytop]), (yyp->yyerror_range), 2);
//@end
          YY_DESTRUCT ("Error: discarding", YYTRANSLATE (yychar), &yylval, &yylloc);
          yychar = @EMPTY@;
        }
      yytoken = yy_lookahead (yyp@more_arguments@);
    }
  while (yy_has_row (yystate) && yy_token_action (yystate, yytoken) == 0);
  yy_flatten (yyp@more_arguments@);
  return YY_DONE;
}

/* Pops to a state that can shift the error token, and shifts it.  */
static yy_outcome
yy_shift_error (yy_parser *yyp@more_formals@)
{
  int yystate;
  yyerrstatus = 3;
  while (yystate = YY_NODE (yyp->yytop).yystate,
         !yy_has_row (yystate) || (yystate = yy_row_action (yystate, @SYMBOL_@YYerror, 0)) <= 0)
    {
      if (yyp->yytop == 0)
        return YY_ABORTED;
//@if locations
      yyp->yyerror_range[1] = yyp->yylocations[yyp->yytop];
//@end
      yy_release (yyp, "Error: popping", yyp->yytop@more_arguments@);
      yyp->yytop = YY_NODE (yyp->yytop).yybelow;
    }
  yy_flatten (yyp@more_arguments@);
  yyp->yytop = yy_push_token (yyp, yyp->yytop, yystate, YY_NODE (yyp->yytop).yyend);
//@if locations
  yyp->yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT ((yyp->yylocations[yyp->yytop]), (yyp->yyerror_range), 2);
//@end
  YY_SYMBOL_PRINT ("Shifting", @SYMBOL_@YYerror, &yylval, &yyp->yylocations[yyp->yytop]);
  return yy_make_room (yyp);
}
