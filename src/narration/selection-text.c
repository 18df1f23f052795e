#include "narration/selection-text.h"

#include "model/number-text.h"
#include "paint/text.h"

char *
moats_describe_selection(const MoatsInstance *instance, const GArray *vertices, const GArray *arcs)
{
  if (vertices->len + arcs->len == 0)
    return g_strdup("The instance");
  if (vertices->len > 1 || arcs->len > 1) {
    g_autofree char *n_vertices = moats_count_to_display(vertices->len);
    g_autofree char *n_arcs = moats_count_to_display(arcs->len);
    return g_strdup_printf("%s %s, %s %s", n_vertices, vertices->len == 1 ? "vertex" : "vertices",
                           n_arcs, arcs->len == 1 ? "arc" : "arcs");
  }
  g_autofree char *vertex =
      vertices->len > 0 ? moats_text_of_vertex(instance, moats_list_get(vertices, 0)) : NULL;
  g_autofree char *arc =
      arcs->len > 0 ? moats_text_of_arc(instance, moats_list_get(arcs, 0)) : NULL;
  if (vertex != NULL && arc != NULL)
    return g_strconcat(vertex, " and the arc ", arc, NULL);
  return arc != NULL ? g_strconcat("The arc ", arc, NULL)
                     : g_strconcat("The vertex ", vertex, NULL);
}
