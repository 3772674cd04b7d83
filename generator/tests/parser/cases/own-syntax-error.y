/* An action may word a message itself, from a context of its own.
   run:   $YACC -o p.c $F && $CC -o p p.c && ./p
   as:    bison
   gives: 0 1 | syntax error, unexpected end of file, expecting 'c' | status 1
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
%}
%define parse.error verbose
%%
top: 'a' probe 'b' | 'a' 'c' ;
probe: %empty {
  yypcontext_t context = { yyssp, YYSYMBOL_YYEOF };
  yysymbol_kind_t expected[4];
  printf ("%d %d\n", yysyntax_error (&yymsg_alloc, &yymsg, &context), yypcontext_expected_tokens (&context, expected, 4));
  puts (yymsg);
  goto yyerrlab1;
} ;
%%
static const char *in = "ab";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
