/* An impure parser with a prefix, locations, two types, and a value from below its rule. */
%name-prefix "calc"
%locations
%union { int count; double real; }
%token <count> INT
%token <real> REAL
%type <real> sum
%destructor { drop($$); } <real>
%%
list : | list INT tail | list error ';' ;
tail : sum ';' { repeat($<count>0, $1); } ;
sum  : REAL | '(' sum ')' { $$ = $2; } | sum '+' REAL { $$ = $1 + $3; } ;
