#include "formats/csv/csv-decimal-marks.h"

#include <string.h>

#include "base/error.h"

#define DIGITS "0123456789"

static gboolean
could_separate_thousands(const char *number, const char *mark)
{
  gsize n_before = strspn(number, DIGITS);
  return number + n_before == mark && n_before >= 1 && n_before <= 3 && *number != '0' &&
         strspn(mark + 1, DIGITS) == 3 && mark[4] == '\0';
}

void
moats_decimal_marks_convert(MoatsDecimalMarks *self, char *cell, guint line)
{
  char *mark = strpbrk(cell, ",.");
  if (mark == NULL)
    return;
  char written = *mark;
  *mark = '.';
  if (!moats_is_numeric(cell)) {
    *mark = written;
    return;
  }
  guint *first_line = written == ',' ? &self->first_comma_line : &self->first_point_line;
  if (*first_line == 0)
    *first_line = line;
  self->is_surely_decimal |= !could_separate_thousands(cell, mark);
}

/* Spreadsheets write semicolons where the comma is the decimal mark. */
gboolean
moats_decimal_marks_check(const MoatsDecimalMarks *self, char delimiter, MoatsReading *reading,
                          GError **error)
{
  reading->line = MAX(self->first_comma_line, self->first_point_line);
  if (self->first_comma_line > 0 && self->first_point_line > 0)
    return moats_fail(error, MOATS_ERROR_INVALID,
                      "this cost has a %s, but that of line %u has a %s; use one decimal mark, "
                      "and nothing between thousands",
                      self->first_comma_line > self->first_point_line ? "comma" : "point",
                      MIN(self->first_comma_line, self->first_point_line),
                      self->first_comma_line > self->first_point_line ? "point" : "comma");
  if (self->first_comma_line > 0 && !self->is_surely_decimal && delimiter != ';')
    return moats_fail(error, MOATS_ERROR_INVALID,
                      "the comma in this cost could mark decimals or thousands; write a point or "
                      "nothing");
  if (self->first_point_line > 0 && !self->is_surely_decimal && delimiter == ';')
    moats_reading_note(reading, "the point in this cost is taken to mark decimals, not thousands");
  return TRUE;
}
