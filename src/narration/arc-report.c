#include "narration/arc-report.h"

#include "engine/payments.h"

#define MOST_PAYMENTS 5U /* listed for one bucket */
#define MOST_ROLES 4U    /* explained one by one, at a search each */

/* Gives a bucket's level and its arc's cost, such as "1 of 1 + ε". */
static const char *
phrase_level(MoatsReportBuilder *self, guint bucket)
{
  g_auto(MoatsNumber) level = { 0 };
  moats_state_get_level(self->run, self->raised, bucket, &level);
  return moats_phrase(&self->narrator, "%s of %s", moats_phrase_number(&self->narrator, &level),
                      moats_phrase_cost(&self->narrator, moats_bucket_arc(bucket)));
}

static void
tell_purchase(MoatsReportBuilder *self, guint arc)
{
  MoatsNarrator *narrator = &self->narrator;
  guint iteration = self->run->bought_in[arc];
  guint bucket = moats_run_buying_bucket(self->run, iteration);
  moats_say(narrator, "it %s %s in iteration %s, by its full %s.",
            iteration > self->step ? "will be" : "was",
            moats_phrase_styled(narrator, MOATS_TEXT_STRONG, "bought"),
            moats_phrase_digits(narrator, iteration), moats_phrase_bucket(narrator, bucket));
  moats_report_add_jump(self, iteration, "Run Until Bought", "Back to Purchase");
  moats_report_add_jump(self, moats_run_mirror_step(self->run, iteration), "Run Until Tested",
                        "Back to Test");
}

static void
add_payment(MoatsReportBuilder *self, const MoatsPayment *payment, const MoatsNumber *amount)
{
  MoatsNarrator *narrator = &self->narrator;
  guint last = MIN(payment->last, self->raised);
  const char *when = moats_phrase_digits(narrator, payment->first);
  when = last == payment->first ? moats_phrase(narrator, "iteration\u00a0%s", when)
                                : moats_phrase(narrator, "iterations\u00a0%s\u2060–\u2060%s", when,
                                               moats_phrase_digits(narrator, last));
  moats_report_add_line(
      self, (MoatsLine){ MOATS_LINE_LINK, .subject = { MOATS_PART_MOAT, payment->moat } },
      moats_phrase(narrator, "%s, %s", moats_phrase_moat(narrator, payment->moat), when),
      moats_phrase_number(narrator, amount));
}

static void
tell_payments(MoatsReportBuilder *self, guint bucket, const GArray *payments)
{
  g_auto(MoatsNumber) amount = { 0 };
  g_auto(MoatsNumber) rest = { 0 };
  guint count = 0;
  for (guint i = 0; i < payments->len; i++) {
    const MoatsPayment *payment = &g_array_index(payments, MoatsPayment, i);
    moats_payment_get_amount(payment, self->run, self->raised, &amount);
    if (payment->bucket != bucket || moats_number_is_zero(&amount))
      continue;
    if (++count <= MOST_PAYMENTS)
      add_payment(self, payment, &amount);
    else
      moats_number_add(&rest, &rest, &amount);
  }
  if (count > MOST_PAYMENTS)
    moats_say(&self->narrator, "… and %s in %s.", moats_phrase_number(&self->narrator, &rest),
              moats_phrase_count(&self->narrator, count - MOST_PAYMENTS, "more payment"));
}

static void
tell_buckets(MoatsReportBuilder *self, guint arc, const GArray *payments)
{
  const MoatsRun *run = self->run;
  moats_report_add_heading(self, "Who has paid", self->raising ? "before this raise" : "");
  for (guint slot = 0; slot < moats_run_count_slots(run, arc); slot++) {
    guint bucket = moats_bucket_of(arc, slot);
    MoatsBucketAppearance appearance = { moats_run_bucket_kind(run, bucket),
                                         moats_state_fill(run, self->raised, bucket),
                                         .vividness =
                                             moats_state_rate(run, self->step, bucket) > 0 };
    moats_report_add_line(self, (MoatsLine){ MOATS_LINE_BUCKET, .bucket = appearance },
                          moats_phrase_bucket(&self->narrator, bucket), phrase_level(self, bucket));
    tell_payments(self, bucket, payments);
  }
}

static void
tell_role(MoatsReportBuilder *self, guint arc, const GArray *moats, MoatsRole role)
{
  MoatsNarrator *narrator = &self->narrator;
  gboolean kills = moats_role_kills(role);
  const char *outcome = kills                                ? "end"
                        : role.cause == MOATS_ROLE_FREE_TAIL ? "spread and live on"
                                                             : "gain a cycle and live on";
  moats_say(narrator, "it is %s for %s: %s, so %s would %s.", moats_phrase_role(narrator, kills),
            moats_phrase_moats(narrator, moats),
            moats_report_light_role(self, self->step, arc, moats_list_get(moats, 0), role),
            moats->len == 1 ? "the moat" : "they", outcome);
  moats_report_end_paragraph(self);
}

/* Moats that would end share their cause, so only those that reach the tail are told one by one. */
static void
tell_roles(MoatsReportBuilder *self, guint arc, const GArray *payers)
{
  const MoatsRun *run = self->run;
  g_autoptr(GArray) reaching =
      moats_list_reaching(run, self->step, moats_instance_arc(run->instance, arc)->tail);
  gboolean some_survive = moats_state_rate(run, self->step, moats_bucket_of(arc, 0)) > 0;
  g_autoptr(GArray) alike = moats_list_new();
  guint n_own = 0;
  for (guint i = 0; i < payers->len; i++) {
    guint moat = moats_list_get(payers, i);
    if (!some_survive || !moats_list_has(reaching, moat)) {
      moats_list_add(alike, moat);
    } else if (++n_own <= MOST_ROLES) {
      g_autoptr(GArray) alone = moats_list_new();
      moats_list_add(alone, moat);
      tell_role(self, arc, alone, (MoatsRole){ MOATS_ROLE_OWN_TAIL, MOATS_NONE });
    }
  }
  moats_report_count_omitted(self, MOST_ROLES, n_own);
  if (alike->len > 0)
    tell_role(self, arc, alike, moats_find_role(run, self->step, arc, moats_list_get(alike, 0)));
}

static void
tell_payers(MoatsReportBuilder *self, guint number)
{
  const MoatsRun *run = self->run;
  MoatsNarrator *narrator = &self->narrator;
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  g_autoptr(GArray) payers = moats_state_list_payers(run, self->step, number);
  g_autoptr(GArray) at_head = moats_list_new();
  moats_state_get_moats_at(run, self->step, arc->head, at_head);
  moats_report_add_heading(self, "Who pays now", "");
  if (at_head->len == 0)
    moats_say(narrator, "nobody, since %s is in no moat.",
              moats_phrase_vertex(narrator, arc->head));
  else if (payers->len == 0)
    moats_say(narrator, "nobody, since both ends are in %s.",
              moats_phrase_moats(narrator, at_head));
  else if (moats_run_count_slots(run, number) == 2)
    tell_roles(self, number, payers);
  else if (!moats_algorithm_info(run->algorithm)->has_two_buckets)
    moats_say(narrator, "%s, which the arc enters.", moats_phrase_moats(narrator, payers));
  else
    moats_say(narrator,
              "%s. The arc leads from a Steiner vertex to a terminal, so it is an %s whatever "
              "buying it would do.",
              moats_phrase_moats(narrator, payers),
              moats_phrase_kind(narrator, MOATS_BUCKET_ANTENNA));
}

static void
tell_verdict(MoatsReportBuilder *self, const MoatsVerdict *verdict)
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
  moats_highlights_add_verdict(self->report->highlights, verdict, self->theme, 1, 1);
  for (guint i = 0; i < verdict->route->len; i++)
    if (!moats_state_has_arc(run, self->step, moats_list_get(verdict->route, i))) {
      moats_say(narrator, "part of that route has been deleted since.");
      break;
    }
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

static void
tell_why_unbought(MoatsReportBuilder *self, guint arc, const GArray *payments)
{
  MoatsNarrator *narrator = &self->narrator;
  const char *never = moats_phrase_styled(narrator, MOATS_TEXT_STRONG, "never bought");
  if (payments->len == 0) {
    moats_say(narrator, "it is %s, nor paid for: %s.", never,
              phrase_why_unpaid(narrator, moats_instance_arc(self->run->instance, arc)));
    return;
  }
  const MoatsPayment *last = &g_array_index(payments, MoatsPayment, 0);
  for (guint i = 1; i < payments->len; i++)
    if (g_array_index(payments, MoatsPayment, i).last > last->last)
      last = &g_array_index(payments, MoatsPayment, i);
  moats_say(narrator, "it is %s.", never);
  tell_shortfall(self, last);
  moats_report_add_jump(self, last->last, "Run Until Last Paid", "Back to Last Payment");
}

/* What explains the step on screen comes first: the payers during growth, and later the verdict. */
static void
tell_history(MoatsReportBuilder *self, guint arc, const GArray *payments,
             const MoatsVerdict *verdict)
{
  gboolean growing = self->step < self->run->iterations->len;
  if (verdict == NULL)
    tell_why_unbought(self, arc, payments);
  else
    tell_purchase(self, arc);
  if (verdict != NULL && !growing)
    tell_verdict(self, verdict);
  if (growing && self->step < self->run->bought_in[arc])
    tell_payers(self, arc);
  tell_buckets(self, arc, payments);
  if (verdict != NULL && growing)
    tell_verdict(self, verdict);
}

void
moats_report_on_arc(MoatsReportBuilder *self, guint number, const GArray *payments,
                    const MoatsVerdict *verdict)
{
  const MoatsArc *arc = moats_instance_arc(self->run->instance, number);
  moats_highlights_add(self->report->highlights, MOATS_PART_ARC, number,
                       moats_colour_fade(self->theme->ink, 0.8));
  if (self->run->solved)
    tell_history(self, number, payments, verdict);
  else
    moats_say(&self->narrator, "it costs %s. %s.", moats_phrase_cost(&self->narrator, number),
              self->run->too_long ? "The run is too long to show who pays for it"
                                  : "Nothing pays for it, since the algorithm cannot start");
  moats_report_add_heading(self, "Ends", "");
  moats_report_add_link(self, MOATS_PART_VERTEX, arc->tail, "tail");
  moats_report_add_link(self, MOATS_PART_VERTEX, arc->head, "head");
}
