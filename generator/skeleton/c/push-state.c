
/* What a push parser keeps from one token to the next.  */
struct yypstate
{
  int yystarted;
//@if pure
  int yynerrs;
//@end
  int yyerrstatus;
//@if capture
  yycapture_parse yycapture;
//@end
  YYPTRDIFF_T yystacksize;
  yy_state_t *yyss, *yyssp, yyssa[YYINITDEPTH + YY_SPARE];
  YYSTYPE *yyvs;
  YYSTYPE yyvsa[YYINITDEPTH + YY_SPARE];
//@if locations
  YYLTYPE *yyls;
  YYLTYPE yylsa[YYINITDEPTH + YY_SPARE];
//@end
};
//@if !pure

/* An impure parser has one set of variables, so only one can exist.  */
static char yypstate_allocated;
//@end

static void
yypstate_clear (yypstate *yyps)
{
  yyps->yystarted = yyps->yyerrstatus = 0;
  yyps->yystacksize = YYINITDEPTH;
  yyps->yyss = yyps->yyssp = yyps->yyssa;
  *yyps->yyssp = 0;
  yyps->yyvs = yyps->yyvsa;
//@if locations
  yyps->yyls = yyps->yylsa;
//@end
}

yypstate *
yypstate_new (void)
{
  yypstate *yyps;
//@if !pure
  if (yypstate_allocated)
    return YY_NULLPTR;
//@end
  yyps = YY_CAST (yypstate *, YYMALLOC (sizeof *yyps));
  if (!yyps)
    return YY_NULLPTR;
//@if pure
  yyps->yynerrs = 0;
//@else
  yynerrs = 0;
  yypstate_allocated = 1;
//@end
  yypstate_clear (yyps);
  return yyps;
}

void
yypstate_delete (yypstate *yyps)
{
  if (!yyps)
    return;
#if defined YYSTACK_RELOCATE && !defined yyoverflow
  if (yyps->yyss != yyps->yyssa)
    YYSTACK_FREE (yyps->yyss);
#endif
  YYFREE (yyps);
//@if !pure
  yypstate_allocated = 0;
//@end
}
