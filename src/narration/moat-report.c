#include "narration/moat-report.h"

#define MOST_MEMBERS 12U /* listed for the core, and for the rim */

static guint
last_step_alive(const MoatsReportBuilder *self, guint moat)
{
  return MIN(self->step, moats_run_moat(self->run, moat)->end - 1);
}

/* Lists the vertices of the core or of the rim, oldest first. */
static GArray *
list_part(const MoatsReportBuilder *self, guint moat, gboolean core)
{
  GArray *vertices = moats_list_new();
  guint step = last_step_alive(self, moat);
  MoatsSlice members = moats_state_members(self->run, step, moat);
  for (guint i = 0; i < members.length; i++) {
    guint vertex = moats_run_join(self->run, members.items[i])->vertex;
    if (moats_state_in_core(self->run, step, vertex) == core)
      moats_list_add(vertices, vertex);
  }
  return vertices;
}

static const char *
phrase_size(MoatsNarrator *narrator, guint count)
{
  return moats_phrase(narrator, "%s %s", moats_phrase_digits(narrator, count),
                      count == 1 ? "vertex" : "vertices");
}

static void
tell_part(MoatsReportBuilder *self, guint moat, gboolean core)
{
  static const char *const headings[2][2] = { { "Rim", "Core" },
                                              { "Rim at its end", "Core at its end" } };
  g_autoptr(GArray) vertices = list_part(self, moat, core);
  gboolean ended = moats_run_moat(self->run, moat)->end <= self->step;
  if (vertices->len == 0)
    return;
  moats_report_add_heading(self, headings[ended][core],
                           phrase_size(&self->narrator, vertices->len));
  for (guint i = 0; i < vertices->len; i++) {
    guint vertex = moats_list_get(vertices, i);
    moats_highlights_add(self->report->highlights, MOATS_PART_VERTEX, vertex,
                         moats_colour_fade(moats_pointer_colour(self->theme), core ? 1 : 0.45));
    if (i < MOST_MEMBERS)
      moats_report_add_link(self, MOATS_PART_VERTEX, vertex,
                            moats_describe_vertex(self->run->instance, vertex));
  }
  moats_report_count_omitted(self, MOST_MEMBERS, vertices->len);
}

static void
tell_dual(MoatsReportBuilder *self, guint moat)
{
  const MoatsRun *run = self->run;
  MoatsNarrator *narrator = &self->narrator;
  const MoatsNumber *dual = moats_state_dual_of_moat(run, self->raised, moat);
  gboolean ended = moats_run_moat(run, moat)->end <= self->step;
  moats_say(narrator, "it was born at the start, as the terminal alone, and %s a dual of %s%s.",
            ended ? "raised" : "has raised", moats_phrase_rounded(narrator, dual),
            self->raising && !ended ? " before this raise" : "");
  MoatsSlice members = moats_state_members(run, last_step_alive(self, moat), moat);
  guint grown = moats_run_join(run, members.items[members.length - 1])->step;
  if (grown == 0)
    return;
  g_auto(MoatsNumber) since = { 0 };
  moats_number_subtract(&since, dual, moats_state_dual_of_moat(run, grown, moat));
  moats_say(narrator, "of that, %s belongs to the set that it became in iteration %s.",
            moats_phrase_number(narrator, &since), moats_phrase_digits(narrator, grown));
}

static void
tell_end(MoatsReportBuilder *self, guint index)
{
  const MoatsRun *run = self->run;
  MoatsNarrator *narrator = &self->narrator;
  const MoatsMoat *moat = moats_run_moat(run, index);
  guint arc = moats_run_iteration(run, moat->end)->arc;
  gboolean ended = moat->end <= self->step;
  const char *terminal = moats_phrase_vertex(narrator, moat->terminal);
  moats_report_add_heading(
      self, "End",
      moats_phrase(narrator, "iteration %s", moats_phrase_digits(narrator, moat->end)));
  const char *when = moats_phrase(narrator, "when %s %s bought", moats_phrase_arc(narrator, arc),
                                  ended ? "was" : "is");
  guint other = moat->merged_into;
  MoatsRole role = moats_find_role(run, moat->end - 1, arc, index);
  if (other != MOATS_NONE) {
    moats_say(narrator, "it %s into the %s %s: from then on their cores reach each other.",
              ended ? "merged" : "will merge", moats_phrase_moat(narrator, other), when);
  } else {
    other = role.rival;
    moats_say(narrator, "it %s %s: from then on %s %s.", ended ? "ended" : "will end", when,
              other == MOATS_NONE ? "the root reaches"
                                  : moats_phrase(narrator, "whatever reaches %s also reaches",
                                                 moats_phrase_terminal(narrator, other)),
              terminal);
  }
  if (ended) {
    moats_report_light_role(self, moat->end - 1, arc, index, role);
  }
  moats_report_add_arc_link(self, arc);
  if (other != MOATS_NONE)
    moats_report_add_link(self, MOATS_PART_MOAT, other, "");
}

void
moats_report_on_moat(MoatsReportBuilder *self, guint moat)
{
  tell_dual(self, moat);
  tell_end(self, moat);
  tell_part(self, moat, TRUE);
  tell_part(self, moat, FALSE);
  moats_report_add_jump(self, moats_run_moat(self->run, moat)->end, "Run Until It Ends",
                        "Back to Its End");
}
