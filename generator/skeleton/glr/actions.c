//@ Part of engine.c: everything that runs the grammar's own code.

//@if class
#if YY_EXCEPTIONS
/* The scanner or an action may throw syntax_error, to report an error and start recovery.  */
# define YY_TRY try {
# define YY_CATCH(yywhere, yystatement) \
  } catch (const yy_syntax_error &yyexc) { \
    YYDPRINTF ((stderr, "Caught exception: %s\n", yyexc.what ())); \
//@if locations
    *yywhere = yyexc.location; \
//@end
    YY_REPORT (yywhere, yyexc.what ()); \
    yystatement; \
  }
#endif
//@end
#ifndef YY_TRY
# define YY_TRY
# define YY_CATCH(yywhere, yystatement)
#endif

/* Makes sure of a lookahead, and returns its symbol.  */
static YY_INLINE int
yy_lookahead (yy_parser *yyp@more_formals@)
{
  int yytoken;
  YY_USE (yyp);@use_parameters@
  if (yychar == @EMPTY@)
    {
      YYDPRINTF ((stderr, "Reading a token\n"));
      YY_TRY
        yychar = yylex (@lex_arguments@);
      YY_CATCH (&yylloc, yychar = @error_code@)
//@if capture
      yycapture_token (yyp->yycapture, YY_HELD);
//@end
    }
  if (YY_RARELY (yychar < 0))
    yychar = 0;
  yytoken = YYTRANSLATE (yychar);
  if (yychar == 0)
    YYDPRINTF ((stderr, "Now at end of input.\n"));
  else
    YY_SYMBOL_PRINT ("Next token is", yytoken, &yylval, &yylloc);
  return yytoken;
}

/* An action's arguments: the top of its right side, and its result.  */
typedef struct
{
  YYSTYPE *yyrhs;
  YYSTYPE yyvalue;
//@if locations
  YYLTYPE *yyrhs_locations;
  YYLTYPE yylocation;
//@end
} yy_frame;

#undef YYBACKUP
#define YYBACKUP(yynewchar, yynewvalue) \
  do { YY_REPORT (yylocp, YY_("syntax error: cannot back up")); YYERROR; } while (0)

static yy_outcome
yy_run_action (yy_parser *yyp, int yyn, yy_frame *yyargs@more_formals@)
{
  YYSTYPE *yyvsp = yyargs->yyrhs;
  YYSTYPE *yyvalp = &yyargs->yyvalue;
//@if locations
  YYLTYPE *yylsp = yyargs->yyrhs_locations;
  YYLTYPE *yylocp = &yyargs->yylocation;
//@end
  int yyrhslen = yyr2[yyn];
  YY_USE (yyp);@use_parameters@
  *yyvalp = yyrhslen ? yyvsp[1 - yyrhslen] : yyno_value;
//@if locations
  YYLLOC_DEFAULT ((*yylocp), (yylsp - yyrhslen), yyrhslen);
  yyp->yyerror_range[1] = *yylocp;
//@end
//@if capture
  yycapture_reduce (yyp->yycapture, yyn - 1, YY_HELD, yyerrstatus);
//@end
  YY_TRY
  switch (yyn)
    {
@actions@
    default: break;
    }
  YY_CATCH (yylocp, YYERROR)
//@if capture
  yycapture_acted (yyp->yycapture, YY_HELD, yyerrstatus);
//@end
  YY_SYMBOL_PRINT ("-> $$ =", yyr1[yyn], yyvalp, yylocp);
  /* These jumps keep the labels in use whatever the actions say.  */
  if ((0)) YYACCEPT;
  if ((0)) YYABORT;
  if ((0)) YYNOMEM;
  if ((0)) YYERROR;
  return YY_DONE;
 yyacceptlab: return YY_ACCEPTED;
 yyabortlab: return YY_ABORTED;
 yyexhaustedlab: return YY_EXHAUSTED;
 yyerrorlab:
  /* Unlike in the deterministic parser, this starts recovery afresh and so skips no token.  */
  yyerrok;
//@if capture
  /* A predicate that fails on one of several stacks is no error.  */
  if (yyp->yyfork == YY_NONE || !yyimmediate[yyn])
    yycapture_word (yyp->yycapture, "%YYERROR ");
//@end
  return YY_FAILED;
}

/* Runs an action whose right side is scattered over the nodes, on a copy of it.  yyleft is the
   node before the right side; YY_NONE stands for the one that it lies on.  */
static yy_outcome
yy_run_scattered (yy_parser *yyp, int yyrule, int yylast, int yyleft, yy_frame *yyargs@more_formals@)
{
  enum { YY_TOP = YYMAXRHS + YYMAXLEFT };
  YYSTYPE yyrhs[YY_TOP + 1];
//@if locations
  YYLTYPE yyrhs_locations[YY_TOP + 1];
//@end
  int yylen = yyr2[yyrule], yynode = yylast, yyk;
  for (yyk = 0; yyk <= yylen + YYMAXLEFT && yynode != YY_NONE; yyk++)
    {
      if (yyk == yylen && yyleft != YY_NONE)
        yynode = yyleft;
      yyrhs[YY_TOP - yyk]
        = YY_NODE (yynode).yystatus == YY_HAS_VALUE ? yyp->yyvalues[yynode] : yyno_value;
//@if locations
      yyrhs_locations[YY_TOP - yyk] = yyp->yylocations[yynode];
//@end
      yynode = yyk >= yylen && yyleft != YY_NONE && yynode > yyp->yyfork
        ? YY_NODE (yynode).yyleft : YY_NODE (yynode).yybelow;
    }
  yyargs->yyrhs = yyrhs + YY_TOP;
//@if locations
  yyargs->yyrhs_locations = yyrhs_locations + YY_TOP;
//@end
  {
    yy_outcome yyoutcome = yy_run_action (yyp, yyrule, yyargs@more_arguments@);
    yyargs->yyrhs = YY_NULLPTR;
//@if locations
    yyargs->yyrhs_locations = YY_NULLPTR;
//@end
    return yyoutcome;
  }
}

static YY_INLINE void
yy_store (yy_parser *yyp, int yynode, const yy_frame *yyargs)
{
  yyp->yyvalues[yynode] = yyargs->yyvalue;
//@if locations
  yyp->yylocations[yynode] = yyargs->yylocation;
//@end
}
//@if merges

static void
yy_merge (int yymerge_function, YYSTYPE *yy0, YYSTYPE *yy1)
{
  switch (yymerge_function)
    {
@merges@
    default: break;
    }
}
//@end

/* Releases a node's value.  If its actions are still deferred, the values that they would have
   taken are released instead.  All derivations of a node cover the same tokens, so one will do.  */
static void
yy_release (yy_parser *yyp, const char *yywhy, int yynode@more_formals@)
{
  int yystatus = YY_NODE (yynode).yystatus, yyway, yychild, yyk;
  if (yystatus == YY_HAS_VALUE)
    {
      YY_DESTRUCT (yywhy, YY_SYMBOL_OF (yynode), &yyp->yyvalues[yynode], &yyp->yylocations[yynode]);
      return;
    }
  YYDPRINTF ((stderr, "%s", yywhy));
  YY_SYMBOL_PRINT (yystatus == YY_NO_VALUE ? " incomplete" : " unresolved", YY_SYMBOL_OF (yynode),
                   YY_NULLPTR, &yyp->yylocations[yynode]);
  if (yystatus == YY_NO_VALUE)
    return;
  /* If the newest derivation leads back to the node, the first one leads to its tokens.  */
  yyway = yystatus == YY_RELEASING ? YY_NODE (yynode).yyorigin : YY_NODE (yynode).yynewest;
  YY_NODE (yynode).yystatus = yystatus == YY_RELEASING ? YY_NO_VALUE : YY_RELEASING;
  yychild = YY_DERIVATION (yyway).yylast;
  for (yyk = yyr2[YY_DERIVATION (yyway).yyrule]; yyk > 0; yyk--)
    {
      yy_release (yyp, yywhy, yychild@more_arguments@);
      yychild = YY_NODE (yychild).yybelow;
    }
  YY_NODE (yynode).yystatus = YY_NO_VALUE;
}
