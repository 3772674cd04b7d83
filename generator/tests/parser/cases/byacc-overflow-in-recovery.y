/* A token that does not fit on the stack is still the lookahead, and has not yet counted in recovery.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    byacc
   gives: syntax error: x 0 | yacc stack overflow: b 2
 */
%{
#include <stdio.h>
#define YYSTACKSIZE 3
#define YYINITSTACKSIZE 3
static const char *in = "xab";
int yylex(void) { return *in ? *in++ : 0; }
%}
%%
line: 'y' | error 'a' 'b' ;
%%
void yyerror(const char *message) { printf("%s: %c %d\n", message, yychar, yyerrflag); }
int main(void) { return !yyparse(); }
