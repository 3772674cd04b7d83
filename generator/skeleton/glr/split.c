//@ Part of engine.c: the parser while it has several stacks. After Tomita, "Efficient parsing for
//@ natural language" (1986), but two stacks join only where all that lies below is shared.

#define YY_TOP_OF(yyk) (yyp->yystacks[yyk].yynode)

static void
yy_kill (yy_parser *yyp, int yystack)
{
  yyp->yylast_dead = YY_TOP_OF (yystack);
  YY_TOP_OF (yystack) = YY_NONE;
}

/* Looks in the other stacks for a deferred node that lies on yybelow, with the state and the end
   that a reduction is about to push.  Only empty rules can have been reduced on top of it.  */
static int
yy_find_join (const yy_parser *yyp, int yybelow, int yystate, int yyend, int *yystack)
{
  int yyk, yynode;
  for (yyk = 0; yyk < yyp->yystack_count; yyk++)
    for (yynode = YY_TOP_OF (yyk); yynode > yybelow && YY_NODE (yynode).yyend == yyend;
         yynode = YY_NODE (yynode).yybelow)
      if (YY_NODE (yynode).yybelow == yybelow && YY_NODE (yynode).yystate == yystate
          && YY_NODE (yynode).yystatus == YY_DEFERRED)
        {
          *yystack = yyk;
          return yynode;
        }
  return YY_NONE;
}

static void
yy_add_derivation (yy_parser *yyp, int yynode, int yyrule, int yylast, int yysaw_lookahead)
{
  yy_derivation *yyway = &YY_DERIVATION (yyp->yyderivation_count);
  yyway->yyrule = yyrule;
  yyway->yyowner = yynode;
  yyway->yylast = yylast;
  yyway->yyolder = YY_NODE (yynode).yynewest;
  yyway->yyseen_char = yysaw_lookahead ? yychar : @EMPTY@;
  yyway->yyseen_value = yylval;
//@if locations
  yyway->yyseen_location = yylloc;
//@end
  YY_NODE (yynode).yynewest = yyp->yyderivation_count++;
}

/* Reduces one stack.  It may join another, or be rejected by a predicate, and is then dead.  */
static yy_outcome
yy_reduce_stack (yy_parser *yyp, int yystack, int yyrule@more_formals@)
{
  int yylast = YY_TOP_OF (yystack), yybelow = yy_popped (yyp, yylast, yyr2[yyrule]);
  int yystate = yy_goto (YY_NODE (yybelow).yystate, yyrule), yyend = YY_NODE (yylast).yyend;
  int yynode, yyother = 0, yyfailed = 0;
  YY_RESERVE (yy_derivation, yyp->yyderivations, yyp->yyderivation_room, yyp->yyderivation_count + 1);
  if (yyfailed)
    return YY_EXHAUSTED;
  YY_TOP_OF (yystack) = yybelow;
  if (yyimmediate[yyrule])
    {
      yy_frame yyargs;
      yy_outcome yyoutcome;
      YY_TRACE_REDUCTION (yystack, yyrule, yylast);
      yyoutcome = yy_run_scattered (yyp, yyrule, yylast, YY_NONE, &yyargs@more_arguments@);
      if (yyoutcome == YY_FAILED)
        {
          YYDPRINTF ((stderr, "Parse on stack %d rejected by rule %d (line %d).\n"
                      "Stack %d dies (predicate failure or explicit user error).\n",
                      yystack, yyrule - 1, yyrline[yyrule] + 0, yystack));
          yy_kill (yyp, yystack);
          return YY_DONE;
        }
      if (yyoutcome != YY_DONE)
        return yyoutcome;
      yy_store (yyp, YY_TOP_OF (yystack) = yy_push (yyp, yybelow, yystate, yyend), &yyargs);
      return yy_make_room (yyp);
    }
  YYDPRINTF ((stderr, "Reduced stack %d by rule %d (line %d); action deferred.  Now in state %d.\n",
              yystack, yyrule - 1, yyrline[yyrule] + 0, yystate));
  yynode = yy_find_join (yyp, yybelow, yystate, yyend, &yyother);
  if (yynode != YY_NONE)
    {
      YYDPRINTF ((stderr, "Merging stack %d into stack %d.\n", yystack, yyother));
      yyp->yyhas_joins = 1;
      yy_kill (yyp, yystack);
    }
  else
    {
      yy_node *yyit = &YY_NODE (yyp->yynode_count);
      yynode = YY_TOP_OF (yystack) = yy_push (yyp, yybelow, yystate, yyend);
      yyit->yystatus = YY_DEFERRED;
      yyit->yyorigin = yyp->yyderivation_count;
      yyit->yynewest = yyit->yytwin = YY_NONE;
      yyit->yychosen_count = 1;
//@if merges
      yyit->yyhash = 0;
//@end
//@if locations
      yyp->yylocations[yynode] = yyp->yylocations[yylast];
//@end
    }
  yy_add_derivation (yyp, yynode, yyrule, yylast, yyp->yystacks[yystack].yysaw_lookahead);
  return yy_make_room (yyp);
}

/* Reduces a stack until it dies or is ready to shift.  Each conflict starts a copy of it, which is
   taken as far first.  */
static yy_outcome
yy_advance (yy_parser *yyp, int yystack@more_formals@)
{
  yy_outcome yyoutcome = YY_DONE;
  while (yyoutcome == YY_DONE && YY_TOP_OF (yystack) != YY_NONE)
    {
      int yystate = YY_NODE (YY_TOP_OF (yystack)).yystate, yyaction = yy_default_action (yystate);
      YYDPRINTF ((stderr, "Stack %d Entering state %d\n", yystack, yystate));
      if (yy_has_row (yystate))
        {
          int yytoken = yy_lookahead (yyp@more_arguments@), yyrival, yyfailed = 0;
          yyp->yystacks[yystack].yysaw_lookahead = 1;
          yyrival = yytoken == @SYMBOL_@YYerror ? 0 : yy_row_conflicts (yystate, yytoken);
          for (; yyconfl[yyrival]; yyrival++)
            {
              int yycopy = yyp->yystack_count;
              YY_RESERVE (yy_stack, yyp->yystacks, yyp->yystack_room, yycopy + 1);
              if (yyfailed)
                return YY_EXHAUSTED;
              yyp->yystacks[yyp->yystack_count++] = yyp->yystacks[yystack];
              YYDPRINTF ((stderr, "Splitting off stack %d from %d.\n", yycopy, yystack));
              yyoutcome = yy_reduce_stack (yyp, yycopy, yyconfl[yyrival]@more_arguments@);
              if (yyoutcome == YY_DONE)
                yyoutcome = yy_advance (yyp, yycopy@more_arguments@);
              if (yyoutcome != YY_DONE)
                return yyoutcome;
            }
          yyaction = yy_token_action (yystate, yytoken);
        }
      if (yyaction > 0)
        break;
      if (yyaction < 0)
        yyoutcome = yy_reduce_stack (yyp, yystack, -yyaction@more_arguments@);
      else
        {
          YYDPRINTF ((stderr, "Stack %d dies.\n", yystack));
          yy_kill (yyp, yystack);
        }
    }
  return yyoutcome;
}

static void
yy_remove_dead (yy_parser *yyp)
{
  int yyk, yykept = 0;
  for (yyk = 0; yyk < yyp->yystack_count; yyk++)
    if (YY_TOP_OF (yyk) != YY_NONE)
      {
        if (yyk != yykept)
          YYDPRINTF ((stderr, "Rename stack %d -> %d.\n", yyk, yykept));
        yyp->yystacks[yykept++] = yyp->yystacks[yyk];
      }
    else if (yyk == yykept)
      YYDPRINTF ((stderr, "Removing dead stacks.\n"));
  yyp->yystack_count = yykept;
}

/* Shifts the lookahead onto every stack.  The first that then accepts ends the others.  */
static yy_outcome
yy_shift_all (yy_parser *yyp@more_formals@)
{
  int yytoken = YYTRANSLATE (yychar), yyaccepting = YY_NONE, yyk;
  yychar = @EMPTY@;@use_parameters@
  for (yyk = 0; yyk < yyp->yystack_count; yyk++)
    {
      int yytop = YY_TOP_OF (yyk), yystate = yy_row_action (YY_NODE (yytop).yystate, yytoken, 0);
      YYDPRINTF ((stderr, "On stack %d, ", yyk));
      YY_SYMBOL_PRINT ("shifting", yytoken, &yylval, &yylloc);
      YY_TOP_OF (yyk) = yy_push_token (yyp, yytop, yystate, YY_NODE (yytop).yyend + 1);
      if (yy_make_room (yyp) != YY_DONE)
        return YY_EXHAUSTED;
      YYDPRINTF ((stderr, "Stack %d now in state %d\n", yyk, yystate));
      if (yystate == YYFINAL && yyaccepting == YY_NONE)
        yyaccepting = YY_TOP_OF (yyk);
    }
  if (yyaccepting != YY_NONE)
    {
      YY_TOP_OF (0) = yyaccepting;
      yyp->yystack_count = 1;
    }
  return YY_DONE;
}

/* Parses from a conflict until one stack is left, or none: then the last to die comes back, and
   *yyis_error is set.  That stack becomes yytop, and gets its values.  */
static yy_outcome
yy_parse_split (yy_parser *yyp, int *yyis_error@more_formals@)
{
  yy_outcome yyoutcome = YY_DONE;
  int yyk, yyfailed = 0;
  YY_RESERVE (yy_stack, yyp->yystacks, yyp->yystack_room, 1);
  if (yyfailed)
    return YY_EXHAUSTED;
  yyp->yystack_count = 1;
  yyp->yyfork = YY_TOP_OF (0) = yyp->yytop;
  do
    {
      for (yyk = 0; yyk < yyp->yystack_count; yyk++)
        yyp->yystacks[yyk].yysaw_lookahead = yychar != @EMPTY@;
      for (yyk = 0; yyk < yyp->yystack_count && yyoutcome == YY_DONE; yyk++)
        yyoutcome = yy_advance (yyp, yyk@more_arguments@);
      yy_remove_dead (yyp);
      if (yyoutcome == YY_DONE && yyp->yystack_count > 0)
        yyoutcome = yy_shift_all (yyp@more_arguments@);
    }
  while (yyoutcome == YY_DONE && yyp->yystack_count > 1);
  *yyis_error = yyp->yystack_count == 0;
  if (*yyis_error)
    YYDPRINTF ((stderr, "Restoring last deleted stack as stack #0.\n"));
  yyp->yytop = *yyis_error ? yyp->yylast_dead : YY_TOP_OF (0);
  return yyoutcome == YY_DONE ? yy_resolve (yyp@more_arguments@) : yyoutcome;
}
