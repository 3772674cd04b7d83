//@ Part of header.hh. A scanner needs these, and its tests may be linked without the parser.
//@if token-constructor
//@include cxx/translate.cc
//@end
//@if variant assert

inline bool
@class@::yyhas_type_ (int yykind, const std::type_info &yytype)
{
  const std::type_info *yydeclared = &typeid (void);
  yyvisit_<yyidentify> (yykind, yydeclared, yykind);
  return *yydeclared == yytype;
}
//@end
//@if variant destructors

// As in bison, this runs whenever a variant is destroyed, also after an action has used it.
inline void
@class@::yydestruct_ (int yykind, value_type &yyvalue@and_location_ref@)
{
  YY_USE (yyvalue);
//@if locations
  YY_USE (yywhere);
//@end
  switch (yykind)
    {
@destructors@
    default:
      break;
    }
}
//@end
