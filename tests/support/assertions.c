#include "support/assertions.h"

#include "base/list.h"

static char *
write_mpq(mpq_srcptr value)
{
  return mpq_get_str(g_malloc((gsize)gmp_snprintf(NULL, 0, "%Qd", value) + 5), 10, value);
}

void
moats_test_compare_rational(const char *file, int line, const char *function,
                            const MoatsRational *actual, mpq_srcptr expected)
{
  mpq_t value;
  mpq_init(value);
  moats_rational_get_mpq(actual, value);
  if (!mpq_equal(value, expected)) {
    g_autofree char *left = write_mpq(value);
    g_autofree char *right = write_mpq(expected);
    g_assertion_message_cmpstr(G_LOG_DOMAIN, file, line, function, "rationals", left, "==", right);
  }
  mpq_clear(value);
}

char *
moats_test_list_to_string(const GArray *list)
{
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < list->len; i++)
    g_string_append_printf(text, "%s%u", i > 0 ? " " : "", moats_list_get(list, i));
  return g_string_free(text, FALSE);
}

void
moats_test_compare_lists(const char *file, int line, const char *function, const GArray *actual,
                         const GArray *expected)
{
  gboolean equal = actual->len == expected->len;
  for (guint i = 0; equal && i < actual->len; i++)
    equal = moats_list_get(actual, i) == moats_list_get(expected, i);
  if (equal)
    return;
  g_autofree char *left = moats_test_list_to_string(actual);
  g_autofree char *right = moats_test_list_to_string(expected);
  g_assertion_message_cmpstr(G_LOG_DOMAIN, file, line, function, "lists", left, "==", right);
}
