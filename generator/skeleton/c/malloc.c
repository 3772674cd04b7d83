//@ stdlib.h would bring macros such as BIG_ENDIAN, which replace tokens of those names in silence.
//@ C can do without it. EXIT_SUCCESS tells that the grammar has included it.
# if !defined YYMALLOC && !defined malloc && !defined EXIT_SUCCESS
#  ifdef __cplusplus
#   include <stdlib.h>
#  else
void *malloc (YYSIZE_T);
#  endif
# endif
# if !defined YYFREE && !defined free && !defined EXIT_SUCCESS
#  ifdef __cplusplus
#   include <stdlib.h>
#  else
void free (void *);
#  endif
# endif
# ifndef YYMALLOC
#  define YYMALLOC malloc
# endif
# ifndef YYFREE
#  define YYFREE free
# endif
