//@ Snyder's recovery uses no rules of the grammar: it searches for a repair.
#ifndef YY_OWN_MESSAGES
void synerr (int yyline) { fprintf (stderr, "%d: syntax error:", yyline); }
void delmsg (int yyline) { fprintf (stderr, "%d: deleted:", yyline); }
void skpmsg (int yyline) { fprintf (stderr, "%d: skipped:", yyline); }
void giveup (int yyline) { fprintf (stderr, "%d: giving up\n", yyline); }
void stkovf (int yyline) { fprintf (stderr, "%d: parser stack overflow\n", yyline); }
void pcursor (void) { fputs (" _", stderr); }

void
qprint (int yystate)
{
  if (yystate > 1)
    fprintf (stderr, " %s", yystate_symbol (yystate));
}

void
tprint (const struct token *yytoken)
{
  fputc (' ', stderr);
  ptoken (yytoken, stderr);
}
# define YY_END_MESSAGE() fputc ('\n', stderr)
#else
# define YY_END_MESSAGE() YY_USE (0)
#endif

/* Whether the parser would go on from this stack and token.  It runs no actions.  */
static int
yy_would_go_on (const int *yystack, int yytop, yy_input *yyin, int yyahead)
{
  int yystates[YYMAXDEPTH], yyi, yyshifts = 0;
  for (yyi = 0; yyi <= yytop; yyi++)
    yystates[yyi] = yystack[yyi];
  while (yyshifts < YY_PROVING_SHIFTS)
    {
      int yyaction = yy_decide (yystates[yytop], yy_peek (yyin, yyahead + yyshifts)->type);
      if (yyaction == 0 || yyaction == YY_ACCEPT)
        return yyaction != 0;
      if (yyaction > 0)
        yyshifts++;
      else
        {
          yytop -= yyr2[-yyaction];
          yyaction = yy_goto (yystates[yytop], -yyaction);
        }
      if (++yytop == YYMAXDEPTH)
        return 0;
      yystates[yytop] = yyaction;
    }
  return 1;
}

static void
yy_show_states (const int *yystates, int yyfirst, int yylast)
{
  for (; yyfirst <= yylast; yyfirst++)
    qprint (yystates[yyfirst] + 1);
}

static void
yy_show_tokens (yy_input *yyin, int yycount)
{
  int yyi;
  for (yyi = 0; yyi < yycount && yy_peek (yyin, yyi)->type != YY_END; yyi++)
    tprint (yy_peek (yyin, yyi));
}

/* Tries repairs from the cheapest on, where a popped state costs as much as two skipped tokens.
   Gives 0 when the stack has run out.  */
static int
yy_recover (const int *yystates, int *yytop, yy_input *yyin)
{
  int yycost, yyskipped;
  synerr (lineno);
  yy_show_states (yystates, 0, *yytop);
  pcursor ();
  yy_show_tokens (yyin, YY_TOKENS_SHOWN);
  YY_END_MESSAGE ();
  for (yycost = 0; yycost <= *yytop; yycost++)
    for (yyskipped = !yycost; yyskipped <= 2 * yycost + 1; yyskipped++)
      {
        int yypopped = yycost - yyskipped / 2;
        if (yyskipped > YY_MOST_SKIPPED
            || (yyskipped > 0 && yy_peek (yyin, yyskipped - 1)->type == YY_END))
          break;
        if (edebug)
          fprintf (stderr, "try skipping %d and popping %d\n", yyskipped, yypopped);
        if (!yy_would_go_on (yystates, *yytop - yypopped, yyin, yyskipped))
          continue;
        if (yypopped > 0)
          {
            delmsg (lineno);
            yy_show_states (yystates, *yytop - yypopped + 1, *yytop);
            YY_END_MESSAGE ();
          }
        if (yyskipped > 0)
          {
            skpmsg (lineno);
            yy_show_tokens (yyin, yyskipped);
            YY_END_MESSAGE ();
          }
        *yytop -= yypopped;
        yy_advance (yyin, yyskipped);
        return 1;
      }
  giveup (lineno);
  return 0;
}
