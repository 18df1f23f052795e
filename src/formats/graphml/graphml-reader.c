#include "formats/graphml/graphml-format.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/attr-graph-interpret.h"
#include "formats/common/precount.h"
#include "formats/graphml/xml.h"
#include "formats/graphml/yed.h"
#include "model/input-limits.h"

/* Only the first three kinds of element can have attributes. */
typedef enum {
  GRAPH,
  NODE,
  EDGE,
  DOCUMENT,
  GRAPHML,
  KEY,
  DEFAULT,
  DATA,
  GRAPHICS,
  LABEL,
  OTHER
} ElementKind;

typedef struct {
  const char *name;
  MoatsJsonKind type;
  gboolean applies_to[EDGE + 1];
} Key;

/* An open element starts as a copy of its parent. */
typedef struct {
  ElementKind kind;
  guint line;
  ElementKind owner; /* the nearest graph, node or edge */
  guint number;      /* of that node or edge; for a graph, 0 unless it is nested */
  gboolean directed; /* the default for edges */
  Key key;
  gboolean keeps_spaces;
  gboolean has_children;
} Element;

/* An early edge is one that comes before one of its ends in the file. */
typedef struct {
  guint edge;
  const char *source, *target;
} EarlyEdge;

typedef struct {
  MoatsAttrGraph *graph;
  MoatsReading *reading;
  GHashTable *keys; /* by id: a Key for each owner, since some programs use an id for several */
  guint defaults[EDGE + 1];
  GArray *early_edges;
  GPtrArray *labels; /* yEd's, by vertex */
  GString *text;
  guint n_graphs;
  gboolean has_graphics;
  guint last_placed;
  guint nested_graph; /* its attributes, which are dropped */
  guint depth;
  Element open[MOATS_MAX_NESTING + 1];
} Reader;

static const char *const owner_names[] = { [GRAPH] = "graph", [NODE] = "node", [EDGE] = "edge" };

static gboolean
is_xml(const char *text)
{
  text += strspn(text, " \t\n");
  return text[0] == '<' && (text[1] == '?' || text[1] == '!' || g_ascii_isalpha(text[1]));
}

static gboolean
is(const char *word, const char *other)
{
  return word != NULL && moats_is_word(word, other);
}

static gboolean
require(const char **attributes, const char *name, const char **value, GError **error)
{
  *value = moats_xml_find(attributes, name);
  return *value != NULL || moats_fail_quoting(error, "this element has no “%s”", name);
}

static guint *
get_list(Reader *self, const Element *element)
{
  if (element->owner == NODE)
    return moats_attr_graph_vertex(self->graph, element->number);
  if (element->owner == EDGE)
    return &moats_attr_graph_edge(self->graph, element->number)->attributes;
  return element->number == 0 ? &self->graph->graph_attributes : &self->nested_graph;
}

/* Galant writes its data as attributes of the element. */
static gboolean
read_inline_data(Reader *self, Element *element, const char **attributes, GError **error)
{
  static const char *const structure[] = { "id",          "source",     "target",
                                           "directed",    "sourceport", "targetport",
                                           "edgedefault", "xmlns",      NULL };
  for (; *attributes != NULL; attributes += 2)
    if (!moats_is_among(attributes[0], structure) && strpbrk(attributes[0], ":.") == NULL &&
        !moats_attr_graph_set(self->graph, get_list(self, element),
                              moats_attr_graph_intern(self->graph, attributes[0]), attributes[1],
                              MOATS_JSON_NUMBER, error))
      return FALSE;
  return TRUE;
}

static MoatsJsonKind
read_type(const char *type)
{
  static const char *const numbers[] = { "int", "integer", "long", "float", "double", NULL };
  if (type != NULL && moats_is_among(type, numbers))
    return MOATS_JSON_NUMBER;
  return is(type, "boolean") ? MOATS_JSON_BOOLEAN : MOATS_JSON_STRING;
}

static gboolean
start_key(Reader *self, Element *element, const char **attributes, GError **error)
{
  const char *id, *name = moats_xml_find(attributes, "attr.name");
  const char *domain = moats_xml_find(attributes, "for");
  if (!require(attributes, "id", &id, error))
    return FALSE;
  element->key = (Key){
    .name = moats_attr_graph_intern(self->graph, name != NULL ? name : id),
    .type = read_type(moats_xml_find(attributes, "attr.type")),
  };
  if (!g_hash_table_contains(self->keys, id))
    g_hash_table_insert(self->keys, g_strdup(id), g_new0(Key, EDGE + 1));
  Key *keys = g_hash_table_lookup(self->keys, id);
  for (ElementKind owner = GRAPH; owner <= EDGE; owner++) {
    element->key.applies_to[owner] =
        domain == NULL || is(domain, "all") || is(domain, owner_names[owner]);
    if (element->key.applies_to[owner] || keys[owner].name == NULL)
      keys[owner] = element->key;
  }
  return TRUE;
}

static gboolean
start_graph(Reader *self, Element *element, const char **attributes, GError **error)
{
  gboolean is_nested = self->open[self->depth - 1].kind != GRAPHML;
  if (!is_nested && self->n_graphs > 0)
    return moats_fail(error, MOATS_ERROR_UNSUPPORTED, "a second graph: a file must hold only one");
  element->owner = GRAPH;
  element->number = self->n_graphs++;
  *get_list(self, element) = self->defaults[GRAPH];

  const char *direction = moats_xml_find(attributes, "edgedefault");
  if (direction != NULL && !is(direction, "directed") && !is(direction, "undirected"))
    return moats_fail_quoting(error, "“edgedefault” must be directed or undirected, not “%s”",
                              direction);
  if (direction != NULL)
    element->directed = is(direction, "directed");
  else if (!is_nested && !self->reading->options.undirected)
    moats_reading_note(self->reading, "“edgedefault” is missing, so edges go both ways");
  return read_inline_data(self, element, attributes, error);
}

static gboolean
start_node(Reader *self, Element *element, const char **attributes, GError **error)
{
  const char *id;
  element->owner = NODE;
  element->number = self->graph->vertices->len;
  g_ptr_array_add(self->labels, NULL);
  return require(attributes, "id", &id, error) &&
         moats_attr_graph_add_vertex(self->graph, id, self->defaults[NODE], error) &&
         read_inline_data(self, element, attributes, error);
}

static gboolean
start_edge(Reader *self, Element *element, const char **attributes, GError **error)
{
  const char *source, *target, *direction = moats_xml_find(attributes, "directed");
  gboolean directed = element->directed;
  if (!require(attributes, "source", &source, error) ||
      !require(attributes, "target", &target, error) ||
      (direction != NULL && !moats_flag_parse("directed", direction, &directed, error)))
    return FALSE;
  element->owner = EDGE;
  element->number = self->graph->edges->len;
  MoatsAttrEdge edge = {
    .tail = moats_builder_look_up(self->graph->builder, source),
    .head = moats_builder_look_up(self->graph->builder, target),
    .attributes = self->defaults[EDGE],
    .directed = directed,
  };
  if (edge.tail == MOATS_NONE || edge.head == MOATS_NONE) {
    EarlyEdge early = { element->number, moats_attr_graph_intern(self->graph, source),
                        moats_attr_graph_intern(self->graph, target) };
    g_array_append_val(self->early_edges, early);
  }
  return moats_attr_graph_add_edge(self->graph, edge, error) &&
         read_inline_data(self, element, attributes, error);
}

static gboolean
start_text(Reader *self, Element *element, const char **attributes, GError **error)
{
  g_string_truncate(self->text, 0);
  element->keeps_spaces = is(moats_xml_find(attributes, "xml:space"), "preserve");
  return TRUE;
}

static gboolean
start_data(Reader *self, Element *element, const char **attributes, GError **error)
{
  const char *id;
  if (!require(attributes, "key", &id, error))
    return FALSE;
  const Key *keys = g_hash_table_lookup(self->keys, id);
  element->key = keys != NULL ? keys[element->owner]
                              : (Key){ .name = moats_attr_graph_intern(self->graph, id),
                                       .type = MOATS_JSON_STRING };
  return start_text(self, element, attributes, error);
}

/* Only a vertex's first geometry counts, since a group has a second for when it is folded. */
static gboolean
start_geometry(Reader *self, Element *element, const char **attributes, GError **error)
{
  if (element->owner != NODE || element->number == self->last_placed)
    return TRUE;
  self->last_placed = element->number;
  self->has_graphics = TRUE;
  return moats_yed_set_position(self->graph, get_list(self, element), attributes, error);
}

static gboolean
refuse_hyperedge(Reader *self, Element *element, const char **attributes, GError **error)
{
  return moats_fail(error, MOATS_ERROR_UNSUPPORTED, "a hyperedge: an edge must have two ends");
}

static gboolean
refuse_stray(Reader *self, Element *element, const char **attributes, GError **error)
{
  return moats_fail(error, MOATS_ERROR_INVALID, "a node or edge must stand directly in a graph");
}

/* The first row that fits an element says what it is. */
static const struct {
  guint parents; /* a bit for each kind */
  ElementKind kind;
  const char *name; /* or NULL for any */
  gboolean (*start)(Reader *self, Element *element, const char **attributes, GError **error);
} grammar[] = {
  { 1U << GRAPH | 1U << NODE | 1U << EDGE, DATA, "data", start_data },
  { 1U << GRAPH, EDGE, "edge", start_edge },
  { 1U << GRAPH, NODE, "node", start_node },
  { 1U << GRAPH, OTHER, "hyperedge", refuse_hyperedge },
  { 1U << GRAPHML | 1U << NODE | 1U << EDGE, GRAPH, "graph", start_graph },
  { 1U << GRAPHML | 1U << NODE | 1U << EDGE, OTHER, "node", refuse_stray },
  { 1U << GRAPHML | 1U << NODE | 1U << EDGE, OTHER, "edge", refuse_stray },
  { 1U << DOCUMENT, GRAPHML, "graphml", NULL },
  { 1U << GRAPHML | 1U << GRAPH, KEY, "key", start_key },
  { 1U << KEY, DEFAULT, "default", start_text },
  { 1U << GRAPHICS, OTHER, "Geometry", start_geometry },
  { 1U << GRAPHICS, LABEL, "NodeLabel", start_text },
  { 1U << GRAPHICS, LABEL, "EdgeLabel", start_text },
  { 1U << DATA | 1U << GRAPHICS, GRAPHICS, NULL, NULL },
};

static gboolean
on_start(void *data, const char *name, const char **attributes, GError **error)
{
  Reader *self = data;
  Element *parent = &self->open[self->depth], *element = &self->open[++self->depth];
  *element = *parent;
  element->kind = OTHER;
  element->line = self->reading->line;
  element->has_children = FALSE;
  parent->has_children = TRUE;
  for (gsize i = 0; i < G_N_ELEMENTS(grammar); i++)
    if ((grammar[i].parents & 1U << parent->kind) != 0 &&
        (grammar[i].name == NULL || is(name, grammar[i].name))) {
      element->kind = grammar[i].kind;
      return grammar[i].start == NULL || grammar[i].start(self, element, attributes, error);
    }
  return parent->kind != DOCUMENT ||
         moats_fail_quoting(error, "this is XML, but not GraphML: it begins with <%s>", name);
}

static gboolean
on_text(void *data, const char *text, gsize length, GError **error)
{
  Reader *self = data;
  ElementKind kind = self->open[self->depth].kind;
  if (kind != DATA && kind != DEFAULT && kind != LABEL)
    return TRUE;
  g_string_append_len(self->text, text, (gssize)length);
  return moats_check_value_size(self->text->len, error);
}

/* igraph writes NaN for a missing number, and NetworkX writes True. */
static gboolean
set_value(Reader *self, guint *list, const Element *element, GError **error)
{
  const Key *key = &element->key;
  gboolean keeps_spaces = element->keeps_spaces && key->type == MOATS_JSON_STRING;
  const char *value = keeps_spaces ? self->text->str : g_strstrip(self->text->str);
  if (element->has_children || (*value == '\0' && !keeps_spaces) ||
      (key->type == MOATS_JSON_NUMBER && is(value, "NaN")))
    return TRUE;
  gboolean flag;
  if (key->type == MOATS_JSON_BOOLEAN && moats_flag_parse(key->name, value, &flag, NULL))
    value = flag ? "true" : "false";
  return moats_attr_graph_set(self->graph, list, key->name, value, key->type, error);
}

static gboolean
end_default(Reader *self, const Element *element, GError **error)
{
  for (ElementKind owner = GRAPH; owner <= EDGE; owner++)
    if (element->key.applies_to[owner] && !set_value(self, &self->defaults[owner], element, error))
      return FALSE;
  return TRUE;
}

/* Of several labels, the first counts. */
static gboolean
end_label(Reader *self, const Element *element, GError **error)
{
  const char *label = g_strstrip(g_strdelimit(self->text->str, "\n", ' '));
  guint *list = get_list(self, element);
  if (*label == '\0')
    return TRUE;
  if (element->owner == NODE && self->labels->pdata[element->number] == NULL)
    self->labels->pdata[element->number] = g_strdup(label);
  return element->owner != EDGE || moats_attr_graph_find(self->graph, *list, "label") != NULL ||
         moats_attr_graph_set(self->graph, list, moats_attr_graph_intern(self->graph, "label"),
                              label, MOATS_JSON_STRING, error);
}

static gboolean
on_end(void *data, GError **error)
{
  Reader *self = data;
  const Element *element = &self->open[self->depth--];
  self->reading->line = element->line;
  if (element->kind == DATA)
    return set_value(self, get_list(self, element), element, error);
  if (element->kind == DEFAULT)
    return end_default(self, element, error);
  return element->kind != LABEL || end_label(self, element, error);
}

static gboolean
join_early_edges(Reader *self, GError **error)
{
  for (guint i = 0; i < self->early_edges->len; i++) {
    const EarlyEdge *early = &g_array_index(self->early_edges, EarlyEdge, i);
    MoatsAttrEdge *edge = moats_attr_graph_edge(self->graph, early->edge);
    self->reading->line = edge->line;
    if (!moats_builder_find_vertex(self->graph->builder, early->source, &edge->tail, error) ||
        !moats_builder_find_vertex(self->graph->builder, early->target, &edge->head, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
finish(Reader *self, GError **error)
{
  self->reading->line = 0;
  if (self->n_graphs == 0)
    return moats_fail(error, MOATS_ERROR_INVALID, "there is no <graph> in the file");
  if (self->has_graphics)
    moats_reading_note(self->reading, "yEd's shapes, colours and bends are not kept");
  if (!moats_yed_apply_labels(self->graph, self->labels, error) || !join_early_edges(self, error) ||
      !moats_attr_graph_interpret(self->graph, &(MoatsCostRules){ .labels = self->has_graphics },
                                  error))
    return FALSE;
  for (guint v = 0; v < self->labels->len; v++)
    moats_builder_rename_vertex(self->graph->builder, v, g_ptr_array_index(self->labels, v));
  return TRUE;
}

static gboolean
read_graphml(MoatsBuilder *builder, const char *text, GError **error)
{
  static const MoatsXmlHandlers handlers = { on_start, on_end, on_text };
  g_auto(MoatsAttrGraph) graph;
  moats_attr_graph_init(&graph, builder);
  g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr(GArray) early_edges = g_array_new(FALSE, FALSE, sizeof(EarlyEdge));
  g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GString) scratch = g_string_new(NULL);
  Reader self = {
    .graph = &graph,
    .reading = builder->reading,
    .keys = keys,
    .early_edges = early_edges,
    .labels = labels,
    .text = scratch,
    .last_placed = MOATS_NONE,
    .open = { { .kind = DOCUMENT } },
  };
  return moats_precount_graphml(builder->reading, text, error) &&
         moats_xml_parse(builder->reading, text, &handlers, &self, error) && finish(&self, error);
}

const MoatsFormat moats_graphml_format = {
  .names = { "GraphML" },
  .filter_label = "GraphML (.graphml)",
  .read_extensions = { "graphml" },
  .recognise = is_xml,
  .read = read_graphml,
  .write_extensions = { "graphml" },
  .write = moats_write_graphml,
};
