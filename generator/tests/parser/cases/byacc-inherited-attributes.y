/* Debian's byacc takes inherited attributes without -B. We lack them, so we must refuse them by name.
   run:   cp $F g.y; $YACC g.y 2>&1 | grep -i -m1 -o "inherited attribute"
   as:    byacc
   unlike: byacc has the feature
   gives: inherited attribute
 */
%{ int yylex (void); void yyerror (const char *); %}
%union { int n; }
%token <n> DIGIT
%type <n> radix digits(<n>) number
%%
number: radix digits($1) { $$ = $2; } ;
radix: 'o' { $$ = 8; } | 'd' { $$ = 10; } ;
digits($base): DIGIT { $$ = $1; } | digits($base) DIGIT { $$ = $1 * $base + $2; } ;
