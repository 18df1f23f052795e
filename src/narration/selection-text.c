#include "narration/selection-text.h"

#include "model/number-text.h"
#include "paint/text.h"

static char *
count_selection(guint n_vertices, guint n_arcs)
{
  g_autofree char *vertices = moats_count_to_display(n_vertices);
  g_autofree char *arcs = moats_count_to_display(n_arcs);
  return g_strdup_printf("%s %s, %s %s", vertices, n_vertices == 1 ? "vertex" : "vertices", arcs,
                         n_arcs == 1 ? "arc" : "arcs");
}

char *
moats_describe_selection(const MoatsInstance *instance, const GArray *vertices, const GArray *arcs)
{
  if (vertices->len + arcs->len == 0)
    return g_strdup("The instance");
  if (vertices->len > 1 || arcs->len > 1)
    return count_selection(vertices->len, arcs->len);
  g_autofree char *vertex =
      vertices->len > 0 ? moats_text_of_vertex(instance, moats_list_get(vertices, 0)) : NULL;
  g_autofree char *arc =
      arcs->len > 0 ? moats_text_of_arc(instance, moats_list_get(arcs, 0)) : NULL;
  if (vertex != NULL && arc != NULL)
    return g_strconcat(vertex, " and the arc ", arc, NULL);
  return arc != NULL ? g_strconcat("The arc ", arc, NULL)
                     : g_strconcat("The vertex ", vertex, NULL);
}
