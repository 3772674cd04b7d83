//@ A routine that runs the grammar's code.
	@signature@
			-- @purpose@
//@if locals || rescue
		local
@locals@
//@if rescue
			yy_is_rescued: BOOLEAN
//@end
//@end
		do
//@if rescue
			if not yy_is_rescued then
@body@
			end
		rescue
				-- After `abort', an exception only serves to leave the action.
			if yy_parsing_status = yyAborted then
				yy_is_rescued := True
				retry
			end
//@else
@body@
//@end
		end
