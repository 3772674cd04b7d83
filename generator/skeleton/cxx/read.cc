//@ Part of driver.cc: gets a lookahead.
            YY_TRACE ("Reading a token\n");
#if YY_EXCEPTIONS
            try
#endif
              {
//@if token-constructor
                symbol_type yyread (yylex (@lex_arguments@));
                yyla.move (yyread);
//@else
                yyla.kind_ = yytranslate_ (yylex (@lex_arguments@));
//@end
//@if capture
                yycapture_token (yycapture, YY_HELD);
//@end
              }
#if YY_EXCEPTIONS
            catch (const syntax_error &yyexception)
              {
//@if variant !token-constructor
                yyla.value.yyabandon_ ();
//@end
                YY_TRACE ("Caught exception: " << yyexception.what () << '\n');
//@if capture
                yycapture_word (yycapture, "error ");
//@end
                error (yyexception);
                goto yyrecover;
              }
#endif
