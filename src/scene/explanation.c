/* What is said about an answer to a question. */
#include "engine/reasons.h"
#include "engine/state.h"
#include "scene/phrases.h"
#include "scene/question.h"

static const char *
phrase_strong(MoatsWriter *writer, const char *words)
{
  return moats_phrase_take(writer, moats_text_new(MOATS_TEXT_STRONG, words));
}

static const char *
phrase_kind_of(MoatsWriter *writer, guint bucket)
{
  return moats_phrase_bucket(writer, moats_run_bucket_kind(writer->run, bucket));
}

/* "the killer bucket of u → v" */
static const char *
phrase_bucket_of_arc(MoatsWriter *writer, guint bucket)
{
  return moats_phrase(writer, "the %s of %s", phrase_kind_of(writer, bucket),
                      moats_phrase_arc(writer, moats_bucket_arc(bucket)));
}

/* The paid bucket of an arc that fills first, with the growth that it needs; or MOATS_NONE. */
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
tell_why_unpaid(MoatsWriter *writer, guint step, guint number)
{
  const MoatsArc *arc = moats_instance_arc(writer->run->instance, number);
  const char *name = moats_phrase_arc(writer, number);
  g_autoptr(GArray) at_head = moats_list_new();
  moats_state_get_moats_at(writer->run, step, arc->head, at_head);
  if (moats_state_has_arc(writer->run, step, number))
    moats_say(writer, "the arc %s has been bought already.", name);
  else if (at_head->len == 0)
    moats_say(writer, "nothing pays for %s, since %s is in no moat.", name,
              moats_phrase_vertex(writer, arc->head));
  else
    moats_say(writer, "nothing pays for %s, since both its ends are in %s.", name,
              moats_phrase_moats(writer, at_head));
}

static void
tell_why_not_next(MoatsWriter *writer, guint step, guint arc)
{
  g_auto(MoatsNumber) growth = { 0 };
  guint bucket = find_soonest_bucket(writer->run, step, arc, &growth);
  if (bucket == MOATS_NONE) {
    tell_why_unpaid(writer, step, arc);
    return;
  }
  guint other = moats_bucket_of(arc, 1 - moats_bucket_slot(bucket));
  guint rate = moats_state_rate(writer->run, step, bucket);
  const char *needs = moats_phrase(
      writer, "needs growth of %s%s", moats_phrase_rounded(writer, &growth),
      rate > 1 ? moats_phrase(writer, ", with %s paying", moats_phrase_count(writer, rate, "moat"))
               : "");
  if (writer->run->full_from[other] <= step)
    moats_say(writer, "%s is full, but no moat pays it now, and its %s %s.",
              phrase_bucket_of_arc(writer, other), phrase_kind_of(writer, bucket), needs);
  else
    moats_say(writer, "%s still %s.", phrase_bucket_of_arc(writer, bucket), needs);
}

/* How soon the tied buckets are full. */
static const char *
phrase_filling(MoatsWriter *writer, guint iteration)
{
  if (!moats_run_grows(writer->run, iteration))
    return "is full already";
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(writer->run, iteration, &growth);
  return moats_phrase(writer, "is full after growth of %s", moats_phrase_rounded(writer, &growth));
}

static void
explain_next_arc(MoatsWriter *writer, const MoatsQuestion *question, guint answer)
{
  const MoatsRun *run = question->run;
  guint number = question->step + 1;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  const char *filling = phrase_filling(writer, number);
  gboolean right = moats_question_accepts(question, answer);
  if (right && answer != iteration->arc) {
    g_auto(MoatsNumber) growth = { 0 };
    guint bucket = find_soonest_bucket(run, question->step, answer, &growth);
    moats_say(writer, "%s %s. It is a tie, and this run takes %s instead.",
              phrase_bucket_of_arc(writer, bucket), filling,
              moats_phrase_arc(writer, iteration->arc));
    return;
  }
  if (!right && answer < run->instance->arcs->len)
    tell_why_not_next(writer, question->step, answer);
  moats_say(writer, "%s %s%s, so that arc is bought next.",
            phrase_bucket_of_arc(writer, moats_run_buying_bucket(run, number)), filling,
            iteration->n_full > 1
                ? moats_phrase(writer, " and wins a tie of %s",
                               moats_phrase_count(writer, iteration->n_full, "bucket"))
                : "");
}

/* What buying the arc would do to the moat, and why. */
static const char *
phrase_consequence(MoatsWriter *writer, const MoatsQuestion *question, MoatsRole role)
{
  const MoatsRun *run = question->run;
  const char *tail =
      moats_phrase_vertex(writer, moats_instance_arc(run->instance, question->arc)->tail);
  const char *terminal = moats_phrase_vertex(writer, moats_run_moat(run, question->moat)->terminal);
  if (role.cause == MOATS_ROLE_FREE_TAIL)
    return moats_phrase(writer,
                        "neither a terminal nor the root reaches %s, so the moat of %s would "
                        "spread over it and live on",
                        tail, terminal);
  if (role.cause == MOATS_ROLE_OWN_TAIL)
    return moats_phrase(
        writer,
        "%s already reaches %s, so its moat would gain a cycle and live on, with a larger core",
        terminal, tail);
  if (role.cause == MOATS_ROLE_ROOT_TAIL)
    return moats_phrase(writer, "with it the root would reach %s, whose moat would end", terminal);
  return moats_phrase(
      writer, "with it, whatever reaches %s would reach %s too, so the moat of %s would end",
      moats_phrase_vertex(writer, moats_run_moat(run, role.rival)->terminal), terminal, terminal);
}

static void
explain_role(MoatsWriter *writer, const MoatsQuestion *question, gboolean mistaken)
{
  MoatsRole role = moats_find_role(question->run, question->step, question->arc, question->moat);
  gboolean kills = moats_role_kills(role);
  const char *killer =
      moats_phrase(writer, "a %s arc", moats_phrase_kind(writer, MOATS_BUCKET_KILLER));
  const char *expansion =
      moats_phrase(writer, "an %s arc", moats_phrase_kind(writer, MOATS_BUCKET_EXPANSION));
  if (mistaken)
    moats_say(writer, "buying %s %s.", kills ? expansion : killer,
              kills ? "lets the moat live on" : "ends the moat");
  moats_say(writer, "here %s is %s: %s.", moats_phrase_arc(writer, question->arc),
            kills ? killer : expansion, phrase_consequence(writer, question, role));
}

/* Nothing is lit while a question is open, so a long route is named by its last arc. */
static void
explain_verdict(MoatsWriter *writer, const MoatsQuestion *question, gboolean mistaken)
{
  const MoatsRun *run = question->run;
  g_autoptr(MoatsVerdict) verdict = moats_verdict_new(run, run->bought_in[question->arc]);
  const char *arc = moats_phrase_arc(writer, question->arc);
  const char *fate = phrase_strong(writer, verdict->kept ? "kept" : "deleted");
  if (mistaken)
    moats_say(writer, "an arc %s.",
              verdict->kept ? "goes only if no terminal needs it"
                            : "stays only if some terminal needs it");
  if (verdict->kept)
    moats_say(writer, "without %s the root could not reach %s, so the arc is %s.", arc,
              moats_phrase_vertices(writer, verdict->cut_off), fate);
  else if (verdict->route_end == moats_instance_arc(run->instance, question->arc)->head)
    moats_say(writer, "without %s the root still reaches %s, by %s, so the arc is %s.", arc,
              moats_phrase_vertex(writer, verdict->route_end),
              moats_phrase_route(writer, verdict->route), fate);
  else
    moats_say(writer,
              "every terminal beyond %s has another way from the root, as %s has by %s, so the arc "
              "is %s.",
              arc, moats_phrase_vertex(writer, verdict->route_end),
              moats_phrase_route(writer, verdict->route), fate);
}

char *
moats_question_explain(const MoatsQuestion *self, guint value)
{
  MoatsWriter writer = moats_writer_start(self->run);
  gboolean mistaken = value != MOATS_NONE && !moats_question_accepts(self, value);
  if (value != MOATS_NONE)
    moats_say(&writer, "%s", phrase_strong(&writer, mistaken ? "Not quite." : "Right."));
  if (self->kind == MOATS_QUESTION_NEXT_ARC)
    explain_next_arc(&writer, self, value);
  else if (self->kind == MOATS_QUESTION_ROLE)
    explain_role(&writer, self, mistaken);
  else
    explain_verdict(&writer, self, mistaken);
  return moats_writer_finish(&writer);
}
