// Uses a probe's class as a scanner in another file does: through the header alone. The parser is
// not linked, as it is not in a project's tests of its scanner.
#include "y.tab.h"

typedef YYP_PARSER parser;

void yyp_text(const char *label, const char *text) { std::cout << label << text << '\n'; }
void yyp_numbers(const char *label, int, ...) { std::cout << label << '\n'; }
void yyp_locate(void *, int) {}

#if YYP_LOCATIONS && !YYP_OWN_LOCATIONS
#define SHOW(expression) std::cout << #expression << " is " << (expression) << '\n'
static void show_locations()
{
    std::string one = "one", two = "two";
    parser::location_type at(&one, 2, 3), other(&one, 7, 8), first;
    SHOW(first);
    SHOW(at);
    SHOW(at + 1);
    SHOW(at + 4);
    SHOW((at + 4 - 99).end);
    // Within one file: bison prints the address of a second file's name.
    SHOW(at + other);
    at.lines(2);
    SHOW(at);
    at.columns(5);
    SHOW(at);
    at.step();
    at.lines(0);
    SHOW(at.begin + 2 - 1);
    at.lines(-9);
    SHOW(at.end);
    at.initialize(&two);
    SHOW(at);
}
#endif

#if YYP_MAKES_TOKENS
static void show_token(parser::symbol_type token)
{
    parser::symbol_type other;
    other.move(token);
    std::cout << "  made with the kind " << other.kind() << " and the value "
              << other.value.as< yyp_value<0> >().number() << "; moved: " << token.empty() << '\n';
}

static yyp_value<0> holding(unsigned number)
{
    yyp_value<0> value;
    value.fill(number);
    return value;
}

#if YYP_LOCATIONS
#define AND_PLACE , parser::location_type()
#else
#define AND_PLACE
#endif
#define SHOW_MADE(name, maker) \
    show_token(parser::maker(holding(1) AND_PLACE)); \
    show_token(parser::symbol_type(parser::token::name, holding(2) AND_PLACE));
#else
#define SHOW_MADE(name, maker)
#endif

int main()
{
    std::cout << "tokens: " << int(parser::YYNTOKENS) << "; the built-in kinds: "
              << parser::symbol_kind::S_YYEMPTY << ' ' << parser::symbol_kind::S_YYEOF << ' '
              << parser::symbol_kind::S_YYerror << ' ' << parser::symbol_kind::S_YYUNDEF << '\n';
#define YYP_TOKEN(name, kind, maker) \
    std::cout << #name " has the code " << parser::token_kind_type(parser::token::name) \
              << " and the kind " << parser::symbol_kind_type(parser::symbol_kind::kind) << '\n'; \
    SHOW_MADE(name, maker)
    YYP_TOKENS
#if YYP_VARIANT
    {
        parser::value_type one, two;
        one.emplace< yyp_value<0> >().fill(1);
        two.build< yyp_value<0> >().fill(2);
        one.swap< yyp_value<0> >(two);
        two.destroy< yyp_value<0> >();
        two.move< yyp_value<0> >(one);
        std::cout << "swapped and moved: " << two.as< yyp_value<0> >().number() << '\n';
        two.destroy< yyp_value<0> >();
    }
#endif
#if YYP_LOCATIONS && !YYP_OWN_LOCATIONS
    show_locations();
#endif
    return yyp_count.misuses || yyp_count.constructions != yyp_count.destructions;
}
