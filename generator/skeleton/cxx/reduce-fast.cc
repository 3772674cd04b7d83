//@ Part of driver.cc under --tables=fast, in place of reduce.cc: each rule is code of its own.
#define YY_RULE(yyk, yycount) \
  do { \
    yyn = (yyk); \
    yylen = (yycount); \
//@if locations
    const stack_symbol_type *const yyrhs = &yystack_[yylen]; \
    YY_USE (yyrhs); \
    yylhs.location = location_type (); \
    YYLLOC_DEFAULT (yylhs.location, yyrhs, yylen); \
    yyerror_range[1].location = yylhs.location; \
//@end
//@if capture
    yycapture_reduce (yycapture, yyn - 1, YY_HELD, yyerrstatus_); \
//@end
  } while (false)
#define YY_LEFT_SIDE(yykind) \
  do { \
//@if !variant
    yylhs.value = yystack_[yylen ? yylen - 1 : 0].value; \
//@end
    yylhs.kind_ = static_cast<symbol_kind_type> (yykind); \
  } while (false)
//@if capture
#define YY_ACTED() (yylen = 0, yycapture_acted (yycapture, YY_HELD, yyerrstatus_))
//@else
#define YY_ACTED() (yylen = 0)
//@end
#define YY_REDUCED(yykind) \
  do { \
    if (YY_RARELY (YY_TRACING)) \
      goto yygoto_by_table; \
    goto yygoto##yykind; \
  } while (false)
    // Without an action, the first symbol of the rule becomes its left side where it stands.
#define YY_BARE(yykind) \
  do { \
    yystack_[0].kind_ = static_cast<symbol_kind_type> (yykind); \
//@if locations
    yystack_[0].location = YY_MOVE (yylhs.location); \
//@end
    YY_REDUCED (yykind); \
  } while (false)
#define YY_BELOW yystack_[1].state
#define YY_SET_STATE(yyk) (yystack_[0].state = (yyk))
#define YY_LOOKAHEAD static_cast<int> (yyla.kind ())
#define YY_LOOKAHEAD_IS_KNOWN (!yyla.empty ())

    YY_USE (yyr2);
    YY_WHEN_TRACING (if (yyn > 1) yy_reduce_print_ (yyn));
    {
      // The left side of the rule, which is empty between rules.
      symbol_type yylhs;
#if YY_EXCEPTIONS
      try
#endif
        {
          switch (yyn)
            {
    case 1: // The rule for the whole input.
      YYACCEPT;
@rules@
    default:
      goto yyerrlab;
            }
//@include common/gotos.c
        }
#if YY_EXCEPTIONS
      catch (const syntax_error &yyexception)
        {
          YY_TRACE ("Caught exception: " << yyexception.what () << '\n');
          error (yyexception);
          YYERROR;
        }
#endif
    }

    // A trace needs every step to be taken.
  yygoto_by_table:
    yystate = yy_goto (YY_BELOW, yyn);
    YY_SYMBOL_PRINT ("-> $$ =", yystack_[0]);
  yyenter:
    YY_SET_STATE (yystate);
    goto yyentered;
