//@ These have bison's names and meanings, since C++ grammars define them to make objects move.
/* One block holds all the stacks.  Each starts at a multiple of this union's size.  */
union yyalloc
{
  yy_state_t yyss_alloc;
  YYSTYPE yyvs_alloc;
//@if locations
  YYLTYPE yyls_alloc;
//@end
};
# define YYSTACK_GAP_MAXIMUM (YYSIZEOF (YY_BLOCK) - 1)
# define YYSTACK_BYTES(yyslots) \
  ((yyslots) * YYSIZEOF (yy_state_t) \
//@if locations
   + (yyslots) * YYSIZEOF (YYLTYPE) + YYSTACK_GAP_MAXIMUM \
//@end
   + (yyslots) * YYSIZEOF (YYSTYPE) + YYSTACK_GAP_MAXIMUM)
/* Copies yysize entries of a stack to yyptr, and moves yyptr to the end of its new room.  */
# undef YYSTACK_RELOCATE
# define YYSTACK_RELOCATE(yymember, yybottom) \
  do { \
    YYCOPY (&yyptr->yymember, yybottom, yysize); \
    yybottom = &yyptr->yymember; \
    yyptr += ((yystacksize + YY_SPARE) * YYSIZEOF (*yybottom) + YYSTACK_GAP_MAXIMUM) \
             / YYSIZEOF (*yyptr); \
  } while (0)
