//@ byacc's trace, for the events that c/trace.c also answers.

#if defined YYDESTRUCT_CALL || (YYDEBUG && defined YYSTYPE_TOSTRING)
/* By symbol, its number outside the tables.  */
@yynumber@
#endif

#if YYDEBUG
# define YY_TRACING yydebug
# define YY_WHEN_TRACING(yystatement) do { if (yydebug) { yystatement; } } while (0)
# define YY_TRACE_START() \
  do { \
    const char *yylevel = getenv ("YYDEBUG"); \
    if (yylevel && '0' <= *yylevel && *yylevel <= '9') \
      yydebug = *yylevel - '0'; \
    YY_WHEN_TRACING (fprintf (yy_log (), "%s[<# of symbols on state stack>]\n", YYDEBUGSTR)); \
  } while (0)

/* stderr may be a macro that names itself, of which clang warns inside another macro.  */
static FILE *
yy_log (void)
{
  return stderr;
}
#else
# define YY_TRACING 0
# define YY_WHEN_TRACING(yystatement) ((void) 0)
# define YY_TRACE_START() ((void) 0)
#endif

/* The grammar may spell the values.  */
#ifdef YYSTYPE_TOSTRING
# define YY_LOG_VALUE(yyformat, yysymbol, yyvalue) \
  fprintf (yy_log (), yyformat, YYSTYPE_TOSTRING (yysymbol, yyvalue))
# define YY_LOG_RIGHT_SIDE() \
  { \
    int yyk; \
    for (yyk = 1 - yylen; yyk <= 0; yyk++) \
      { \
        fputs (yyk == 1 - yylen ? "<" : ", ", yy_log ()); \
        YY_LOG_VALUE ("%s", yynumber[yystos[yyssp[yyk]]], yyvsp[yyk]); \
        fputs (yyk == 0 ? ">" : "", yy_log ()); \
      } \
  }
#else
# define YY_LOG_VALUE(yyformat, yysymbol, yyvalue) ((void) 0)
# define YY_LOG_RIGHT_SIDE()
#endif

#define YY_LOG_DEPTH() fprintf (yy_log (), "%s[%d]: ", YYDEBUGSTR, yydepth)
#define YY_LOG_STATE(yyformat) \
  YY_LOG_DEPTH (); fprintf (yy_log (), yyformat, *yyssp + 0)
#define YY_LOG_TOKEN(yyverb) \
  YY_LOG_STATE ("state %d, "); \
  fprintf (yy_log (), "%s token %d (%s)", yyverb, yychar, \
           yyname[@symbol_of@ (yychar) == 2 ? YYUNDFTOKEN : yychar])
#define YY_TRACE_ENTER() ((void) 0)
#define YY_TRACE_GROWN() \
  YY_WHEN_TRACING (fprintf (yy_log (), "%s: stack size increased to %d\n", YYDEBUGSTR, \
                            YY_CAST (int, yystacksize)))
#define YY_TRACE_READING() ((void) 0)
#define YY_TRACE_READ() \
  YY_WHEN_TRACING ( \
    YY_LOG_TOKEN ("reading"); \
//@if accept-without-shift
    if (!yyat_final) \
//@end
      YY_LOG_VALUE (" <%s>", yychar, yylval); \
    fputs ("\n", yy_log ()))
#define YY_TRACE_LOOKAHEAD() ((void) 0)
#define YY_TRACE_SHIFT() \
  YY_WHEN_TRACING ( \
    YY_LOG_STATE ("state %d, "); fprintf (yy_log (), "shifting to state %d\n", yynext_state))
#define YY_TRACE_REDUCE() \
  YY_WHEN_TRACING ( \
    YY_LOG_STATE ("state %d, "); \
    fprintf (yy_log (), "reducing by rule %d (%s)", yyn - 1, yyrule[yyn - 1]); \
    YY_LOG_RIGHT_SIDE () \
    fputs ("\n", yy_log ()))
#define YY_TRACE_GOTO() \
  YY_WHEN_TRACING ( \
    YY_LOG_DEPTH (); \
    fputs ("after reduction, ", yy_log ()); \
    YY_LOG_VALUE ("result is <%s>, ", yynumber[yystos[yystate]], yyval); \
    fprintf (yy_log (), "shifting from state %d to %sstate %d\n", *yyssp + 0, \
             yystate == YYFINAL ? "final " : "", yystate))
#define YY_TRACE_DISCARD() \
  YY_WHEN_TRACING (YY_LOG_TOKEN ("error recovery discarding"); fputs ("\n", yy_log ()))
#define YY_TRACE_POPPING() YY_WHEN_TRACING (YY_LOG_STATE ("error recovery discarding state %d\n"))
#define YY_TRACE_STACK() ((void) 0)
#define YY_TRACE_SHIFT_ERROR() \
  YY_WHEN_TRACING ( \
    YY_LOG_STATE ("state %d, "); \
    fprintf (yy_log (), "error recovery shifting to state %d\n", yystate))
