/* A grammar that defines YYLTYPE gets yylloc, even without %locations.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    byacc
   gives: status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#define YYLTYPE int
#define YYLLOC_DEFAULT(to, rhs, n)
%}
%%
top: ;
%%
static const char *in = "";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { yylloc = 1; printf ("status %d\n", yyparse ()); return 0; }
