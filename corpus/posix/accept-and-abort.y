/* YYACCEPT and YYABORT end the parse from an action, with no message. */
%%
list : | list item ;
item : 'a' ';' | 'q' ';' { YYACCEPT; } | 'x' ';' { YYABORT; } ;
