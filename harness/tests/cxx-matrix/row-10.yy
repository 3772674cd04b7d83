/* A row of the matrix for the C++ class: any two values of two options meet in some row. */
%skeleton "lalr1.cc"
%define api.value.type variant
%define api.token.constructor
%define parse.error verbose
%name-prefix "calc"
%define api.value.automove
%define parse.assert
%define api.token.raw
%destructor { (void) $$; } NUMBER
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
