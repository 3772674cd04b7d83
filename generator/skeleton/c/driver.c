//@ The parsing function. Actions and users' macros reach its variables by name, so those are
//@ the names that yacc has always had.

/* Gives the rule's left side the value and location that it has unless the action sets them.  */
#define YY_PRESET() \
  do { \
//@if zero-empty-value
    yyval = yylen ? yyvsp[1 - yylen] : yyno_value; \
//@else
    yyval = yyvsp[1 - yylen]; \
//@end
//@if locations
    YYLLOC_DEFAULT (yyloc, (yylsp - yylen), yylen); \
//@if byacc-interface
    yyerror_range[1] = yylen ? yylsp[1 - yylen] : yyloc; \
//@else
    yyerror_range[1] = yyloc; \
//@end
//@end
  } while (0)

//@if capture
/* The lookahead's symbol, or -1.  */
//@if byacc-interface
#define YY_HELD (yychar < 0 ? -1 : YY_CAST (int, @symbol_of@ (yychar)))
//@else
#define YY_HELD (yychar == @EMPTY@ ? -1 : yychar < 0 ? 0 : YY_CAST (int, @symbol_of@ (yychar)))
//@end

//@end
//@if fast-tables
/* yychar is never this, so one comparison tells whether yytoken holds a lookahead.  */
#define YY_NO_CHAR (-32767)
//@else
#define YY_NO_CHAR @EMPTY@
//@end
#define YY_FORGET_TOKEN() (yytoken_char = YY_NO_CHAR, yytoken = @SYMBOL_@YYEMPTY)

//@if push pure
#undef yynerrs
#define yynerrs yyps->@yy@nerrs
//@end
//@if byacc-interface
#define YY_REPORT(yymsgid) YYERROR_CALL (yymsgid)
#define YY_SCAN() YYLEX
//@if fast-tables
YY_TUNED
//@end
int
YYPARSE_DECL ()
//@else
#define YY_REPORT(yymsgid) yyerror (@error_arguments@yymsgid)
#define YY_SCAN() yylex (@lex_arguments@)
//@if fast-tables
YY_TUNED
//@end
int
//@if push
yypush_parse (yypstate *yyps
//@if pure
              , int yypushed_char, YYSTYPE const *yypushed_val
//@end
//@if pure locations
              , YYLTYPE *yypushed_loc
//@end
              @more_formals@)
//@else
yyparse (@parse_formals@)
//@end
//@end
{
  static YYSTYPE yyno_value;
//@if locations
  static YYLTYPE yyfirst_location YY_FIRST_LOCATION;
//@end
//@if pure
  int yychar = @EMPTY@;
  YYSTYPE yylval;
//@if locations
  YYLTYPE yylloc;
//@end
//@if !push
  int yynerrs = 0;
//@end
//@end
//@if push !pure
  /* Actions may run, and change the variables, before the token is taken.  */
  int yypushed_char = yychar;
  YYSTYPE yypushed_value;
  YYSTYPE *yypushed_val = &yypushed_value;
//@if locations
  YYLTYPE yypushed_location;
  YYLTYPE *yypushed_loc = &yypushed_location;
//@end
//@end

  /* The stacks of states, values and locations: first storage, bottom and top.  */
//@if push
  YYPTRDIFF_T yystacksize = yyps->yystacksize;
  yy_state_t *yyssa = yyps->yyssa, *yyss = yyps->yyss, *yyssp = yyps->yyssp;
  YYSTYPE *yyvs = yyps->yyvs;
  YYSTYPE *yyvsp = yyvs + (yyssp - yyss);
//@if locations
  YYLTYPE *yyls = yyps->yyls;
  YYLTYPE *yylsp = yyls + (yyssp - yyss);
//@end
  yy_state_fast_t yystate = *yyssp;
  int yypushed_used = 0;
//@else
  YYPTRDIFF_T yystacksize = YY_FIRST_DEPTH;
  yy_state_t yyssa[YYINITDEPTH + YY_SPARE], *yyss = yyssa, *yyssp = yyssa;
  YYSTYPE yyvsa[YYINITDEPTH + YY_SPARE];
  YYSTYPE *yyvs = yyvsa;
  YYSTYPE *yyvsp = yyvsa;
//@if locations
  YYLTYPE yylsa[YYINITDEPTH + YY_SPARE];
  YYLTYPE *yyls = yylsa;
  YYLTYPE *yylsp = yylsa;
//@end
  yy_state_fast_t yystate = 0;
//@end
  yy_state_t *yylast_slot = yyss + yystacksize + YY_SPARE - 1;

  /* The lookahead's symbol is kept for as long as yychar equals yytoken_char.  */
  yysymbol_kind_t yytoken = @SYMBOL_@YYEMPTY;
  int yytoken_char = YY_NO_CHAR;
//@if lac
  int yylac_tried = 0;
//@end
//@if accept-without-shift
  /* The start symbol has just been made, so the input may end.  */
  int yyat_final = yystate == YYFINAL;
//@end
//@if !byacc-interface || pure
  /* How many tokens must be shifted before another error is reported.  */
//@if push
  int @recovery@ = yyps->yyerrstatus;
//@else
  int @recovery@ = 0;
//@end
  /* The left side of the rule being reduced.  */
  YYSTYPE yyval;
//@if locations
  YYLTYPE yyloc;
//@end
//@end
//@if locations
  /* Slots 1 and 2 are the two ends of what the error token stands for.  */
  YYLTYPE yyerror_range[3];
//@end
//@if verbose-errors || detailed-errors
  /* Where a syntax error is worded: in yymsgbuf, or in allocated memory.  */
  char yymsgbuf[128], *yymsg = yymsgbuf;
  YYPTRDIFF_T yymsg_alloc = YYSIZEOF (yymsgbuf);
//@end
  /* The rule to reduce by, a copy of it that actions may see, and its length.  */
  int yyrule_index, yyn = 0, yylen = 0;
  /* Where the shift leads.  */
  yy_state_fast_t yynext_state = 0;
  int yyresult;
//@if byacc-interface
  /* yychar and yyerrflag before a shift that fills the stack.  */
  int yyunshifted_char = 0, yyunshifted_flag = 0;
//@end
//@if capture push
  yycapture_parse *yycapture = &yyps->yycapture;
//@end
//@if capture !push
  yycapture_parse yycapture[1];
//@end

  YY_USE (yyno_value); YY_USE (yynerrs); YY_USE (yyssa); YY_USE (yyvs);
//@ Values are assigned and never copied, since a C++ type may allow only that.
//@if pure
  yylval = yyno_value;
//@end
//@if pure locations
  yylloc = yyfirst_location;
//@end
//@if push !pure
  yypushed_value = yylval;
//@end
//@if push !pure locations
  yypushed_location = yylloc;
//@end
//@if !byacc-interface || pure
  yyval = yyno_value;
//@if locations
  yyloc = yyfirst_location;
//@end
//@end
//@if locations
  YY_USE (yyls);
  yyerror_range[1] = yyfirst_location;
//@end
//@if locations push pure
  if (!yypushed_loc)
    yypushed_loc = &yylloc;
//@end
//@if push
  if (yyps->yystarted)
    {
      yychar = @EMPTY@;
      goto yydecide;
    }
  yyps->yystarted = 1;
  yynerrs = 0;
//@end
  YY_TRACE_START ();
//@if capture
  yycapture_begin (yycapture);
//@end
  *yyssp = 0;
  *yyvsp = yyno_value;
//@if byacc-interface
@initial_action@
  yychar = @EMPTY@;
  yynerrs = yyerrflag = 0;
//@if locations
  *yylsp = yyfirst_location;
//@end
//@else
  yychar = @EMPTY@;
@initial_action@
//@if locations
  *yylsp = @first_location@;
//@end
//@end
//@if capture
  yycapture_acted (yycapture, YY_HELD, 0);
//@end
  goto yyentered;

 yypush:
  *++yyssp = YY_CAST (yy_state_t, yystate);
 yyentered:
  YY_TRACE_ENTER ();
  if (YY_RARELY (yyssp >= yylast_slot))
    goto yygrow;

//@if fast-tables
//@include c/step-fast.c
//@include c/reduce-fast.c
//@else
//@include c/step.c
//@include c/reduce.c
//@end

//@include c/grow.c

//@include c/recover.c

//@include c/finish.c
}
//@if push pure
#undef yynerrs
//@end
