
/* The same text compiles as C89 and as C++.  */
#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(yytype, yyx) static_cast<yytype> (yyx)
#  define YY_REINTERPRET_CAST(yytype, yyx) reinterpret_cast<yytype> (yyx)
# else
#  define YY_CAST(yytype, yyx) ((yytype) (yyx))
#  define YY_REINTERPRET_CAST(yytype, yyx) ((yytype) (yyx))
# endif
#endif
#ifndef YY_NULLPTR
# ifndef __cplusplus
#  define YY_NULLPTR ((void *) 0)
//@if !byacc-interface
# elif __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
//@end
# else
#  define YY_NULLPTR 0
# endif
#endif
