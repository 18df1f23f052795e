#include "formats/draft.h"

#include <string.h>

#include "model/error.h"
#include "model/index.h"
#include "model/input-limits.h"
#include "model/number-text.h"

/* The x of a vertex that has no position yet. */
#define UNPLACED NAN

void
moats_draft_init(MoatsDraft *self, MoatsReading *reading)
{
  *self = (MoatsDraft){
    .reading = reading,
    .instance = moats_instance_new(),
    .vertex_by_id = g_hash_table_new(g_str_hash, g_str_equal),
    .terminals = moats_list_new(),
    .root = MOATS_NONE,
  };
}

void
moats_draft_clear(MoatsDraft *self)
{
  g_clear_pointer(&self->vertex_by_id, g_hash_table_unref);
  g_clear_pointer(&self->terminals, g_array_unref);
  g_clear_pointer(&self->instance, moats_instance_unref);
}

static gboolean
check_count(guint64 count, guint limit, const char *things, GError **error)
{
  if (count <= limit)
    return TRUE;
  g_autofree char *most = moats_count_to_display(limit);
  return moats_fail(error, MOATS_ERROR_INVALID, "more than the limit of %s %s", most, things);
}

static gboolean
check_name(const char *name, GError **error)
{
  return check_count(strlen(name), MOATS_MAX_NAME_BYTES, "bytes in a name", error);
}

gboolean
moats_draft_set_name(MoatsDraft *self, const char *name, GError **error)
{
  if (!check_name(name, error))
    return FALSE;
  moats_instance_set_name(self->instance, name);
  return TRUE;
}

/* Ids are indexed on demand, since a format that numbers its vertices seldom looks one up. */
static guint
look_up(MoatsDraft *self, const char *id)
{
  for (; self->n_indexed < self->instance->vertices->len; self->n_indexed++)
    g_hash_table_insert(self->vertex_by_id,
                        moats_instance_vertex(self->instance, self->n_indexed)->id,
                        GUINT_TO_POINTER(self->n_indexed));
  gpointer vertex;
  return g_hash_table_lookup_extended(self->vertex_by_id, id, NULL, &vertex)
             ? GPOINTER_TO_UINT(vertex)
             : MOATS_NONE;
}

static void
append_vertex(MoatsDraft *self, const char *id)
{
  guint vertex = moats_instance_add_vertex(self->instance, id, FALSE);
  moats_instance_vertex(self->instance, vertex)->position.x = UNPLACED;
}

gboolean
moats_draft_add_vertex(MoatsDraft *self, const char *id, GError **error)
{
  if (!check_name(id, error) ||
      !check_count(self->instance->vertices->len + 1, MOATS_MAX_VERTICES, "vertices", error))
    return FALSE;
  if (look_up(self, id) != MOATS_NONE)
    return moats_fail_quoting(error, "two vertices have the id “%s”", id);
  append_vertex(self, id);
  return TRUE;
}

gboolean
moats_draft_add_numbered_vertices(MoatsDraft *self, guint64 count, GError **error)
{
  g_assert(self->instance->vertices->len == 0);
  if (!check_count(count, MOATS_MAX_VERTICES, "vertices", error))
    return FALSE;
  for (guint number = 1; number <= count; number++) {
    char id[16];
    g_snprintf(id, sizeof id, "%u", number);
    append_vertex(self, id);
  }
  return TRUE;
}

gboolean
moats_draft_find_vertex(MoatsDraft *self, const char *id, guint *vertex, GError **error)
{
  *vertex = look_up(self, id);
  return *vertex != MOATS_NONE || moats_fail_quoting(error, "there is no vertex “%s”", id);
}

static gboolean
parse_coordinate(const char *text, double *coordinate, GError **error)
{
  char *end;
  *coordinate = g_ascii_strtod(text, &end);
  if (end == text || end[strspn(end, " ")] != '\0' || isnan(*coordinate))
    return moats_fail_quoting(error, "the coordinate “%s” is not a number", text);
  if (fabs(*coordinate) > MOATS_MAX_COORDINATE)
    return moats_fail_quoting(
        error, "the coordinate %s is past the limit of " G_STRINGIFY(MOATS_MAX_COORDINATE), text);
  return TRUE;
}

gboolean
moats_draft_place(MoatsDraft *self, guint vertex, const char *x, const char *y, GError **error)
{
  MoatsPoint *position = &moats_instance_vertex(self->instance, vertex)->position;
  self->n_placed += isnan(position->x) ? 1 : 0;
  return parse_coordinate(x, &position->x, error) && parse_coordinate(y, &position->y, error);
}

/* Either every link has a cost or none has. */
static gboolean
read_cost(MoatsDraft *self, const char *text, MoatsNumber *cost, GError **error)
{
  if (text == NULL && !self->lacks_costs)
    self->first_line_without_cost = self->reading->line;
  self->lacks_costs |= text == NULL;
  self->has_costs |= text != NULL;
  if (self->lacks_costs && self->has_costs) {
    self->reading->line = self->first_line_without_cost;
    return moats_fail(error, MOATS_ERROR_INVALID, "this arc has no cost, but others have one");
  }
  return moats_cost_parse(cost, text != NULL ? text : "1", self->epsilon, error);
}

static gboolean
append_arc(MoatsDraft *self, guint tail, guint head, const MoatsNumber *cost, char *extra,
           GError **error)
{
  if (!check_count(self->instance->arcs->len + 1, MOATS_MAX_ARCS, "arcs", error))
    return FALSE;
  guint arc = moats_instance_add_arc(self->instance, tail, head, cost);
  if (extra != NULL)
    moats_instance_arc(self->instance, arc)->extra = g_ref_string_acquire(extra);
  return TRUE;
}

gboolean
moats_draft_add_link(MoatsDraft *self, const MoatsLink *link, GError **error)
{
  g_auto(MoatsNumber) cost = { 0 };
  if (!read_cost(self, link->cost, &cost, error) ||
      !append_arc(self, link->tail, link->head, &cost, link->extra, error))
    return FALSE;
  if (link->directed && link->back_cost == NULL && !self->reading->options.undirected)
    return TRUE;
  return (link->back_cost == NULL || read_cost(self, link->back_cost, &cost, error)) &&
         append_arc(self, link->head, link->tail, &cost, link->extra, error);
}

void
moats_draft_add_terminal(MoatsDraft *self, guint vertex)
{
  moats_list_add(self->terminals, vertex);
}

gboolean
moats_draft_set_root(MoatsDraft *self, guint vertex, GError **error)
{
  if (self->root != MOATS_NONE && self->root != vertex)
    return moats_fail_quoting(error, "a second root: “%s” is the root already",
                              moats_instance_vertex(self->instance, self->root)->id);
  self->root = vertex;
  return TRUE;
}

static gboolean
apply_chosen_roles(MoatsDraft *self, GError **error)
{
  const MoatsReadOptions *options = &self->reading->options;
  if (options->root != NULL && !moats_draft_find_vertex(self, options->root, &self->root, error))
    return FALSE;
  if (options->terminals == NULL)
    return TRUE;

  g_array_set_size(self->terminals, 0);
  for (const char *const *id = options->terminals; *id != NULL; id++) {
    guint vertex;
    if (!moats_draft_find_vertex(self, *id, &vertex, error))
      return FALSE;
    moats_draft_add_terminal(self, vertex);
  }
  return TRUE;
}

static void
settle_roles(MoatsDraft *self)
{
  for (guint i = 0; i < self->terminals->len; i++)
    moats_instance_vertex(self->instance, moats_list_get(self->terminals, i))->terminal = TRUE;
  if (self->root != MOATS_NONE)
    moats_instance_set_root(self->instance, self->root);
  else if (self->terminals->len > 0)
    moats_instance_set_root(self->instance, moats_list_get(self->terminals, 0));
}

static void
settle_positions(MoatsDraft *self)
{
  guint n_vertices = self->instance->vertices->len;
  self->instance->has_positions = n_vertices > 0 && self->n_placed == n_vertices;
  if (self->instance->has_positions)
    return;
  if (self->n_placed > 0)
    moats_reading_note(self->reading, "only %u of the %u vertices have a position, so none is used",
                       self->n_placed, n_vertices);
  for (guint v = 0; v < n_vertices; v++)
    moats_instance_vertex(self->instance, v)->position = (MoatsPoint){ 0, 0 };
}

static gboolean
settle_missing_costs(MoatsDraft *self, GError **error)
{
  const char *cost_key = self->reading->options.cost_key;
  if (cost_key != NULL)
    return moats_fail_quoting(error, "no arc has the attribute “%s” to take its cost from",
                              cost_key);
  moats_reading_note(self->reading, "the file gives no costs, so every arc costs 1");
  return TRUE;
}

MoatsInstance *
moats_draft_finish(MoatsDraft *self, GError **error)
{
  self->reading->line = 0;
  if (!apply_chosen_roles(self, error) || (self->lacks_costs && !settle_missing_costs(self, error)))
    return NULL;
  settle_roles(self);
  settle_positions(self);
  return g_steal_pointer(&self->instance);
}
