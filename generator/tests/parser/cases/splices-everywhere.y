/* A line splice may part the two characters of a comment mark, a digraph or an escape, in any code.
   run:   $YACC -o p.c $F && gcc -w -o p p.c && ./p
   as:    bison
   gives: "}$$ | 6
 */
%{
#include <stdio.h>
/\
* %} */
%}
%code { int yylex (void); void yyerror (int, const char *); }
%union { int n; /\
/ }
}
%parse-param { int /\
* a comment *\
/ first }
%type <n> top
%%
top: 'a' { /* *\
/ $$ = first; /* */ <\
% $$ = $$ <\
< 1; } { puts ("\\
"}$$"); %\
> printf ("%d\n", $$); } ;
%%
/\
* " */
int yylex (void) { static int n; return n++ ? 0 : 'a'; }
void yyerror (int n, const char *m) { }
int main (void) { return yyparse (3); }
