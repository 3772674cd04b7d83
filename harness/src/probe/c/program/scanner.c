/* The scanner's file. As in a real program, it knows the parser only by its header. */
#include "types.h"

#include "reserve.h"
#include YYP_HEADER
/* Once more, as happens through other headers. */
#include YYP_HEADER
#include "reserved.h"

#if YYP_BYACC
/* byacc's header declares no function, and a value only with %union. */
#if !YYP_DECLARES_VALUE_TYPE && !YYP_OWN_VALUE_TYPE
#define YYSTYPE int
#endif
#if !YYP_DECLARES_VALUE_TYPE && !YYP_PURE
extern YYSTYPE YYP_NAME(lval);
#endif
#elif YYP_PULL
/* An error if the header has not declared it. */
enum { yyp_declared = sizeof &YYP_NAME(parse) };
#endif

/* An error if the header has declared them otherwise. */
#if YYP_PULL
int YYP_NAME(parse)(YYP_PARSE_PARAMETERS);
#endif
#if !YYP_PURE
extern int YYP_NAME(char), YYP_NAME(nerrs);
#elif !YYP_BYACC
enum { YYP_NAME(lval), YYP_NAME(lloc) };
#endif

#if YYP_BYACC && !YYP_PURE
extern int YYP_NAME(errflag);
#endif

/* C++ is only compiled, and refuses these if the header has defined them and not just declared. */
#if YYP_IS_CXX && !YYP_PURE
YYP_TYPE(STYPE) YYP_NAME(lval);
int YYP_NAME(char), YYP_NAME(nerrs);
#if YYP_LOCATIONS
YYP_TYPE(LTYPE) YYP_NAME(lloc);
#endif
#endif
#if YYP_IS_CXX
int YYP_NAME(debug);
#endif

#if YYP_LOCATIONS
typedef YYP_TYPE(LTYPE) yyp_location;
#else
typedef struct yyp_span yyp_location;
#endif

static const int yyp_codes[] = { YYP_CODES };

static int yyp_next(YYP_TYPE(STYPE) *yyp_value, yyp_location *yyp_place)
{
    int yyp_at[4], yyp_code = yyp_codes[yyp_scan(yyp_value, sizeof *yyp_value, yyp_at)];
    if (yyp_place) {
        yyp_place->first_line = yyp_at[0];
        yyp_place->first_column = yyp_at[1];
        yyp_place->last_line = yyp_at[2];
        yyp_place->last_column = yyp_at[3];
    }
    yyp_remember_code(yyp_code);
    return yyp_code;
}

#if !YYP_LOCATIONS
#define YYP_SCANNED_PLACE 0
#elif YYP_PURE
#define YYP_SCANNED_PLACE yyp_place
#else
#define YYP_SCANNED_PLACE &YYP_NAME(lloc)
#endif

#if YYP_PULL
int YYP_NAME(lex)(YYP_LEX_PARAMETERS)
{
    YYP_LOG_LEX_PARAMETERS
#if YYP_LOCATIONS && !YYP_BYACC
    /* Scanners compute a token's location from the one before it. */
    YYP_PLACE("before a token, yylloc", *(YYP_SCANNED_PLACE));
#endif
#if YYP_PURE
#if !YYP_PUSH
    YYP_VALUE("before a token, yylval", *yyp_value);
#endif
    return yyp_next(yyp_value, YYP_SCANNED_PLACE);
#else
#if !YYP_PUSH
    YYP_VALUE("before a token, yylval", YYP_NAME(lval));
    yyp_log("before a token, yychar is %d, yynerrs %d", YYP_NAME(char), YYP_NAME(nerrs));
#endif
    return yyp_next(&YYP_NAME(lval), YYP_SCANNED_PLACE);
#endif
}

static int yyp_parse(void)
{
    int yyp_result = YYP_NAME(parse)(YYP_ARGUMENTS);
#if !YYP_PURE
    yyp_log("after yyparse, yynerrs is %d", YYP_NAME(nerrs));
    /* A program may give the lookahead back to its scanner. */
    if (yyp_result != 2 && YYP_NAME(char) > 0) {
        yyp_log("after yyparse, yychar is %d", YYP_NAME(char));
        YYP_VALUE("after yyparse, yylval", YYP_NAME(lval));
    }
#endif
    return yyp_result;
}
#else
#define yyp_parse 0
#endif

YYP_ERROR_RESULT YYP_NAME(error)(YYP_ERROR_PARAMETERS)
{
    yyp_error(yyp_message);
#if YYP_ERROR_HAS_LOCATION
    YYP_PLACE("the error", *yyp_place);
#endif
#if !YYP_PURE
    /* Nothing says whether a stack is found full before or after a token is shifted. */
    if (!yyp_is_overflow(yyp_message))
        yyp_log("yychar is %d, yynerrs %d", YYP_NAME(char), YYP_NAME(nerrs));
    YYP_VALUE("in yyerror, yylval", YYP_NAME(lval));
#if YYP_LOCATIONS && !YYP_BYACC
    YYP_PLACE("in yyerror, yylloc", YYP_NAME(lloc));
#elif YYP_BYACC
    if (!yyp_is_overflow(yyp_message))
        yyp_log("yyerrflag is %d", YYP_NAME(errflag));
#endif
#endif
    YYP_LOG_PARSE_PARAMETERS
#if YYP_HOOKS
    return 1;
#endif
}

int yyt__debug(int);
void yyt__after_push(void *), yyt__parser_facts(void), yyt__includes(void);

#if YYP_PUSH
static void *yyp_new(void)
{
    YYP_NAME(pstate) *(*yyp_function)(void) = YYP_NAME(pstate_new);
    return yyp_function();
}

static void yyp_delete(void *yyp_state)
{
    void (*yyp_function)(YYP_NAME(pstate) *) = YYP_NAME(pstate_delete);
    yyp_function((YYP_NAME(pstate) *) yyp_state);
}

static int yyp_push(void *yyp_state)
{
    YYP_NAME(pstate) *yyp_it = (YYP_NAME(pstate) *) yyp_state;
    int yyp_result;
#if YYP_PURE
    YYP_TYPE(STYPE) yyp_value;
    yyp_location yyp_place;
    int yyp_code = yyp_next(&yyp_value, &yyp_place);
    /* The manual passes null for a token that has no value. */
    YYP_TYPE(STYPE) *yyp_pushed = yyp_code || YYP_HANDLERS ? &yyp_value : 0;
#if YYP_LOCATIONS
    yyp_result = YYP_NAME(push_parse)(yyp_it, yyp_code, yyp_pushed, &yyp_place YYP_MORE_ARGUMENTS);
#else
    yyp_result = YYP_NAME(push_parse)(yyp_it, yyp_code, yyp_pushed YYP_MORE_ARGUMENTS);
#endif
#else
    YYP_NAME(char) = yyp_next(&YYP_NAME(lval), YYP_SCANNED_PLACE);
    yyp_result = YYP_NAME(push_parse)(yyp_it YYP_MORE_ARGUMENTS);
#endif
    (void) sizeof &YYP_NAME(push_parse);
    if (yyp_result != YYPUSH_MORE)
        return yyp_result;
    yyt__after_push(yyp_state);
    return YYP_MORE;
}
#else
#define yyp_new 0
#define yyp_delete 0
#define yyp_push 0
#endif

#if YYP_PUSH && YYP_PULL
static int yyp_pull(void *yyp_state)
{
    (void) sizeof &YYP_NAME(pull_parse);
    return YYP_NAME(pull_parse)((YYP_NAME(pstate) *) yyp_state YYP_MORE_ARGUMENTS);
}
#else
#define yyp_pull 0
#endif

static void yyp_header_facts(void)
{
#if YYP_FACTS
#include "shared-facts.h"
#include "header-facts.h"
#if !YYP_BYACC
    YYP_NUMBER(sizeof (enum YYP_API(tokentype)) == sizeof (YYP_API(token_kind_t)));
#if YYP_TYPE(DEBUG)
    yyp_log("yydebug is %d", YYP_NAME(debug));
#endif
#endif
#if !YYP_PURE
    yyp_log("yylval has %d bytes", (int) sizeof YYP_NAME(lval));
#if YYP_LOCATIONS
    yyp_log("yylloc has %d bytes", (int) sizeof YYP_NAME(lloc));
    YYP_PLACE("at first, yylloc", YYP_NAME(lloc));
#endif
#endif
#if YYP_PUSH
    YYP_NUMBER(YYPUSH_MORE);
#endif
#endif
}

static void yyp_includes(void)
{
    yyp_log("from the header:");
#include "includes.h"
    yyt__includes();
}

extern const struct yyp_parser yyt__parser;
const struct yyp_parser yyt__parser = {
    YYP_PURE, YYP_BYACC && YYP_HANDLERS, yyp_header_facts, yyt__parser_facts, yyp_includes, yyt__debug,
    yyp_parse, yyp_new, yyp_push, yyp_pull, yyp_delete
};

#if YYP_TWIN
/* The same parser under another prefix. Only api.prefix lets two headers meet in one file. */
extern const struct yyp_parser yyu__parser;
#if YYP_API_PREFIX
#if YYP_OWN_VALUE_TYPE
#define WW_STYPE yyp_own_value
#endif
#include "twin/y.tab.h"
enum { yyp_twin = sizeof (WW_STYPE) + sizeof (wW_token_kind_t) };
#endif
#define YYP_OTHER &yyu__parser
#else
#define YYP_OTHER 0
#endif

#if YYP_MAIN
int main(int yyp_count, char **yyp_arguments)
{
    (void) yyp_count;
    return yyp_main(&yyt__parser, YYP_OTHER, yyp_arguments + 1);
}
#endif
