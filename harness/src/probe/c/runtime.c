/* Feeds inputs to a probe's parser, and logs what it does. Valid as C89 and as C++.

   Standard input holds 32-bit words. For each input: the number of tokens, the code that ends them,
   the most events to allow, the length of the script or -1, the tokens' codes, the script.
   Standard output gets one `struct digest` an input or, with the argument `trace`, one line an
   event. The digests and values here are those of trace.rs. */

#define _XOPEN_SOURCE 600
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

int yyp_parse(int length);

#define NO_OPERANDS 0x811c9dc5u

enum { READ = 1, REDUCE, CALL, ERROR, END };
enum { ACCEPTED, REJECTED, EXHAUSTED, LOOPED, BROKEN };

static struct digest {
    uint64_t steps, details;
    uint32_t outcome, first_error;
    /* Values made, less those used or destroyed. Meaningful only with destructors. */
    int64_t held;
} digest;

static struct header {
    int32_t length, end, events, script_length;
} input;

static int32_t *words, reads, steers, last_code;
static uint32_t operands = NO_OPERANDS;
static int tracing, careful, until_error, jumped;
static volatile sig_atomic_t parsing, idle_ticks;
static jmp_buf cut_short;

/* These are macros since tcc inlines nothing, and most of a run is spent in them. */
#define ABSORB(sum, word) \
    ((sum) = ((sum) ^ (uint32_t) (word)) * ((uint64_t) 0x9e3779b9u << 32 | 0x7f4a7c15u), (sum) ^= (sum) >> 32)
#define MIX(value, word) ((value) = ((value) ^ (word)) * 0x9e3779b1u, (value) ^= (value) >> 15)

static void step(uint32_t kind, uint32_t number, uint32_t value)
{
    if (kind != END && input.events-- == 0)
        longjmp(cut_short, 1);
    idle_ticks = 0;
    ABSORB(digest.steps, number << 3 | kind);
    ABSORB(digest.steps, value);
    if (tracing)
        printf("%u %u %u\n", (unsigned) kind, (unsigned) number, (unsigned) value);
}

/* Details are what the tables do not predict. Their position among the steps is digested too. */
static void begin_detail(const char *label)
{
    ABSORB(digest.details, (uint32_t) digest.steps);
    if (tracing)
        printf("0 %s", label);
}

void yyp_numbers(const char *label, int count, ...)
{
    va_list numbers;
    va_start(numbers, count);
    begin_detail(label);
    while (count--) {
        int number = va_arg(numbers, int);
        ABSORB(digest.details, (uint32_t) number);
        if (tracing)
            printf(" %d", number);
    }
    va_end(numbers);
    if (tracing)
        putchar('\n');
}

void yyp_text(const char *label, const char *text)
{
    begin_detail(label);
    for (; *text; text++) {
        ABSORB(digest.details, (unsigned char) *text);
        if (tracing)
            putchar(*text == '\n' ? ' ' : *text);
    }
    if (tracing)
        putchar('\n');
}

/* Each of the probe's location types is four ints. */
void yyp_place(const char *label, const void *location)
{
    int at[4];
    memcpy(at, location, sizeof at);
    yyp_numbers(label, 4, at[0], at[1], at[2], at[3]);
}

void yyp_locate(void *location, int token)
{
    int at[4], n;
    for (n = 0; n < 4; n++)
        at[n] = 10 * token + n + 1;
    memcpy(location, at, sizeof at);
}

int yyp_read(unsigned *value, void *location)
{
    step(READ, 0, 0);
    last_code = reads < input.length ? words[reads] : input.end;
    *value = (unsigned) ++reads;
    digest.held += last_code > 0;
    if (location)
        yyp_locate(location, reads);
    return last_code;
}

int yyp_last_code(void)
{
    return last_code < 0 ? 0 : last_code;
}

/* For the first values of a rule that has too many for one call. */
void yyp_operands(int count, ...)
{
    va_list values;
    va_start(values, count);
    while (count--)
        MIX(operands, va_arg(values, unsigned));
    va_end(values);
}

unsigned yyp_reduce(unsigned action, int count, ...)
{
    uint32_t value;
    va_list values;
    va_start(values, count);
    while (count--)
        MIX(operands, va_arg(values, unsigned));
    va_end(values);
    value = MIX(operands, action);
    operands = NO_OPERANDS;
    step(REDUCE, action, value);
    return value;
}

/* Gives the macros that the action is to call. */
int yyp_steer(int written, int may_back_up, int recovering, int errors, int lookahead)
{
    int macros = written;
    if (input.script_length >= 0)
        macros = steers < input.script_length ? words[input.length + steers++] : 0;
    /* After yyclearin, the token that YYBACKUP puts back is not the rule's own. */
    if (!may_back_up || macros & 2)
        macros &= ~64;
    /* Tools number tokens differently, so 1 stands for the code that was read. */
    if (lookahead > 0)
        lookahead = lookahead == last_code ? 1 : 2;
    yyp_numbers("YYRECOVERING(), yynerrs, yychar:", 3, recovering, errors, lookahead);
    if (macros)
        step(CALL, (uint32_t) macros, 0);
    /* All but yyerrok and yyclearin leave the action before its value counts. */
    digest.held -= macros > 3;
    return macros;
}

void yyp_hold(int change)
{
    digest.held += change;
}

void yyp_error(void)
{
    step(ERROR, 0, 0);
    if (!digest.first_error)
        digest.first_error = (uint32_t) reads + 1;
    if (until_error)
        longjmp(cut_short, 1);
}

/* Takes the parser's own trace. The text is not compared, but a sanitizer sees it being made. */
int yyp_ignore(void *stream, const char *format, ...)
{
    char text[256];
    va_list arguments;
    (void) stream;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return 0;
}

static void finish(uint32_t outcome)
{
    parsing = 0;
    step(END, digest.outcome = outcome, 0);
    if (!tracing)
        fwrite(&digest, sizeof digest, 1, stdout);
    if (careful)
        fflush(stdout);
}

/* Ends a parser that loops without reading a token or running an action. Such a parser is not
   inside stdio, so this signal handler may call it. */
static void tick(int number)
{
    (void) number;
    if (parsing && ++idle_ticks > 2 + input.length / 100) {
        finish(LOOPED);
        fflush(stdout);
        _exit(0);
    }
}

/* The watchdog counts the time that this process runs, so a busy machine changes nothing. */
static void start_watchdog(void)
{
    struct sigaction action;
    struct itimerval timer;
    memset(&action, 0, sizeof action);
    action.sa_handler = tick;
    action.sa_flags = SA_RESTART;
    sigaction(SIGVTALRM, &action, NULL);
    timer.it_value.tv_sec = 0;
    timer.it_value.tv_usec = 20000;
    timer.it_interval = timer.it_value;
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

static void parse(void)
{
    memset(&digest, 0, sizeof digest);
    reads = steers = last_code = 0;
    idle_ticks = 0;
    parsing = 1;
    if (setjmp(cut_short)) {
        jumped = 1;
        finish(until_error && digest.first_error ? REJECTED : LOOPED);
    } else {
        int result = yyp_parse(input.length);
        finish((uint32_t) (result >= ACCEPTED && result <= EXHAUSTED ? result : (int) BROKEN));
    }
}

int main(int argc, char **argv)
{
    static char buffers[2][1 << 16];
    size_t room = 0;
    /* With an argument, output is flushed after each input, so that a crash can be located. */
    careful = argc > 1;
    tracing = careful && !strcmp(argv[1], "trace");
    /* A third ends each parse at its first error. */
    until_error = argc > 3;
    /* A second argument gives up the events before a crash, for speed. */
    if (tracing && argc == 2)
        setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    else
        setvbuf(stdout, buffers[0], _IOFBF, sizeof *buffers);
    setvbuf(stdin, buffers[1], _IOFBF, sizeof *buffers);
    start_watchdog();
    while (fread(&input, sizeof input, 1, stdin) == 1) {
        size_t count = (size_t) (input.length + (input.script_length > 0 ? input.script_length : 0));
        if (count >= room)
            words = (int32_t *) realloc(words, (room = 2 * count + 1) * sizeof *words);
        if (!words || fread(words, sizeof *words, count, stdin) != count)
            return 1;
        parse();
    }
    fflush(stdout);
    /* A jump out of the parser loses its stack, which a leak checker must not hold against it. */
    if (jumped)
        _exit(0);
    return 0;
}
