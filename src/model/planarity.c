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

gboolean
moats_is_planar(const MoatsInstance *instance)
{
  if (instance->vertices->len < FEWEST_NONPLANAR_VERTICES)
    return TRUE;
  g_auto(graphP) graph = convert(instance);
  return embed(graph);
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
