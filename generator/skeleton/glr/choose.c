//@ Part of engine.c. It decides which derivations count, by %dprec and %merge, and runs no action.

/* Whether two derivations of one text use one rule, and divide the text in the same way.  */
static int
yy_are_alike (const yy_parser *yyp, int yyone, int yyother)
{
  int yyrule = YY_DERIVATION (yyone).yyrule, yyk;
  int yya = YY_DERIVATION (yyone).yylast, yyb = YY_DERIVATION (yyother).yylast;
  if (yyrule != YY_DERIVATION (yyother).yyrule)
    return 0;
  for (yyk = yyr2[yyrule]; yyk > 0; yyk--, yya = YY_NODE (yya).yybelow, yyb = YY_NODE (yyb).yybelow)
    if (YY_NODE (yya).yyend != YY_NODE (yyb).yyend)
      return 0;
  return 1;
}

static int
yy_is_open (const yy_parser *yyp, int yynode)
{
  return YY_NODE (yynode).yystatus == YY_DEFERRED && YY_NODE (yynode).yytwin == YY_NONE;
}

/* Gives two nodes for one text the derivations of both, newest first.  */
static void
yy_unite_nodes (yy_parser *yyp, int yya, int yyb)
{
  int *yylink = &YY_NODE (yya).yynewest, yyrest = YY_NODE (yyb).yynewest;
  for (; yyrest != YY_NONE && yyrest != *yylink; yylink = &YY_DERIVATION (*yylink).yyolder)
    if (yyrest > *yylink)
      {
        int yynewer = yyrest;
        yyrest = *yylink;
        *yylink = yynewer;
      }
  YY_NODE (yyb).yynewest = YY_NODE (yya).yynewest;
}

//@if glr-miscounts-parses
/* Of two nodes for one text, bison gives the value of a finished one to the other, even if that
   has its own.  The pair goes into yychoices, and is copied when its parent is evaluated.  */
static void
yy_note_copy (yy_parser *yyp, int yya, int yyb)
{
  int yyfailed = 0, yyfrom = yy_is_open (yyp, yya) ? yyb : yya;
  YY_RESERVE (int, yyp->yychoices, yyp->yychoice_room, yyp->yychoice_count + 2);
  if (yyfailed || yy_is_open (yyp, yyfrom))
    return;
  yyp->yychoices[yyp->yychoice_count++] = yyfrom;
  yyp->yychoices[yyp->yychoice_count++] = yyfrom == yya ? yyb : yya;
}

//@end
/* Derivations that are alike differ only further down, so the choice is made there.  */
static void
yy_unite_children (yy_parser *yyp, int yyone, int yyother)
{
  int yya = YY_DERIVATION (yyone).yylast, yyb = YY_DERIVATION (yyother).yylast;
  int yyk = yyr2[YY_DERIVATION (yyone).yyrule];
  for (; yyk > 0 && yya != yyb; yyk--, yya = YY_NODE (yya).yybelow, yyb = YY_NODE (yyb).yybelow)
    {
//@if glr-miscounts-parses
      yy_note_copy (yyp, yya, yyb);
//@end
      if (yy_is_open (yyp, yya) && yy_is_open (yyp, yyb))
        yy_unite_nodes (yyp, yya, yyb);
      else if (yy_is_open (yyp, yya))
        YY_NODE (yya).yytwin = yyb;
      else if (yy_is_open (yyp, yyb))
        YY_NODE (yyb).yytwin = yya;
    }
}

/* Fills in the node's slice of yychoices: its best derivation and those to merge with that, or
   else two between which nothing decides.  Returns the node's new status, or YY_NONE without
   memory.  */
static int
yy_select (yy_parser *yyp, int yynode)
{
  int yybest = YY_NODE (yynode).yynewest, *yylink = &YY_DERIVATION (yybest).yyolder;
  int yyrival = YY_NONE, yyfailed = 0, yyrank, yyi;
//@if glr-miscounts-parses
  YY_NODE (yynode).yycopies = yyp->yychoice_count;
//@end
  while ((yyi = *yylink) != YY_NONE && yyrival == YY_NONE)
    {
      int yyrule = YY_DERIVATION (yyi).yyrule, yybest_rule = YY_DERIVATION (yybest).yyrule;
      if (yy_are_alike (yyp, yybest, yyi))
        {
          yy_unite_children (yyp, yybest, yyi);
          *yylink = YY_DERIVATION (yyi).yyolder;
          continue;
        }
      if (yydprec[yyrule] == yydprec[yybest_rule]
          ? !yymerger[yyrule] || yymerger[yyrule] != yymerger[yybest_rule]
          : !yydprec[yyrule] || !yydprec[yybest_rule])
        yyrival = yyi;
      else if (yydprec[yyrule] > yydprec[yybest_rule])
        yybest = yyi;
      yylink = &YY_DERIVATION (yyi).yyolder;
    }
  YY_NODE (yynode).yychosen = yyp->yychoice_count;
  yyrank = yydprec[YY_DERIVATION (yybest).yyrule];
  for (yyi = yybest; yyi != YY_NONE; yyi = YY_DERIVATION (yyi).yyolder)
    if (yyrival == YY_NONE ? yydprec[YY_DERIVATION (yyi).yyrule] == yyrank
                           : yyi == yybest || yyi == yyrival)
      {
        YY_RESERVE (int, yyp->yychoices, yyp->yychoice_room, yyp->yychoice_count + 1);
        if (yyfailed)
          return YY_NONE;
        yyp->yychoices[yyp->yychoice_count++] = yyi;
      }
  YY_NODE (yynode).yychosen_count = yyp->yychoice_count - YY_NODE (yynode).yychosen;
  return yyrival == YY_NONE ? YY_CHOOSING : YY_AMBIGUOUS;
}

static int yy_choose (yy_parser *yyp, int yynode);

/* Chooses for the top yycount nodes of a stack, from the left.  Returns 0 without memory.  */
static int
yy_choose_each (yy_parser *yyp, int yylast, int yycount)
{
  return yycount == 0
    || (yy_choose_each (yyp, YY_NODE (yylast).yybelow, yycount - 1) && yy_choose (yyp, yylast));
}
//@if merges

static unsigned long
yy_hash_each (const yy_parser *yyp, int yylast, int yycount)
{
  unsigned long yyproduct = 1;
  for (; yycount > 0; yycount--, yylast = YY_NODE (yylast).yybelow)
    if (YY_NODE (yylast).yystatus >= YY_DEFERRED)
      yyproduct *= YY_NODE (yylast).yyhash;
  return yyproduct;
}

static unsigned long
yy_hash_triple (int yya, int yyb, int yyc)
{
  unsigned long yyhash = YY_CAST (unsigned long, yya) * 2654435761UL;
  yyhash = ((yyhash ^ yyhash >> 15) + YY_CAST (unsigned long, yyb)) * 2246822519UL;
  yyhash = ((yyhash ^ yyhash >> 13) + YY_CAST (unsigned long, yyc)) * 3266489917UL;
  return yyhash ^ yyhash >> 16;
}
//@end

static int
yy_choose (yy_parser *yyp, int yynode)
{
  yy_node *yyit = &YY_NODE (yynode);
  int yystatus, yyi;
  if (yyit->yystatus == YY_CHOOSING)
    {
      /* The symbol derives itself, so the text has no end of parses.  */
      yyit->yystatus = YY_AMBIGUOUS;
      yyp->yymet_ambiguity = 1;
    }
  if (yyit->yystatus != YY_DEFERRED)
    return 1;
  if (yyit->yytwin != YY_NONE)
    {
      if (!yy_choose (yyp, yyit->yytwin))
        return 0;
      yyit->yystatus = YY_CHOSEN;
//@if merges
      yyit->yyhash = yy_hash_each (yyp, yyit->yytwin, 1);
//@end
      return 1;
    }
  yystatus = yy_select (yyp, yynode);
  if (yystatus == YY_NONE)
    return 0;
  yyit->yystatus = YY_CAST (unsigned char, yystatus);
  yyp->yymet_ambiguity |= yystatus == YY_AMBIGUOUS;
  yyp->yymet_merge |= yyit->yychosen_count > 1;
  for (yyi = 0; yyi < yyit->yychosen_count && yyit->yystatus == YY_CHOOSING; yyi++)
    {
      const yy_derivation *yyway = &YY_DERIVATION (yyp->yychoices[yyit->yychosen + yyi]);
      if (!yy_choose_each (yyp, yyway->yylast, yyr2[yyway->yyrule]))
        return 0;
//@if merges
      /* A sum of products, as in counting the trees: it is the same however they are grouped.  */
      yyit->yyhash += (yy_hash_triple (yyway->yyrule, YY_START_OF (yynode), yyit->yyend) | 1)
        * yy_hash_each (yyp, yyway->yylast, yyr2[yyway->yyrule]);
//@end
    }
  if (yyit->yystatus == YY_CHOOSING)
    yyit->yystatus = YY_CHOSEN;
  return 1;
}
//@if merges !glr-miscounts-parses
//@include glr/share.c
//@end
