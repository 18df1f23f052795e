#include "narration/set-report.h"

#include "engine/dual.h"

#define MOST_LISTED 12U

static void
tell_growth(MoatsReportBuilder *self, const MoatsDualSet *set)
{
  MoatsNarrator *narrator = &self->narrator;
  MoatsMoment end = moats_moment_at(self->run, set->until);
  g_auto(MoatsNumber) y = { 0 };
  moats_moment_get_growth(&end, set->from, set->until, &y);
  gboolean over = set->until <= self->step;
  moats_say(narrator, "it %s the %s from iteration %s until %s %s bought, and %s by %s in all.",
            over ? "was" : "is", moats_phrase_moat(narrator, set->moat),
            moats_phrase_digits(narrator, set->from + 1),
            moats_phrase_arc(narrator, moats_run_iteration(self->run, set->until)->arc),
            over ? "was" : "is", over ? "grew" : "grows", moats_phrase_rounded(narrator, &y));
  moats_report_add_link(self, MOATS_PART_MOAT, set->moat, "");
  moats_report_add_jump(self, set->until, "Run Until It Has Grown", "Back to Its Growth");
}

void
moats_report_on_set(MoatsReportBuilder *self, guint number)
{
  const MoatsDualSet *set = moats_run_set(self->run, number);
  g_autoptr(GArray) entering = moats_dual_set_list_entering(set, self->run);
  g_autoptr(GArray) members = moats_dual_set_list_vertices(set, self->run);
  tell_growth(self, set);
  moats_report_add_heading(self, "Arcs that it pays",
                           moats_phrase_digits(&self->narrator, entering->len));
  for (guint i = 0; i < MIN(entering->len, MOST_LISTED); i++)
    moats_report_add_arc_link(self, moats_list_get(entering, i));
  moats_report_count_omitted(self, MOST_LISTED, entering->len);
  moats_report_add_heading(self, "Members", moats_phrase_digits(&self->narrator, members->len));
  for (guint i = 0; i < members->len; i++) {
    guint vertex = moats_list_get(members, i);
    moats_highlights_add(self->report->highlights, MOATS_PART_VERTEX, vertex,
                         moats_colour_fade(moats_pointer_colour(self->theme), 0.45));
    if (i < MOST_LISTED)
      moats_report_add_link(self, MOATS_PART_VERTEX, vertex,
                            moats_describe_vertex(self->run->instance, vertex));
  }
  moats_report_count_omitted(self, MOST_LISTED, members->len);
}
