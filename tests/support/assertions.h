/* Assertions that print both sides, at the line of the test that made them. */
#pragma once

#include "model/number.h"

/* Frees `made`. */
#define moats_assert_text(made, expected)                                                          \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *made_text = (made);                                                           \
    g_assert_cmpstr(made_text, ==, expected);                                                      \
  }                                                                                                \
  G_STMT_END

#define moats_assert_rational(actual, expected)                                                    \
  moats_test_compare_rational(__FILE__, __LINE__, G_STRFUNC, actual, expected)

/* Compares two arrays of guint. */
#define moats_assert_list(actual, expected)                                                        \
  moats_test_compare_lists(__FILE__, __LINE__, G_STRFUNC, actual, expected)

void moats_test_compare_rational(const char *file, int line, const char *function,
                                 const MoatsRational *actual, mpq_srcptr expected);
void moats_test_compare_lists(const char *file, int line, const char *function,
                              const GArray *actual, const GArray *expected);

/* Returns a text such as "3 1 4". */
char *moats_test_list_to_string(const GArray *list);
