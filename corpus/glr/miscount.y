/* bison 3.8.2 merges 16 parses of a+a+a+a+a, which has 14. */
%glr-parser
%%
e : 'a' | e '+' e %merge <add> ;
