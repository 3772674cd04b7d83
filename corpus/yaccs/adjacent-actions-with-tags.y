/* btyacc takes the first two actions for one, and then reads $1 and $2 from the wrong places. */
%union { int v; }
%%
s : { $<v>$ = 4; } { $<v>$ = $<v>1 * 10; } 'a' { $<v>$ = $<v>2; } ;
%%
