/* On `a`, one stack accepts while another has taken the end marker in a rule. bison 3.8.2's parser
   then goes back to its first state, and runs the action of an empty s twice more. */
%glr-parser
%token END 0
%%
s : %empty | t 'a' ;
t : %empty | 'a' END END ;
