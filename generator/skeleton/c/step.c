//@ Part of driver.c: shifts, or finds the rule to reduce by.
 yydecide:
  yyrule_index = -yy_default_action (yystate);
  if (yy_has_row (yystate)
//@if read-before-error
      || yyrule_index == 0
//@end
//@if accept-without-shift
      || yyat_final
//@end
      )
    {
      if (yytoken == @SYMBOL_@YYEMPTY)
        {
//@include c/read.c
        }
      YY_TRACE_LOOKAHEAD ();
//@if accept-without-shift
      if (yyat_final && yychar == 0)
        YYACCEPT;
      yyat_final = 0;
//@end
//@if read-before-error || accept-without-shift
      if (!yy_has_row (yystate))
        goto yyreduce;
//@end
      /* -1 is in no row, and here stands for the default.  */
      yynext_state = yy_row_action (yystate, yytoken, -1);
      if (yynext_state > 0)
        {
//@include c/shift.c
          yyrule_index = -yy_default_action (yystate);
//@if read-before-error
          if (yy_has_row (yystate) || yyrule_index == 0)
//@else
          if (yy_has_row (yystate))
//@end
            goto yyread;
          goto yyreduce;
        }
//@if lac
      if (yynext_state != 0)
        YY_LAC_TRY ();
//@end
      if (YY_RARELY (yynext_state != -1))
        yyrule_index = -yynext_state;
    }

