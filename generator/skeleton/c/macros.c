
/* What an action may say.  */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
//@if byacc-interface
#define YYREJECT YYABORT
//@else
//@if !glr
#define YYERRCODE @UNDEF@
//@end
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = @EMPTY@)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYBACKUP(yynewchar, yynewvalue) \
  do { \
    if (yychar != @EMPTY@) \
      { \
        yyerror (@error_arguments@YY_("syntax error: cannot back up")); \
        YYERROR; \
      } \
    yychar = (yynewchar); \
    yylval = (yynewvalue); \
    goto yybackuplab; \
  } while (0)
#define YY_ACCESSING_SYMBOL(yyx) YY_CAST (yysymbol_kind_t, yystos[yyx])
enum { YYENOMEM = -2 };
//@end
//@if byacc-stack-limit

/* The parser pushes first and then looks for room.  With a spare slot, YYMAXDEPTH states fit.  */
#define YY_SPARE 1
#define YY_OVERFLOW_MESSAGE "yacc stack overflow"
//@else
#define YY_SPARE 0
//@if byacc-interface
#define YY_OVERFLOW_MESSAGE "memory exhausted"
//@else
#define YY_OVERFLOW_MESSAGE YY_("memory exhausted")
//@end
//@end
//@if locations

#define YYPOPSTACK(yycount) (yyssp -= (yycount), yyvsp -= (yycount), yylsp -= (yycount))
//@if !byacc-interface
#ifndef YYRHSLOC
# define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk])
#endif
//@end

/* A rule spans its right side.  An empty one stands at the end of the symbol before it.  */
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(yyspan, yyrhs, yycount) \
  do { \
    (yyspan).first_line = (yycount) ? YYRHSLOC (yyrhs, 1).first_line \
                                    : YYRHSLOC (yyrhs, 0).last_line; \
    (yyspan).first_column = (yycount) ? YYRHSLOC (yyrhs, 1).first_column \
                                      : YYRHSLOC (yyrhs, 0).last_column; \
    (yyspan).last_line = YYRHSLOC (yyrhs, yycount).last_line; \
    (yyspan).last_column = YYRHSLOC (yyrhs, yycount).last_column; \
  } while (0)
#endif
//@if !byacc-interface
#if defined @YY@LTYPE_IS_TRIVIAL && @YY@LTYPE_IS_TRIVIAL
# define YY_FIRST_LOCATION = { 1, 1, 1, 1 }
#else
# define YY_FIRST_LOCATION
#endif
//@else
#define YY_FIRST_LOCATION
//@end
//@else

#define YYPOPSTACK(yycount) (yyssp -= (yycount), yyvsp -= (yycount))
//@end
//@if !byacc-interface !pure

int yychar;
int yynerrs;
YYSTYPE yylval;
//@if locations glr
YYLTYPE yylloc;
//@end
//@if locations !glr
YYLTYPE yylloc YY_FIRST_LOCATION;
//@end
//@end
//@if !byacc-interface

//@if detailed-errors || custom-errors
YY_MAYBE_UNUSED static const char *
yysymbol_name (yysymbol_kind_t yysymbol)
{
//@if translated-names
  if (yysymbol < YYNTOKENS && yytranslatable[yysymbol])
    return _(yy_sname[yysymbol]);
//@end
  return yy_sname[yysymbol];
}
//@else
#if @YY@DEBUG || @names_needed@
YY_MAYBE_UNUSED static const char *
yysymbol_name (yysymbol_kind_t yysymbol)
{
  return yytname[yysymbol];
}
#endif
//@end
//@end
