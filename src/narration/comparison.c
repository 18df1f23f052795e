#include "narration/comparison.h"

#include "narration/phrases.h"

MoatsAlgorithm
moats_comparison_lead(const MoatsRuns *runs)
{
  guint n_standard = runs->drawables[MOATS_ALGORITHM_STANDARD]->run->iterations->len;
  guint n_buckets = runs->drawables[MOATS_ALGORITHM_BUCKETS]->run->iterations->len;
  return n_standard > n_buckets ? MOATS_ALGORITHM_STANDARD : MOATS_ALGORITHM_BUCKETS;
}

/* Runs that buy the same arcs end together, so a difference comes before the shorter one ends. */
guint
moats_find_first_difference(const MoatsRuns *runs)
{
  const MoatsRun *a = runs->drawables[MOATS_ALGORITHM_BUCKETS]->run;
  const MoatsRun *b = runs->drawables[MOATS_ALGORITHM_STANDARD]->run;
  for (guint i = 1; i <= MIN(a->iterations->len, b->iterations->len); i++)
    if (moats_run_iteration(a, i)->arc != moats_run_iteration(b, i)->arc ||
        moats_number_compare(&moats_run_time(a, i)->exact, &moats_run_time(b, i)->exact) != 0)
      return i;
  return 0;
}

static const char *
phrase_iteration(MoatsNarrator *narrator, const MoatsRun *run, guint iteration)
{
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, iteration, &growth);
  const char *arc = moats_phrase_arc(narrator, moats_run_iteration(run, iteration)->arc);
  return moats_run_grows(run, iteration) ? moats_phrase(narrator, "%s after growing by %s", arc,
                                                        moats_phrase_number(narrator, &growth))
                                         : moats_phrase(narrator, "%s without growing", arc);
}

char *
moats_narrate_difference(const MoatsRuns *runs)
{
  const MoatsRun *standard = runs->drawables[MOATS_ALGORITHM_STANDARD]->run;
  const MoatsRun *buckets = runs->drawables[MOATS_ALGORITHM_BUCKETS]->run;
  if (standard->too_long || buckets->too_long)
    return g_strdup("One of the runs is too long to show, so they cannot be compared.");
  MoatsNarrator narrator = moats_narrator_start(buckets);
  guint iteration = moats_find_first_difference(runs);
  if (iteration == 0)
    moats_say(&narrator, "on this instance the two algorithms grow alike and buy the same arcs.");
  else
    moats_say(
        &narrator,
        "they first differ in iteration %u. The standard algorithm buys %s; two buckets buy %s.",
        iteration, phrase_iteration(&narrator, standard, iteration),
        phrase_iteration(&narrator, buckets, iteration));
  return moats_narrator_finish(&narrator);
}
