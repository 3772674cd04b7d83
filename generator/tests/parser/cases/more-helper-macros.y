/* The helpers for casts, attributes, assertions and traces.
   run:   $YACC -o p.c $F && gcc -Wall -Werror -o p p.c && ./p 2>&1
   as:    bison
   gives: Reducing stack by rule 1 (line 17): |    $1 = token 'a' (1.1: v) | Stack now 0 1 | v1.1 3 2 1 240 1 | status 0
 */
%{
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
%}
%debug
%locations
%define parse.assert
%code { static const char *const nothing = YY_NULLPTR; static int one = YY_CAST (int, 1.5); }
%printer { fputs ("v", yyo); } <>
%%
top: 'a' {
  int twice (int) YY_ATTRIBUTE_PURE;
  YY_IGNORE_USELESS_CAST_BEGIN
  YY_ASSERT (one++ && !nothing);
  YY_IGNORE_USELESS_CAST_END
  yydebug = 1;
  YY_REDUCE_PRINT (yyn);
  YY_STACK_PRINT (yyss, yyssp);
  yy_symbol_value_print (stderr, YY_ACCESSING_SYMBOL (*yyssp), &$1, &@1);
  fprintf (stderr, " %d", yy_location_print_ (stderr, &@1));
  fprintf (stderr, " %d %d %d %d\n", one, YYCOPY_NEEDED, (int) YYSTACK_BYTES (10), YYPTRDIFF_MAXIMUM > 1 << 30);
  yydebug = 0;
} ;
%%
static const char *in = "a";
int yylex (void) { return *in ? *in++ : 0; }
void yyerror (const char *m) { puts (m); }
int main (void) { printf ("status %d\n", yyparse ()); return 0; }
