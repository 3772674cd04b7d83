/* A pure push parser. */
%define api.pure full
%define api.push-pull push
%token NUM
%%
list : | list sum ';' { print($2); } | list error ';' ;
sum  : NUM | '(' sum ')' { $$ = $2; } | sum '+' NUM { $$ = $1 + $3; } ;
