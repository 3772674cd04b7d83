/* A row of the matrix for the C++ class: any two values of two options meet in some row. */
%skeleton "lalr1.cc"
%define api.value.type union
%locations
%define api.location.type {Span}
%define api.prefix {calc}
%param {int depth} {int mode}
%define parse.assert
%define api.token.raw
%token <int> NUMBER "number"
%token OPEN "(" CLOSE ")" STOP ";" QUOTE "it's \"so\""
%nonassoc LESS
%left PLUS
%%
list : %empty | list item ";" | list error ";" ;
item : sum | QUOTE { } sum | QUOTE error ;
sum : sum LESS sum | sum PLUS sum | term ;
term : "number" { use ($1); } | "(" sum ")" | "(" error ")" ;
