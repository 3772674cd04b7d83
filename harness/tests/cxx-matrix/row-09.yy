/* A row of the matrix for the C++ class: any two values of two options meet in some row. */
%language "c++"
%define api.value.type variant
%define parse.error verbose
%locations
%define api.prefix {calc}
%param {int depth} {int mode}
%define parse.assert
%define api.namespace {a::b}
%define api.parser.class {Calc}
%define api.token.prefix {T_}
%define parse.trace
%initial-action { }
%token <int> NUMBER "number"
%token OPEN "(" CLOSE ")" STOP ";" QUOTE "it's \"so\""
%nonassoc LESS
%left PLUS
%%
list : %empty | list item ";" | list error ";" ;
item : sum | QUOTE { } sum | QUOTE error ;
sum : sum LESS sum | sum PLUS sum | term ;
term : "number" { use ($1); } | "(" sum ")" | "(" error ")" ;
