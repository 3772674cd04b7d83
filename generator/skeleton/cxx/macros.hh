//@ Scanners and drivers use these macros too, so they have bison's names and meanings.

// The same text compiles as C++98 and as every later version.
#ifndef YY_CPLUSPLUS
# define YY_CPLUSPLUS __cplusplus
#endif
#ifndef YY_MOVE
# if YY_CPLUSPLUS >= 201103L
#  define YY_MOVE std::move
#  define YY_MOVE_OR_COPY move
#  define YY_MOVE_REF(Type) Type&&
#  define YY_RVREF(Type) Type&&
#  define YY_COPY(Type) Type
#  define YY_NOEXCEPT noexcept
#  define YY_NOTHROW
# else
#  define YY_MOVE
#  define YY_MOVE_OR_COPY copy
#  define YY_MOVE_REF(Type) Type&
#  define YY_RVREF(Type) const Type&
#  define YY_COPY(Type) const Type&
#  define YY_NOEXCEPT
#  define YY_NOTHROW throw ()
# endif
# if YY_CPLUSPLUS >= 201703L
#  define YY_CONSTEXPR constexpr
# else
#  define YY_CONSTEXPR
# endif
#endif
#ifndef YY_NOT_COPYABLE
# if YY_CPLUSPLUS >= 201103L
#  define YY_NOT_COPYABLE(Type) Type (const Type &) = delete; Type &operator= (const Type &) = delete;
# else
#  define YY_NOT_COPYABLE(Type) Type (const Type &); Type &operator= (const Type &);
# endif
#endif
//@if assert
#ifndef YY_ASSERT
# include <cassert>
# define YY_ASSERT assert
#endif
//@end
#ifndef YY_USE
# define YY_USE(yyx) static_cast<void> (yyx)
#endif
//@include common/casts.c
//@include common/attributes.c
