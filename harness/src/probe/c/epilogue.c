/* The scanner, the error report and the caller that a probe's options ask for. */
#include <string.h>

static int yyp_scan(YYP_STYPE *value, void *location)
{
    unsigned number;
    int code = yyp_read(&number, location);
    YYP_FIELD(*value) = number;
    return code;
}

#if YYP_LOCATIONS
#define YYP_LOCATION(pointer) pointer
#else
#define YYP_LOCATION(pointer) NULL
#endif

#if !YYP_PUSH
int YYP_NAME(lex)(YYP_LEX_PARAMETERS)
{
#if YYP_PARAMETERS
    yyp_numbers("the scanner's parameters:", 2, yyp_first, yyp_second);
#endif
#if YYP_PURE
    return yyp_scan(value, YYP_LOCATION(location));
#else
    return yyp_scan(&YYP_NAME(lval), YYP_LOCATION(&YYP_NAME(lloc)));
#endif
}
#endif

void YYP_NAME(error)(YYP_ERROR_PARAMETERS)
{
    yyp_error();
    yyp_text("message: ", message);
#if YYP_ERROR_HAS_LOCATION
    yyp_place("at", location);
#elif YYP_LOCATIONS && !YYP_PURE
    yyp_place("at", &YYP_NAME(lloc));
#endif
#if YYP_PARAMETERS
    yyp_numbers("with the parameters", 2, yyp_first, yyp_second);
#endif
}

#if YYP_CUSTOM_ERRORS
static int yyreport_syntax_error(YYP_REPORT_PARAMETERS)
{
    yysymbol_kind_t expected[YYNTOKENS], token = yypcontext_token(context);
    int at, count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    yyp_error();
    yyp_text("unexpected ", token < 0 ? "nothing" : yysymbol_name(token));
    for (at = 0; at < count; at++)
        yyp_text("expected ", yysymbol_name(expected[at]));
    yyp_numbers("counted, and with room for two:", 2, yypcontext_expected_tokens(context, NULL, 0),
                yypcontext_expected_tokens(context, expected, 2));
#if YYP_LOCATIONS
    yyp_place("at", yypcontext_location(context));
#endif
#if YYP_PARAMETERS
    yyp_numbers("with the parameters", 2, yyp_first, yyp_second);
#endif
    return count < 0 ? count : 0;
}
#endif

/* One input's parse must not depend on those before it. */
static void yyp_reset(void)
{
#if !YYP_PURE
#if YYP_LOCATIONS
    static YYP_LTYPE first;
    static int saved;
    if (!saved)
        first = YYP_NAME(lloc), saved = 1;
    YYP_NAME(lloc) = first;
#endif
    memset(&YYP_NAME(lval), 0, sizeof YYP_NAME(lval));
    YYP_NAME(nerrs) = 0;
#endif
}

#if YYP_PUSH
static int yyp_push_all(void)
{
    /* Static, to be freed even after a jump out of the parser. */
    static YYP_NAME(pstate) *parser;
    int status;
    YYP_NAME(pstate_delete)(parser);
    parser = YYP_NAME(pstate_new)();
    do {
#if YYP_PURE && YYP_LOCATIONS
        YYP_STYPE value;
        YYP_LTYPE location;
        int code = yyp_scan(&value, &location);
        status = YYP_NAME(push_parse)(parser, code, &value, &location YYP_MORE_ARGUMENTS);
#elif YYP_PURE
        YYP_STYPE value;
        int code = yyp_scan(&value, NULL);
        status = YYP_NAME(push_parse)(parser, code, &value YYP_MORE_ARGUMENTS);
#else
        YYP_NAME(char) = yyp_scan(&YYP_NAME(lval), YYP_LOCATION(&YYP_NAME(lloc)));
        status = YYP_NAME(push_parse)(parser YYP_MORE_ARGUMENTS);
#endif
    } while (status == YYPUSH_MORE);
    YYP_NAME(pstate_delete)(parser);
    parser = NULL;
    return status;
}
#endif

int yyp_parse(int length)
{
    (void) length;
    yyp_reset();
#if YYP_TRACE
    /* A trace shows the whole stack at each step. */
    YYP_NAME(debug) = length < 8;
#endif
#if YYP_PUSH
    return yyp_push_all();
#else
    return YYP_NAME(parse)(YYP_ARGUMENTS);
#endif
}
