
#ifdef __cplusplus
# define YY_BLOCK yyalloc
#else
# define YY_BLOCK union yyalloc
#endif

/* Copies entries of a stack.  */
#define YYCOPY_NEEDED 1
#ifndef YYCOPY
# if defined __GNUC__ && !defined YYBYACC
#  define YYCOPY(yyto, yyfrom, yycount) \
  __builtin_memcpy (YY_CAST (void *, yyto), yyfrom, YY_CAST (YYSIZE_T, yycount) * sizeof *(yyfrom))
# else
#  define YYCOPY(yyto, yyfrom, yycount) \
  do { \
    YYPTRDIFF_T yybyte = (yycount) * YYSIZEOF (*(yyfrom)); \
    while (yybyte-- > 0) \
      YY_REINTERPRET_CAST (char *, yyto)[yybyte] = YY_REINTERPRET_CAST (const char *, yyfrom)[yybyte]; \
  } while (0)
# endif
#endif
