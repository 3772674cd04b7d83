//@ The names that a grammar written for byacc expects.
@idents@
#define YYBYACC 1
#define YYMAJOR 2
#define YYMINOR 0
#define YYPATCH 20221106
#define YYBTYACC 0
#define YYEMPTY (-1)
#define YYEOF 0
#define YYENOMEM (-2)
#define YYDEBUGSTR YYPREFIX "debug"
#define yyclearin (yychar = YYEMPTY)
#define yyerrok (yyerrflag = 0)
#define YYRECOVERING() (yyerrflag != 0)
@code_top@
//@if include-interface
#include @interface_include@
//@else
//@include c/byacc/interface.h
//@end

#ifdef YYSTACKSIZE
# undef YYMAXDEPTH
#elif defined YYMAXDEPTH
# define YYSTACKSIZE YYMAXDEPTH
#else
# define YYSTACKSIZE 10000
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH YYSTACKSIZE
#endif
#ifndef YYINITSTACKSIZE
# define YYINITSTACKSIZE 200
#endif
//@include common/casts.c

typedef enum
{
  @SYMBOL_@YYEMPTY = -2, @SYMBOL_@YYerror = 1, @SYMBOL_@YYUNDEF = 2, @SYMBOL_@YYACCEPT = @token_count@
} yysymbol_kind_t;

#if YYDEBUG
int yydebug;
#endif
//@if !pure
int yychar, yynerrs, yyerrflag;
YYSTYPE yylval;
YYSTYPE yyval;
#if defined YYLTYPE || defined YYLTYPE_IS_DECLARED
YYLTYPE yylloc;
YYLTYPE yyloc;
#endif
//@end
