/* The start symbol is the left side of the first rule, even if that begins with an action. */
%%
s : { } 'a' t ;
t : 'b' | t 'b' ;
