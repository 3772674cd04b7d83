/* After `'a' s`, a shift of 'a' meets three reductions, and precedence lets one of them win.
   bison, byacc and the descendants of Johnson's yacc each choose another. */
%left 'a'
%%
s : t | s s | 'b' ;
t : s | ;
s : 'a' s ;
%%
