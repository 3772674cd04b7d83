/* Messages are measured with yystrlen and written with yystpcpy.
   run:   for style in verbose detailed; do $YACC -Dparse.error=$style -o p.c $F && $CC -o p p.c && ./p; done
   as:    bison
   gives: syntax error, unexpected <'c'>, expecting <NAME> or <'b'> 4 | syntax error, unexpected <'c'>, expecting <NAME> or <'b'> 4
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#include <string.h>
static int measured;
static long length (const char *s) { measured++; return strlen (s) + 2; }
static char *put (char *to, const char *s) { return to + sprintf (to, "<%s>", s); }
#define yystrlen length
#define yystpcpy put
%}
%token NAME
%%
top: NAME | 'b' 'c' ;
%%
int yylex (void) { return 'c'; }
void yyerror (const char *m) { printf ("%s %d\n", m, measured); }
int main (void) { return !yyparse (); }
