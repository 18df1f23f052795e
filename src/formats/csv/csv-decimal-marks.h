/* Telling 1,5 from 1,500 in a column of a spreadsheet. */
#pragma once

#include "formats/common/reading.h"

/* What a column has shown so far. Each is the first line of its kind, or 0. */
typedef struct {
  guint comma, decimal_comma; /* a clear mark cannot be one that sets off thousands */
  guint point, decimal_point;
} MoatsDecimalMarks;

/* If `cell` is a number, records its mark and turns a comma into a point. */
void moats_decimal_marks_convert(MoatsDecimalMarks *self, char *cell, guint line);

/* Fails if the column could be read in two ways. */
gboolean moats_decimal_marks_check(const MoatsDecimalMarks *self, char delimiter,
                                   MoatsReading *reading, GError **error);
