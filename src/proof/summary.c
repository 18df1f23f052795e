#include "proof/summary.h"

#include "proof/bad-arc-candidates.h"
#include "proof/build.h"

static void
free_list(gpointer list)
{
  if (list != NULL)
    g_array_unref(list);
}

static void
find_bad_arcs(MoatsProofSummary *self, guint64 most_work)
{
  const MoatsRun *run = self->run;
  g_autoptr(GArray) candidates = moats_list_candidate_iterations(run);
  gboolean searches =
      candidates->len * ((guint64)run->instance->vertices->len + run->iterations->len) <= most_work;
  self->n_unsearched = searches ? 0 : candidates->len;

  g_autoptr(GArray) none = moats_list_new();
  self->bad_arcs = g_ptr_array_new_with_free_func(free_list);
  for (guint i = 1, next = 0; i <= run->iterations->len; i++) {
    if (next < candidates->len && moats_list_get(candidates, next) == i) {
      g_ptr_array_add(self->bad_arcs, searches ? moats_find_bad_arcs(run, i) : NULL);
      next++;
    } else {
      g_ptr_array_add(self->bad_arcs, g_array_ref(none));
    }
  }
}

MoatsProofSummary *
moats_proof_summary_new(const MoatsRun *run, guint64 most_work)
{
  MoatsProofSummary *self = g_new0(MoatsProofSummary, 1);
  self->run = moats_run_ref(run);
  self->counts = moats_count_paid_tree_arcs(run);
  self->alpha_iteration = moats_find_alpha(self->counts, &self->alpha);
  find_bad_arcs(self, most_work);
  return self;
}

void
moats_proof_summary_free(MoatsProofSummary *self)
{
  moats_run_unref(self->run);
  g_array_unref(self->counts);
  g_ptr_array_unref(self->bad_arcs);
  moats_rational_clear(&self->alpha);
  g_free(self);
}
