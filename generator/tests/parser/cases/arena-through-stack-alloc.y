/* A parser that is left by longjmp loses its stacks, unless YYSTACK_ALLOC takes them from an arena. YYSTACK_FREE is then empty.
   run:   $YACC -o p.c $F && gcc -o p p.c && ./p
   as:    bison
   gives: blocks 1
 */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *);
#include <setjmp.h>
static jmp_buf out;
static long arena[20000], used, taken;
static void *take(unsigned long n) { void *p = arena + used; used += n / sizeof (long) + 1; taken++; return p; }
#define YYSTACK_ALLOC take
%}
%%
top: list ;
list: %empty { longjmp(out, 1); } | 'a' list ;
%%
static int left = 300;
int yylex(void) { return left-- > 0 ? 'a' : 0; }
void yyerror(const char *m) { puts(m); }
int main(void) { if (!setjmp(out)) yyparse(); printf("blocks %ld\n", taken); return 0; }
