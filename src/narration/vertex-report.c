#include "narration/vertex-report.h"

#define MOST_MOATS 8U
#define MOST_ARCS 24U /* listed as entering, and as leaving */

static void
tell_first_join(MoatsReportBuilder *self, guint vertex)
{
  MoatsNarrator *narrator = &self->narrator;
  MoatsSlice joins = moats_index_get(&self->run->joins_by_vertex, vertex);
  if (joins.length == 0) {
    moats_say(narrator, "it never joins a moat.");
    return;
  }
  const MoatsJoin *first = moats_run_join(self->run, joins.items[0]);
  if (first->step == 0)
    moats_say(narrator, "it starts a moat of its own.");
  else
    moats_say(narrator, "it %s a moat in iteration %s, with the purchase of %s.",
              first->step > self->step ? "will first join" : "first joined",
              moats_phrase_digits(narrator, first->step),
              moats_phrase_arc(narrator, moats_run_iteration(self->run, first->step)->arc));

  /* The jump leads to the vertex's next join, or else to its last. */
  guint step = first->step;
  for (guint i = 1; i < joins.length && step <= self->step; i++)
    step = moats_run_join(self->run, joins.items[i])->step;
  if (step > 0)
    moats_report_add_jump(self, step, "Run Until It Joins a Moat", "Back to When It Joined");
}

/* Lists the arcs of the tree that enter a vertex, or that leave it. */
static GArray *
list_kept(const MoatsRun *run, const MoatsIndex *side, guint vertex)
{
  GArray *kept = moats_list_new();
  MoatsSlice arcs = moats_index_get(side, vertex);
  for (guint i = 0; i < arcs.length; i++)
    if (moats_state_has_arc(run, moats_run_last_step(run), arcs.items[i]))
      moats_list_add(kept, arcs.items[i]);
  return kept;
}

static void
tell_use(MoatsReportBuilder *self, guint vertex)
{
  MoatsNarrator *narrator = &self->narrator;
  g_autoptr(GArray) entering = list_kept(self->run, &self->run->entering, vertex);
  g_autoptr(GArray) leaving = list_kept(self->run, &self->run->leaving, vertex);
  const char *onward = moats_phrase_count(narrator, leaving->len, "arc");
  if (vertex == self->run->instance->root)
    moats_say(narrator, "the tree leaves it by %s.", onward);
  else if (entering->len == 0)
    moats_say(narrator, "the tree does not use it.");
  else
    moats_say(narrator, "the tree enters it by %s and %s.",
              moats_phrase_arc(narrator, moats_list_get(entering, 0)),
              leaving->len == 0 ? "ends there" : moats_phrase(narrator, "leaves by %s", onward));
}

/* Lists the moats that hold the vertex, and a terminal's own moat even once that has ended. */
static void
tell_moats(MoatsReportBuilder *self, guint vertex)
{
  const MoatsRun *run = self->run;
  g_autoptr(GArray) moats = moats_list_new();
  moats_state_get_moats_at(run, self->step, vertex, moats);
  moats_report_add_heading(self, "Moats", moats->len == 0 ? "none holds it now" : "");
  for (guint i = 0; i < MIN(moats->len, MOST_MOATS); i++)
    moats_report_add_link(self, MOATS_PART_MOAT, moats_list_get(moats, i),
                          moats_state_in_core(run, self->step, vertex) ? "in its core"
                                                                       : "in its rim");
  moats_report_count_omitted(self, MOST_MOATS, moats->len);
  if (!moats_instance_is_terminal(run->instance, vertex))
    return;
  guint own = moats_run_join(run, moats_index_get(&run->joins_by_vertex, vertex).items[0])->moat;
  if (!moats_list_has(moats, own))
    moats_report_add_link(self, MOATS_PART_MOAT, own, "ended");
}

static void
tell_arcs(MoatsReportBuilder *self, const char *heading, MoatsSlice arcs)
{
  moats_report_add_heading(self, heading, arcs.length == 0 ? "none" : "");
  for (guint i = 0; i < MIN(arcs.length, MOST_ARCS); i++)
    moats_report_add_arc_link(self, arcs.items[i]);
  moats_report_count_omitted(self, MOST_ARCS, arcs.length);
}

void
moats_report_on_vertex(MoatsReportBuilder *self, guint vertex)
{
  moats_highlights_add(self->report->highlights, MOATS_PART_VERTEX, vertex, self->theme->ink);
  if (self->run->solved) {
    tell_first_join(self, vertex);
    tell_use(self, vertex);
    tell_moats(self, vertex);
  }
  tell_arcs(self, "Arcs in", moats_index_get(&self->run->entering, vertex));
  tell_arcs(self, "Arcs out", moats_index_get(&self->run->leaving, vertex));
}

void
moats_report_briefly_on_vertex(MoatsReportBuilder *self, guint vertex)
{
  g_autoptr(GArray) moats = moats_list_new();
  moats_state_get_moats_at(self->run, self->step, vertex, moats);
  if (moats->len > 0)
    g_string_append_printf(self->narrator.text, "\nin the %s of %s",
                           moats_state_in_core(self->run, self->step, vertex) ? "core" : "rim",
                           moats_phrase_moats(&self->narrator, moats));
}
