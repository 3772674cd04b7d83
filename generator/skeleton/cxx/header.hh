//@ What the rest of a program sees. Without a header file, this stands in the parser file.
//@if header
//@include cxx/banner.hh

#ifndef @guard@
#define @guard@
//@end
//@include cxx/preamble.hh

@namespace_open@
  class @class@
  {
  public:
//@include cxx/types.hh

//@if variant
//@include cxx/visit.hh
//@end
//@include cxx/symbol.hh

    @class@ (@constructor_formals@);
    virtual ~@class@ ();

    /// Gives 0 if the input was accepted, even after recovery, and 1 if not.
    virtual int parse ();
    int operator() ();

    /// Reports a syntax error.  The grammar defines it.
    virtual void error (@location_and@const std::string &yymessage);
    void error (const syntax_error &yyexception);

#if @has_names@
    /// The name that messages show.
    static @name_type@ symbol_name (symbol_kind_type yykind);
#endif

#if @YY@DEBUG
    /// The parser is traced to this stream while the level is not 0.
    typedef int debug_level_type;
    std::ostream &debug_stream () const { return *yycdebug_; }
    void set_debug_stream (std::ostream &yyo) { yycdebug_ = &yyo; }
    debug_level_type debug_level () const { return yydebug_; }
    void set_debug_level (debug_level_type yylevel) { yydebug_ = yylevel; }
#endif
//@if !simple-errors

    /// Where a syntax error was found.
    class context
    {
    public:
      context (const @class@ &yyparser, const symbol_type &yyla) : yyparser_ (yyparser), yyla_ (yyla) {}

      const symbol_type &lookahead () const YY_NOEXCEPT { return yyla_; }
      symbol_kind_type token () const YY_NOEXCEPT { return yyla_.kind (); }
//@if locations
      const location_type &location () const YY_NOEXCEPT { return yyla_.location; }
//@end

      /// Stores the tokens that could come next, or with a null array only counts them.  Gives
      /// their number, or 0 if they do not fit.
      int expected_tokens (symbol_kind_type yyarg[], int yyargn) const;

    private:
      const @class@ &yyparser_;
      const symbol_type &yyla_;
    };
//@end

  private:
    YY_NOT_COPYABLE (@class@)

//@include cxx/stack.hh

//@include common/types.c
    static symbol_kind_type yytranslate_ (int yycode) YY_NOEXCEPT;
    void yydiscard_ (const char *yywhy, basic_symbol<by_kind> &yysym) const;
//@if custom-errors
    /// The grammar defines it.
    void report_syntax_error (const context &yyctx) const;
//@end
//@if verbose-errors || detailed-errors
    virtual std::string yysyntax_error_ (const context &yyctx) const;
//@end
//@if verbose-errors
    static std::string yytnamerr_ (const char *yyname);
//@end
//@if simple-errors || verbose-errors
#if @has_names@
    static const char *const *const yytname_;
#endif
//@end
#if @YY@DEBUG
    void yy_print_ (std::ostream &yyo, const basic_symbol<by_kind> &yysym) const;
    void yy_stack_print_ () const;
    void yy_reduce_print_ (int yyrule_index) const;
#endif
//@if lac
    bool yy_lac_check_ (symbol_kind_type yytoken) const;
    bool yy_lac_establish_ (symbol_kind_type yytoken);
    void yy_lac_discard_ (const char *yycause);

    mutable std::vector<int> yylac_stack_;
    bool yy_lac_established_;
//@end

//@ These two exist in every build, so that the class has one layout with and without traces.
    int yydebug_;
    std::ostream *yycdebug_;
    stack_type yystack_;
@parameter_members@
  };
//@include cxx/inline.hh
@namespace_close@
@code_provides@
//@if header

#endif
//@end
