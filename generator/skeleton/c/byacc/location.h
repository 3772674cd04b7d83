#if ! defined YYLTYPE && ! defined YYLTYPE_IS_DECLARED
# define YYLTYPE_IS_DECLARED 1
typedef struct YYLTYPE
{
  int first_line, first_column;
  int last_line, last_column;
  unsigned source;
} YYLTYPE;
#endif
#define YYRHSLOC(rhs, k) ((rhs)[k])
