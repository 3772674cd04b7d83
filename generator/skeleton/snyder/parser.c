//@ The outline of a parser with the interface of Snyder's YACC. Outside, states and rules count
//@ from 1, as in the listing.
/* A parser made by yaccord-gen @version@.  Edit the grammar, not this file.
   The generator's licence puts no conditions on it.  */

/* A grammar has no place for declarations, so they come from the file that this macro names.  */
#ifdef YYINCLUDE
# include YYINCLUDE
#endif

//@include snyder/header.h

#ifndef YYMAXDEPTH
# define YYMAXDEPTH 200
#endif
#include <stdlib.h>
//@include common/casts.c
//@include common/support.c
//@include common/types.c

#define YYFINAL @final_state@
#define YYNTOKENS @token_count@
#define YYNSTATES @state_count@

/* By lextype, the symbol.  */
@translate@
@names@
@packed_tables@
@yystos@
@yyr1@
@yyr2@

//@include common/lookup.c

int lextype, lexline, line, *pl, lineno, debug, edebug, tflag, xflag;
YYSTYPE lexindex;
YYSTYPE val;
YYSTYPE *pv;

static void
yy_run_action (int yyrule)
{
  switch (yyrule)
    {
@actions@
    default:
      break;
    }
}

const char *
yystate_symbol (int yystate)
{
  return yystate > 1 && yystate <= YYNSTATES ? yysymbol_names[yystos[yystate - 1]] : "";
}

enum
{
  YY_END = 1,
  /* Recovery skips at most so many tokens, and has succeeded after so many shifts.  */
  YY_MOST_SKIPPED = 21,
  YY_PROVING_SHIFTS = 7,
  YY_TOKENS_SHOWN = 5
};

/* The lookahead, and the tokens that recovery has read beyond it.  */
typedef struct
{
  struct token yytokens[YY_MOST_SKIPPED + YY_PROVING_SHIFTS];
  int yycount;
} yy_input;

/* gettok is not called again after the end of the input.  */
static const struct token *
yy_peek (yy_input *yyin, int yyahead)
{
  while (yyin->yycount <= yyahead)
    {
      struct token *yynext = &yyin->yytokens[yyin->yycount];
      if (yyin->yycount > 0 && yynext[-1].type == YY_END)
        return yynext - 1;
      gettok ();
      yynext->type = lextype;
      yynext->index = lexindex;
      yynext->line = lexline;
      yyin->yycount++;
      if (tflag)
        {
          ptoken (yynext, stderr);
          fputc ('\n', stderr);
        }
    }
  return &yyin->yytokens[yyahead];
}

static void
yy_advance (yy_input *yyin, int yyby)
{
  int yyi;
  yyin->yycount -= yyby;
  for (yyi = 0; yyi < yyin->yycount; yyi++)
    yyin->yytokens[yyi] = yyin->yytokens[yyi + yyby];
  lineno = yy_peek (yyin, 0)->line;
}

#define YY_ACCEPT YYNSTATES

/* A state to shift to, minus a rule, YY_ACCEPT, or 0 for an error.  */
static int
yy_decide (int yystate, int yytype)
{
  int yyis_known = YY_CAST (unsigned, yytype) < sizeof yytranslate / sizeof *yytranslate;
  int yyaction = yy_default_action (yystate);
  if (yy_has_row (yystate))
    yyaction = yy_row_action (yystate, yyis_known ? yytranslate[yytype] : 2, yyaction);
//@if accept-without-shift
  return yystate == YYFINAL && yytype == YY_END ? YY_ACCEPT : yyaction;
//@else
  return yyaction == YYFINAL ? YY_ACCEPT : yyaction;
//@end
}

//@include snyder/recovery.c

int
parse (void)
{
  int yystates[YYMAXDEPTH], yylines[YYMAXDEPTH];
  YYSTYPE yyvalues[YYMAXDEPTH];
  int yytop = 0;
  yy_input yyin;
  yyin.yycount = 0;
  yy_advance (&yyin, 0);
  yystates[0] = 0;
  yyvalues[0] = yyin.yytokens[0].index;
  yylines[0] = lineno;
  for (;;)
    {
      const struct token *yytoken = yy_peek (&yyin, 0);
      int yyaction = yy_decide (yystates[yytop], yytoken->type);
      int yylength = yyaction < 0 ? yyr2[-yyaction] : 0;
      if (yyaction == YY_ACCEPT)
        return 0;
      if (yyaction == 0)
        {
          if (!yy_recover (yystates, &yytop, &yyin))
            return 1;
          continue;
        }
      if (debug)
        fprintf (stderr, "state %d, token %d: %s %d\n", yystates[yytop] + 1, yytoken->type,
                 yyaction > 0 ? "shift" : "reduce", yyaction > 0 ? yyaction + 1 : -yyaction);
      yytop -= yylength;
      if (yytop + 1 == YYMAXDEPTH)
        {
          stkovf (lineno);
          return 1;
        }
      val = yylength ? yyvalues[yytop + 1] : yytoken->index;
      line = yylength ? yylines[yytop + 1] : yytoken->line;
      if (yyaction < 0 && !xflag)
        {
          pv = yyvalues + yytop;
          pl = yylines + yytop;
          yy_run_action (-yyaction);
        }
      yystates[yytop + 1] = yyaction > 0 ? yyaction : yy_goto (yystates[yytop], -yyaction);
      yyvalues[++yytop] = val;
      yylines[yytop] = line;
      if (yyaction > 0)
        yy_advance (&yyin, 1);
    }
}
