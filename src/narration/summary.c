#include "narration/summary.h"

#include "narration/narration.h"

char *
moats_summarize_dual(const MoatsMoment *moment)
{
  if (!moment->run->solved)
    return moats_narrate_title(moment->run, 0);
  MoatsNarrator narrator = moats_narrator_start(moment->run);
  g_auto(MoatsNumber) dual = { 0 };
  moats_moment_get_dual(moment, &dual);
  moats_say(&narrator, "dual %s", moats_phrase_at(&narrator, moment, &dual));
  return moats_narrator_finish(&narrator);
}

static const char *
phrase_ratio_bound(MoatsNarrator *narrator, const MoatsNumber *lower_bound)
{
  gboolean exact = moats_number_compare(&narrator->run->cost, lower_bound) == 0;
  return moats_phrase(narrator, "%s%s", exact ? "" : "≤\u00a0",
                      moats_phrase_ratio(narrator, lower_bound));
}

char *
moats_summarize_result(const MoatsRun *run, const MoatsBestKnown *best)
{
  if (!run->solved)
    return moats_narrate_title(run, 0);
  MoatsNarrator narrator = moats_narrator_start(run);
  moats_say(&narrator,
            "cost %s" MOATS_SUMMARY_GAP "Lower bound %s" MOATS_SUMMARY_GAP "Ratio\u00a0%s",
            moats_phrase_number(&narrator, &run->cost),
            moats_phrase_rounded(&narrator, &run->lower_bound),
            phrase_ratio_bound(&narrator, &run->lower_bound));
  if (moats_best_known_improves(best, run))
    g_string_append_printf(narrator.text, MOATS_SUMMARY_GAP "By the best bound: %s",
                           moats_number_compare(&run->cost, best->lower_bound) == 0
                               ? "optimal"
                               : phrase_ratio_bound(&narrator, best->lower_bound));
  return moats_narrator_finish(&narrator);
}
