//@ Part of header.hh: a symbol with its value and location.
    /// How a parameter takes a value: to be moved from, or in C++98 to be copied from.
    template <typename YYT> struct yyinput { typedef YY_COPY (YYT) type; };

    /// The kind of a symbol.  An empty symbol has none.
    struct by_kind
    {
      typedef token_kind_type kind_type;

      by_kind () YY_NOEXCEPT : kind_ (symbol_kind::@SYMBOL_@YYEMPTY) {}
      by_kind (kind_type yycode) YY_NOEXCEPT : kind_ (yytranslate_ (yycode)) {}

      symbol_kind_type kind () const YY_NOEXCEPT { return kind_; }
      symbol_kind_type type_get () const YY_NOEXCEPT { return kind_; }
      void clear () YY_NOEXCEPT { kind_ = symbol_kind::@SYMBOL_@YYEMPTY; }
      void move (by_kind &yyother) { kind_ = yyother.kind_; yyother.clear (); }

      symbol_kind_type kind_;
    };
    typedef by_kind by_type;

    /// A template, so that a value's type need be copyable only if some symbol is copied.
    template <typename YYBase>
    struct basic_symbol : YYBase
    {
      typedef YYBase super_type;

      basic_symbol () YY_NOEXCEPT : YYBase (), value ()@no_location@ {}

      basic_symbol (typename YYBase::kind_type yycode@and_location_input@)
        : YYBase (yycode), value ()@moved_location@
      {}

//@if variant
      basic_symbol (const basic_symbol &yyother) : YYBase (yyother), value ()@copied_location@
      {
        yyvisit_<yycopy> (this->kind (), value, yyother.value);
      }

      ~basic_symbol () { clear (); }
//@else
      basic_symbol (typename YYBase::kind_type yycode, YY_RVREF (value_type) yyvalue@and_location_input@)
        : YYBase (yycode), value (YY_MOVE (yyvalue))@moved_location@
      {}

      basic_symbol (const basic_symbol &yyother) : YYBase (yyother), value (yyother.value)@copied_location@ {}
//@end

#if YY_CPLUSPLUS >= 201103L
      basic_symbol (basic_symbol &&yyother) : basic_symbol () { move (yyother); }
#endif

      bool empty () const YY_NOEXCEPT { return this->kind () == symbol_kind::@SYMBOL_@YYEMPTY; }

#if @has_names@
      @name_type@ name () const { return symbol_name (this->kind ()); }
#endif

      /// Makes the symbol empty.
      void clear () YY_NOEXCEPT
      {
//@if variant destructors
        yydestruct_ (this->kind (), value@and_location@);
//@end
//@if variant
        yyvisit_<yydestroy> (this->kind (), value, value);
//@end
        YYBase::clear ();
      }

      /// This symbol must be empty, and the other becomes so.  Whatever throws, just one of the two
      /// has the value.
      void move (basic_symbol &yyother)
      {
//@if variant
        yyvisit_<yymove> (yyother.kind (), value, yyother.value);
//@else
        value = YY_MOVE (yyother.value);
//@end
        YYBase::move (yyother);
//@if locations
        location = YY_MOVE (yyother.location);
//@end
      }

      value_type value;
//@if locations
      location_type location;
//@end

    private:
      basic_symbol &operator= (const basic_symbol &);
    };

    /// A token, as the scanner returns it under api.token.constructor.
    struct symbol_type : basic_symbol<by_kind>
    {
      typedef basic_symbol<by_kind> super_type;

      symbol_type () YY_NOEXCEPT {}
//@if variant

      // From a token's code, and a value of that token's type.
      symbol_type (int yycode@and_location_input@)
      {
//@if assert
        YY_ASSERT (yyhas_type_ (yytranslate_ (yycode), typeid (void)));
//@end
        yyset_ (yytranslate_ (yycode)@and_yywhere@);
      }
@token_constructors@

      // These two fill in an empty symbol.
      void yyset_ (symbol_kind_type yykind@and_location_input@)
      {
        kind_ = yykind;
//@if locations
        location = YY_MOVE (yywhere);
//@end
      }

      template <typename YYT, typename YYValue>
      void yyset_ (symbol_kind_type yykind, YYValue &yyvalue@and_location_input@)
      {
//@if assert
        YY_ASSERT (yyhas_type_ (yykind, typeid (YYT)));
//@end
        value.template emplace<YYT> (YY_MOVE (yyvalue));
        yyset_ (yykind@and_yywhere@);
      }
//@end
    };
//@if variant

    // For each named token, a function that makes it.
@token_makers@
//@end
