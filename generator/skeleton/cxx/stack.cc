
inline void
@class@::stack_type::yypush (int yystate, basic_symbol<by_kind> &yysym)
{
  stack_symbol_type *yytop = new (static_cast<void *> (yyfree_)) stack_symbol_type (yystate);
  yyfree_ = yytop + 1;
  yytop->move (yysym);
  if (YY_RARELY (yytop + 1 == yylimit_))
    yygrow_ ();
}

inline void
@class@::stack_type::yypop (std::ptrdiff_t yycount)
{
  stack_symbol_type *yyslot = yyfree_;
  for (stack_symbol_type *const yylast = yyfree_ -= yycount; yyslot != yylast; )
    (--yyslot)->~stack_symbol_type ();
}

//@if fast-tables variant
template <typename YYT>
inline void
@class@::stack_type::yypush_as (basic_symbol<by_kind> &yysym)
{
  stack_symbol_type *yytop = new (static_cast<void *> (yyfree_)) stack_symbol_type (0);
  yyfree_ = yytop + 1;
  yytop->value.move<YYT> (yysym.value);
  yytop->by_kind::move (yysym);
//@if locations
  yytop->location = YY_MOVE (yysym.location);
//@end
  if (YY_RARELY (yytop + 1 == yylimit_))
    yygrow_ ();
}

inline void
@class@::stack_type::yypop_untyped ()
{
  stack_symbol_type *yytop = --yyfree_;
  yytop->by_kind::clear ();
  yytop->~stack_symbol_type ();
}

template <typename YYT>
inline void
@class@::stack_type::yypop_as ()
{
  yyfree_[-1].value.destroy<YYT> ();
  yypop_untyped ();
}

//@end
@class@::stack_type::~stack_type ()
{
  yypop (size ());
  if (yybottom_)
    std::allocator<stack_symbol_type> ().deallocate (yybottom_, static_cast<std::size_t> (yylimit_ - yybottom_));
}

void
@class@::stack_type::yyrestart ()
{
  yypop (size ());
  if (!yybottom_)
    yygrow_ ();
}

// If anything throws, each value is in one of the two stacks, and this one stays in use.
void
@class@::stack_type::yygrow_ ()
{
  const std::ptrdiff_t yyslots = yybottom_ ? 2 * size () : 64;
  stack_type yylarger;
  yylarger.yyfree_ = yylarger.yybottom_
    = std::allocator<stack_symbol_type> ().allocate (static_cast<std::size_t> (yyslots));
  yylarger.yylimit_ = yylarger.yybottom_ + yyslots;
  for (stack_symbol_type *yyold = yybottom_; yyold != yyfree_; yyold++)
    {
//@if variant
      yylarger.yypush (yyold->state, *yyold);
//@else
      // The old slot keeps its kind, so that its %destructor can still be run.
      basic_symbol<by_kind> yyduplicate (*yyold);
      yylarger.yypush (yyold->state, yyduplicate);
//@end
    }
  std::swap (yybottom_, yylarger.yybottom_);
  std::swap (yyfree_, yylarger.yyfree_);
  std::swap (yylimit_, yylarger.yylimit_);
}
