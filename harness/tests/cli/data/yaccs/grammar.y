/* The folders beside this file hold each tool's report on it, and the numbers of its parser. */
%token NUM IF ELSE
%nonassoc '<'
%left '+'
%%
s : e | IF s | IF s ELSE s | error ';' ;
e : NUM | e '+' e | e '<' e | '(' { } e ')' ;
%%
