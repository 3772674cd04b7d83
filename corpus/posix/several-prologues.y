/* Code in %{ %} may stand anywhere among the declarations, and after %union it can use YYSTYPE. */
%token A
%{
typedef int number;
%}
%union { number n; }
%{
static YYSTYPE last;
%}
%type <n> s
%%
s : A { $$ = last.n = 1; } | s A { $$ = $1 + 1; } ;
