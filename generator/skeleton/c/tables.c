//@ Perl's build cuts out the text from YYFINAL to the end of yyr2, so only tables stand here.

//@include common/types.c
typedef @state_type@ yy_state_t;

#define YYFINAL @final_state@
#define YYNTOKENS @token_count@
#define YYNNTS @nonterminal_count@
#define YYNRULES @rule_count@
#define YYNSTATES @state_count@
#define YYMAXUTOK @highest_code@

/* The symbol that has a token code.  */
//@if raw-tokens
#define @symbol_of@(yyx) YY_CAST (yysymbol_kind_t, yyx)
//@else
#define @symbol_of@(yyx) \
  YY_CAST (yysymbol_kind_t, YY_CAST (unsigned, yyx) <= YYMAXUTOK ? yytranslate[yyx] : 2)
@yytranslate@
//@end

//@if !byacc-interface
#if @YY@DEBUG
/* The line of each rule.  */
@yyrline@
#endif

//@if detailed-errors || custom-errors
//@if translated-names
#ifndef N_
# define N_(yymsgid) yymsgid
#endif
@yytranslatable@
//@end
@yy_sname@
//@else
#if @YY@DEBUG || @names_needed@
@yytname@
#endif
//@end
//@end

@packed_tables@

/* The symbol that leads into each state.  */
@yystos@

/* The left side of each rule, and the length of its right side.  Rule 0 is at index 1.  */
@yyr1@
@yyr2@
