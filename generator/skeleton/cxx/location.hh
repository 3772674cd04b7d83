//@ The classes position and location, in a file of their own or inside the parser's header.
@namespace_open@
  /// A point in a file.  Lines and columns count from 1.
  class position
  {
  public:
    typedef @filename_type@ filename_type;
    typedef int counter_type;

    explicit position (filename_type *yyfile = YY_NULLPTR, counter_type yyrow = 1, counter_type yyat = 1)
      : filename (yyfile), line (yyrow), column (yyat)
    {}

    void initialize (filename_type *yyfile = YY_NULLPTR, counter_type yyrow = 1, counter_type yyat = 1)
    {
      *this = position (yyfile, yyrow, yyat);
    }

    /// Moves to the start of another line, but not above the first.  A count of 0 changes nothing.
    void lines (counter_type yycount = 1)
    {
      if (yycount != 0)
        initialize (filename, yycount > -line ? line + yycount : 1);
    }

    /// Moves within the line, but not before its start.
    void columns (counter_type yycount = 1)
    {
      column = yycount > -column ? column + yycount : 1;
    }

    filename_type *filename;
    counter_type line;
    counter_type column;
  };

  /// A range of text.  The end is one column past its last character.
  class location
  {
  public:
    typedef position::filename_type filename_type;
    typedef position::counter_type counter_type;

    location (const position &yyfrom, const position &yyto) : begin (yyfrom), end (yyto) {}
    explicit location (const position &yypoint = position ()) : begin (yypoint), end (yypoint) {}
    explicit location (filename_type *yyfile, counter_type yyrow = 1, counter_type yyat = 1)
      : begin (yyfile, yyrow, yyat), end (begin)
    {}

    void initialize (filename_type *yyfile = YY_NULLPTR, counter_type yyrow = 1, counter_type yyat = 1)
    {
      begin = end = position (yyfile, yyrow, yyat);
    }

    /// Makes the range empty, at its present end.
    void step () { begin = end; }
    /// These two move the end.
    void columns (counter_type yycount = 1) { end.columns (yycount); }
    void lines (counter_type yycount = 1) { end.lines (yycount); }

    position begin;
    position end;
  };

  // A number moves a position, or the end of a location, by so many columns.
  inline position &operator+= (position &yyx, position::counter_type yyn) { yyx.columns (yyn); return yyx; }
  inline position &operator-= (position &yyx, position::counter_type yyn) { yyx.columns (-yyn); return yyx; }
  inline position operator+ (position yyx, position::counter_type yyn) { yyx.columns (yyn); return yyx; }
  inline position operator- (position yyx, position::counter_type yyn) { yyx.columns (-yyn); return yyx; }
  inline location &operator+= (location &yyx, location::counter_type yyn) { yyx.columns (yyn); return yyx; }
  inline location &operator-= (location &yyx, location::counter_type yyn) { yyx.columns (-yyn); return yyx; }
  inline location operator+ (location yyx, location::counter_type yyn) { yyx.columns (yyn); return yyx; }
  inline location operator- (location yyx, location::counter_type yyn) { yyx.columns (-yyn); return yyx; }

  // The sum of two locations runs from the start of the first to the end of the second.
  inline location &operator+= (location &yyx, const location &yylast) { yyx.end = yylast.end; return yyx; }
  inline location operator+ (location yyx, const location &yylast) { yyx.end = yylast.end; return yyx; }
//@if location-comparison

  // Files are compared by name.
  inline bool
  operator== (const position &yyx, const position &yyz)
  {
    const bool yyboth_named = yyx.filename && yyz.filename;
    return yyx.line == yyz.line && yyx.column == yyz.column
           && (yyboth_named ? *yyx.filename == *yyz.filename : yyx.filename == yyz.filename);
  }
  inline bool operator!= (const position &yyx, const position &yyz) { return !(yyx == yyz); }
  inline bool operator== (const location &yyx, const location &yyz) { return yyx.begin == yyz.begin && yyx.end == yyz.end; }
  inline bool operator!= (const location &yyx, const location &yyz) { return !(yyx == yyz); }
//@end

  /// Prints file:1.2, or 1.2 where there is no file.
  template <typename YYChar>
  std::basic_ostream<YYChar> &
  operator<< (std::basic_ostream<YYChar> &yyo, const position &yypoint)
  {
    if (yypoint.filename)
      yyo << *yypoint.filename << ':';
    yyo << yypoint.line << '.' << yypoint.column;
    return yyo;
  }

  /// Prints the start, and then the parts of the last character's position that differ from it.
  template <typename YYChar>
  std::basic_ostream<YYChar> &
  operator<< (std::basic_ostream<YYChar> &yyo, const location &yyrange)
  {
    const position &yyfrom = yyrange.begin, &yyto = yyrange.end;
    const position::counter_type yylast = yyto.column > 1 ? yyto.column - 1 : 0;
    const bool yyfiles = yyto.filename && (!yyfrom.filename || *yyfrom.filename != *yyto.filename);
    const bool yylines = yyfiles || yyfrom.line < yyto.line;
    yyo << yyfrom;
    if (!yylines && yylast <= yyfrom.column)
      return yyo;
    yyo << '-';
    if (yyfiles)
      yyo << *yyto.filename << ':';
    if (yylines)
      yyo << yyto.line << '.';
    yyo << yylast;
    return yyo;
  }
@namespace_close@
