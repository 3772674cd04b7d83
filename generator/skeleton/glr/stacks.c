//@ Part of engine.c: the data structures.

/* How a step ended.  The first three are also the results of yyparse.  */
typedef enum { YY_ACCEPTED, YY_ABORTED, YY_EXHAUSTED, YY_FAILED, YY_DONE } yy_outcome;

enum
{
  YY_HAS_VALUE,
  /* Its action failed, or its value was released.  */
  YY_NO_VALUE,
  /* From here on its actions have yet to run.  */
  YY_DEFERRED,
  YY_CHOOSING,
  YY_CHOSEN,
  YY_AMBIGUOUS,
  YY_RELEASING
};
enum { YY_NONE = -1 };

/* An entry of a stack.  Stacks that have split share the entries from before the split, so the
   nodes form a tree.  With only one stack they form an array: each lies on the one before it.  */
typedef struct
{
  yy_state_t yystate;
  unsigned char yystatus;
  int yybelow;
  /* How many tokens lie in and below it.  */
  int yyend;
  /* The other members are used only while the stack is split.
     The derivation that made the node, and the head of the list of all that it has.  */
  int yyorigin, yynewest;
  /* A node for the same text, whose value this one copies.  */
  int yytwin;
  /* The derivations to evaluate, as a slice of yychoices.  */
  int yychosen, yychosen_count;
  /* The node on its left in the parse that is being evaluated.  */
  int yyleft;
//@if glr-miscounts-parses
  /* Where the copies start that go before its evaluation.  They end at yychosen.  */
  int yycopies;
//@end
//@if merges
  /* A hash of the set of trees that were chosen.  */
  unsigned long yyhash;
//@end
} yy_node;

/* A reduction whose action is deferred, with the lookahead that it saw.  */
typedef struct
{
  int yyrule;
  /* The node of its left side, and the top of the stack before it.  */
  int yyowner, yylast;
  int yyolder;
  int yyseen_char;
  YYSTYPE yyseen_value;
//@if locations
  YYLTYPE yyseen_location;
//@end
} yy_derivation;

typedef struct
{
  /* YY_NONE once the stack has died.  */
  int yynode;
  int yysaw_lookahead;
} yy_stack;

typedef struct
{
  /* Three arrays with one index.  */
  yy_node *yynodes;
  YYSTYPE *yyvalues;
//@if locations
  YYLTYPE *yylocations;
//@end
  int yynode_count, yynode_room;
  /* The top of the only stack, or after a split of the one that goes on.  */
  int yytop;
  /* The last node that was made before the stack split; YY_NONE unless it has.  */
  int yyfork;
  yy_stack *yystacks;
  int yystack_count, yystack_room;
  /* The top of the last stack that died.  */
  int yylast_dead;
  /* Whether some node has several derivations.  */
  int yyhas_joins;
  yy_derivation *yyderivations;
  int yyderivation_count, yyderivation_room;
  int *yychoices;
  int yychoice_count, yychoice_room;
  /* What the last choice of derivations met.  */
  int yymet_merge, yymet_ambiguity;
  /* How many tokens must be shifted before another error is reported.  */
  int yyquiet;
//@if locations
  /* Slots 1 and 2 are the two ends of what the error token stands for.  */
  YYLTYPE yyerror_range[3];
//@end
//@if pure
  int yylookahead_char, yyerror_count;
  YYSTYPE yylookahead_value;
//@if locations
  YYLTYPE yylookahead_location;
//@end
//@end
//@if capture
  yycapture_parse yycapture[1];
//@end
} yy_parser;

//@if locations !simple-errors
/* Below, yylloc may be a macro.  */
static void
yy_place_context (yypcontext_t *yyctx, YYLTYPE *yywhere)
{
  yyctx->yylloc = yywhere;
}

//@end
#define yyerrstatus (yyp->yyquiet)
//@if pure
#undef yynerrs
#define yynerrs (yyp->yyerror_count)
#define yychar (yyp->yylookahead_char)
#define yylval (yyp->yylookahead_value)
//@if locations
#define yylloc (yyp->yylookahead_location)
//@end
//@end

static YYSTYPE yyno_value;
//@if locations
static YYLTYPE yyfirst_location YY_FIRST_LOCATION;
//@end

#define YY_NODE(yyi) (yyp->yynodes[yyi])
#define YY_DERIVATION(yyi) (yyp->yyderivations[yyi])
#define YY_SYMBOL_OF(yyi) yystos[YY_NODE (yyi).yystate]
#define YY_START_OF(yyi) YY_NODE (YY_NODE (yyi).yybelow).yyend

/* Moves an array to a larger block.  If there is none, it stays and *yyfailed is set.  */
static void *
yy_enlarged (void *yyold, int yyold_count, int yynew_count, YYSIZE_T yysize, int *yyfailed)
{
  void *yynew = YYMALLOC (YY_CAST (YYSIZE_T, yynew_count) * yysize);
  if (!yynew)
    {
      *yyfailed = 1;
      return yyold;
    }
  if (yyold)
    {
      memcpy (yynew, yyold, YY_CAST (YYSIZE_T, yyold_count) * yysize);
      YYFREE (yyold);
    }
  return yynew;
}

#define YY_ENLARGE(yytype, yyarray, yyold, yynew) \
  (yyarray = YY_CAST (yytype *, yy_enlarged (yyarray, yyold, yynew, sizeof (yytype), &yyfailed)))

/* Makes an array hold at least yywanted entries, or sets yyfailed.  */
#define YY_RESERVE(yytype, yyarray, yyroom, yywanted) \
  do { \
    if (YY_RARELY ((yywanted) > yyroom)) \
      { \
        YY_ENLARGE (yytype, yyarray, yyroom, 2 * (yywanted) + 30); \
        if (!yyfailed) \
          yyroom = 2 * (yywanted) + 30; \
      } \
  } while (0)

static yy_outcome
yy_grow_nodes (yy_parser *yyp)
{
  int yyold = yyp->yynode_room, yyfailed = 0;
  int yynew = yyold == 0 ? YYINITDEPTH : yyold > YY_MOST_ITEMS / 2 ? YY_MOST_ITEMS : 2 * yyold;
  YY_ENLARGE (yy_node, yyp->yynodes, yyold, yynew);
  YY_ENLARGE (YYSTYPE, yyp->yyvalues, yyold, yynew);
//@if locations
  YY_ENLARGE (YYLTYPE, yyp->yylocations, yyold, yynew);
//@end
  if (yyfailed)
    return YY_EXHAUSTED;
  yyp->yynode_room = yynew;
  return YY_DONE;
}

/* Follows each push, so that a value is on a stack before memory can run out.  */
static YY_INLINE yy_outcome
yy_make_room (yy_parser *yyp)
{
  if (YY_RARELY (yyp->yynode_count + yyp->yyderivation_count + 2 > YY_MOST_ITEMS))
    return YY_EXHAUSTED;
  return YY_RARELY (yyp->yynode_count == yyp->yynode_room) ? yy_grow_nodes (yyp) : YY_DONE;
}

/* Adds a node, whose value the caller stores.  */
static YY_INLINE int
yy_push (yy_parser *yyp, int yybelow, int yystate, int yyend)
{
  yy_node *yynew = &YY_NODE (yyp->yynode_count);
  yynew->yystate = YY_CAST (yy_state_t, yystate);
  yynew->yystatus = YY_HAS_VALUE;
  yynew->yybelow = yybelow;
  yynew->yyend = yyend;
  return yyp->yynode_count++;
}

/* Adds a node with the lookahead's value.  */
static YY_INLINE int
yy_push_token (yy_parser *yyp, int yybelow, int yystate, int yyend)
{
  yyp->yyvalues[yyp->yynode_count] = yylval;
//@if locations
  yyp->yylocations[yyp->yynode_count] = yylloc;
//@end
  return yy_push (yyp, yybelow, yystate, yyend);
}

static int
yy_popped (const yy_parser *yyp, int yynode, int yycount)
{
  while (yycount-- > 0)
    yynode = YY_NODE (yynode).yybelow;
  return yynode;
}
