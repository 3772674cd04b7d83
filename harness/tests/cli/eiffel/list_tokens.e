note

	description: "The tokens of a grammar, for its scanner and its parser to inherit"
	generator: "yaccord-gen VERSION"

deferred class LIST_TOKENS

inherit

	YY_PARSER_TOKENS

feature -- Tokens

	DIGIT: INTEGER = 258
	LETTER: INTEGER = 300

	last_detachable_any_value: detachable ANY
			-- The value of the last token of this type

	last_integer_value: INTEGER
			-- The value of the last token of this type

	last_letter_value: CHARACTER
			-- The value of the last token of this type

	token_name (a_token: INTEGER): STRING
			-- The name of the token whose code is `a_token'
		do
			inspect a_token
			when -1 then
				Result := "Error token"
			when 0 then
				Result := "EOF token"
			when DIGIT then
				Result := "DIGIT"
			when LETTER then
				Result := "LETTER (%"a letter%")"
			else
				Result := yy_character_token_name (a_token)
			end
		end

end
