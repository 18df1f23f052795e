/* Tells a decimal mark (1,5) from a thousands separator (1,500) in a column of costs. */
#pragma once

#include "formats/common/reading.h"

typedef struct {
  guint comma, point;         /* the first line of the column that has such a mark, or 0 */
  gboolean is_surely_decimal; /* some mark cannot separate thousands */
} MoatsDecimalMarks;

/* If `cell` is a number, records its mark and turns a comma into a point. */
void moats_decimal_marks_convert(MoatsDecimalMarks *self, char *cell, guint line);

/* Fails if the column could be read in two ways. */
gboolean moats_decimal_marks_check(const MoatsDecimalMarks *self, char delimiter,
                                   MoatsReading *reading, GError **error);
