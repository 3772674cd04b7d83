/* %left, %right and %nonassoc declare tokens as %token does, with a tag and numbers. */
%union { int n; }
%token <n> NUMBER 400
%nonassoc <n> LESS 301
%left <n> PLUS 303 MINUS 302
%right <n> POWER 304
%type <n> e
%%
e : e LESS e | e PLUS e | e MINUS e | e POWER e | NUMBER ;
