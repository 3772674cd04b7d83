/* The macros that byacc offers an action.
   run:   $YACC -t -p zz -o p.c $F && $CC -o p p.c && ./p
   as:    byacc
   gives: 2 'b' illegal-symbol zzdebug -2 1 | status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
%}
%token A
%%
top: 'a' 'b' { YYINT depth = yydepth; printf ("%d %s %s %s %d %d\n", depth, yyname[YYTRANSLATE ('b')], yyname[YYTRANSLATE (999)], YYDEBUGSTR, YYENOMEM, YYTABLESIZE > 0); } ;
%%
static const char *in = "ab";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
