/* The macros that a program must define alike in the parser's file and in the scanner's. */
#include "probe.h"
#include "build.h"
#include "config.h"

/* Without a prefix, a program renames its second parser by macros. That works only if the parser
   exports no other names than a prefix would change. */
#if YYP_SECOND && !YYP_HAS_PREFIX
#define yyparse wW_parse
#define yylex wW_lex
#define yyerror wW_error
#define yydebug wW_debug
#define yypstate_new wW_pstate_new
#define yypstate_delete wW_pstate_delete
#define yypstate_expected_tokens wW_pstate_expected_tokens
#define yypush_parse wW_push_parse
#define yypull_parse wW_pull_parse
#if !YYP_PURE
#define yylval wW_lval
#define yylloc wW_lloc
#define yychar wW_char
#define yynerrs wW_nerrs
#endif
#if YYP_BYACC
#define yyerrflag wW_errflag
#define yyval wW_val
#define yyloc wW_loc
#endif
#endif

/* Only the check of dialects defines this. */
#ifndef YYP_IS_CXX
#define YYP_IS_CXX 0
#endif

/* A program brings its own types by a macro, or by a typedef and a macro that says so. Either way
   it overrides a %union. */
#define YYP_OWN_VALUE_TYPE \
    (YYP_DECLARES_VALUE_TYPE ? YYP_HAS_UNION && (YYP_ALLOCA || YYP_BY_TYPEDEF) \
                             : YYP_TAGGED || !YYP_DEFAULTS)
#define YYP_BY_TYPEDEF (YYP_OVERFLOW || YYP_STACKSIZE)

#if YYP_OWN_VALUE_TYPE && YYP_BY_TYPEDEF
typedef yyp_own_value YYP_TYPE(STYPE);
#if YYP_API_PREFIX
#define ZQ_STYPE_IS_DECLARED 1
#else
#define YYSTYPE_IS_DECLARED 1
#endif
#elif YYP_OWN_VALUE_TYPE
#if YYP_API_PREFIX
#define ZQ_STYPE yyp_own_value
#else
#define YYSTYPE yyp_own_value
#endif
#endif

#if YYP_LOCATIONS && !YYP_DECLARES_LOCATION_TYPE && YYP_BY_TYPEDEF
typedef struct yyp_span YYP_TYPE(LTYPE);
#if YYP_API_PREFIX
#define ZQ_LTYPE_IS_DECLARED 1
#else
#define YYLTYPE_IS_DECLARED 1
#endif
#elif YYP_LOCATIONS && !YYP_DECLARES_LOCATION_TYPE && YYP_HOOKS
typedef struct yyp_span yyp_own_location;
#if YYP_API_PREFIX
#define ZQ_LTYPE yyp_own_location
#else
#define YYLTYPE yyp_own_location
#endif
#endif

#if YYP_HOOKS || YYP_ALLOCA
#define YYDEBUG 1
#elif YYP_OVERFLOW || YYP_STACKSIZE
#define YYDEBUG 0
#endif

/* POSIX has yyerror return an int, and bison's manual nothing. A parser must allow both. */
#if YYP_HOOKS
#define YYP_ERROR_RESULT int
#else
#define YYP_ERROR_RESULT void
#endif

/* byacc still has the macros from before %parse-param and %lex-param. */
#if YYP_STACKSIZE && !YYP_HAS_PARAMETERS
#define YYPARSE_PARAM yyp_p0
#define YYPARSE_PARAM_TYPE const char *
#undef YYP_PARSE_PARAMETERS
#undef YYP_ARGUMENTS
#define YYP_PARSE_PARAMETERS const char *yyp_p0
#define YYP_ARGUMENTS yyp_argument(0)
#define YYLEX_PARAM yyp_p0
#define YYLEX_PARAM_TYPE const char *
#undef YYP_LEX_PARAMETERS
#undef YYP_LOG_LEX_PARAMETERS
#define YYP_LEX_PARAMETERS YYP_LEX_PARAMETERS_AND_ONE
#define YYP_LOG_LEX_PARAMETERS yyp_log("YYLEX_PARAM is %s", yyp_p0);
#endif
