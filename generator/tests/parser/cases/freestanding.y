/* A parser needs no header of the C library, whatever its options.
   run:   for flags in "" "-Dparse.error=verbose -Dparse.lac=full" "-Dparse.error=detailed -Dapi.push-pull=both --locations"; do $YACC $flags -o p.c $F && gcc -ffreestanding -nostdinc -Wall -Werror -fsyntax-only p.c && echo compiles; done
   as:    bison
   gives: compiles | compiles | compiles
 */
%{
int yylex (void);
void yyerror (const char *);
%}
%token abs div exit random size_t wchar_t NULL RAND_MAX
%%
line: abs | div line ;
