
#if @YY@DEBUG
void
@class@::yy_print_ (std::ostream &yyo, const basic_symbol<by_kind> &yysym) const
{
  std::ostream &yyoutput = yyo;
  if (yysym.empty ())
    {
      yyoutput << "empty symbol";
      return;
    }
  const int yykind = yysym.kind ();
  yyo << (yykind < YYNTOKENS ? "token " : "nterm ") << yysym.name () << " (";
//@if locations
  yyo << yysym.location << ": ";
//@end
//@if printers
  switch (yykind)
    {
@printers@
    default:
      break;
    }
//@end
  yyo << ')';
}

void
@class@::yy_stack_print_ () const
{
  *yycdebug_ << "Stack now";
  for (std::ptrdiff_t yydepth = yystack_.size (); yydepth > 0; yydepth--)
    *yycdebug_ << ' ' << yystack_[yydepth - 1].state;
  *yycdebug_ << '\n';
}

void
@class@::yy_reduce_print_ (int yyrule_index) const
{
  const int yylen = yyr2[yyrule_index];
  *yycdebug_ << "Reducing stack by rule " << yyrule_index - 1 << " (line " << +yyrline[yyrule_index] << "):\n";
  for (int yyk = 1; yyk <= yylen; yyk++)
    YY_SYMBOL_PRINT ("   $" << yyk << " =", yystack_[yylen - yyk]);
}
#endif
