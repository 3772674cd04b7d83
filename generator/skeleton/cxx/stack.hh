//@ Part of header.hh. Users' actions reach the stack by the name yystack_, so it has bison's index.
    struct stack_symbol_type : basic_symbol<by_kind>
    {
      explicit stack_symbol_type (int yystate) : state (yystate) {}
      int state;
    };

    /// Index 0 is the top.  There is always a free slot above it, so a push owns its symbol before
    /// any allocation can fail.
    class stack_type
    {
    public:
      stack_type () : yybottom_ (), yyfree_ (), yylimit_ () {}
      ~stack_type ();

      stack_symbol_type &operator[] (std::ptrdiff_t yydepth) { return yyfree_[-1 - yydepth]; }
      const stack_symbol_type &operator[] (std::ptrdiff_t yydepth) const { return yyfree_[-1 - yydepth]; }
      std::ptrdiff_t size () const YY_NOEXCEPT { return yyfree_ - yybottom_; }

      /// Empties the stack for a new parse, which makes the first free slot.
      void yyrestart ();
      void yypush (int yystate, basic_symbol<by_kind> &yysym);
      void yypop (std::ptrdiff_t yycount);
//@if fast-tables variant

      // The same for one symbol whose type is known, or that has none.
      template <typename YYT> void yypush_as (basic_symbol<by_kind> &yysym);
      template <typename YYT> void yypop_as ();
      void yypop_untyped ();
//@end

    private:
      YY_NOT_COPYABLE (stack_type)
      void yygrow_ ();
      stack_symbol_type *yybottom_, *yyfree_, *yylimit_;
    };
