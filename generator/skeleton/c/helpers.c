//@ The macros that grammars borrow from bison's parser, or define in its place.

/* Old grammars widened the tables with this.  They now have the width that they need.  */
#ifdef short
# undef short
#endif
//@include common/translate.c
//@include common/attributes.c

//@if asserts
#ifndef NDEBUG
# include <assert.h>
# define YY_ASSERT(yyx) assert (yyx)
#else
# define YY_ASSERT(yyx) ((void) (0 && (yyx)))
#endif
//@else
#define YY_ASSERT(yyx) ((void) (0 && (yyx)))
//@end

/* The largest YYPTRDIFF_T, and the largest that is a YYSIZE_T too.  */
#ifndef YYPTRDIFF_MAXIMUM
# define YYPTRDIFF_MAXIMUM \
  (((YY_CAST (YYPTRDIFF_T, YY_CAST (char, 1)) << (8 * sizeof (YYPTRDIFF_T) - 2)) - 1) * 2 + 1)
#endif
#define YYSIZE_MAXIMUM \
  (sizeof (YYSIZE_T) < sizeof (YYPTRDIFF_T) ? YY_CAST (YYPTRDIFF_T, YY_CAST (YYSIZE_T, -1)) \
                                            : YYPTRDIFF_MAXIMUM)
