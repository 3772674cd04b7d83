//@include cxx/banner.hh

#ifndef @location_guard@
#define @location_guard@

#include <iostream>
#include <string>

#ifndef YY_NULLPTR
# if __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR 0
# endif
#endif

//@include cxx/location.hh

#endif
