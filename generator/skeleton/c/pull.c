
/* Feeds a push parser from the scanner.  */
int
yypull_parse (yypstate *yyps@more_formals@)
{
  int yystatus;
//@if pure
  static YYSTYPE yyno_value;
  YYSTYPE yylval;
//@if locations
  static YYLTYPE yyfirst_location YY_FIRST_LOCATION;
  YYLTYPE yylloc;
  yylloc = yyfirst_location;
//@end
  yylval = yyno_value;
//@end
  do
    {
//@if pure
      int yychar = yylex (@lex_arguments@);
//@if locations
      yystatus = yypush_parse (yyps, yychar, &yylval, &yylloc@more_arguments@);
//@else
      yystatus = yypush_parse (yyps, yychar, &yylval@more_arguments@);
//@end
//@else
      yychar = yylex (@lex_arguments@);
      yystatus = yypush_parse (yyps@more_arguments@);
//@end
    }
  while (yystatus == YYPUSH_MORE);
  return yystatus;
}

int
yyparse (@parse_formals@)
{
  int yystatus;
  yypstate *yyps = yypstate_new ();
  if (!yyps)
    {
//@if pure locations
      static YYLTYPE yyfirst_location YY_FIRST_LOCATION;
      YYLTYPE yylloc;
      yylloc = yyfirst_location;
      YY_USE (yylloc);
//@end
//@if !pure
      if (!yypstate_allocated)
//@end
      yyerror (@error_arguments@YY_OVERFLOW_MESSAGE);
      return 2;
    }
  yystatus = yypull_parse (yyps@more_arguments@);
  yypstate_delete (yyps);
  return yystatus;
}
