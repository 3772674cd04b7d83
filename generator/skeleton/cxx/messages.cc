
int
@class@::context::expected_tokens (symbol_kind_type yyarg[], int yyargn) const
{
  int yycount = 0;
//@if lac
#if @YY@DEBUG
  // The trace shows why the lookahead failed, even if no reduction had called for a trial.
  if (yyparser_.yydebug_ && !yyparser_.yy_lac_established_ && !yyla_.empty ())
    yyparser_.yy_lac_check_ (yyla_.kind ());
#endif
//@else
  const int yystate = yyparser_.yystack_[0].state;
//@end
  for (int yyi = 0; yyi < YYNTOKENS; yyi++)
    {
      const symbol_kind_type yytoken = static_cast<symbol_kind_type> (yyi);
      if (yytoken == symbol_kind::@SYMBOL_@YYerror || yytoken == symbol_kind::@SYMBOL_@YYUNDEF)
        continue;
//@if lac
      if (!yyparser_.yy_lac_check_ (yytoken))
//@else
      if (!yy_has_row (yystate) || yy_row_action (yystate, yyi, 0) == 0)
//@end
        continue;
      if (yyarg && yycount == yyargn)
        return 0;
      if (yyarg)
        yyarg[yycount] = yytoken;
      yycount++;
    }
  if (yyarg && yycount == 0 && yyargn > 0)
    yyarg[0] = symbol_kind::@SYMBOL_@YYEMPTY;
  return yycount;
}
//@if verbose-errors

// A name in double quotes loses them where it stays clear without: if it has no apostrophe, no
// comma, and no escape other than a doubled backslash.
std::string
@class@::yytnamerr_ (const char *yyname)
{
  if (*yyname != '"')
    return yyname;
  std::string yyplain;
  for (const char *yyp = yyname + 1; *yyp != '"'; yyplain += *yyp++)
    if (*yyp == '\'' || *yyp == ',' || (*yyp == '\\' && *++yyp != '\\'))
      return yyname;
  return yyplain;
}
//@end
//@if !custom-errors

std::string
@class@::yysyntax_error_ (const context &yyctx) const
{
  // The unexpected token, then the expected ones if they are at most four.
  symbol_kind_type yynamed[5] = { yyctx.token () };
  const int yycount = yyctx.lookahead ().empty () ? 0 : 1 + yyctx.expected_tokens (yynamed + 1, 4);
  const char *yyformat
//@include common/formats.c
  std::string yymessage;
  for (int yyi = 0; *yyformat; yyformat++)
    if (yyformat[0] == '%' && yyformat[1] == 's' && yyi < yycount)
      {
        yymessage += symbol_name (yynamed[yyi++]);
        yyformat++;
      }
    else
      yymessage += *yyformat;
  return yymessage;
}
//@end
