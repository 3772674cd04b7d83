
// Lookahead correction: tries the reductions that the token would cause, without running their
// actions or changing the stack.  Tells whether the token would then be shifted.
bool
@class@::yy_lac_check_ (symbol_kind_type yytoken) const
{
  // The trial stack is the parser's without its top yyhidden states, and then yylac_stack_.
  std::ptrdiff_t yyhidden = 0;
  int yystate = yystack_[0].state;
  yylac_stack_.clear ();
  YY_TRACE ("LAC: checking lookahead " << symbol_name (yytoken) << ':');
  for (;;)
    {
      int yyaction = yy_default_action (yystate);
      if (yy_has_row (yystate))
        yyaction = yy_row_action (yystate, yytoken, yyaction);
      if (yyaction == 0)
        {
          YY_TRACE (" Err\n");
          return false;
        }
      if (yyaction > 0)
        {
          YY_TRACE (" S" << yyaction << '\n');
          return true;
        }
      YY_TRACE (" R" << -yyaction - 1);
      int yylen = yyr2[-yyaction];
      for (; yylen > 0 && !yylac_stack_.empty (); yylen--)
        yylac_stack_.pop_back ();
      yyhidden += yylen;
      yystate = yy_goto (yylac_stack_.empty () ? yystack_[yyhidden].state : yylac_stack_.back (), -yyaction);
      YY_TRACE (" G" << yystate);
      yylac_stack_.push_back (yystate);
    }
}

// One trial holds until the next shift.
bool
@class@::yy_lac_establish_ (symbol_kind_type yytoken)
{
  if (yy_lac_established_)
    return true;
  YY_TRACE ("LAC: initial context established for " << symbol_name (yytoken) << '\n');
  yy_lac_established_ = true;
  return yy_lac_check_ (yytoken);
}

void
@class@::yy_lac_discard_ (const char *yycause)
{
  YY_USE (yycause);
  if (yy_lac_established_)
    YY_TRACE ("LAC: initial context discarded due to " << yycause << '\n');
  yy_lac_established_ = false;
}
