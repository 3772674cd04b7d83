//@ The symbol that has a token code.

//@if token-constructor
inline
//@end
@class@::symbol_kind_type
@class@::yytranslate_ (int yycode) YY_NOEXCEPT
{
  if (yycode <= 0)
    return symbol_kind::@SYMBOL_@YYEOF;
//@if raw-tokens
  return yycode < YYNTOKENS ? static_cast<symbol_kind_type> (yycode) : symbol_kind::@SYMBOL_@YYUNDEF;
//@else
#define YYMAXUTOK @highest_code@
@yytranslate@
  return yycode <= YYMAXUTOK ? static_cast<symbol_kind_type> (yytranslate[yycode]) : symbol_kind::@SYMBOL_@YYUNDEF;
#undef YYMAXUTOK
//@end
}
