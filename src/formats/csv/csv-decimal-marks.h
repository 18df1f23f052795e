/* Tells a decimal mark (1,5) from a thousands separator (1,500) in a column of costs. */
#pragma once

#include "formats/common/reading.h"

typedef struct {
  guint first_comma_line, first_point_line; /* 0 if the column has no such mark */
  gboolean is_surely_decimal;               /* some mark cannot separate thousands */
} MoatsDecimalMarks;

/* If `cell` is a number, records its mark and turns a comma into a point. */
void moats_decimal_marks_convert(MoatsDecimalMarks *self, char *cell, guint line);

/* Fails if the column could be read in two ways. */
gboolean moats_decimal_marks_check(const MoatsDecimalMarks *self, char delimiter,
                                   MoatsReading *reading, GError **error);
