/* Puts a parser through the scenarios that the arguments name, and logs what a program would see.

   Standard input holds numbers: how many inputs there are, and for each its length, its tokens,
   whether it has an error, and how deep the stack gets. Standard output gets the log. A line
   `# SCENARIO INPUT HEADING` starts a section of it, and a line that starts with `wrong:` is a
   fault whatever the reference does. Each scenario has a process of its own, so that a crash
   ends only that one. */

#define _XOPEN_SOURCE 600
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "probe.h"

enum { MOST_INPUTS = 256, MOST_VALUES = 16000, MOST_BLOCKS = 512, GUARD = 64, NO_INPUT = -1 };

/* The results that no parser returns. */
enum { NO_STATE = -2, ABANDONED = -3 };

/* Why a parse was left by a jump. */
enum { LOOPED = 1, LEFT };

/* For `steer_at`, which otherwise counts down to one action. */
enum { EVERY_ACTION = 1 << 30 };

static struct input {
    int length, *tokens, has_error, depth;
} inputs[MOST_INPUTS];
static int input_count;

/* One parse. Two are under way when one calls the other, or when push parsers take turns. */
static struct parse {
    const struct input *input;
    int reads, actions, results, last_code, is_inner, is_quiet;
    /* Tells this parse's values from those that an earlier one left in memory. */
    unsigned salt;
    uint32_t digest;
    unsigned char sizes[MOST_VALUES];
} parses[2], *now = parses;

static const struct yyp_parser *parser, *inner_parser, *twin;
static const struct input *inner_input;
static const char *scenario;
static int steer_at, steer_with, steered, long_messages, loops, jumps, is_in_line;
static char last_message[80];
static sigjmp_buf endless;
static volatile sig_atomic_t parsing, idle_ticks;

int yyp_max_depth = 10000;

/* The log. */

static void heading(const struct input *input, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    printf("# %s %d ", scenario, input ? (int) (input - inputs) : NO_INPUT);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
}

void yyp_log(const char *format, ...)
{
    char line[2048], *at;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    idle_ticks = 0;
    for (at = line; *at; at++)
        now->digest = (now->digest ^ (unsigned char) *at) * 16777619u;
    if (!now->is_quiet || !strncmp(line, "wrong:", 6))
        puts(line);
}

static void call_inner_parser(void);

/* Only a place in the grammar is the same for every tool. */
void yyp_here(const char *what, const char *file, int line)
{
    const char *name = strrchr(file, '/') ? strrchr(file, '/') + 1 : file;
    if (strstr(name, ".tab."))
        yyp_log("in %s, __FILE__ is the generated file", what);
    else
        yyp_log("in %s, __FILE__ is %s and __LINE__ is %d", what, name, line);
    call_inner_parser();
}

void yyp_stream(const char *name, void *stream)
{
    yyp_log("%s is %s", name, stream == stderr ? "stderr" : "not stderr");
}

int yyp_fprintf(void *stream, const char *format, ...)
{
    va_list arguments;
    int length;
    if (stream != stderr)
        yyp_log("YYFPRINTF gets another stream than stderr");
    va_start(arguments, format);
    length = vprintf(format, arguments);
    is_in_line = *format && format[strlen(format) - 1] != '\n';
    va_end(arguments);
    return length;
}

/* A long message does not fit the parser's own buffer, so it must allocate one. */
const char *yyp_translate(const char *text)
{
    static char buffers[16][400];
    static unsigned next;
    char *buffer = buffers[next++ % 16];
    snprintf(buffer, sizeof *buffers, "translated(%s)%*s", text, long_messages ? 200 : 0, "");
    return buffer;
}

/* For the probe's libintl.h. */
const char *yyp_dgettext(const char *domain, const char *text)
{
    char both[200];
    snprintf(both, sizeof both, "%s: %s", domain, text);
    return yyp_translate(both);
}

void yyp_error(const char *message)
{
    call_inner_parser();
    snprintf(last_message, sizeof last_message, "%s", message);
    yyp_log("the error message is: %s", message);
}

long yyp_name_for_message(char *copy, const char *name)
{
    return copy ? sprintf(copy, "<%s>", name) : (long) strlen(name) + 2;
}

int yyp_is_overflow(const char *message)
{
    return !strcmp(message, "yacc stack overflow");
}

const char *yyp_argument(int number)
{
    static char texts[2][64][24];
    char *text = texts[now->is_inner][number % 64];
    sprintf(text, "%s argument %d", now->is_inner ? "inner" : "outer", number);
    return text;
}

/* Values. The first four bytes of one say which it is, and the others follow from those. */

#define SCRAMBLE 0x9e3779b1u
#define UNSCRAMBLE 0x0e8b2f51u

struct aligned {
    char before;
    double number;
};

static unsigned char byte_of(uint32_t word, unsigned long at)
{
    return (unsigned char) ((word >> at % 24) + at) | 1;
}

/* Odd serial numbers are tokens, and even ones the results of actions. */
static void fill(void *value, unsigned long size, int serial)
{
    uint32_t word = (uint32_t) (now->salt << 16 | (unsigned) serial) * SCRAMBLE;
    unsigned long at;
    if (serial >= MOST_VALUES)
        siglongjmp(endless, LOOPED);
    now->sizes[serial] = (unsigned char) size;
    memcpy(value, &word, size < 4 ? size : 4);
    for (at = 4; at < size; at++)
        ((unsigned char *) value)[at] = byte_of(word, at);
}

void yyp_make(void *value, unsigned long size)
{
    fill(value, size, 2 * ++now->results);
}

void yyp_show(const char *label, const void *value, unsigned long size)
{
    uint32_t word = 0, plain;
    unsigned long at;
    int serial;
    if (size == YYP_WIDEST && (uintptr_t) value % offsetof(struct aligned, number))
        yyp_log("wrong: %s is not aligned for a double", label);
    memcpy(&word, value, size < 4 ? size : 4);
    plain = word * UNSCRAMBLE;
    serial = (int) (plain & 0xffff);
    if (plain >> 16 != now->salt || serial >= MOST_VALUES) {
        yyp_log("%s, of %lu bytes, is no value of this parse", label, size);
        return;
    }
    for (at = 4; at < size && at < now->sizes[serial]; at++)
        if (((const unsigned char *) value)[at] != byte_of(word, at)) {
            yyp_log("wrong: %s has lost byte %lu of its %lu", label, at, size);
            return;
        }
    yyp_log("%s, of %lu bytes, is the value of %s %d", label, size,
            serial % 2 ? "token" : "result", (serial + 1) / 2);
}

void yyp_zeroed(const void *value, unsigned long size)
{
    unsigned long at = 0;
    while (at < size && !((const char *) value)[at])
        at++;
    yyp_log("$$ starts with %lu bytes of zero", at);
}

/* The heap. A block stays until its parse is over, so that a use after free finds it spoilt. */

static struct block {
    unsigned char *bytes;
    unsigned long size;
    int is_live, is_ours;
} blocks[MOST_BLOCKS];
static int block_count, allocations, growths, failing_allocation;

static void *allocate(unsigned long size, int is_ours)
{
    struct block *block = blocks + block_count;
    if (block_count == MOST_BLOCKS || !(block->bytes = (unsigned char *) malloc(size + GUARD)))
        return NULL;
    memset(block->bytes, 0xaa, size + GUARD);
    block->size = size;
    block->is_live = 1;
    block->is_ours = is_ours;
    block_count++;
    return block->bytes;
}

static struct block *find_block(void *bytes)
{
    int at;
    for (at = 0; at < block_count; at++)
        if (blocks[at].bytes == bytes && blocks[at].is_live)
            return blocks + at;
    yyp_log("wrong: it frees memory that it has not allocated, or has freed before");
    return NULL;
}

void *yyp_malloc(unsigned long size)
{
    growths += now->reads + now->actions > 0;
    return ++allocations == failing_allocation ? NULL : allocate(size, 0);
}

void yyp_free(void *bytes)
{
    struct block *block = bytes ? find_block(bytes) : NULL;
    if (block) {
        memset(bytes, 0xdd, block->size);
        block->is_live = 0;
    }
}

void *yyp_realloc(void *old, unsigned long size)
{
    struct block *block = old ? find_block(old) : NULL;
    void *bytes = yyp_malloc(size);
    if (bytes && block) {
        memcpy(bytes, old, block->size < size ? block->size : size);
        yyp_free(old);
    }
    return bytes;
}

/* For yyoverflow, whose stacks belong to the program. */
void *yyp_relocate(const void *old, long used, long size)
{
    return memcpy(allocate((unsigned long) size, 1), old, (size_t) used);
}

static void audit_heap(void)
{
    int leaked = 0, overrun = 0, at;
    while (block_count) {
        struct block *block = blocks + --block_count;
        leaked |= block->is_live && !block->is_ours;
        for (at = 0; at < GUARD; at++)
            overrun |= block->bytes[block->size + at] != 0xaa;
        free(block->bytes);
    }
    if (leaked)
        yyp_log("wrong: it leaks memory that it has allocated");
    if (overrun)
        yyp_log("wrong: it writes past the end of a block that it has allocated");
}

/* One parse. */

static void begin(struct parse *parse, const struct input *input, int is_inner, int is_quiet)
{
    static unsigned salt;
    now = parse;
    now->reads = now->actions = now->results = now->last_code = 0;
    now->input = input;
    now->is_inner = is_inner;
    now->is_quiet = is_quiet;
    now->salt = salt++ % 0xfffe + 1;
    now->digest = 0;
}

/* The states of push parsers, kept here to be deleted even after a jump out of the parser. */
static void *states[2];

static int push_all(const struct yyp_parser *it, void *state)
{
    int result;
    do
        result = it->yyp_push(state);
    while (result == YYP_MORE);
    return result;
}

static void delete_state(const struct yyp_parser *it, int slot)
{
    if (states[slot])
        it->yyp_delete(states[slot]);
    states[slot] = NULL;
}

static int call(const struct yyp_parser *it)
{
    int slot = now->is_inner, result;
    if (it->yyp_parse)
        return it->yyp_parse();
    result = (states[slot] = it->yyp_new()) ? push_all(it, states[slot]) : NO_STATE;
    delete_state(it, slot);
    return result;
}

static void call_inner_parser(void)
{
    int result;
    if (!inner_parser || now->is_inner || now->reads + now->actions > 60)
        return;
    begin(parses + 1, inner_input, 1, 1);
    result = call(inner_parser);
    now = parses;
    yyp_log("the inner parse returns %d, and its log has the digest %08lx", result,
            (unsigned long) parses[1].digest);
}

int yyp_scan(void *value, unsigned long size, int *place)
{
    int at = now->reads++;
    call_inner_parser();
    yyp_log("read token %d", now->reads);
    fill(value, size, 2 * at + 1);
    /* In turn a point, part of a line, and several lines: a trace prints each in its own way. */
    place[0] = 2 + 3 * at;
    place[1] = 5 + at;
    place[2] = place[0] + (at % 3 == 2);
    place[3] = place[1] + 1 + 4 * (at % 3);
    return at < now->input->length ? now->input->tokens[at] : 0;
}

void yyp_remember_code(int code)
{
    now->last_code = code;
}

int yyp_last_code(void)
{
    return now->last_code;
}

void yyp_action(int number, const char *file, int line)
{
    now->actions++;
    yyp_log("action %d", number);
    yyp_here("an action", file, line);
}

int yyp_steer(int may_back_up)
{
    if (steer_at != EVERY_ACTION && --steer_at != 0)
        return YYP_GO_ON;
    steered = 1;
    if (steer_with == YYP_LONGJMP)
        siglongjmp(endless, LEFT);
    return steer_with == YYP_BACKUP && !may_back_up ? YYP_GO_ON : steer_with;
}

/* Runs `body`, which is one or more parses, under the watchdog. */
static int guarded(int (*body)(void), const struct input *input, int is_quiet)
{
    int result;
    begin(parses, input, 0, is_quiet);
    allocations = growths = idle_ticks = *last_message = 0;
    switch (sigsetjmp(endless, 1)) {
    case LEFT:
        /* The parser may still hold its blocks, and use them in the next parse. */
        parsing = 0;
        jumps++;
        for (result = 0; result < block_count; result++)
            blocks[result].is_ours = 1;
        return ABANDONED;
    case LOOPED:
        parsing = 0;
        jumps++;
        now = parses;
        loops++;
        delete_state(parser, 0);
        delete_state(inner_parser ? inner_parser : parser, 1);
        block_count = 0;
        puts("it loops for ever");
        return ABANDONED;
    }
    parsing = 1;
    result = body();
    parsing = 0;
    audit_heap();
    now->is_quiet = 0;
    return result;
}

static int whole_parse(void)
{
    int result = call(parser);
    yyp_log("the parser returns %d", result);
    return result;
}

static void run(const struct input *input)
{
    guarded(whole_parse, input, 0);
}

/* The input with the deepest stack up to `limit`, among those with or without an error. */
static const struct input *deepest(int has_error, int limit)
{
    const struct input *best = NULL, *it;
    for (it = inputs; it < inputs + input_count; it++)
        if (it->has_error == has_error && it->depth <= limit && it->length <= 4 * limit
            && (!best || it->depth > best->depth))
            best = it;
    return best ? best : inputs;
}

/* The scenarios. */

static void declarations(void)
{
    heading(NULL, "in the header, as the scanner's file sees it");
    parser->yyp_header_facts();
    heading(NULL, "in the parser's file");
    parser->yyp_parser_facts();
}

static void includes(void)
{
    heading(NULL, "among the standard headers that are included");
    parser->yyp_includes();
}

static void values(void)
{
    int at;
    for (at = 0; at < input_count; at++) {
        heading(inputs + at, "in a parse");
        run(inputs + at);
    }
}

/* Has each of the first `actions` of a parse do each thing in turn. */
static void steer(const char *where, int actions)
{
    static const char *const deeds[] = {
        "", "calls YYACCEPT", "calls YYABORT", "calls YYERROR", "calls YYNOMEM", "calls YYBACKUP",
        "calls yyerrok", "calls yyclearin", "sets yychar to 0", "changes yylval and yynerrs",
        "calls YYREJECT"
    };
    int has_error, at;
    for (has_error = 0; has_error < 2; has_error++)
        for (steer_with = YYP_ACCEPT; steer_with <= YYP_REJECT; steer_with++)
            for (at = steered = 1; at <= actions && steered && !loops; at++) {
                const struct input *input = deepest(has_error, 8);
                heading(input, "%swhen action number %d of the parse %s", where, at, deeds[steer_with]);
                steer_at = at;
                steered = 0;
                run(input);
            }
    steer_at = 0;
}

static void macros(void)
{
    int at;
    steer("", 8);
    steer_at = EVERY_ACTION;
    steer_with = YYP_REWRITE;
    for (at = 0; at < input_count; at++) {
        heading(inputs + at, "when each action changes yylval and yynerrs");
        run(inputs + at);
    }
}

static void traces(void)
{
    int at, stride = input_count / 24 + 1;
    if (!parser->yyp_debug(1))
        return;
    for (at = 0; at < input_count; at++)
        if (inputs[at].length <= 16 && (at % stride == 0 || inputs + at == deepest(1, 8))) {
            heading(inputs + at, "in the trace");
            run(inputs + at);
        }
    steer("in the trace, ", 2);
    parser->yyp_debug(0);
    heading(inputs, "with YYDEBUG=1 in the environment");
    setenv("YYDEBUG", "1", 1);
    run(inputs);
    unsetenv("YYDEBUG");
    parser->yyp_debug(0);
}

static void nest(const struct yyp_parser *inner, const char *title)
{
    int errors;
    for (errors = 0; errors < 4; errors++) {
        heading(deepest(errors / 2, 12), title);
        inner_parser = inner;
        inner_input = deepest(errors % 2, 12);
        run(deepest(errors / 2, 12));
    }
    inner_parser = NULL;
}

/* Many programs leave the parser by longjmp after an error, and call it again. */
static void long_jumps(void)
{
    int at;
    for (at = 1; at <= 3 && !parser->yyp_new; at++) {
        heading(deepest(at % 2, 12), "after an action has left the parse before by longjmp");
        steer_at = at;
        steer_with = YYP_LONGJMP;
        guarded(whole_parse, deepest(1, 12), 1);
        steer_at = 0;
        run(deepest(at % 2, 12));
    }
}

static void two_parsers(void)
{
    nest(twin, "when the parser calls another that has other names");
}

static int take_turns(void)
{
    int results[2], turn;
    begin(parses + 1, inner_input, 1, 0);
    for (turn = 0; turn < 2; turn++) {
        states[turn] = parser->yyp_new();
        results[turn] = states[turn] ? YYP_MORE : NO_STATE;
    }
    for (turn = 0; results[0] == YYP_MORE || results[1] == YYP_MORE; turn = !turn)
        if (results[turn] == YYP_MORE) {
            now = parses + turn;
            yyp_log("it is the turn of parser %d", turn + 1);
            results[turn] = parser->yyp_push(states[turn]);
        }
    now = parses;
    yyp_log("the parsers return %d and %d (%d if yypstate_new fails)", results[0], results[1], NO_STATE);
    delete_state(parser, 0);
    delete_state(parser, 1);
    return 0;
}

static int reuse(void)
{
    const struct input *input = now->input;
    int round, result;
    if (!(states[0] = parser->yyp_new()))
        return NO_STATE;
    for (round = 0; round < 4; round++) {
        begin(parses, round % 2 ? inner_input : input, 0, 0);
        result = round == 2 && parser->yyp_pull ? parser->yyp_pull(states[0]) : push_all(parser, states[0]);
        yyp_log("parse %d with the same yypstate returns %d", round + 1, result);
    }
    for (round = 1; round <= 3 && parser->yyp_pull; round++) {
        begin(parses, input, 0, 0);
        do
            result = parser->yyp_push(states[0]);
        while (result == YYP_MORE && now->reads < round);
        if (result == YYP_MORE)
            yyp_log("yypull_parse goes on from there, and returns %d", parser->yyp_pull(states[0]));
    }
    /* The state is deleted in the middle of a parse. */
    begin(parses, input, 0, 0);
    while (now->reads < input->length && parser->yyp_push(states[0]) == YYP_MORE)
        continue;
    delete_state(parser, 0);
    return 0;
}

static void reentry(void)
{
    int at, stride = input_count / 12 + 1;
    if (parser->yyp_is_pure)
        nest(parser, "when a pure parser is called from its own code");
    if (parser->yyp_new) {
        heading(NULL, "when yypstate_delete gets a null pointer");
        parser->yyp_delete(NULL);
    }
    for (at = 0; at < input_count && parser->yyp_new; at += stride) {
        const struct input *input = inputs[at].length <= 40 ? inputs + at : inputs;
        int has_error;
        for (has_error = 0; has_error < 2; has_error++) {
            inner_input = deepest(has_error, 12);
            heading(input, "when two push parsers take turns");
            guarded(take_turns, input, 0);
            heading(input, "when a push parser is used again");
            guarded(reuse, input, 0);
        }
    }
}

static void depth_limits(void)
{
    int has_error, deep;
    for (has_error = 0; has_error < 2; has_error++)
        for (deep = 0; deep < 2; deep++) {
            const struct input *input = deepest(has_error, deep ? 40 : 7);
            for (yyp_max_depth = input->depth + 2; yyp_max_depth >= input->depth - 2; yyp_max_depth--)
                if (yyp_max_depth >= 3) {
                    heading(input, "when the program limits the stack (YYMAXDEPTH) to %d", yyp_max_depth);
                    run(input);
                }
        }
    yyp_max_depth = 10000;
}

static void growth(void)
{
    const struct input *input = deepest(0, 1000);
    heading(input, "when the stack outgrows the program's YYINITDEPTH");
    run(input);
    if (input->depth > 3)
        yyp_log(growths ? "it grows through the program's allocator" : "the program's allocator is not called");
}

static int by_text(const void *a, const void *b)
{
    return strcmp((const char *) a, (const char *) b);
}

/* Tools differ in how many blocks they use and when, so each outcome is logged only once. */
static void failing_allocations(void)
{
    static char outcomes[2 * 64][128];
    int has_error, spared, count, at, earlier, first = 0;
    long_messages = 1;
    for (has_error = 0; has_error < 2; has_error++) {
        const struct input *input = deepest(has_error, 40);
        heading(input, "when error messages are long");
        run(input);
        if (input->depth <= 3)
            continue;
        heading(input, "when each allocation fails in turn");
        spared = parser->yyp_needs_a_stack ? allocations - growths : 0;
        count = allocations - spared < 64 ? allocations - spared : 64;
        for (at = 0; at < count; at++) {
            int result;
            failing_allocation = spared + at + 1;
            result = guarded(whole_parse, input, 1);
            sprintf(outcomes[first + at], "it returns %d after the message: %.36s", result, last_message);
        }
        failing_allocation = 0;
        qsort(outcomes + first, (size_t) count, sizeof *outcomes, by_text);
        for (at = first; at < first + count; at++) {
            for (earlier = 0; strcmp(outcomes[earlier], outcomes[at]); earlier++) {}
            if (earlier == at)
                puts(outcomes[at]);
        }
        first += count;
    }
    long_messages = 0;
}

/* The first scenarios parse nothing. */
enum { WITHOUT_INPUT = 2 };

static const struct {
    const char *name;
    void (*run)(void);
} scenarios[] = {
    { "declarations", declarations }, { "includes", includes }, { "values", values },
    { "macros", macros }, { "traces", traces }, { "reentry", reentry },
    { "two-parsers", two_parsers }, { "depth-limits", depth_limits }, { "growth", growth },
    { "failing-allocations", failing_allocations }, { "long-jumps", long_jumps }
};

/* Signals. */

/* A parser that neither reads nor logs for a while is looping, and is not inside stdio. */
static void tick(int number)
{
    (void) number;
    if (parsing && ++idle_ticks > 4)
        siglongjmp(endless, LOOPED);
}

static void crash(int number)
{
    printf("%swrong: it crashes (signal %d)\n", is_in_line ? "\n" : "", number);
    fflush(stdout);
    _exit(0);
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action;
    memset(&action, 0, sizeof action);
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(number, &action, NULL);
}

static void watch(void)
{
    struct itimerval timer;
    handle(SIGSEGV, crash);
    handle(SIGBUS, crash);
    handle(SIGABRT, crash);
    handle(SIGFPE, crash);
    handle(SIGILL, crash);
    handle(SIGVTALRM, tick);
    timer.it_value.tv_sec = 0;
    timer.it_value.tv_usec = 20000;
    timer.it_interval = timer.it_value;
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

static int read_number(void)
{
    int number;
    if (scanf("%d", &number) != 1)
        exit(2);
    return number;
}

static void play(void (*run)(void))
{
    int status = 0;
    pid_t child;
    heading(NULL, "at the start");
    fflush(stdout);
    if ((child = fork()) == 0) {
        watch();
        run();
        heading(NULL, "at the end");
        fflush(stdout);
        /* A jump out of the parser loses its stack, which a leak checker must not hold against it. */
        if (jumps)
            _exit(0);
        exit(0);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0)
        exit(2);
    if (WIFSIGNALED(status))
        printf("wrong: it crashes (signal %d)\n", WTERMSIG(status));
    else if (WEXITSTATUS(status))
        printf("wrong: the program exits with status %d\n", WEXITSTATUS(status));
}

int yyp_main(const struct yyp_parser *first, const struct yyp_parser *second, char **names)
{
    int at, n;
    parser = first;
    twin = second;
    input_count = read_number();
    for (at = 0; at < input_count; at++) {
        struct input *input = inputs + at;
        input->length = read_number();
        input->tokens = (int *) calloc((size_t) input->length + 1, sizeof (int));
        for (n = 0; n < input->length; n++)
            input->tokens[n] = read_number();
        input->has_error = read_number();
        input->depth = read_number();
    }
    unsetenv("YYDEBUG");
    for (; (scenario = *names) != NULL; names++)
        for (n = 0; n < (int) (sizeof scenarios / sizeof *scenarios); n++)
            if (!strcmp(scenario, scenarios[n].name) && (input_count || n < WITHOUT_INPUT))
                play(scenarios[n].run);
    return 0;
}
