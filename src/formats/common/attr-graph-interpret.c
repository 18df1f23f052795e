#include "formats/common/attr-graph-interpret.h"

#include "base/error.h"
#include "formats/common/json-text.h"
#include "model/input-limits.h"

typedef struct {
  const MoatsAttrGraph *graph;
  MoatsBuilder *builder;
  MoatsReading *reading;
  const char *cost_key;     /* or NULL */
  const char *default_cost; /* or NULL */
  MoatsAttribute *items;    /* the current list; one that has been taken has no name */
  guint n_items;
  GString *extra;
  char *last_extra; /* a GRefString, shared while the attributes repeat */
} Interpreter;

/* These keys mean something else in the native format, so such an attribute is kept as "_name". */
static const char *const native_graph_keys[] = { "moats", "tour", "choices", NULL };
static const char *const native_vertex_keys[] = { "id", NULL };
static const char *const native_edge_keys[] = { "source", "target", NULL };

static gboolean
load_attributes(Interpreter *self, guint list, GError **error)
{
  self->n_items = moats_attr_graph_copy_list(self->graph, list, self->items);
  return !g_cancellable_set_error_if_cancelled(self->reading->cancellable, error);
}

/* Takes an attribute out of the list and moves to its line. An absent or empty one gives NULL. */
static gboolean
take(Interpreter *self, const char *name, const char **value, GError **error)
{
  *value = NULL;
  for (MoatsAttribute *item = self->items; item < self->items + self->n_items; item++) {
    if (item->name == NULL || !moats_is_word(item->name, name))
      continue;
    item->name = NULL;
    if (*item->value == '\0')
      continue;
    self->reading->line = item->line;
    if (*value != NULL)
      return moats_fail_quoting(error, "“%s” is given twice, in different letter case", name);
    *value = item->value;
  }
  return TRUE;
}

static void
append_member(GString *members, const MoatsAttribute *item, const char *const *native_keys)
{
  g_autofree char *key =
      g_strconcat(moats_is_among(item->name, native_keys) ? "_" : "", item->name, NULL);
  moats_json_append_key(members, members->len > 0 ? ", " : "", key);
  if (item->kind == MOATS_JSON_STRING)
    moats_json_append_string(members, item->value);
  else
    g_string_append(members, item->value);
}

/* Returns the attributes not yet taken as JSON members in a GRefString, or NULL for none. */
static char *
make_extra(Interpreter *self, const char *const *native_keys)
{
  g_string_truncate(self->extra, 0);
  for (guint i = 0; i < self->n_items; i++)
    if (self->items[i].name != NULL)
      append_member(self->extra, &self->items[i], native_keys);
  if (self->extra->len == 0)
    return NULL;
  if (g_strcmp0(self->last_extra, self->extra->str) != 0) {
    g_clear_pointer(&self->last_extra, g_ref_string_release);
    self->last_extra = g_ref_string_new(self->extra->str);
  }
  return g_ref_string_acquire(self->last_extra);
}

static gboolean
take_flag(Interpreter *self, const char *name, gboolean *flag, GError **error)
{
  const char *value;
  *flag = FALSE;
  return take(self, name, &value, error) &&
         (value == NULL || moats_flag_parse(name, value, flag, error));
}

static gboolean
read_vertex_kind(Interpreter *self, guint vertex, GError **error)
{
  gboolean is_terminal, is_root;
  if (!take_flag(self, "terminal", &is_terminal, error) ||
      !take_flag(self, "root", &is_root, error))
    return FALSE;
  if (is_terminal)
    moats_builder_add_terminal(self->builder, vertex);
  return !is_root || moats_builder_set_root(self->builder, vertex, error);
}

/* Graphviz writes "1,2" or "1,2,3!", and scripts write "(1, 2)" or "[1. 2.]". */
static GStrv
split_position(const char *text)
{
  g_auto(GStrv) parts = g_strsplit_set(text, " \t\n,()[]!", 32);
  g_autoptr(GStrvBuilder) coordinates = g_strv_builder_new();
  guint count = 0;
  for (GStrv part = parts; *part != NULL; part++) {
    if (**part == '\0')
      continue;
    if (++count > 3 || !moats_is_numeric(*part))
      return NULL;
    g_strv_builder_add(coordinates, *part);
  }
  return count >= 2 ? g_strv_builder_end(coordinates) : NULL;
}

static gboolean
read_pos(Interpreter *self, guint vertex, GError **error)
{
  const MoatsAttribute *pos =
      moats_attr_graph_find(self->graph, *moats_attr_graph_vertex(self->graph, vertex), "pos");
  if (pos == NULL)
    return TRUE;
  g_auto(GStrv) coordinates = split_position(pos->value);
  if (coordinates == NULL) {
    self->reading->line = pos->line;
    moats_reading_note(self->reading, "this “pos” is not x,y, so it is not taken for a position");
    return TRUE;
  }
  const char *taken;
  return take(self, "pos", &taken, error) &&
         moats_builder_set_position(self->builder, vertex, coordinates[0], coordinates[1], error);
}

static gboolean
read_position(Interpreter *self, guint vertex, GError **error)
{
  const char *x, *y;
  if (!take(self, "x", &x, error) || !take(self, "y", &y, error))
    return FALSE;
  if (x == NULL && y == NULL)
    return read_pos(self, vertex, error);
  if (x == NULL || y == NULL)
    return moats_fail(error, MOATS_ERROR_INVALID, "a position needs both x and y");
  return moats_builder_set_position(self->builder, vertex, x, y, error);
}

static gboolean
read_vertex(Interpreter *self, guint vertex, GError **error)
{
  if (!load_attributes(self, *moats_attr_graph_vertex(self->graph, vertex), error) ||
      !read_vertex_kind(self, vertex, error) || !read_position(self, vertex, error))
    return FALSE;
  moats_instance_vertex(self->builder->instance, vertex)->extra =
      make_extra(self, native_vertex_keys);
  return TRUE;
}

static gboolean
add_terminals(MoatsBuilder *builder, const char *list, GError **error)
{
  g_auto(GStrv) ids = g_strsplit(list, ",", -1);
  for (GStrv id = ids; *id != NULL; id++)
    if (!moats_builder_add_terminal_by_id(builder, g_strstrip(*id), error))
      return FALSE;
  return TRUE;
}

static const struct {
  const char *name;
  gboolean (*apply)(MoatsBuilder *builder, const char *value, GError **error);
} graph_attributes[] = {
  { "name", moats_builder_set_name },
  { "root", moats_builder_set_root_by_id },
  { "terminals", add_terminals },
  { "epsilon", moats_builder_set_epsilon },
};

static gboolean
read_graph(Interpreter *self, GError **error)
{
  if (!load_attributes(self, self->graph->graph_attributes, error))
    return FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS(graph_attributes); i++) {
    const char *value;
    if (!take(self, graph_attributes[i].name, &value, error) ||
        (value != NULL && !graph_attributes[i].apply(self->builder, value, error)))
      return FALSE;
  }
  g_autoptr(GRefString) extra = make_extra(self, native_graph_keys);
  self->builder->instance->graph_extra = g_strdup(extra);
  return TRUE;
}

static const MoatsAttribute *
find_on_edge(const Interpreter *self, guint edge, const char *name)
{
  return moats_attr_graph_find(self->graph, moats_attr_graph_edge(self->graph, edge)->attributes,
                               name);
}

static gboolean
any_edge_has(const Interpreter *self, const char *name)
{
  for (guint e = 0; e < self->graph->edges->len; e++)
    if (find_on_edge(self, e, name) != NULL)
      return TRUE;
  return FALSE;
}

/* One forgotten label changes every cost, so a note points it out. */
static gboolean
are_labels_costs(const Interpreter *self)
{
  guint n_numbers = 0, first_other = MOATS_NONE;
  for (guint e = 0; e < self->graph->edges->len; e++) {
    const MoatsAttribute *label = find_on_edge(self, e, "label");
    if (label != NULL && moats_is_numeric(label->value))
      n_numbers++;
    else
      first_other = MIN(first_other, e);
  }
  if (n_numbers > 0 && first_other != MOATS_NONE) {
    self->reading->line = moats_attr_graph_edge(self->graph, first_other)->line;
    moats_reading_note(self->reading,
                       "this edge has no number as its label, so labels are not taken for costs");
  }
  return first_other == MOATS_NONE;
}

static const char *
choose_cost_key(Interpreter *self, const MoatsCostRules *rules)
{
  const MoatsReadOptions *options = &self->reading->options;
  if (options->unit_costs)
    return NULL;
  if (options->cost_key != NULL)
    return options->cost_key;
  if (any_edge_has(self, "cost"))
    return "cost";
  gboolean has_weights = any_edge_has(self, "weight");
  if (rules->labels && (rules->labels_first || !has_weights) && are_labels_costs(self))
    return "label";
  return has_weights ? "weight" : rules->last_resort;
}

/* A label that only repeats the cost is dropped, since editing the cost would make it wrong. */
static gboolean
take_cost(Interpreter *self, const char **cost, GError **error)
{
  const char *replaced;
  if ((self->cost_key != NULL && !take(self, self->cost_key, cost, error)) ||
      !take(self, "cost", &replaced, error))
    return FALSE;
  for (MoatsAttribute *item = self->items; item < self->items + self->n_items; item++) {
    if (item->name == NULL)
      continue;
    if (self->cost_key == NULL)
      moats_cost_candidates_count(&self->builder->cost_candidates, item->name, item->value);
    else if (g_str_equal(item->name, "label") && g_strcmp0(item->value, *cost) == 0)
      item->name = NULL;
  }
  return TRUE;
}

static gboolean
read_edge(Interpreter *self, const MoatsAttrEdge *given, GError **error)
{
  MoatsFileEdge edge = { given->tail, given->head, .directed = given->directed != 0 };
  self->reading->line = given->line;
  if (!load_attributes(self, given->attributes, error) || !take_cost(self, &edge.cost, error))
    return FALSE;
  g_autoptr(GRefString) extra = make_extra(self, native_edge_keys);
  edge.extra = extra;
  if (edge.cost == NULL)
    edge.cost = self->default_cost;
  return moats_builder_add_edge(self->builder, &edge, error);
}

static gboolean
read_edges(Interpreter *self, const MoatsCostRules *rules, GError **error)
{
  self->cost_key = choose_cost_key(self, rules);
  if (self->cost_key != NULL && g_ascii_strcasecmp(self->cost_key, "weight") == 0 &&
      any_edge_has(self, "weight"))
    self->default_cost = rules->weight;
  for (guint e = 0; e < self->graph->edges->len; e++)
    if (!read_edge(self, moats_attr_graph_edge(self->graph, e), error))
      return FALSE;
  return TRUE;
}

gboolean
moats_attr_graph_interpret(const MoatsAttrGraph *graph, const MoatsCostRules *rules, GError **error)
{
  MoatsAttribute items[MOATS_MAX_ATTRIBUTES];
  g_autoptr(GString) extra = g_string_new(NULL);
  Interpreter self = { graph, graph->builder, graph->builder->reading, .items = items,
                       .extra = extra };
  gboolean ok = moats_attr_graph_check_size(graph, error);
  for (guint v = 0; ok && v < graph->vertices->len; v++)
    ok = read_vertex(&self, v, error);
  ok = ok && read_graph(&self, error) && read_edges(&self, rules, error);
  g_clear_pointer(&self.last_extra, g_ref_string_release);
  return ok;
}
