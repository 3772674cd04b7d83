/* Of two %output the last counts. For other directives, --update removes the second.
   run:   $YACC $F; ls *.c; $YACC --update $F; sed -n "/^%[a-z]/p" $F
   as:    bison
   gives: late.c | %file-prefix "early" | %output "early.c" | %output "late.c" | %yacc | %debug
 */
%file-prefix "early"
%file-prefix "late"
%output "early.c"
%output "late.c"
%yacc
%yacc
%debug
%define parse.trace
%%
line: 'x' ;
