//@ Part of driver.c: shifts the lookahead, and enters yynext_state.
  YY_TRACE_SHIFT ();
//@if byacc-interface
  if (YY_RARELY (yyssp + 1 >= yylast_slot))
    {
      yyunshifted_char = yychar;
      yyunshifted_flag = yyerrflag;
    }
//@end
  if (YY_RARELY (@recovery@ > 0))
    @recovery@--;
  *++yyvsp = yylval;
//@if locations
  *++yylsp = yylloc;
//@end
  yychar = @EMPTY@;
  YY_FORGET_TOKEN ();
//@if lac
  YY_LAC_FORGET ("shift");
//@end
  yystate = yynext_state;
  *++yyssp = YY_CAST (yy_state_t, yystate);
  YY_TRACE_ENTER ();
  if (YY_RARELY (yyssp >= yylast_slot))
    goto yygrow;
