/* Numbers to and from text. Nothing here depends on the locale. */
#pragma once

#include "model/number.h"

/* Reads "3", "0.1", "1e-7", "1/3", "ε", "2 + 3eps" or "1 - ε/2" exactly, and refuses ε if `epsilon`
 * is NULL. The caller must prefix the error message with a subject, such as "the cost ". */
gboolean moats_number_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon,
                            GError **error);

/* Returns whether moats_number_parse() accepts some text that begins with this one character. */
gboolean moats_number_can_start_with(const char *character);

/* Parses a number that must not be negative. The error message needs no prefix. */
gboolean moats_cost_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon,
                          GError **error);

/* Parses a positive number to serve as ε. The error message needs no prefix. */
gboolean moats_epsilon_parse(MoatsRational *self, const char *text, GError **error);

/* Returns the exact decimal form, or NULL if that has infinitely many digits. */
char *moats_rational_to_decimal(const MoatsRational *self);

/* Returns exact text that moats_number_parse() reads back. */
char *moats_number_to_string(const MoatsNumber *self, const MoatsRational *epsilon);

/* These give text for people: exact if that is short, else rounded and marked with "≈". */
char *moats_number_to_display(const MoatsNumber *self, const MoatsRational *epsilon);
char *moats_rational_to_display(const MoatsRational *self);

/* Formats a number that changes from frame to frame as decimals of three digits, marked with "≈"
 * unless they are exact. */
char *moats_number_to_brief(const MoatsNumber *self, const MoatsRational *epsilon);

/* These round to `digits` significant digits, but write whole numbers of ordinary size in full. The
 * caller must tell the user that the result is rounded. */
char *moats_rational_round(const MoatsRational *self, int digits);
char *moats_double_to_display(double value, int digits);

/* Returns whether the text is a way to write the value. `epsilon` may be NULL. */
gboolean moats_text_is_exactly(const char *text, const MoatsRational *value,
                               const MoatsRational *epsilon);

/* Writes a count below ten as a word, such as "no" or "six", and others as the next one does. */
char *moats_count_to_words(guint count);

/* Writes a count with separators, as in "1,234,567". */
char *moats_count_to_display(guint count);
