/* %nonassoc rules out a shift and one reduction, and an empty rule outranks the shift. kmyacc
   finds an error there, where bison and byacc reduce. */
%nonassoc 'a'
%left 'b'
%%
s : %prec 'b' | t ;
t : t t 'a' | 'a' s ;
%%
