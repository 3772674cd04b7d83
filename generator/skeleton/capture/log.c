//@ The capture file of one process, and the words of each parse in it.
//@
//@ The file is mapped into memory, so a word is kept once it is stored, however the process ends,
//@ and no descriptor stays open. A parse owns nothing and takes no lock, so a longjmp may leave it
//@ at any point. Threads claim their bytes with a compare-and-swap.
//@ A flex header may come before this, so names such as yyextra and yytext are not free.
//@include capture/system.c

enum { YY_CAPTURE_PAGE = 4096, YY_CAPTURE_MAPPINGS = 100 };

typedef struct yycapture_log
{
  /* The log that this one replaced, as after a fork.  Parses may still point to it.  */
  struct yycapture_log *yyolder;
  int yypid;
  unsigned long yyused, yyparses;
  /* The file from its start, at each size that it has had.  Threads may still use the old ones.  */
  char *yymappings[YY_CAPTURE_MAPPINGS];
  char yyfolder[YY_PATH_MAX], yypath[YY_PATH_MAX + 256];
} yycapture_log;

typedef struct
{
  /* Null if this parse is not recorded.  */
  yycapture_log *yylog;
  char *yybytes;
  unsigned long yymapped;
  /* Its label, and where its first word starts and its last one ends.  Others' lines may lie
     between.  */
  unsigned long yylabel, yyfirst, yylast;
  /* The lookahead's symbol and the state of recovery, as the last action found them.  */
  int yyheld, yyrecovering;
} yycapture_parse;

static yycapture_log *yycapture_current;

/* These two return the end of what they wrote.  */
static char *
yycapture_text (char *yyto, const char *yyfrom)
{
  while ((*yyto = *yyfrom++))
    yyto++;
  return yyto;
}

static char *
yycapture_number (char *yyto, unsigned long yynumber)
{
  if (yynumber >= 10)
    yyto = yycapture_number (yyto, yynumber / 10);
  *yyto = YY_CAST (char, '0' + yynumber % 10);
  return yyto + 1;
}

/* Grows the file from yyold bytes to yysize, and maps it.  The new pages are written out, because
   a store into a hole would raise SIGBUS on a full disk.  */
static char *
yycapture_map (const char *yypath, unsigned long yyold, unsigned long yysize)
{
  char yypage[YY_CAPTURE_PAGE];
  unsigned long yylimit[2];
  void *yyfile, *yymapping = YY_NULLPTR;
  int yyi;
  /* Passing the limit would raise SIGXFSZ.  Threads that grow the file together add extra pages.  */
  if (yylibc_getrlimit (YY_RLIMIT_FSIZE, yylimit) != 0 || yysize > yylimit[0] / 2
      || !(yyfile = yylibc_fopen (yypath, "a+e")))
    return YY_NULLPTR;
  for (yyi = 0; yyi < YY_CAPTURE_PAGE; yyi++)
    yypage[yyi] = ' ';
  yypage[YY_CAPTURE_PAGE - 2] = ';';
  yypage[YY_CAPTURE_PAGE - 1] = '\n';
  while (yylibc_fseek (yyfile, 0, YY_SEEK_END) == 0)
    {
      long yylength = yylibc_ftell (yyfile);
      if (yylength >= YY_CAST (long, yysize))
        yymapping = yylibc_mmap (YY_NULLPTR, yysize, YY_PROT_READ_WRITE, YY_MAP_SHARED,
                                 yylibc_fileno (yyfile), 0);
      /* A file that has shrunk is another one: ours was deleted.  */
      else if (yylength >= YY_CAST (long, yyold) && yylibc_fwrite (yypage, sizeof yypage, 1, yyfile))
        continue;
      break;
    }
  yylibc_fclose (yyfile);
  return YY_REINTERPRET_CAST (long, yymapping) == -1 ? YY_NULLPTR : YY_CAST (char *, yymapping);
}

/* Gives the parse a mapping with room for yyend bytes and the closing semicolon, or else ends its
   record.  */
static int
yycapture_room (yycapture_parse *yyp, unsigned long yyend)
{
  char **yyslot = yyp->yylog->yymappings, *yynone = YY_NULLPTR;
  unsigned long yyold = 0, yysize = YY_CAPTURE_PAGE;
  if (yyend + 2 <= yyp->yymapped)
    return 1;
  for (; yysize < yyend + 2; yyslot++)
    {
      yyold = YY_LOAD (*yyslot) ? yysize : yyold;
      yysize += (yysize / YY_CAPTURE_PAGE / 4 + 1) * YY_CAPTURE_PAGE;
    }
  if (!YY_LOAD (*yyslot))
    {
      int yysaved = *yylibc_errno ();
      char *yymapping = yycapture_map (yyp->yylog->yypath, yyold, yysize);
      (void) YY_SWAP (*yyslot, yynone, yymapping);
      *yylibc_errno () = yysaved;
    }
  yyp->yymapped = yysize;
  if (!(yyp->yybytes = YY_LOAD (*yyslot)))
    yyp->yylog = YY_NULLPTR;
  return yyp->yylog != YY_NULLPTR;
}

/* The start of a line of the parse: `7: ` for its first, and `7+ ` for the others.  */
static unsigned long
yycapture_heading (char *yyto, const yycapture_parse *yyp, int yyis_first)
{
  char *yyend = yycapture_number (yycapture_text (yyto, "\n"), yyp->yylabel);
  return YY_CAST (unsigned long, yycapture_text (yyend, yyis_first ? ": " : "+ ") - yyto);
}

/* Adds to the parse's line, or starts another if some other parse has written since.  */
static void
yycapture_append (yycapture_parse *yyp, const char *yywords, unsigned long yylength)
{
  char yyheading[32];
  unsigned long yyat, yylead, yyi;
  do
    {
      if (!yyp->yylog)
        return;
      yyat = YY_LOAD (yyp->yylog->yyused);
      yylead = yyat == yyp->yylast ? 0 : yycapture_heading (yyheading, yyp, !yyp->yylast);
    }
  while (!yycapture_room (yyp, yyat + yylead + yylength)
         || !YY_SWAP (yyp->yylog->yyused, yyat, yyat + yylead + yylength));
  for (yyi = 0; yyi < yylead; yyi++)
    yyp->yybytes[yyat++] = yyheading[yyi];
  if (!yyp->yylast)
    yyp->yyfirst = yyat;
  for (yyi = 0; yyi < yylength; yyi++)
    yyp->yybytes[yyat++] = yywords[yyi];
  yyp->yylast = yyat;
}

/* Finds the folder, and makes an empty file there that no other process has.  */
static int
yycapture_create (yycapture_log *yylog, const char *yyfolder)
{
  unsigned long yytry;
  yylibc_mkdir (yyfolder, 0777);
  if (!yylibc_realpath (yyfolder, yylog->yyfolder))
    return 0;
  for (yytry = 1;; yytry++)
    {
      char *yyend = yycapture_text (yylog->yypath, yylog->yyfolder);
      void *yyfile;
      yyend = yycapture_text (yyend, "/@capture_stem@-");
      yyend = yycapture_number (yyend, YY_CAST (unsigned long, yylog->yypid));
      yyend = yycapture_number (yycapture_text (yyend, "-"), yytry);
      yycapture_text (yyend, ".capture");
      if ((yyfile = yylibc_fopen (yylog->yypath, "wxe")))
        return yylibc_fclose (yyfile) == 0;
      if (*yylibc_errno () != YY_EEXIST)
        return 0;
    }
}

/* Makes the log of this process.  Threads that race here get one each, and the last is kept for
   later parses.  */
static yycapture_log *
yycapture_open (const char *yyfolder)
{
  static const char yyheader[] = @capture_header@;
  yycapture_parse yywriter = { YY_NULLPTR, YY_NULLPTR, 0, 0, 0, 0, 0, 0 };
  yycapture_log *yylog = YY_CAST (yycapture_log *, yylibc_calloc (1, sizeof *yylog));
  if (!yylog)
    return YY_NULLPTR;
  yylog->yypid = yylibc_getpid ();
  if (yycapture_create (yylog, yyfolder))
    yywriter.yylog = yylog;
  yycapture_append (&yywriter, yyheader, sizeof yyheader - 1);
  do
    yylog->yyolder = YY_LOAD (yycapture_current);
  while (!YY_SWAP (yycapture_current, yylog->yyolder, yylog));
  return yylog;
}

/* Starts a line for the parse, in the log of this process.  */
static void
yycapture_attach (yycapture_parse *yyp)
{
  yycapture_log *yylog = YY_LOAD (yycapture_current);
  yyp->yylog = YY_NULLPTR;
  yyp->yymapped = yyp->yylast = 0;
  if (!yylog || yylog->yypid != yylibc_getpid ())
    {
      const char *yyfolder = yylog ? yylog->yyfolder : yylibc_getenv ("YACCORD_CAPTURE");
      int yysaved = *yylibc_errno ();
      yylog = yyfolder && *yyfolder ? yycapture_open (yyfolder) : YY_NULLPTR;
      *yylibc_errno () = yysaved;
    }
  /* A log without a header could not be made, and is not tried again.  */
  if (!yylog || !YY_LOAD (yylog->yyused))
    return;
  yyp->yylog = yylog;
  do
    yyp->yylabel = YY_LOAD (yylog->yyparses) + 1;
  while (!YY_SWAP (yylog->yyparses, yyp->yylabel - 1, yyp->yylabel));
  yycapture_append (yyp, "", 0);
}

/* The parse began before a fork.  Its words so far are copied into the child's file.  */
static void
yycapture_inherit (yycapture_parse *yyp)
{
  yycapture_parse yyold = *yyp;
  char yyheading[32];
  unsigned long yylength = yycapture_heading (yyheading, &yyold, 0), yyat = yyold.yyfirst;
  int yyis_own = 1;
  yycapture_attach (yyp);
  while (yyat < yyold.yylast)
    {
      unsigned long yyend = yyat, yyi = 0;
      while (yyend < yyold.yylast && yyold.yybytes[yyend] != '\n')
        yyend++;
      if (yyis_own)
        yycapture_append (yyp, yyold.yybytes + yyat, yyend - yyat);
      while (yyi < yylength && yyend + yyi < yyold.yylast
             && yyold.yybytes[yyend + yyi] == yyheading[yyi])
        yyi++;
      yyis_own = yyi == yylength;
      yyat = yyend + (yyis_own ? yylength : 1);
    }
  yycapture_append (yyp, "%fork ", 6);
}

/* The word ends in a space.  */
static void
yycapture_word (yycapture_parse *yyp, const char *yyword)
{
  unsigned long yylength = 0;
  if (!yyp->yylog)
    return;
  if (yyp->yylog->yypid != yylibc_getpid ())
    yycapture_inherit (yyp);
  while (yyword[yylength])
    yylength++;
  yycapture_append (yyp, yyword, yylength);
}
