//@ Part of a parsing function under --tables=fast: the gotos as code. The function has a label
//@ yyenter, and defines YY_BELOW, YY_SET_STATE, YY_LOOKAHEAD and YY_LOOKAHEAD_IS_KNOWN.

  /* Each nonterminal finds its next state from the one below it, which is often a constant.  */
#define YY_ENTER(yyk) do { yystate = (yyk); goto yyenter; } while (0)
#define YY_LOOK_UP(yylhs) \
  do { \
    yystate = yy_goto_cell (YY_BELOW, yylhs); \
    if (YY_IS_FOR (yystate, yylhs)) \
      YY_ENTER (yystate >> YYCHECK_BITS); \
  } while (0)
  /* A state that only reduces leads straight to its rule.  */
#define YY_PASS(yyk, yyr) do { YY_SET_STATE (yyk); goto yyrule##yyr; } while (0)
  /* So does one with a default rule, if its row lacks the lookahead.  */
#define YY_PEEK(yyk, yyr) \
  do { \
    if (YY_LOOKAHEAD_IS_KNOWN && !YY_IS_FOR (yy_cell (yyk, YY_LOOKAHEAD), YY_LOOKAHEAD)) \
      YY_PASS (yyk, yyr); \
    YY_ENTER (yyk); \
  } while (0)
@gotos@
