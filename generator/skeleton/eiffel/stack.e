//@ The stack of one type.
	yyvs@stack@: SPECIAL [@type@]
			-- The values of type @type@

	yyvsp@stack@: INTEGER
			-- The index of the top of `yyvs@stack@'

	yy_push_@stack@ (yy_value: @type@)
			-- Put `yy_value' on `yyvs@stack@'.
		do
			yyvsp@stack@ := yyvsp@stack@ + 1
			if yyvsp@stack@ = yyvs@stack@.capacity then
				yyvs@stack@ := yyvs@stack@.aliased_resized_area (2 * yyvsp@stack@)
			end
			yyvs@stack@.force (yy_value, yyvsp@stack@)
		end

