//@ What a parser calls to record a parse. docs/captures.md has the format.
//@include capture/log.c

@capture_tokens@
/* The number that a capture gives each rule.  */
@capture_rules@

static void
yycapture_begin (yycapture_parse *yyp)
{
  yyp->yyheld = -1;
  yyp->yyrecovering = 0;
  yycapture_attach (yyp);
}

static void
yycapture_token (yycapture_parse *yyp, int yysymbol)
{
  /* With raw token numbers, a scanner can return any.  */
  yycapture_word (yyp, yycapture_tokens[yysymbol < @token_count@ ? yysymbol : 2]);
}

/* Just before a rule's action.  Rules count from 0 here, and yyheld is negative for no lookahead.  */
static void
yycapture_reduce (yycapture_parse *yyp, int yyreduced, int yyheld, int yyrecovering)
{
  yyp->yyheld = yyheld;
  yyp->yyrecovering = yyrecovering;
  yycapture_word (yyp, yycapture_rules[yyreduced]);
}

/* Just after an action, to record how it steered the parser.  */
static void
yycapture_acted (yycapture_parse *yyp, int yyheld, int yyrecovering)
{
  if (yyp->yyrecovering && !yyrecovering)
    yycapture_word (yyp, "%yyerrok ");
  if (yyheld != yyp->yyheld && yyp->yyheld >= 0)
    yycapture_word (yyp, "%yyclearin ");
  if (yyheld != yyp->yyheld && yyheld >= 0)
    yycapture_token (yyp, yyheld);
}

/* With what the parsing function returns.  */
static void
yycapture_end (yycapture_parse *yyp, int yystatus)
{
  yycapture_word (yyp, yystatus == 0 ? "%accept " : yystatus == 1 ? "%abort " : "%exhausted ");
}
