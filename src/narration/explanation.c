#include "narration/explanation.h"

#include "engine/reasons.h"
#include "engine/state.h"
#include "narration/narration.h"

/* "the killer bucket of u → v" */
static const char *
phrase_bucket_of_arc(MoatsNarrator *narrator, guint bucket)
{
  return moats_phrase(narrator, "the %s of %s", moats_phrase_bucket(narrator, bucket),
                      moats_phrase_arc(narrator, moats_bucket_arc(bucket)));
}

/* Returns the arc's paid bucket that fills first, and the growth that it needs; or MOATS_NONE. */
static guint
find_soonest_bucket(const MoatsRun *run, guint step, guint arc, MoatsNumber *growth)
{
  guint soonest = MOATS_NONE;
  g_auto(MoatsNumber) needed = { 0 };
  for (guint slot = 0; slot < 2; slot++) {
    guint bucket = moats_bucket_of(arc, slot), rate = moats_state_rate(run, step, bucket);
    if (rate == 0)
      continue;
    MoatsRational share = moats_rational_small(1, rate);
    moats_state_get_level(run, step, bucket, &needed);
    moats_number_subtract(&needed, &moats_instance_arc(run->instance, arc)->cost, &needed);
    moats_number_scale(&needed, &needed, &share);
    if (soonest == MOATS_NONE || moats_number_compare(&needed, growth) < 0) {
      soonest = bucket;
      moats_number_set(growth, &needed);
    }
  }
  return soonest;
}

static void
tell_why_unpaid(MoatsNarrator *narrator, guint step, guint number)
{
  const MoatsArc *arc = moats_instance_arc(narrator->run->instance, number);
  const char *name = moats_phrase_arc(narrator, number);
  g_autoptr(GArray) at_head = moats_list_new();
  moats_state_get_moats_at(narrator->run, step, arc->head, at_head);
  if (moats_state_has_arc(narrator->run, step, number))
    moats_say(narrator, "the arc %s has been bought already.", name);
  else if (at_head->len == 0)
    moats_say(narrator, "nothing pays for %s, since %s is in no moat.", name,
              moats_phrase_vertex(narrator, arc->head));
  else
    moats_say(narrator, "nothing pays for %s, since both its ends are in %s.", name,
              moats_phrase_moats(narrator, at_head));
}

static void
tell_why_not_next(MoatsNarrator *narrator, guint step, guint arc)
{
  g_auto(MoatsNumber) growth = { 0 };
  guint bucket = find_soonest_bucket(narrator->run, step, arc, &growth);
  if (bucket == MOATS_NONE) {
    tell_why_unpaid(narrator, step, arc);
    return;
  }
  guint other = moats_bucket_of(arc, 1 - moats_bucket_slot(bucket));
  guint rate = moats_state_rate(narrator->run, step, bucket);
  const char *needs =
      moats_phrase(narrator, "needs growth of %s%s", moats_phrase_rounded(narrator, &growth),
                   rate > 1 ? moats_phrase(narrator, ", with %s paying",
                                           moats_phrase_count(narrator, rate, "moat"))
                            : "");
  if (narrator->run->full_from[other] <= step)
    moats_say(narrator, "%s is full, but no moat pays it now, and its %s %s.",
              phrase_bucket_of_arc(narrator, other), moats_phrase_bucket(narrator, bucket), needs);
  else
    moats_say(narrator, "%s still %s.", phrase_bucket_of_arc(narrator, bucket), needs);
}

static void
explain_next_arc(MoatsNarrator *narrator, const MoatsQuestion *question, guint answer)
{
  const MoatsRun *run = question->run;
  guint number = question->step + 1;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, number, &growth);
  const char *filling = moats_run_grows(run, number)
                            ? moats_phrase(narrator, "is full after growth of %s",
                                           moats_phrase_rounded(narrator, &growth))
                            : "is full already";
  gboolean right = moats_question_accepts(question, answer);
  if (right && answer != iteration->arc) {
    guint bucket = find_soonest_bucket(run, question->step, answer, &growth);
    moats_say(narrator, "%s %s. It is a tie, and this run takes %s instead.",
              phrase_bucket_of_arc(narrator, bucket), filling,
              moats_phrase_arc(narrator, iteration->arc));
    return;
  }
  if (!right && answer < run->instance->arcs->len)
    tell_why_not_next(narrator, question->step, answer);
  moats_say(narrator, "%s %s%s, so that arc is bought next.",
            phrase_bucket_of_arc(narrator, moats_run_buying_bucket(run, number)), filling,
            iteration->n_full > 1
                ? moats_phrase(narrator, " and wins a tie of %s",
                               moats_phrase_count(narrator, iteration->n_full, "bucket"))
                : "");
}

/* Says what buying the arc would do to the moat, and why. */
static const char *
phrase_consequence(MoatsNarrator *narrator, const MoatsQuestion *question, MoatsRole role)
{
  const MoatsRun *run = question->run;
  const char *tail =
      moats_phrase_vertex(narrator, moats_instance_arc(run->instance, question->arc)->tail);
  const char *terminal = moats_phrase_terminal(narrator, question->moat);
  if (role.cause == MOATS_ROLE_FREE_TAIL)
    return moats_phrase(narrator,
                        "neither a terminal nor the root reaches %s, so the moat of %s would "
                        "spread over it and live on",
                        tail, terminal);
  if (role.cause == MOATS_ROLE_OWN_TAIL)
    return moats_phrase(
        narrator,
        "%s already reaches %s, so its moat would gain a cycle and live on, with a larger core",
        terminal, tail);
  if (role.cause == MOATS_ROLE_ROOT_TAIL)
    return moats_phrase(narrator, "with it the root would reach %s, whose moat would end",
                        terminal);
  return moats_phrase(
      narrator, "with it, whatever reaches %s would reach %s too, so the moat of %s would end",
      moats_phrase_terminal(narrator, role.rival), terminal, terminal);
}

static void
explain_role(MoatsNarrator *narrator, const MoatsQuestion *question, gboolean mistaken)
{
  MoatsRole role = moats_find_role(question->run, question->step, question->arc, question->moat);
  gboolean kills = moats_role_kills(role);
  if (mistaken)
    moats_say(narrator, "buying %s %s.", moats_phrase_role(narrator, !kills),
              kills ? "lets the moat live on" : "ends the moat");
  moats_say(narrator, "here %s is %s: %s.", moats_phrase_arc(narrator, question->arc),
            moats_phrase_role(narrator, kills), phrase_consequence(narrator, question, role));
}

static void
explain_verdict(MoatsNarrator *narrator, const MoatsQuestion *question, gboolean mistaken)
{
  const MoatsRun *run = question->run;
  g_autoptr(MoatsVerdict) verdict = moats_verdict_new(run, run->bought_in[question->arc]);
  if (mistaken)
    moats_say(narrator, "an arc %s.",
              verdict->kept ? "goes only if no terminal needs it"
                            : "stays only if some terminal needs it");
  moats_say_verdict(narrator, verdict);
}

char *
moats_question_explain(const MoatsQuestion *self, guint value)
{
  MoatsNarrator narrator = moats_narrator_start(self->run);
  gboolean mistaken = value != MOATS_NONE && !moats_question_accepts(self, value);
  if (value != MOATS_NONE)
    moats_say(
        &narrator, "%s",
        moats_phrase_styled(&narrator, MOATS_TEXT_STRONG, mistaken ? "Not quite." : "Right."));
  if (self->kind == MOATS_QUESTION_NEXT_ARC)
    explain_next_arc(&narrator, self, value);
  else if (self->kind == MOATS_QUESTION_ROLE)
    explain_role(&narrator, self, mistaken);
  else
    explain_verdict(&narrator, self, mistaken);
  return moats_narrator_finish(&narrator);
}
