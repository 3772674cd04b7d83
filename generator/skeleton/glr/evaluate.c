//@ Part of engine.c: runs the deferred actions, once a single stack is left.
//@if locations

/* Gives a location to a node whose actions will not run, and to those in it.  */
static void
yy_locate (yy_parser *yyp, int yynode@more_formals@)
{
  unsigned char yystatus = YY_NODE (yynode).yystatus;
  int yylast, yylen, yyk;
  YY_USE (yyp);@use_parameters@
  if (yystatus < YY_DEFERRED)
    return;
  yylast = YY_DERIVATION (YY_NODE (yynode).yynewest).yylast;
  yylen = yyr2[YY_DERIVATION (YY_NODE (yynode).yynewest).yyrule];
  /* This ends the walk if the node derives itself.  */
  YY_NODE (yynode).yystatus = YY_NO_VALUE;
  for (yyk = yylen; yyk-- > 0;)
    yy_locate (yyp, yy_popped (yyp, yylast, yyk)@more_arguments@);
  YY_NODE (yynode).yystatus = yystatus;
  {
    YYLTYPE yyrhs[YYMAXRHS + 1];
    for (yyk = yylen; yyk >= 0; yyk--, yylast = YY_NODE (yylast).yybelow)
      yyrhs[yyk] = yyp->yylocations[yylast];
    YYLLOC_DEFAULT ((yyp->yylocations[yynode]), yyrhs, yylen);
  }
}
//@end

static yy_outcome
yy_report_ambiguity (yy_parser *yyp, int yynode@more_formals@)
{
  YY_USE (yyp); YY_USE (yynode);
//@if locations
  yy_locate (yyp, yynode@more_arguments@);
//@end
  YY_REPORT (&yyp->yylocations[yynode], YY_("syntax is ambiguous"));
  return YY_ABORTED;
}

/* Runs one deferred action, with the lookahead that its reduction saw.  */
static yy_outcome
yy_run_deferred (yy_parser *yyp, const yy_derivation *yyway, int yyleft, yy_frame *yyargs@more_formals@)
{
  yy_outcome yyoutcome;
  int yysaved_char = yychar;
  YYSTYPE yysaved_value = yylval;
//@if locations
  YYLTYPE yysaved_location = yylloc;
  yylloc = yyway->yyseen_location;
//@end
  yychar = yyway->yyseen_char;
  yylval = yyway->yyseen_value;
  YY_TRACE_REDUCTION (-1, yyway->yyrule, yyway->yylast);
  yyoutcome = yy_run_scattered (yyp, yyway->yyrule, yyway->yylast, yyleft, yyargs@more_arguments@);
  yychar = yysaved_char;
  yylval = yysaved_value;
//@if locations
  yylloc = yysaved_location;
//@end
  return yyoutcome;
}

static yy_outcome yy_evaluate (yy_parser *yyp, int yynode@more_formals@);

/* Gives values to the top yycount nodes of a stack, from the left.  yyleft stands before them.  */
static yy_outcome
yy_evaluate_each (yy_parser *yyp, int yylast, int yycount, int yyleft@more_formals@)
{
  if (yycount > 1)
    {
      int yybelow = YY_NODE (yylast).yybelow;
      yy_outcome yyoutcome = yy_evaluate_each (yyp, yybelow, yycount - 1, yyleft@more_arguments@);
      if (yyoutcome != YY_DONE)
        return yyoutcome;
      yyleft = yybelow;
    }
  if (yycount == 0)
    return YY_DONE;
  YY_NODE (yylast).yyleft = yyleft;
  return YY_NODE (yylast).yystatus < YY_DEFERRED ? YY_DONE : yy_evaluate (yyp, yylast@more_arguments@);
}

static yy_outcome
yy_evaluate_derivation (yy_parser *yyp, int yyderivation, int yyleft, yy_frame *yyargs@more_formals@)
{
  const yy_derivation *yyway = &YY_DERIVATION (yyderivation);
  int yychild = yyway->yylast, yylen = yyr2[yyway->yyrule];
  yy_outcome yyoutcome = yy_evaluate_each (yyp, yychild, yylen, yyleft@more_arguments@);
  if (yyoutcome == YY_DONE)
    return yy_run_deferred (yyp, yyway, yyleft, yyargs@more_arguments@);
  for (; yylen > 0; yylen--, yychild = YY_NODE (yychild).yybelow)
    yy_release (yyp, "Cleanup: popping", yychild@more_arguments@);
  return yyoutcome;
}

static yy_outcome
yy_evaluate (yy_parser *yyp, int yynode@more_formals@)
{
  yy_node *yyit = &YY_NODE (yynode);
  yy_outcome yyoutcome;
  yy_frame yyargs;
  if (yyit->yystatus == YY_AMBIGUOUS)
    {
#if @YY@DEBUG
      /* As in bison, this does not wait for yydebug.  */
      yy_print_ambiguity (yyp, yynode);
#endif
      return yy_report_ambiguity (yyp, yynode@more_arguments@);
    }
  if (yyit->yytwin != YY_NONE)
    {
      yyoutcome = yy_evaluate_each (yyp, yyit->yytwin, 1, yyit->yyleft@more_arguments@);
      if (yyoutcome != YY_DONE)
        {
          if (YY_NODE (yyit->yytwin).yystatus == YY_NO_VALUE)
            yyit->yystatus = YY_NO_VALUE;
          return yyoutcome;
        }
      yyp->yyvalues[yynode] = yyp->yyvalues[yyit->yytwin];
//@if locations
      yyp->yylocations[yynode] = yyp->yylocations[yyit->yytwin];
//@end
      yyit->yystatus = YY_HAS_VALUE;
      return YY_DONE;
    }
//@if glr-miscounts-parses
  for (; yyp->yyhas_joins && yyit->yycopies < yyit->yychosen; yyit->yycopies += 2)
    {
      const int *yypair = yyp->yychoices + yyit->yycopies;
      yyp->yyvalues[yypair[1]] = yyp->yyvalues[yypair[0]];
//@if locations
      /* bison leaves it unset.  */
      if (YY_NODE (yypair[1]).yystatus != YY_HAS_VALUE)
        memset (yyp->yylocations + yypair[1], 0, sizeof (YYLTYPE));
//@end
      YY_NODE (yypair[1]).yystatus = YY_HAS_VALUE;
    }
//@end
  yyargs.yyvalue = yyno_value;
//@if locations
  yyargs.yylocation = yyp->yylocations[yynode];
//@end
  yyoutcome = yy_evaluate_derivation (yyp, yyp->yyhas_joins ? yyp->yychoices[yyit->yychosen]
                                                            : yyit->yyorigin,
                                      yyit->yyleft, &yyargs@more_arguments@);
  yy_store (yyp, yynode, &yyargs);
//@if merges
  {
    int yyi;
    for (yyi = 1; yyi < yyit->yychosen_count && yyoutcome == YY_DONE; yyi++)
      {
        int yyother = yyp->yychoices[yyit->yychosen + yyi];
        yyoutcome = yy_evaluate_derivation (yyp, yyother, yyit->yyleft, &yyargs@more_arguments@);
        if (yyoutcome == YY_DONE)
          yy_merge (yymerger[YY_DERIVATION (yyother).yyrule], &yyp->yyvalues[yynode], &yyargs.yyvalue);
        else
          YY_DESTRUCT ("Cleanup: discarding incompletely merged value for", YY_SYMBOL_OF (yynode),
                       &yyp->yyvalues[yynode], &yyp->yylocations[yynode]);
      }
  }
//@end
  yyit->yystatus = yyoutcome == YY_DONE ? YY_HAS_VALUE : YY_NO_VALUE;
  if (yyoutcome != YY_DONE)
    yyp->yyvalues[yynode] = yyno_value;
  return yyoutcome;
}

/* How many nodes the remaining stack has gained since the split.  */
static int
yy_height (const yy_parser *yyp)
{
  int yynode, yycount = 0;
  for (yynode = yyp->yytop; yynode > yyp->yyfork; yynode = YY_NODE (yynode).yybelow)
    yycount++;
  return yycount;
}

/* Gives every node of the remaining stack its value.  */
static yy_outcome
yy_resolve (yy_parser *yyp@more_formals@)
{
  int yycount = yy_height (yyp);
  yy_outcome yyoutcome;
  if (yyp->yyhas_joins && !yy_choose_each (yyp, yyp->yytop, yycount))
    return YY_EXHAUSTED;
//@if merges !glr-miscounts-parses
  if (!yy_correct_choice (yyp, yycount))
    return YY_EXHAUSTED;
//@end
  yyoutcome = yy_evaluate_each (yyp, yyp->yytop, yycount,
                                yy_popped (yyp, yyp->yytop, yycount)@more_arguments@);
  if (yyoutcome == YY_DONE)
    YYDPRINTF ((stderr, "Returning to deterministic operation.\n"));
  return yyoutcome;
}

/* Makes the remaining stack an array again, and drops all else.  */
static void
yy_flatten (yy_parser *yyp@more_formals@)
{
  int yynode = yyp->yytop, yyabove = YY_NONE;
  if (yyp->yyfork == YY_NONE)
    {
      yyp->yynode_count = yyp->yytop + 1;
      return;
    }
  /* Reverse the links.  Only after an error can a node still be deferred.  */
  for (; yynode > yyp->yyfork; yynode = YY_NODE (yynode).yybelow)
    {
      if (YY_NODE (yynode).yystatus >= YY_DEFERRED)
        yy_release (yyp, "Cleanup: popping", yynode@more_arguments@);
      YY_NODE (yynode).yyleft = yyabove;
      yyabove = yynode;
    }
  yyp->yytop = yynode;
  for (yynode = yyabove; yynode != YY_NONE; yynode = yyabove)
    {
      yyabove = YY_NODE (yynode).yyleft;
      YY_NODE (yynode).yybelow = yyp->yytop++;
      YY_NODE (yyp->yytop) = YY_NODE (yynode);
      yyp->yyvalues[yyp->yytop] = yyp->yyvalues[yynode];
//@if locations
      yyp->yylocations[yyp->yytop] = yyp->yylocations[yynode];
//@end
    }
  yyp->yynode_count = yyp->yytop + 1;
  yyp->yyfork = YY_NONE;
  yyp->yyderivation_count = yyp->yychoice_count = 0;
  yyp->yyhas_joins = yyp->yymet_merge = yyp->yymet_ambiguity = 0;
}
