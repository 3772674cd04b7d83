//@ bison's trace: a YY_TRACE_ macro for each event of the driver. byacc/trace.c has the same set.
//@ Ruby's build edits each ` YYFPRINTF (stderr,` and ` YYDPRINTF ((stderr,`, so keep those spaces.

#if @YY@DEBUG
int yydebug;

# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif
# define YY_TRACING yydebug
# define YY_WHEN_TRACING(yystatement) do { if (yydebug) { yystatement; } } while (0)
//@if locations

# if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(yyfile, yywhere) YY_LOCATION_PRINT (yyfile, *(yywhere))
# elif !defined YYLOCATION_PRINT
#  if defined @YY@LTYPE_IS_TRIVIAL && @YY@LTYPE_IS_TRIVIAL
/* Prints 1.2, 1.2-5 or 1.2-3.4, without the parts that are negative.  Returns the length.  */
static int
yy_location_print_ (FILE *yyo, const YYLTYPE *yywhere)
{
  int yylast = yywhere->last_column ? yywhere->last_column - 1 : 0;
  int yylines = yywhere->first_line < yywhere->last_line, yylength = 0;
  if (yywhere->first_line >= 0)
    yylength += YYFPRINTF (yyo, "%d", yywhere->first_line);
  if (yywhere->first_line >= 0 && yywhere->first_column >= 0)
    yylength += YYFPRINTF (yyo, ".%d", yywhere->first_column);
  if (yywhere->last_line < 0)
    return yylength;
  if (yylines)
    yylength += YYFPRINTF (yyo, "-%d", yywhere->last_line);
  if (yylast >= 0 && (yylines || yywhere->first_column < yylast))
    yylength += YYFPRINTF (yyo, "%c%d", yylines ? '.' : '-', yylast);
  return yylength;
}
#   define YYLOCATION_PRINT yy_location_print_
#  else
#   define YYLOCATION_PRINT(yyfile, yywhere) ((void) 0)
#  endif
#  define YY_LOCATION_PRINT(yyfile, yywhere) YYLOCATION_PRINT (yyfile, &(yywhere))
# endif
//@end

static void
yy_symbol_value_print (FILE *yyo, yysymbol_kind_t yykind, YYSTYPE const *const yyvaluep
//@if locations
                       , YYLTYPE const *const yylocationp
//@end
                       @more_formals@)
{
  FILE *yyoutput = yyo;
  YY_USE (yyoutput); YY_USE (yykind);@use_parameters@
//@if locations
  YY_USE (yylocationp);
//@end
  if (!yyvaluep)
    return;
@code_pre-printer@
//@if printers
  YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
  switch (YY_CAST (int, yykind))
    {
@printers@
    default:
      break;
    }
  YY_IGNORE_MAYBE_UNINITIALIZED_END
//@end
@code_post-printer@
}

static void
yy_symbol_print (FILE *yyo, yysymbol_kind_t yykind, YYSTYPE const *const yyvaluep
//@if locations
                 , YYLTYPE const *const yylocationp
//@end
                 @more_formals@)
{
  YYFPRINTF (yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name (yykind));
//@if locations
  YYLOCATION_PRINT (yyo, yylocationp);
  YYFPRINTF (yyo, ": ");
  yy_symbol_value_print (yyo, yykind, yyvaluep, yylocationp@more_arguments@);
//@else
  yy_symbol_value_print (yyo, yykind, yyvaluep@more_arguments@);
//@end
  YYFPRINTF (yyo, ")");
}

static void
yy_stack_print (const yy_state_t *yybottom, const yy_state_t *yytop)
{
  YYFPRINTF (stderr, "Stack now");
  while (yybottom <= yytop)
    YYFPRINTF (stderr, " %d", *yybottom++ + 0);
  YYFPRINTF (stderr, "\n");
}
#else
# define YY_TRACING 0
# define YY_WHEN_TRACING(yystatement) ((void) 0)
#endif

#define YYDPRINTF(yyarguments) YY_WHEN_TRACING (YYFPRINTF yyarguments)
#define YY_STACK_PRINT(yybottom, yytop) YY_WHEN_TRACING (yy_stack_print (yybottom, yytop))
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

#if @YY@DEBUG
static void
yy_reduce_print (const yy_state_t *yyssp, YYSTYPE const *yyvsp
//@if locations
                 , YYLTYPE const *yylsp
//@end
                 , int yyrule@more_formals@)
{
  int yylen = yyr2[yyrule], yyk;
  YYFPRINTF (stderr, "Reducing stack by rule %d (line %d):\n", yyrule - 1, yyrline[yyrule] + 0);
  for (yyk = 1 - yylen; yyk <= 0; yyk++)
    {
      YYFPRINTF (stderr, "   $%d ", yyk + yylen);
      YY_SYMBOL_PRINT ("=", yystos[yyssp[yyk]], &yyvsp[yyk], &yylsp[yyk]);
    }
}
#endif
#define YY_REDUCE_PRINT(yyrule) \
//@if locations
  YY_WHEN_TRACING (yy_reduce_print (yyssp, yyvsp, yylsp, yyrule@more_arguments@))
//@else
  YY_WHEN_TRACING (yy_reduce_print (yyssp, yyvsp, yyrule@more_arguments@))
//@end

#define YY_TRACE_START() YYDPRINTF ((stderr, "Starting parse\n"))
#define YY_TRACE_ENTER() \
  YY_WHEN_TRACING ( \
    YYFPRINTF (stderr, "Entering state %d\n", *yyssp + 0); \
    yy_stack_print (yyss, yyssp))
#define YY_TRACE_GROWN() \
  YYDPRINTF ((stderr, "Stack size increased to %d\n", YY_CAST (int, yystacksize)))
#define YY_TRACE_READING() YYDPRINTF ((stderr, "Reading a token\n"))
#define YY_TRACE_READ() ((void) 0)
#define YY_TRACE_LOOKAHEAD() \
  YY_WHEN_TRACING ( \
    if (yychar == 0) \
      YYFPRINTF (stderr, "Now at end of input.\n"); \
    else \
      YY_SYMBOL_PRINT ("Next token is", yytoken, &yylval, &yylloc))
#define YY_TRACE_SHIFT() YY_SYMBOL_PRINT ("Shifting", yytoken, &yylval, &yylloc)
#define YY_TRACE_REDUCE() YY_REDUCE_PRINT (yyn)
#define YY_TRACE_GOTO() YY_SYMBOL_PRINT ("-> $$ =", yyr1[yyn], yyvsp, yylsp)
#define YY_TRACE_DISCARD() ((void) 0)
#define YY_TRACE_POPPING() ((void) 0)
#define YY_TRACE_STACK() YY_STACK_PRINT (yyss, yyssp)
#define YY_TRACE_SHIFT_ERROR() YY_SYMBOL_PRINT ("Shifting", @SYMBOL_@YYerror, yyvsp, yylsp)
