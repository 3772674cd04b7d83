/* Lets an Eiffel program, which has a `main` of its own, run the probes' runtime. The harness's
   command line comes through the environment, from the script `probe`. */

#define main yyp_main
#include "runtime.c"
#undef main
#include "bridge.h"

static void *yye_parser;
static int (*yye_parse)(void *);
static unsigned yye_last_value;

/* The number of the parser to run, of all that the program holds. */
int yye_choice(void)
{
    return atoi(getenv("YYE_PARSER"));
}

void yye_run(volatile void *parser, void *routine)
{
    char *arguments[3] = {"probe", NULL, NULL};
    arguments[1] = getenv("YYE_MODE");
    yye_parser = (void *) parser;
    yye_parse = (int (*)(void *)) routine;
    /* Eiffel would turn a crash into an exception, whose handlers a jump may have left behind. */
    signal(SIGSEGV, SIG_DFL);
    exit(yyp_main(*arguments[1] ? 2 : 1, arguments));
}

int yyp_parse(int length)
{
    (void) length;
    return yye_parse(yye_parser);
}

int yye_read(void)
{
    return yyp_read(&yye_last_value, NULL);
}

unsigned yye_value(void)
{
    return yye_last_value;
}

void yye_show(unsigned value)
{
    yyp_numbers("seen:", 1, (int) value);
}

void yye_operand(unsigned value)
{
    yyp_operands(1, value);
}

unsigned yye_reduce(int action)
{
    return yyp_reduce((unsigned) action, 0);
}

/* `kind` is 0 for `report_error`, -1 for `report_eof_expected_error`, or the rule of a %error. */
void yye_error(int kind, int detail)
{
    yyp_error();
    if (kind > 0)
        yyp_numbers("by the %error of this rule and position:", 2, kind, detail);
    else
        yyp_numbers(kind ? "by report_eof_expected_error" : "with the message", !kind, detail);
}

int yye_steer(int written, int recovering, int errors)
{
    return yyp_steer(written, 0, recovering, errors, 0);
}
