/* api.prefix leaves yysymbol_kind_t unrenamed, so two parsers compiled as C++ break the one-definition rule under LTO. bison 3.8.2 has this fault too.
   run:   $YACC -Dapi.prefix={one} -o a.cc $F && sed "s/^%token A/%token A B/" $F > b.y && $YACC -Dapi.prefix={two} -o b.cc b.y && echo "int oneparse(), twoparse(); int main() { return oneparse() + twoparse(); }" > m.cc && g++ -flto -Werror=odr -o p a.cc b.cc m.cc && ./p && echo linked
   as:    bison
   unlike: bison has the fault
   gives: linked
 */
%{
static int yylex(void) { return 0; }
static void yyerror(const char *) {}
%}
%define parse.error detailed
%token A
%%
top: %empty | top A ;
