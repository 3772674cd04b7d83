//@ The prologue and the declarations around it. With -i this is a file of its own.
#define YYPREFIX "@yy@"
#define YYPURE @pure@
@renames@
@first_prologue@
//@if union
//@include c/byacc/union.h
//@end
@second_prologue@
//@if !union
//@if !user-type
#if ! defined YYSTYPE && ! defined YYSTYPE_IS_DECLARED
# define YYSTYPE_IS_DECLARED 1
typedef int YYSTYPE;
#endif
//@end
//@end
//@if locations
//@include c/byacc/location.h
//@end

#if defined YYPARSE_PARAM && defined YYPARSE_PARAM_TYPE
# define YYPARSE_DECL() yyparse (YYPARSE_PARAM_TYPE YYPARSE_PARAM)
#elif defined YYPARSE_PARAM
# define YYPARSE_DECL() yyparse (void *YYPARSE_PARAM)
#else
# define YYPARSE_DECL() yyparse (@parse_formals@)
#endif
int YYPARSE_DECL ();

#ifdef YYLEX_PARAM
# ifndef YYLEX_PARAM_TYPE
#  define YYLEX_PARAM_TYPE void *
# endif
# define YYLEX_DECL() yylex (@pure_formals@YYLEX_PARAM_TYPE YYLEX_PARAM)
# define YYLEX yylex (@pure_arguments@YYLEX_PARAM)
#else
# define YYLEX_DECL() yylex (@lex_formals@)
# define YYLEX yylex (@lex_arguments@)
#endif

#ifndef YYERROR_DECL
# define YYERROR_DECL() yyerror (@error_formals@const char *s)
#endif
#ifndef YYERROR_CALL
# define YYERROR_CALL(yymsg) yyerror (@error_arguments@yymsg)
#endif
//@if destructors

#ifndef YYDESTRUCT_DECL
# define YY_OWN_DESTRUCT_DECL
//@if locations
# define YYDESTRUCT_DECL() \
  yydestruct (const char *msg, int psymb, YYSTYPE *val, YYLTYPE *loc@more_formals@)
//@else
# define YYDESTRUCT_DECL() yydestruct (const char *msg, int psymb, YYSTYPE *val@more_formals@)
//@end
#endif
#ifndef YYDESTRUCT_CALL
# define YY_OWN_DESTRUCT_CALL
//@if locations
# define YYDESTRUCT_CALL(yymsg, yysymbol, yyvalue, yywhere) \
  yydestruct (yymsg, yysymbol, yyvalue, yywhere@more_arguments@)
//@else
# define YYDESTRUCT_CALL(yymsg, yysymbol, yyvalue) yydestruct (yymsg, yysymbol, yyvalue@more_arguments@)
//@end
#endif
//@end

@token_defines@
#define YYERRCODE 256
#ifndef YYDEBUG
# define YYDEBUG @debug@
#endif
#if YYDEBUG
extern int yydebug;
#endif
//@if include-interface !pure
extern int yychar, yynerrs, yyerrflag;
extern YYSTYPE yylval;
extern YYSTYPE yyval;
//@end
