#include "proof/counts.h"

void
moats_counts_change_rate(MoatsCounts *self, MoatsBucketKind kind, guint before, guint after)
{
  self->pairs = self->pairs - before + after;
  if (kind == MOATS_BUCKET_ANTENNA) {
    self->antenna = self->antenna - before + after;
    return;
  }
  guint *arcs = kind == MOATS_BUCKET_KILLER      ? &self->killer
                : kind == MOATS_BUCKET_EXPANSION ? &self->expansion
                                                 : &self->single;
  *arcs = *arcs - MIN(before, 1) + MIN(after, 1);
}

guint
moats_find_tree_bucket(const MoatsRun *run, guint arc)
{
  guint iteration = run->bought_in[arc];
  if (iteration == MOATS_NONE || !moats_run_iteration(run, iteration)->kept)
    return MOATS_NONE;
  return moats_run_buying_bucket(run, iteration);
}

GArray *
moats_count_paid_tree_arcs(const MoatsRun *run)
{
  GArray *all = g_array_sized_new(FALSE, FALSE, sizeof(MoatsCounts), run->iterations->len);
  g_autofree guint *rates = g_new0(guint, run->instance->arcs->len + 1);
  MoatsCounts counts = { 0 };
  guint next = 0;
  for (guint step = 0; step < run->iterations->len; step++) {
    for (; next < run->rate_changes->len; next++) {
      const MoatsRateChange *change = moats_run_rate_change(run, next);
      guint arc = moats_bucket_arc(change->bucket);
      if (change->step > step)
        break;
      if (change->bucket != moats_find_tree_bucket(run, arc))
        continue;
      moats_counts_change_rate(&counts, moats_run_bucket_kind(run, change->bucket), rates[arc],
                               change->rate);
      rates[arc] = change->rate;
    }
    counts.moats = moats_run_iteration(run, step + 1)->n_moats;
    g_array_append_val(all, counts);
  }
  return all;
}

guint
moats_find_alpha(const GArray *counts, MoatsRational *alpha)
{
  MoatsCounts worst = { .moats = 1 };
  guint iteration = 0;
  for (guint i = 0; i < counts->len; i++) {
    const MoatsCounts *now = &g_array_index(counts, MoatsCounts, i);
    if (i == 0 || (guint64)now->pairs * worst.moats > (guint64)worst.pairs * now->moats) {
      worst = *now;
      iteration = i + 1;
    }
  }
  MoatsRational ratio = moats_rational_small(worst.pairs, worst.moats);
  moats_rational_set(alpha, &ratio);
  return iteration;
}
