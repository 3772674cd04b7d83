/* The stacks and a long message are allocated, copied and freed through the hooks.
   run:   $YACC -o p.c $F && for macro in NOTHING YYSTACK_ALLOC=take YYSTACK_ALLOC_MAXIMUM=130; do $CC -D$macro -o p p.c && echo $(./p); done
   as:    bison
   gives: take 198 copy 4 copy 16 copy 64 take 300 syntax error, un syntax error, un give give status 0 | take 198 copy 4 copy 16 copy 64 take 300 syntax error, un syntax error, un status 0 | take 198 copy 4 copy 16 copy 64 syntax error memory exhausted give status 2
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
#include <stdlib.h>
#include <string.h>
static void *take (size_t n) { printf ("take %d\n", (int) n); return malloc (n); }
static void give (void *p) { puts ("give"); free (p); }
#define YYINITDEPTH 4
#define YYMALLOC take
#define YYFREE give
#define YYCOPY(to, from, n) (printf ("copy %d\n", (int) ((n) * sizeof *(from))), memcpy (to, from, (n) * sizeof *(from)))
%}
%locations
%define parse.error verbose
%token A "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" B "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"
%%
top: %empty | top error ';' { yyerrok; } | top list ;
list: 'x' list | 'y' A ;
%%
static const int tokens[] = { 'x', 'x', 'y', B, ';', 'y', B, ';', 0 }, *in = tokens;
int yylex (void) { return *in++; }
void yyerror (const char *m) { printf ("%.16s\n", m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
