#include "scene/comparison.h"

#include "scene/phrases.h"

MoatsAlgorithm
moats_comparison_lead(const MoatsSolution *solution)
{
  guint n_standard = solution->stages[MOATS_ALGORITHM_STANDARD]->run->iterations->len;
  guint n_buckets = solution->stages[MOATS_ALGORITHM_BUCKETS]->run->iterations->len;
  return n_standard > n_buckets ? MOATS_ALGORITHM_STANDARD : MOATS_ALGORITHM_BUCKETS;
}

/* Runs that buy the same arcs end together, so a difference comes before the shorter one ends. */
guint
moats_find_first_difference(const MoatsSolution *solution)
{
  const MoatsRun *a = solution->stages[0]->run, *b = solution->stages[1]->run;
  for (guint i = 1; i <= MIN(a->iterations->len, b->iterations->len); i++)
    if (moats_run_iteration(a, i)->arc != moats_run_iteration(b, i)->arc ||
        moats_number_compare(&moats_run_time(a, i)->exact, &moats_run_time(b, i)->exact) != 0)
      return i;
  return 0;
}

static const char *
phrase_iteration(MoatsWriter *writer, const MoatsRun *run, guint iteration)
{
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, iteration, &growth);
  const char *arc = moats_phrase_arc(writer, moats_run_iteration(run, iteration)->arc);
  return moats_run_grows(run, iteration) ? moats_phrase(writer, "%s after growing by %s", arc,
                                                        moats_phrase_number(writer, &growth))
                                         : moats_phrase(writer, "%s without growing", arc);
}

char *
moats_narrate_difference(const MoatsSolution *solution)
{
  if (solution->stages[0]->run->too_long || solution->stages[1]->run->too_long)
    return g_strdup("One of the runs is too long to show, so they cannot be compared.");
  const MoatsRun *standard = solution->stages[MOATS_ALGORITHM_STANDARD]->run;
  const MoatsRun *buckets = solution->stages[MOATS_ALGORITHM_BUCKETS]->run;
  MoatsWriter writer = moats_writer_start(buckets);
  guint iteration = moats_find_first_difference(solution);
  if (iteration == 0)
    moats_say(&writer, "on this instance the two algorithms grow alike and buy the same arcs.");
  else
    moats_say(
        &writer,
        "they first differ in iteration %u. The standard algorithm buys %s; two buckets buy %s.",
        iteration, phrase_iteration(&writer, standard, iteration),
        phrase_iteration(&writer, buckets, iteration));
  return moats_writer_finish(&writer);
}
