/* The only file that sees libplanarity, whose header defines OK, NIL, MIN and MAX. */
#include "model/planarity.h"

#include "model/simple-graph.h"

#undef MIN
#undef MAX
#undef TRUE
#undef FALSE
#include <planarity/graph.h>

gboolean
moats_is_planar(const MoatsInstance *instance)
{
  /* libplanarity hangs or crashes on loops and parallel edges. */
  g_autoptr(MoatsSimpleGraph) graph = moats_simple_graph_new(instance);
  if (graph->n_vertices < 5)
    return TRUE;
  /* Euler's bound also keeps the graph within the library's capacity of 3n edges. */
  if (graph->n_edges > 3 * graph->n_vertices - 6)
    return FALSE;

  graphP embedding = gp_New();
  if (embedding == NULL || gp_InitGraph(embedding, (int)graph->n_vertices) != OK)
    g_error("no memory for the planarity test");
  for (guint end = 0; end < 2 * graph->n_edges; end += 2)
    gp_AddEdge(embedding, (int)graph->vertex_at[end] + 1, 0, (int)graph->vertex_at[end + 1] + 1, 0);
  int verdict = gp_Embed(embedding, EMBEDFLAGS_PLANAR);
  gp_Free(&embedding);
  return verdict == OK;
}
