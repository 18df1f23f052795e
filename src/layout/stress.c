/* Stress majorization, the method that every component is first drawn with. */
#include "layout/layout-private.h"

#include <string.h>

#include "layout/pivots.h"

/* A whole instance gets this many springs in memory, and this many evaluations of a spring. */
#define SPRING_BUDGET 5e6
#define SWEEP_BUDGET 2e8
#define RESTART_BUDGET 2e7

#define FEWEST_PIVOTS 12
#define FEWEST_SWEEPS 10
#define MOST_SWEEPS 400
#define MOST_RESTARTS 12

/* Going past the best place for a vertex converges sooner; any factor below 2 lowers the stress. */
#define OVERSHOOT 1.7
/* Sweeps end below this mean move. The shake separates symmetric vertices. Both are in edges. */
#define LEAST_MOVE 2e-4
#define SHAKE 1e-3
/* A later drawing must lower the stress to this share to be preferred. */
#define CLEAR_GAIN 0.995

typedef struct {
  MoatsPoint pull; /* towards where each spring would be at rest, by weight */
  double weight;
  double stress;
} Forces;

static inline void
add_spring(Forces *forces, MoatsPoint point, MoatsPoint anchor, MoatsSpring spring)
{
  double distance = moats_point_distance(point, anchor);
  double excess = distance - spring.length;
  double share = distance > 0 ? spring.weight * excess / distance : 0;
  forces->pull.x += share * (anchor.x - point.x);
  forces->pull.y += share * (anchor.y - point.y);
  forces->weight += spring.weight;
  forces->stress += spring.weight * excess * excess;
}

static Forces
sum_forces(const MoatsComponent *component, const MoatsPivots *pivots, guint vertex)
{
  const MoatsSpring edge = { .length = 1, .weight = 1 };
  const MoatsSpring *springs = moats_pivots_springs(pivots, vertex);
  const MoatsPoint *points = component->points;
  MoatsSlice neighbours = moats_index_get(&component->neighbours, vertex);

  Forces forces = { 0 };
  for (guint i = 0; i < neighbours.length; i++)
    add_spring(&forces, points[vertex], points[neighbours.items[i]], edge);
  for (guint i = 0; i < pivots->count; i++)
    add_spring(&forces, points[vertex], points[pivots->vertices[i]], springs[i]);
  return forces;
}

/* Moves one vertex at a time until all are still. Returns the stress met in the last sweep. */
static double
relax(MoatsComponent *component, const MoatsPivots *pivots, guint n_sweeps,
      GCancellable *cancellable)
{
  double stress = INFINITY, movement = INFINITY;
  for (guint sweep = 0; sweep < n_sweeps && movement > LEAST_MOVE * component->n_vertices;
       sweep++) {
    if (g_cancellable_is_cancelled(cancellable))
      break;
    stress = movement = 0;
    for (guint v = 0; v < component->n_vertices; v++) {
      Forces forces = sum_forces(component, pivots, v);
      MoatsPoint from = component->points[v];
      component->points[v] = moats_point_step(from, forces.pull, OVERSHOOT / forces.weight);
      movement += moats_point_distance(from, component->points[v]);
      stress += forces.stress;
    }
  }
  return stress;
}

/* Scales the drawing so that the distances from the first pivot are right on average. */
static void
fit_scale(MoatsComponent *component, const MoatsPivots *pivots)
{
  double wanted = 0, drawn = 0;
  for (guint v = 0; v < component->n_vertices; v++) {
    wanted += moats_pivots_springs(pivots, v)[0].length;
    drawn += moats_point_distance(component->points[v], component->points[pivots->vertices[0]]);
  }
  for (guint v = 0; drawn > 0 && v < component->n_vertices; v++)
    component->points[v] = moats_point_mix((MoatsPoint){ 0 }, component->points[v], wanted / drawn);
}

static void
shake(MoatsComponent *component, GRand *random, double reach)
{
  for (guint v = 0; v < component->n_vertices; v++) {
    component->points[v].x += g_rand_double_range(random, -reach, reach);
    component->points[v].y += g_rand_double_range(random, -reach, reach);
  }
}

void
moats_minimize_stress(MoatsComponent *component, guint n_all_vertices, guint most_pivots,
                      GRand *random, GCancellable *cancellable)
{
  double n_pivots = CLAMP(SPRING_BUDGET / n_all_vertices, FEWEST_PIVOTS, most_pivots);
  n_pivots = MIN(n_pivots, component->n_vertices);
  double n_springs = n_pivots * n_all_vertices;
  double n_sweeps = CLAMP(SWEEP_BUDGET / n_springs, FEWEST_SWEEPS, MOST_SWEEPS);
  guint n_restarts = (guint)MIN(RESTART_BUDGET / (n_springs * n_sweeps), MOST_RESTARTS);

  g_autoptr(MoatsPivots) pivots = moats_pivots_new(component, (guint)n_pivots, cancellable);
  if (pivots == NULL)
    return;

  moats_project_from_pivots(component, pivots);
  fit_scale(component, pivots);
  shake(component, random, SHAKE);
  double least_stress = relax(component, pivots, (guint)n_sweeps, cancellable);

  /* A hard shake may undo a twist that no small move can. */
  gsize size = component->n_vertices * sizeof(MoatsPoint);
  for (guint i = 0; i < n_restarts; i++) {
    g_autofree MoatsPoint *before = g_memdup2(component->points, size);
    shake(component, random, sqrt(component->n_vertices));
    double stress = relax(component, pivots, (guint)n_sweeps, cancellable);
    if (stress < CLEAR_GAIN * least_stress)
      least_stress = stress;
    else
      memcpy(component->points, before, size);
  }
}
