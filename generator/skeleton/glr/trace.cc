//@ The part of c/trace.c that the engine uses, with the class printing the symbols.

#if @YY@DEBUG
int yydebug;

# ifndef YYFPRINTF
#  define YYFPRINTF fprintf
# endif
# define YY_WHEN_TRACING(yystatement) do { if (yydebug) { yystatement; } } while (0)

static void
yy_symbol_print (FILE *, yysymbol_kind_t yykind, const YYSTYPE *yyvaluep
//@if locations
                 , const YYLTYPE *yylocationp
//@end
                 @more_formals@)
{
  @use_parameters@
//@if locations
  yyparser.yy_symbol_print_ (yykind, yyvaluep, yylocationp);
//@else
  yyparser.yy_symbol_print_ (yykind, yyvaluep);
//@end
}
#else
# define YY_WHEN_TRACING(yystatement) static_cast<void> (0)
#endif

#define YYDPRINTF(yyarguments) YY_WHEN_TRACING (YYFPRINTF yyarguments)
#define YY_KIND(yyx) YY_CAST (yysymbol_kind_t, (yyx) + 0)
#define YY_SYMBOL_PRINT(yytitle, yykind, yyvalue, yywhere) \
  YY_WHEN_TRACING ( \
    YYFPRINTF (stderr, "%s ", yytitle); \
//@if locations
    yy_symbol_print (stderr, YY_KIND (yykind), yyvalue, yywhere@more_arguments@); \
//@else
    yy_symbol_print (stderr, YY_KIND (yykind), yyvalue@more_arguments@); \
//@end
    YYFPRINTF (stderr, "\n"))
