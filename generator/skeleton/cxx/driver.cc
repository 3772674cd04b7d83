//@ The parsing function. Actions and users' macros reach its variables by name, so yyla, yylhs,
//@ yystack_, yyn, yylen, yynerrs_ and yyerrstatus_ are named as in bison.
//@ Whatever may throw, each value has exactly one owner: yyla, yylhs or a slot of the stack.

//@if fast-tables
YY_TUNED
//@end
int
@class@::parse ()
{
  // The lookahead, which may be empty.
  symbol_type yyla;
  int yystate = 0;
  // The rule being reduced, and its length.
  int yyn = 0, yylen = 0;
  int yynerrs_ = 0;
  // How many tokens must be shifted before another error is reported.
  int yyerrstatus_ = 0;
//@if locations
  // Slots 1 and 2 are the two ends of what the error token stands for.
  symbol_type yyerror_range[3];
//@end
  int yyresult = 0;
  YY_USE (yynerrs_);
//@if capture
  yycapture_parse yycapture[1];
  yycapture_begin (yycapture);
//@end
//@if lac
  yy_lac_discard_ ("init");
//@end

#if YY_EXCEPTIONS
  try
#endif
  {
    YY_TRACE ("Starting parse\n");
@initial_action@
    yystack_.yyrestart ();
    yystack_.yypush (0, yyla);

  yyentered:
    YY_TRACE ("Entering state " << yystate << '\n');
    YY_STACK_PRINT ();
    yyn = -yy_default_action (yystate);
    if (yy_has_row (yystate))
      {
        if (yyla.empty ())
          {
//@include cxx/read.cc
          }
        YY_SYMBOL_PRINT ("Next token is", yyla);
        if (YY_RARELY (yyla.kind () == symbol_kind::@SYMBOL_@YYerror))
          {
            // The scanner has reported an error itself.
//@if variant
            yyla.clear ();
//@end
            yyla.kind_ = symbol_kind::@SYMBOL_@YYUNDEF;
            goto yyrecover;
          }
        // -1 is in no row, and here stands for the default.
        const int yyaction = yy_row_action (yystate, yyla.kind (), -1);
        if (yyaction > 0)
          {
            if (YY_RARELY (yyerrstatus_ > 0))
              yyerrstatus_--;
            yystack_.yypush (yystate = yyaction, yyla);
            YY_SYMBOL_PRINT ("Shifting", yystack_[0]);
//@if lac
            yy_lac_discard_ ("shift");
//@end
            goto yyentered;
          }
//@if lac
        if (yyaction != 0 && !yy_lac_establish_ (yyla.kind ()))
          goto yyerrlab;
//@end
        if (yyaction != -1)
          yyn = -yyaction;
      }

//@if fast-tables
//@include cxx/reduce-fast.cc
//@else
//@include cxx/reduce.cc
//@end

//@include cxx/recover.cc

  yyabortlab:
    yyresult = 1;
  yyacceptlab:
//@if capture
    yycapture_end (yycapture, yyresult);
//@end
    // An action that ends the parse is responsible for its right side.
    yystack_.yypop (yylen);
    if (!yyla.empty ())
      yydiscard_ ("Cleanup: discarding lookahead", yyla);
    YY_STACK_PRINT ();
    for (; yystack_.size () > 1; yystack_.yypop (1))
      yydiscard_ ("Cleanup: popping", yystack_[0]);
    return yyresult;
  }
#if YY_EXCEPTIONS
  catch (...)
    {
      // No symbol is printed, since a printer may be what has thrown.
//@if variant !token-constructor
      if (yyla.empty ())
        yyla.value.yyabandon_ ();
//@end
      yydiscard_ (YY_NULLPTR, yyla);
      for (; yystack_.size () > 1; yystack_.yypop (1))
        yydiscard_ (YY_NULLPTR, yystack_[0]);
      YY_TRACE ("Exception caught: cleaning lookahead and stack\n");
      throw;
    }
#endif
}
