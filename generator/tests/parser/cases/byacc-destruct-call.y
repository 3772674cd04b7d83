/* YYDESTRUCT_CALL gets what the parser drops, even without a %destructor.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    byacc
   gives: error: discarding token 257 12 | error: discarding token 999 13 | error: discarding token 121 15 | cleanup: discarding state 0 0 | cleanup: discarding state 260 21 | cleanup: discarding state 256 15 | status 1
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#define YYDESTRUCT_CALL(why, symbol, value) printf ("%s %d %d\n", why, symbol, *(value))
%}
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
