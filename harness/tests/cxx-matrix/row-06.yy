/* A row of the matrix for the C++ class: any two values of two options meet in some row. */
%skeleton "lalr1.cc"
%union { int n; }
%define parse.error verbose
%param {int depth} {int mode}
%define parse.lac full
%define parse.trace
%require "3.2"
%token <n> NUMBER "number"
%token OPEN "(" CLOSE ")" STOP ";" QUOTE "it's \"so\""
%nonassoc LESS
%left PLUS
%%
list : %empty | list item ";" | list error ";" ;
item : sum | QUOTE { } sum | QUOTE error ;
sum : sum LESS sum | sum PLUS sum | term ;
term : "number" { use ($1); } | "(" sum ")" | "(" error ")" ;
