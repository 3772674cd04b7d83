
class LISTS
inherit
	YY_PARSER_SKELETON rename make as make_parser redefine report_error end
	LIST_TOKENS
	ARGUMENTS
create make
-- The features from here to "User-defined features" were made by yaccord-gen VERSION.

feature {NONE} -- Reductions and errors

	yy_do_action (yy_act: INTEGER)
			-- Reduce by rule `yy_act'.
		local
			yyval1: detachable ANY
			yyval2: INTEGER
			yyval4: ARRAYED_LIST [INTEGER]
			yy_is_rescued: BOOLEAN
		do
			if not yy_is_rescued then
			inspect yy_act
			when 1 then
					-- Lines:
				yy_push_1 (yyval1)
			when 2 then
					-- Lines: Lines Line
				yyssp := yyssp - 2
				yyvsp1 := yyvsp1 - 2
				yy_push_1 (yyval1)
			when 3 then
					-- Line: "a letter" '=' Sum ';'
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 16") end
--|#line 16 "lists.y"
 print (yyvs3.item (yyvsp3).out + "=" + yyvs2.item (yyvsp2).out + "%N") 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 4
					yyvsp1 := yyvsp1 - 2
					yyvsp2 := yyvsp2 - 1
					yyvsp3 := yyvsp3 - 1
					yy_push_1 (yyval1)
				end
			when 4 then
					-- Line: '?' ';'
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 18") end
--|#line 18 "lists.y"
 print (token_name (LETTER) + "%N"); suspend 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 2
					yyvsp1 := yyvsp1 - 2
					yy_push_1 (yyval1)
				end
			when 5 then
					-- Line: '!' ';'
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 19") end
--|#line 19 "lists.y"
 abort; (create {DEVELOPER_EXCEPTION}).raise 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 2
					yyvsp1 := yyvsp1 - 2
					yy_push_1 (yyval1)
				end
			when 6 then
					-- Line: error ';'
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 20") end
--|#line 20 "lists.y"
 recover 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 2
					yyvsp1 := yyvsp1 - 2
					yy_push_1 (yyval1)
				end
			when 7 then
					-- Sum: DIGIT
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 22") end
--|#line 22 "lists.y"
 yyval2 := yyvs2.item (yyvsp2) 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 1
					yyvsp2 := yyvsp2 - 1
					yy_push_2 (yyval2)
				end
			when 8 then
					-- Sum: DIGIT $$1 '[' Items ']' DIGIT
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 24") end
--|#line 24 "lists.y"
 yyval2 := yyvs2.item (yyvsp2 - 1) + yyvs2.item (yyvsp2); across yyvs4.item (yyvsp4) as item loop yyval2 := yyval2 + item end 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 6
					yyvsp1 := yyvsp1 - 2
					yyvsp2 := yyvsp2 - 3
					yyvsp4 := yyvsp4 - 1
					yy_push_2 (yyval2)
				end
			when 9 then
					-- $$1:
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 23") end
--|#line 23 "lists.y"
 yyval2 := 10 * yyvs2.item (yyvsp2) 
				if yy_parsing_status >= yyContinue then
					yy_push_2 (yyval2)
				end
			when 10 then
					-- Items: Sum
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 26") end
--|#line 26 "lists.y"
 create yyval4.make (1); yyval4.extend (yyvs2.item (yyvsp2)) 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 1
					yyvsp2 := yyvsp2 - 1
					yy_push_4 (yyval4)
				end
			when 11 then
					-- Items: Sum ',' Items
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 27") end
--|#line 27 "lists.y"
 yyval4 := yyvs4.item (yyvsp4); yyval4.extend (yyvs2.item (yyvsp2)) 
				if yy_parsing_status >= yyContinue then
					yyssp := yyssp - 3
					yyvsp1 := yyvsp1 - 1
					yyvsp2 := yyvsp2 - 1
					yyvsp4 := yyvsp4 - 1
					yy_push_4 (yyval4)
				end
			else
				abort
			end
			end
		rescue
				-- After `abort', an exception only serves to leave the action.
			if yy_parsing_status = yyAborted then
				yy_is_rescued := True
				retry
			end
		end

	yy_do_error_action (yy_act: INTEGER)
			-- Report a syntax error in state `yy_act'.
		do
			inspect yy_act
			when 9 then
				debug ("GEYACC") std.error.put_line ("Running the action of lists.y, line 17") end
--|#line 17 "lists.y"
 report_error ("a sum must follow " + yyvs3.item (yyvsp3).out) 
			when 21 then
				report_eof_expected_error
			else
				report_error ("parse error")
			end
		end

feature {NONE} -- Value stacks

	yy_create_value_stacks
			-- Make an empty stack for each type.
		do
			create yyvs1.make_empty (yyInitial_yyvs_size)
			create yyvs2.make_empty (yyInitial_yyvs_size)
			create yyvs3.make_empty (yyInitial_yyvs_size)
			create yyvs4.make_empty (yyInitial_yyvs_size)
		end

	yy_init_value_stacks
			-- Start each stack afresh.
		do
			yyvsp1 := -1
			yyvsp2 := -1
			yyvsp3 := -1
			yyvsp4 := -1
		end

	yy_clear_value_stacks
			-- Let go of all values.
		do
			yyvs1.keep_head (0)
			yyvs2.keep_head (0)
			yyvs3.keep_head (0)
			yyvs4.keep_head (0)
		end

	yy_push_last_value (yychar1: INTEGER)
			-- Push the value that the scanner left for the token whose symbol is `yychar1'.
		do
			inspect yytypes2.item (yychar1)
			when 1 then
				yy_push_1 (last_detachable_any_value)
			when 2 then
				yy_push_2 (last_integer_value)
			when 3 then
				yy_push_3 (last_letter_value)
			end
		end

	yy_push_error_value
			-- Push a default value for `error'.
		local
			yy_default: detachable ANY
		do
			yy_push_1 (yy_default)
		end

	yy_pop_last_value (yystate: INTEGER)
			-- Pop the value of the symbol that led to `yystate'.
		do
			inspect yytypes1.item (yystate)
			when 1 then
				yyvsp1 := yyvsp1 - 1
			when 2 then
				yyvsp2 := yyvsp2 - 1
			when 3 then
				yyvsp3 := yyvsp3 - 1
			when 4 then
				yyvsp4 := yyvsp4 - 1
			end
		end

	yyvs1: SPECIAL [detachable ANY]
			-- The values of type detachable ANY

	yyvsp1: INTEGER
			-- The index of the top of `yyvs1'

	yy_push_1 (yy_value: detachable ANY)
			-- Put `yy_value' on `yyvs1'.
		do
			yyvsp1 := yyvsp1 + 1
			if yyvsp1 = yyvs1.capacity then
				yyvs1 := yyvs1.aliased_resized_area (2 * yyvsp1)
			end
			yyvs1.force (yy_value, yyvsp1)
		end

	yyvs2: SPECIAL [INTEGER]
			-- The values of type INTEGER

	yyvsp2: INTEGER
			-- The index of the top of `yyvs2'

	yy_push_2 (yy_value: INTEGER)
			-- Put `yy_value' on `yyvs2'.
		do
			yyvsp2 := yyvsp2 + 1
			if yyvsp2 = yyvs2.capacity then
				yyvs2 := yyvs2.aliased_resized_area (2 * yyvsp2)
			end
			yyvs2.force (yy_value, yyvsp2)
		end

	yyvs3: SPECIAL [CHARACTER]
			-- The values of type CHARACTER

	yyvsp3: INTEGER
			-- The index of the top of `yyvs3'

	yy_push_3 (yy_value: CHARACTER)
			-- Put `yy_value' on `yyvs3'.
		do
			yyvsp3 := yyvsp3 + 1
			if yyvsp3 = yyvs3.capacity then
				yyvs3 := yyvs3.aliased_resized_area (2 * yyvsp3)
			end
			yyvs3.force (yy_value, yyvsp3)
		end

	yyvs4: SPECIAL [ARRAYED_LIST [INTEGER]]
			-- The values of type ARRAYED_LIST [INTEGER]

	yyvsp4: INTEGER
			-- The index of the top of `yyvs4'

	yy_push_4 (yy_value: ARRAYED_LIST [INTEGER])
			-- Put `yy_value' on `yyvs4'.
		do
			yyvsp4 := yyvsp4 + 1
			if yyvsp4 = yyvs4.capacity then
				yyvs4 := yyvs4.aliased_resized_area (2 * yyvsp4)
			end
			yyvs4.force (yy_value, yyvsp4)
		end

feature {NONE} -- Tables

	yy_build_parser_tables
			-- Take the tables, which all parsers of this class share.
		do
			yytranslate := yytranslate_template
			yyr1 := yyr1_template
			yytypes1 := yytypes1_template
			yytypes2 := yytypes2_template
			yydefact := yydefact_template
			yydefgoto := yydefgoto_template
			yypact := yypact_template
			yypgoto := yypgoto_template
			yytable := yytable_template
			yycheck := yycheck_template
		end

	yy_run_geyacc
			-- Its presence shows that the class has been generated.
		do
		end

	yyFinal: INTEGER = 22
	yyFlag: INTEGER = -32768
	yyNtbase: INTEGER = 12
	yyLast: INTEGER = 20
	yyMax_token: INTEGER = 300
	yyNsyms: INTEGER = 17

	yytranslate_template: SPECIAL [INTEGER]
		local
			yy_cells: ARRAY [INTEGER]
		once
			create yy_cells.make_filled (0, 0, 300)
			yytranslate_template_1 (yy_cells)
			yytranslate_template_2 (yy_cells)
			Result := yyfixed_array (yy_cells)
		end

	yytranslate_template_1 (yy_cells: ARRAY [INTEGER])
		do
			yyarray_subcopy (yy_cells, <<
				0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 8, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 11, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 6, 2, 5, 2, 7,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 9, 2, 10, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, yyDummy>>, 1, 200, 0)
		end

	yytranslate_template_2 (yy_cells: ARRAY [INTEGER])
		do
			yyarray_subcopy (yy_cells, <<
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
				2, 2, 2, 2, 4, yyDummy>>, 1, 101, 200)
		end

	yyr1_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				0, 14, 14, 15, 15, 15, 15, 12, 12, 16, 13, 13, yyDummy>>)
		end

	yytypes1_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				1, 1, 1, 1, 3, 1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1,
				2, 4, 1, 1, 4, 2, 1, yyDummy>>)
		end

	yytypes2_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				1, 1, 1, 2, 3, 1, 1, 1, 1, 1, 1, 1, yyDummy>>)
		end

	yydefact_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				1, 0, 0, 0, 0, 0, 2, 5, 4, 0, 6, 9, 0, 0, 3, 0,
				10, 0, 0, 0, 11, 8, 0, yyDummy>>)
		end

	yydefgoto_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				16, 17, 1, 6, 13, yyDummy>>)
		end

	yypact_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				-32768, 0, -4, -3, 1, 5, -32768, -32768, -32768, 9, -32768, -1, 7, 6, -32768, 9,
				3, 8, 9, 13, -32768, -32768, -32768, yyDummy>>)
		end

	yypgoto_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				10, 2, -32768, -32768, -32768, yyDummy>>)
		end

	yytable_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				22, 5, 7, 8, 4, -7, 9, 3, 2, -7, -7, 10, 11, 14, 18, 15,
				21, 0, 19, 12, 20, yyDummy>>)
		end

	yycheck_template: SPECIAL [INTEGER]
		once
			Result := yyfixed_array (<<
				0, 1, 6, 6, 4, 6, 5, 7, 8, 10, 11, 6, 3, 6, 11, 9,
				3, -1, 10, 9, 18, yyDummy>>)
		end

feature -- User-defined features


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
