//@ Where bison's parser gets memory. c/byacc/memory.c is the same for byacc's.

/* The stacks start inside the parser, and move to allocated memory when they grow.  */
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif
#define YY_FIRST_DEPTH YYINITDEPTH
#define YY_LAST_DEPTH YYMAXDEPTH

//@if !push !lac
#if defined YYSTACK_USE_ALLOCA && !defined YYSTACK_ALLOC
# if !YYSTACK_USE_ALLOCA
# elif defined __GNUC__
#  define YYSTACK_ALLOC __builtin_alloca
# elif defined _MSC_VER
#  include <malloc.h>
#  define YYSTACK_ALLOC _alloca
# else
#  include <stdlib.h>
#  define YYSTACK_ALLOC alloca
# endif
#endif
//@end
#ifdef YYSTACK_ALLOC
/* Such memory is never freed, and a message must fit in one page of it.  */
# undef YYSTACK_FREE
# define YYSTACK_FREE YY_USE
# ifndef YYSTACK_ALLOC_MAXIMUM
#  define YYSTACK_ALLOC_MAXIMUM 4032
# endif
#else
# define YYSTACK_ALLOC YYMALLOC
# undef YYSTACK_FREE
# define YYSTACK_FREE YYFREE
# ifndef YYSTACK_ALLOC_MAXIMUM
#  define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
# endif
//@if !push
//@if simple-errors !lac
# ifndef yyoverflow
//@include c/malloc.c
# endif
//@else
//@include c/malloc.c
//@end
//@end
#endif
//@if push
//@include c/malloc.c
//@end

/* In C++, only values that are plain bytes can move.  */
#if !defined yyoverflow && (!defined __cplusplus || (defined @YY@STYPE_IS_TRIVIAL && @YY@STYPE_IS_TRIVIAL \
//@if locations
      && defined @YY@LTYPE_IS_TRIVIAL && @YY@LTYPE_IS_TRIVIAL \
//@end
    ))
//@include c/relocate.c
#endif
//@include c/copy.c
