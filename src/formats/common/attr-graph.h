/* An attributed graph, as GraphML, DOT and CSV give it: its attributes have no meaning yet. Their
 * readers fill it in, and attr-graph-interpret.h then finds the root, terminals and costs.
 *
 * A list of attributes is known by a number. Lists never change: setting an attribute makes a new
 * list that shares its tail with the old, so a default costs nothing for each vertex or edge. */
#pragma once

#include "formats/common/builder.h"
#include "formats/common/json-tree.h"

#define MOATS_NO_ATTRIBUTES 0U

typedef struct {
  const char *name, *value; /* owned by the graph */
  guint older;              /* the list of those set before it */
  guint line : 29;
  guint kind : 3; /* MoatsJsonKind: a string, or else a boolean or a number as JSON writes it */
} MoatsAttribute;

typedef struct {
  guint tail, head;
  guint attributes;
  guint line : 31;
  guint directed : 1;
} MoatsAttrEdge;

typedef struct {
  MoatsBuilder *builder;  /* gets each vertex at once, and the edges when interpreted */
  guint graph_attributes; /* a list */
  GArray *vertices;       /* guint: their attributes */
  GArray *edges;          /* MoatsAttrEdge */

  /* Private. */
  GArray *attributes;
  GStringChunk *strings;
} MoatsAttrGraph;

void moats_attr_graph_init(MoatsAttrGraph *self, MoatsBuilder *builder);
void moats_attr_graph_clear(MoatsAttrGraph *self);

/* Copies the name into the graph. Equal names get the same pointer. */
const char *moats_attr_graph_intern(MoatsAttrGraph *self, const char *name);

/* Sets an attribute on the current line. `name` must be interned. A value that is not of the `kind`
 * that the file claims stays a string. */
gboolean moats_attr_graph_set(MoatsAttrGraph *self, guint *list, const char *name,
                              const char *value, MoatsJsonKind kind, GError **error);

/* Does the same in O(1), if the caller knows that the name is new and the list is not full. */
gboolean moats_attr_graph_add(MoatsAttrGraph *self, guint *list, const char *name,
                              const char *value, MoatsJsonKind kind, GError **error);

/* Sets all of `changes` in `list`. */
gboolean moats_attr_graph_set_all(MoatsAttrGraph *self, guint *list, guint changes, GError **error);

/* Copies a list to `items` (of MOATS_MAX_ATTRIBUTES) in the order set, and returns its length. */
guint moats_attr_graph_copy_list(const MoatsAttrGraph *self, guint list, MoatsAttribute *items);

/* Matches the name in any letter case. Returns NULL if the attribute is absent or empty. */
const MoatsAttribute *moats_attr_graph_find(const MoatsAttrGraph *self, guint list,
                                            const char *name);

gboolean moats_attr_graph_add_vertex(MoatsAttrGraph *self, const char *id, guint attributes,
                                     GError **error);

/* Finds the vertex, or else adds it with these `attributes`. */
gboolean moats_attr_graph_ensure_vertex(MoatsAttrGraph *self, const char *id, guint attributes,
                                        guint *vertex, GError **error);

/* The edge gets the reading's current line. */
gboolean moats_attr_graph_add_edge(MoatsAttrGraph *self, MoatsAttrEdge edge, GError **error);

/* A default will be written out for everything that has it, so the total has a limit of its own. */
gboolean moats_attr_graph_check_size(const MoatsAttrGraph *self, GError **error);

static inline guint *
moats_attr_graph_vertex(const MoatsAttrGraph *self, guint vertex)
{
  return &g_array_index(self->vertices, guint, vertex);
}

static inline MoatsAttrEdge *
moats_attr_graph_edge(const MoatsAttrGraph *self, guint edge)
{
  return &g_array_index(self->edges, MoatsAttrEdge, edge);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsAttrGraph, moats_attr_graph_clear)
