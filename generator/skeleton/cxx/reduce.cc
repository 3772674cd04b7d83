//@ Part of driver.cc: reduces by rule yyn.
    if (YY_RARELY (yyn <= 1))
      {
        // Rule 1 is the one for the whole input.
        if (yyn == 1)
          YYACCEPT;
        goto yyerrlab;
      }
    yylen = yyr2[yyn];
    {
      // The left side of the rule.
      symbol_type yylhs;
//@if variant
      yyvisit_<yyconstruct> (yyr1[yyn], yylhs.value, yylhs.value);
//@else
      yylhs.value = yystack_[yylen ? yylen - 1 : 0].value;
//@end
      yylhs.kind_ = static_cast<symbol_kind_type> (yyr1[yyn]);
//@if locations
      {
        const stack_symbol_type *const yyrhs = &yystack_[yylen];
        YY_USE (yyrhs);
        YYLLOC_DEFAULT (yylhs.location, yyrhs, yylen);
        yyerror_range[1].location = yylhs.location;
      }
//@end
      yystate = yy_goto (yystack_[yylen].state, yyn);
      YY_REDUCE_PRINT (yyn);
//@if capture
      yycapture_reduce (yycapture, yyn - 1, YY_HELD, yyerrstatus_);
//@end
#if YY_EXCEPTIONS
      try
#endif
        {
          switch (yyn)
            {
@actions@
            default:
              break;
            }
        }
#if YY_EXCEPTIONS
      catch (const syntax_error &yyexception)
        {
          YY_TRACE ("Caught exception: " << yyexception.what () << '\n');
          error (yyexception);
          YYERROR;
        }
#endif
//@if capture
      yycapture_acted (yycapture, YY_HELD, yyerrstatus_);
//@end
      yystack_.yypop (yylen);
      yylen = 0;
      yystack_.yypush (yystate, yylhs);
    }
    YY_SYMBOL_PRINT ("-> $$ =", yystack_[0]);
    goto yyentered;
