#include "formats/common/attr-graph.h"

#include <string.h>

#include "formats/common/json-text.h"
#include "model/input-limits.h"

#define STRING_BLOCK_BYTES 65536

void
moats_attr_graph_init(MoatsAttrGraph *self, MoatsBuilder *builder)
{
  *self = (MoatsAttrGraph){
    .builder = builder,
    .vertices = g_array_new(FALSE, FALSE, sizeof(guint)),
    .edges = g_array_new(FALSE, FALSE, sizeof(MoatsAttrEdge)),
    .attributes = g_array_new(FALSE, FALSE, sizeof(MoatsAttribute)),
    .strings = g_string_chunk_new(STRING_BLOCK_BYTES),
  };
}

void
moats_attr_graph_clear(MoatsAttrGraph *self)
{
  g_clear_pointer(&self->vertices, g_array_unref);
  g_clear_pointer(&self->edges, g_array_unref);
  g_clear_pointer(&self->attributes, g_array_unref);
  g_clear_pointer(&self->strings, g_string_chunk_free);
}

const char *
moats_attr_graph_intern(MoatsAttrGraph *self, const char *name)
{
  return g_string_chunk_insert_const(self->strings, name);
}

/* Returns the newest attribute of a list, or NULL. Setting an attribute invalidates the pointer. */
static const MoatsAttribute *
peek(const MoatsAttrGraph *self, guint list)
{
  return list != MOATS_NO_ATTRIBUTES ? &g_array_index(self->attributes, MoatsAttribute, list - 1)
                                     : NULL;
}

static gboolean
push(MoatsAttrGraph *self, guint *list, MoatsAttribute attribute, GError **error)
{
  if (!moats_check_limit(self->attributes->len + 1, MOATS_MAX_ATTRIBUTES_IN_ALL, "attributes",
                         error))
    return FALSE;
  attribute.older = *list;
  g_array_append_val(self->attributes, attribute);
  *list = self->attributes->len;
  return TRUE;
}

/* An older attribute of the same name is left out by copying those that were set after it. */
static gboolean
replace(MoatsAttrGraph *self, guint *list, MoatsAttribute attribute, GError **error)
{
  guint newer[MOATS_MAX_ATTRIBUTES];
  guint n_newer = 0, at = *list;
  for (; at != MOATS_NO_ATTRIBUTES && peek(self, at)->name != attribute.name;
       at = peek(self, at)->older)
    newer[n_newer++] = at;
  if (at == MOATS_NO_ATTRIBUTES)
    return moats_check_limit(n_newer + 1, MOATS_MAX_ATTRIBUTES, "attributes on one thing", error) &&
           push(self, list, attribute, error);

  *list = peek(self, at)->older;
  gboolean ok = push(self, list, attribute, error);
  while (ok && n_newer > 0)
    ok = push(self, list, *peek(self, newer[--n_newer]), error);
  return ok;
}

static MoatsAttribute
make_attribute(MoatsAttrGraph *self, const char *name, const char *value, MoatsJsonKind kind)
{
  return (MoatsAttribute){
    .name = name,
    .value = g_string_chunk_insert(self->strings, value),
    .line = self->builder->reading->line,
    .kind = moats_json_guess_kind(value) == kind ? kind : MOATS_JSON_STRING,
  };
}

gboolean
moats_attr_graph_set(MoatsAttrGraph *self, guint *list, const char *name, const char *value,
                     MoatsJsonKind kind, GError **error)
{
  return replace(self, list, make_attribute(self, name, value, kind), error);
}

gboolean
moats_attr_graph_add(MoatsAttrGraph *self, guint *list, const char *name, const char *value,
                     MoatsJsonKind kind, GError **error)
{
  return push(self, list, make_attribute(self, name, value, kind), error);
}

guint
moats_attr_graph_copy_list(const MoatsAttrGraph *self, guint list, MoatsAttribute *items)
{
  guint count = 0;
  for (guint at = list; at != MOATS_NO_ATTRIBUTES; at = peek(self, at)->older)
    count++;
  for (guint i = count; i > 0; list = items[i].older)
    items[--i] = *peek(self, list);
  return count;
}

gboolean
moats_attr_graph_set_all(MoatsAttrGraph *self, guint *list, guint changes, GError **error)
{
  if (*list == MOATS_NO_ATTRIBUTES) {
    *list = changes;
    return TRUE;
  }
  MoatsAttribute items[MOATS_MAX_ATTRIBUTES];
  guint count = moats_attr_graph_copy_list(self, changes, items);
  for (guint i = 0; i < count; i++)
    if (!replace(self, list, items[i], error))
      return FALSE;
  return TRUE;
}

const MoatsAttribute *
moats_attr_graph_find(const MoatsAttrGraph *self, guint list, const char *name)
{
  const MoatsAttribute *at = peek(self, list);
  while (at != NULL && (*at->value == '\0' || !moats_is_word(at->name, name)))
    at = peek(self, at->older);
  return at;
}

gboolean
moats_attr_graph_add_vertex(MoatsAttrGraph *self, const char *id, guint attributes, GError **error)
{
  if (!moats_builder_add_vertex(self->builder, id, error))
    return FALSE;
  g_array_append_val(self->vertices, attributes);
  return TRUE;
}

gboolean
moats_attr_graph_ensure_vertex(MoatsAttrGraph *self, const char *id, guint attributes,
                               guint *vertex, GError **error)
{
  *vertex = moats_builder_look_up(self->builder, id);
  if (*vertex != MOATS_NONE)
    return TRUE;
  *vertex = self->vertices->len;
  return moats_attr_graph_add_vertex(self, id, attributes, error);
}

gboolean
moats_attr_graph_add_edge(MoatsAttrGraph *self, MoatsAttrEdge edge, GError **error)
{
  if (!moats_check_limit(self->edges->len + 1, MOATS_MAX_ARCS, "arcs", error))
    return FALSE;
  edge.line = self->builder->reading->line;
  g_array_append_val(self->edges, edge);
  return TRUE;
}

static guint64
measure_list(const MoatsAttrGraph *self, guint list)
{
  guint64 size = 0;
  for (const MoatsAttribute *at; (at = peek(self, list)) != NULL; list = at->older)
    size += strlen(at->name) + strlen(at->value) + strlen("\"\": , ");
  return size;
}

gboolean
moats_attr_graph_check_size(const MoatsAttrGraph *self, GError **error)
{
  guint n_vertices = self->vertices->len, last_list = MOATS_NO_ATTRIBUTES;
  guint64 total = 0, last_size = 0;
  for (guint i = 0; i < n_vertices + self->edges->len && total <= MOATS_MAX_KEPT_BYTES; i++) {
    guint list = i < n_vertices ? *moats_attr_graph_vertex(self, i)
                                : moats_attr_graph_edge(self, i - n_vertices)->attributes;
    if (list != last_list)
      last_size = measure_list(self, list);
    last_list = list;
    total += last_size;
  }
  self->builder->reading->line = 0;
  return moats_check_limit(total, MOATS_MAX_KEPT_BYTES, "bytes of attributes", error);
}
