/* `%code epilogue` stands before the epilogue.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    bison
   gives: 3 | status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
%}
%code epilogue { static int tokens (void) { return YYNTOKENS; } }
%%
top: %empty ;
%%
static const char *in = "";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("%d\n", tokens ()); printf ("status %d\n", yyparse ()); return 0; }
