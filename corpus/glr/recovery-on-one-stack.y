/* With no conflict no action is deferred, so YYERROR is defined everywhere, also during recovery. */
%glr-parser
%%
list : | list item ;
item : 'a' 'b' ';' | error ;
%%
