//@ Part of driver.c under --tables=fast, in place of step.c.
#define YY_NEEDS_TOKEN \
  (yy_has_row (yystate) \
//@if read-before-error
   || yy_default_action (yystate) == 0 \
//@end
//@if accept-without-shift
   || yyat_final \
//@end
  )
 yydecide:
  /* If the lookahead is at hand, it is quicker to ask an empty row than to test for one.  */
//@if lac || accept-without-shift
  if (!YY_NEEDS_TOKEN)
//@else
  if ((yychar != yytoken_char || YY_TRACING) && !YY_NEEDS_TOKEN)
//@end
    goto yydefault;
  if (yychar != yytoken_char)
    {
//@include c/read.c
    }
  YY_TRACE_LOOKAHEAD ();
//@if accept-without-shift
  if (yyat_final && yychar == 0)
    YYACCEPT;
  yyat_final = 0;
//@end
  yynext_state = yy_cell (yystate, yytoken);
  if (!YY_IS_FOR (yynext_state, YY_CAST (int, yytoken)))
    {
//@if lac
      YY_LAC_TRY ();
//@end
      goto yydefault;
    }
  if (YY_RARELY (yynext_state < 1 << YYCHECK_BITS))
    {
      yynext_state = yy_entry (yynext_state);
//@if lac
      if (yynext_state != -1)
        YY_LAC_TRY ();
//@end
      if (yynext_state == 0)
        goto yydefault;
      yyrule_index = -1 - yynext_state;
      goto yyreduce;
    }

  yynext_state >>= YYCHECK_BITS;
  yyrule_index = yynext_state - YYSHIFT_REDUCE;
  if (yyrule_index >= 0)
    yynext_state = yyshifted[yyrule_index];
//@include c/shift.c
  if (yyrule_index >= 0)
    goto yyreduce;
  if (YY_NEEDS_TOKEN)
    goto yyread;
 yydefault:
  yyrule_index = -yy_default_action (yystate);

