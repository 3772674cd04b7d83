/* e derives itself. bison 3.8.2's parser overflows the C stack as it merges the parses of `a b`. */
%glr-parser
%%
s : e 'b' | 'a' 'c' ;
e : 'a' %merge <add> | e %merge <add> | x 'a' %merge <add> ;
x : %empty ;
