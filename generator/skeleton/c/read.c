//@ Part of driver.c: gets a lookahead, unless an action left one in yychar.
//@if byacc-interface
          if (yychar < 0)
//@else
          if (!YY_RARELY (yychar != @EMPTY@))
//@end
            {
            yyread:
//@if push
              if (yypushed_used)
                goto yysuspend;
              YY_TRACE_READING ();
              yypushed_used = 1;
              yychar = yypushed_char;
              if (yypushed_val)
                yylval = *yypushed_val;
//@if locations
              yylloc = *yypushed_loc;
//@end
//@else
              YY_TRACE_READING ();
              yychar = YY_SCAN ();
//@end
              if (YY_RARELY (yychar < 0))
                yychar = 0;
              YY_TRACE_READ ();
//@if capture
              yycapture_token (yycapture, YY_HELD);
//@end
            }
//@if !byacc-interface
          else if (yychar < 0)
            yychar = 0;
//@end
          yytoken_char = yychar;
//@if fast-tables !raw-tokens
          if (YY_RARELY (YY_CAST (unsigned, yytoken_char) > YYMAXUTOK))
            yytoken = @SYMBOL_@YYUNDEF;
          else
            yytoken = YY_CAST (yysymbol_kind_t, yytranslate[yytoken_char]);
//@else
          yytoken = @symbol_of@ (yytoken_char);
//@end
//@if !error-code-is-ordinary
          if (YY_RARELY (yytoken == @SYMBOL_@YYerror))
            {
              /* The scanner has reported an error itself.  */
              yychar = @undefined_code@;
//@if locations
              yyerror_range[1] = yylloc;
//@end
              goto yyerrlab1;
            }
//@end
