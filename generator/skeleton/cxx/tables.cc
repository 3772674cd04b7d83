//@include common/types.c

#define YYFINAL @final_state@
#define YYNTOKENS @token_count@

@packed_tables@

// The left side of each rule, and the length of its right side.  Rule 0 is at index 1.
@yyr1@
@yyr2@
//@include common/lookup.c

// From here on, this is the name of a member.
#undef YYNTOKENS

#if @YY@DEBUG
// The line of each rule.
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
#if @has_names@
@yytname@
const char *const *const @class@::yytname_ = yytname;
#endif
//@end
