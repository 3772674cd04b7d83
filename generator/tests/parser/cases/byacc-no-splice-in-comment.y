/* For byacc, a splice does not continue a // comment.
   run:   $YACC -o p.c $F; echo $?
   as:    byacc
   gives: 0
 */
%%
top: { // \
 } ;
