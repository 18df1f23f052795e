#include "scene/bound/bound-narration.h"

#include "narration/phrases.h"
#include "scene/bound/bound-status.h"

static const char *
phrase_double(MoatsNarrator *narrator, double value, int digits)
{
  return moats_phrase_take(narrator, moats_text_of_double(value, digits));
}

/* Returns a phrase such as "4.2% more" or "3.5 times as much". */
static const char *
phrase_excess(MoatsNarrator *narrator, const MoatsNumber *cost, const MoatsNumber *optimum)
{
  g_auto(MoatsRational) excess = { 0 };
  moats_rational_subtract(&excess, &cost->value, &optimum->value);
  if (moats_number_is_zero(optimum))
    return "more";
  moats_rational_divide(&excess, &excess, &optimum->value);
  double share = moats_rational_to_double(&excess);
  if (share < 1e-4)
    return "less than 0.01% more";
  if (share < 1)
    return moats_phrase(narrator, "%s%% more", phrase_double(narrator, 100 * share, 2));
  return moats_phrase(narrator, "%s times as much", phrase_double(narrator, 1 + share, 3));
}

static const char *
phrase_unfinished(const MoatsBound *bound)
{
  if (bound->failure != NULL)
    return "the LP solver failed";
  return bound->timed_out ? "the time ran out" : "the search has not finished";
}

static void
say_of_optimum(MoatsNarrator *narrator, const MoatsBoundStatus *status, const MoatsBound *bound)
{
  const MoatsRun *run = narrator->run;
  const char *cost = moats_phrase_number(narrator, &run->cost);
  const char *best = moats_phrase_number(narrator, status->best);
  const char *least = phrase_double(narrator, status->least, status->digits);
  if (status->optimum_known && status->beaten) {
    moats_say(narrator, "the highlighted tree is optimal and costs %s.", best);
    moats_say(narrator, "the algorithm’s costs %s, which is %s.", cost,
              phrase_excess(narrator, &run->cost, status->best));
  } else if (status->optimum_known) {
    moats_say(narrator, "the algorithm’s tree is optimal: no tree costs less than %s.", cost);
    moats_say(narrator, "its own lower bound is only %s.",
              moats_phrase_rounded(narrator, &run->lower_bound));
  } else if (status->beaten) {
    moats_say(narrator, "%s. The highlighted tree costs %s against the algorithm’s %s.",
              phrase_unfinished(bound), best, cost);
    moats_say(narrator, "a cheaper one may exist, down to %s.", least);
  } else {
    moats_say(narrator, "%s, and no tree cheaper than the algorithm’s %s has been found.",
              phrase_unfinished(bound), cost);
    moats_say(narrator, "one may exist, down to %s.", least);
  }
}

static void
say_of_lp(MoatsNarrator *narrator, const MoatsBoundStatus *status, const MoatsBound *bound)
{
  const char *lp = phrase_double(narrator, status->lp, status->digits);
  if (!bound->lp_solved) {
    moats_say(narrator, "%s, and the LP is not solved.", phrase_unfinished(bound));
    moats_say(narrator, "its value is at least %s.", lp);
    return;
  }
  guint n_fractional = moats_count_fractional_arcs(bound);
  if (n_fractional == 0)
    moats_say(narrator,
              "the LP may buy fractions of arcs, but this solution takes whole ones, for %s.", lp);
  else
    moats_say(narrator, "the LP buys fractions of %s and pays %s in all.",
              moats_phrase_count(narrator, n_fractional, "arc"), lp);

  double best = moats_number_to_double(status->best);
  if (!status->optimum_known)
    moats_say(narrator, "the optimum is still open, and so is the integrality gap.");
  else if (moats_values_coincide(status->lp, best))
    moats_say(narrator, "in floating point that is the optimum: the integrality gap is 1.");
  else
    moats_say(narrator, "whole arcs cost at least %s, so the integrality gap is %s.",
              moats_phrase_number(narrator, status->best),
              moats_phrase_take(narrator, moats_text_of_quotient(moats_bound_get_gap(bound))));
}

char *
moats_narrate_bound(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay)
{
  MoatsNarrator narrator = moats_narrator_start(run);
  MoatsBoundStatus status = moats_bound_status_of(run, bound);
  const char *cost = moats_phrase_number(&narrator, &run->cost);
  gboolean of_lp = bound != NULL && overlay == MOATS_OVERLAY_FRACTIONAL;
  if (run->too_long)
    moats_say(&narrator, "this algorithm’s run is too long to show, so its tree is not known.");
  else if (!run->solved)
    moats_say(&narrator, "this instance has no tree, so there is no optimum to compare with.");
  else if (moats_number_compare(&run->lower_bound, &run->cost) == 0 && !(of_lp && bound->lp_solved))
    moats_say(&narrator,
              "the tree costs %s, and so does the lower bound. The tree is optimal, and the LP has "
              "that value too.",
              cost);
  else if (bound == NULL)
    moats_say(&narrator,
              "the LP’s value and the optimum lie between the lower bound %s and the tree’s cost "
              "%s. A search can find them.",
              moats_phrase_rounded(&narrator, &run->lower_bound), cost);
  else
    (of_lp ? say_of_lp : say_of_optimum)(&narrator, &status, bound);
  return moats_narrator_finish(&narrator);
}
