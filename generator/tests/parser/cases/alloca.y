/* YYSTACK_USE_ALLOCA holds for messages too, and not with parse.lac.
   run:   for lac in none full; do $YACC -Dparse.lac=$lac -o p.c $F && gcc -o p p.c && echo $(./p); done
   as:    bison
   gives: 149 status 1 | take 23 take 300 149 give give status 1
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#include <stdlib.h>
#include <string.h>
static void *take (size_t n) { printf ("take %d\n", (int) n); return malloc (n); }
static void give (void *p) { puts ("give"); free (p); }
#define YYSTACK_USE_ALLOCA 1
#define YYINITDEPTH 2
#define YYMALLOC take
#define YYFREE give
%}
%define parse.error detailed
%token A "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" B "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
%%
top: 'x' A ;
%%
int yylex (void) { static int n; return n++ ? B : 'x'; }
void yyerror (const char *m) { printf ("%d\n", (int) strlen (m)); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
