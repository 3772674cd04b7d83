/* lrama 0.8.0 misreads the literal that follows an escaped quote. */
%token '\'' '+'
%%
s : '\'' '+' ;
%%
