//@ Part of types.hh: value_type under `api.value.type variant`.
    /// Room for a value of any symbol's type.  Only its owner knows which type it holds.
    class value_type
    {
    public:
      typedef value_type self_type;

      value_type () YY_NOEXCEPT : yyroom_ ()@no_type@ {}

      template <typename YYT>
      value_type (YY_RVREF (YYT) yyinitial) : yyroom_ ()@no_type@
      {
        emplace<YYT> (YY_MOVE (yyinitial));
      }
//@if assert

      ~value_type () YY_NOEXCEPT { YY_ASSERT (!yytype_); }
//@end

      /// Constructs a value.  There must be none yet.
#if YY_CPLUSPLUS >= 201103L
      template <typename YYT, typename... YYArguments>
      YYT &emplace (YYArguments &&... yyarguments)
      {
        return yyown_ (new (yyvacant_ (sizeof (YYT))) YYT (static_cast<YYArguments &&> (yyarguments)...));
      }
#else
      template <typename YYT>
      YYT &emplace () { return yyown_ (new (yyvacant_ (sizeof (YYT))) YYT ()); }

      template <typename YYT>
      YYT &emplace (const YYT &yyinitial) { return yyown_ (new (yyvacant_ (sizeof (YYT))) YYT (yyinitial)); }
#endif

      /// The older name of emplace.
      template <typename YYT> YYT &build () { return emplace<YYT> (); }
      template <typename YYT> YYT &build (const YYT &yyinitial) { return emplace<YYT> (yyinitial); }

      template <typename YYT>
      YYT &as () YY_NOEXCEPT
      {
//@if assert
        YY_ASSERT (yytype_ && *yytype_ == typeid (YYT));
//@end
        return *static_cast<YYT *> (static_cast<void *> (yyroom_.yybytes));
      }

      template <typename YYT>
      const YYT &as () const YY_NOEXCEPT
      {
//@if assert
        YY_ASSERT (yytype_ && *yytype_ == typeid (YYT));
//@end
        return *static_cast<const YYT *> (static_cast<const void *> (yyroom_.yybytes));
      }

      /// Both must hold a value of this type.
      template <typename YYT>
      void swap (self_type &yyother) { std::swap (as<YYT> (), yyother.as<YYT> ()); }

      template <typename YYT>
      void copy (const self_type &yyother) { emplace<YYT> (yyother.as<YYT> ()); }

      /// Takes the other's value, and leaves it with none.  If this throws, the other keeps it.
      template <typename YYT>
      void move (self_type &yyother)
      {
#if YY_CPLUSPLUS >= 201103L
        yyown_ (new (yyvacant_ (sizeof (YYT))) YYT (static_cast<YYT &&> (yyother.as<YYT> ())));
#else
        emplace<YYT> ();
        yyguard<YYT> yyuntil_swapped = { this };
        swap<YYT> (yyother);
        yyuntil_swapped.yyvalue = YY_NULLPTR;
#endif
        yyother.destroy<YYT> ();
      }
#if YY_CPLUSPLUS >= 201103L

      template <typename YYT>
      void move (self_type &&yyother) { move<YYT> (yyother); }
#endif

      template <typename YYT>
      void destroy ()
      {
        as<YYT> ().~YYT ();
//@if assert
        yytype_ = YY_NULLPTR;
//@end
//@if !token-constructor
        yydestroy_ = YY_NULLPTR;
//@end
      }
//@if !token-constructor

      /// Destroys the value, if any, that a scanner stored before it threw an exception.
      void yyabandon_ ()
      {
        if (yydestroy_)
          yydestroy_ (*this);
      }
//@end

    private:
      YY_NOT_COPYABLE (value_type)

#if YY_CPLUSPLUS >= 201103L
      template <typename YYT> struct yyroom_for { alignas (YYT) char yybytes[sizeof (YYT)]; };
#else
      template <typename YYT> struct yyroom_for { char yybytes[sizeof (YYT)]; };

      template <typename YYT>
      struct yyguard
      {
        self_type *yyvalue;
        ~yyguard () { if (yyvalue) yyvalue->destroy<YYT> (); }
      };
#endif

      union yyany
      {
        long double yyalignment;
@variant_members@
      };

      void *yyvacant_ (std::size_t yysize)
      {
//@if assert
        YY_ASSERT (!yytype_ && yysize <= sizeof yyroom_);
//@end
        YY_USE (yysize);
        return yyroom_.yybytes;
      }

      template <typename YYT>
      YYT &yyown_ (YYT *yynew)
      {
//@if assert
        yytype_ = &typeid (YYT);
//@end
//@if !token-constructor
        yydestroy_ = &yydestroy_as_<YYT>;
//@end
        return *yynew;
      }

      union yystorage
      {
        char yybytes[sizeof (yyany)];
        yyany yyalignment;
      } yyroom_;
//@if assert
      const std::type_info *yytype_;
//@end
//@if !token-constructor
      void (*yydestroy_) (self_type &);

      template <typename YYT>
      static void yydestroy_as_ (self_type &yyvalue) { yyvalue.destroy<YYT> (); }
//@end
    };
