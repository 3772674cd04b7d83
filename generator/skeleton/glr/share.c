//@ Part of choose.c.

/* Several stacks can each have a node for the same symbol and text, with some of its derivations.
   Uniting those nodes piecemeal, as above, gives the order of actions that bison's users expect,
   but can count a tree twice or lose one.  So whenever values are merged, the choice is checked
   against a shared forest, which has one node for each symbol and text and is always right.  */

/* Forgets all choices, and gives each node its own derivations back.  */
static void
yy_reopen (yy_parser *yyp)
{
  int yyi;
  for (yyi = 0; yyi < yyp->yyderivation_count; yyi++)
    {
      yy_node *yyowner = &YY_NODE (YY_DERIVATION (yyi).yyowner);
      YY_DERIVATION (yyi).yyolder = yyowner->yyorigin == yyi ? YY_NONE : yyowner->yynewest;
      yyowner->yynewest = yyi;
      yyowner->yystatus = YY_DEFERRED;
      yyowner->yytwin = YY_NONE;
      yyowner->yyhash = 0;
    }
  yyp->yychoice_count = yyp->yymet_ambiguity = 0;
}

/* The first node that has the same text as yynode, and the same states before and after it.
   yychoices serves as a hash table of yysize slots.  */
static int
yy_first_equal (yy_parser *yyp, int yynode, int yysize)
{
  const yy_node *yyit = &YY_NODE (yynode), *yybelow = &YY_NODE (yyit->yybelow);
  int yyslot = YY_CAST (int, yy_hash_triple (yyit->yystate, yybelow->yyend, yyit->yyend)
                             % YY_CAST (unsigned long, yysize));
  for (; yyp->yychoices[yyslot] != YY_NONE; yyslot = (yyslot + 1) % yysize)
    {
      const yy_node *yyother = &YY_NODE (yyp->yychoices[yyslot]);
      if (yyother->yystate == yyit->yystate && yyother->yyend == yyit->yyend
          && YY_NODE (yyother->yybelow).yystate == yybelow->yystate
          && YY_NODE (yyother->yybelow).yyend == yybelow->yyend)
        return yyp->yychoices[yyslot];
    }
  return yyp->yychoices[yyslot] = yynode;
}

/* Makes the shared forest: equal nodes become twins of the first, which gets each of their
   derivations once.  Returns 0 without memory.  */
static int
yy_share (yy_parser *yyp)
{
  int yysize = 2 * yyp->yyderivation_count, yyfailed = 0, yyi, yyj;
  YY_RESERVE (int, yyp->yychoices, yyp->yychoice_room, yysize);
  if (yyfailed)
    return 0;
  yy_reopen (yyp);
  for (yyi = 0; yyi < yysize; yyi++)
    yyp->yychoices[yyi] = YY_NONE;
  for (yyi = 0; yyi < yyp->yyderivation_count; yyi++)
    {
      int yyowner = YY_DERIVATION (yyi).yyowner, yyfirst = yy_first_equal (yyp, yyowner, yysize);
      if (yyfirst != yyowner)
        YY_NODE (yyowner).yytwin = yyfirst;
      if (YY_NODE (yyfirst).yyorigin == yyi)
        YY_NODE (yyfirst).yynewest = YY_NONE;
      yyj = YY_NODE (yyfirst).yynewest;
      while (yyj != YY_NONE && !yy_are_alike (yyp, yyi, yyj))
        yyj = YY_DERIVATION (yyj).yyolder;
      if (yyj == YY_NONE)
        {
          YY_DERIVATION (yyi).yyolder = YY_NODE (yyfirst).yynewest;
          YY_NODE (yyfirst).yynewest = yyi;
        }
    }
  return 1;
}

/* Keeps the choice that was just made for the top yycount nodes if it has the right trees, and
   otherwise that of the shared forest.  Returns 0 without memory.  */
static int
yy_correct_choice (yy_parser *yyp, int yycount)
{
  unsigned long yyhash = yy_hash_each (yyp, yyp->yytop, yycount);
  if (!yyp->yymet_merge || yyp->yymet_ambiguity)
    return 1;
  if (!yy_share (yyp) || !yy_choose_each (yyp, yyp->yytop, yycount))
    return 0;
  if (!yyp->yymet_ambiguity && yyhash != yy_hash_each (yyp, yyp->yytop, yycount))
    return 1;
  yy_reopen (yyp);
  return yy_choose_each (yyp, yyp->yytop, yycount);
}
