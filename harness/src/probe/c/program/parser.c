/* The parser's file: the macros that a program may define, the tool's parser, and then code that
   sees its static names. */
#include "types.h"

/* Without this, bison includes two more headers under tcc than under other compilers. */
#ifndef __PTRDIFF_MAX__
#define __PTRDIFF_MAX__ 0x7fffffffL
#endif

#if YYP_TRANSLATES
#define _(yyp_text) yyp_translate(yyp_text)
#endif

#if YYP_HOOKS
#define YYMAXDEPTH yyp_max_depth
#if YYP_BYACC
#include <stdlib.h>
#define malloc(yyp_size) yyp_malloc(yyp_size)
#define realloc(yyp_block, yyp_size) yyp_realloc(yyp_block, yyp_size)
#define free(yyp_block) yyp_free(yyp_block)
#define YYINITSTACKSIZE 2
#define YY_NO_LEAKS 1
#else
#include <stdio.h>
#define YYMALLOC yyp_malloc
#define YYFREE yyp_free
#define YYINITDEPTH 3
#define YYFPRINTF yyp_fprintf
#define YY_(yyp_text) yyp_translate(yyp_text)
#if YYP_LOCATIONS
#define YYLOCATION_PRINT(yyp_file, yyp_it) yyp_fprintf(yyp_file, "<%d>", (yyp_it)->last_column)
#endif
#endif
#if YYP_LOCATIONS
/* byacc has put nothing below the first symbol, so an empty rule reads no location there. */
#define YYLLOC_DEFAULT(yyp_span, yyp_rhs, yyp_n) do { \
    int yyp_known = (yyp_n) || !YYP_BYACC; \
    (yyp_span).first_line = (yyp_n) ? YYRHSLOC(yyp_rhs, 1).first_line : 0; \
    (yyp_span).first_column = (int) (yyp_n); \
    (yyp_span).last_line = yyp_known ? YYRHSLOC(yyp_rhs, yyp_n).last_line : 0; \
    (yyp_span).last_column = yyp_known ? YYRHSLOC(yyp_rhs, yyp_n).last_column + 1 : 0; \
} while (0)
#endif
#endif

#if YYP_ALLOCA
#define YYSTACK_USE_ALLOCA 1
#define YYMALLOC yyp_malloc
#define YYFREE yyp_free
#define YYINITDEPTH 3
#endif

#if YYP_STACKSIZE
#define YYSTACKSIZE yyp_max_depth
#define YYINITSTACKSIZE 2
#define YY_NO_LEAKS 1
#define YYERROR_CALL(yyp_text) yyp_log("YYERROR_CALL gets %s", yyp_text)
#endif

#if YYP_OVERFLOW
/* With yyoverflow, bison gives a push parser no allocator. */
#if YYP_PUSH
#define YYMALLOC yyp_malloc
#define YYFREE yyp_free
#endif
#define yytnamerr yyp_name_for_message
#define YYENABLE_NLS 1
#define ENABLE_NLS 1
#define YYINITDEPTH 3
#define YYP_MOVE(yyp_stack, yyp_bytes, yyp_size) \
    *(yyp_stack) = yyp_relocate(*(yyp_stack), yyp_bytes, (long) sizeof **(yyp_stack) * *(yyp_size))
#define YYP_GROW(yyp_text, yyp_s, yyp_sn, yyp_v, yyp_vn, yyp_size) \
    yyp_log("yyoverflow gets \"%s\", %ld values and the size %ld", yyp_text, \
            (long) ((yyp_vn) / sizeof **(yyp_v)), (long) *(yyp_size)), \
    *(yyp_size) += 5, YYP_MOVE(yyp_s, yyp_sn, yyp_size), YYP_MOVE(yyp_v, yyp_vn, yyp_size)
#if YYP_LOCATIONS
#define yyoverflow(yyp_text, yyp_s, yyp_sn, yyp_v, yyp_vn, yyp_l, yyp_ln, yyp_size) \
    (YYP_GROW(yyp_text, yyp_s, yyp_sn, yyp_v, yyp_vn, yyp_size), YYP_MOVE(yyp_l, yyp_ln, yyp_size))
#else
#define yyoverflow YYP_GROW
#endif
#endif

#if YYP_BYACC
#define YYP_STEER_FURTHER(yyp_macro) else if (yyp_macro == YYP_REJECT) YYREJECT;
#else
#define YYP_STEER_FURTHER(yyp_macro) \
    else if (yyp_macro == YYP_NOMEM) YYNOMEM; \
    else if (yyp_macro == YYP_BACKUP) YYBACKUP(yyp_last_code(), yyval);
#endif

/* Each macro must be one statement, and the first two must be expressions. */
#define YYP_STEER(yyp_may_back_up) { \
    int yyp_macro = yyp_steer(yyp_may_back_up || yychar >= 0); \
    if (yyp_macro == YYP_ERROK) (void) yyerrok; \
    else if (yyp_macro == YYP_CLEARIN) (void) yyclearin; \
    else if (yyp_macro == YYP_END_INPUT) yychar = 0; \
    else if (yyp_macro == YYP_REWRITE) { YYP_MAKE(yylval); yynerrs += 300; YYP_MOVE_LOOKAHEAD } \
    else if (yyp_macro == YYP_ACCEPT) YYACCEPT; \
    else if (yyp_macro == YYP_ABORT) YYABORT; \
    else if (yyp_macro == YYP_ERROR && !(YYP_BYACC && YYP_LOCATIONS)) YYERROR; \
    YYP_STEER_FURTHER(yyp_macro) \
    else (void) 0; \
}

#define YYP_LOOKAHEAD() \
    yyp_log("yychar is %d, yynerrs %d, YYRECOVERING() %d", yychar, yynerrs, YYRECOVERING()); \
    if (yychar > 0) { YYP_VALUE("yylval", yylval); YYP_LOOKAHEAD_PLACE }

#if YYP_LOCATIONS
#define YYP_LOOKAHEAD_PLACE YYP_PLACE("yylloc", yylloc);
#define YYP_MOVE_LOOKAHEAD yylloc.first_line += 500;
#else
#define YYP_MOVE_LOOKAHEAD
#define YYP_LOOKAHEAD_PLACE
#endif

/* For the first actions. */
#define YYP_VARIABLES() \
    yyp_log("yychar has %d bytes, and yynerrs %d", (int) sizeof yychar, (int) sizeof yynerrs);

/* A parameter that only the scanner has is a global variable. */
YYP_SCANNER_ONLY_PARAMETERS

/* A prologue may include the header, and so may a scanner that the epilogue includes. */
#if YYP_BY_TYPEDEF && !(YYP_BYACC && YYP_SHARES_CODE)
#include YYP_HEADER
#endif
#include "reserve.h"
#include YYP_CODE
#include "reserved.h"
#if YYP_HOOKS && !(YYP_BYACC && YYP_SHARES_CODE)
#include YYP_HEADER
#endif

#if YYP_CUSTOM_ERRORS
static int yyreport_syntax_error(YYP_REPORT_PARAMETERS)
{
    yysymbol_kind_t yyp_token = yypcontext_token(yyp_context), yyp_expected[YYNTOKENS];
    int yyp_count = yypcontext_expected_tokens(yyp_context, yyp_expected, YYNTOKENS), yyp_at;
    yyp_error(yyp_token < 0 ? "no token" : yysymbol_name(yyp_token));
    for (yyp_at = 0; yyp_at < yyp_count; yyp_at++)
        yyp_log("expected: %s", yysymbol_name(yyp_expected[yyp_at]));
    YYP_LOG_PARSE_PARAMETERS
    /* The manual lets it give up for want of memory. */
    return yyp_count < 0 ? yyp_count : yyp_steer(0) == YYP_NOMEM ? YYENOMEM : 0;
}
#endif

#if YYP_PURE
/* This clashes with a global variable, which a pure parser must not have. */
enum { yylval, yylloc, yychar, yynerrs };
#endif

int yyt__debug(int yyp_on)
{
#if YYP_TYPE(DEBUG)
    yydebug = yyp_on;
#endif
    (void) yyp_on;
    return YYP_TYPE(DEBUG) != 0;
}

void yyt__after_push(void *yyp_state)
{
#if YYP_PUSH && YYP_LISTS_EXPECTED
    yysymbol_kind_t yyp_kinds[3] = { (yysymbol_kind_t) 1, (yysymbol_kind_t) 1, (yysymbol_kind_t) 1 };
    int yyp_count = yypstate_expected_tokens((yypstate *) yyp_state, yyp_kinds, 2);
    yyp_log("yypstate_expected_tokens counts %d; with room for two it returns %d, and %d %d %d",
            yypstate_expected_tokens((yypstate *) yyp_state, 0, 0), yyp_count,
            yyp_count > 0 ? (int) yyp_kinds[0] : 0, yyp_count > 1 ? (int) yyp_kinds[1] : 0, (int) yyp_kinds[2]);
#endif
    (void) yyp_state;
}

void yyt__parser_facts(void)
{
#if YYP_FACTS
    int yyp_at = 0;
#include "shared-facts.h"
#include "parser-facts.h"
#if YYP_TYPE(DEBUG)
    YYP_NUMBER(yydebug);
    YYP_NUMBER(sizeof yydebug);
#endif
#if YYP_BYACC
#if YYP_TOKEN_TABLE || YYDEBUG
    for (; yyp_at <= YYMAXTOKEN; yyp_at++)
        if (yyname[yyp_at])
            yyp_log("yyname[%d] is %s", yyp_at, yyname[yyp_at]);
#endif
#if YYP_TOKEN_TABLE
    yyp_log("yytname[0] is %s", yytname[0] ? yytname[0] : "null");
#endif
#if YYDEBUG
    for (yyp_at = 0; yyp_at < (int) (sizeof yyrule / sizeof *yyrule) && yyrule[yyp_at]; yyp_at++)
        yyp_log("yyrule[%d] is %s", yyp_at, yyrule[yyp_at]);
#endif
#else
#if YYP_TOKEN_TABLE
    for (; yyp_at < (int) (sizeof yytname / sizeof *yytname); yyp_at++)
        yyp_log("yytname[%d] is %s", yyp_at, yytname[yyp_at] ? yytname[yyp_at] : "null");
#endif
#if YYP_LISTS_EXPECTED || YYP_TYPE(DEBUG)
    for (yyp_at = 0; yyp_at < YYNTOKENS + YYNNTS; yyp_at++)
        yyp_log("yysymbol_name(%d) is %s", yyp_at, yysymbol_name((yysymbol_kind_t) yyp_at));
#endif
#endif
    (void) yyp_at;
#endif
}

void yyt__includes(void)
{
    yyp_log("from the parser's file:");
#include "includes.h"
}
