-- Sums of lists, with every feature of a geyacc grammar. It reads its one argument.
%{
class LISTS
inherit
	YY_PARSER_SKELETON rename make as make_parser redefine report_error end
	LIST_TOKENS
	ARGUMENTS
create make
%}
%token <INTEGER> DIGIT
%token <CHARACTER as letter> LETTER 300 "a letter"
%type <INTEGER> Sum
%type <ARRAYED_LIST [INTEGER]> Items
%%
Lines: | Lines Line ;
Line: LETTER '=' Sum ';' { print ($1.out + "=" + $3.out + "%N") }
		%error(3) { report_error ("a sum must follow " + $1.out) }
	| '?' ';' { print (token_name (LETTER) + "%N"); suspend }
	| '!' ';' { abort; (create {DEVELOPER_EXCEPTION}).raise }
	| error ';' { recover }
	;
Sum: DIGIT { $$ := $1 }
	| DIGIT { $$ := 10 * $1 } '[' Items ']' DIGIT
		{ $$ := $2 + $6; across $4 as item loop $$ := $$ + item end }
	;
Items: Sum { create $$.make (1); $$.extend ($1) }
	| Sum ',' Items { $$ := $3; $$.extend ($1) }
	;
%%
	make
		do
			make_parser
			from parse until not is_suspended loop print ("resumed%N"); parse end
			print (error_count.out + " errors, aborted: " + syntax_error.out + "%N")
		end

	report_error (message: STRING) do print (message + "%N") end

	last_token, position: INTEGER

	read_token
		do
			position := position + 1
			last_token := 0
			if position <= argument (1).count then
				last_letter_value := argument (1) [position]
				last_integer_value := last_letter_value.code - 48
				if last_letter_value.is_digit then
					last_token := DIGIT
				elseif last_letter_value.is_alpha then
					last_token := LETTER
				else
					last_token := last_letter_value.code
				end
			end
		end
end
