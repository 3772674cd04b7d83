//@ What a parser's header needs before its class. Users' code relies on these includes.
@code_requires@

#include <cstdlib>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>
//@if variant assert
#include <cassert>
#include <typeinfo>
//@end
//@include cxx/macros.hh
//@if location-file
#include @location_include@
//@end

#ifndef @YY@DEBUG
//@if api-prefix
# ifndef YYDEBUG
#  define @YY@DEBUG @debug@
# elif YYDEBUG
#  define @YY@DEBUG 1
# else
#  define @YY@DEBUG 0
# endif
//@else
# define @YY@DEBUG @debug@
//@end
#endif
//@if locations !own-location-type !location-file

//@include cxx/location.hh
//@end
