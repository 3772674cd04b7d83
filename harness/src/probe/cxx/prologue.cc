// What a probe's actions call. The YYP_ macros before this say which options it has.
// This is valid from C++98 on.
#include <cstring>
#include <ostream>

int yyp_parse(int length);
int yyp_read(unsigned *value, void *location);
void yyp_locate(void *location, int token);
void yyp_operands(int count, ...);
unsigned yyp_reduce(unsigned action, int count, ...);
int yyp_steer(int written, int may_back_up, int recovering, int errors, int lookahead);
void yyp_error(void);
void yyp_hold(int change);
void yyp_numbers(const char *label, int count, ...);
void yyp_text(const char *label, const char *text);
void yyp_throw(int macros);

// The parser sees these where it has no parameters of the same names.
static const int yyp_first = 1, yyp_second = 2;

struct yyp_box { double yyp_wide; unsigned yyp_value; };
struct yyp_exception {};

// What has happened in one parse.
static struct yyp_counts {
    long constructions, destructions;
    // The values that hold a number. How often one is moved is up to the parser, but a move does
    // not change this count.
    int full;
    int reads, throws, scanner_throws, misuses;
} yyp_count;

inline void yyp_require(bool holds, const char *fault)
{
    if (!holds && !yyp_count.misuses++)
        yyp_text("fault: ", fault);
}

#if YYP_VARIANT
class yyp_counted {
public:
    explicit yyp_counted(int type) { construct(type); }
#if __cplusplus >= 201103L
    yyp_counted(yyp_counted &&other) { construct(other.type_); take(other); }
    yyp_counted &operator=(yyp_counted &&other) { take(other); return *this; }
#endif
#if !YYP_AUTOMOVE || __cplusplus < 201103L
    yyp_counted(const yyp_counted &other) { construct(other.type_); copy(other); }
    yyp_counted &operator=(const yyp_counted &other) { copy(other); return *this; }
#endif
    ~yyp_counted() { set(false, 0); self_ = 0; yyp_count.destructions++; }

    bool is_full() const { check(); return full_; }
    unsigned number() const { check(); return number_; }
    void fill(unsigned number) { yyp_require(!is_full(), "$$ starts with a value"); set(true, number); }

protected:
    int type_;

private:
    void check() const { yyp_require(self_ == this, "a value is used that is not constructed"); }
    void construct(int type) { self_ = this, type_ = type, full_ = false, number_ = 0; yyp_count.constructions++; }
    void set(bool full, unsigned number) { check(); yyp_count.full += full - full_; full_ = full, number_ = number; }
    void copy(const yyp_counted &other) { set(other.is_full(), other.number_); }
    void take(yyp_counted &other) { copy(other); other.set(false, 0); }

    const yyp_counted *self_;
    bool full_;
    unsigned number_;
};

template <int type>
struct yyp_value : yyp_counted {
    yyp_value() : yyp_counted(type) { std::memset(padding, 0, sizeof padding); }
#if __cplusplus >= 201103L
    yyp_value(yyp_value &&) = default;
    yyp_value &operator=(yyp_value &&) = default;
#if !YYP_AUTOMOVE
    yyp_value(const yyp_value &) = default;
    yyp_value &operator=(const yyp_value &) = default;
#endif
#endif
    ~yyp_value() { yyp_require(type_ == type, "a value is destroyed as another type"); }
    char padding[1 + 24 * type];
};

// $n is an rvalue under api.value.automove, and only then.
inline unsigned yyp_peek(const yyp_counted &value)
{
    yyp_require(!YYP_AUTOMOVE || __cplusplus < 201103L, "$n is not moved under api.value.automove");
    return value.number();
}
inline void yyp_take(const yyp_counted &) {}
#if __cplusplus >= 201103L
inline unsigned yyp_peek(yyp_counted &&value)
{
    yyp_require(YYP_AUTOMOVE, "$n is moved without api.value.automove");
    return value.number();
}
inline void yyp_take(yyp_counted &&value) { yyp_counted taken(static_cast<yyp_counted &&>(value)); }
#endif

// A variant's %destructor also runs on what a move leaves behind.
inline bool yyp_destruct(int number, const yyp_counted &value)
{
    if (value.is_full())
        yyp_numbers("destructor, value:", 2, number, (int) value.number());
    return value.is_full();
}
#endif

#if YYP_OWN_LOCATIONS
struct yyp_span {
    yyp_span() : from(), to(), sum(), parts() {}
    int from, to, sum, parts;
};
inline std::ostream &operator<<(std::ostream &out, const yyp_span &at) { return out << at.from << '~' << at.to; }
inline void yyp_where(const char *label, const yyp_span &at) { yyp_numbers(label, 4, at.from, at.to, at.sum, at.parts); }
inline void yyp_put(yyp_span &at, int token) { yyp_locate(&at, token); }

// Unlike the default, it reads every location that it may.
#define YYLLOC_DEFAULT(current, rhs, n) do { \
    (current) = YYRHSLOC(rhs, (n) ? 1 : 0); \
    for (int yyp_at = 1; yyp_at <= (n); yyp_at++) \
        (current).sum = ((current).sum * 3 + YYRHSLOC(rhs, yyp_at).from) % 9973; \
    (current).to = YYRHSLOC(rhs, n).to; \
    (current).parts = (n); \
} while (0)
#else
template <typename Location>
void yyp_where(const char *label, const Location &at)
{
    yyp_numbers(label, 4, at.begin.line, at.begin.column, at.end.line, at.end.column);
}

// As a scanner would move it. Every third token spans lines.
template <typename Location>
void yyp_put(Location &at, int token)
{
    at.initialize(0, token, token % 5 + 1);
    at.columns(2);
    at.step();
    at.lines(token % 3 == 0);
    at += token % 4;
}
#endif

#if YYP_LOCATIONS
#define YYP_AT(place) place,
#else
#define YYP_AT(place)
#endif

// In place of YYNOMEM, an action throws what the parser does not catch. In place of YYBACKUP, the
// action and the scanner take turns at throwing syntax_error.
#define YYP_STEER(written) { \
    int yyp_macros = yyp_steer(written, 1, YYRECOVERING(), yynerrs_, yyla.empty() ? -2 : -10 - yyla.kind()); \
    yyp_numbers("values that hold a number:", 1, yyp_count.full); \
    if (yyp_macros & 1) yyerrok; \
    if (yyp_macros & 2) yyclearin; \
    if (yyp_macros & 4) YYERROR; \
    if (yyp_macros & 8) YYACCEPT; \
    if (yyp_macros & 16) YYABORT; \
    if (yyp_macros > 31) yyp_throw(yyp_macros); \
}
