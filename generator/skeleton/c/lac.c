
/* Lookahead correction: tries the reductions that the token would cause, without running their
   actions or changing the stack.  Returns 0 if the token would then be shifted, 1 if it would be
   an error, and YYENOMEM if there is no room to find out.  */
static int
yy_lac (const yy_state_t *yykept, yysymbol_kind_t yytoken)
{
  /* The trial stack is the parser's up to yykept, and then yycount states of its own.  */
  yy_state_t yyfew[@lac_capacity@], *yyown = yyfew;
  YYPTRDIFF_T yycount = 0, yyroom = @lac_capacity@;
  yy_state_fast_t yystate = *yykept;
  int yyverdict;

  YYDPRINTF ((stderr, "LAC: checking lookahead %s:", yysymbol_name (yytoken)));
  if (yytoken == @SYMBOL_@YYUNDEF)
    {
      YYDPRINTF ((stderr, " Always Err\n"));
      return 1;
    }
  for (;;)
    {
      int yyaction = yy_default_action (yystate);
      if (yy_has_row (yystate))
        yyaction = yy_row_action (yystate, yytoken, yyaction);
      if (yyaction >= 0)
        {
          yyverdict = yyaction == 0;
          if (yyverdict)
            YYDPRINTF ((stderr, " Err\n"));
          else
            YYDPRINTF ((stderr, " S%d\n", yyaction));
          break;
        }
      YYDPRINTF ((stderr, " R%d", -yyaction - 1));
      yycount -= yyr2[-yyaction];
      if (yycount < 0)
        {
          yykept += yycount;
          yycount = 0;
        }
      yystate = yy_goto (yycount ? yyown[yycount - 1] : *yykept, -yyaction);
      if (yycount == yyroom)
        {
          yy_state_t *yylarger = YY_NULLPTR;
          yyroom = 2 * yyroom < YYMAXDEPTH ? 2 * yyroom : YYMAXDEPTH;
          if (yycount < yyroom)
            yylarger = YY_CAST (yy_state_t *,
                                YYSTACK_ALLOC (YY_CAST (YYSIZE_T, yyroom) * sizeof *yylarger));
          if (!yylarger)
            {
              YYDPRINTF ((stderr, " (%s)\n",
                          yycount < yyroom ? "realloc failed" : "max size exceeded"));
              yyverdict = YYENOMEM;
              break;
            }
          YYCOPY (yylarger, yyown, yycount);
          if (yyown != yyfew)
            YYSTACK_FREE (yyown);
          yyown = yylarger;
//@if lac-memory-trace
          YYDPRINTF ((stderr, " (realloc to %d)", YY_CAST (int, yyroom)));
//@end
        }
      yyown[yycount++] = YY_CAST (yy_state_t, yystate);
      YYDPRINTF ((stderr, " G%d", yystate));
    }
  if (yyown != yyfew)
    YYSTACK_FREE (yyown);
  return yyverdict;
}

/* One trial holds until the lookahead changes.  */
#define YY_LAC_FORGET(yycause) \
  do { \
    if (yylac_tried) \
      YYDPRINTF ((stderr, "LAC: initial context discarded due to %s\n", yycause)); \
    yylac_tried = 0; \
  } while (0)
#define YY_LAC_TRY() \
  do { \
    if (!yylac_tried) \
      { \
        int yyverdict; \
        yylac_tried = 1; \
        YYDPRINTF ((stderr, "LAC: initial context established for %s\n", \
                    yysymbol_name (yytoken))); \
        yyverdict = yy_lac (yyssp, yytoken); \
        if (yyverdict == YYENOMEM) \
          YYNOMEM; \
        if (yyverdict) \
          goto yyerrlab; \
      } \
  } while (0)
