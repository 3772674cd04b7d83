//@ What the rest of a program sees. Without a header file, this stands in the parser file.
//@if header
#ifndef @guard@
# define @guard@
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
#if @YY@DEBUG
extern int @yy@debug;
#endif
@code_requires@

/* The codes that the scanner returns.  */
#ifndef @YY@TOKENTYPE
# define @YY@TOKENTYPE
  enum @api@tokentype
  {
    @EMPTY@ = -2@token_kinds@
  };
  typedef enum @api@tokentype @api@token_kind_t;
#endif
//@if yacc
#define @EMPTY@ -2
@token_defines@
//@end

//@if !user-type
#if ! defined @YY@STYPE && ! defined @YY@STYPE_IS_DECLARED
//@if union
@union_name_line@
union @union_name@
{
@own_line@
@union_members@
};
@union_name_line@
typedef union @union_name@ @YY@STYPE;
@own_line@
//@else
@value_type_line@
typedef @value_type@ @YY@STYPE;
@own_line@
//@end
# define @YY@STYPE_IS_TRIVIAL 1
# define @YY@STYPE_IS_DECLARED 1
#endif
//@end
//@if locations

//@if own-location-type
@location_type_line@
typedef @location_type@ @YY@LTYPE;
@own_line@
//@else
#if ! defined @YY@LTYPE && ! defined @YY@LTYPE_IS_DECLARED
typedef struct @YY@LTYPE @YY@LTYPE;
struct @YY@LTYPE
{
  int first_line;
  int first_column;
  int last_line;
  int last_column;
};
# define @YY@LTYPE_IS_DECLARED 1
# define @YY@LTYPE_IS_TRIVIAL 1
#endif
//@end
//@end

//@if !pure
extern @YY@STYPE @yy@lval;
//@if locations
extern @YY@LTYPE @yy@lloc;
//@end
//@end
//@if posix
#if !defined @yy@error && !defined @YY@ERROR_IS_DECLARED
void @yy@error (@error_formals@const char *);
#endif
#if !defined @yy@lex && !defined @YY@LEX_IS_DECLARED
int @yy@lex (@lex_formals@);
#endif
//@end
//@if pull
int @yy@parse (@parse_formals@);
//@end
//@if push

#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif
typedef struct @yy@pstate @yy@pstate;
@yy@pstate *@yy@pstate_new (void);
void @yy@pstate_delete (@yy@pstate *yyps);
//@if !pure
int @yy@push_parse (@yy@pstate *yyps@more_formals@);
//@else
int @yy@push_parse (@yy@pstate *yyps, int yypushed_char, @YY@STYPE const *yypushed_val
//@if locations
                  , @YY@LTYPE *yypushed_loc
//@end
                  @more_formals@);
//@end
//@if pull
int @yy@pull_parse (@yy@pstate *yyps@more_formals@);
//@end
//@end
@code_provides@
//@if header

#endif /* !@guard@ */
//@end
