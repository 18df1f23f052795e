#include "formats/common/records.h"

#include <string.h>

#include "formats/common/json-text.h"
#include "model/input-limits.h"

#define STRING_BLOCK_BYTES 65536

void
moats_records_init(MoatsRecords *self, MoatsDraft *draft)
{
  *self = (MoatsRecords){
    .draft = draft,
    .vertices = g_array_new(FALSE, FALSE, sizeof(guint)),
    .edges = g_array_new(FALSE, FALSE, sizeof(MoatsEdgeRecord)),
    .attributes = g_array_new(FALSE, FALSE, sizeof(MoatsAttribute)),
    .strings = g_string_chunk_new(STRING_BLOCK_BYTES),
  };
}

void
moats_records_clear(MoatsRecords *self)
{
  g_clear_pointer(&self->vertices, g_array_unref);
  g_clear_pointer(&self->edges, g_array_unref);
  g_clear_pointer(&self->attributes, g_array_unref);
  g_clear_pointer(&self->strings, g_string_chunk_free);
}

const char *
moats_records_keep_name(MoatsRecords *self, const char *name)
{
  return g_string_chunk_insert_const(self->strings, name);
}

/* Returns the newest attribute of a list, or NULL. Setting an attribute invalidates the pointer. */
static const MoatsAttribute *
peek(const MoatsRecords *self, guint list)
{
  return list != MOATS_NO_ATTRIBUTES ? &g_array_index(self->attributes, MoatsAttribute, list - 1)
                                     : NULL;
}

static gboolean
push(MoatsRecords *self, guint *list, MoatsAttribute attribute, GError **error)
{
  if (!moats_check_limit(self->attributes->len + 1, MOATS_MAX_ATTRIBUTES_IN_ALL, "attributes",
                         error))
    return FALSE;
  attribute.rest = *list;
  g_array_append_val(self->attributes, attribute);
  *list = self->attributes->len;
  return TRUE;
}

/* What was set after an attribute of the same name is copied, to leave that one out. */
static gboolean
replace(MoatsRecords *self, guint *list, MoatsAttribute attribute, GError **error)
{
  guint newer[MOATS_MAX_ATTRIBUTES];
  guint n_newer = 0, at = *list;
  for (; at != MOATS_NO_ATTRIBUTES && peek(self, at)->name != attribute.name;
       at = peek(self, at)->rest)
    newer[n_newer++] = at;
  if (at == MOATS_NO_ATTRIBUTES)
    return moats_check_limit(n_newer + 1, MOATS_MAX_ATTRIBUTES, "attributes on one thing", error) &&
           push(self, list, attribute, error);

  *list = peek(self, at)->rest;
  gboolean going = push(self, list, attribute, error);
  while (going && n_newer > 0)
    going = push(self, list, *peek(self, newer[--n_newer]), error);
  return going;
}

static MoatsAttribute
make_attribute(MoatsRecords *self, const char *name, const char *value, MoatsJsonKind kind)
{
  return (MoatsAttribute){
    .name = name,
    .value = g_string_chunk_insert(self->strings, value),
    .line = self->draft->reading->line,
    .kind = moats_json_guess_kind(value) == kind ? kind : MOATS_JSON_STRING,
  };
}

gboolean
moats_records_set(MoatsRecords *self, guint *list, const char *name, const char *value,
                  MoatsJsonKind kind, GError **error)
{
  return replace(self, list, make_attribute(self, name, value, kind), error);
}

gboolean
moats_records_add(MoatsRecords *self, guint *list, const char *name, const char *value,
                  MoatsJsonKind kind, GError **error)
{
  return push(self, list, make_attribute(self, name, value, kind), error);
}

guint
moats_records_unfold(const MoatsRecords *self, guint list, MoatsAttribute *items)
{
  guint count = 0;
  for (guint at = list; at != MOATS_NO_ATTRIBUTES; at = peek(self, at)->rest)
    count++;
  for (guint i = count; i > 0; list = items[i].rest)
    items[--i] = *peek(self, list);
  return count;
}

gboolean
moats_records_set_all(MoatsRecords *self, guint *list, guint changes, GError **error)
{
  if (*list == MOATS_NO_ATTRIBUTES) {
    *list = changes;
    return TRUE;
  }
  MoatsAttribute items[MOATS_MAX_ATTRIBUTES];
  guint count = moats_records_unfold(self, changes, items);
  for (guint i = 0; i < count; i++)
    if (!replace(self, list, items[i], error))
      return FALSE;
  return TRUE;
}

const MoatsAttribute *
moats_records_find(const MoatsRecords *self, guint list, const char *name)
{
  const MoatsAttribute *at = peek(self, list);
  while (at != NULL && (*at->value == '\0' || !moats_is_word(at->name, name)))
    at = peek(self, at->rest);
  return at;
}

gboolean
moats_records_add_vertex(MoatsRecords *self, const char *id, guint attributes, GError **error)
{
  if (!moats_draft_add_vertex(self->draft, id, error))
    return FALSE;
  g_array_append_val(self->vertices, attributes);
  return TRUE;
}

gboolean
moats_records_ensure_vertex(MoatsRecords *self, const char *id, guint attributes, guint *vertex,
                            GError **error)
{
  *vertex = moats_draft_look_up(self->draft, id);
  if (*vertex != MOATS_NONE)
    return TRUE;
  *vertex = self->vertices->len;
  return moats_records_add_vertex(self, id, attributes, error);
}

gboolean
moats_records_add_edge(MoatsRecords *self, MoatsEdgeRecord edge, GError **error)
{
  if (!moats_check_limit(self->edges->len + 1, MOATS_MAX_ARCS, "arcs", error))
    return FALSE;
  edge.line = self->draft->reading->line;
  g_array_append_val(self->edges, edge);
  return TRUE;
}

static guint64
measure_list(const MoatsRecords *self, guint list)
{
  guint64 size = 0;
  for (const MoatsAttribute *at; (at = peek(self, list)) != NULL; list = at->rest)
    size += strlen(at->name) + strlen(at->value) + strlen("\"\": , ");
  return size;
}

gboolean
moats_records_check_size(const MoatsRecords *self, GError **error)
{
  guint n_vertices = self->vertices->len, last_list = MOATS_NO_ATTRIBUTES;
  guint64 total = 0, last_size = 0;
  for (guint i = 0; i < n_vertices + self->edges->len && total <= MOATS_MAX_KEPT_BYTES; i++) {
    guint list = i < n_vertices ? *moats_records_vertex(self, i)
                                : moats_records_edge(self, i - n_vertices)->attributes;
    if (list != last_list)
      last_size = measure_list(self, list);
    last_list = list;
    total += last_size;
  }
  self->draft->reading->line = 0;
  return moats_check_limit(total, MOATS_MAX_KEPT_BYTES, "bytes of attributes", error);
}
