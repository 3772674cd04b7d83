/* Two tokens decide among three empty rules. No input has two parses. */
%glr-parser
%%
s : x 'a' 'b' | y 'a' 'c' | z 'a' 'd' | 'a' 'e' | s ',' x 'a' ;
x : %empty ;
y : %empty ;
z : %empty ;
