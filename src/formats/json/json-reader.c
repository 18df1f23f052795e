#include "formats/json/json-format.h"

#include <string.h>

#include "base/error.h"
#include "formats/json/json-fields.h"
#include "formats/json/json-lecture.h"
#include "formats/json/json-prescan.h"
#include "formats/json/json-writer.h"
#include "model/input-limits.h"

typedef struct {
  MoatsBuilder *builder;
  MoatsReading *reading;
  MoatsJsonTree tree; /* of all but the long lists */
  MoatsJsonLongList long_lists[MOATS_JSON_N_LONG_LISTS];
  GString *id, *others; /* scratch */
  gboolean has_ids;     /* if not, vertices go by their place in the list */
  gboolean directed;
  const char *cost_key;
  gboolean uses_weight; /* the first edge had no "cost", so "weight" is used instead */
  guint first_node_line, first_edge_line;
} Reader;

/* These are the known members of the file and of its "graph". Any can be NULL. */
typedef struct {
  const MoatsJson *directed, *graph, *nodes, *edges;
  const MoatsJson *version, *name, *root, *terminals, *epsilon;
} TopMembers;

gboolean
moats_is_json(const char *text)
{
  text += strspn(text, " \t\n");
  return *text == '{' || (*text == '[' && !g_ascii_isalpha(text[1])); /* "[Draft]" is a title */
}

static gboolean
read_list(Reader *self, const MoatsJson *list, const char *what, MoatsJsonItemFunc read_item,
          GError **error)
{
  if (list == NULL)
    return TRUE;
  for (gsize i = 0; i < G_N_ELEMENTS(self->long_lists); i++)
    if (self->long_lists[i].start != NULL && list == self->tree.values + self->long_lists[i].index)
      return moats_json_stream(self->reading, &self->long_lists[i], read_item, self, error);
  if (!moats_json_expect(self->reading, list, MOATS_JSON_LIST, what, error))
    return FALSE;
  for (const MoatsJson *item = moats_json_first(list); item != NULL;
       item = moats_json_next(list, item))
    if (g_cancellable_set_error_if_cancelled(self->reading->cancellable, error) ||
        !read_item(self, item, error))
      return FALSE;
  return TRUE;
}

static gboolean
has_member(const MoatsJson *object, const char *key)
{
  const MoatsJson *member = moats_json_find(object, key);
  return member != NULL && member->kind != MOATS_JSON_NULL;
}

static char *
make_shared_extra(const Reader *self)
{
  return self->others->len > 0 ? g_ref_string_new(self->others->str) : NULL;
}

static gboolean
find_vertex(Reader *self, const MoatsJson *id, guint *vertex, GError **error)
{
  self->reading->line = id->line;
  if (id->kind == MOATS_JSON_STRING)
    return moats_builder_find_vertex(self->builder, id->text, vertex, error);
  return moats_json_get_id(self->reading, id, self->id, error) &&
         moats_builder_find_vertex(self->builder, self->id->str, vertex, error);
}

static gboolean
add_vertex(Reader *self, const MoatsJson *id, GError **error)
{
  if (self->first_node_line == 0) {
    self->first_node_line = self->reading->line;
    self->has_ids = id != NULL;
  }
  if (self->has_ids != (id != NULL)) {
    if (!self->has_ids)
      self->reading->line = self->first_node_line;
    return moats_fail(error, MOATS_ERROR_INVALID, "this vertex has no “id”, but others have one");
  }
  if (id == NULL)
    g_string_printf(self->id, "%u", self->builder->instance->vertices->len);
  else if (!moats_json_get_id(self->reading, id, self->id, error))
    return FALSE;
  return moats_builder_add_vertex(self->builder, self->id->str, error);
}

static gboolean
read_vertex_kind(Reader *self, guint vertex, const MoatsJson *terminal, const MoatsJson *root,
                 GError **error)
{
  gboolean is_terminal = FALSE, is_root = FALSE;
  if (!moats_json_get_flag(self->reading, terminal, &is_terminal, error) ||
      !moats_json_get_flag(self->reading, root, &is_root, error))
    return FALSE;
  if (is_terminal)
    moats_builder_add_terminal(self->builder, vertex);
  return !is_root || moats_builder_set_root(self->builder, vertex, error);
}

static gboolean
read_position(Reader *self, guint vertex, const MoatsJson *x, const MoatsJson *y, GError **error)
{
  if (x == NULL && y == NULL)
    return TRUE;
  if (x == NULL || y == NULL)
    return moats_fail(error, MOATS_ERROR_INVALID, "a position needs both x and y");
  const char *x_text, *y_text;
  return moats_json_get_text(self->reading, x, "a coordinate", &x_text, error) &&
         moats_json_get_text(self->reading, y, "a coordinate", &y_text, error) &&
         moats_builder_set_position(self->builder, vertex, x_text, y_text, error);
}

/* A "pos" that is no list, or that stands beside "x", is just another attribute. */
static gboolean
is_placed_by_pos(const MoatsJson *node)
{
  const MoatsJson *pos = moats_json_find(node, "pos");
  return pos != NULL && pos->kind == MOATS_JSON_LIST && moats_json_find(node, "x") == NULL;
}

static gboolean
read_node(void *data, const MoatsJson *node, GError **error)
{
  Reader *self = data;
  const MoatsJson *id = NULL, *terminal = NULL, *root = NULL, *x = NULL, *y = NULL, *pos = NULL;
  const MoatsJsonField fields[] = {
    { "id", &id },     { "terminal", &terminal },
    { "root", &root }, { "x", &x },
    { "y", &y },       { is_placed_by_pos(node) ? "pos" : NULL, &pos },
  };
  guint vertex = self->builder->instance->vertices->len;
  if (!moats_json_pick(self->reading, node, "a vertex", fields, G_N_ELEMENTS(fields), self->others,
                       error) ||
      !add_vertex(self, id, error))
    return FALSE;
  moats_instance_vertex(self->builder->instance, vertex)->extra = make_shared_extra(self);
  if (pos != NULL) {
    x = moats_json_first(pos);
    y = x != NULL ? moats_json_next(pos, x) : NULL;
  }
  return read_vertex_kind(self, vertex, terminal, root, error) &&
         read_position(self, vertex, x, y, error);
}

static void
count_cost_candidates(Reader *self, const MoatsJson *edge)
{
  for (const MoatsJson *member = moats_json_first(edge); member != NULL;
       member = moats_json_next(edge, member))
    if (member->text != NULL && g_ascii_strcasecmp(member->key, "source") != 0 &&
        g_ascii_strcasecmp(member->key, "target") != 0)
      moats_cost_candidates_count(&self->builder->cost_candidates, member->key, member->text);
}

/* Unless the caller has chosen, the first edge decides between "cost" and "weight". */
static gboolean
choose_cost_key(Reader *self, const MoatsJson *edge, GError **error)
{
  if (self->cost_key == NULL && !self->reading->options.unit_costs) {
    self->uses_weight = !has_member(edge, "cost");
    self->cost_key = self->uses_weight ? "weight" : "cost";
    self->first_edge_line = edge->line;
  }
  if (!self->uses_weight || !has_member(edge, "cost"))
    return TRUE;
  self->reading->line = self->first_edge_line;
  return moats_fail(error, MOATS_ERROR_INVALID, "this arc has no cost, but others have one");
}

static gboolean
read_edge(void *data, const MoatsJson *edge, GError **error)
{
  Reader *self = data;
  if (!choose_cost_key(self, edge, error))
    return FALSE;

  /* Under another cost key, "cost" cannot be kept: saving writes the chosen cost there. */
  const MoatsJson *source = NULL, *target = NULL, *cost = NULL, *replaced_cost = NULL;
  const MoatsJsonField fields[] = {
    { "source", &source },
    { "target", &target },
    { self->cost_key, &cost },
    { "cost", &replaced_cost },
  };
  if (!moats_json_pick(self->reading, edge, "an edge", fields, G_N_ELEMENTS(fields), self->others,
                       error))
    return FALSE;
  if (source == NULL || target == NULL)
    return moats_fail(error, MOATS_ERROR_INVALID, "this edge has no “%s”",
                      source == NULL ? "source" : "target");
  if (cost == NULL)
    count_cost_candidates(self, edge);

  g_autoptr(GRefString) extra = make_shared_extra(self);
  MoatsFileEdge file_edge = { .directed = self->directed, .extra = extra };
  if (target->text != NULL)
    moats_builder_prefetch(self->builder, target->text);
  return find_vertex(self, source, &file_edge.tail, error) &&
         find_vertex(self, target, &file_edge.head, error) &&
         (cost == NULL ||
          moats_json_get_text(self->reading, cost, "a cost", &file_edge.cost, error)) &&
         moats_builder_add_edge(self->builder, &file_edge, error);
}

static gboolean
read_terminal(void *data, const MoatsJson *id, GError **error)
{
  Reader *self = data;
  return moats_json_get_id(self->reading, id, self->id, error) &&
         moats_builder_add_terminal_by_id(self->builder, self->id->str, error);
}

static gboolean
read_root(Reader *self, const MoatsJson *id, GError **error)
{
  return id == NULL || (moats_json_get_id(self->reading, id, self->id, error) &&
                        moats_builder_set_root_by_id(self->builder, self->id->str, error));
}

/* Hands the text of an optional member to `set`. */
static gboolean
read_setting(Reader *self, const MoatsJson *value, const char *what,
             gboolean (*set)(MoatsBuilder *, const char *, GError **), GError **error)
{
  const char *text;
  return value == NULL || (moats_json_get_text(self->reading, value, what, &text, error) &&
                           set(self->builder, text, error));
}

/* The version is checked first, since a newer file may be laid out in another way. */
static gboolean
check_version(Reader *self, const MoatsJson *file, GError **error)
{
  const MoatsJson *graph = moats_json_find(file, "graph");
  const MoatsJson *version = graph != NULL ? moats_json_find(graph, "moats") : NULL;
  if (version == NULL)
    return TRUE;
  guint64 number;
  if (!moats_json_get_id(self->reading, version, self->id, NULL) ||
      !g_ascii_string_to_unsigned(self->id->str, 10, 1, G_MAXUINT64, &number, NULL))
    return moats_fail(error, MOATS_ERROR_INVALID, "“moats” must be a format version, such as %d",
                      MOATS_FORMAT_VERSION);
  return number <= MOATS_FORMAT_VERSION ||
         moats_fail(error, MOATS_ERROR_UNSUPPORTED,
                    "format version %" G_GUINT64_FORMAT " needs a newer Moats; this one reads %d",
                    number, MOATS_FORMAT_VERSION);
}

/* People also put the root, the terminals and ε beside "graph", where they must not be missed. */
static gboolean
pick_file_members(Reader *self, const MoatsJson *file, TopMembers *top, GError **error)
{
  const MoatsJsonField fields[] = {
    { "directed", &top->directed },   { "graph", &top->graph },     { "nodes", &top->nodes },
    { "edges", &top->edges },         { "links", &top->edges },     { "root", &top->root },
    { "terminals", &top->terminals }, { "epsilon", &top->epsilon },
  };
  if (!moats_json_pick(self->reading, file, "a node-link file", fields, G_N_ELEMENTS(fields),
                       self->others, error))
    return FALSE;
  if (self->others->len > 0)
    self->builder->instance->file_extra = g_strdup(self->others->str);
  return TRUE;
}

static gboolean
pick_graph_members(Reader *self, TopMembers *top, GError **error)
{
  const MoatsJson *graph = top->graph, *tour = NULL, *choices = NULL;
  const MoatsJsonField fields[] = {
    { "moats", &top->version },       { "name", &top->name },       { "root", &top->root },
    { "terminals", &top->terminals }, { "epsilon", &top->epsilon }, { "tour", &tour },
    { "choices", &choices },
  };
  /* Early NetworkX writes a graph with no attributes as an empty list. */
  if (graph == NULL || (graph->kind == MOATS_JSON_LIST && graph->n_inside == 0))
    return TRUE;
  if (!moats_json_pick(self->reading, graph, "“graph”", fields, G_N_ELEMENTS(fields), self->others,
                       error))
    return FALSE;
  if (self->others->len > 0)
    self->builder->instance->graph_extra = g_strdup(self->others->str);
  return moats_json_read_lecture(self->reading, graph, tour, choices, self->builder->instance,
                                 error);
}

/* Reads what holds for the whole file, so that vertices and edges can be read one by one. */
static gboolean
read_conventions(Reader *self, const TopMembers *top, GError **error)
{
  self->reading->line = 0;
  if (top->nodes == NULL || top->edges == NULL)
    return moats_fail(error, MOATS_ERROR_INVALID, "this is not node-link JSON: it has no %s",
                      top->nodes == NULL ? "“nodes”" : "“edges” or “links”");

  self->cost_key = self->reading->options.cost_key;
  self->directed = top->version != NULL;
  return moats_json_get_flag(self->reading, top->directed, &self->directed, error) &&
         read_setting(self, top->epsilon, "ε", moats_builder_set_epsilon, error);
}

/* The prescan could not know whether each edge is two arcs. */
static gboolean
check_edge_count(Reader *self, const MoatsJson *edges, GError **error)
{
  guint64 n_edges = self->long_lists[MOATS_JSON_EDGES].n_commas + 1;
  self->reading->line = edges->line;
  return moats_check_limit(n_edges * moats_reading_count_arcs(self->reading, self->directed),
                           MOATS_MAX_ARCS, "arcs", error);
}

static gboolean
ignore_item(void *data, const MoatsJson *item, GError **error)
{
  return TRUE;
}

/* A syntax error within a long list misleads the prescan, and then shows as an error outside it. */
static void
prefer_error_in_long_lists(Reader *self, GError **error)
{
  const MoatsJsonLongList *lists = self->long_lists;
  gsize first = lists[0].line == 0 || (lists[1].line > 0 && lists[1].start < lists[0].start);
  for (gsize i = 0; i < G_N_ELEMENTS(self->long_lists); i++) {
    const MoatsJsonLongList *list = &lists[i ^ first];
    g_autoptr(GError) fault = NULL;
    if (list->line > 0 && !moats_json_stream(self->reading, list, ignore_item, NULL, &fault)) {
      g_clear_error(error);
      g_propagate_error(error, g_steal_pointer(&fault));
      return;
    }
  }
}

static gboolean
read_top_members(Reader *self, const char *text, TopMembers *top, GError **error)
{
  if (!moats_json_prescan(self->reading, text, self->long_lists, error))
    return FALSE;
  const char *start = text + strspn(text, " \t\n");
  if (*start == '[') {
    moats_reading_move_to(self->reading, text, start);
    return moats_fail(error, MOATS_ERROR_INVALID, "a node-link file must be an object, not a list");
  }
  if (moats_json_tree_init_skipping(&self->tree, self->reading, text, self->long_lists,
                                    G_N_ELEMENTS(self->long_lists), error) &&
      check_version(self, self->tree.values, error) &&
      pick_file_members(self, self->tree.values, top, error) &&
      pick_graph_members(self, top, error) && read_conventions(self, top, error))
    return TRUE;
  prefer_error_in_long_lists(self, error);
  return FALSE;
}

static void
reader_clear(Reader *self)
{
  moats_json_tree_clear(&self->tree);
  g_string_free(self->id, TRUE);
  g_string_free(self->others, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static gboolean
read_json(MoatsBuilder *builder, const char *text, GError **error)
{
  g_auto(Reader) self = {
    .builder = builder,
    .reading = builder->reading,
    .id = g_string_new(NULL),
    .others = g_string_new(NULL),
  };
  TopMembers top = { 0 };
  if (!read_top_members(&self, text, &top, error) || !check_edge_count(&self, top.edges, error) ||
      !read_setting(&self, top.name, "the name", moats_builder_set_name, error) ||
      !read_list(&self, top.nodes, "“nodes”", read_node, error) ||
      !read_list(&self, top.terminals, "“terminals”", read_terminal, error) ||
      !read_root(&self, top.root, error) ||
      !read_list(&self, top.edges, "“edges”", read_edge, error))
    return FALSE;
  self.reading->line = 0;
  if (top.directed == NULL && !self.directed && !self.reading->options.undirected)
    moats_reading_note(self.reading, "“directed” is missing, so every edge goes both ways");
  return TRUE;
}

static void
write_json(MoatsWriting *writing)
{
  moats_append_instance_json(writing->out, writing->instance);
}

const MoatsFormat moats_json_format = {
  .names = { "JSON" },
  .full_name = "node-link JSON",
  .filter_label = "Moats and NetworkX (.json)",
  .read_extensions = { "json" },
  .recognise = moats_is_json,
  .read = read_json,
  .write_extensions = { "json" },
  .write = write_json,
  .is_lossless = TRUE,
};
