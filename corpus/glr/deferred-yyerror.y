/* On `a a`, the first action is deferred and fails. bison 3.8.2's parser then walks a stack that it
   has just moved: here it overflows the C stack, and elsewhere it destroys a value twice. */
%glr-parser
%%
s : three | { YYERROR; } { } three ;
three : 'a' 'a' 'a' ;
