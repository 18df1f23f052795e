#include "narration/arc-outcome.h"

#include "engine/payments.h"

static gboolean
lost_an_arc(const MoatsRun *run, guint step, const GArray *route)
{
  for (guint i = 0; i < route->len; i++)
    if (!moats_state_has_arc(run, step, moats_list_get(route, i)))
      return TRUE;
  return FALSE;
}

void
moats_report_verdict(MoatsReportBuilder *self, const MoatsVerdict *verdict)
{
  const MoatsRun *run = self->run;
  MoatsNarrator *narrator = &self->narrator;
  gboolean tested = self->step >= moats_run_mirror_step(run, run->bought_in[verdict->arc]);
  const char *outcome = moats_phrase(
      narrator, "it %s %s", tested ? "is" : "will be",
      moats_phrase_styled(narrator, MOATS_TEXT_STRONG, verdict->kept ? "kept" : "deleted"));
  moats_report_add_heading(self, "Reverse delete", "");
  if (verdict->kept)
    moats_say(narrator, "%s: without it the root could not reach %s.", outcome,
              moats_phrase_vertices(narrator, verdict->cut_off));
  else if (verdict->route_end == moats_instance_arc(run->instance, verdict->arc)->head)
    moats_say(narrator, "%s: at its test the root also reaches %s by %s.", outcome,
              moats_phrase_vertex(narrator, verdict->route_end),
              moats_phrase_route(narrator, verdict->route));
  else
    moats_say(narrator,
              "%s: at its test every terminal beyond it has another way from the root, as %s has "
              "by %s.",
              outcome, moats_phrase_vertex(narrator, verdict->route_end),
              moats_phrase_route(narrator, verdict->route));
  /* In growth the route may not have been bought yet. */
  if (self->step < run->iterations->len)
    return;
  moats_highlights_add_reason(self->report->highlights, verdict, self->theme, 1, 1);
  if (lost_an_arc(run, self->step, verdict->route))
    moats_say(narrator, "part of that route has been deleted since.");
}

static const char *
phrase_why_unpaid(MoatsNarrator *narrator, const MoatsArc *arc)
{
  const char *head = moats_phrase_vertex(narrator, arc->head);
  if (arc->tail == arc->head)
    return "a loop enters no moat";
  if (arc->head == narrator->run->instance->root)
    return "it leads into the root, which no moat holds";
  if (moats_index_get(&narrator->run->joins_by_vertex, arc->head).length == 0)
    return moats_phrase(narrator, "no moat ever holds %s", head);
  return moats_phrase(narrator, "every moat that holds %s holds %s too", head,
                      moats_phrase_vertex(narrator, arc->tail));
}

static const MoatsPayment *
find_last_payment(const GArray *payments)
{
  const MoatsPayment *last = &g_array_index(payments, MoatsPayment, 0);
  for (guint i = 1; i < payments->len; i++)
    if (g_array_index(payments, MoatsPayment, i).last > last->last)
      last = &g_array_index(payments, MoatsPayment, i);
  return last;
}

static void
tell_shortfall(MoatsReportBuilder *self, const MoatsPayment *last)
{
  const MoatsRun *run = self->run;
  MoatsNarrator *narrator = &self->narrator;
  const MoatsArc *arc = moats_instance_arc(run->instance, moats_bucket_arc(last->bucket));
  g_auto(MoatsNumber) lack = { 0 };
  moats_state_get_level(run, last->last, last->bucket, &lack);
  moats_number_subtract(&lack, &arc->cost, &lack);
  const char *bucket = moats_phrase_bucket(narrator, last->bucket);
  moats_say(narrator, "in iteration %s its %s %s, and %s is bought.",
            moats_phrase_digits(narrator, last->last), bucket,
            moats_number_is_zero(&lack)
                ? "is full but loses the tie"
                : moats_phrase(narrator, "still lacks %s", moats_phrase_number(narrator, &lack)),
            moats_phrase_arc(narrator, moats_run_iteration(run, last->last)->arc));
  const MoatsMoat *moat = moats_run_moat(run, last->moat);
  moats_say(narrator, "with that the %s %s, and no moat pays again.",
            moats_phrase_moat(narrator, last->moat),
            moat->end != last->last
                ? moats_phrase(narrator, "takes in %s", moats_phrase_vertex(narrator, arc->tail))
            : moat->merged_into == MOATS_NONE ? "ends"
                                              : "merges into another");
}

void
moats_report_why_unbought(MoatsReportBuilder *self, guint arc, const GArray *payments)
{
  MoatsNarrator *narrator = &self->narrator;
  const char *never = moats_phrase_styled(narrator, MOATS_TEXT_STRONG, "never bought");
  if (payments->len == 0) {
    moats_say(narrator, "it is %s, nor paid for: %s.", never,
              phrase_why_unpaid(narrator, moats_instance_arc(self->run->instance, arc)));
    return;
  }
  const MoatsPayment *last = find_last_payment(payments);
  moats_say(narrator, "it is %s.", never);
  tell_shortfall(self, last);
  moats_report_add_jump(self, last->last, "Run Until Last Paid", "Back to Last Payment");
}
