#include <string.h>

#include "formats/common/extras.h"
#include "formats/common/json-text.h"
#include "formats/stp/stp-format.h"
#include "formats/stp/stp-fraction.h"

static void
sanitise(char *text)
{
  g_strdelimit(text, "\"\n\r", '_');
}

static gboolean
are_ids_numbers(const MoatsInstance *instance)
{
  for (guint v = 0; v < instance->vertices->len; v++) {
    char number[16];
    g_snprintf(number, sizeof number, "%u", v + 1);
    if (!g_str_equal(number, moats_instance_vertex(instance, v)->id))
      return FALSE;
  }
  return TRUE;
}

/* Whether the arcs are just what a list of edges would give, in that order. */
static gboolean
is_undirected(const MoatsInstance *instance)
{
  if (instance->arcs->len % 2 != 0)
    return FALSE;
  for (guint a = 0; a < instance->arcs->len; a += 2) {
    const MoatsArc *arc = moats_instance_arc(instance, a), *back = arc + 1;
    if (arc->tail != back->head || arc->head != back->tail ||
        moats_number_compare(&arc->cost, &back->cost) != 0)
      return FALSE;
  }
  return TRUE;
}

static void
append_graph(MoatsWriting *writing, gboolean undirected)
{
  const MoatsInstance *instance = writing->instance;
  guint stride = undirected ? 2 : 1;
  g_string_append_printf(writing->out, "SECTION Graph\nNodes %u\n%s %u\n", instance->vertices->len,
                         undirected ? "Edges" : "Arcs", instance->arcs->len / stride);
  for (guint a = 0; a < instance->arcs->len; a += stride) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    g_string_append_printf(writing->out, "%c %u %u ", undirected ? 'E' : 'A', arc->tail + 1,
                           arc->head + 1);
    g_autofree char *exact = moats_writing_fill_in_epsilon(writing, &arc->cost);
    if (strchr(exact, '/') != NULL) {
      g_autofree char *rounded = moats_stp_round(&arc->cost.value);
      g_string_append_printf(writing->out, "%s " MOATS_STP_EXACTLY, rounded);
    }
    g_string_append_c(g_string_append(writing->out, exact), '\n');
  }
  g_string_append(writing->out, "END\n\n");
}

/* The root is also the first terminal. Solvers of the undirected problem expect no more. */
static void
append_terminals(GString *out, const MoatsInstance *instance, gboolean undirected)
{
  gboolean has_root = instance->root != MOATS_NONE;
  g_string_append_printf(out, "SECTION Terminals\nTerminals %u\n",
                         moats_instance_count_terminals(instance) + (has_root ? 1 : 0));
  if (has_root && !undirected)
    g_string_append_printf(out, "Root %u\n", instance->root + 1);
  if (has_root)
    g_string_append_printf(out, "T %u\n", instance->root + 1);
  for (guint v = 0; v < instance->vertices->len; v++)
    if (moats_instance_is_terminal(instance, v))
      g_string_append_printf(out, "T %u\n", v + 1);
  g_string_append(out, "END\n\n");
}

static void
append_coordinates(GString *out, const MoatsInstance *instance)
{
  g_string_append(out, "SECTION Coordinates\n");
  for (guint v = 0; v < instance->vertices->len; v++) {
    MoatsPoint position = moats_instance_vertex(instance, v)->position;
    g_string_append_printf(out, "DD %u", v + 1);
    moats_json_append_double(out, " ", position.x);
    moats_json_append_double(out, " ", position.y);
    g_string_append_c(out, '\n');
  }
  g_string_append(out, "END\n\n");
}

void
moats_write_stp(MoatsWriting *writing)
{
  const MoatsInstance *instance = writing->instance;
  if (!are_ids_numbers(instance))
    moats_writing_add_loss(writing, "the names of the vertices (they are numbered from 1)");
  for (MoatsExtraOwner owner = MOATS_OF_GRAPH; owner <= MOATS_OF_ARCS; owner++)
    moats_extras_drop(writing, owner);

  g_autofree char *name = moats_writing_sanitise(writing, instance->name, sanitise);
  g_string_append_printf(writing->out,
                         "33D32945 STP File, STP Format Version 1.0\n\n"
                         "SECTION Comment\nName \"%s\"\nEND\n\n",
                         name);
  gboolean undirected = is_undirected(instance);
  append_graph(writing, undirected);
  append_terminals(writing->out, instance, undirected);
  if (instance->has_positions)
    append_coordinates(writing->out, instance);
  g_string_append(writing->out, "EOF\n");
}
