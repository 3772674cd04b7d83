/* list grows by `error` alone while the stack is split. On `x`, bison 3.8.2's parser takes the
   longer list for another parse of the shorter one, and writes a pointer over its value. */
%glr-parser
%%
list : %empty | list item ;
item : broken | 'a' list 'x' ;
broken : error | broken 'x' ;
