
@class@::@class@ (@constructor_formals@)
//@if lac
  : yylac_stack_ (), yy_lac_established_ (), yydebug_ (), yycdebug_ (&std::cerr), yystack_ ()@parameter_initializers@
//@else
  : yydebug_ (), yycdebug_ (&std::cerr), yystack_ ()@parameter_initializers@
//@end
{
  YY_USE (yydebug_); YY_USE (yycdebug_);@use_parameters@
}

@class@::~@class@ () {}

@class@::syntax_error::~syntax_error () YY_NOEXCEPT YY_NOTHROW {}

int
@class@::operator() ()
{
  return parse ();
}

void
@class@::error (const syntax_error &yyexception)
{
//@if locations
  error (yyexception.location, yyexception.what ());
//@else
  error (yyexception.what ());
//@end
}
//@if !token-constructor
//@include cxx/translate.cc
//@end

#if @has_names@
@name_type@
@class@::symbol_name (symbol_kind_type yykind)
{
//@if translated-names detailed-errors || translated-names custom-errors
  if (yykind < YYNTOKENS && yytranslatable[yykind])
    return _(yy_sname[yykind]);
//@end
//@if detailed-errors || custom-errors
  return yy_sname[yykind];
//@end
//@if verbose-errors
  return yytnamerr_ (yytname_[yykind]);
//@end
//@if simple-errors
  return yytname_[yykind];
//@end
}
#endif

// For a symbol that no action will see.  The caller then pops or clears it.
void
@class@::yydiscard_ (const char *yywhy, basic_symbol<by_kind> &yysym) const
{
  YY_USE (yysym);
  if (yywhy)
    YY_SYMBOL_PRINT (yywhy, yysym);
//@if !variant destructors
  const int yykind = yysym.kind ();
  // If the destructor throws, it must not run again.
  yysym.clear ();
  switch (yykind)
    {
@destructors@
    default:
      break;
    }
//@end
}
