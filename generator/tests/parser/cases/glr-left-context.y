/* A deferred action reads the values before its rule, also where that rule began before the split.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    bison
   gives: 1 2 3 | 0
 */
%glr-parser
%code {
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
}
%expect-rr 1
%%
s: 'a' 'b' x 'd' 'e' | 'a' 'b' y 'd' 'f' ;
x: 'c' ;
y: 'c' { printf ("%d %d %d\n", $-1, $0, $1); } ;
%%
int yylex (void) { static int n; return yylval = ++n, "abcdf"[n - 1]; }
void yyerror (const char *message) { puts (message); }
int main (void) { printf ("%d\n", yyparse ()); return 0; }
