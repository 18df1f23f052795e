#include "formats/json/json-prescan.h"

#include <string.h>

#include "model/input-limits.h"

static const struct {
  const char *key; /* with its quotes */
  guint list;
  guint limit;
  const char *things;
} long_lists[] = {
  { "\"nodes\"", MOATS_JSON_NODES, MOATS_MAX_VERTICES, "vertices" },
  { "\"edges\"", MOATS_JSON_EDGES, MOATS_MAX_ARCS, "arcs" },
  { "\"links\"", MOATS_JSON_EDGES, MOATS_MAX_ARCS, "arcs" },
};

typedef struct {
  MoatsJsonLongList *lists;
  const char *at;
  const char *last_string;
  guint depth;
  MoatsJsonLongList *open; /* the long list that `at` is in, or NULL */
  gsize open_row;          /* its row in the table */
} Scanner;

static const guint8 is_structural[256] = {
  ['\0'] = 1, ['"'] = 1, [','] = 1, ['['] = 1, [']'] = 1, ['{'] = 1, ['}'] = 1,
};

static gboolean
scan_string(Scanner *self, GError **error)
{
  const char *end = moats_skip_quoted(self->at);
  gsize length = (gsize)(end - self->at);
  if (length > MOATS_MAX_VALUE_BYTES + 2)
    return moats_check_value_size(length, error);
  self->last_string = self->at;
  self->at = end;
  return TRUE;
}

static void
look_for_long_list(Scanner *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS(long_lists); i++) {
    const char *key = long_lists[i].key;
    MoatsJsonLongList *list = &self->lists[long_lists[i].list];
    if (list->start == NULL && g_ascii_strncasecmp(self->last_string, key, strlen(key)) == 0) {
      list->start = self->at;
      self->open = list;
      self->open_row = i;
    }
  }
}

static gboolean
scan_opening(Scanner *self, GError **error)
{
  if (++self->depth > MOATS_MAX_NESTING)
    return moats_json_fail_on_nesting(error);
  if (self->depth == 2 && *self->at == '[')
    look_for_long_list(self);
  self->at++;
  return TRUE;
}

static void
scan_closing(Scanner *self)
{
  if (self->depth == 2 && self->open != NULL)
    g_steal_pointer(&self->open)->end = self->at;
  self->depth -= self->depth > 0;
  self->at++;
}

static gboolean
scan_comma(Scanner *self, GError **error)
{
  self->at++;
  if (self->depth != 2 || self->open == NULL ||
      ++self->open->n_commas < long_lists[self->open_row].limit)
    return TRUE;
  self->at += strspn(self->at, " \t\n");
  return moats_check_limit(self->open->n_commas + 1, long_lists[self->open_row].limit,
                           long_lists[self->open_row].things, error);
}

gboolean
moats_json_prescan(MoatsReading *reading, const char *text,
                   MoatsJsonLongList lists[MOATS_JSON_N_LONG_LISTS], GError **error)
{
  Scanner self = { .lists = lists, .at = text, .last_string = "" };
  gboolean ok = TRUE;
  while (ok && *self.at != '\0') {
    if (!is_structural[(guchar)*self.at])
      self.at++;
    else if (*self.at == '"')
      ok = scan_string(&self, error);
    else if (*self.at == ',')
      ok = scan_comma(&self, error);
    else if (*self.at == '[' || *self.at == '{')
      ok = scan_opening(&self, error);
    else
      scan_closing(&self);
  }
  if (self.open != NULL)
    self.open->end = self.at;
  if (!ok)
    moats_reading_move_to(reading, text, self.at);
  return ok;
}
