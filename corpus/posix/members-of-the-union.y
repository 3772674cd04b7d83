/* Each $n must be read from the member of the union that its symbol declares. */
%union { int number; char *text; }
%token <number> NUMBER
%token <text> NAME
%type <number> sum
%%
sum : NUMBER { $$ = $1; } | sum NAME NUMBER { $$ = $1 + *$2 + $3; } ;
%%
