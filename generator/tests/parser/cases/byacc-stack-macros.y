/* YYINITSTACKSIZE counts, and bison's macros do not. The parser allocates with realloc.
   run:   $YACC -o p.c $F && for size in 3 8 600; do $CC -DYYINITSTACKSIZE=$size -o p p.c && ./p; done
   as:    byacc
   gives: yacc stack overflow | status 2 | status 0 | status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#include <stdlib.h>
#define YYMAXDEPTH 5
#define YYINITDEPTH 100
#define YYMALLOC never
#define YYSTACK_ALLOC never
#define malloc never
#define YYENABLE_NLS 1
%}
%%
list: | 'a' list ;
%%
static const char *in = "aaaaaa";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
