/* Without %union, the grammar's own code may say what YYSTYPE is. */
%{
#define YYSTYPE double
%}
%token NUMBER
%%
sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
%%
double half(double x) { return x / 2; }
