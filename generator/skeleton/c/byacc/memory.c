//@ As in byacc's parser, this comes after the epilogue, so that no macro of these headers can
//@ replace a token in the scanner.

#if YYDEBUG
# include <stdio.h>
#endif
#include <stdlib.h>
#include <string.h>

/* The stacks start inside the parser, and move to allocated memory when they grow.  bison's macros
   have no say in that, and byacc's parser allocates only with realloc.  */
#undef YYINITDEPTH
#undef YYSTACK_ALLOC
#undef YYSTACK_FREE
#undef YYCOPY
#undef yyoverflow
#define YYINITDEPTH 200
#define YY_FIRST_DEPTH (YYINITSTACKSIZE < YYINITDEPTH ? YYINITSTACKSIZE + 0L : YYINITDEPTH)
#define YY_LAST_DEPTH (YYINITSTACKSIZE > YYMAXDEPTH ? YYINITSTACKSIZE + 0L : YYMAXDEPTH)
#define YYSTACK_ALLOC(yybytes) realloc (NULL, yybytes)
#define YYSTACK_FREE(yyblock) free (yyblock)

//@include c/relocate.c
//@include c/copy.c
