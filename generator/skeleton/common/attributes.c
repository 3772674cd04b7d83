
#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__ ((__unused__))
# else
#  define YY_ATTRIBUTE_UNUSED
# endif
#endif
#ifndef YY_ATTRIBUTE_PURE
# ifdef __GNUC__
#  define YY_ATTRIBUTE_PURE __attribute__ ((__pure__))
# else
#  define YY_ATTRIBUTE_PURE
# endif
#endif

/* gcc can be told to pass over a warning.  Other compilers get an initial value instead.  */
#if defined __GNUC__ && __GNUC__ >= 6 && !defined __ICC
# define YY_PRAGMA(yytext_of_pragma) _Pragma (#yytext_of_pragma)
# define YY_IGNORE(yywarning) YY_PRAGMA (GCC diagnostic ignored yywarning)
# define YY_IGNORE_BEGIN _Pragma ("GCC diagnostic push")
# define YY_IGNORE_END _Pragma ("GCC diagnostic pop")
# define YY_UNLESS_IGNORED(yyx)
#else
# define YY_IGNORE(yywarning)
# define YY_IGNORE_BEGIN
# define YY_IGNORE_END
# define YY_UNLESS_IGNORED(yyx) yyx
#endif
#ifndef YY_INITIAL_VALUE
# define YY_INITIAL_VALUE(yyx) YY_UNLESS_IGNORED (yyx)
#endif
#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
# define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
  YY_IGNORE_BEGIN YY_IGNORE ("-Wuninitialized") YY_IGNORE ("-Wmaybe-uninitialized")
# define YY_IGNORE_MAYBE_UNINITIALIZED_END YY_IGNORE_END
#endif
#ifndef YY_IGNORE_USELESS_CAST_BEGIN
# ifdef __cplusplus
#  define YY_IGNORE_USELESS_CAST_BEGIN YY_IGNORE_BEGIN YY_IGNORE ("-Wuseless-cast")
# else
#  define YY_IGNORE_USELESS_CAST_BEGIN YY_IGNORE_BEGIN
# endif
# define YY_IGNORE_USELESS_CAST_END YY_IGNORE_END
#endif
