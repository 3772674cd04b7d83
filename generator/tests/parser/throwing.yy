/* Parses one input again and again. The first run throws at the first point where user code or an
   allocation can throw, the second at the second, and so on. No run may lose or reuse a value.
   The test puts a type for VALUE. The macros UNION and MAKES_TOKENS follow its options. */
%language "c++"
%locations
%define parse.trace
%define parse.lac full
%define parse.error verbose

%code requires {
#include <cstdio>
#include <cstdlib>
#include <new>

struct Fault {};
static long fuse, faults;
static int live;

static void risk ()
{
  if (fuse > 0 && --fuse == 0)
    throw Fault ();
}

struct Value
{
  const Value *self;
  Value () { risk (); born (); }
  Value (const Value &other) { other.check (); risk (); born (); }
  Value &operator= (const Value &other) { check (); other.check (); risk (); return *this; }
  ~Value () { check (); self = 0; live--; }
  void born () { self = this; live++; }
  void check () const { if (self != this) std::abort (); }
};

// With variants, %destructor is part of the header, as in bison.
#ifdef UNION
# define MAKE(slot) (slot = new Value)
# define DROP(slot) (delete slot)
#else
# define MAKE(slot) ((void) slot)
# define DROP(slot) ((void) slot)
#endif
}

%code {
#if __cplusplus >= 201103L
void *operator new (std::size_t size) { risk (); return std::malloc (size); }
void operator delete (void *block) noexcept { std::free (block); }
void operator delete (void *block, std::size_t) noexcept { std::free (block); }
#endif

typedef yy::parser parser;
static const char *next;

#ifdef MAKES_TOKENS
static parser::symbol_type yylex ()
{
  const char c = *next ? *next++ : 0;
  const yy::location nowhere;
  risk ();
  if (c == '!')
    throw parser::syntax_error (nowhere, "from the scanner");
  return c == 'v' ? parser::make_ATOM (Value (), nowhere) : parser::symbol_type (c, nowhere);
}
#else
static int yylex (parser::value_type *value, yy::location *where)
{
  const char c = *next ? *next++ : 0;
  risk ();
# ifdef UNION
  if (c == 'v')
    MAKE (value->ATOM);
# else
  if (c == 'v' || c == '!')
    {
      value->emplace<Value> ();
      risk ();
    }
# endif
  if (c == '!')
    throw parser::syntax_error (*where, "from the scanner");
  return c == 'v' ? static_cast<int> (parser::token::ATOM) : c;
}
#endif
}

%token <VALUE> ATOM
%nterm <VALUE> item list
%printer { risk (); yyo << '.'; } <*>
%destructor { DROP ($$); } <*>
%initial-action { risk (); }

%%

list: %empty         { risk (); MAKE ($$); }
    | list item      { risk (); $$ = $1; DROP ($2); }
    | list error ';' { risk (); $$ = $1; }

item: ATOM
    | '(' list ')'   { risk (); $$ = $2; }
    | '?'            { (void) $$; throw syntax_error (@1, "from an action"); }
    | ATOM '#'       { (void) $$; risk (); DROP ($1); YYERROR; }
    | ATOM '.'       { (void) $$; risk (); DROP ($1); YYABORT; }

%%

void parser::error (const location_type &, const std::string &) { risk (); }

int main ()
{
  // Deep enough for the stack to grow.
  const std::string input = "v(v)v);(v!v;?;v#;)" + std::string (40, '(') + "v.";
  std::ostream silent (0);
  for (long run = 1; ; run++)
    {
      try
        {
          parser one;
          one.set_debug_stream (silent);
          one.set_debug_level (1);
          next = input.c_str ();
          fuse = run;
          const int status = one.parse ();
          fuse = 0;
          std::printf ("status %d, %d live, %s runs\n", status, live, faults > 200 ? "many" : "few");
          return 0;
        }
      catch (Fault) { faults++; }
      if (live != 0)
        return std::printf ("run %ld leaves %d values\n", run, live);
    }
}
