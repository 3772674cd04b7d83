/* %prec follows the right side, which may end in an action, and another action may follow it. */
%left '+'
%left '*'
%%
e : e '+' e
  | e '*' e
  | '-' e %prec '*' { $$ = -$2; }
  | '~' e { $$ = ~$2; } %prec '+'
  | '!' e { $$ = 1; } %prec '*' { $$ = $3; }
  | 'n'
  ;
