/* A statement is a chain of operands, and an operand can be a subgraph full of statements. So each
 * open subgraph has a frame that holds its unfinished chain, and the parser need not recurse. */
#include "formats/dot/dot-format.h"

#include "base/error.h"
#include "base/list.h"
#include "formats/common/attr-graph-interpret.h"
#include "formats/common/json-text.h"
#include "formats/common/precount.h"
#include "formats/common/similar-ids.h"
#include "formats/dot/dot-strict.h"
#include "formats/dot/dot-tokens.h"
#include "model/input-limits.h"

typedef struct {
  guint node, edge;
} Defaults;

/* A named subgraph keeps this state for when it is opened again. */
typedef struct {
  guint serial;
  Defaults own;
  GArray *members;
} Subgraph;

typedef struct {
  guint end; /* in the frame's `chain` */
  guint line;
} Operand;

typedef struct {
  Subgraph subgraph;
  Subgraph *saved; /* or NULL */
  Defaults defaults;
  GArray *chain;    /* the vertices of all operands so far */
  GArray *operands; /* Operand */
  guint line;       /* of the last edge mark */
  gboolean ends_in_subgraph;
} Frame;

typedef struct {
  MoatsAttrGraph graph;
  MoatsDotTokens tokens;
  MoatsReading *reading;
  gboolean directed;
  GArray *changes;       /* what each edge was given; NULL unless the graph is strict */
  GHashTable *subgraphs; /* by the parent's serial and the name */
  guint n_subgraphs;
  guint64 n_expanded; /* the arcs and members that statements have expanded to */
  GString *id;
  guint depth;
  Frame frames[MOATS_MAX_NESTING];
} Reader;

static gboolean
is_dot(const char *text)
{
  g_auto(MoatsDotTokens) tokens;
  moats_dot_tokens_init(&tokens, text);
  if (!moats_dot_tokens_advance(&tokens, NULL) || tokens.kind != MOATS_DOT_KEYWORD)
    return FALSE;
  for (int i = 0; i < 3 && moats_dot_tokens_advance(&tokens, NULL); i++)
    if (moats_dot_tokens_match(&tokens, "{"))
      return TRUE;
  return FALSE;
}

static gboolean
advance(Reader *self, GError **error)
{
  gboolean advanced = moats_dot_tokens_advance(&self->tokens, error);
  self->reading->line = self->tokens.line;
  return advanced;
}

static gboolean
is_at(const Reader *self, const char *symbol)
{
  return moats_dot_tokens_match(&self->tokens, symbol);
}

static gboolean
is_at_id(const Reader *self)
{
  return self->tokens.kind == MOATS_DOT_WORD || self->tokens.kind == MOATS_DOT_STRING;
}

/* Unless `found` is TRUE, this fails, saying that `wanted` should be in the token's place. */
static gboolean
expect(const Reader *self, gboolean found, const char *wanted, GError **error)
{
  if (found)
    return TRUE;
  if (self->tokens.kind == MOATS_DOT_END)
    return moats_fail(error, MOATS_ERROR_INVALID, "expected %s, but the file ends", wanted);
  g_autofree char *token = moats_excerpt(self->tokens.text->str);
  return moats_fail(error, MOATS_ERROR_INVALID, "expected %s, not “%s”", wanted, token);
}

static gboolean
consume(Reader *self, const char *mark, const char *wanted, GError **error)
{
  return expect(self, is_at(self, mark), wanted, error) && advance(self, error);
}

static gboolean
read_id(Reader *self, const char *wanted, GError **error)
{
  g_string_assign(self->id, self->tokens.text->str);
  return expect(self, is_at_id(self), wanted, error) && advance(self, error);
}

static Frame *
top(Reader *self)
{
  return &self->frames[self->depth - 1];
}

/* A few words can expand to millions of vertices and edges, so the expansion has a limit. */
static gboolean
count_expansion(Reader *self, guint64 n_expanded, GError **error)
{
  self->n_expanded += n_expanded;
  return moats_check_limit(self->n_expanded, MOATS_MAX_ARCS, "arcs", error);
}

/* The name is in `id`, and the token is the "=". */
static gboolean
read_value(Reader *self, guint *list, GError **error)
{
  const GString *value = self->tokens.text;
  return consume(self, "=", "“=” after the attribute's name", error) &&
         expect(self, is_at_id(self), "a value", error) &&
         moats_attr_graph_set(
             &self->graph, list, moats_attr_graph_intern(&self->graph, self->id->str), value->str,
             self->tokens.kind == MOATS_DOT_WORD ? moats_json_guess_kind(value->str)
                                                 : MOATS_JSON_STRING,
             error) &&
         advance(self, error);
}

/* Reads any number of attribute lists in brackets. */
static gboolean
read_attributes(Reader *self, guint *list, GError **error)
{
  gboolean ok = TRUE, inside = FALSE;
  while (ok && (inside || is_at(self, "["))) {
    if (is_at(self, inside ? "]" : "[")) {
      inside = !inside;
      ok = advance(self, error);
    } else if (is_at(self, ",") || is_at(self, ";")) {
      ok = advance(self, error);
    } else {
      ok = read_id(self, "an attribute or “]”", error) && read_value(self, list, error);
    }
  }
  return ok;
}

static gboolean
set_graph_attributes(Reader *self, guint changes, GError **error)
{
  return self->depth > 1 ||
         moats_attr_graph_set_all(&self->graph, &self->graph.graph_attributes, changes, error);
}

static gboolean
read_defaults(Reader *self, GError **error)
{
  gboolean for_graph = is_at(self, "graph"), for_nodes = is_at(self, "node");
  guint changes = MOATS_NO_ATTRIBUTES;
  if (!advance(self, error) || !expect(self, is_at(self, "["), "“[” after a keyword", error) ||
      !read_attributes(self, &changes, error))
    return FALSE;
  if (for_graph)
    return set_graph_attributes(self, changes, error);
  Defaults *all = &top(self)->defaults, *own = &top(self)->subgraph.own;
  return moats_attr_graph_set_all(&self->graph, for_nodes ? &all->node : &all->edge, changes,
                                  error) &&
         moats_attr_graph_set_all(&self->graph, for_nodes ? &own->node : &own->edge, changes,
                                  error);
}

static void
free_subgraph(gpointer data)
{
  g_array_unref(((Subgraph *)data)->members);
  g_free(data);
}

static Subgraph
new_subgraph(Reader *self)
{
  return (Subgraph){ .serial = self->n_subgraphs++, .members = moats_list_new() };
}

static Subgraph *
find_subgraph(Reader *self, const char *name)
{
  g_autofree char *key = g_strdup_printf("%u %s", top(self)->subgraph.serial, name);
  Subgraph *saved = g_hash_table_lookup(self->subgraphs, key);
  if (saved == NULL) {
    saved = g_new(Subgraph, 1);
    *saved = new_subgraph(self);
    g_hash_table_insert(self->subgraphs, g_steal_pointer(&key), saved);
  }
  return saved;
}

static gboolean
push_frame(Reader *self, Subgraph *saved, GError **error)
{
  if (!moats_check_limit(self->depth + 1, MOATS_MAX_NESTING, "levels of nesting", error))
    return FALSE;
  Frame frame = {
    .subgraph = saved != NULL ? *saved : new_subgraph(self),
    .saved = saved,
    .defaults = self->depth > 0 ? top(self)->defaults : (Defaults){ 0 },
    .chain = moats_list_new(),
    .operands = g_array_new(FALSE, FALSE, sizeof(Operand)),
  };
  self->frames[self->depth++] = frame;
  Defaults *defaults = &top(self)->defaults;
  return moats_attr_graph_set_all(&self->graph, &defaults->node, frame.subgraph.own.node, error) &&
         moats_attr_graph_set_all(&self->graph, &defaults->edge, frame.subgraph.own.edge, error) &&
         consume(self, "{", "“{”", error);
}

static void
pop_frame(Reader *self)
{
  Frame *frame = &self->frames[--self->depth];
  if (frame->saved != NULL)
    *frame->saved = frame->subgraph;
  else
    g_array_unref(frame->subgraph.members);
  g_array_unref(frame->chain);
  g_array_unref(frame->operands);
}

static gboolean
open_subgraph(Reader *self, GError **error)
{
  if (is_at(self, "subgraph") && !advance(self, error))
    return FALSE;
  if (!is_at_id(self))
    return push_frame(self, NULL, error);
  if (g_hash_table_size(self->subgraphs) == 0)
    moats_reading_note(self->reading, "subgraphs are merged into the graph, and not kept");
  Subgraph *saved = find_subgraph(self, self->tokens.text->str);
  return advance(self, error) && push_frame(self, saved, error);
}

static void
add_to_operand(Reader *self, Frame *frame, guint vertex)
{
  moats_list_add(frame->chain, vertex);
  if (frame != self->frames)
    moats_list_add(frame->subgraph.members, vertex);
}

static void
end_operand(Frame *frame, gboolean is_subgraph)
{
  Operand operand = { frame->chain->len, frame->line };
  g_array_append_val(frame->operands, operand);
  frame->ends_in_subgraph = is_subgraph;
}

/* The first id is in `id` already. Ports say only where an edge is drawn. */
static gboolean
read_nodes(Reader *self, guint line, GError **error)
{
  for (;;) {
    guint vertex;
    self->reading->line = line;
    if (!moats_attr_graph_ensure_vertex(&self->graph, self->id->str, top(self)->defaults.node,
                                        &vertex, error))
      return FALSE;
    self->reading->line = self->tokens.line;
    add_to_operand(self, top(self), vertex);
    while (is_at(self, ":"))
      if (!advance(self, error) || !read_id(self, "a port", error))
        return FALSE;
    if (!is_at(self, ","))
      break;
    line = self->tokens.line;
    if (!advance(self, error) || !read_id(self, "a vertex after the comma", error))
      return FALSE;
  }
  end_operand(top(self), FALSE);
  return TRUE;
}

/* Adds an edge from every vertex of an operand to every vertex of the next. */
static gboolean
join_operands(Reader *self, guint first, MoatsAttrEdge edge, guint changes, GError **error)
{
  const Frame *frame = top(self);
  const Operand *tails = &g_array_index(frame->operands, Operand, first), *heads = tails + 1;
  guint start = first > 0 ? tails[-1].end : 0;
  self->reading->line = heads->line;
  guint64 n_edges = (guint64)(tails->end - start) * (heads->end - tails->end);
  if (!count_expansion(self, moats_reading_count_arcs(self->reading, self->directed) * n_edges,
                       error))
    return FALSE;
  for (guint t = start; t < tails->end; t++)
    for (guint h = tails->end; h < heads->end; h++) {
      edge.tail = moats_list_get(frame->chain, t);
      edge.head = moats_list_get(frame->chain, h);
      if (self->changes != NULL)
        moats_list_add(self->changes, changes);
      if (!moats_attr_graph_add_edge(&self->graph, edge, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
end_statement(Reader *self, GError **error)
{
  Frame *frame = top(self);
  guint changes = MOATS_NO_ATTRIBUTES;
  MoatsAttrEdge edge = { .attributes = frame->defaults.edge, .directed = self->directed };
  gboolean ok = read_attributes(self, &changes, error);
  if (frame->operands->len > 1)
    ok = ok && moats_attr_graph_set_all(&self->graph, &edge.attributes, changes, error);
  else if (!frame->ends_in_subgraph)
    for (guint i = 0; ok && i < frame->chain->len; i++)
      ok = moats_attr_graph_set_all(
          &self->graph, moats_attr_graph_vertex(&self->graph, moats_list_get(frame->chain, i)),
          changes, error);
  for (guint i = 0; ok && i + 1 < frame->operands->len; i++)
    ok = join_operands(self, i, edge, changes, error);
  g_array_set_size(frame->chain, 0);
  g_array_set_size(frame->operands, 0);
  return ok;
}

/* Reads on from the end of an operand, to the end of the statement or into a subgraph. */
static gboolean
continue_chain(Reader *self, GError **error)
{
  while (is_at(self, "->") || is_at(self, "--")) {
    guint line = top(self)->line = self->tokens.line;
    if (!consume(self, self->directed ? "->" : "--",
                 self->directed ? "“->” in a digraph" : "“--” in an undirected graph", error))
      return FALSE;
    if (is_at(self, "{") || is_at(self, "subgraph"))
      return open_subgraph(self, error);
    if (!read_id(self, "a vertex", error) || !read_nodes(self, line, error))
      return FALSE;
  }
  return end_statement(self, error);
}

static gboolean
close_subgraph(Reader *self, GError **error)
{
  Frame *parent = top(self) - 1;
  const GArray *members = top(self)->subgraph.members;
  if (top(self)->saved != NULL && !count_expansion(self, members->len, error))
    return FALSE;
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < members->len; i++)
    if (g_hash_table_add(seen, GUINT_TO_POINTER(moats_list_get(members, i))))
      add_to_operand(self, parent, moats_list_get(members, i));
  end_operand(parent, TRUE);
  pop_frame(self);
  return advance(self, error) && continue_chain(self, error);
}

static gboolean
read_statement(Reader *self, GError **error)
{
  if (is_at(self, ";"))
    return advance(self, error);
  if (is_at(self, "}"))
    return close_subgraph(self, error);
  if (is_at(self, "{") || is_at(self, "subgraph"))
    return open_subgraph(self, error);
  if (is_at(self, "graph") || is_at(self, "node") || is_at(self, "edge"))
    return read_defaults(self, error);

  guint line = self->tokens.line, changes = MOATS_NO_ATTRIBUTES;
  if (!read_id(self, "a statement or “}”", error))
    return FALSE;
  if (is_at(self, "="))
    return read_value(self, &changes, error) && set_graph_attributes(self, changes, error);
  return read_nodes(self, line, error) && continue_chain(self, error);
}

static gboolean
read_heading(Reader *self, GError **error)
{
  if (!advance(self, error))
    return FALSE;
  if (is_at(self, "strict")) {
    self->changes = moats_list_new();
    if (!advance(self, error))
      return FALSE;
  }
  self->directed = is_at(self, "digraph");
  if (!consume(self, self->directed ? "digraph" : "graph", "“graph” or “digraph”", error))
    return FALSE;
  if (!is_at_id(self))
    return TRUE;
  /* "G" is what everybody calls a graph that has no name. */
  const char *name = self->tokens.text->str;
  return (*name == '\0' || g_ascii_strcasecmp(name, "G") == 0 ||
          moats_builder_set_name(self->graph.builder, name, error)) &&
         advance(self, error);
}

static gboolean
read_graph(Reader *self, const char *text, GError **error)
{
  if (!read_heading(self, error) ||
      !moats_precount_dot(self->reading, text, self->directed, error) ||
      !push_frame(self, NULL, error))
    return FALSE;
  while (self->depth > 1 || !is_at(self, "}"))
    if (g_cancellable_set_error_if_cancelled(self->reading->cancellable, error) ||
        !read_statement(self, error))
      return FALSE;
  if (!advance(self, error) || (is_at(self, ";") && !advance(self, error)))
    return FALSE;
  return expect(self, self->tokens.kind == MOATS_DOT_END, "the file to end after its one graph",
                error);
}

/* With "dir", Graphviz draws an arrow that the graph does not have. */
static void
note_drawn_directions(Reader *self)
{
  static const char *const one_way[] = { "forward", NULL };
  static const char *const two_ways[] = { "both", "none", NULL };
  for (guint e = 0; e < self->graph.edges->len; e++) {
    const MoatsAttribute *dir = moats_attr_graph_find(
        &self->graph, moats_attr_graph_edge(&self->graph, e)->attributes, "dir");
    if (dir != NULL && !moats_is_among(dir->value, self->directed ? one_way : two_ways)) {
      self->reading->line = dir->line;
      moats_reading_note(self->reading, "“dir” is taken for styling, so %s",
                         self->directed ? "each arc goes only the way of its “->”"
                                        : "each edge still goes both ways");
      return;
    }
  }
}

static void
reader_clear(Reader *self)
{
  while (self->depth > 0)
    pop_frame(self);
  g_clear_pointer(&self->changes, g_array_unref);
  g_hash_table_unref(self->subgraphs);
  g_string_free(self->id, TRUE);
  moats_dot_tokens_clear(&self->tokens);
  moats_attr_graph_clear(&self->graph);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static gboolean
read_dot(MoatsBuilder *builder, const char *text, GError **error)
{
  static const MoatsCostRules rules = { .labels = TRUE, .labels_first = TRUE, .weight = "1" };
  g_auto(Reader) self = {
    .reading = builder->reading,
    .subgraphs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_subgraph),
    .id = g_string_new(NULL),
  };
  moats_attr_graph_init(&self.graph, builder);
  moats_dot_tokens_init(&self.tokens, text);
  if (!read_graph(&self, text, error) ||
      (self.changes != NULL && !moats_dot_merge_repeats(&self.graph, self.changes, error)))
    return FALSE;
  note_drawn_directions(&self);
  moats_note_similar_ids(builder);
  return moats_attr_graph_interpret(&self.graph, &rules, error);
}

const MoatsFormat moats_dot_format = {
  .names = { "DOT" },
  .filter_label = "Graphviz (.dot, .gv)",
  .read_extensions = { "dot", "gv" },
  .recognise = is_dot,
  .read = read_dot,
  .write_extensions = { "dot", "gv" },
  .write = moats_write_dot,
};
