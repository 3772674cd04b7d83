/* Each way to choose between parses, with predicates, recovery, locations and destructors. */
%glr-parser
%locations
%destructor { } <>
%%
list : %empty | list statement | list error ';' ;
statement : expression ';' %dprec 1
          | declaration ';' %dprec 2
          | expression '!' %merge <both>
          | declaration '!' %merge <both>
          | expression '?' %merge <both>
          | declaration '?' %merge <other>
          | expression '.' %dprec 1
          | declaration '.'
          | %?{ 1 } 't' '(' 'n' ')' '=' ;
expression : 'n' | 't' '(' expression ')' ;
declaration : 't' { } declarator ;
declarator : 'n' | '(' declarator ')' ;
