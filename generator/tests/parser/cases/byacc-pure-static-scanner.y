/* A pure parser does not declare yylex, so the epilogue may make it static.
   run:   $YACC -o p.c $F && gcc -Werror -fsyntax-only p.c && echo compiles
   as:    byacc
   gives: compiles
 */
%pure-parser
%%
line: ;
%%
static int yylex (YYSTYPE *value) { return *value = 0; }
static void yyerror (const char *m) { (void) m; }
