
/* Translates a message.  They are those of bison's catalogue.  */
#ifndef YY_
# if defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#  include <libintl.h>
#  define YY_(yymsgid) dgettext ("bison-runtime", yymsgid)
# else
#  define YY_(yymsgid) yymsgid
# endif
#endif
