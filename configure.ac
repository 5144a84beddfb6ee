AC_INIT([verusc], [0.1.0])
AC_CONFIG_SRCDIR([driver/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_AWK
AC_PROG_CC
AC_PROG_RANLIB
ARFLAGS=cr
AC_SUBST([ARFLAGS])

AC_CHECK_PROG([BISON], [bison], [bison])
AS_IF([test -z "$BISON"], [AC_MSG_ERROR([bison is needed])])
AC_CHECK_PROG([FLEX], [flex], [flex])
AS_IF([test -z "$FLEX"], [AC_MSG_ERROR([flex is needed])])

PKG_CHECK_MODULES([LIBRARIES], [gmp jansson nettle yaml-0.1])
PKG_CHECK_MODULES([CRITERION], [criterion], [],
                  [AC_MSG_WARN([the unit tests cannot be built without Criterion])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
