#include "formats/csv/csv-matrix.h"

#include "base/error.h"
#include "formats/csv/csv-rows.h"

/* With fewer vertices, a matrix is too like a short list of arcs to be refused. */
#define MIN_CERTAIN_VERTICES 3U

/* This sums up what the rows below the first have in common. */
typedef struct {
  guint n_rows;                 /* the first included */
  guint width;                  /* of the widest */
  gboolean are_numbers;         /* in every cell */
  gboolean diagonal_is_blank;   /* if the first row is part of the matrix */
  gboolean is_blank_below;      /* if the first row is a header */
  gboolean repeats_headings[2]; /* down the first column; the header has no corner cell, or one */
} Shape;

static gboolean
means_no_arc(const char *cell)
{
  static const char *const words[] = { "", "-", "0", "0,0", "inf", "∞", "NaN", "NA", NULL };
  return moats_is_among(cell, words) || (moats_is_numeric(cell) && *cell == '0' && cell[1] == '.' &&
                                         g_ascii_strtod(cell, NULL) == 0);
}

static gboolean
holds_only_numbers(const MoatsCsvRows *row)
{
  for (guint column = 0; column < row->width; column++) {
    const char *cell = moats_csv_rows_get(row, column);
    if (!moats_csv_is_number(cell) && !means_no_arc(cell))
      return FALSE;
  }
  return TRUE;
}

static void
add_row(Shape *self, const MoatsCsvRows *first, const MoatsCsvRows *row)
{
  guint index = self->n_rows++;
  const char *label = moats_csv_rows_get(row, 0);
  self->width = MAX(self->width, row->width);
  self->are_numbers = self->are_numbers && holds_only_numbers(row);
  self->diagonal_is_blank &= means_no_arc(moats_csv_rows_get(row, index));
  self->is_blank_below &= means_no_arc(moats_csv_rows_get(row, index - 1));
  for (guint corner = 0; corner <= 1; corner++)
    self->repeats_headings[corner] &=
        g_str_equal(label, moats_csv_rows_get(first, index - 1 + corner));
}

/* Measuring stops once there are too many rows for a square. */
static Shape
measure(const MoatsCsvRows *first, const char *table, char delimiter)
{
  Shape self = {
    .n_rows = 1,
    .width = first->width,
    .are_numbers = TRUE,
    .diagonal_is_blank = means_no_arc(moats_csv_rows_get(first, 0)),
    .is_blank_below = TRUE,
    .repeats_headings = { TRUE, TRUE },
  };
  g_auto(MoatsCsvRows) row;
  moats_csv_rows_init(&row, table, delimiter);
  moats_csv_rows_advance(&row, NULL);
  while (self.n_rows <= self.width + 2 && moats_csv_rows_advance(&row, NULL) && row.width > 0)
    add_row(&self, first, &row);
  return self;
}

static gboolean
has_labels_on_two_sides(const Shape *self, const MoatsCsvRows *first)
{
  guint n_vertices = self->n_rows - 1;
  gboolean could_be_arc =
      moats_csv_is_number(moats_csv_rows_get(first, 2)) && *moats_csv_rows_get(first, 0) != '\0';
  return n_vertices >= (could_be_arc ? MIN_CERTAIN_VERTICES + 1 : 2) &&
         self->width == n_vertices + 1 && first->width >= n_vertices &&
         self->repeats_headings[first->width - n_vertices];
}

static gboolean
has_labels_above(const Shape *self, const MoatsCsvRows *first)
{
  return self->n_rows == self->width + 1 && self->width >= MIN_CERTAIN_VERTICES &&
         self->are_numbers && self->is_blank_below &&
         (!holds_only_numbers(first) || moats_csv_has_column_numbers(first, 0));
}

gboolean
moats_csv_check_for_matrix(MoatsReading *reading, const char *table, char delimiter, GError **error)
{
  g_auto(MoatsCsvRows) first;
  moats_csv_rows_init(&first, table, delimiter);
  if (!moats_csv_rows_advance(&first, NULL) || first.width == 0)
    return TRUE;
  Shape shape = measure(&first, table, delimiter);
  gboolean is_square =
      shape.n_rows == shape.width && shape.are_numbers && holds_only_numbers(&first);
  gboolean is_large = shape.width >= MIN_CERTAIN_VERTICES;
  if ((is_square && is_large && shape.diagonal_is_blank) ||
      has_labels_on_two_sides(&shape, &first) || has_labels_above(&shape, &first))
    return moats_fail(error, MOATS_ERROR_UNSUPPORTED,
                      "this looks like an adjacency matrix, but each row must be an arc; if each "
                      "is, add the header source,target,cost");
  if (is_square && (is_large || shape.diagonal_is_blank))
    moats_reading_note(reading,
                       "%u rows of %u numbers could be an adjacency matrix, but each row is read "
                       "as an arc; a header would settle it",
                       shape.n_rows, shape.width);
  return TRUE;
}
