#if ! defined YYSTYPE && ! defined YYSTYPE_IS_DECLARED
@union_name_line@
typedef union @union_name@
{
@own_line@
@union_members@
} YYSTYPE;
#endif
#undef YYSTYPE_IS_DECLARED
#define YYSTYPE_IS_DECLARED 1
