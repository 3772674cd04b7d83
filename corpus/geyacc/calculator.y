-- A calculator with Eiffel types and actions, precedence, and recovery at the end of a line.
%{
class CALCULATOR inherit YY_PARSER_SKELETON create make
%}
%token <INTEGER> NUMBER
%token <STRING as name> NAME
%type <INTEGER> Sum
%left '+' '-'
%left '*' '×'
%right NEGATE
%%
Lines: -- Empty
	| Lines Line
	;
Line: Sum '\n'		{ print ($1.out + "%N") }
	| error '\n'	{ recover }
	;
Sum: NUMBER			{ $$ := $1 }
	| NAME			{ $$ := memory.item ($1) }
	| Sum '+' Sum	{ $$ := $1 + $3 }
	| Sum '-' Sum	{ $$ := $1 - $3 }
	| Sum '*' Sum	{ $$ := $1 * $3 }
	| Sum '×' Sum	{ $$ := $1 * $3 }
	| '-' Sum %prec NEGATE { $$ := - $2 }
	| '(' Sum ')'	{ $$ := $2 }
	;
%%
feature {NONE}
	memory: HASH_TABLE [INTEGER, STRING] once create Result.make (8) end
end
