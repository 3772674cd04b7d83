/* One program that uses all of a parser's interface, under any options, and prints what it sees.
   Each line of its input is parsed on its own.  The test drops the lines marked [locations],
   [parameter], [bison] or [byacc] where they do not apply.
   Values are allocated, so that one that is lost or released twice shows.  */
%{
#include <stdio.h>
#include <stdlib.h>
#define YYINITDEPTH 5 /* [bison] */
#define YYMAXDEPTH 230
#define _(text) text
#define LOCATIONS 1 /* [locations] */
#define PARAMETER 1 /* [parameter] */
%}
%locations /* [locations] */
%parse-param {int *calls} /* [parameter] */
%lex-param {int *calls} /* [parameter] */
%union { int *cell; }
%code {
#ifdef PARAMETER
# define FIRST_PARAMETER int *calls,
# define LAST_PARAMETER , int *calls
# define LAST_ARGUMENT , &count
#else
# define FIRST_PARAMETER
# define LAST_PARAMETER
# define LAST_ARGUMENT
#endif
#if defined LOCATIONS && (defined YYBYACC || YYPURE == 2 || (YYPURE && defined PARAMETER))
# define ERROR_LOCATION const YYLTYPE *where,
# define SHOW_ERROR_LOCATION show (where)
#else
# define ERROR_LOCATION
# define SHOW_ERROR_LOCATION
#endif
#if YYPURE && defined LOCATIONS
# define LEX_FORMALS YYSTYPE *value, YYLTYPE *where LAST_PARAMETER
#elif YYPURE
# define LEX_FORMALS YYSTYPE *value LAST_PARAMETER
#elif defined PARAMETER
# define LEX_FORMALS int *calls
#else
# define LEX_FORMALS void
#endif
int yylex (LEX_FORMALS);
void yyerror (ERROR_LOCATION FIRST_PARAMETER const char *message);

static int live;
static int *make (int n) { int *p = (int *) malloc (sizeof *p); live++; *p = n; return p; }
static int take (int *p) { int n = *p; live--; free (p); return n; }
static void show (const YYLTYPE *p) /* [locations] */
{ printf (" at %d.%d-%d.%d", p->first_line, p->first_column, p->last_line, p->last_column); } /* [locations] */
#define SAY(what) printf (" %s(char %d, recovering %d)", what, yychar, YYRECOVERING ())
}
%token <cell> NUMBER
%token <cell> NAME
%token PLUS LESS OPEN CLOSE SEMICOLON OK CLEAR FAIL QUIT DONE DOT
%token NUMBER "a number, say" PLUS "+" LESS "less \\ than??!" DONE "that's all" /* [bison] */
%token FULL _("full") BACK /* [bison] */
%token BACK "a name that is long enough for a message to outgrow the buffer that it starts in" /* [bison] */
%type <cell> list statement sum
%nonassoc LESS
%left PLUS
%destructor { printf (" released %d", take ($$));
              show (&@$); /* [locations] */
} <cell>
%printer { fprintf (yyo, "%d", *$$); } <cell> /* [bison] */
%initial-action { printf (" start");
                  (@$).first_column = (@$).last_column = 7; /* [locations] */
}
%%
list
  : { $$ = make (0); SAY ("empty");
      @$.first_line = @$.last_line = @$.first_column = @$.last_column = 0; /* [locations] [byacc] */
      show (&@$); /* [locations] */
    }
  | list statement { $$ = make (take ($1) + take ($2)); }
  ;
statement
  : sum SEMICOLON
  | error SEMICOLON { $$ = make (100); SAY ("recovered"); printf (" errors %d", yynerrs);
                      show (&@1); /* [locations] */
    }
  | error OK { $$ = make (200); yyerrok; }
  | NAME CLEAR { if (yychar == NUMBER || yychar == NAME) take (yylval.cell);
                 yyclearin; $$ = $1; SAY ("cleared"); }
  | NAME CLEAR CLEAR
  | NUMBER QUIT { $$ = $1;
                  take ($1); /* [bison] */
                  YYABORT; }
  | NUMBER DONE { $$ = $1;
                  take ($1); /* [bison] */
                  YYACCEPT; }
  | FULL { $$ = 0; YYNOMEM; } /* [bison] */
  | BACK { YYSTYPE value; value.cell = $$ = 0; YYBACKUP (OPEN, value); } /* [bison] */
  | BACK DOT { $$ = make (300); } /* [bison] */
  ;
sum
  : NUMBER
  | NAME
  | sum PLUS sum { $$ = make (take ($1) + take ($3));
                   show (&@$); /* [locations] */
    }
  | sum LESS sum { $$ = make (take ($1) - take ($3)); }
  | OPEN { SAY ("open");
           $<cell>$ = make (0); /* [byacc] */
         } sum CLOSE { $$ = $3;
                       take ($<cell>2); /* [byacc] */
    }
  | OPEN DOT error CLOSE { $$ = make (400); SAY ("inner"); }
  | NUMBER FAIL { $$ = $1;
                  take ($1); /* [bison] */
                  YYERROR; }
  ;
%%
static char line[1000], *next;

int yylex (LEX_FORMALS)
{
#if !YYPURE
  YYSTYPE *value = &yylval;
  YYLTYPE *where = &yylloc; /* [locations] */
#endif
  int column = (int) (next - line) + 1, letter = *next == '\n' ? 0 : *next++;
  ++*calls; /* [parameter] */
  where->first_line = where->last_line = 1 + column / 8; /* [locations] */
  where->first_column = column; /* [locations] */
  where->last_column = column + 1; /* [locations] */
  printf (" %c", letter ? letter : '$');
  switch (letter)
    {
    case 0: return column % 2 ? 0 : -1;
    case '1': value->cell = make (column); return NUMBER;
    case 'x': value->cell = make (column); return NAME;
    case '+': return PLUS;
    case '<': return LESS;
    case '(': return OPEN;
    case ')': return CLOSE;
    case ';': return SEMICOLON;
    case '.': return DOT;
    case 'k': return OK;
    case 'c': return CLEAR;
    case 'f': return FAIL;
    case 'q': return QUIT;
    case 'd': return DONE;
    case 'm': return FULL; /* [bison] */
    case 'b': return BACK; /* [bison] */
    case 'e': return ERROR_TOKEN; /* [bison] */
    default: return UNKNOWN_TOKEN;
    }
}

void yyerror (ERROR_LOCATION FIRST_PARAMETER const char *message)
{
  printf (" <%s>", message);
  printf (" after %d", *calls); /* [parameter] */
  SHOW_ERROR_LOCATION;
}

#ifdef CUSTOM
static int yyreport_syntax_error (const yypcontext_t *context LAST_PARAMETER)
{
  yysymbol_kind_t expected[6], token = yypcontext_token (context);
  int i, count = yypcontext_expected_tokens (context, expected, 6);
  printf (" <%s, not one of %d:", token < 0 ? "nothing" : yysymbol_name (token),
          yypcontext_expected_tokens (context, 0, 0));
  for (i = 0; i < count; i++)
    printf (" %s", yysymbol_name (expected[i]));
  printf (">");
  printf (" after %d", *calls); /* [parameter] */
  show (yypcontext_location (context)); /* [locations] */
  return count == 1 ? 2 : 0;
}
#endif

static int parse (void)
{
  int count = 0;
#if defined YYBYACC || YYPULL
  (void) count;
  return yyparse (
    &count /* [parameter] */
  );
#else
  yypstate *state = yypstate_new ();
  int status;
# if YYPURE
  YYSTYPE value = { 0 };
  YYLTYPE where; /* [locations] */
# endif
  do
    {
# if YYPURE
      int token = yylex (&value
                         , &where /* [locations] */
                         LAST_ARGUMENT);
      status = yypush_parse (state, token, &value
                             , &where /* [locations] */
                             LAST_ARGUMENT);
# else
      yychar = yylex (
        &count /* [parameter] */
      );
      status = yypush_parse (state LAST_ARGUMENT);
# endif
# ifdef CUSTOM
      if (status == YYPUSH_MORE)
        printf (" [%d]", yypstate_expected_tokens (state, 0, 0));
# endif
    }
  while (status == YYPUSH_MORE);
  yypstate_delete (state);
  (void) count;
  return status;
#endif
}

int main (void)
{
  setvbuf (stdout, 0, _IONBF, 0);
#ifdef TRACE
  yydebug = 1;
#endif
  while ((next = fgets (line, sizeof line, stdin)) != 0)
    {
      int status = parse ();
      printf (" => %d, %d live\n", status, live);
    }
  return 0;
}
