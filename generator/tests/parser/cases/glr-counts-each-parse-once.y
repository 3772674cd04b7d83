/* With %merge, every parse counts once: these are the Catalan numbers.
   run:    $YACC -o p.c $F && $CC -o p p.c && ./p && $YACC --switch glr-miscounts-parses -o p.c $F && $CC -o p p.c && ./p
   as:     bison
   gives:  1 1 2 5 14 42 132 | 1 1 2 5 16 59 236
   unlike: bison 3.8.2 gives the second line
 */
%glr-parser
%code {
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
static int left;
static int add (int a, int b) { return a + b; }
}
%expect 1
%%
top: e { printf ("%d", $1); } ;
e: 'a' { $$ = 1; } | e '+' e %merge <add> { $$ = $1 * $3; } ;
%%
int yylex (void) { return left ? left-- % 2 ? 'a' : '+' : 0; }
void yyerror (const char *message) { puts (message); }
int main (void)
{
  int n;
  for (n = 1; n <= 7; n++)
    left = 2 * n - 1, yyparse (), putchar (n < 7 ? ' ' : '\n');
  return 0;
}
