/* On `a a a c a c`, bison 3.8.2 finishes two nodes for one text with different parses, and then
   copies the value of one over that of the other. */
%glr-parser
%%
s : 'a' s %merge <add> | s 'a' %merge <add> | t 'c' %merge <add> ;
t : %empty %merge <add> | s %merge <add> ;
