//@ Part of engine.c: what the trace of a GLR parser adds. The lines are those of bison's trace.

#if @YY@DEBUG
//@if locations
# define YY_PRINT_SYMBOL(yykind, yyvalue, yywhere) \
  yy_symbol_print (stderr, YY_KIND (yykind), yyvalue, yywhere@more_arguments@)
//@else
# define YY_PRINT_SYMBOL(yykind, yyvalue, yywhere) \
  yy_symbol_print (stderr, YY_KIND (yykind), yyvalue@more_arguments@)
//@end

static void
yy_print_tree (yy_parser *yyp, int yyderivation, int yyindent)
{
  int yyrule = YY_DERIVATION (yyderivation).yyrule, yylast = YY_DERIVATION (yyderivation).yylast;
  int yyk = yyr2[yyrule], yystart = YY_NODE (yy_popped (yyp, yylast, yyk)).yyend;
  YYFPRINTF (stderr, "%*s%s -> <Rule %d, ", yyindent, "", yysymbol_name (YY_KIND (yyr1[yyrule])),
             yyrule - 1);
  if (yystart == YY_NODE (yylast).yyend)
    YYFPRINTF (stderr, "empty>\n");
  else
    YYFPRINTF (stderr, "tokens %d .. %d>\n", yystart + 1, YY_NODE (yylast).yyend);
  while (yyk-- > 0)
    {
      int yychild = yy_popped (yyp, yylast, yyk);
      unsigned char yystatus = YY_NODE (yychild).yystatus;
      if (yystatus >= YY_DEFERRED)
        {
          /* This ends the walk if the node derives itself.  */
          YY_NODE (yychild).yystatus = YY_NO_VALUE;
          yy_print_tree (yyp, YY_NODE (yychild).yynewest, yyindent + 2);
          YY_NODE (yychild).yystatus = yystatus;
          continue;
        }
      YYFPRINTF (stderr, "%*s%s <", yyindent + 2, "", yysymbol_name (YY_KIND (YY_SYMBOL_OF (yychild))));
      if (YY_START_OF (yychild) == YY_NODE (yychild).yyend)
        YYFPRINTF (stderr, "empty>\n");
      else
        YYFPRINTF (stderr, "tokens %d .. %d>\n", YY_START_OF (yychild) + 1, YY_NODE (yychild).yyend);
    }
}

static void
yy_print_ambiguity (yy_parser *yyp, int yynode)
{
  int yyi;
  YYFPRINTF (stderr, "Ambiguity detected.\n");
  for (yyi = 0; yyi < YY_NODE (yynode).yychosen_count; yyi++)
    {
      YYFPRINTF (stderr, "Option %d,\n", yyi + 1);
      yy_print_tree (yyp, yyp->yychoices[YY_NODE (yynode).yychosen + yyi], 2);
      YYFPRINTF (stderr, "\n");
    }
}

/* The stack's number is -1 for a deferred action.  */
static void
yy_print_reduction (yy_parser *yyp, int yystack, int yyrule, int yylast@more_formals@)
{
  int yylen = yyr2[yyrule], yyk;
  YY_USE (yyp);@use_parameters@
  YYFPRINTF (stderr, "Reducing stack %d by rule %d (line %d):\n", yystack, yyrule - 1,
             yyrline[yyrule] + 0);
  for (yyk = 1; yyk <= yylen; yyk++)
    {
      int yychild = yy_popped (yyp, yylast, yylen - yyk);
      int yyhas_value = YY_NODE (yychild).yystatus == YY_HAS_VALUE;
      YYFPRINTF (stderr, "   $%d = ", yyk);
      YY_PRINT_SYMBOL (YY_SYMBOL_OF (yychild), yyhas_value ? &yyp->yyvalues[yychild] : YY_NULLPTR,
                       &yyp->yylocations[yychild]);
      YYFPRINTF (stderr, yyhas_value ? "\n" : " (unresolved)\n");
    }
}
#endif

#define YY_TRACE_REDUCTION(yystack, yyrule, yylast) \
  YY_WHEN_TRACING (yy_print_reduction (yyp, yystack, yyrule, yylast@more_arguments@))
