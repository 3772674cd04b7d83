/* With YYMALLOC and YYFREE, or with yyoverflow, malloc and free are not declared.
   run:   $YACC -o p.c $F && for macros in "-DYYMALLOC=take -DYYFREE=give" "-Dyyoverflow(...)="; do gcc $macros -fsyntax-only -w p.c && g++ -x c++ $macros -fsyntax-only -w p.c && echo compiles; done
   as:    bison
   gives: compiles | compiles
 */
%{
int yylex (void);
void yyerror (const char *);
void *take (unsigned long);
void give (void *);
%}
%token malloc free
%%
line: malloc free ;
