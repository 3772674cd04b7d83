/* The stack grows one entry at a time, and a pure parser gives yyerror the place of an ambiguity. */
%glr-parser
%define api.pure
%locations
%%
s : '-' s | 'a' x | 'a' y ;
x : 'b' 'c' ;
y : 'b' 'c' ;
