/* This is the test of Shamos and Hoey: the first two edges to meet are neighbours on the sweep line
 * before they do. Where the test would stop, this drops one of the two and goes on. So the order on
 * the line never changes, and no point of crossing is ever computed. */
#include "diagnosis/sweep.h"

typedef struct {
  const MoatsSimpleGraph *graph;
  const MoatsSegment *segments;
  GSequence *line;        /* the segments that it cuts, from the bottom up */
  GSequenceIter **places; /* by edge, while it is on the line */
  gboolean *suspect;      /* by edge */
} Sweep;

static MoatsPoint
position_of(const MoatsInstance *instance, guint vertex)
{
  return moats_instance_vertex(instance, vertex)->position;
}

static int
compare_positions(gconstpointer u, gconstpointer v, gpointer instance)
{
  return moats_point_compare(position_of(instance, *(const guint *)u),
                             position_of(instance, *(const guint *)v));
}

/* Lists the vertices by position, and by number where the position is the same. */
static GArray *
order_by_position(const MoatsInstance *instance)
{
  GArray *order = moats_list_new();
  for (guint v = 0; v < instance->vertices->len; v++)
    moats_list_add(order, v);
  g_array_sort_with_data(order, compare_positions, (gpointer)instance);
  return order;
}

/* Returns whether the vertex at `i` in `order` shares its position with another. */
static gboolean
is_coincident(const MoatsInstance *instance, const GArray *order, guint i)
{
  const guint *vertex = &g_array_index(order, guint, i);
  return (i > 0 && compare_positions(vertex - 1, vertex, (gpointer)instance) == 0) ||
         (i + 1 < order->len && compare_positions(vertex, vertex + 1, (gpointer)instance) == 0);
}

GArray *
moats_find_coincident(const MoatsInstance *instance)
{
  GArray *found = moats_list_new();
  if (!instance->has_positions)
    return found;
  g_autoptr(GArray) order = order_by_position(instance);
  for (guint i = 0; i < order->len; i++)
    if (is_coincident(instance, order, i))
      moats_list_add(found, moats_list_get(order, i));
  moats_list_sort(found);
  return found;
}

static int
side_of(const MoatsSegment *earlier, const MoatsSegment *later)
{
  int side = moats_orientation(earlier->start, earlier->end, later->start);
  return side != 0 ? side : moats_orientation(earlier->start, earlier->end, later->end);
}

static int
compare_heights(gconstpointer first, gconstpointer second, gpointer data)
{
  const MoatsSegment *a = first, *b = second;
  return moats_point_compare(a->start, b->start) <= 0 ? -side_of(a, b) : side_of(b, a);
}

static guint
edge_at(const Sweep *self, GSequenceIter *place)
{
  return (guint)((const MoatsSegment *)g_sequence_get(place) - self->segments);
}

/* Takes an edge off the sweep line, and returns the place above it. */
static GSequenceIter *
take_off(Sweep *self, GSequenceIter *place)
{
  GSequenceIter *above = g_sequence_iter_next(place);
  self->places[edge_at(self, place)] = NULL;
  g_sequence_remove(place);
  return above;
}

static GSequenceIter *
drop(Sweep *self, GSequenceIter *place)
{
  self->suspect[edge_at(self, place)] = TRUE;
  return take_off(self, place);
}

/* Drops edges until `above` and the edge below it do not meet. The longer one is dropped, since one
 * stray edge may cross thousands. */
static void
drop_meeting_neighbours(Sweep *self, GSequenceIter *above)
{
  while (!g_sequence_iter_is_begin(above) && !g_sequence_iter_is_end(above)) {
    GSequenceIter *below = g_sequence_iter_prev(above);
    const MoatsSegment *lower = g_sequence_get(below), *upper = g_sequence_get(above);
    if (!moats_segments_meet(lower, upper))
      return;
    gboolean lower_is_longer = moats_point_distance(lower->start, lower->end) >
                               moats_point_distance(upper->start, upper->end);
    above = drop(self, lower_is_longer ? below : above);
  }
}

static void
put_on(Sweep *self, guint edge)
{
  self->places[edge] =
      g_sequence_insert_sorted(self->line, (gpointer)&self->segments[edge], compare_heights, NULL);
  drop_meeting_neighbours(self, self->places[edge]);
  if (self->places[edge] != NULL)
    drop_meeting_neighbours(self, g_sequence_iter_next(self->places[edge]));
}

static void
pass_vertex(Sweep *self, guint vertex, MoatsPoint position)
{
  MoatsSlice ends = moats_index_get(&self->graph->ends, vertex);
  for (guint i = 0; i < ends.length; i++)
    if (self->places[ends.items[i] / 2] != NULL)
      drop_meeting_neighbours(self, take_off(self, self->places[ends.items[i] / 2]));

  MoatsSegment probe = { position, position, vertex, vertex };
  GSequenceIter *through = g_sequence_lookup(self->line, &probe, compare_heights, NULL);
  if (through != NULL)
    drop_meeting_neighbours(self, drop(self, through));

  for (guint i = 0; i < ends.length; i++) {
    guint edge = ends.items[i] / 2;
    if (self->segments[edge].start_vertex == vertex && !self->suspect[edge])
      put_on(self, edge);
  }
}

gboolean *
moats_sweep_for_suspects(const MoatsInstance *instance, const MoatsSimpleGraph *graph,
                         const MoatsSegment *segments, GCancellable *cancellable)
{
  g_autoptr(GArray) order = order_by_position(instance);
  g_autoptr(GSequence) line = g_sequence_new(NULL);
  g_autofree GSequenceIter **places = g_new0(GSequenceIter *, graph->n_edges + 1);
  g_autofree gboolean *suspect = g_new0(gboolean, graph->n_edges + 1);
  Sweep sweep = { graph, segments, line, places, suspect };

  /* The sweep needs each vertex at a point of its own. */
  for (guint i = 0; i < order->len; i++) {
    if (!is_coincident(instance, order, i))
      continue;
    MoatsSlice ends = moats_index_get(&graph->ends, moats_list_get(order, i));
    for (guint j = 0; j < ends.length; j++)
      suspect[ends.items[j] / 2] = TRUE;
  }
  for (guint i = 0; i < order->len; i++) {
    if (g_cancellable_is_cancelled(cancellable))
      return NULL;
    guint vertex = moats_list_get(order, i);
    pass_vertex(&sweep, vertex, position_of(instance, vertex));
  }
  return g_steal_pointer(&suspect);
}
