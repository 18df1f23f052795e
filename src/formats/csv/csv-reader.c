#include "formats/csv/csv-format.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/attr-graph-interpret.h"
#include "formats/common/json-text.h"
#include "formats/common/precount.h"
#include "formats/common/similar-ids.h"
#include "formats/csv/csv-decimal-marks.h"
#include "formats/csv/csv-layout.h"
#include "formats/csv/csv-rows.h"

typedef struct {
  MoatsAttrGraph *graph;
  MoatsReading *reading;
  const char *text;
  MoatsCsvLayout layout;
  MoatsCsvRows *row;
  GPtrArray *columns; /* interned names; NULL for a column that is not an attribute */
  guint cost_column;  /* or MOATS_NONE */
  MoatsDecimalMarks marks;
  guint header_line;
  gboolean has_row_numbers; /* the first column counts up, and a number follows the cost */
  guint64 last_number;
  const char *guessed_ends[2]; /* what a guessed header calls the source and the target */
} Reader;

static gboolean
is_csv(const char *text)
{
  return moats_csv_find_layout(text).is_surely_csv;
}

static gboolean
advance(Reader *self, GError **error)
{
  gboolean advanced = moats_csv_rows_advance(self->row, error);
  self->reading->line = self->row->line;
  return advanced && !g_cancellable_set_error_if_cancelled(self->reading->cancellable, error);
}

static const char *
get_cell(const Reader *self, guint column)
{
  return moats_csv_rows_get(self->row, column);
}

/* Excel's "sep=;" row is skipped without a note. */
static gboolean
skip_title(Reader *self, GError **error)
{
  for (guint i = 0; advance(self, error); i++) {
    if (i == self->layout.n_title_rows)
      return TRUE;
    if (!g_str_has_prefix(get_cell(self, 0), "sep="))
      moats_reading_note(self->reading, "this row is taken for a title, and skipped");
  }
  return FALSE;
}

static guint
find_column(const Reader *self, const char *name)
{
  for (guint column = 0; column < self->columns->len; column++)
    if (self->columns->pdata[column] != NULL &&
        g_ascii_strcasecmp(self->columns->pdata[column], name) == 0)
      return column;
  return MOATS_NONE;
}

/* A column with no heading holds row numbers, as R and pandas write them. */
static gboolean
read_header(Reader *self, GError **error)
{
  self->header_line = self->row->line;
  for (guint column = 0; column < self->row->width; column++) {
    const char *name = moats_attr_graph_intern(self->graph, get_cell(self, column));
    gboolean is_end = column == self->layout.source || column == self->layout.target;
    if (g_ptr_array_find(self->columns, name, NULL))
      return moats_fail_quoting(error, "two columns are called “%s”", name);
    if (is_end && self->layout.header == MOATS_CSV_GUESSED_HEADER)
      self->guessed_ends[column] = name;
    g_ptr_array_add(self->columns, *name != '\0' && !is_end ? (gpointer)name : NULL);
  }
  if (self->layout.header == MOATS_CSV_GUESSED_HEADER)
    moats_reading_note(self->reading, "this row is taken for a header, with the tails in the first "
                                      "column and the heads in the second");
  return advance(self, error);
}

static void
name_columns(Reader *self, guint width)
{
  for (guint column = self->columns->len; column < width; column++) {
    guint cost_column = self->layout.target + 1;
    g_autofree char *name =
        column == cost_column ? g_strdup("cost") : g_strdup_printf("column %u", column + 1);
    g_ptr_array_add(self->columns, column >= cost_column
                                       ? (gpointer)moats_attr_graph_intern(self->graph, name)
                                       : NULL);
  }
}

/* Reads the rows a first time, ignoring errors, and returns how many there are. */
static guint
count_cost_candidates(Reader *self)
{
  guint n_rows = 0;
  g_auto(MoatsCsvRows) row;
  moats_csv_rows_init(&row, self->text, self->layout.delimiter);
  while (moats_csv_rows_advance(&row, NULL) && row.width > 0) {
    if (row.line <= self->header_line)
      continue;
    n_rows++;
    for (guint column = 0; column < MIN(row.width, self->columns->len); column++) {
      g_autofree char *cell = g_strdup(moats_csv_rows_get(&row, column));
      if (self->columns->pdata[column] != NULL)
        moats_cost_candidates_count(&self->graph->builder->cost_candidates,
                                    self->columns->pdata[column], g_strdelimit(cell, ",", '.'));
    }
  }
  return n_rows;
}

/* An arc list is made to hold costs, so its only column of numbers is taken for them. */
static gboolean
guess_cost_column(Reader *self, GError **error)
{
  MoatsBuilder *builder = self->graph->builder;
  guint n_rows = count_cost_candidates(self);
  g_autoptr(GPtrArray) names = moats_cost_candidates_list(&builder->cost_candidates, n_rows);
  if (names->len == 0)
    return TRUE;
  self->reading->line = self->header_line;
  if (names->len > 1 || self->reading->options.cost_candidates != NULL)
    return moats_builder_ask_for_cost(builder, names, error);
  self->cost_column = find_column(self, g_ptr_array_index(names, 0));
  g_autofree char *excerpt = moats_excerpt(g_ptr_array_index(names, 0));
  moats_reading_note(self->reading, "the column “%s” is taken for the costs", excerpt);
  return TRUE;
}

static gboolean
choose_cost_column(Reader *self, GError **error)
{
  const MoatsReadOptions *options = &self->reading->options;
  if (options->unit_costs)
    return TRUE;
  self->cost_column = find_column(self, options->cost_key != NULL ? options->cost_key : "cost");
  if (self->cost_column != MOATS_NONE || options->cost_key != NULL)
    return TRUE;
  self->cost_column = find_column(self, "weight");
  return self->cost_column != MOATS_NONE || guess_cost_column(self, error);
}

/* A decimal comma between comma delimiters shows as a cell too many, or as two whole numbers. */
static gboolean
check_width(Reader *self, GError **error)
{
  if (self->layout.header != MOATS_CSV_NO_HEADER)
    return self->row->width <= self->columns->len ||
           moats_fail(error, MOATS_ERROR_INVALID, "this row has %u cells, but the header has %u",
                      self->row->width, self->columns->len);
  name_columns(self, self->row->width);
  return self->layout.delimiter != ',' ||
         !moats_is_whole_number(get_cell(self, MOATS_CSV_COST_COLUMN)) ||
         !moats_is_whole_number(get_cell(self, MOATS_CSV_COST_COLUMN + 1)) ||
         moats_fail(error, MOATS_ERROR_INVALID,
                    "the third and fourth cells could be one cost with a decimal comma; write a "
                    "point, or add a header");
}

static gboolean
read_endpoint(Reader *self, guint column, const char *what, guint *vertex, GError **error)
{
  const char *id = get_cell(self, column);
  if (*id == '\0')
    return moats_fail(
        error, MOATS_ERROR_INVALID, "this row has no %s; expected source, target and cost%s", what,
        self->row->width == 1 ? ", with commas, semicolons or tabs between them" : "");
  if (g_strcmp0(id, self->guessed_ends[0]) == 0 || g_strcmp0(id, self->guessed_ends[1]) == 0) {
    self->reading->line = self->header_line;
    return moats_fail_quoting(error, "this row has no number as its cost, but “%s” is a vertex",
                              id);
  }
  g_autofree char *shorter = self->row->is_quoted[column] ? NULL : moats_csv_shorten_id(id);
  return moats_attr_graph_ensure_vertex(self->graph, shorter != NULL ? shorter : id,
                                        MOATS_NO_ATTRIBUTES, vertex, error);
}

static gboolean
read_attribute(Reader *self, guint column, MoatsAttrEdge *edge, GError **error)
{
  const char *name = self->columns->pdata[column], *cell = get_cell(self, column);
  if (name == NULL || *cell == '\0')
    return TRUE;
  if (moats_csv_is_direction(name, cell)) {
    edge->directed = g_ascii_strcasecmp(cell, "directed") == 0;
    return TRUE;
  }
  g_autofree char *copy =
      column == self->cost_column && strpbrk(cell, ",.") != NULL ? g_strdup(cell) : NULL;
  if (copy != NULL)
    moats_decimal_marks_convert(&self->marks, copy, self->row->line);
  const char *value = copy != NULL ? copy : cell;
  return moats_attr_graph_add(self->graph, &edge->attributes, name, value,
                              moats_json_guess_kind(value), error);
}

static void
track_row_numbers(Reader *self)
{
  const char *cell = get_cell(self, 0);
  guint64 number = g_ascii_strtoull(cell, NULL, 10);
  gboolean is_first = self->graph->edges->len == 0;
  self->has_row_numbers =
      (is_first ? number <= 1 : self->has_row_numbers && number == self->last_number + 1) &&
      moats_is_whole_number(cell) && moats_csv_is_number(get_cell(self, MOATS_CSV_COST_COLUMN + 1));
  self->last_number = number;
}

static gboolean
read_row(Reader *self, GError **error)
{
  MoatsAttrEdge edge = { .directed = TRUE };
  self->reading->line = self->row->line;
  if (!check_width(self, error) ||
      !read_endpoint(self, self->layout.source, "source", &edge.tail, error) ||
      !read_endpoint(self, self->layout.target, "target", &edge.head, error))
    return FALSE;
  track_row_numbers(self);
  for (guint column = 0; column < self->row->width; column++)
    if (!read_attribute(self, column, &edge, error))
      return FALSE;
  return moats_attr_graph_add_edge(self->graph, edge, error);
}

static gboolean
read_columns(Reader *self, GError **error)
{
  MoatsCsvHeader header = self->layout.header;
  if (header != MOATS_CSV_KNOWN_HEADER &&
      !moats_csv_check_for_matrix(self->reading, self->row->start, self->layout.delimiter, error))
    return FALSE;
  if (header == MOATS_CSV_KNOWN_HEADER || header == MOATS_CSV_GUESSED_HEADER)
    return read_header(self, error);
  name_columns(self, MAX(self->row->width, MOATS_CSV_COST_COLUMN + 1));
  if (header == MOATS_CSV_NUMBERED_HEADER) {
    moats_reading_note(self->reading,
                       "this row is taken for the numbers of the columns, and skipped");
    return advance(self, error);
  }
  if (moats_csv_has_column_numbers(self->row, 0))
    moats_reading_note(self->reading,
                       "this row could be the numbers of the columns, as pandas "
                       "writes them, but is read as an arc; a header would settle it");
  return TRUE;
}

static gboolean
is_first_arc_isolated(const Reader *self)
{
  const MoatsAttrEdge *first = moats_attr_graph_edge(self->graph, 0);
  guint last_end = MAX(first->tail, first->head);
  for (guint e = 1; e < self->graph->edges->len; e++) {
    const MoatsAttrEdge *edge = moats_attr_graph_edge(self->graph, e);
    if (MIN(edge->tail, edge->head) <= last_end)
      return FALSE;
  }
  return TRUE;
}

/* Notes what else a table with no header could have meant. */
static void
note_other_meanings(Reader *self)
{
  if (self->layout.header != MOATS_CSV_NO_HEADER || self->graph->edges->len < 2)
    return;
  const MoatsAttrEdge *first = moats_attr_graph_edge(self->graph, 0);
  self->reading->line = first->line;
  if (self->has_row_numbers)
    moats_reading_note(self->reading, "the first column could be the numbers of the rows, but is "
                                      "read as the tails; a header would settle it");
  if (first->attributes == MOATS_NO_ATTRIBUTES && is_first_arc_isolated(self))
    moats_reading_note(self->reading, "this row could be a header, since no other names its "
                                      "vertices, but is read as an arc");
}

static gboolean
read_rows(Reader *self, GError **error)
{
  if (!skip_title(self, error) || !read_columns(self, error))
    return FALSE;
  if (!moats_precount_csv(self->reading, self->text, self->row->start, self->layout.delimiter,
                          error) ||
      !choose_cost_column(self, error))
    return FALSE;
  while (self->row->width > 0)
    if (!read_row(self, error) || !advance(self, error))
      return FALSE;
  note_other_meanings(self);
  return moats_decimal_marks_check(&self->marks, self->layout.delimiter, self->reading, error);
}

static gboolean
read_csv(MoatsBuilder *builder, const char *text, GError **error)
{
  MoatsCsvLayout layout = moats_csv_find_layout(text);
  g_auto(MoatsCsvRows) row;
  moats_csv_rows_init(&row, text, layout.delimiter);
  g_auto(MoatsAttrGraph) graph;
  moats_attr_graph_init(&graph, builder);
  g_autoptr(GPtrArray) columns = g_ptr_array_new();
  Reader self = {
    .graph = &graph,
    .reading = builder->reading,
    .text = text,
    .layout = layout,
    .row = &row,
    .columns = columns,
    .cost_column = MOATS_NONE,
  };
  if (!read_rows(&self, error))
    return FALSE;
  moats_note_similar_ids(builder);
  MoatsCostRules rules = {
    .last_resort = self.cost_column != MOATS_NONE ? columns->pdata[self.cost_column] : NULL,
  };
  return moats_attr_graph_interpret(&graph, &rules, error);
}

const MoatsFormat moats_csv_format = {
  .names = { "CSV" },
  .filter_label = "Table of Arcs (.csv)",
  .read_extensions = { "csv", "tsv" },
  .recognise = is_csv,
  .is_recognised_last = TRUE,
  .read = read_csv,
  .write_extensions = { "csv" },
  .write = moats_write_csv,
};
