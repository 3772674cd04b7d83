//@ Part of driver.c under --tables=fast, in place of reduce.c: each rule is code of its own.
  /* The rule's length and left side are constants, so the compiler joins chains of rules.  */
#define YY_RULE(yyk, yycount) \
  do { \
    yyn = yyrule_index = (yyk); \
    yylen = (yycount); \
    YY_PRESET (); \
//@if capture
    yycapture_reduce (yycapture, yyrule_index - 1, YY_HELD, @recovery@); \
//@end
  } while (0)
  /* Only an empty rule can fill the stack.  */
#define YY_REPLACE(yylhs) \
  do { \
    int yygrows = yylen == 0; \
    YYPOPSTACK (yylen - 1); \
    yylen = 0; \
//@if locations
    *yylsp = yyloc; \
//@end
    if (YY_RARELY (YY_TRACING || (yygrows && yyssp >= yylast_slot))) \
      goto yygoto_by_table; \
    goto yygoto##yylhs; \
  } while (0)
#define YY_REDUCED(yylhs) \
  do { \
//@if capture
    yycapture_acted (yycapture, YY_HELD, @recovery@); \
//@end
//@if lac
    if (yychar != yytoken_char) \
      YY_LAC_FORGET ("yychar change"); \
//@end
    yyvsp[1 - yylen] = yyval; \
    YY_REPLACE (yylhs); \
  } while (0)
//@if zero-empty-value
#define YY_BARE(yylhs) do { if (yylen == 0) yyvsp[1] = yyval; YY_REPLACE (yylhs); } while (0)
//@else
  /* Without an action, the rule's value is where it should be already.  */
#define YY_BARE(yylhs) YY_REPLACE (yylhs)
//@end

 yyreduce:
  YY_USE (yyn); YY_USE (yyr2);
  YY_WHEN_TRACING (
    if (yyrule_index > 1)
      {
        yyn = yyrule_index;
        yylen = yyr2[yyn];
        YY_TRACE_REDUCE ();
      });
  switch (yyrule_index)
    {
//@if !accept-without-shift
    case 1: /* The rule for the whole input.  */
      YYACCEPT;
//@end
@rules@
    default:
      goto yyerrlab;
    }

#define YY_BELOW yyssp[-1]
#define YY_SET_STATE(yyk) (*yyssp = YY_CAST (yy_state_t, yystate = (yyk)))
#define YY_LOOKAHEAD YY_CAST (int, yytoken)
#define YY_LOOKAHEAD_IS_KNOWN (yychar == yytoken_char)
//@include common/gotos.c

 yyenter:
  *yyssp = YY_CAST (yy_state_t, yystate);
//@if accept-without-shift
  yyat_final = yystate == YYFINAL;
//@end
  goto yydecide;

  /* Traces and a full stack need every step to be taken.  */
 yygoto_by_table:
  yyssp--;
  yystate = yy_goto (*yyssp, yyrule_index);
  YY_TRACE_GOTO ();
//@if accept-without-shift
  yyat_final = yystate == YYFINAL;
//@end
  goto yypush;
