
/* Releases a value that no action will see.  */
static void
//@if locations
yydestruct (const char *yymsg, int yykind, YYSTYPE *yyvaluep, YYLTYPE *yylocationp@more_formals@)
{
  YY_USE (yylocationp);
//@else
yydestruct (const char *yymsg, int yykind, YYSTYPE *yyvaluep@more_formals@)
{
//@end
  YY_USE (yymsg); YY_USE (yykind); YY_USE (yyvaluep);@use_parameters@
  YY_SYMBOL_PRINT (yymsg, yykind, yyvaluep, yylocationp);
//@if destructors
  YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
  switch (yykind)
    {
@destructors@
    default:
      break;
    }
  YY_IGNORE_MAYBE_UNINITIALIZED_END
//@end
}

#define YY_DISCARDING "Error: discarding"
#define YY_POPPING "Error: popping"
#define YY_DISCARDING_AT_END "Cleanup: discarding lookahead"
#define YY_POPPING_AT_END "Cleanup: popping"
//@if clean-up-from-bottom
#define YY_FIRST_RELEASED 1
//@end
#define YY_DESTRUCT(yywhy, yykind, yyvalue, yywhere) \
//@if locations
  yydestruct (yywhy, yykind, yyvalue, yywhere@more_arguments@)
//@else
  yydestruct (yywhy, yykind, yyvalue@more_arguments@)
//@end
