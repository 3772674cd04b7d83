//@ Part of driver.c.
  /* The lookahead is a syntax error.  */
 yyerrlab:
  if (@recovery@ == 0)
    {
//@if capture
      yycapture_word (yycapture, "%syntax-error ");
//@end
//@if byacc-interface
      YY_REPORT ("syntax error");
      yynerrs++;
//@if locations
      yyerror_range[1] = yylloc;
//@end
//@else
      yynerrs++;
      yytoken = yychar == @EMPTY@ ? @SYMBOL_@YYEMPTY : @symbol_of@ (yychar);
//@if lac !simple-errors
      /* As in bison, a %nonassoc error that no trial has met yet counts twice.  */
      if (yychar != @EMPTY@)
        YY_LAC_TRY ();
//@end
//@if simple-errors
      YY_REPORT (YY_("syntax error"));
//@end
//@if !simple-errors
      {
        yypcontext_t yyctx;
        int yyproblem;
        yyctx.yyssp = yyssp;
        yyctx.yytoken = yytoken;
//@if locations
        yyctx.yylloc = &yylloc;
//@end
//@if custom-errors
        yyproblem = yyreport_syntax_error (&yyctx@more_arguments@) == 2;
//@else
        yyproblem = yysyntax_error (&yymsg_alloc, &yymsg, &yyctx);
        if (yyproblem == -1)
          {
            YY_FREE_MESSAGE ();
            yymsg = YY_CAST (char *, YYSTACK_ALLOC (YY_CAST (YYSIZE_T, yymsg_alloc)));
            if (yymsg)
              yyproblem = yysyntax_error (&yymsg_alloc, &yymsg, &yyctx);
            else
              yymsg = yymsgbuf;
          }
        {
          const char *yymsgp = yyproblem ? YY_("syntax error") : yymsg;
          YY_REPORT (yymsgp);
        }
//@end
        if (yyproblem)
          YYNOMEM;
      }
//@end
//@end
    }
//@if locations !byacc-interface
  yyerror_range[1] = yylloc;
//@end
//@if stay-after-discard
 yydiscard:
//@end
  if (@recovery@ == 3)
    {
      /* Nothing was shifted since the last error, so this token must go.  */
      if (yychar == 0)
        YYABORT;
      if (yychar > 0)
        {
          YY_TRACE_DISCARD ();
          YY_DESTRUCT (YY_DISCARDING, @symbol_of@ (yychar), &yylval, &yylloc);
          yychar = @EMPTY@;
        }
//@if stay-after-discard
      YY_FORGET_TOKEN ();
//@if lac
      YY_LAC_FORGET ("error recovery");
//@end
      goto yydecide;
//@end
    }
  /* These jumps keep the labels in use whatever the actions say.  */
  if ((0))
    YYERROR;
  if ((0))
    YYNOMEM;
  goto yyerrlab1;

  /* An action said YYERROR.  */
 yyerrorlab:
//@if capture
  yycapture_acted (yycapture, YY_HELD, @recovery@);
  yycapture_word (yycapture, "%YYERROR ");
//@end
  yynerrs++;
//@if !yyerror-keeps-rule
  YYPOPSTACK (yylen);
//@end
  yylen = 0;
  yystate = *yyssp;
  YY_TRACE_STACK ();
//@if stay-after-discard
  goto yydiscard;
//@end

  /* Pops to a state that can shift the error token, and shifts it.  */
 yyerrlab1:
  @recovery@ = 3;
  while (!yy_has_row (*yyssp) || (yystate = yy_row_action (*yyssp, @SYMBOL_@YYerror, 0)) <= 0)
    {
      YY_TRACE_POPPING ();
      if (yyssp == yyss)
        YYABORT;
//@if locations
      yyerror_range[1] = *yylsp;
//@end
      YY_DESTRUCT (YY_POPPING, yystos[*yyssp], yyvsp, yylsp);
      YYPOPSTACK (1);
      YY_TRACE_STACK ();
    }
//@if lac
  YY_LAC_FORGET ("error recovery");
//@end
  *++yyvsp = yylval;
//@if locations
  yyerror_range[2] = yylloc;
  yylsp++;
  YYLLOC_DEFAULT (*yylsp, yyerror_range, 2);
//@end
  YY_TRACE_SHIFT_ERROR ();
  YY_FORGET_TOKEN ();
  goto yypush;
//@if !byacc-interface

  /* An action said YYBACKUP.  */
 yybackuplab:
//@if capture
  yycapture_word (yycapture, "%YYBACKUP ");
  yycapture_acted (yycapture, YY_HELD, @recovery@);
//@end
  YYPOPSTACK (yylen);
  yylen = 0;
  yystate = *yyssp;
  YY_FORGET_TOKEN ();
//@if lac
  YY_LAC_FORGET ("YYBACKUP");
//@end
  if ((0))
    goto yybackuplab;
  goto yydecide;
//@end
