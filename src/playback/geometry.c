#include "playback/geometry.h"

#include <stdlib.h>

#include "base/index.h"

#define SPACING_SAMPLE 2000U
#define DEFAULT_SPACING 150.0
#define SHORT_ARC 2.0 /* times the pitch of vertices */
#define SAMPLED_SHARE 0.25

static void
clear_geometry(gpointer data)
{
  MoatsGeometry *self = data;
  moats_instance_unref(self->instance);
  g_free(self->clearance);
  g_free(self->neighbours);
  g_free(self->degrees);
  g_free(self->ends);
  g_free(self->importance);
  g_free(self->lanes);
  g_free(self->first_parallel);
  g_free(self->opposite);
  g_free(self->folded);
  moats_box_tree_free(self->vertex_tree);
  moats_box_tree_free(self->arc_tree);
}

static void
index_vertices(MoatsGeometry *self)
{
  guint n_vertices = self->instance->vertices->len;
  g_autofree MoatsBox *boxes = g_new(MoatsBox, n_vertices);
  self->bounds = n_vertices > 0 ? MOATS_BOX_EMPTY : (MoatsBox){ 0 };
  for (guint v = 0; v < n_vertices; v++) {
    boxes[v] = moats_box_around(moats_geometry_position(self, v), 0, 0);
    self->bounds = moats_box_include(self->bounds, moats_geometry_position(self, v));
  }
  self->vertex_tree = moats_box_tree_new(boxes, n_vertices);
}

static void
find_neighbours(MoatsGeometry *self)
{
  guint n_vertices = self->instance->vertices->len;
  self->clearance = g_new(double, n_vertices);
  MoatsNeighbour *next = self->neighbours =
      g_new(MoatsNeighbour, (gsize)n_vertices * MOATS_N_NEIGHBOURS);
  for (guint v = 0; v < n_vertices; v++) {
    MoatsNearBox nearest[MOATS_N_NEIGHBOURS];
    moats_box_tree_list_nearest(self->vertex_tree, moats_geometry_position(self, v), v,
                                MOATS_N_NEIGHBOURS, nearest);
    self->clearance[v] = nearest[0].distance;
    for (guint i = 0; i < MOATS_N_NEIGHBOURS; i++)
      *next++ = (MoatsNeighbour){ nearest[i].item, (float)nearest[i].distance };
  }
}

static void
index_arcs(MoatsGeometry *self)
{
  guint n_arcs = self->instance->arcs->len;
  g_autofree MoatsBox *boxes = g_new(MoatsBox, n_arcs);
  self->ends = g_new(MoatsEnds, n_arcs);
  self->degrees = g_new0(guint, self->instance->vertices->len);
  for (guint a = 0; a < n_arcs; a++) {
    const MoatsArc *arc = moats_instance_arc(self->instance, a);
    self->ends[a] = (MoatsEnds){ arc->tail, arc->head };
    self->degrees[arc->tail]++;
    self->degrees[arc->head]++;
    boxes[a] = moats_box_spanning(moats_geometry_position(self, arc->tail),
                                  moats_geometry_position(self, arc->head));
  }
  self->arc_tree = moats_box_tree_new(boxes, n_arcs);
}

static int
compare_lengths(const void *a, const void *b)
{
  double first = *(const double *)a, second = *(const double *)b;
  return (first > second) - (first < second);
}

/* The spacing is a little above the median clearance, since real files have many close pairs. */
static double
find_spacing(const MoatsGeometry *self)
{
  guint n_vertices = self->instance->vertices->len, n_sampled = 0;
  double sample[SPACING_SAMPLE];
  for (guint v = 0; v < n_vertices; v += n_vertices / SPACING_SAMPLE + 1)
    if (isnormal(self->clearance[v]))
      sample[n_sampled++] = self->clearance[v];
  qsort(sample, n_sampled, sizeof *sample, compare_lengths);
  return n_sampled > 0 ? sample[n_sampled * 3 / 5] : DEFAULT_SPACING;
}

static guint
lower_end(gconstpointer instance, guint arc)
{
  return MIN(moats_instance_arc(instance, arc)->tail, moats_instance_arc(instance, arc)->head);
}

static void
find_parallel_arcs(MoatsGeometry *self)
{
  const MoatsInstance *instance = self->instance;
  g_auto(MoatsIndex) by_lower_end = { 0 };
  moats_index_init(&by_lower_end, instance->vertices->len, instance->arcs->len, lower_end,
                   instance);
  g_autofree guint *first_to = moats_new_unset(instance->vertices->len);
  self->first_parallel = g_new(guint, instance->arcs->len);
  for (guint v = 0; v < instance->vertices->len; v++) {
    MoatsSlice arcs = moats_index_get(&by_lower_end, v);
    for (guint i = 0; i < arcs.length; i++) {
      MoatsEnds ends = self->ends[arcs.items[i]];
      guint *first = &first_to[MAX(ends.tail, ends.head)];
      if (*first == MOATS_NONE || lower_end(instance, *first) != v)
        *first = arcs.items[i];
      self->first_parallel[arcs.items[i]] = *first;
    }
  }
}

static void
find_undirected_edges(MoatsGeometry *self, const guint *n_parallel)
{
  self->opposite = moats_new_unset(self->instance->arcs->len);
  for (guint a = 0; a < self->instance->arcs->len; a++) {
    guint first = self->first_parallel[a];
    const MoatsArc *arc = moats_instance_arc(self->instance, a);
    const MoatsArc *other = moats_instance_arc(self->instance, first);
    if (n_parallel[first] == 2 && arc->tail != other->tail &&
        moats_number_compare(&arc->cost, &other->cost) == 0) {
      self->opposite[a] = first;
      self->opposite[first] = a;
    }
  }
}

/* Arcs with the same ends fan out evenly, each direction keeping to its right. */
static void
assign_lanes(MoatsGeometry *self)
{
  const MoatsInstance *instance = self->instance;
  guint n_arcs = instance->arcs->len;
  g_autofree guint *n_parallel = g_new0(guint, n_arcs);
  g_autofree guint *n_placed = g_new0(guint, 2 * (gsize)n_arcs);
  for (guint a = 0; a < n_arcs; a++)
    n_parallel[self->first_parallel[a]]++;
  find_undirected_edges(self, n_parallel);

  self->lanes = g_new0(float, n_arcs);
  for (guint a = 0; a < n_arcs; a++) {
    if (self->opposite[a] != MOATS_NONE)
      continue;
    const MoatsArc *arc = moats_instance_arc(instance, a);
    guint first = self->first_parallel[a];
    float before = (float)n_placed[2 * first + (arc->tail < arc->head)]++;
    self->lanes[a] = arc->tail == arc->head ? before : (float)(n_parallel[first] - 1) / 2 - before;
    self->widest_lane = MAX(self->widest_lane, self->lanes[a]);
  }
}

static double
length_of(const MoatsGeometry *self, guint arc)
{
  return moats_point_distance(moats_geometry_position(self, self->ends[arc].tail),
                              moats_geometry_position(self, self->ends[arc].head));
}

static void
find_pitches(MoatsGeometry *self)
{
  const MoatsInstance *instance = self->instance;
  MoatsBox area = moats_box_grow(self->bounds, self->spacing / 2);
  double side = sqrt(moats_box_width(area)) * sqrt(moats_box_height(area)), length = self->spacing;
  for (guint a = 0; a < instance->arcs->len; a++)
    if (self->first_parallel[a] == a)
      length += length_of(self, a);
  self->vertex_pitch = side / sqrt(instance->vertices->len + 1);
  self->terminal_pitch = side / sqrt(moats_instance_count_terminals(instance) + 1);
  self->line_pitch = side / length * side;
}

static void
rate_arcs(MoatsGeometry *self)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  self->importance = g_new0(guint8, self->instance->arcs->len);
  for (guint a = 0; a < self->instance->arcs->len; a++) {
    if (self->first_parallel[a] != a)
      continue;
    gboolean minor = length_of(self, a) < SHORT_ARC * self->vertex_pitch &&
                     g_rand_double(random) >= SAMPLED_SHARE;
    self->importance[a] = minor ? MOATS_IMPORTANCE_LOW : MOATS_IMPORTANCE_HIGH;
  }
}

MoatsGeometry *
moats_geometry_new(const MoatsInstance *instance)
{
  MoatsGeometry *self = g_atomic_rc_box_new0(MoatsGeometry);
  self->instance = moats_instance_ref(instance);
  index_vertices(self);
  find_neighbours(self);
  index_arcs(self);
  self->spacing = find_spacing(self);
  find_parallel_arcs(self);
  assign_lanes(self);
  find_pitches(self);
  rate_arcs(self);
  self->all_costs_equal = TRUE;
  for (guint a = 1; a < instance->arcs->len && self->all_costs_equal; a++)
    self->all_costs_equal = moats_number_compare(&moats_instance_arc(instance, a)->cost,
                                                 &moats_instance_arc(instance, 0)->cost) == 0;
  return self;
}

MoatsGeometry *
moats_geometry_ref(const MoatsGeometry *self)
{
  return g_atomic_rc_box_acquire((MoatsGeometry *)self);
}

void
moats_geometry_unref(MoatsGeometry *self)
{
  g_atomic_rc_box_release_full(self, clear_geometry);
}
