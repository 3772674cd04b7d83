//@ What a scanner needs. It goes into the parser's class or into tokens-class.e.
feature -- Tokens

@token_codes@
@last_values@

	token_name (a_token: INTEGER): STRING
			-- The name of the token whose code is `a_token'
		do
			inspect a_token
			when -1 then
				Result := "Error token"
			when 0 then
				Result := "EOF token"
@token_names@
			else
				Result := yy_character_token_name (a_token)
			end
		end
