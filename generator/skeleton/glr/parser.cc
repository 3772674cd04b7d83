//@ The outline of a GLR parser in C++: the pure parser in C, behind a class.
//@include cxx/banner.hh

#define YYACCORD 1
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "glr.cc"
#define YYPURE 1
@code_top@
//@if prefix
#define yylex @yy@lex
#define yydebug @yy@debug
//@end
@first_prologue@
//@if include-header
#include @header_include@
//@else
//@include glr/header.hh
//@end

// The names by which a grammar's code knows the types of the class.
#ifndef @YY@STYPE
# define @YY@STYPE @qualified_class@::value_type
#endif
//@if locations
#ifndef @YY@LTYPE
# define @YY@LTYPE @qualified_class@::location_type
#endif
//@end
//@if api-prefix
#define YYSTYPE @YY@STYPE
#define YYLTYPE @YY@LTYPE
//@end
typedef @qualified_class@::symbol_kind_type yysymbol_kind_t;
typedef @qualified_class@::syntax_error yy_syntax_error;
@second_prologue@
@code@

#define @EMPTY@ @qualified_class@::token::@EMPTY@
#define @SYMBOL_@YYEMPTY @qualified_class@::symbol_kind::@SYMBOL_@YYEMPTY
#define @SYMBOL_@YYerror @qualified_class@::symbol_kind::@SYMBOL_@YYerror
#define @SYMBOL_@YYUNDEF @qualified_class@::symbol_kind::@SYMBOL_@YYUNDEF
#ifndef YY_EXCEPTIONS
# if defined __GNUC__ && !defined __EXCEPTIONS
#  define YY_EXCEPTIONS 0
# else
#  define YY_EXCEPTIONS 1
# endif
#endif
//@if locations

// A rule spans its right side.  An empty one stands at the end of the symbol before it.
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(yyspan, yyrhs, yycount) \
  do { \
    (yyspan).begin = (yycount) ? YYRHSLOC (yyrhs, 1).begin : YYRHSLOC (yyrhs, 0).end; \
    (yyspan).end = YYRHSLOC (yyrhs, yycount).end; \
  } while (false)
#endif
//@end

static void
yyerror (@error_formals@const char *yymessage)
{
  @use_parameters@
//@if locations
  yyparser.error (*yylloc, yymessage);
//@else
  yyparser.error (yymessage);
//@end
}

#define yyparse yy_parse_impl
static int yyparse (@parse_formals@);
//@include glr/engine.c

#undef @EMPTY@
#undef @SYMBOL_@YYEMPTY
#undef @SYMBOL_@YYerror
#undef @SYMBOL_@YYUNDEF

@namespace_open@
@class@::@class@ (@constructor_formals@) : yycdebug_ (&std::cerr)@parameter_initializers@ {}

@class@::~@class@ () {}

@class@::syntax_error::~syntax_error () YY_NOEXCEPT YY_NOTHROW {}

int
@class@::operator() ()
{
  return parse ();
}

int
@class@::parse ()
{
  @class@ &yyparser = *this;
  return ::yyparse (@parse_arguments@);
}

#if @YY@DEBUG
@class@::debug_level_type
@class@::debug_level () const
{
  return yydebug;
}

void
@class@::set_debug_level (debug_level_type yylevel)
{
  yydebug = yylevel;
}

void
@class@::yy_symbol_value_print_ (symbol_kind_type yykind, const value_type *yyvaluep@and_location_formal@) const
{
  std::ostream &yyo = debug_stream (), &yyoutput = yyo;
  YY_USE (yyoutput); YY_USE (yykind);
//@if locations
  YY_USE (yylocationp);
//@end
  if (!yyvaluep)
    return;
//@if printers
  switch (static_cast<int> (yykind))
    {
@printers@
    default:
      break;
    }
//@end
}

void
@class@::yy_symbol_print_ (symbol_kind_type yykind, const value_type *yyvaluep@and_location_formal@) const
{
  *yycdebug_ << (yykind < YYNTOKENS ? "token " : "nterm ") << yysymbol_name (yykind) << " (";
//@if locations
  *yycdebug_ << *yylocationp << ": ";
//@end
  yy_symbol_value_print_ (yykind, yyvaluep@and_location_argument@);
  *yycdebug_ << ')';
}
#endif
@namespace_close@

#undef yyparse
#undef YYNTOKENS
@epilogue@
