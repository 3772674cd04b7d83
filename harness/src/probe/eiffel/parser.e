note

	description: "What the class of each probe inherits: its scanner, and the routines that its actions log with"

deferred class YYP_PARSER

inherit

	YY_PARSER_SKELETON
		redefine
			report_error,
			report_eof_expected_error
		end

feature -- Parsing

	run
			-- Parse each input of the runtime, all with this one parser.
		do
			c_run (Current, $outcome)
		end

	last_token: INTEGER

	read_token
		do
			last_token := c_read
			yyp_set_values (c_value)
		end

feature {NONE} -- Parsing

	outcome: INTEGER
			-- Parse one input: 0 if it is accepted.
		do
			last_token := 0
			parse
			yyp_show (error_count.as_natural_32)
			Result := syntax_error.to_integer
		end

	yyp_set_values (value: NATURAL_32)
			-- Make `value' that of the last token, whatever its type.
		deferred
		end

feature {NONE} -- Errors

	report_error (a_message: STRING)
		do
			c_error (0, a_message.hash_code)
		end

	report_eof_expected_error
		do
			c_error (-1, 0)
		end

	yyp_error_action (rule, position: INTEGER)
		do
			c_error (rule + 1, position)
		end

feature {NONE} -- Actions

	yyp_steer (written: INTEGER)
			-- Call what the input's script asks for. The bits are those of `Macro' in the harness.
		local
			calls: INTEGER
		do
			calls := c_steer (written, is_recovering.to_integer, error_count)
			if calls & 1 /= 0 then
				recover
			end
			if calls & 2 /= 0 then
				clear_token
			end
			if calls & 4 /= 0 then
				raise_error
			elseif calls & 8 /= 0 then
				accept
			elseif calls & 16 /= 0 then
				abort
			end
		end

feature {NONE} -- Values of each type

	yyp_to_0 (value: NATURAL_32): detachable ANY do create {CELL [NATURAL_32]} Result.put (value) end
	yyp_to_1 (value: NATURAL_32): INTEGER_32 do Result := value.as_integer_32 end
	yyp_to_2 (value: NATURAL_32): NATURAL_32 do Result := value end
	yyp_to_3 (value: NATURAL_32): INTEGER_64 do Result := value.as_integer_64 end
	yyp_to_4 (value: NATURAL_32): NATURAL_64 do Result := value.as_natural_64 end

	yyp_from_0 (value: detachable ANY): NATURAL_32
		do
			if attached {CELL [NATURAL_32]} value as cell then
				Result := cell.item
			end
		end

	yyp_from_1 (value: INTEGER_32): NATURAL_32 do Result := value.as_natural_32 end
	yyp_from_2 (value: NATURAL_32): NATURAL_32 do Result := value end
	yyp_from_3 (value: INTEGER_64): NATURAL_32 do Result := value.as_natural_32 end
	yyp_from_4 (value: NATURAL_64): NATURAL_32 do Result := value.as_natural_32 end

feature {NONE} -- bridge.c

	c_run (parser: ANY; routine: POINTER) external "C use %"bridge.h%"" alias "yye_run" end
	c_read: INTEGER external "C use %"bridge.h%"" alias "yye_read" end
	c_value: NATURAL_32 external "C use %"bridge.h%"" alias "yye_value" end
	yyp_show (value: NATURAL_32) external "C use %"bridge.h%"" alias "yye_show" end
	yyp_operand (value: NATURAL_32) external "C use %"bridge.h%"" alias "yye_operand" end
	yyp_reduce (action: INTEGER): NATURAL_32 external "C use %"bridge.h%"" alias "yye_reduce" end
	c_error (kind, detail: INTEGER) external "C use %"bridge.h%"" alias "yye_error" end
	c_steer (written, recovering, errors: INTEGER): INTEGER external "C use %"bridge.h%"" alias "yye_steer" end

end
