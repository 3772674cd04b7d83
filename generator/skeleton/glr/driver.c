//@ Part of engine.c: the parser while it has one stack, and yyparse.

/* Parses as an LR parser does.  Returns YY_DONE at a conflict.  */
static yy_outcome
yy_parse_single (yy_parser *yyp@more_formals@)
{
  int yytop = yyp->yytop, yystate = YY_NODE (yytop).yystate, yyend = YY_NODE (yytop).yyend;
  for (;;)
    {
      int yyaction = yy_default_action (yystate);
      YYDPRINTF ((stderr, "Entering state %d\n", yystate));
      if (yy_has_row (yystate))
        {
          int yytoken = yy_lookahead (yyp@more_arguments@);
          if (YY_RARELY (yytoken == @SYMBOL_@YYerror))
            {
              /* The scanner has reported an error itself.  */
//@if locations
              yyp->yyerror_range[1] = yylloc;
//@end
              return YY_FAILED;
            }
          if (YY_RARELY (yy_row_conflicts (yystate, yytoken) != 0))
            return YY_DONE;
          yyaction = yy_row_action (yystate, yytoken, yyaction);
          if (yyaction > 0)
            {
              YY_SYMBOL_PRINT ("Shifting", yytoken, &yylval, &yylloc);
              yychar = @EMPTY@;
              yyp->yytop = yytop = yy_push_token (yyp, yytop, yystate = yyaction, ++yyend);
              if (YY_RARELY (yyerrstatus > 0))
                yyerrstatus--;
            }
        }
      if (yyaction < -1)
        {
          yy_frame yyargs;
          yy_outcome yyoutcome;
          YY_TRACE_REDUCTION (0, -yyaction, yytop);
          yyargs.yyrhs = yyp->yyvalues + yytop;
//@if locations
          yyargs.yyrhs_locations = yyp->yylocations + yytop;
//@end
          /* An action that fails answers for its own right side.  */
          yyp->yytop = yytop -= yyr2[-yyaction];
          yyoutcome = yy_run_action (yyp, -yyaction, &yyargs@more_arguments@);
          if (YY_RARELY (yyoutcome != YY_DONE))
            return yyoutcome;
          yystate = yy_goto (YY_NODE (yytop).yystate, -yyaction);
          yyp->yynode_count = yytop + 1;
          yyp->yytop = yytop = yy_push (yyp, yytop, yystate, yyend);
          yy_store (yyp, yytop, &yyargs);
        }
      /* Rule 1 is the one for the whole input.  */
      else if (YY_RARELY (yyaction <= 0))
        return yyaction ? YY_ACCEPTED : yy_report_syntax_error (yyp@more_arguments@);
      if (yy_make_room (yyp) != YY_DONE)
        return YY_EXHAUSTED;
    }
}

static yy_outcome
yy_parse_all (yy_parser *yyp@more_formals@)
{
  yy_outcome yyoutcome = yy_grow_nodes (yyp);
  if (yyoutcome == YY_DONE)
    {
      yyp->yytop = yy_push_token (yyp, YY_NONE, 0, 0);
      yyoutcome = yy_make_room (yyp);
    }
  while (yyoutcome == YY_DONE)
    {
      yyoutcome = yy_parse_single (yyp@more_arguments@);
      if (yyoutcome == YY_DONE)
        {
          int yyis_error = 0;
          yyoutcome = yy_parse_split (yyp, &yyis_error@more_arguments@);
          if (yyoutcome == YY_DONE && yyis_error)
            yyoutcome = yy_report_syntax_error (yyp@more_arguments@);
          if (yyoutcome == YY_DONE)
            yy_flatten (yyp@more_arguments@);
        }
      if (yyoutcome == YY_FAILED)
        yyoutcome = (yyerrstatus == 3 ? yy_skip_tokens : yy_shift_error) (yyp@more_arguments@);
    }
  return yyoutcome;
}

/* Releases the lookahead and one stack.  Every token that another stack held is on that one too.  */
static void
yy_clean_up (yy_parser *yyp@more_formals@)
{
  if (yychar != @EMPTY@)
    YY_DESTRUCT ("Cleanup: discarding lookahead", YYTRANSLATE (yychar), &yylval, &yylloc);
  for (; yyp->yytop > 0; yyp->yytop = YY_NODE (yyp->yytop).yybelow)
    yy_release (yyp, "Cleanup: popping", yyp->yytop@more_arguments@);
#define YY_FREE_ARRAY(yyarray) do { if (yyarray) YYFREE (yyarray); } while (0)
  YY_FREE_ARRAY (yyp->yynodes);
  YY_FREE_ARRAY (yyp->yyvalues);
//@if locations
  YY_FREE_ARRAY (yyp->yylocations);
//@end
  YY_FREE_ARRAY (yyp->yystacks);
  YY_FREE_ARRAY (yyp->yyderivations);
  YY_FREE_ARRAY (yyp->yychoices);
}

int
yyparse (@parse_formals@)
{
  static yy_parser yyblank_parser;
  yy_parser yythis_parser = yyblank_parser, *yyp = &yythis_parser;
  yy_outcome yyoutcome;
  YYDPRINTF ((stderr, "Starting parse\n"));
  yyp->yyfork = YY_NONE;
//@if capture
  yycapture_begin (yyp->yycapture);
//@end
  yychar = @EMPTY@;
  yylval = yyno_value;
//@if locations
  yylloc = yyfirst_location;
//@end
  yynerrs = 0;
@initial_action@
  yyoutcome = yy_parse_all (yyp@more_arguments@);
  /* The initial action may end the parse.  */
  if ((0)) YYACCEPT;
  if ((0)) YYABORT;
  if ((0)) YYNOMEM;
  while (0)
    {
    yyacceptlab: yyoutcome = YY_ACCEPTED; break;
    yyabortlab: yyoutcome = YY_ABORTED; break;
    yyexhaustedlab: yyoutcome = YY_EXHAUSTED; break;
    }
  if (yyoutcome == YY_EXHAUSTED)
    YY_REPORT (&yylloc, YY_("memory exhausted"));
//@if capture
  yycapture_end (yyp->yycapture, YY_CAST (int, yyoutcome));
//@end
  yy_clean_up (yyp@more_arguments@);
  return YY_CAST (int, yyoutcome);
}
