/* kmyacc crashes on $-1. */
%%
s : 'a' 'b' t ;
t : { $$ = $-1; } ;
%%
