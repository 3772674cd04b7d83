//@ byacc's way to release a value, which a grammar may replace in three ways.
#define YY_DISCARDING "error: discarding token"
#define YY_POPPING "error: discarding state"
#define YY_DISCARDING_AT_END "cleanup: discarding token"
#define YY_POPPING_AT_END "cleanup: discarding state"

#ifdef YYDESTRUCT_CALL
/* An unknown code must not pass for a nonterminal's number.  */
# define YY_NUMBER_OF(yykind) \
  ((yykind) != @SYMBOL_@YYUNDEF ? yynumber[yykind] \
   : yychar > YYMAXTOKEN && yychar < YYUNDFTOKEN ? YYUNDFTOKEN : yychar)
# define YY_DESTRUCT(yywhy, yykind, yyvalue, yywhere) \
//@if locations
  YYDESTRUCT_CALL (yywhy, YY_NUMBER_OF (yykind), yyvalue, yywhere)
//@else
  YYDESTRUCT_CALL (yywhy, YY_NUMBER_OF (yykind), yyvalue)
//@end
#else
# define YY_DESTRUCT(yywhy, yykind, yyvalue, yywhere) YY_USE (yykind)
#endif
/* byacc also passes on the bottom of the stack, as number 0.  It holds no token's value, so only
   the grammar's own macro or function gets it.  */
#if defined YYDESTRUCT_CALL && (!defined YY_OWN_DESTRUCT_CALL || defined YYDESTRUCT_IS_DECLARED)
# define YY_FIRST_RELEASED 0
#else
# define YY_FIRST_RELEASED 1
#endif
//@if destructors

#ifndef YYDESTRUCT_IS_DECLARED
# define YYDESTRUCT_IS_DECLARED 1
static void
YYDESTRUCT_DECL ()
{
# ifdef YY_OWN_DESTRUCT_DECL
//@if locations
  YY_USE (loc);
//@end
  YY_USE (msg); YY_USE (val);@use_parameters@
# endif
  switch (psymb)
    {
@numbered_destructors@
    default:
      break;
    }
}
#endif
//@end
