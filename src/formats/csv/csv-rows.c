#include "formats/csv/csv-rows.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/json-text.h"
#include "model/number-text.h"

void
moats_csv_rows_init(MoatsCsvRows *self, const char *text, char delimiter)
{
  *self = (MoatsCsvRows){
    .start = text,
    .delimiter = delimiter,
    .next = text,
    .next_line = 1,
    .cells = g_string_new(NULL),
  };
}

void
moats_csv_rows_clear(MoatsCsvRows *self)
{
  g_string_free(self->cells, TRUE);
}

gboolean
moats_csv_looks_like_formula(const char *text)
{
  text += strspn(text, "'");
  return *text != '\0' && strchr("=+-@\t", *text) != NULL &&
         moats_json_guess_kind(text) != MOATS_JSON_NUMBER;
}

static gboolean
ends_cell(const MoatsCsvRows *self, const char *at)
{
  return *at == '\0' || *at == '\n' || *at == self->delimiter;
}

static void
skip_spaces(MoatsCsvRows *self)
{
  while (!ends_cell(self, self->next) && moats_is_space(self->next))
    self->next = g_utf8_next_char(self->next);
}

static gboolean
read_quoted(MoatsCsvRows *self, GError **error)
{
  const char *at = self->next + 1;
  for (; *at != '"' || *++at == '"'; at++) {
    if (*at == '\0')
      return moats_fail(error, MOATS_ERROR_INVALID, "a quote in this row is never closed");
    if (self->cells->len > MOATS_MAX_VALUE_BYTES)
      return moats_check_value_size(self->cells->len, error);
    self->next_line += *at == '\n';
    g_string_append_c(self->cells, *at);
  }
  self->next = at;
  skip_spaces(self);
  return ends_cell(self, self->next) ||
         moats_fail(error, MOATS_ERROR_INVALID,
                    "a cell goes on after its closing quote; a quote within it must be doubled");
}

static gboolean
read_bare(MoatsCsvRows *self, GError **error)
{
  const char *start = self->next, *end = start;
  for (; !ends_cell(self, end); end++)
    if (self->cells->len + (gsize)(end - start) >= MOATS_MAX_VALUE_BYTES)
      return moats_check_value_size(G_MAXSIZE, error);
  self->next = end;
  while (end > start && ((guchar)end[-1] <= ' ' || (guchar)end[-1] >= 0x80) &&
         moats_is_space(g_utf8_prev_char(end)))
    end = g_utf8_prev_char(end);
  g_string_append_len(self->cells, start, end - start);
  return TRUE;
}

/* Empty cells are recorded only when a full one follows, since spreadsheets pad rows with them. */
static gboolean
read_cell(MoatsCsvRows *self, guint column, GError **error)
{
  guint start = (guint)self->cells->len;
  skip_spaces(self);
  gboolean is_quoted = *self->next == '"';
  if (is_quoted ? !read_quoted(self, error) : !read_bare(self, error))
    return FALSE;
  if (self->cells->len == start)
    return TRUE;
  if (column >= MOATS_MAX_ATTRIBUTES)
    return moats_fail(error, MOATS_ERROR_INVALID, "more than the limit of %u columns",
                      MOATS_MAX_ATTRIBUTES);

  const char *cell = self->cells->str + start;
  for (guint empty = self->width; empty < column; empty++) {
    self->starts[empty] = (guint)self->cells->len;
    self->is_quoted[empty] = FALSE;
  }
  self->starts[column] = start + (*cell == '\'' && moats_csv_looks_like_formula(cell));
  self->is_quoted[column] = is_quoted;
  g_string_append_c(self->cells, '\0');
  self->width = column + 1;
  self->n_filled++;
  return TRUE;
}

/* A name such as #7 can begin a row, so a comment is "# …" or a line of one cell. */
static gboolean
is_at_comment(const MoatsCsvRows *self)
{
  const char *line = self->next;
  return *line == '#' &&
         (line[1] == ' ' || memchr(line, self->delimiter, strcspn(line, "\n")) == NULL);
}

static gboolean
read_row(MoatsCsvRows *self, GError **error)
{
  if (is_at_comment(self))
    self->next += strcspn(self->next, "\n");
  for (guint column = 0; read_cell(self, column, error); column++) {
    char end = *self->next;
    self->next += end != '\0';
    self->next_line += end == '\n';
    if (end != self->delimiter)
      return TRUE;
    for (; *self->next == self->delimiter; self->next++)
      column++;
  }
  return FALSE;
}

gboolean
moats_csv_rows_advance(MoatsCsvRows *self, GError **error)
{
  self->width = self->n_filled = 0;
  g_string_truncate(self->cells, 0);
  while (self->width == 0 && *self->next != '\0') {
    self->line = self->next_line;
    self->start = self->next;
    if (!read_row(self, error))
      return FALSE;
  }
  return TRUE;
}

const char *
moats_csv_rows_get(const MoatsCsvRows *self, guint column)
{
  return column < self->width ? self->cells->str + self->starts[column] : "";
}

gboolean
moats_csv_has_column_numbers(const MoatsCsvRows *self, guint first)
{
  for (guint column = first; column < self->width; column++) {
    char number[16];
    g_snprintf(number, sizeof number, "%u", column - first);
    if (!g_str_equal(moats_csv_rows_get(self, column), number))
      return FALSE;
  }
  return self->width >= first + 2;
}

gboolean
moats_csv_is_number(const char *cell)
{
  g_autofree char *copy = g_strdup(cell);
  return moats_is_numeric(g_strdelimit(copy, ",", '.'));
}

gboolean
moats_csv_is_direction(const char *column, const char *cell)
{
  static const char *const directions[] = { "directed", "undirected", NULL };
  return g_ascii_strcasecmp(column, "type") == 0 && moats_is_among(cell, directions);
}

char *
moats_csv_shorten_id(const char *cell)
{
  g_auto(MoatsNumber) number = { 0 };
  if (strchr(cell, '.') == NULL || moats_json_guess_kind(cell) != MOATS_JSON_NUMBER ||
      !moats_number_parse(&number, cell, NULL, NULL))
    return NULL;
  g_autofree char *decimal = moats_rational_to_decimal(&number.value);
  return strchr(decimal, '.') == NULL ? g_steal_pointer(&decimal) : NULL;
}
