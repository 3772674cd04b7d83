
#ifndef yystrlen
static YYPTRDIFF_T
yystrlen (const char *yystring)
{
  const char *yyend = yystring;
  while (*yyend)
    yyend++;
  return yyend - yystring;
}
#endif

#ifndef yystpcpy
//@if verbose-errors
# ifdef yytnamerr
YY_MAYBE_UNUSED
# endif
//@end
static char *
yystpcpy (char *yyto, const char *yyfrom)
{
  for (*yyto = *yyfrom; *yyfrom; *yyto = *yyfrom)
    {
      yyto++;
      yyfrom++;
    }
  return yyto;
}
#endif
//@if verbose-errors

#ifndef yytnamerr
/* Copies a name to yyto, unless that is null, and returns its length.  A name in double quotes
   loses them if it has no apostrophe, no comma, and no escape other than a doubled backslash.  */
static YYPTRDIFF_T
yytnamerr (char *yyto, const char *yyname)
{
  YYPTRDIFF_T yylength = 0;
  const char *yyp = yyname + 1;
  int yyis_plain = *yyname == '"';
  for (; yyis_plain && *yyp != '"'; yyp++, yylength++)
    {
      yyis_plain = *yyp != '\'' && *yyp != ',' && (*yyp != '\\' || *++yyp == '\\');
      if (yyto)
        yyto[yylength] = *yyp;
    }
  if (!yyis_plain)
    return yyto ? yystpcpy (yyto, yyname) - yyto : yystrlen (yyname);
  if (yyto)
    yyto[yylength] = '\0';
  return yylength;
}
#endif
//@end

/* Stores the unexpected token in yyarg, then the expected ones if they all fit.  Returns their
   number, or YYENOMEM.  */
static int
yy_syntax_error_arguments (const yypcontext_t *yyctx, yysymbol_kind_t yyarg[], int yyargn)
{
  int yycount;
  if (yyctx->yytoken == @SYMBOL_@YYEMPTY)
    return 0;
//@if lac
  YYDPRINTF ((stderr, "Constructing syntax error message\n"));
//@end
  if (yyarg)
    *yyarg++ = yyctx->yytoken;
  yycount = yypcontext_expected_tokens (yyctx, yyarg, yyargn - 1);
//@if lac
  if (yycount == 0)
    YYDPRINTF ((stderr, "No expected tokens.\n"));
//@end
  return yycount == YYENOMEM ? YYENOMEM : yycount + 1;
}

/* Words a syntax error in *yymsg, which has *yymsg_alloc bytes, and returns 0.  If those are too
   few it sets *yymsg_alloc to enough and returns -1.  YYENOMEM means that nothing is enough.  */
static int
yy_word_error (YYPTRDIFF_T *yymsg_alloc, char **yymsg, const yypcontext_t *yyctx@more_formals@)
{
  yysymbol_kind_t yyarg[5];
  int yycount = yy_syntax_error_arguments (yyctx, yyarg, 5), yyi;
  const char *yyformat;
  char *yyp = *yymsg;
  YYPTRDIFF_T yysize, yylimit = YYSTACK_ALLOC_MAXIMUM;
//@ Ruby's yytnamerr is a macro that names a parameter.
  YY_USE (yyctx);@use_parameters@
  if (yycount == YYENOMEM)
    return YYENOMEM;
  yyformat
    = yycount == 0 ? YY_("syntax error")
    : yycount == 1 ? YY_("syntax error, unexpected %s")
    : yycount == 2 ? YY_("syntax error, unexpected %s, expecting %s")
    : yycount == 3 ? YY_("syntax error, unexpected %s, expecting %s or %s")
    : yycount == 4 ? YY_("syntax error, unexpected %s, expecting %s or %s or %s")
    : YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");

  /* Every name is measured before any is written.  PHP's yytnamerr counts on that order.  */
  yysize = yystrlen (yyformat) + 1 - 2 * yycount;
  for (yyi = 0; yyi < yycount; yyi++)
    {
//@if verbose-errors
      yysize += yytnamerr (YY_NULLPTR, yytname[yyarg[yyi]]);
//@else
      yysize += yystrlen (yysymbol_name (yyarg[yyi]));
//@end
      if (yysize > yylimit)
        return YYENOMEM;
    }
  if (yysize > *yymsg_alloc)
    {
      *yymsg_alloc = yysize > yylimit / 2 ? yylimit : 2 * yysize;
      return -1;
    }
  for (yyi = 0; *yyformat; yyformat++)
    if (yyformat[0] == '%' && yyformat[1] == 's' && yyi < yycount)
      {
//@if verbose-errors
        yyp += yytnamerr (yyp, yytname[yyarg[yyi]]);
//@else
        yyp = yystpcpy (yyp, yysymbol_name (yyarg[yyi]));
//@end
        yyi++;
        yyformat++;
      }
    else
      *yyp++ = *yyformat;
  *yyp = '\0';
  return 0;
}
#define yysyntax_error(yyroom, yybuffer, yyctx) yy_word_error (yyroom, yybuffer, yyctx@more_arguments@)
#define YY_FREE_MESSAGE() do { if (yymsg != yymsgbuf) YYSTACK_FREE (yymsg); } while (0)
