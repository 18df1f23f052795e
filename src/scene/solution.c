#include "scene/solution.h"

#include "layout/layout.h"

static void
clear_solution(gpointer data)
{
  MoatsSolution *self = data;
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    g_clear_pointer(&self->stages[algorithm], moats_stage_unref);
  moats_instance_unref(self->instance);
}

MoatsSolution *
moats_solution_new(const MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsSolution) self = g_atomic_rc_box_new0(MoatsSolution);
  self->instance =
      instance->has_positions ? moats_instance_ref(instance) : moats_instance_copy(instance);
  if (!instance->has_positions && !moats_lay_out(self->instance, cancellable, error))
    return NULL;
  self->class = moats_classify(self->instance);

  g_autoptr(MoatsFigure) figure = moats_figure_new(self->instance);
  gboolean feasible = moats_check_feasible(self->instance, NULL);
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    g_autoptr(MoatsRun) run = feasible
                                  ? moats_run_new(self->instance, algorithm, cancellable, error)
                                  : moats_run_new_unsolved(self->instance, algorithm);
    if (run == NULL)
      return NULL;
    self->stages[algorithm] = moats_stage_new(run, figure);
  }
  return g_steal_pointer(&self);
}

MoatsSolution *
moats_solution_ref(const MoatsSolution *self)
{
  return g_atomic_rc_box_acquire((MoatsSolution *)self);
}

void
moats_solution_unref(MoatsSolution *self)
{
  g_atomic_rc_box_release_full(self, clear_solution);
}
