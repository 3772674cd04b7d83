/* $0 and $-1 reach below the rule, and with %union they need a tag. */
%union { int n; }
%token <n> CLASS TYPE NAME
%type <n> names
%%
declaration : CLASS TYPE names ;
names : NAME { $$ = $<n>-1 + $<n>0 + $1; } | names ',' NAME { $$ = $<n>0 + $3; } ;
