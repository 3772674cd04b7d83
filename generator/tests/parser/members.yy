/* The members that real scanners and drivers use, some of which bison's manual leaves out. */
%skeleton "lalr1.cc"
%define api.prefix {zz}
%define api.namespace { ::outer::inner }
%define api.parser.class { Reader }
%define api.token.prefix {T_}
%define api.value.type variant
%define api.token.constructor
%define api.filename.type {std::string}
%define parse.assert
%define parse.error verbose
%locations
%code requires {
#include <map>
}
%code {
using outer::inner::Reader;
using outer::inner::location;
static Reader::symbol_type zzlex () { return Reader::symbol_type ('+', location ()); }
}
%token <std::map<int, char>> MAP "a map"
%token <const char *> TEXT
%token <std::string> NAME
%initial-action {
  std::cout << yytname_[yytranslate_ (token::T_MAP)] << ' ' << yyla.empty () << yynerrs_ << '\n';
}
%%
s: '+' <std::string>{ $$ = "mid"; } {
  symbol_kind_type expected[YYNTOKENS];
  const int count = context (*this, yyla).expected_tokens (expected, YYNTOKENS);
  std::cout << $2 << ' ' << yystack_.size () << ' ' << count << ' ' << yylhs.location << '\n';
  YYACCEPT;
};
%%
void Reader::error (const location_type &, const std::string &) {}

int main ()
{
  std::string one = "one", two = "two";
  location at (&one, 2, 3);
  std::cout << at << ' ' << at + 1 << ' ' << at + 4 << ' ' << (at + 4 - 99).end << '\n';
  at.lines (2);
  std::cout << at << ' ' << at + location (&two, 7, 8) << '\n';
  at.step ();
  at.lines (-9);
  std::cout << at.begin << ' ' << at.end << '\n';

  Reader::symbol_type name = Reader::make_NAME ("name", at), copy = name, moved = std::move (name);
  std::cout << name.empty () << copy.value.as<std::string> () << moved.value.as<std::string> () << '\n';
  std::cout << Reader::make_MAP ({{1, 'a'}}, at).name () << ' ' << Reader::make_YYEOF (at).name () << '\n';
  Reader::symbol_type text (Reader::token::T_TEXT, "text", at);
  std::cout << text.value.as<const char *> () << ' ' << text.type_get ()
            << Reader::by_type (Reader::token_type (Reader::token::T_TEXT)).type_get ()
            << Reader::symbol_kind::S_TEXT << '\n';

  Reader::semantic_type a, b;
  a.build<std::string> ("a");
  b.emplace<std::string> (2u, 'b');
  a.swap<std::string> (b);
  std::cout << a.as<std::string> () << b.as<std::string> () << '\n';
  a.destroy<std::string> ();
  b.destroy<std::string> ();
  return Reader () ();
}
/* Prints:
one:2.3 one:2.3 one:2.3-6 one:2.1
one:2.3-4.0 one:2.3-two:7.7
one:4.1 one:1.1
1namename
a map end of file
text 444
bba
"a map" 10
mid 3 0 1.1
*/
