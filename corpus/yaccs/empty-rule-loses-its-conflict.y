/* The earlier rule wins a reduce/reduce conflict, even if it is empty: "a" is 'a' x.
   lrama 0.8.0 reduces to y. */
%%
s : 'a' x | y ;
x : ;
y : 'a' ;
%%
