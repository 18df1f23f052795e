/* For clang-tidy only. GLib defines five inline functions for every type that g_autoptr knows, and
 * walking through those of GIO and GTK would take a third of the time. One declaration will do. */
#include <glib.h>

#undef _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS
#define _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS(Type, Parent, cleanup)                                  \
  typedef Type *Type##_autoptr;                                                                    \
  void glib_autoptr_cleanup_##Type(Type **);
