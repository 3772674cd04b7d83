/* Of two initial actions, only the last runs.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    byacc
   gives: late
 */
%{
#include <stdio.h>
int yylex(void) { return 0; }
void yyerror(const char *message) { puts(message); }
%}
%initial-action { puts("early"); }
%initial-action { puts("late"); }
%%
line: ;
%%
int main(void) { return yyparse(); }
