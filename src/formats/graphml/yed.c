#include "formats/graphml/yed.h"

#include <string.h>

#include "formats/graphml/xml.h"
#include "model/input-limits.h"

static gboolean
get_measure(const char **geometry, const char *name, double *measure, GError **error)
{
  const char *text = moats_xml_find(geometry, name);
  return moats_coordinate_parse(text != NULL ? text : "0", measure, error);
}

static gboolean
set_coordinate(MoatsAttrGraph *graph, guint *list, const char *name, double value, GError **error)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  return moats_attr_graph_set(graph, list, moats_attr_graph_intern(graph, name),
                              g_ascii_dtostr(text, sizeof text, value), MOATS_JSON_NUMBER, error);
}

/* The geometry gives the top left corner, with y pointing down. */
gboolean
moats_yed_set_position(MoatsAttrGraph *graph, guint *list, const char **geometry, GError **error)
{
  double left, top, width, height;
  return get_measure(geometry, "x", &left, error) && get_measure(geometry, "y", &top, error) &&
         get_measure(geometry, "width", &width, error) &&
         get_measure(geometry, "height", &height, error) &&
         set_coordinate(graph, list, "x", left + width / 2, error) &&
         set_coordinate(graph, list, "y", 0 - (top + height / 2), error);
}

static gboolean
can_be_ids(const GPtrArray *labels)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < labels->len; v++) {
    char *label = g_ptr_array_index(labels, v);
    if (label == NULL || strlen(label) > MOATS_MAX_NAME_BYTES || !g_hash_table_add(seen, label))
      return FALSE;
  }
  return TRUE;
}

gboolean
moats_yed_apply_labels(MoatsAttrGraph *graph, GPtrArray *labels, GError **error)
{
  if (can_be_ids(labels))
    return TRUE;
  const char *name = moats_attr_graph_intern(graph, "label");
  gboolean has_labels = FALSE;
  for (guint v = 0; v < labels->len; v++) {
    const char *label = g_ptr_array_index(labels, v);
    has_labels |= label != NULL;
    if (label != NULL && !moats_attr_graph_set(graph, moats_attr_graph_vertex(graph, v), name,
                                               label, MOATS_JSON_STRING, error))
      return FALSE;
  }
  if (has_labels)
    moats_reading_note(graph->builder->reading,
                       "not every vertex has a label of its own, so they go by their ids");
  g_ptr_array_set_size(labels, 0);
  return TRUE;
}
