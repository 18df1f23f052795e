/* Numbers to and from text. Nothing here depends on the locale. */
#pragma once

#include "model/number.h"

/* Reads "3", "0.1", "1e-7", "1/3", "ε", "2 + 3eps" or "1 - ε/2", exactly. With a NULL `epsilon`,
 * ε is refused. The message reads on from the number's role: "the cost " + message. */
gboolean moats_number_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon,
                            GError **error);

/* Whether some number that it reads begins with this one character. */
gboolean moats_number_can_start_with(const char *character);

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

/* For a number that changes from frame to frame: decimals of three digits, marked with "≈" unless
 * they are exact. */
char *moats_number_to_brief(const MoatsNumber *self, const MoatsRational *epsilon);

/* At most `digits` significant digits, but whole numbers of ordinary size in full. The caller must
 * say that they are rounded. */
char *moats_rational_round(const MoatsRational *self, int digits);
char *moats_double_to_display(double value, int digits);

/* Whether the text is a way to write the value. `epsilon` may be NULL. */
gboolean moats_text_is_exactly(const char *text, const MoatsRational *value,
                               const MoatsRational *epsilon);

/* "1,234,567" */
char *moats_count_to_display(guint count);
