/* Simulated annealing for the drawing of a graph that is not planar. */
#include "layout/layout-private.h"
#include "layout/vector.h"

/* A whole instance gets this many tests of a pair of edges. */
#define PAIR_BUDGET 1.5e7
#define N_TRIALS 6 /* for a vertex in a round */
#define FEWEST_ROUNDS 16
#define MOST_ROUNDS 300

/* These are in edges: the space wanted beside an edge and around a vertex, and the shortest
 * move. */
#define EDGE_SPACE 0.45
#define VERTEX_SPACE 1.3
#define LAST_REACH 0.05

/* A drawing with this clearance, in edges, is left alone, since it may well be symmetric. */
#define GOOD_CLEARANCE 0.2

/* The frame has the shape of a slide, and at least this much area for each vertex and edge. */
#define FRAME_ASPECT 1.35
#define AREA_PER_ITEM 0.45

/* These weights are relative to a crossing at a right angle, whose penalty is 1. */
#define SHARPNESS_WEIGHT 1.0
#define GRAZING_WEIGHT 12.0
#define CROWDING_WEIGHT 40.0
#define LENGTH_WEIGHT 0.25
#define FIRST_TEMPERATURE 3.0
#define LAST_TEMPERATURE 0.02

typedef struct {
  const MoatsComponent *component;
  GArray *edges;
  MoatsBox frame;
} Annealing;

static inline double
shortfall(double distance, double space)
{
  return distance < space ? (1 - distance / space) * (1 - distance / space) : 0;
}

static inline double
grazing_penalty(MoatsPoint from, MoatsPoint to, MoatsPoint passed)
{
  MoatsPoint line = moats_vector(from, to);
  double area = moats_vector_cross(line, moats_vector(from, passed));
  if (area * area > EDGE_SPACE * EDGE_SPACE * moats_vector_dot(line, line))
    return 0;
  return GRAZING_WEIGHT * shortfall(moats_segment_distance(from, to, passed), EDGE_SPACE);
}

/* Edges with an end in common do not cross. */
static inline double
crossing_penalty(MoatsPoint a, MoatsPoint b, MoatsPoint c, MoatsPoint d)
{
  if (!moats_line_separates(a, b, c, d) || !moats_line_separates(c, d, a, b))
    return 0;
  MoatsPoint first = moats_vector(a, b), second = moats_vector(c, d);
  double product = moats_vector_dot(first, second);
  return 1 + SHARPNESS_WEIGHT * product * product /
                 (moats_vector_dot(first, first) * moats_vector_dot(second, second));
}

/* Returns the penalty of the edge from `vertex` to `end`, if `vertex` were at `point`. */
static double
edge_penalty(const Annealing *self, guint vertex, MoatsPoint point, guint end)
{
  const MoatsPoint *points = self->component->points;
  MoatsPoint far = points[end], line = moats_vector(point, far);
  double penalty = LENGTH_WEIGHT * moats_vector_dot(line, line);
  for (guint v = 0; v < self->component->n_vertices; v++)
    if (v != vertex && v != end)
      penalty += grazing_penalty(point, far, points[v]);
  for (guint i = 0; i < self->edges->len; i++) {
    MoatsEdge edge = g_array_index(self->edges, MoatsEdge, i);
    if (edge.a != vertex && edge.b != vertex && edge.a != end && edge.b != end)
      penalty += crossing_penalty(point, far, points[edge.a], points[edge.b]);
  }
  return penalty;
}

/* Sums all penalties that depend on where a vertex is, but stops counting above `limit`. */
static double
vertex_penalty(const Annealing *self, guint vertex, MoatsPoint point, double limit)
{
  const MoatsPoint *points = self->component->points;
  double penalty = 0;
  for (guint v = 0; v < self->component->n_vertices; v++) {
    double distance = v != vertex ? moats_point_distance(point, points[v]) : INFINITY;
    if (distance < MOATS_LEAST_GAP)
      return INFINITY;
    penalty += CROWDING_WEIGHT * shortfall(distance, VERTEX_SPACE);
  }
  for (guint i = 0; i < self->edges->len; i++) {
    MoatsEdge edge = g_array_index(self->edges, MoatsEdge, i);
    if (edge.a != vertex && edge.b != vertex)
      penalty += grazing_penalty(points[edge.a], points[edge.b], point);
  }
  MoatsSlice ends = moats_index_get(&self->component->neighbours, vertex);
  for (guint i = 0; i < ends.length && penalty < limit; i++)
    penalty += edge_penalty(self, vertex, point, ends.items[i]);
  return penalty;
}

/* A trial is accepted if it is better, or by chance if it is worse by about `temperature`. */
static void
try_moves(const Annealing *self, guint vertex, double reach, double temperature, GRand *random)
{
  MoatsPoint *point = &self->component->points[vertex];
  double penalty = vertex_penalty(self, vertex, *point, INFINITY);
  for (int i = 0; i < N_TRIALS; i++) {
    MoatsPoint trial = *point;
    trial.x += g_rand_double_range(random, -reach, reach);
    trial.y += g_rand_double_range(random, -reach, reach);
    trial.x = CLAMP(trial.x, self->frame.x0, self->frame.x1);
    trial.y = CLAMP(trial.y, self->frame.y0, self->frame.y1);
    double limit = penalty - temperature * log(1 - g_rand_double(random));
    double trial_penalty = vertex_penalty(self, vertex, trial, limit);
    if (trial_penalty < limit) {
      *point = trial;
      penalty = trial_penalty;
    }
  }
}

static gboolean
is_clear(const MoatsComponent *component, const GArray *edges)
{
  const MoatsPoint *points = component->points;
  for (guint i = 0; i < edges->len; i++) {
    MoatsEdge edge = g_array_index(edges, MoatsEdge, i);
    for (guint v = 0; v < component->n_vertices; v++)
      if (v != edge.a && v != edge.b &&
          moats_segment_distance(points[edge.a], points[edge.b], points[v]) < GOOD_CLEARANCE)
        return FALSE;
  }
  return TRUE;
}

/* Never shrinks the drawing, so gaps stay open. Returns the frame. */
static MoatsBox
stretch_to_frame(MoatsComponent *component, guint n_edges)
{
  MoatsBox box = moats_component_box(component);
  double height = sqrt(AREA_PER_ITEM * (component->n_vertices + n_edges) / FRAME_ASPECT);
  MoatsPoint factor = { fmax(1, FRAME_ASPECT * height / moats_box_width(box)),
                        fmax(1, height / fmax(1, moats_box_height(box))) };
  for (guint v = 0; v < component->n_vertices; v++) {
    component->points[v].x *= factor.x;
    component->points[v].y *= factor.y;
  }
  return moats_component_box(component);
}

void
moats_untangle(MoatsComponent *component, guint n_all_edges, GRand *random,
               GCancellable *cancellable)
{
  guint n_edges = moats_component_count_edges(component);
  double n_rounds = fmin(PAIR_BUDGET / ((double)N_TRIALS * n_edges * n_all_edges), MOST_ROUNDS);
  if (n_rounds < FEWEST_ROUNDS)
    return;

  g_autoptr(GArray) edges = moats_component_list_edges(component);
  if (is_clear(component, edges))
    return;

  Annealing annealing = { component, edges, stretch_to_frame(component, n_edges) };
  double first_reach = moats_box_height(annealing.frame);
  /* A short schedule starts cool, so as not to melt what it has no time to rebuild. */
  double first_temperature = FIRST_TEMPERATURE * n_rounds / MOST_ROUNDS;
  for (guint pass = 1; pass <= n_rounds && !g_cancellable_is_cancelled(cancellable); pass++) {
    double temperature =
        first_temperature * pow(LAST_TEMPERATURE / first_temperature, pass / n_rounds);
    for (guint v = 0; v < component->n_vertices; v++) {
      double reach = first_reach * pow(LAST_REACH / first_reach, g_rand_double(random));
      try_moves(&annealing, v, reach, temperature, random);
    }
  }
}
