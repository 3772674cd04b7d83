/* A token without a number must not get one that is taken. kmyacc gives D the number of A. */
%token A 259
%token B C D
%%
s : A | B 'b' | C 'c' | D 'd' ;
%%
