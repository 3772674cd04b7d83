/* glr.cc: a namespace, a parameter, locations, a printer, and syntax_error from the scanner and from an action.
   run:   $YACC -d -o p.cc $F && g++ -std=c++98 -Wall -Wextra -Werror -o p p.cc && ./p 2> /dev/null
   as:    bison
   gives: y at 1.1-2 | 1.4: no such letter | skipped | 1.9: not here | skipped | 0 1 | token 'a' (1.1: 7)
 */
%glr-parser
%language "c++"
%define api.namespace {demo::inner}
%define api.parser.class {reader}
%define api.value.type {int}
%define api.location.file none
%define parse.trace
%locations
%param {int &count}
%printer { yyo << $$; } <>
%expect-rr 1
%code {
#include <sstream>
typedef demo::inner::reader reader;
static int yylex (int *, reader::location_type *, int &);
}
%%
list: %empty | list item ';' | list error ';' { std::cout << "skipped\n"; yyerrok; } ;
item: x 'b' %dprec 1 | y 'b' %dprec 2 { std::cout << "y at " << @$ << '\n'; count++; }
    | 'c' 'c' 'c' 'c' { throw reader::syntax_error (@4, "not here"); } ;
x: 'a' ;
y: 'a' ;
%%
static int yylex (int *value, reader::location_type *where, int &)
{
  static const char *input = "ab;?;cccc;";
  *value = 7;
  where->step ();
  where->columns (1);
  if (*input == '?' && input++)
    throw reader::syntax_error (*where, "no such letter");
  return *input ? *input++ : 0;
}

void reader::error (const location_type &where, const std::string &message)
{
  std::cout << where << ": " << message << '\n';
}

int main ()
{
  int count = 0;
  reader parser (count);
  std::ostringstream trace;
  parser.set_debug_stream (trace);
  parser.set_debug_level (1);
  int status = parser ();
  std::cout << status << ' ' << count << '\n';
  std::cout << trace.str ().substr (trace.str ().find ("token 'a'"), 18) << '\n';
}
