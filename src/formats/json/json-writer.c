#include "formats/json/json-writer.h"

#include <string.h>

#include "formats/common/json-text.h"
#include "formats/json/json-format.h"
#include "model/lecture.h"
#include "model/number-text.h"

static void
append_extra(GString *out, const char *separator, const char *extra)
{
  if (extra != NULL)
    g_string_append(g_string_append(out, separator), extra);
}

/* A cost is a JSON number where that is exact, so that other programs can compute with it. */
static void
append_cost(GString *out, const MoatsNumber *cost, const MoatsRational *epsilon)
{
  g_autofree char *text = moats_number_to_string(cost, epsilon);
  g_string_append(out, ", \"cost\": ");
  if (text[strspn(text, "0123456789.")] == '\0')
    g_string_append(out, text);
  else
    moats_json_append_string(out, text);
}

static void
append_tour(GString *out, const MoatsInstance *instance)
{
  g_string_append(out, ", \"tour\": [");
  for (guint i = 0; i < instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(instance, i);
    moats_json_begin_row(out);
    moats_json_append_double(out, "{\"step\": ", bookmark->step);
    if (bookmark->algorithm != MOATS_DEFAULT_ALGORITHM)
      g_string_append_printf(out, ", \"algorithm\": \"%s\"",
                             moats_algorithm_name(bookmark->algorithm));
    if (*bookmark->caption != '\0')
      moats_json_append_string(g_string_append(out, ", \"caption\": "), bookmark->caption);
    g_string_append_c(out, '}');
  }
  moats_json_end_rows(out);
}

static void
append_choices(GString *out, const MoatsInstance *instance)
{
  g_string_append(out, ", \"choices\": [");
  for (guint i = 0; i < instance->choices->len; i++) {
    const MoatsChoice *choice = &g_array_index(instance->choices, MoatsChoice, i);
    moats_json_begin_row(out);
    g_string_append_printf(
        out, "{\"algorithm\": \"%s\", \"iteration\": %u, \"arc\": %u, \"bucket\": \"%s\"}",
        moats_algorithm_name(choice->algorithm), choice->iteration, choice->arc,
        moats_bucket_kind_name(choice->bucket));
  }
  moats_json_end_rows(out);
}

static void
append_graph(GString *out, const MoatsInstance *instance)
{
  g_string_append_printf(out, "{\"moats\": %d, \"name\": ", MOATS_FORMAT_VERSION);
  moats_json_append_string(out, instance->name);
  if (instance->root != MOATS_NONE)
    moats_json_append_id(out, ", \"root\": ", instance, instance->root);
  if (moats_instance_has_own_epsilon(instance)) {
    g_autofree char *epsilon = moats_rational_to_string(&instance->epsilon);
    g_string_append_printf(out, ", \"epsilon\": \"%s\"", epsilon);
  }
  append_extra(out, ", ", instance->graph_extra);
  if (instance->tour->len > 0)
    append_tour(out, instance);
  if (instance->choices->len > 0)
    append_choices(out, instance);
  g_string_append_c(out, '}');
}

static void
append_vertex(GString *out, const MoatsInstance *instance, guint number)
{
  const MoatsVertex *vertex = moats_instance_vertex(instance, number);
  moats_json_begin_row(out);
  moats_json_append_id(out, "{\"id\": ", instance, number);
  if (vertex->terminal)
    g_string_append(out, ", \"terminal\": true");
  if (instance->has_positions) {
    moats_json_append_double(out, ", \"x\": ", vertex->position.x);
    moats_json_append_double(out, ", \"y\": ", vertex->position.y);
  }
  append_extra(out, ", ", vertex->extra);
  g_string_append_c(out, '}');
}

static void
append_arc(GString *out, const MoatsInstance *instance, guint number)
{
  const MoatsArc *arc = moats_instance_arc(instance, number);
  moats_json_begin_row(out);
  moats_json_append_id(out, "{\"source\": ", instance, arc->tail);
  moats_json_append_id(out, ", \"target\": ", instance, arc->head);
  append_cost(out, &arc->cost, &instance->epsilon);
  append_extra(out, ", ", arc->extra);
  g_string_append_c(out, '}');
}

void
moats_append_instance_json(GString *out, const MoatsInstance *instance)
{
  g_string_append(out, "{\n  \"directed\": true");
  append_extra(out, ",\n  ", instance->file_extra);
  g_string_append(out, ",\n  \"graph\": ");
  append_graph(out, instance);

  g_string_append(out, ",\n  \"nodes\": [");
  for (guint v = 0; v < instance->vertices->len; v++)
    append_vertex(out, instance, v);
  moats_json_end_rows(out);

  g_string_append(out, ",\n  \"edges\": [");
  for (guint a = 0; a < instance->arcs->len; a++)
    append_arc(out, instance, a);
  moats_json_end_rows(out);

  g_string_append(out, "\n}\n");
}

char *
moats_write_json(const MoatsInstance *instance)
{
  GString *out = g_string_new(NULL);
  moats_append_instance_json(out, instance);
  return g_string_free(out, FALSE);
}
