/* Numbers to and from text. Nothing here depends on the locale. */
#pragma once

#include "model/number.h"

/* Reads "3", "0.1", "1e-7", "1/3", "ε", "2 + 3eps" or "1 - ε/2", exactly. With a NULL `epsilon`,
 * ε is refused. The message reads on from the number's role: "the cost " + message. */
gboolean moats_number_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon,
                            GError **error);

/* As moats_number_parse(), but refuses a negative value. The message stands alone. */
gboolean moats_cost_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon,
                          GError **error);

/* A positive number to serve as ε. The message stands alone. */
gboolean moats_epsilon_parse(MoatsRational *self, const char *text, GError **error);

/* The exact decimal, or NULL if it never ends. */
char *moats_rational_to_decimal(const MoatsRational *self);

/* Exact text that moats_number_parse() reads back. */
char *moats_number_to_string(const MoatsNumber *self, const MoatsRational *epsilon);

/* For people: exact while that is short, else rounded and marked with "≈". */
char *moats_number_to_display(const MoatsNumber *self, const MoatsRational *epsilon);
char *moats_rational_to_display(const MoatsRational *self);

/* At most `digits` significant digits, but whole numbers of ordinary size in full. */
char *moats_double_to_display(double value, int digits);

/* "1,234,567" */
char *moats_count_to_display(guint count);
