/* A row of the matrix for the C++ class: any two values of two options meet in some row. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%locations
%define api.location.type {Span}
%define api.value.automove
%define api.token.prefix {T_}
%define parse.lac full
%define parse.trace
%initial-action { }
%require "3.2"
%token <int> NUMBER "number"
%token OPEN "(" CLOSE ")" STOP ";" QUOTE "it's \"so\""
%nonassoc LESS
%left PLUS
%%
list : %empty | list item ";" | list error ";" ;
item : sum | QUOTE { } sum | QUOTE error ;
sum : sum LESS sum | sum PLUS sum | term ;
term : "number" { use ($1); } | "(" sum ")" | "(" error ")" ;
