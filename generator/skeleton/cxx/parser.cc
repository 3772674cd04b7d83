//@ The outline of a C++ parser file. src/emit/template.rs explains the holes and the `//@` lines.
//@include cxx/banner.hh

@code_top@
//@if prefix
#define yylex @yy@lex
//@end
@first_prologue@
//@if include-header
#include @header_include@
//@else
//@include cxx/header.hh
//@end
@second_prologue@
@code@
//@include common/support.c
//@include common/translate.c
//@include cxx/support.cc

@namespace_open@
//@include cxx/tables.cc
//@include cxx/members.cc
//@include cxx/stack.cc
//@include cxx/trace.cc
//@if lac
//@include cxx/lac.cc
//@end
//@if !simple-errors
//@include cxx/messages.cc
//@end
//@if capture
//@include capture/events.c
// The lookahead's symbol, or -1.
#define YY_HELD (yyla.empty () ? -1 : static_cast<int> (yyla.kind ()))
//@end
//@include cxx/driver.cc
@namespace_close@
@epilogue@
