/* YYDESTRUCT_DECL may add a parameter, and YYDESTRUCT_IS_DECLARED leaves the function to the grammar.
   run:   $YACC -o p.c $F && $CC -o p p.c && echo $(./p) && $CC -DYYDESTRUCT_IS_DECLARED -o p p.c && echo $(./p)
   as:    byacc
   gives: !12 !21 status 1 | own 257 own 999 own 121 own 0 own 260 own 256 status 1
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#define YYDESTRUCT_DECL() release (const char *msg, int psymb, YYSTYPE *val, int mark)
#define YYDESTRUCT_CALL(why, symbol, value) release (why, symbol, value, '!')
%}
%destructor { printf ("%c%d ", mark, $$); } A top
%token A B
%%
top: list | top error B ;
list: A list { $$ = $1 + $2; } | 'x' nothing ;
nothing: ;
%%
static const int tokens[] = { A, 'x', A, 999, B, 'y', 0 }, *in = tokens;
int yylex (void) { yylval = in - tokens + 10; return *in++; }
void yyerror (const char *m) { }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
#ifdef YYDESTRUCT_IS_DECLARED
static void YYDESTRUCT_DECL () { printf ("own %d ", psymb); }
#endif
