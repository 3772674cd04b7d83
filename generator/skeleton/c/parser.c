//@ The outline of a parser file. src/emit/template.rs explains the holes and the `//@` lines.
//@ YYSTYPE and YYLTYPE may be macros such as `char *`, so each declares only one name at a time.
/* A parser made by yaccord-gen @version@.  Edit the grammar, not this file.
   The generator's licence puts no conditions on it.  */

#define YYACCORD 1
//@if byacc-interface
//@include c/byacc/opening.c
//@else
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "yacc.c"
#define YYPURE @purity@
#define YYPUSH @push@
#define YYPULL @pull@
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
//@end
//@include common/support.c
//@if !byacc-interface
//@include c/helpers.c
//@end
//@include c/tables.c
//@include common/lookup.c
//@include c/macros.c
//@if capture
//@include capture/events.c
//@end
//@if byacc-interface
//@include c/byacc/names.c
@code_requires@
@code_provides@
@code@
//@ Here the epilogue comes first, so it need not declare yyerror.
@epilogue@
//@include c/byacc/memory.c
//@include c/byacc/trace.c
//@include c/byacc/destruct.c
//@include c/driver.c
//@else
//@include c/memory.c
//@include c/trace.c
//@include c/destruct.c
//@if push
//@include c/push-state.c
//@end
//@if lac
//@include c/lac.c
//@end
//@if !simple-errors || push
//@include c/expected.c
//@end
//@if verbose-errors || detailed-errors
//@include c/message.c
//@end
//@include c/driver.c
//@if push pull
//@include c/pull.c
//@end
@code_epilogue@
@epilogue@
//@end
