/* byacc includes its headers after the epilogue, so they cannot replace a token in the scanner.
   run:   $YACC -o p.c $F && gcc -w -o p p.c && ./p
   as:    byacc
   gives: status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
%}
%token BIG_ENDIAN
%%
line: BIG_ENDIAN ;
%%
int yylex (void) { static int n; return n++ ? 0 : BIG_ENDIAN; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
