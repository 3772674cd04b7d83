//@ Part of driver.c. Perl's build cuts the switch out for a driver of its own.
 yyreduce:
  if (YY_RARELY (yyrule_index <= 1))
    {
//@if !accept-without-shift
      /* Rule 1 is the one for the whole input.  */
      if (yyrule_index == 1)
        YYACCEPT;
//@end
      goto yyerrlab;
    }
  yyn = yyrule_index;
  yylen = yyr2[yyrule_index];
  YY_PRESET ();
  YY_TRACE_REDUCE ();
//@if capture
  yycapture_reduce (yycapture, yyrule_index - 1, YY_HELD, @recovery@);
//@end
  switch (yyn)
    {
@actions@
    default: break;
    }
//@if capture
  yycapture_acted (yycapture, YY_HELD, @recovery@);
//@end
  if (YY_RARELY (yychar != yytoken_char))
    {
      YY_FORGET_TOKEN ();
//@if lac
      YY_LAC_FORGET ("yychar change");
//@end
    }
  yyvsp[1 - yylen] = yyval;
  YYPOPSTACK (yylen);
  yylen = 0;
  yyvsp++;
//@if locations
  *++yylsp = yyloc;
//@end
  yystate = yy_goto (*yyssp, yyrule_index);
  YY_TRACE_GOTO ();
//@if accept-without-shift
  yyat_final = yystate == YYFINAL;
//@end
  goto yypush;
