#include "reduction/reduction.h"

#include <string.h>

#include "model/checks.h"
#include "model/planarity.h"
#include "model/simple-graph.h"

#define STEM_LETTERS "xyzt"

/* Counts the components that have an edge. */
static guint
count_components(const MoatsSimpleGraph *graph)
{
  g_autofree gboolean *seen = g_new0(gboolean, graph->n_vertices);
  g_autoptr(GArray) queue = moats_list_new();
  guint count = 0;
  for (guint start = 0, next = 0; start < graph->n_vertices; start++) {
    if (seen[start] || moats_index_get(&graph->ends, start).length == 0)
      continue;
    count++;
    seen[start] = TRUE;
    for (moats_list_add(queue, start); next < queue->len; next++) {
      MoatsSlice ends = moats_index_get(&graph->ends, moats_list_get(queue, next));
      for (guint i = 0; i < ends.length; i++) {
        guint neighbour = moats_simple_graph_across(graph, ends.items[i]);
        if (!seen[neighbour])
          moats_list_add(queue, neighbour);
        seen[neighbour] = TRUE;
      }
    }
  }
  return count;
}

/* Returns the first of x, y, z, t, xx, yy, … that no name has in front of a number. */
static char *
choose_stem(const MoatsInstance *graph)
{
  g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint v = 0; v < graph->vertices->len; v++) {
    const char *id = moats_instance_vertex(graph, v)->id;
    gsize length = strspn(id, STEM_LETTERS);
    if (g_ascii_isdigit(id[length]))
      g_hash_table_add(taken, g_strndup(id, length));
  }
  for (gsize i = 0;; i++) {
    g_autofree char *stem =
        g_strnfill(1 + i / strlen(STEM_LETTERS), STEM_LETTERS[i % strlen(STEM_LETTERS)]);
    if (!g_hash_table_contains(taken, stem))
      return g_steal_pointer(&stem);
  }
}

static void
add_edge(MoatsInstance *instance, const char *id, const guint ends[2])
{
  MoatsNumber one = moats_number_whole(1);
  guint middle = moats_instance_add_vertex(instance, id, TRUE);
  moats_instance_vertex(instance, middle)->position =
      moats_point_mix(moats_instance_vertex(instance, ends[0])->position,
                      moats_instance_vertex(instance, ends[1])->position, 0.5);
  for (guint side = 0; side < 2; side++) {
    moats_instance_add_arc(instance, ends[side], middle, &one);
    moats_instance_add_arc(instance, middle, ends[side], &one);
  }
}

static MoatsInstance *
subdivide(const MoatsInstance *graph, const MoatsSimpleGraph *simple)
{
  MoatsInstance *instance = moats_instance_new();
  g_autofree char *name =
      g_strconcat(*graph->name != '\0' ? graph->name : "A graph", ", subdivided", NULL);
  moats_instance_set_name(instance, name);
  instance->has_positions = graph->has_positions;
  for (guint v = 0; v < simple->n_vertices; v++) {
    moats_instance_add_vertex(instance, moats_instance_vertex(graph, v)->id, FALSE);
    moats_instance_vertex(instance, v)->position = moats_instance_vertex(graph, v)->position;
  }
  g_autofree char *stem = choose_stem(graph);
  for (gsize e = 0; e < simple->n_edges; e++) {
    g_autofree char *id = g_strdup_printf("%s%zu", stem, e + 1);
    add_edge(instance, id, &simple->vertex_at[2 * e]);
  }
  if (simple->n_edges > 0)
    moats_instance_set_root(instance, simple->n_vertices);
  return instance;
}

MoatsReduction *
moats_reduction_new(const MoatsInstance *graph)
{
  g_autoptr(MoatsSimpleGraph) simple = moats_simple_graph_new(graph);
  g_autoptr(GArray) loops = moats_find_loops(graph);
  MoatsReduction *self = g_atomic_rc_box_new(MoatsReduction);
  *self = (MoatsReduction){

    .n_vertices = simple->n_vertices,
    .n_edges = simple->n_edges,
    .n_loops = loops->len,
    .n_components = count_components(simple),
    .planar = moats_is_planar(graph),
    .instance = subdivide(graph, simple),
  };
  return self;
}

MoatsReduction *
moats_reduction_ref(const MoatsReduction *self)
{
  return g_atomic_rc_box_acquire((MoatsReduction *)self);
}

static void
clear_reduction(gpointer data)
{
  moats_instance_unref(((MoatsReduction *)data)->instance);
}

void
moats_reduction_unref(MoatsReduction *self)
{
  g_atomic_rc_box_release_full(self, clear_reduction);
}
