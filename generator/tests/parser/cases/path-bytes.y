/* #line keeps the bytes of a path that is not UTF-8.
   run:   cp $F $'\xe9.y' && $YACC -o $'\xe8.c' $'\xe9.y' && gcc -o p $'\xe8.c' && ./p | od -An -tx1
   as:    bison
   gives: e9 2e 79
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
%}
%%
top: %empty { printf ("%s", __FILE__); } ;
%%
int yylex (void) { return 0; }
void yyerror (const char *m) { }
int main (void) { return yyparse (); }
