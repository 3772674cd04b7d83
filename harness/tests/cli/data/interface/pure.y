/* A pure parser with the default type. */
%pure-parser
%token NUM
%%
list : | list sum ';' { print($2); } | list error ';' ;
sum  : NUM | '(' sum ')' { $$ = $2; } | sum '+' NUM { $$ = $1 + $3; } ;
