
/* Grammars for bison's GLR parser count on these headers.  */
#include <setjmp.h>
#include <stddef.h>
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901
# include <stdint.h>
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The nodes of all stacks and their deferred reductions count towards YYMAXDEPTH together.  */
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif
#if defined YYSTACKEXPANDABLE && !YYSTACKEXPANDABLE
# define YY_MOST_ITEMS (YYINITDEPTH)
#else
# define YY_MOST_ITEMS (YYMAXDEPTH)
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif
#define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
