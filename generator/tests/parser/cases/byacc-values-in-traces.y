/* YYSTYPE_TOSTRING puts values into the trace.
   run:   $YACC -t -o p.c $F && $CC -o p p.c && YYDEBUG=1 ./p 2>&1 | grep -E "<[0-9]|reading" | cut -d, -f2-
   as:    byacc
   gives: reading token 257 (A) <257=10> |  reading token 120 ('x') <120=11> |  result is <262=0>, shifting from state 2 to state 6 |  reducing by rule 4 (list : 'x' nothing)<120=11, 262=0> |  result is <261=11>, shifting from state 1 to state 5 |  reducing by rule 3 (list : A list)<257=10, 261=11> |  result is <261=21>, shifting from state 0 to state 4 |  reducing by rule 1 (top : list)<261=21> |  result is <260=21>, shifting from state 0 to final state 3 |  reading token 257 (A) |  reading token 999 (illegal-symbol) <999=13> |  reading token 258 (B) <258=14> |  reducing by rule 2 (top : top error B)<260=21, 256=12, 258=14> |  result is <260=21>, shifting from state 0 to final state 3 |  reading token 121 (illegal-symbol) |  reading token 0 ($end) <0=16>
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
static char spelt[40];
#define YYSTYPE_TOSTRING(symbol, value) (sprintf (spelt, "%d=%d", symbol, value), spelt)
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
