//@ Tokens may be macros with any name, so every name here starts with yy, and no header is included
//@ that the compiler's own macros can replace. flex's macros start with yy too (yycolumn, yytext,
//@ yymore), and must not be among ours.

//@ Another parser in the same file may have another layout, and so another definition.
#undef YY_RARELY
#ifdef __GNUC__
# define YY_MAYBE_UNUSED __attribute__ ((__unused__))
# define YY_INLINE __inline__ __attribute__ ((__always_inline__))
//@if fast-tables
# if (__GNUC__ >= 9 && !defined __ICC) || (defined __clang_major__ && __clang_major__ >= 13)
#  define YY_RARELY(yyx) __builtin_expect_with_probability ((yyx) ? 1L : 0L, 0L, YY_CAST (double, 0.999f))
# else
#  define YY_RARELY(yyx) __builtin_expect ((yyx) ? 1L : 0L, 0L)
# endif
//@else
# define YY_RARELY(yyx) __builtin_expect ((yyx) ? 1L : 0L, 0L)
//@end
# define YY_IS_CONSTANT __builtin_constant_p
#else
# define YY_MAYBE_UNUSED
# define YY_INLINE
# define YY_RARELY(yyx) (yyx)
# define YY_IS_CONSTANT(yyx) 0
#endif
#ifndef YY_USE
# define YY_USE(yyx) ((void) (yyx))
#endif

#if !(defined __PTRDIFF_TYPE__ && defined __SIZE_TYPE__) \
    && defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901
# include <stddef.h>
# define YY_HAS_STDDEF
#endif
#ifndef YYPTRDIFF_T
# ifdef __PTRDIFF_TYPE__
#  define YYPTRDIFF_T __PTRDIFF_TYPE__
# elif defined YY_HAS_STDDEF
#  define YYPTRDIFF_T ptrdiff_t
# else
#  define YYPTRDIFF_T long
# endif
#endif
#ifndef YYSIZE_T
# ifdef __SIZE_TYPE__
#  define YYSIZE_T __SIZE_TYPE__
# elif defined YY_HAS_STDDEF || defined size_t
#  define YYSIZE_T size_t
# else
#  define YYSIZE_T unsigned
# endif
#endif
typedef int yy_state_fast_t;
#define YYSIZEOF(yyx) YY_CAST (YYPTRDIFF_T, sizeof (yyx))
