/* The action ends the rule, although %prec comes after it: "~ n + n" is (~ n) + n.
   lrama 0.8.0 parses it as ~ (n + n). */
%left '+'
%%
e : e '+' e | '~' e { } %prec '+' | 'n' ;
%%
