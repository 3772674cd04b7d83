//@ Part of driver.cc.
    // The lookahead is a syntax error.
  yyerrlab:
    if (yyerrstatus_ == 0)
      {
        yynerrs_++;
//@if capture
        yycapture_word (yycapture, "%syntax-error ");
//@end
//@if simple-errors
        error (@lookahead_location_and@YY_("syntax error"));
//@else
        const context yyctx (*this, yyla);
//@if custom-errors
        report_syntax_error (yyctx);
//@else
        error (@lookahead_location_and@yysyntax_error_ (yyctx));
//@end
//@end
      }
//@if locations
    yyerror_range[1].location = yyla.location;
//@end
    if (yyerrstatus_ == 3 && !yyla.empty ())
      {
        // Nothing was shifted since the last error, so this token must go.
        if (yyla.kind () == symbol_kind::@SYMBOL_@YYEOF)
          YYABORT;
        yydiscard_ ("Error: discarding", yyla);
        yyla.clear ();
      }
    // This jump keeps the label in use whatever the actions say.
    if ((false))
      YYERROR;
    goto yyrecover;

    // An action said YYERROR, and is responsible for its right side.
  yyerrorlab:
//@if capture
    yycapture_acted (yycapture, YY_HELD, yyerrstatus_);
    yycapture_word (yycapture, "%YYERROR ");
//@end
    yystack_.yypop (yylen);
    yylen = 0;
    YY_STACK_PRINT ();

    // Pops to a state that can shift the error token, and shifts it.
  yyrecover:
    yyerrstatus_ = 3;
    while (!yy_has_row (yystack_[0].state)
           || (yystate = yy_row_action (yystack_[0].state, symbol_kind::@SYMBOL_@YYerror, 0)) <= 0)
      {
        if (yystack_.size () == 1)
          YYABORT;
//@if locations
        yyerror_range[1].location = yystack_[0].location;
//@end
        yydiscard_ ("Error: popping", yystack_[0]);
        yystack_.yypop (1);
        YY_STACK_PRINT ();
      }
    {
      symbol_type yyerror_token;
//@if variant
      yyvisit_<yyconstruct> (symbol_kind::@SYMBOL_@YYerror, yyerror_token.value, yyerror_token.value);
//@end
      yyerror_token.kind_ = symbol_kind::@SYMBOL_@YYerror;
//@if locations
      yyerror_range[2].location = yyla.location;
      YYLLOC_DEFAULT (yyerror_token.location, yyerror_range, 2);
//@end
//@if lac
      yy_lac_discard_ ("error recovery");
//@end
      yystack_.yypush (yystate, yyerror_token);
    }
    YY_SYMBOL_PRINT ("Shifting", yystack_[0]);
    goto yyentered;
