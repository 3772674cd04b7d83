// The scanner, the error reports and the caller that a probe's options ask for.

#if YYP_LOCATIONS
typedef yyp_parser::location_type yyp_location;
#define YYP_AND(place) , place
#else
#define YYP_AND(place)
#endif

void yyp_throw(int macros)
{
#if YYP_LOCATIONS
    yyp_location place;
    yyp_put(place, 77);
#endif
    if (macros & 32)
        throw yyp_exception();
    if ((++yyp_count.throws + yyp_count.reads) % 2)
        throw yyp_parser::syntax_error(YYP_AT(place) "from an action");
    yyp_count.scanner_throws = 1;
}

static YYP_SCANNER
{
#if YYP_PARAMETERS
    yyp_numbers("the scanner's parameters:", 2, yyp_first, yyp_second);
#endif
#if YYP_LOCATIONS && YYP_MAKES_TOKENS
    yyp_location own, *place = &own;
#endif
    unsigned number;
    int code = yyp_read(&number, 0);
    yyp_count.reads++;
#if YYP_LOCATIONS
    yyp_put(*place, (int) number);
#endif
    if (yyp_count.scanner_throws-- > 0)
        throw yyp_parser::syntax_error(YYP_AT(*place) "from the scanner");
    // A raw code is taken for a symbol's number, unchecked.
    if (YYP_RAW && code < 0)
        code = 0;
#if YYP_VARIANT
    const int kind = yyp_kind_of(code);
    const bool has_value = kind > 2 || (kind == 0 && YYP_END_HAS_VALUE) || (kind == 2 && YYP_UNDEFINED_HAS_VALUE);
#endif
#if YYP_MAKES_TOKENS
    if (kind <= 2) {
        // parse.assert would refuse a code that the grammar does not name.
        yyp_parser::symbol_type token;
        if (has_value)
            token.value.emplace< yyp_value<0> >().fill(number);
        token.kind_ = yyp_kind_of(code);
#if YYP_LOCATIONS
        token.location = *place;
#endif
        return token;
    }
    yyp_value<0> value;
    value.fill(number);
#define YYP_TOKEN(name, kind, maker) case yyp_parser::token::name: make = yyp_parser::maker; break;
    yyp_parser::symbol_type (*make)(YY_COPY(yyp_value<0>) YYP_AND(YY_COPY(yyp_location))) = 0;
    switch (code) { YYP_TOKENS default: break; }
    if (make && number % 3)
        return make(YY_MOVE(value) YYP_AND(*place));
    return yyp_parser::symbol_type(code, YY_MOVE(value) YYP_AND(*place));
#elif YYP_VARIANT
    if (has_value)
        value->emplace< yyp_value<0> >().fill(number);
    return code;
#else
    YYP_FIELD(*value) = number;
    return code;
#endif
}

void YYP_PARSER::error(YYP_AT(const location_type &place) const std::string &message)
{
    yyp_error();
    yyp_text("message: ", message.c_str());
#if YYP_LOCATIONS
    yyp_where("at", place);
#endif
#if YYP_PARAMETERS
    yyp_numbers("with the parameters", 2, yyp_first, yyp_second);
#endif
}

#if YYP_CUSTOM_ERRORS
void YYP_PARSER::report_syntax_error(const context &found) const
{
    symbol_kind_type expected[YYNTOKENS];
    const int count = found.expected_tokens(expected, YYNTOKENS);
    yyp_error();
    yyp_text("unexpected ", found.lookahead().empty() ? "nothing" : symbol_name(found.token()));
    for (int at = 0; at < count; at++)
        yyp_text("expected ", symbol_name(expected[at]));
    const int counted = found.expected_tokens(0, 0);
    yyp_numbers("counted, and with room for two:", 2, counted, found.expected_tokens(expected, 2));
#if YYP_LOCATIONS
    yyp_where("at", found.location());
#endif
}
#endif

#if YYP_TRACE
// Keeps the parser's trace, to be logged after the parse.
static struct yyp_keeper : std::streambuf {
    std::string text;
    int overflow(int character) { text += (char) character; return character; }
} yyp_kept;
static std::ostream yyp_trace(&yyp_kept);
#endif

int yyp_parse(int length)
{
    int status = 2;
    (void) length;
    yyp_count = yyp_counts();
#if YYP_TRACE
    yyp_kept.text.clear();
#endif
    try {
        yyp_parser parser YYP_ARGUMENTS;
#if YYP_TRACE
        // A trace shows the whole stack at each step.
        parser.set_debug_stream(yyp_trace);
        parser.set_debug_level(length < 8);
#endif
        status = length % 2 ? parser() : parser.parse();
    } catch (yyp_exception) {
    }
#if YYP_TRACE
    for (size_t from = 0, to; (to = yyp_kept.text.find('\n', from)) != std::string::npos; from = to + 1)
        yyp_text("trace: ", yyp_kept.text.substr(from, to - from).c_str());
#endif
    yyp_require(yyp_count.constructions == yyp_count.destructions, "a value is not destroyed exactly once");
    return yyp_count.misuses ? -1 : status;
}
