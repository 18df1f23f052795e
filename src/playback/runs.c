#include "playback/runs.h"

#include "engine/solve.h"
#include "layout/layout.h"

#define FEWEST_ARCS_FOR_THREADS 1000

/* The parts are the geometry, the MoatsClass, and each algorithm's run and drawable run. */
#define N_PARTS (2 + 2 * MOATS_N_ALGORITHMS)

static void
clear_runs(gpointer data)
{
  MoatsRuns *self = data;
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    g_clear_pointer(&self->drawables[algorithm], moats_drawable_run_unref);
  moats_instance_unref(self->instance);
}

MoatsActivity
moats_progress_get_activity(const MoatsProgress *self)
{
  return (MoatsActivity)g_atomic_int_get(&self->activity);
}

double
moats_progress_get_fraction(const MoatsProgress *self)
{
  return (double)g_atomic_int_get(&self->n_parts_done) / N_PARTS;
}

typedef struct {
  const MoatsInstance *instance;
  MoatsAlgorithm algorithm;
  MoatsProgress *progress;
  GCancellable *cancellable;
  GThread *thread; /* NULL if the calling thread solves */
} Solver;

/* Returns the run, or NULL if cancelled. */
static gpointer
solve(gpointer data)
{
  const Solver *solver = data;
  MoatsRun *run =
      moats_run_new_or_unsolved(solver->instance, solver->algorithm, solver->cancellable);
  g_atomic_int_inc(&solver->progress->n_parts_done);
  return run;
}

/* Each run of a large instance gets a thread, while this one does the other parts. */
static void
compute(MoatsRuns *self, MoatsProgress *progress, GCancellable *cancellable)
{
  Solver solvers[MOATS_N_ALGORITHMS];
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    solvers[algorithm] = (Solver){ self->instance, algorithm, progress, cancellable, NULL };
    if (self->instance->arcs->len >= FEWEST_ARCS_FOR_THREADS)
      solvers[algorithm].thread = g_thread_try_new("solver", solve, &solvers[algorithm], NULL);
  }
  g_autoptr(MoatsGeometry) geometry = moats_geometry_new(self->instance);
  g_atomic_int_inc(&progress->n_parts_done);
  if (!g_cancellable_is_cancelled(cancellable))
    self->class = moats_classify(self->instance);
  g_atomic_int_inc(&progress->n_parts_done);
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    Solver *solver = &solvers[algorithm];
    g_autoptr(MoatsRun) run =
        solver->thread != NULL ? g_thread_join(solver->thread) : solve(solver);
    if (!g_cancellable_is_cancelled(cancellable))
      self->drawables[algorithm] = moats_drawable_run_new(run, geometry);
    g_atomic_int_inc(&progress->n_parts_done);
  }
}

MoatsRuns *
moats_runs_new_with_progress(const MoatsInstance *instance, MoatsProgress *progress,
                             GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsRuns) self = g_atomic_rc_box_new0(MoatsRuns);
  self->instance =
      instance->has_positions ? moats_instance_ref(instance) : moats_instance_copy(instance);
  if (!instance->has_positions) {
    g_atomic_int_set(&progress->activity, MOATS_ACTIVITY_LAYING_OUT);
    if (!moats_lay_out(self->instance, cancellable, error))
      return NULL;
  }
  g_atomic_int_set(&progress->activity, MOATS_ACTIVITY_SOLVING);
  compute(self, progress, cancellable);
  return g_cancellable_set_error_if_cancelled(cancellable, error) ? NULL : g_steal_pointer(&self);
}

MoatsRuns *
moats_runs_new(const MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  return moats_runs_new_with_progress(instance, &(MoatsProgress){ 0 }, cancellable, error);
}

MoatsRuns *
moats_runs_ref(const MoatsRuns *self)
{
  return g_atomic_rc_box_acquire((MoatsRuns *)self);
}

void
moats_runs_unref(MoatsRuns *self)
{
  g_atomic_rc_box_release_full(self, clear_runs);
}
