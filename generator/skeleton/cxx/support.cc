
#ifndef YY_EXCEPTIONS
# if defined __GNUC__ && !defined __EXCEPTIONS
#  define YY_EXCEPTIONS 0
# else
#  define YY_EXCEPTIONS 1
# endif
#endif
//@if locations

// A rule spans its right side.  An empty one stands at the end of the symbol before it.
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk].location)
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(yyspan, yyrhs, yycount) \
  do { \
    (yyspan).end = YYRHSLOC (yyrhs, yycount).end; \
    if (yycount) \
      (yyspan).begin = YYRHSLOC (yyrhs, 1).begin; \
    else \
      (yyspan).begin = (yyspan).end; \
  } while (false)
#endif
//@end

#if @YY@DEBUG
# define YY_TRACING yydebug_
# define YYCDEBUG if (yydebug_) (*yycdebug_)
# define YY_WHEN_TRACING(yystatement) do { if (yydebug_) { yystatement; } } while (false)
#else
# define YY_TRACING false
# define YYCDEBUG if (false) std::cerr
# define YY_WHEN_TRACING(yystatement) static_cast<void> (0)
#endif
#define YY_TRACE(yyitems) YY_WHEN_TRACING (*yycdebug_ << yyitems)
#define YY_SYMBOL_PRINT(yytitle, yysymbol) \
  YY_WHEN_TRACING (*yycdebug_ << yytitle << ' '; yy_print_ (*yycdebug_, yysymbol); *yycdebug_ << '\n')
#define YY_STACK_PRINT() YY_WHEN_TRACING (yy_stack_print_ ())
#define YY_REDUCE_PRINT(yyrule_index) YY_WHEN_TRACING (yy_reduce_print_ (yyrule_index))

// What an action may say.
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYRECOVERING() (yyerrstatus_ != 0)
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (yyla.clear ())
