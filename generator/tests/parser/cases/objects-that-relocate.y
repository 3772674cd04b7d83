/* In C++, a grammar that defines YYSTACK_RELOCATE makes a stack of objects grow.
   run:   $YACC -o p.cc $F && g++ -o p p.cc && ./p
   as:    bison
   gives: 20 | status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#include <new>
struct Count { int n; Count () : n (0) {} };
#define YYSTYPE Count
#define YYINITDEPTH 3
union yyalloc { char bytes[16]; };
#define YYSTACK_BYTES(n) ((n) * 2 * 16)
template <class T> T *moved (void *to, T *from, long used, long room)
{ for (long i = 0; i < room; i++) new ((T *) to + i) T (i < used ? from[i] : T ()); return (T *) to; }
#define YYSTACK_RELOCATE(member, stack) (stack = moved (yyptr, stack, yysize, yystacksize), yyptr += yystacksize)
%}
%%
top: list { printf ("%d\n", $1.n); } ;
list: 'a' { $$.n = 1; } | 'a' list { $$.n = $2.n + 1; } ;
%%
static const char *in = "aaaaaaaaaaaaaaaaaaaa";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
