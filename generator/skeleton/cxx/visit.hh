//@ Part of header.hh: what is done to a variant, by the kind of its symbol.
  private:
    /// Calls the operation for the type of this kind of symbol, if it has one.
    template <typename YYOperation, typename YYTo, typename YYFrom>
    static void yyvisit_ (int yykind, YYTo &yyto, YYFrom &yyfrom)
    {
      YY_USE (yyto); YY_USE (yyfrom);
      switch (yykind)
        {
@variant_cases@
        default:
          break;
        }
    }

    struct yymove { template <typename YYT> static void yyon (value_type &yyto, value_type &yyfrom) { yyto.move<YYT> (yyfrom); } };
    struct yycopy { template <typename YYT> static void yyon (value_type &yyto, const value_type &yyfrom) { yyto.copy<YYT> (yyfrom); } };
    struct yyconstruct { template <typename YYT> static void yyon (value_type &yyto, value_type &) { yyto.emplace<YYT> (); } };
    struct yydestroy { template <typename YYT> static void yyon (value_type &yyto, value_type &) { yyto.destroy<YYT> (); } };
//@if assert
    struct yyidentify { template <typename YYT> static void yyon (const std::type_info *&yyto, int) { yyto = &typeid (YYT); } };

    /// Whether this kind of symbol has this type.  void stands for none.
    static bool yyhas_type_ (int yykind, const std::type_info &yytype);
//@end
//@if destructors

    /// Runs the symbol's %destructor.
    static void yydestruct_ (int yykind, value_type &yyvalue@and_location_ref@);
//@end

  public:
