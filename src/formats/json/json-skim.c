#include "formats/json/json-skim.h"

#include <string.h>

#include "formats/common/json-feed.h"
#include "model/input-limits.h"

static const struct {
  const char *key; /* with its quotes */
  MoatsJsonLongList list;
  guint limit;
  const char *things;
} long_lists[] = {
  { "\"nodes\"", MOATS_JSON_NODES, MOATS_MAX_VERTICES, "vertices" },
  { "\"edges\"", MOATS_JSON_EDGES, MOATS_MAX_ARCS, "arcs" },
  { "\"links\"", MOATS_JSON_EDGES, MOATS_MAX_ARCS, "arcs" },
};

typedef struct {
  MoatsJsonSpan *lists;
  const char *at;
  const char *last_string;
  guint depth;
  MoatsJsonSpan *open; /* the long list that `at` is in, or NULL */
  gsize open_kind;     /* its row in the table */
} Skimmer;

static const guint8 is_landmark[256] = {
  ['\0'] = 1, ['"'] = 1, [','] = 1, ['['] = 1, [']'] = 1, ['{'] = 1, ['}'] = 1,
};

static gboolean
pass_string(Skimmer *self, GError **error)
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
look_for_long_list(Skimmer *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS(long_lists); i++) {
    const char *key = long_lists[i].key;
    MoatsJsonSpan *list = &self->lists[long_lists[i].list];
    if (list->start == NULL && g_ascii_strncasecmp(self->last_string, key, strlen(key)) == 0) {
      list->start = self->at;
      self->open = list;
      self->open_kind = i;
    }
  }
}

static gboolean
pass_opening(Skimmer *self, GError **error)
{
  if (++self->depth > MOATS_MAX_NESTING)
    return moats_json_fail_on_nesting(error);
  if (self->depth == 2 && *self->at == '[')
    look_for_long_list(self);
  self->at++;
  return TRUE;
}

static void
pass_closing(Skimmer *self)
{
  if (self->depth == 2 && self->open != NULL)
    g_steal_pointer(&self->open)->end = self->at;
  self->depth -= self->depth > 0;
  self->at++;
}

static gboolean
pass_comma(Skimmer *self, GError **error)
{
  self->at++;
  if (self->depth != 2 || self->open == NULL ||
      ++self->open->n_commas < long_lists[self->open_kind].limit)
    return TRUE;
  self->at += strspn(self->at, " \t\n");
  return moats_check_limit(self->open->n_commas + 1, long_lists[self->open_kind].limit,
                           long_lists[self->open_kind].things, error);
}

gboolean
moats_json_skim(MoatsReading *reading, const char *text,
                MoatsJsonSpan lists[MOATS_JSON_N_LONG_LISTS], GError **error)
{
  Skimmer self = { .lists = lists, .at = text, .last_string = "" };
  gboolean going = TRUE;
  while (going && *self.at != '\0') {
    if (!is_landmark[(guchar)*self.at])
      self.at++;
    else if (*self.at == '"')
      going = pass_string(&self, error);
    else if (*self.at == ',')
      going = pass_comma(&self, error);
    else if (*self.at == '[' || *self.at == '{')
      going = pass_opening(&self, error);
    else
      pass_closing(&self);
  }
  if (self.open != NULL)
    self.open->end = self.at;
  if (!going)
    moats_reading_move_to(reading, text, self.at);
  return going;
}
