/* After `a a`, %nonassoc makes an error of 'a', on which three other rules are in conflict. That
   state has no default reduction, so the parser does not split there, whatever the report says. */
%glr-parser
%nonassoc 'a'
%%
s : 'a' | u 'a' ;
t : s t | 'a' ;
u : %empty | 'a' t | %empty ;
