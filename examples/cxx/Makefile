# A C++ parser with variants and move-only values, and a scanner made by flex:
#
#   make && echo '(1 + 2) * x' | ./expr
CXXFLAGS = -std=c++14 -Wall -Wextra

expr: parser.cc scanner.cc
	$(CXX) $(CXXFLAGS) -o $@ parser.cc scanner.cc

# This also writes parser.hh and location.hh.
parser.cc: parser.yy
	yaccord-gen -Wall --header -o $@ parser.yy

scanner.cc: scanner.ll
	flex -o $@ scanner.ll
