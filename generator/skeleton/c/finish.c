//@ Part of driver.c.
 yyacceptlab:
  yyresult = 0;
  goto yyreturnlab;
 yyabortlab:
  yyresult = 1;
  goto yyreturnlab;
 yyexhaustedlab:
//@if byacc-interface
  /* byacc looks for room before it shifts, so yyerror sees the token as the lookahead.  */
  yyn = yystos[*yyssp];
  yyn = yyn > @SYMBOL_@YYerror && yyn < YYNTOKENS;
  if (yyn)
    {
      yychar = yyunshifted_char;
      yyerrflag = yyunshifted_flag;
    }
  YY_REPORT (YY_OVERFLOW_MESSAGE);
  if (yyn)
    yychar = @EMPTY@;
//@else
  YY_REPORT (YY_OVERFLOW_MESSAGE);
//@end
  yyresult = 2;

  /* Releases the lookahead and what is left on the stack.  */
 yyreturnlab:
//@if capture
  yycapture_end (yycapture, yyresult);
//@end
//@if clean-up-from-bottom
  if (yyresult == 2 && yyssp > yyss)
    {
      /* A token that did not fit goes first, as a lookahead does.  A rule's value is lost.  */
      yyn = yystos[*yyssp];
      if (yyn > @SYMBOL_@YYerror && yyn < YYNTOKENS)
        YY_DESTRUCT (YY_DISCARDING_AT_END, yyn, yyvsp, yylsp);
      YYPOPSTACK (1);
    }
  if (yychar > 0)
    YY_DESTRUCT (YY_DISCARDING_AT_END, @symbol_of@ (yychar), &yylval, &yylloc);
  for (yyn = YY_FIRST_RELEASED; yyss + yyn <= yyssp; yyn++)
    YY_DESTRUCT (YY_POPPING_AT_END, yystos[yyss[yyn]], yyvs + yyn, yyls + yyn);
//@else
  if (yychar != @EMPTY@)
    YY_DESTRUCT (YY_DISCARDING_AT_END, @symbol_of@ (yychar), &yylval, &yylloc);
  /* An action that ends the parse answers for its own right side.  */
  YYPOPSTACK (yylen);
  YY_TRACE_STACK ();
  while (yyssp != yyss)
    {
      YY_DESTRUCT (YY_POPPING_AT_END, yystos[*yyssp], yyvsp, yylsp);
      YYPOPSTACK (1);
    }
//@end
#if defined YYSTACK_RELOCATE && !defined yyoverflow
  if (yyss != yyssa)
    YYSTACK_FREE (yyss);
#endif
//@if verbose-errors || detailed-errors
  YY_FREE_MESSAGE ();
//@end
//@if push
  yypstate_clear (yyps);
//@end
  return yyresult;
//@if push

  /* The token is used up.  */
 yysuspend:
  YYDPRINTF ((stderr, "Return for a new token:\n"));
  yyps->yyerrstatus = @recovery@;
  yyps->yystacksize = yystacksize;
  yyps->yyss = yyss;
  yyps->yyssp = yyssp;
  yyps->yyvs = yyvs;
//@if locations
  yyps->yyls = yyls;
//@end
//@if verbose-errors || detailed-errors
  YY_FREE_MESSAGE ();
//@end
  return YYPUSH_MORE;
//@end
