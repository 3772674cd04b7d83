/* A token keeps the number of its first declaration when a later one gives it a precedence. */
%token PLUS 300 NUMBER
%token NUMBER
%left PLUS
%%
e : e PLUS e | NUMBER ;
