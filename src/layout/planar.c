/* Drawings of planar components without crossings. */
#include "layout/embedding.h"
#include "layout/layout-private.h"
#include "layout/unfold.h"
#include "layout/vector.h"

/* An instance gets this many vertex steps in one attempt and in all, and darts visited by flips. */
#define STEP_BUDGET 1e7
#define ATTEMPT_BUDGET 7e5
#define FLIP_BUDGET 1e8

#define FEWEST_ROUNDS 4
#define MOST_ROUNDS 1000
#define MOST_ATTEMPTS 6
#define MOST_PIVOTS 32
#define MOST_FLIP_VISITS 2e4 /* for each vertex */

/* Past this size, the rounds are too few to undo the distortion of Schnyder's drawing. */
#define MOST_SCHNYDER_VERTICES 1200
#define TUTTE_STEPS_PER_ROUND 20

typedef struct {
  MoatsComponent *component;
  const MoatsPivots *pivots;
  GCancellable *cancellable;
  guint n_rounds, n_attempts_left;
  MoatsMesh *best;
  double least_strain;
} Attempts;

/* The radius leaves space for every vertex, and for a long graph to stretch out. */
static double
choose_radius(const Attempts *self)
{
  double length = moats_pivots_springs(self->pivots, self->pivots->vertices[1])[0].length;
  return fmax(2 * sqrt(self->component->n_vertices), length / 2);
}

static void
attempt(Attempts *self, const MoatsPlaneMap *embedding, guint outer_dart)
{
  g_autoptr(MoatsMesh) mesh = moats_mesh_new(embedding, outer_dart, choose_radius(self));
  if (self->component->n_vertices > MOST_SCHNYDER_VERTICES)
    moats_mesh_try_tutte(mesh, TUTTE_STEPS_PER_ROUND * self->n_rounds, self->cancellable);
  double strain = moats_unfold(mesh, self->pivots, self->n_rounds, self->cancellable);
  self->n_attempts_left--;
  if (self->best != NULL && strain >= self->least_strain)
    return;
  g_clear_pointer(&self->best, moats_mesh_free);
  self->best = g_steal_pointer(&mesh);
  self->least_strain = strain;
}

static void
attempt_outer_faces(Attempts *self, const MoatsPlaneMap *embedding, guint n_attempts)
{
  g_autoptr(GArray) darts = moats_rank_outer_faces(embedding);
  for (guint i = 0;
       i < MIN(n_attempts, darts->len) && !g_cancellable_is_cancelled(self->cancellable); i++)
    attempt(self, embedding, moats_list_get(darts, i));
}

/* Copies the mesh's points, scaled so that the least gap and clearance are met. */
static void
take_points(MoatsComponent *component, const MoatsMesh *mesh)
{
  double factor =
      fmax(MOATS_LEAST_CLEARANCE / moats_mesh_measure_clearance(mesh, MOATS_LEAST_CLEARANCE),
           MOATS_LEAST_GAP / moats_mesh_measure_gap(mesh));
  for (guint v = 0; v < component->n_vertices; v++)
    component->points[v] = moats_vector_scale(mesh->points[v], factor);
}

void
moats_draw_planar(MoatsComponent *component, guint n_all_vertices, GCancellable *cancellable)
{
  guint n_vertices = component->n_vertices;
  g_autoptr(MoatsPivots) pivots =
      moats_pivots_new(component, MIN(n_vertices, MOST_PIVOTS), cancellable);
  if (pivots == NULL)
    return;

  double n_rounds =
      fmin(60 + 5.0 * n_vertices, CLAMP(STEP_BUDGET / n_all_vertices, FEWEST_ROUNDS, MOST_ROUNDS));
  double n_attempts = CLAMP(ATTEMPT_BUDGET / (n_rounds * n_all_vertices), 1, MOST_ATTEMPTS);
  Attempts attempts = { component,         pivots, cancellable, (guint)n_rounds,
                        (guint)n_attempts, NULL,   INFINITY };

  g_autoptr(MoatsPlaneMap) as_drawn = n_attempts >= 2 ? moats_embedding_as_drawn(component) : NULL;
  if (as_drawn != NULL)
    attempt_outer_faces(&attempts, as_drawn, attempts.n_attempts_left / 2);
  g_autoptr(MoatsPlaneMap) opened = moats_plane_map_new(&component->neighbours, n_vertices);
  moats_open_embedding(opened, fmin(FLIP_BUDGET / n_all_vertices, MOST_FLIP_VISITS) * n_vertices,
                       cancellable);
  attempt_outer_faces(&attempts, opened, attempts.n_attempts_left);

  g_autoptr(MoatsMesh) best = attempts.best;
  if (!g_cancellable_is_cancelled(cancellable))
    take_points(component, best);
}
