/* Under IELR, "b c" is 'b' y, although after no 'b' the same state reduces to x.
   lrama 0.8.0 finds a syntax error. */
%define lr.type ielr
%%
s : x | 'b' y | 'b' x 'a' ;
x : 'c' | y ;
y : 'c' ;
%%
