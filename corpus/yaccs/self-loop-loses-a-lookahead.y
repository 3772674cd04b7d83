/* The state after 'a' leads to itself, and only that way does x get the lookahead 'b'. Where such
   a state has an empty rule, Plan 9's yacc and goyacc lose it, and reject `a a d b`. */
%%
s : 'a' s 'b' | 'a' x | 'a' y 'c' | 'a' y 'e' | z 'z' ;
x : 'd' ;
y : 'd' ;
z : ;
%%
