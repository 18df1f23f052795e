#include "formats/csv/csv-layout.h"

#include <string.h>

#include "base/error.h"
#include "formats/csv/csv-rows.h"

#define ROWS_TO_SAMPLE 50U
#define MAX_DATED_TITLE_ROWS 2U

/* With fewer vertices, a matrix is too like a short list of arcs to be refused. */
#define MIN_CERTAIN_VERTICES 3U

/* Of equally good delimiters the first wins, since a comma also occurs in numbers and names. */
static const char delimiters[] = "\t;,|";

static const char *const column_names[][2] = {
  { "source", "target" },
  { "from", "to" },
  { "tail", "head" },
  { "source", "destination" },
  { "src", "dst" },
  { "src", "dest" },
  { "origin", "destination" },
  { "start", "end" },
  { "node1", "node2" },
  { "u", "v" },
};

typedef struct {
  MoatsCsvLayout layout;
  guint n_rows;
  guint n_pairs;     /* rows of just two cells */
  guint n_split;     /* rows of two cells or more */
  guint n_with_cost; /* rows with a number where a cost would be */
  guint n_padded;    /* rows whose first cell ends in another delimiter, as in "a,<tab>b" */
  guint first_split; /* or G_MAXUINT */
  gboolean last_could_be_header;
  gboolean last_numbered_columns;
} Sample;

static guint
find_column(const MoatsCsvRows *row, const char *name)
{
  for (guint column = 0; column < row->width; column++)
    if (g_ascii_strcasecmp(moats_csv_rows_get(row, column), name) == 0)
      return column;
  return G_MAXUINT;
}

/* A row of only "u,v" is more likely an edge than a header. */
static gboolean
match_known_header(const MoatsCsvRows *row, MoatsCsvLayout *layout)
{
  for (gsize i = 0; i < G_N_ELEMENTS(column_names); i++) {
    guint source = find_column(row, column_names[i][0]);
    guint target = find_column(row, column_names[i][1]);
    if (source != G_MAXUINT && target != G_MAXUINT &&
        (row->n_filled > 2 || strlen(column_names[i][0]) > 1)) {
      layout->source = source;
      layout->target = target;
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean
could_be_header(const MoatsCsvRows *row)
{
  for (guint column = 0; column <= MOATS_CSV_COST_COLUMN; column++) {
    const char *cell = moats_csv_rows_get(row, column);
    if (*cell == '\0' || strchr("0123456789.-", *cell) != NULL)
      return FALSE;
  }
  return TRUE;
}

/* A header stands above the first cost, unless that is the year in "Roads, March 3, 2024". */
static void
look_for_header(Sample *self, const MoatsCsvRows *row, gboolean has_cost)
{
  if (self->n_with_cost > 0 &&
      (self->n_rows > MAX_DATED_TITLE_ROWS || row->n_filled <= MOATS_CSV_COST_COLUMN))
    return;
  if (has_cost && self->n_with_cost == 0 && self->last_could_be_header) {
    self->layout.header = MOATS_CSV_GUESSED_HEADER;
    self->layout.n_title_rows = self->n_rows - 1;
  } else if (!has_cost && match_known_header(row, &self->layout)) {
    self->layout.header = MOATS_CSV_KNOWN_HEADER;
    self->layout.n_title_rows = self->n_rows;
  }
  self->last_could_be_header = could_be_header(row);
}

/* pandas heads columns that have no names with 0,1,2. That is also an arc, unless a column of row
 * numbers stands before it or the vertices have names. */
static void
look_for_numbered_header(Sample *self, const MoatsCsvRows *row)
{
  gboolean is_first = self->n_split == 0;
  if (is_first && *moats_csv_rows_get(row, 0) == '\0' && moats_csv_has_column_numbers(row, 1)) {
    self->layout.header = MOATS_CSV_NUMBERED_HEADER;
    self->layout.n_title_rows = self->n_rows;
    self->layout.source = 1;
    self->layout.target = 2;
  } else if (self->last_numbered_columns && row->n_filled >= 2 &&
             !moats_csv_is_number(moats_csv_rows_get(row, 0)) &&
             !moats_csv_is_number(moats_csv_rows_get(row, 1))) {
    self->layout.header = MOATS_CSV_NUMBERED_HEADER;
    self->layout.n_title_rows = self->n_rows - 1;
  }
  self->last_numbered_columns = is_first && moats_csv_has_column_numbers(row, 0);
}

static void
add_row(Sample *self, const MoatsCsvRows *row)
{
  gboolean has_cost = moats_csv_is_number(moats_csv_rows_get(row, MOATS_CSV_COST_COLUMN));
  if (self->layout.header == MOATS_CSV_NO_HEADER)
    look_for_numbered_header(self, row);
  if (self->layout.header == MOATS_CSV_NO_HEADER)
    look_for_header(self, row, has_cost);
  if (row->n_filled >= 2)
    self->first_split = MIN(self->first_split, self->n_rows);
  const char *first = moats_csv_rows_get(row, 0);
  self->n_padded += row->width > 1 && *first != '\0' && !row->is_quoted[0] &&
                    strchr(delimiters, first[strlen(first) - 1]) != NULL;
  self->n_pairs += row->width == 2;
  self->n_split += row->n_filled >= 2;
  self->n_with_cost += has_cost ? 1 : 0;
  self->n_rows++;
}

static Sample
take_sample(const char *text, char delimiter)
{
  Sample self = { .layout = { .delimiter = delimiter, .target = 1 }, .first_split = G_MAXUINT };
  g_auto(MoatsCsvRows) row;
  moats_csv_rows_init(&row, text, delimiter);
  while (self.n_rows < ROWS_TO_SAMPLE && moats_csv_rows_advance(&row, NULL) && row.width > 0)
    add_row(&self, &row);

  if (self.layout.header == MOATS_CSV_NO_HEADER && self.n_split > 0)
    self.layout.n_title_rows = self.first_split;
  self.layout.is_surely_csv = self.layout.header == MOATS_CSV_KNOWN_HEADER ||
                              self.layout.header == MOATS_CSV_NUMBERED_HEADER ||
                              (self.n_with_cost > 0 && 2 * self.n_with_cost >= self.n_rows) ||
                              (self.n_pairs > 1 && self.n_pairs == self.n_rows);
  return self;
}

static guint
score(const Sample *self)
{
  guint for_header = self->layout.header == MOATS_CSV_KNOWN_HEADER ? 2 * ROWS_TO_SAMPLE : 0;
  return for_header + self->n_split + self->n_with_cost + (self->n_padded < self->n_split ? 1 : 0);
}

MoatsCsvLayout
moats_csv_find_layout(const char *text)
{
  Sample best = take_sample(text, delimiters[0]);
  for (const char *delimiter = delimiters + 1; *delimiter != '\0'; delimiter++) {
    Sample sample = take_sample(text, *delimiter);
    if (score(&sample) > score(&best))
      best = sample;
  }
  return best.layout;
}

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
measure_row(Shape *self, const MoatsCsvRows *first, const MoatsCsvRows *row)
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
    measure_row(&self, first, &row);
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
