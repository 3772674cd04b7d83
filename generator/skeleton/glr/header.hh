//@ What the rest of a program sees of glr.cc. Without a header file, this stands in the parser file.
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

    @class@ (@constructor_formals@);
    virtual ~@class@ ();

    /// Gives 0 if the input was accepted, even after recovery, 1 if not, and 2 without memory.
    virtual int parse ();
    int operator() ();

    /// Reports a syntax error.  The grammar defines it.
    virtual void error (@location_and@const std::string &yymessage);

#if @YY@DEBUG
    /// While the level is not 0, symbols are traced to this stream, and the rest to stderr.
    typedef int debug_level_type;
    std::ostream &debug_stream () const { return *yycdebug_; }
    void set_debug_stream (std::ostream &yyo) { yycdebug_ = &yyo; }
    debug_level_type debug_level () const;
    void set_debug_level (debug_level_type yylevel);

    virtual void yy_symbol_value_print_ (symbol_kind_type yykind, const value_type *yyvaluep@and_location_formal@) const;
    virtual void yy_symbol_print_ (symbol_kind_type yykind, const value_type *yyvaluep@and_location_formal@) const;
#endif

    std::ostream *yycdebug_;
@parameter_members@
  };
@namespace_close@
@code_provides@
//@if header

#endif
//@end
