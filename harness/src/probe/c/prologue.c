/* What a probe's actions call. The YYP_ macros before this say which options it has. */
#include <stdlib.h>

int yyp_parse(int length);
int yyp_read(unsigned *value, void *location);
void yyp_locate(void *location, int token);
int yyp_last_code(void);
void yyp_operands(int count, ...);
unsigned yyp_reduce(unsigned action, int count, ...);
int yyp_steer(int written, int may_back_up, int recovering, int errors, int lookahead);
void yyp_error(void);
void yyp_hold(int change);
void yyp_numbers(const char *label, int count, ...);
void yyp_text(const char *label, const char *text);
void yyp_place(const char *label, const void *location);
int yyp_ignore(void *stream, const char *format, ...);

/* The parser sees these where it has no parameters of the same names. */
int yyp_first = 1, yyp_second = 2;

#if YYP_TRACE
#include <stdio.h>
#define YYFPRINTF yyp_ignore
#endif

#if YYP_BISON_MACROS
#define YYP_STEER_AS_BISON(macros) \
    if (macros & 32) YYNOMEM; \
    if (macros & 64) YYBACKUP(yyp_last_code(), yyval);
#else
#define YYP_STEER_AS_BISON(macros)
#endif

#define YYP_STEER(written, may_back_up) { \
    int yyp_macros = yyp_steer(written, may_back_up, YYRECOVERING(), yynerrs, yychar); \
    if (yyp_macros & 1) yyerrok; \
    if (yyp_macros & 2) yyclearin; \
    if (yyp_macros & 4) YYERROR; \
    if (yyp_macros & 8) YYACCEPT; \
    if (yyp_macros & 16) YYABORT; \
    YYP_STEER_AS_BISON(yyp_macros) \
}

#if YYP_OWN_LOCATIONS
/* Unlike the default, it reads every location that it may. */
#define YYLLOC_DEFAULT(current, rhs, n) do { \
    int yyp_at; \
    (current) = YYRHSLOC(rhs, (n) ? 1 : 0); \
    for (yyp_at = 1; yyp_at <= (n); yyp_at++) \
        (current).sum = ((current).sum * 3 + YYRHSLOC(rhs, yyp_at).from) % 9973; \
    (current).to = YYRHSLOC(rhs, n).to; \
    (current).parts = (n); \
} while (0)
#endif
