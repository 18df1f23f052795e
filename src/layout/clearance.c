#include "layout/clearance.h"

#include "layout/spacing.h"

#define N_ROUNDS 12
#define N_DIRECTIONS 12
#define NUDGE_DECAY 0.8

/* In edges: the room wanted beside an edge and around a vertex, and the first and longest nudge. */
#define EDGE_ROOM 0.25
#define VERTEX_ROOM 0.6
#define FIRST_NUDGE 0.25

static double
shortfall(double distance, double room)
{
  return distance < room ? (1 - distance / room) * (1 - distance / room) : 0;
}

/* How badly the edges at one vertex graze another. */
static double
measure_grazing(const MoatsComponent *component, guint from, guint passed)
{
  const MoatsPoint *points = component->points;
  MoatsSpan ends = moats_index_get(&component->neighbours, from);
  double sum = 0;
  for (guint i = 0; i < ends.length; i++)
    if (ends.items[i] != passed)
      sum += shortfall(moats_segment_distance(points[from], points[ends.items[i]], points[passed]),
                       EDGE_ROOM);
  return sum;
}

/* All the crowding that depends on where this vertex is. */
static double
measure_crowding(const MoatsComponent *component, guint vertex)
{
  double sum = 0;
  for (guint other = 0; other < component->n_vertices; other++) {
    if (other == vertex)
      continue;
    double distance = moats_point_distance(component->points[vertex], component->points[other]);
    if (distance < MOATS_LEAST_GAP)
      return INFINITY;
    /* An edge that passes the vertex is met from both of its ends. */
    sum += shortfall(distance, VERTEX_ROOM) + measure_grazing(component, vertex, other) +
           measure_grazing(component, other, vertex) / 2;
  }
  return sum;
}

static void
nudge(MoatsComponent *component, guint vertex, double length)
{
  MoatsPoint start = component->points[vertex], best = start;
  double least = measure_crowding(component, vertex);
  for (int i = 0; least > 0 && i < N_DIRECTIONS; i++) {
    double angle = 2 * G_PI * i / N_DIRECTIONS;
    component->points[vertex] =
        moats_point_step(start, (MoatsPoint){ cos(angle), sin(angle) }, length);
    double crowding = measure_crowding(component, vertex);
    if (crowding < least) {
      least = crowding;
      best = component->points[vertex];
    }
  }
  component->points[vertex] = best;
}

void
moats_clear_edges(MoatsComponent *component)
{
  for (int turn = 0; turn < N_ROUNDS; turn++)
    for (guint v = 0; v < component->n_vertices; v++)
      nudge(component, v, FIRST_NUDGE * pow(NUDGE_DECAY, turn));
}
