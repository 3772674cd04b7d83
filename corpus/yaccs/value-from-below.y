/* kmyacc crashes on $-1 in some runs, and not in others. */
%%
s : 'a' 'b' t ;
t : 'c' { $$ = $-1; } ;
%%
