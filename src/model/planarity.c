/* This is the only file that includes libplanarity, whose header defines OK, NIL, MIN and MAX. The
 * library numbers vertices from 1, and hangs or crashes on loops and parallel edges. */
#include "model/planarity.h"

#include "model/simple-graph.h"

#undef MIN
#undef MAX
#undef TRUE
#undef FALSE

/* Version 5 has another header and other names. */
#if __has_include(<planarity/graphLib.h>)
#include <planarity/graphLib.h>
#else
#include <planarity/graph.h>
#endif
#if GP_PROJECTVERSION_MAJOR >= 5
#define gp_InitGraph gp_EnsureVertexCapacity
#define gp_GetFirstArc gp_GetFirstEdge
#define gp_GetNextArc gp_GetNextEdge
#define gp_GetNeighborEdgeRecord gp_FindEdge
#define gp_IsArc(arc) ((arc) != NIL)
#endif

#define FEWEST_NONPLANAR_VERTICES 5

static graphP
new_graph(guint n_vertices)
{
  graphP graph = gp_New();
  if (graph == NULL || gp_InitGraph(graph, (int)n_vertices) != OK)
    g_error("no memory for the planarity test");
  return graph;
}

static void
free_graph(graphP graph)
{
  gp_Free(&graph);
}

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(graphP, free_graph, NULL)

/* The library holds 3n edges and drops the rest. By Euler's bound, those are enough to hold a
 * subdivision of K5 or K3,3. */
static void
add_edge(graphP graph, guint a, guint b)
{
  gp_AddEdge(graph, (int)a + 1, 0, (int)b + 1, 0);
}

/* Leaves `graph` embedded if it is planar, and otherwise reduces it to an obstruction. */
static gboolean
embed(graphP graph)
{
  int verdict = gp_Embed(graph, EMBEDFLAGS_PLANAR);
  gp_SortVertices(graph);
  return verdict == OK;
}

static graphP
convert(const MoatsInstance *instance)
{
  g_autoptr(MoatsSimpleGraph) simple = moats_simple_graph_new(instance);
  graphP graph = new_graph(simple->n_vertices);
  for (guint end = 0; end < 2 * simple->n_edges; end += 2)
    add_edge(graph, simple->vertex_at[end], simple->vertex_at[end + 1]);
  return graph;
}

/* Arc a has the ends 2a and 2a + 1. */
static guint
vertex_at(gconstpointer instance, guint end)
{
  const MoatsArc *arc = moats_instance_arc(instance, end / 2);
  return end % 2 == 0 ? arc->tail : arc->head;
}

static guint
vertex_across(gconstpointer instance, guint end)
{
  return vertex_at(instance, end ^ 1U);
}

typedef struct {
  guint *numbers;  /* by vertex, or MOATS_NONE */
  guint *vertices; /* by number */
  guint length;
} Numbering;

/* A vertex gets the next number when it is first asked for. */
static guint
number_of(Numbering *self, guint vertex)
{
  if (self->numbers[vertex] == MOATS_NONE) {
    self->numbers[vertex] = self->length;
    self->vertices[self->length++] = vertex;
  }
  return self->numbers[vertex];
}

/* Numbers the vertices anew in breadth-first order. That keeps neighbours close in memory, and
 * makes the library twice as fast if the file's order is random. Going through a simple graph
 * would add a twentieth to the time of `moats solve`. */
static graphP
convert_in_search_order(const MoatsInstance *instance)
{
  guint n_vertices = instance->vertices->len;
  g_auto(MoatsIndex) neighbours = { 0 };
  moats_index_init_with_values(&neighbours, n_vertices, 2 * instance->arcs->len, vertex_at,
                               vertex_across, instance, NULL, NULL);
  g_autofree guint *numbers = moats_new_unset(n_vertices);
  g_autofree guint *vertices = g_new(guint, n_vertices);
  g_autofree guint *last_joined_to = moats_new_unset(n_vertices);
  Numbering numbering = { numbers, vertices, 0 };
  graphP graph = new_graph(n_vertices);
  for (guint lower = 0, start = 0; lower < n_vertices; lower++) {
    while (numbering.length == lower)
      number_of(&numbering, start++);
    MoatsSlice around = moats_index_get(&neighbours, vertices[lower]);
    for (guint i = 0; i < around.length; i++) {
      guint upper = number_of(&numbering, around.items[i]);
      if (upper > lower && last_joined_to[upper] != lower)
        add_edge(graph, lower, upper);
      last_joined_to[upper] = lower;
    }
  }
  return graph;
}

gboolean
moats_is_planar(const MoatsInstance *instance)
{
  if (instance->vertices->len < FEWEST_NONPLANAR_VERTICES)
    return TRUE;
  g_auto(graphP) graph = convert_in_search_order(instance);
  return gp_Embed(graph, EMBEDFLAGS_PLANAR) == OK;
}

/* No vertex of an obstruction has more than four edges, so each look-up takes constant time. */
static gboolean
take_edge(graphP obstruction, const MoatsArc *arc)
{
  int edge = gp_GetNeighborEdgeRecord(obstruction, (int)arc->tail + 1, (int)arc->head + 1);
  if (!gp_IsArc(edge))
    return FALSE;
  gp_HideEdge(obstruction, edge);
  return TRUE;
}

GArray *
moats_find_kuratowski(const MoatsInstance *instance)
{
  GArray *arcs = moats_list_new();
  if (instance->vertices->len < FEWEST_NONPLANAR_VERTICES)
    return arcs;
  g_auto(graphP) graph = convert(instance);
  if (embed(graph))
    return arcs;
  for (guint arc = 0; arc < instance->arcs->len; arc++)
    if (take_edge(graph, moats_instance_arc(instance, arc)))
      moats_list_add(arcs, arc);
  return arcs;
}

gboolean
moats_embed(MoatsIndex *neighbours, guint n_vertices)
{
  g_auto(graphP) graph = new_graph(n_vertices);
  for (guint v = 0; v < n_vertices; v++) {
    MoatsSlice around = moats_index_get(neighbours, v);
    for (guint i = 0; i < around.length; i++)
      if (v < around.items[i])
        add_edge(graph, v, around.items[i]);
  }
  if (!embed(graph))
    return FALSE;
  guint *next = neighbours->items;
  for (guint v = 0; v < n_vertices; v++)
    for (int arc = gp_GetFirstArc(graph, v + 1); gp_IsArc(arc); arc = gp_GetNextArc(graph, arc))
      *next++ = (guint)gp_GetNeighbor(graph, arc) - 1;
  return TRUE;
}
