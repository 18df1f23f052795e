/* Splits CSV into rows of cells, and tells what a cell holds. */
#pragma once

#include <glib.h>

#include "model/input-limits.h"

/* The fields describe the current row. */
typedef struct {
  const char *start; /* in the text */
  guint line;
  guint width;    /* up to the last cell that is not empty; 0 at the end of the text */
  guint n_filled; /* the cells that are not empty */
  gboolean is_quoted[MOATS_MAX_ATTRIBUTES]; /* of each cell below `width` */

  /* Private. */
  char delimiter;
  const char *next;
  guint next_line;
  GString *cells;
  guint starts[MOATS_MAX_ATTRIBUTES]; /* of each cell, in `cells` */
} MoatsCsvRows;

/* Borrows `text`. There is no row until the first advance. */
void moats_csv_rows_init(MoatsCsvRows *self, const char *text, char delimiter);
void moats_csv_rows_clear(MoatsCsvRows *self);

/* Moves to the next row that is neither empty nor a comment. */
gboolean moats_csv_rows_advance(MoatsCsvRows *self, GError **error);

/* Returns a cell without its quotes, the spaces around them, or the apostrophe that escapes a
 * formula. Past the last cell it returns "". */
const char *moats_csv_rows_get(const MoatsCsvRows *self, guint column);

/* Whether the cells from this column on are 0, 1, 2, …, as pandas heads columns with no names. */
gboolean moats_csv_has_column_numbers(const MoatsCsvRows *self, guint first);

/* Accepts either a point or a comma as the decimal mark. */
gboolean moats_csv_is_number(const char *cell);

/* Whether a spreadsheet would run the text as a formula, once any leading apostrophes are gone. */
gboolean moats_csv_looks_like_formula(const char *text);

/* Whether this cell is Gephi's way to say which way an edge goes. */
gboolean moats_csv_is_direction(const char *column, const char *cell);

/* Returns the "12" that an unquoted id such as 12.0 or 1.2e+01 means, or NULL for any other id.
 * NumPy and pandas write whole numbers so, at times in only one of the two columns. */
char *moats_csv_shorten_id(const char *cell);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsCsvRows, moats_csv_rows_clear)
