//@ The first members of a parser's class: the types that a scanner needs.
//@if variant
//@include cxx/variant.hh
//@else
//@if user-type
    typedef @YY@STYPE value_type;
//@else
#ifdef @YY@STYPE
    typedef @YY@STYPE value_type;
#else
//@if union
    union value_type
    {
@union_members@
    };
//@else
    typedef @value_type@ value_type;
//@end
#endif
//@end
//@end
    typedef value_type semantic_type;
//@if own-location-type
    typedef @location_type@ location_type;
//@end
//@if locations !own-location-type
    typedef location location_type;
//@end

    /// The scanner or an action throws this to report an error and start recovery.
    struct syntax_error : std::runtime_error
    {
//@if locations
      syntax_error (const location_type &yywhere, const std::string &yymessage)
        : std::runtime_error (yymessage), location (yywhere)
      {}
      syntax_error (const syntax_error &yyother) : std::runtime_error (yyother), location (yyother.location) {}
      location_type location;
//@else
      syntax_error (const std::string &yymessage) : std::runtime_error (yymessage) {}
      syntax_error (const syntax_error &yyother) : std::runtime_error (yyother) {}
//@end
      ~syntax_error () YY_NOEXCEPT YY_NOTHROW;
    };

    /// The codes that the scanner returns.
    struct token
    {
      enum token_kind_type
      {
    @EMPTY@ = -2@token_kinds@
      };
      typedef token_kind_type yytokentype;
    };
    typedef token::token_kind_type token_kind_type;
    typedef token_kind_type token_type;

    /// The symbols, as the tables number them.
    struct symbol_kind
    {
      enum symbol_kind_type
      {
  YYNTOKENS = @token_count@,
  @SYMBOL_@YYEMPTY = -2@symbol_kinds@
      };
    };
    typedef symbol_kind::symbol_kind_type symbol_kind_type;
    static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;
