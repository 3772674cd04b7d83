//@ Part of driver.c.
  /* The stacks are full.  */
 yygrow:
#if defined yyoverflow || defined YYSTACK_RELOCATE
  {
    YYPTRDIFF_T yysize = yyssp - yyss + 1;
    yy_state_t *yyss1 = yyss;
# ifdef yyoverflow
    /* The program keeps the stacks itself.  Copies spare the originals from having addresses.  */
    YYPTRDIFF_T yyroom = yystacksize;
    YYSTYPE *yyvs1 = yyvs;
//@if locations
    YYLTYPE *yyls1 = yyls;
//@end
    yyoverflow (YY_OVERFLOW_MESSAGE,
                &yyss1, yysize * YYSIZEOF (*yyssp),
                &yyvs1, yysize * YYSIZEOF (*yyvsp),
//@if locations
                &yyls1, yysize * YYSIZEOF (*yylsp),
//@end
                &yyroom);
    yystacksize = yyroom;
    yyss = yyss1;
    yyvs = yyvs1;
//@if locations
    yyls = yyls1;
//@end
# else
    YY_BLOCK *yyptr;
    if (yystacksize >= YY_LAST_DEPTH)
      YYNOMEM;
    yystacksize = yystacksize > YY_LAST_DEPTH / 2 ? YY_LAST_DEPTH : 2 * yystacksize;
    yyptr = YY_CAST (YY_BLOCK *,
                     YYSTACK_ALLOC (YY_CAST (YYSIZE_T, YYSTACK_BYTES (yystacksize + YY_SPARE))));
    if (!yyptr)
      YYNOMEM;
    YYSTACK_RELOCATE (yyss_alloc, yyss);
    YYSTACK_RELOCATE (yyvs_alloc, yyvs);
//@if locations
    YYSTACK_RELOCATE (yyls_alloc, yyls);
//@end
    if (yyss1 != yyssa)
      YYSTACK_FREE (yyss1);
# endif
    yyssp = yyss + yysize - 1;
    yyvsp = yyvs + yysize - 1;
//@if locations
    yylsp = yyls + yysize - 1;
//@end
  }
  YY_TRACE_GROWN ();
  yylast_slot = yyss + yystacksize + YY_SPARE - 1;
  if (yyssp >= yylast_slot)
    YYABORT;
  goto yydecide;
#else
  YYNOMEM;
#endif
