/* s derives itself. Plan 9's yacc and goyacc make that reduction the default, and their parsers
   loop on an unknown token. */
%right 'h'
%left 'g'
%%
r : s ;
s : s s | 'g' r | s %prec 'g' | 'h' ;
%%
