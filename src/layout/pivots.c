#include "layout/pivots.h"

/* A pivot's region consists of the vertices that have no nearer pivot. */
typedef struct {
  guint pivot, hops;
} Nearest;

/* Returns the vertex that is now furthest from every pivot. */
static guint
add_pivot(MoatsPivots *self, const MoatsComponent *component, guint pivot, Nearest *nearest)
{
  g_autofree guint *hops = g_new(guint, component->n_vertices);
  moats_component_count_hops(component, self->vertices[pivot], hops);
  guint furthest = 0;
  for (guint v = 0; v < component->n_vertices; v++) {
    moats_pivots_springs(self, v)[pivot].length = (float)hops[v];
    if (pivot == 0 || hops[v] < nearest[v].hops)
      nearest[v] = (Nearest){ pivot, hops[v] };
    if (nearest[v].hops > nearest[furthest].hops)
      furthest = v;
  }
  return furthest;
}

/* A spring's weight counts the vertices of the pivot's region within half the spring's length.
 * Neighbours of the pivot get no spring, since their edges already act as one. */
static void
weigh_springs(MoatsPivots *self, guint n_vertices, guint pivot, const Nearest *nearest)
{
  g_autofree guint *n_within = g_new0(guint, n_vertices);
  for (guint v = 0; v < n_vertices; v++)
    if (nearest[v].pivot == pivot)
      n_within[nearest[v].hops]++;
  for (guint hops = 1; hops < n_vertices; hops++)
    n_within[hops] += n_within[hops - 1];

  for (guint v = 0; v < n_vertices; v++) {
    MoatsSpring *spring = &moats_pivots_springs(self, v)[pivot];
    guint hops = (guint)spring->length;
    guint n_represented = n_within[hops / 2];
    spring->weight = hops > 1 ? (float)n_represented / (spring->length * spring->length) : 0;
  }
}

MoatsPivots *
moats_pivots_new(const MoatsComponent *component, guint count, GCancellable *cancellable)
{
  g_autoptr(MoatsPivots) self = g_new0(MoatsPivots, 1);
  self->count = count;
  self->vertices = g_new(guint, count);
  self->springs = g_new(MoatsSpring, (gsize)count * component->n_vertices);

  g_autofree Nearest *nearest = g_new0(Nearest, component->n_vertices);
  guint furthest = component->n_vertices - 1;
  for (guint pivot = 0; pivot < count; pivot++) {
    if (g_cancellable_is_cancelled(cancellable))
      return NULL;
    self->vertices[pivot] = furthest;
    furthest = add_pivot(self, component, pivot, nearest);
  }
  for (guint pivot = 0; pivot < count; pivot++)
    weigh_springs(self, component->n_vertices, pivot, nearest);
  return g_steal_pointer(&self);
}

void
moats_pivots_free(MoatsPivots *self)
{
  g_free(self->vertices);
  g_free(self->springs);
  g_free(self);
}
