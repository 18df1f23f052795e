/* The strongly connected components of the bought arcs.
 * This is Kosaraju's algorithm. Arcs are numbered from 0 in the order of purchase. */
#include "proof/proof-private.h"

static guint
tail_of(gconstpointer run, guint place)
{
  return moats_run_bought_arc(run, place + 1)->tail;
}

static guint
head_of(gconstpointer run, guint place)
{
  return moats_run_bought_arc(run, place + 1)->head;
}

/* Lists the vertices in the order in which a depth-first search finishes them. */
static GArray *
list_finished(const MoatsRun *run, guint step)
{
  guint n_vertices = run->instance->vertices->len;
  g_auto(MoatsIndex) leaving = { 0 };
  moats_index_init(&leaving, n_vertices, step, tail_of, run);
  g_autofree guint *n_tried = moats_new_unset(n_vertices);
  g_autofree guint *path = g_new(guint, n_vertices);
  GArray *finished = moats_list_new();

  for (guint start = 0; start < n_vertices; start++) {
    if (n_tried[start] != MOATS_NONE)
      continue;
    n_tried[start] = 0;
    path[0] = start;
    for (guint length = 1; length > 0;) {
      guint vertex = path[length - 1];
      MoatsSlice arcs = moats_index_get(&leaving, vertex);
      if (n_tried[vertex] == arcs.length) {
        moats_list_add(finished, path[--length]);
        continue;
      }
      guint head = head_of(run, arcs.items[n_tried[vertex]++]);
      if (n_tried[head] == MOATS_NONE) {
        n_tried[head] = 0;
        path[length++] = head;
      }
    }
  }
  return finished;
}

guint *
moats_find_strong_components(const MoatsRun *run, guint step)
{
  guint n_vertices = run->instance->vertices->len;
  g_autoptr(GArray) finished = list_finished(run, step);
  g_auto(MoatsIndex) entering = { 0 };
  moats_index_init(&entering, n_vertices, step, head_of, run);
  g_autofree guint *waiting = g_new(guint, n_vertices);
  guint *leaders = moats_new_unset(n_vertices);

  for (guint i = finished->len; i-- > 0;) {
    guint leader = moats_list_get(finished, i);
    if (leaders[leader] != MOATS_NONE)
      continue;
    leaders[leader] = waiting[0] = leader;
    for (guint n_waiting = 1; n_waiting > 0;) {
      MoatsSlice arcs = moats_index_get(&entering, waiting[--n_waiting]);
      for (guint j = 0; j < arcs.length; j++) {
        guint tail = tail_of(run, arcs.items[j]);
        if (leaders[tail] == MOATS_NONE) {
          leaders[tail] = leader;
          waiting[n_waiting++] = tail;
        }
      }
    }
  }
  return leaders;
}
