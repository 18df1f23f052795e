#include "narration/best-known.h"

static void
consider(MoatsBestKnown *self, const char *source, const MoatsNumber *lower_bound,
         const MoatsNumber *cost)
{
  if (lower_bound != NULL &&
      (self->lower_bound == NULL || moats_number_compare(lower_bound, self->lower_bound) > 0)) {
    self->lower_bound = lower_bound;
    self->bound_source = source;
  }
  if (self->cost == NULL || moats_number_compare(cost, self->cost) < 0) {
    self->cost = cost;
    self->tree_source = source;
  }
}

/* An unfinished search has its bound in floating point only, so just its tree counts. */
MoatsBestKnown
moats_best_known(const MoatsRuns *runs, const MoatsBound *bound)
{
  static const char *const names[] = {
    [MOATS_ALGORITHM_BUCKETS] = "the two-bucket algorithm",
    [MOATS_ALGORITHM_STANDARD] = "the standard algorithm",
  };
  MoatsBestKnown self = { 0 };
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    const MoatsRun *run = runs->drawables[algorithm]->run;
    if (run->solved)
      consider(&self, names[algorithm], &run->lower_bound, &run->cost);
  }
  if (bound != NULL)
    consider(&self, "the search in Proof", bound->proved_optimal ? &bound->cost : NULL,
             &bound->cost);
  return self;
}

gboolean
moats_best_known_improves(const MoatsBestKnown *self, const MoatsRun *run)
{
  if (self->lower_bound == NULL)
    return FALSE;
  MoatsRational own = moats_ratio_rounded_up(&run->cost, &run->lower_bound);
  MoatsRational best = moats_ratio_rounded_up(&run->cost, self->lower_bound);
  return moats_rational_compare(&best, &own) < 0;
}

void
moats_say_best_known(MoatsNarrator *narrator, const MoatsBestKnown *self)
{
  const MoatsRun *run = narrator->run;
  if (self->lower_bound == NULL)
    return;
  gboolean beaten = moats_number_compare(self->cost, &run->cost) < 0;
  gboolean settled = moats_number_compare(self->cost, self->lower_bound) == 0;
  if (moats_best_known_improves(self, run) && !(beaten && settled))
    moats_say(narrator, "but %s proves a lower bound of %s, so %s.", self->bound_source,
              moats_phrase_rounded(narrator, self->lower_bound),
              settled ? "the tree is in fact optimal"
                      : moats_phrase(narrator, "a factor %s holds too",
                                     moats_phrase_ratio(narrator, self->lower_bound)));
  if (beaten)
    moats_say(narrator, "%s finds a tree for %s%s.", self->tree_source,
              moats_phrase_rounded(narrator, self->cost), settled ? ", which is optimal" : "");
}
