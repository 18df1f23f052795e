#include "base/error.h"

#define EXCERPT_LENGTH 40

GQuark
moats_error_quark(void)
{
  return g_quark_from_static_string("moats-error");
}

gboolean
moats_fail(GError **error, MoatsError code, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(MOATS_ERROR, code, format, arguments));
  va_end(arguments);
  return FALSE;
}

char *
moats_excerpt(const char *text)
{
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  if (g_utf8_strlen(valid, -1) <= EXCERPT_LENGTH)
    return g_steal_pointer(&valid);
  g_autofree char *start = g_utf8_substring(valid, 0, EXCERPT_LENGTH);
  return g_strconcat(start, "…", NULL);
}
