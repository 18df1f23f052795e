#include "cli/json-output.h"

#include "base/list.h"

void
moats_output_string(GString *out, const char *before, const char *key, const char *text)
{
  moats_json_append_key(out, before, key);
  if (text != NULL)
    moats_json_append_string(out, text);
  else
    g_string_append(out, "null");
}

void
moats_output_exact(GString *out, const char *before, const char *key, const MoatsRational *value)
{
  g_autofree char *text = value != NULL ? moats_rational_to_string(value) : NULL;
  moats_output_string(out, before, key, text);
}

void
moats_output_begin_arc(GString *out, const MoatsInstance *instance, const MoatsArc *arc)
{
  moats_json_begin_row(out);
  moats_json_append_id(out, "{\"tail\": ", instance, arc->tail);
  moats_json_append_id(out, ", \"head\": ", instance, arc->head);
}

void
moats_output_tree(GString *out, const MoatsInstance *instance, const GArray *arcs)
{
  g_string_append(out, MOATS_NEXT_MEMBER "\"tree\": [");
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
    moats_output_begin_arc(out, instance, arc);
    moats_output_exact(out, ", ", "cost", &arc->cost.value);
    g_string_append_c(out, '}');
  }
  moats_json_end_rows(out);
}

void
moats_output_vertices(GString *out, const char *before, const char *key,
                      const MoatsInstance *instance, const GArray *vertices)
{
  moats_json_append_key(out, before, key);
  g_string_append_c(out, '[');
  for (guint i = 0; i < vertices->len; i++)
    moats_json_append_id(out, i > 0 ? ", " : "", instance, moats_list_get(vertices, i));
  g_string_append_c(out, ']');
}

void
moats_output_arcs(GString *out, const char *before, const char *key, const MoatsInstance *instance,
                  const GArray *arcs)
{
  moats_json_append_key(out, before, key);
  g_string_append(out, arcs != NULL ? "[" : "null");
  if (arcs == NULL)
    return;
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
    moats_json_append_id(out, i > 0 ? ", [" : "[", instance, arc->tail);
    moats_json_append_id(out, ", ", instance, arc->head);
    g_string_append_c(out, ']');
  }
  g_string_append_c(out, ']');
}
