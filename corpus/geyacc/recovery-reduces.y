-- After NAME, `error` selects a reduction that is not the default. Gobo's recovery makes it and goes
-- on to shift `error`, where bison's would pop the state.
%token <INTEGER> NUMBER
%token <STRING> NAME
%type <STRING> Label Variable
%%
Items: Item | Items Item ;
Item: Label error ';' | Variable '=' NUMBER ';' | '(' NAME Rest ;
Label: NAME ;
Variable: NAME ;
Rest: Opening error ')' | Empty ')' ;
Opening: ;
Empty: ;
