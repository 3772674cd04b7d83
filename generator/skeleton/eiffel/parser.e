//@ The body of a class that inherits YY_PARSER_SKELETON, which has the parser's loop. The grammar's
//@ prologue opens the class, and its epilogue ends it.
@prologue@
-- The features from here to "User-defined features" were made by yaccord-gen @version@.

//@if !tokens-class
//@include eiffel/tokens.e

//@end
feature {NONE} -- Reductions and errors

@reductions@

@error_actions@

feature {NONE} -- Value stacks

	yy_create_value_stacks
			-- Make an empty stack for each type.
		do
@create_stacks@
		end

	yy_init_value_stacks
			-- Start each stack afresh.
		do
@reset_stacks@
		end

	yy_clear_value_stacks
			-- Let go of all values.
		do
@clear_stacks@
		end

	yy_push_last_value (yychar1: INTEGER)
			-- Push the value that the scanner left for the token whose symbol is `yychar1'.
		do
			inspect yytypes2.item (yychar1)
@push_cases@
			end
		end

	yy_push_error_value
			-- Push a default value for `error'.
		local
			yy_default: @error_type@
		do
			yy_push_@error_stack@ (yy_default)
		end

	yy_pop_last_value (yystate: INTEGER)
			-- Pop the value of the symbol that led to `yystate'.
		do
			inspect yytypes1.item (yystate)
@pop_cases@
			end
		end

@stacks@
feature {NONE} -- Tables

	yy_build_parser_tables
			-- Take the tables, which all parsers of this class share.
		do
@take_tables@
		end

	yy_run_geyacc
			-- Its presence shows that the class has been generated.
		do
		end

@constants@
@tables@
feature -- User-defined features

@epilogue@
