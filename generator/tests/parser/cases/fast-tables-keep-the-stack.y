/* Actions see every state on the stack, and one may leave by `break`, in each layout.
   run:   for t in default fast; do $YACC --tables=$t -o p.c $F && $CC -o p p.c && ./p > $t; done; cmp default fast && tail -1 fast
   as:    bison
   gives: 7 0
   unlike: it has no --tables
 */
%{
#include <stdio.h>
static const char *in = "(1)[2x3";
static int sum;
int yylex(void);
void yyerror(const char *message) { puts(message); }
#define SHOW do { yy_state_t *p; for (p = yyss; p <= yyssp; p++) printf("%d ", *p); printf("%d %d\n", yystate, yyn); } while (0)
%}
%%
list: %empty { SHOW; } | list item { SHOW; sum += $2; } ;
item: '(' unit ')' { $$ = $2; break; $$ = 100; } | '[' skipped | unit ;
skipped: unit 'x' { SHOW; sum += $1; } ;
unit: digit { SHOW; } ;
digit: '1' | '2' | '3' ;
%%
int yylex(void) { yylval = *in == '[' ? 1 : *in - '0'; return *in ? *in++ : 0; }
int main(void) { int status = yyparse(); printf("%d %d\n", sum, status); return 0; }
