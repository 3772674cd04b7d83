/* One action may follow another. Plan 9's yacc refuses this, and goyacc and kmyacc
   take the two for one. */
%%
s : 'a' { } { } ;
%%
