/* Precedence settles some conflicts, %nonassoc makes an error of one, and the rest stay open. */
%glr-parser
%nonassoc '<'
%left '+'
%%
e : e '<' e %dprec 1 | e '+' e %dprec 2 | e '?' %dprec 3 | '-' e %dprec 4 | 'n' ;
