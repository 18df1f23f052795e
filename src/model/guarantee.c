#include "model/guarantee.h"

#include "model/number-text.h"

static void
append_steiner_arcs(GString *text, const MoatsInstance *instance, const MoatsClass *class)
{
  const MoatsArc *arc = moats_instance_arc(instance, class->first_steiner_arc);
  const char *tail = moats_instance_vertex(instance, arc->tail)->id;
  const char *head = moats_instance_vertex(instance, arc->head)->id;
  g_autofree char *count = moats_count_to_display(class->n_steiner_arcs);
  if (class->n_steiner_arcs == 1)
    g_string_append_printf(text, "the arc %s → %s joins two Steiner vertices", tail, head);
  else
    g_string_append_printf(text, "%s arcs, such as %s → %s, join two Steiner vertices", count, tail,
                           head);
}

char *
moats_describe_guarantee(const MoatsInstance *instance, const MoatsClass *class,
                         MoatsAlgorithm algorithm)
{
  if (!moats_algorithm_info(algorithm)->has_guarantee)
    return g_strdup("The factor 20 does not apply: the standard algorithm’s dual "
                    "proves no constant factor.");
  if (moats_class_is_covered(class))
    return g_strdup("The factor 20 applies: the graph is planar and quasi-bipartite.");

  GString *text = g_string_new("The factor 20 does not apply: ");
  if (!class->planar)
    g_string_append(text, "the graph is not planar");
  if (!class->planar && class->n_steiner_arcs > 0)
    g_string_append(text, ", and ");
  if (class->n_steiner_arcs > 0)
    append_steiner_arcs(text, instance, class);
  g_string_append(text, ". The lower bound still holds.");
  return g_string_free(text, FALSE);
}
