#include "scene/picture/picture-options.h"

#include "engine/dual.h"

guint
moats_find_previewed_arc(const MoatsMoment *moment, const MoatsPictureOptions *options)
{
  const MoatsRun *run = moment->run;
  guint step = moats_moment_paying_step(moment);
  if (step >= run->iterations->len)
    return MOATS_NONE;
  const MoatsSubject wanted[] = { options->hover, options->inspected };
  for (guint i = 0; i < G_N_ELEMENTS(wanted); i++)
    if (wanted[i].part == MOATS_PART_ARC && run->bought_in[wanted[i].index] > step)
      return moats_subject_equal(wanted[i], options->quiz_arc) ? MOATS_NONE : wanted[i].index;
  /* The class may be asked which arc is next. */
  return options->asking ? MOATS_NONE : moats_run_iteration(run, step + 1)->arc;
}

gboolean
moats_find_pointed_set(const MoatsMoment *moment, MoatsSubject subject, MoatsDualSet *set)
{
  const MoatsRun *run = moment->run;
  if (subject.part == MOATS_PART_SET && subject.index < moats_dual_count_sets(run, moment->step)) {
    *set = *moats_run_set(run, subject.index);
    return TRUE;
  }
  if (subject.part != MOATS_PART_MOAT)
    return FALSE;
  guint step = MIN(moats_moment_paying_step(moment), moats_run_moat(run, subject.index)->end - 1);
  MoatsSlice sets = moats_dual_sets_of_moat(run, moment->step, subject.index);
  const MoatsDualSet *last =
      sets.length > 0 ? moats_run_set(run, sets.items[sets.length - 1]) : NULL;
  *set = last != NULL && last->until > step
             ? *last
             : (MoatsDualSet){ subject.index, step, step, MOATS_NONE };
  return TRUE;
}
