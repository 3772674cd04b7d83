//@ What byacc's parser declares between its tables and the epilogue.
//@if !pure

#if !defined yylex && !defined YYSTATE
int YYLEX_DECL ();
#endif
//@end

typedef int YYINT;
#define YYTABLESIZE YYLAST
#define yydepth YY_CAST (int, yyssp - yyss)

/* Outside the tables, a token's number is its code, and the nonterminals follow the highest.  */
#define YYMAXTOKEN @highest_token@
#define YYUNDFTOKEN (YYMAXTOKEN + YYNNTS + 1)
#define YYTRANSLATE(yyx) ((yyx) > YYMAXTOKEN ? YYUNDFTOKEN : (yyx))
//@if token-table
#define yytname yyname
# if !YYDEBUG
YY_MAYBE_UNUSED
# endif
@yyname@
//@else
#if YYDEBUG
@yyname@
#endif
//@end
#if YYDEBUG
@yyrule@
#endif
