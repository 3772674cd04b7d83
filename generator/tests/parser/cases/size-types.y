/* YYPTRDIFF_T and YYSIZE_T may be narrower, and a macro named short has no effect.
   run:   $YACC -o p.c $F && gcc -Wall -Werror -o p p.c && ./p
   as:    bison
   gives: 4 1000 2 1 | status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#include <stdlib.h>
#define YYPTRDIFF_T int
#define YYPTRDIFF_MAXIMUM 1000
#define YYSIZE_T unsigned
#define YYINITDEPTH 2
#define short int
%}
%define parse.error verbose
%%
top: 'a' 'a' { printf ("%d %d %d %d\n", yystacksize, (int) YYSIZE_MAXIMUM, (int) sizeof (yytype_int16), yystate > 0); } ;
%%
static const char *in = "aa";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
