# automake runs $YACC and then looks for y.tab.c, so it needs -y:
#
#   autoreconf -i && ./configure YACC='yaccord-gen -y' && make
AC_INIT([words], [1.0])
AM_INIT_AUTOMAKE([foreign no-dependencies])
AC_PROG_CC
AC_PROG_YACC
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
