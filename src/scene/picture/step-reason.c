#include "scene/picture/step-reason.h"

#include "paint/curve.h"

typedef struct {
  guint step;
  MoatsVerdict *verdict; /* of a step of reverse delete */
  GArray *arcs;          /* of a purchase by one of two buckets */
} Reason;

struct MoatsStepReasons {
  Reason reasons[2]; /* of an even and an odd step */
};

static void
clear_reason(Reason *reason)
{
  g_clear_pointer(&reason->verdict, moats_verdict_free);
  g_clear_pointer(&reason->arcs, g_array_unref);
}

MoatsStepReasons *
moats_step_reasons_new(void)
{
  return g_new0(MoatsStepReasons, 1);
}

void
moats_step_reasons_free(MoatsStepReasons *self)
{
  for (guint i = 0; i < G_N_ELEMENTS(self->reasons); i++)
    clear_reason(&self->reasons[i]);
  g_free(self);
}

static const Reason *
get_reason(MoatsStepReasons *self, const MoatsMoment *moment)
{
  const MoatsRun *run = moment->run;
  Reason *reason = &self->reasons[moment->step % 2];
  if (reason->step == moment->step)
    return reason;
  clear_reason(reason);
  reason->step = moment->step;
  guint arc = moats_moment_arc(moment);
  if (moment->phase == MOATS_PHASE_DELETE) {
    reason->verdict = moats_verdict_new(run, moats_moment_iteration(moment));
  } else if (moats_run_count_slots(run, arc) == 2) {
    guint step = moment->step - 1, moat = moats_find_buyer(run, moment->step);
    reason->arcs = moats_trace_reason(run, step, arc, moat, moats_find_role(run, step, arc, moat));
  }
  return reason;
}

static void
light(MoatsStepReasons *self, const MoatsMoment *moment, double opacity, const MoatsTheme *theme,
      GArray *highlights)
{
  if (moats_moment_arc(moment) == MOATS_NONE)
    return;
  const Reason *reason = get_reason(self, moment);
  if (reason->arcs != NULL)
    moats_highlights_add_role(highlights, reason->arcs,
                              moats_run_iteration(moment->run, moment->step)->slot ==
                                  MOATS_KILLER_SLOT,
                              theme, moment->progress, opacity);
  if (reason->verdict == NULL)
    return;
  moats_highlights_add_verdict(highlights, reason->verdict, theme, moment->progress, opacity);
  moats_highlights_add(highlights, MOATS_PART_ARC, reason->verdict->arc,
                       moats_colour_fade(moats_pointer_colour(theme),
                                         opacity * moats_ease(moment->progress, 0, 0.2)));
}

void
moats_step_reasons_light(MoatsStepReasons *self, const MoatsMoment *moment, gboolean withheld,
                         const MoatsTheme *theme, GArray *highlights)
{
  double afterglow = 1 - moats_ease(moment->progress, 0, 0.2);
  MoatsMoment previous = moats_moment_at(moment->run, moats_moment_previous_step(moment));
  if (afterglow > 0)
    light(self, &previous, afterglow, theme, highlights);
  if (!withheld)
    light(self, moment, 1, theme, highlights);
}
