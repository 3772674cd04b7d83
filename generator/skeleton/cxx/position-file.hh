//@include cxx/banner.hh

// This file is for builds that expect it.  With %require "3.2" or later it is not written.
#include @location_include@
