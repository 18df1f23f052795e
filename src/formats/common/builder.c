#include "formats/common/builder.h"

#include <string.h>

#include "base/error.h"
#include "base/list.h"
#include "model/input-limits.h"
#include "model/number-text.h"

/* A vertex that has no position yet has this as its x. */
#define UNPLACED NAN

/* No number this short has too many digits once its exponent and its fraction are written out. */
#define SHORT_NUMBER_BYTES 100U

/* This marks a key that is only a hash of its id. */
#define LONG_ID (G_GUINT64_CONSTANT(1) << 63)

void
moats_builder_init(MoatsBuilder *self, MoatsReading *reading)
{
  *self = (MoatsBuilder){
    .reading = reading,
    .instance = moats_instance_new(),
    .terminals = moats_list_new(),
    .root = MOATS_NONE,
  };
  self->epsilon = &self->instance->epsilon;
  moats_cost_candidates_init(&self->cost_candidates);
}

void
moats_builder_clear(MoatsBuilder *self)
{
  moats_cost_candidates_clear(&self->cost_candidates);
  moats_hash_index_clear(&self->vertex_by_id);
  g_clear_pointer(&self->terminals, g_array_unref);
  g_clear_pointer(&self->instance, moats_instance_unref);
}

static gboolean
check_name(const char *name, GError **error)
{
  return moats_check_limit(strlen(name), MOATS_MAX_NAME_BYTES, "bytes in a name", error);
}

gboolean
moats_builder_set_name(MoatsBuilder *self, const char *name, GError **error)
{
  if (!check_name(name, error))
    return FALSE;
  moats_instance_set_name(self->instance, name);
  return TRUE;
}

/* Checks that a number can be read again in the form it will be `saved` in. Frees `saved`. */
static gboolean
check_saved_form(const MoatsBuilder *self, const char *text, char *saved, GError **error)
{
  g_auto(MoatsNumber) number = { 0 };
  gboolean opens = moats_number_parse(&number, saved, self->epsilon, NULL);
  g_free(saved);
  return opens || moats_fail_quoting(error, "“%s” has too many digits when written out", text);
}

gboolean
moats_builder_set_epsilon(MoatsBuilder *self, const char *text, GError **error)
{
  self->has_epsilon = TRUE;
  return moats_epsilon_parse(&self->instance->epsilon, text, error) &&
         check_saved_form(self, text, moats_rational_to_string(&self->instance->epsilon), error);
}

void
moats_builder_rename_vertex(MoatsBuilder *self, guint vertex, const char *id)
{
  moats_hash_index_clear(&self->vertex_by_id);
  self->n_indexed = 0;
  MoatsVertex *renamed = moats_instance_vertex(self->instance, vertex);
  g_ref_string_release(renamed->id);
  renamed->id = g_ref_string_new(id);
}

typedef struct {
  const MoatsInstance *instance;
  const char *id;
} WantedVertex;

static gboolean
has_id(gconstpointer data, guint vertex)
{
  const WantedVertex *wanted = data;
  return strcmp(moats_instance_vertex(wanted->instance, vertex)->id, wanted->id) == 0;
}

/* An id of up to 7 bytes is its own key, which spares the two cache misses of comparing it with a
 * vertex's. A longer one is hashed as in FNV-1, except for its last byte. */
static guint64
key_of(const char *id)
{
  guint64 key = 0;
  for (; *id != '\0' && key >> 48 == 0; id++)
    key = key << 8 | (guchar)*id;
  if (*id == '\0')
    return key;
  for (; id[1] != '\0'; id++)
    key = key * G_GUINT64_CONSTANT(0x100000001b3) ^ (guchar)*id;
  return ((key ^ key >> 32) << 8 | (guchar)*id) | LONG_ID;
}

/* Ids are indexed on demand, since a format that numbers its vertices seldom looks one up. */
guint
moats_builder_look_up(MoatsBuilder *self, const char *id)
{
  for (; self->n_indexed < self->instance->vertices->len; self->n_indexed++)
    moats_hash_index_add(&self->vertex_by_id,
                         key_of(moats_instance_vertex(self->instance, self->n_indexed)->id),
                         self->n_indexed);
  guint64 key = key_of(id);
  return moats_hash_index_find(&self->vertex_by_id, key, key >= LONG_ID ? has_id : NULL,
                               &(WantedVertex){ self->instance, id });
}

void
moats_builder_prefetch(const MoatsBuilder *self, const char *id)
{
  moats_hash_index_prefetch(&self->vertex_by_id, key_of(id));
}

static void
append_vertex(MoatsBuilder *self, const char *id)
{
  guint vertex = moats_instance_add_vertex(self->instance, id, FALSE);
  moats_instance_vertex(self->instance, vertex)->position.x = UNPLACED;
}

gboolean
moats_builder_add_vertex(MoatsBuilder *self, const char *id, GError **error)
{
  if (!check_name(id, error) ||
      !moats_check_limit(self->instance->vertices->len + 1, MOATS_MAX_VERTICES, "vertices", error))
    return FALSE;
  if (moats_builder_look_up(self, id) != MOATS_NONE)
    return moats_fail_quoting(error, "two vertices have the id “%s”", id);
  append_vertex(self, id);
  return TRUE;
}

gboolean
moats_builder_add_numbered_vertices(MoatsBuilder *self, guint64 count, GError **error)
{
  g_assert(self->instance->vertices->len == 0);
  if (!moats_check_limit(count, MOATS_MAX_VERTICES, "vertices", error))
    return FALSE;
  for (guint number = 1; number <= count; number++) {
    char id[16];
    g_snprintf(id, sizeof id, "%u", number);
    append_vertex(self, id);
  }
  return TRUE;
}

gboolean
moats_builder_find_vertex(MoatsBuilder *self, const char *id, guint *vertex, GError **error)
{
  *vertex = moats_builder_look_up(self, id);
  return *vertex != MOATS_NONE || moats_fail_quoting(error, "there is no vertex “%s”", id);
}

gboolean
moats_coordinate_parse(const char *text, double *coordinate, GError **error)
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
moats_builder_set_position(MoatsBuilder *self, guint vertex, const char *x, const char *y,
                           GError **error)
{
  MoatsPoint *position = &moats_instance_vertex(self->instance, vertex)->position;
  self->n_placed += isnan(position->x) ? 1 : 0;
  return moats_coordinate_parse(x, &position->x, error) &&
         moats_coordinate_parse(y, &position->y, error);
}

/* Either every edge has a cost or none has. */
static gboolean
read_cost(MoatsBuilder *self, const char *text, MoatsNumber *cost, GError **error)
{
  if (self->reading->options.unit_costs)
    return moats_cost_parse(cost, "1", NULL, error);
  if (text == NULL && !self->lacks_costs)
    self->first_line_without_cost = self->reading->line;
  self->lacks_costs |= text == NULL;
  self->has_costs |= text != NULL;
  if (self->lacks_costs && self->has_costs) {
    self->reading->line = self->first_line_without_cost;
    return moats_fail(error, MOATS_ERROR_INVALID, "this arc has no cost, but others have one");
  }
  return moats_cost_parse(cost, text != NULL ? text : "1", self->epsilon, error) &&
         (text == NULL || strlen(text) <= SHORT_NUMBER_BYTES ||
          check_saved_form(self, text, moats_number_to_string(cost, &self->instance->epsilon),
                           error));
}

static gboolean
append_arc(MoatsBuilder *self, guint tail, guint head, const MoatsNumber *cost, char *extra,
           GError **error)
{
  if (!moats_check_limit(self->instance->arcs->len + 1, MOATS_MAX_ARCS, "arcs", error))
    return FALSE;
  guint arc = moats_instance_add_arc(self->instance, tail, head, cost);
  if (extra != NULL)
    moats_instance_arc(self->instance, arc)->extra = g_ref_string_acquire(extra);
  return TRUE;
}

gboolean
moats_builder_add_edge(MoatsBuilder *self, const MoatsFileEdge *edge, GError **error)
{
  g_auto(MoatsNumber) cost = { 0 };
  self->n_edges++;
  if (!read_cost(self, edge->cost, &cost, error) ||
      !append_arc(self, edge->tail, edge->head, &cost, edge->extra, error))
    return FALSE;
  if (edge->directed && edge->back_cost == NULL && !self->reading->options.undirected)
    return TRUE;
  return (edge->back_cost == NULL || read_cost(self, edge->back_cost, &cost, error)) &&
         append_arc(self, edge->head, edge->tail, &cost, edge->extra, error);
}

void
moats_builder_add_terminal(MoatsBuilder *self, guint vertex)
{
  moats_list_add(self->terminals, vertex);
}

gboolean
moats_builder_add_terminal_by_id(MoatsBuilder *self, const char *id, GError **error)
{
  guint vertex;
  if (!moats_builder_find_vertex(self, id, &vertex, error))
    return FALSE;
  moats_builder_add_terminal(self, vertex);
  return TRUE;
}

gboolean
moats_builder_set_root(MoatsBuilder *self, guint vertex, GError **error)
{
  if (self->root != MOATS_NONE && self->root != vertex)
    return moats_fail_quoting(error, "a second root: “%s” is the root already",
                              moats_instance_vertex(self->instance, self->root)->id);
  self->root = vertex;
  return TRUE;
}

gboolean
moats_builder_set_root_by_id(MoatsBuilder *self, const char *id, GError **error)
{
  guint vertex;
  return moats_builder_find_vertex(self, id, &vertex, error) &&
         moats_builder_set_root(self, vertex, error);
}

static gboolean
apply_root_and_terminal_options(MoatsBuilder *self, GError **error)
{
  const MoatsReadOptions *options = &self->reading->options;
  if (options->root != NULL && !moats_builder_find_vertex(self, options->root, &self->root, error))
    return FALSE;
  if (options->terminals == NULL)
    return TRUE;

  g_array_set_size(self->terminals, 0);
  for (const char *const *id = options->terminals; *id != NULL; id++)
    if (!moats_builder_add_terminal_by_id(self, *id, error))
      return FALSE;
  return TRUE;
}

static void
mark_root_and_terminals(MoatsBuilder *self)
{
  for (guint i = 0; i < self->terminals->len; i++)
    moats_instance_vertex(self->instance, moats_list_get(self->terminals, i))->terminal = TRUE;
  if (self->root != MOATS_NONE)
    moats_instance_set_root(self->instance, self->root);
  else if (self->terminals->len > 0)
    moats_instance_set_root(self->instance, moats_list_get(self->terminals, 0));
}

static void
finish_positions(MoatsBuilder *self)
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

static char *
quote_names(const GPtrArray *names)
{
  g_autoptr(GPtrArray) quoted = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < names->len; i++)
    g_ptr_array_add(quoted, moats_quote_excerpt(g_ptr_array_index(names, i)));
  return moats_join_list(quoted, " or ");
}

gboolean
moats_builder_ask_for_cost(MoatsBuilder *self, const GPtrArray *names, GError **error)
{
  GPtrArray *offered = self->reading->options.cost_candidates;
  for (guint i = 0; offered != NULL && i < names->len; i++)
    g_ptr_array_add(offered, g_strdup(g_ptr_array_index(names, i)));
  g_autofree char *list = quote_names(names);
  return moats_fail(error, MOATS_ERROR_AMBIGUOUS,
                    "nothing is called “cost” or “weight”; the costs could be %s", list);
}

static gboolean
handle_missing_costs(MoatsBuilder *self, GError **error)
{
  const char *cost_key = self->reading->options.cost_key;
  if (cost_key != NULL)
    return moats_fail_quoting(error, "no arc has the attribute “%s” to take its cost from",
                              cost_key);
  g_autoptr(GPtrArray) names = moats_cost_candidates_list(&self->cost_candidates, self->n_edges);
  if (names->len > 0 && self->reading->options.cost_candidates != NULL)
    return moats_builder_ask_for_cost(self, names, error);
  moats_reading_note(self->reading, "the file gives no costs, so every arc costs 1");
  g_autofree char *list = quote_names(names);
  if (names->len > 0)
    moats_reading_note(self->reading, "--cost-key can take the costs from %s", list);
  return TRUE;
}

MoatsInstance *
moats_builder_finish(MoatsBuilder *self, GError **error)
{
  self->reading->line = 0;
  if (!apply_root_and_terminal_options(self, error) ||
      (self->lacks_costs && !handle_missing_costs(self, error)))
    return NULL;
  if (!self->has_epsilon && moats_instance_uses_epsilon(self->instance)) {
    g_autofree char *value = moats_rational_to_string(&self->instance->epsilon);
    moats_reading_note(self->reading, "“epsilon” is missing, so ε is %s", value);
  }
  mark_root_and_terminals(self);
  finish_positions(self);
  return g_steal_pointer(&self->instance);
}
