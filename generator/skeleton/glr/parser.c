//@ The outline of a GLR parser in C. docs/glr.md describes the design.
/* A GLR parser made by yaccord-gen @version@.  Edit the grammar, not this file.
   The generator's licence puts no conditions on it.  */

#define YYACCORD 1
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "glr.c"
#define YYPURE @pure@
@code_top@
@renames@
@first_prologue@
//@include common/casts.c
//@if include-header
#include @header_include@
//@else
//@include c/header.h
//@end

/* The symbols, as the tables number them.  */
enum yysymbol_kind_t
{
  @SYMBOL_@YYEMPTY = -2@symbol_kinds@
};
typedef enum yysymbol_kind_t yysymbol_kind_t;
@second_prologue@
@code@
//@include glr/engine.c
@code_epilogue@
@epilogue@
