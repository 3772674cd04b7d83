/* What the parser, the scanner and the runtime share. It includes no header, and every name starts
   with yy, so that it hides nothing that the parser includes or declares. */

struct yyp_parser {
    int yyp_is_pure;
    /* byacc's parser crashes in its destructors if it gets no first stack. */
    int yyp_needs_a_stack;
    /* Log what the scanner's file and the parser's file can see. */
    void (*yyp_header_facts)(void), (*yyp_parser_facts)(void), (*yyp_includes)(void);
    /* Sets yydebug, and says whether the parser has it. */
    int (*yyp_debug)(int);
    /* Each of these is null if the parser has no such function. */
    int (*yyp_parse)(void);
    void *(*yyp_new)(void);
    int (*yyp_push)(void *), (*yyp_pull)(void *);
    void (*yyp_delete)(void *);
};

/* What `yyp_push` returns in place of YYPUSH_MORE. */
enum { YYP_MORE = -1 };

/* What the runtime may have an action do. */
enum {
    YYP_GO_ON, YYP_ACCEPT, YYP_ABORT, YYP_ERROR, YYP_NOMEM, YYP_BACKUP, YYP_ERROK, YYP_CLEARIN,
    YYP_END_INPUT, YYP_REWRITE, YYP_REJECT, YYP_LONGJMP
};

/* The size of the widest value. */
enum { YYP_WIDEST = 128 };

int yyp_main(const struct yyp_parser *, const struct yyp_parser *, char **);
void yyp_log(const char *, ...);
void yyp_here(const char *, const char *, int);
const char *yyp_argument(int);

/* Gives the index of the next token, and fills in its value and its four coordinates. */
int yyp_scan(void *, unsigned long, int *);
void yyp_remember_code(int);
int yyp_last_code(void);
void yyp_error(const char *);
long yyp_name_for_message(char *, const char *);
int yyp_is_overflow(const char *);

void yyp_action(int, const char *, int);
void yyp_make(void *, unsigned long);
void yyp_show(const char *, const void *, unsigned long);
void yyp_zeroed(const void *, unsigned long);
int yyp_steer(int);
void yyp_stream(const char *, void *);

extern int yyp_max_depth;
void *yyp_malloc(unsigned long);
void *yyp_realloc(void *, unsigned long);
void yyp_free(void *);
void *yyp_relocate(const void *, long, long);
int yyp_fprintf(void *, const char *, ...);
const char *yyp_translate(const char *);
const char *yyp_dgettext(const char *, const char *);

/* A location type of the program's own. Its fields lie beyond the size of the default type. */
struct yyp_span {
    double yyp_padding[3];
    int first_line, first_column, last_line, last_column;
};

#define YYP_VALUE(yyp_label, yyp_it) yyp_show(yyp_label, &(yyp_it), sizeof (yyp_it))
#define YYP_MAKE(yyp_it) yyp_make(&(yyp_it), sizeof (yyp_it))
#define YYP_PLACE(yyp_label, yyp_it) \
    yyp_log("%s is at %d.%d-%d.%d", yyp_label, (yyp_it).first_line, (yyp_it).first_column, \
            (yyp_it).last_line, (yyp_it).last_column)
#define YYP_NUMBER(yyp_it) yyp_log("%s is %ld", #yyp_it, (long) (yyp_it))

/* The line in the grammar, or 0 where the tool has put no #line. A constant can tell the files apart
   only by the length of their names, and tcc puts the parser's folder before the name in a #line. */
#define YYP_FOLDER (sizeof YYP_CODE - sizeof "y.tab.c")
#define YYP_LINE \
    (sizeof __FILE__ == sizeof "grammar.y" || sizeof __FILE__ == YYP_FOLDER + sizeof "grammar.y" ? __LINE__ : 0)

/* The number of the last block of the grammar's code that the compiler has seen. */
#define YYP_LAST_BLOCK 0
