#include "scene/narration.h"

#include "engine/moment.h"
#include "engine/reasons.h"
#include "engine/state.h"
#include "model/checks.h"
#include "model/number-text.h"
#include "scene/phrases.h"

char *
moats_narrate_title(const MoatsRun *run, guint step)
{
  guint n_iterations = run->iterations->len;
  MoatsPhase phase = moats_moment_at(run, step).phase;
  if (!run->solved)
    return g_strdup(run->too_long ? "Too long to show" : "No tree exists");
  if (phase == MOATS_PHASE_START || phase == MOATS_PHASE_TREE)
    return g_strdup(phase == MOATS_PHASE_START ? "The instance" : "The tree");
  gboolean growth = phase == MOATS_PHASE_GROWTH;
  g_autofree char *number = moats_count_to_display(growth ? step : step - n_iterations);
  g_autofree char *total = moats_count_to_display(n_iterations);
  return g_strdup_printf("%s %s of %s", growth ? "Growth · iteration" : "Reverse delete · arc",
                         number, total);
}

static void
tell_infeasible(MoatsWriter *writer)
{
  const MoatsInstance *instance = writer->run->instance;
  g_autoptr(GArray) unreachable = moats_find_unreachable(instance);
  if (instance->root == MOATS_NONE)
    moats_say(writer, "this instance has no root, so the algorithm cannot start.");
  else
    moats_say(writer, "no path leads from the root %s to %s, so the algorithm cannot start.",
              moats_phrase_vertex(writer, instance->root),
              moats_phrase_vertices(writer, unreachable));
}

static void
tell_start(MoatsWriter *writer)
{
  const MoatsRun *run = writer->run;
  const char *root = moats_phrase_vertex(writer, run->instance->root);
  if (run->moats->len == 0) {
    moats_say(writer, "there is no terminal, so the root %s needs no arcs.", root);
    return;
  }
  moats_say(writer, "the root %s must reach %s.", root,
            moats_phrase_count(writer, run->moats->len, "terminal"));
  moats_say(
      writer, "%s starts a moat, which pays for the arcs that enter it%s.",
      run->moats->len == 1 ? "it" : "each",
      run->algorithm == MOATS_ALGORITHM_STANDARD
          ? ". An arc can be bought once its cost has been paid"
          : moats_phrase(writer,
                         ": into the %s bucket if buying the arc would end the moat, and else into "
                         "the %s bucket. An %s, from a Steiner vertex to a terminal, has just one",
                         moats_phrase_kind(writer, MOATS_BUCKET_KILLER),
                         moats_phrase_kind(writer, MOATS_BUCKET_EXPANSION),
                         moats_phrase_kind(writer, MOATS_BUCKET_ANTENNA)));
}

/* "six killer buckets", "one antenna bucket and two killer buckets" */
static const char *
phrase_payments(MoatsWriter *writer, guint step, guint moat)
{
  const MoatsRun *run = writer->run;
  guint counts[MOATS_N_BUCKET_KINDS] = { 0 };
  MoatsSpan members = moats_state_members(run, step, moat);
  for (guint i = 0; i < members.length; i++) {
    MoatsSpan arcs = moats_index_get(&run->entering, moats_run_join(run, members.items[i])->vertex);
    for (guint j = 0; j < arcs.length; j++)
      if (!moats_state_holds(run, step, moat,
                             moats_instance_arc(run->instance, arcs.items[j])->tail))
        counts[moats_run_bucket_kind(run,
                                     moats_find_paid_bucket(run, step, arcs.items[j], moat))]++;
  }
  const char *list = NULL;
  for (MoatsBucketKind kind = 0; kind < MOATS_N_BUCKET_KINDS; kind++) {
    if (counts[kind] == 0)
      continue;
    const char *item = moats_phrase_count(writer, counts[kind], moats_phrase_bucket(writer, kind));
    list = list == NULL ? item : moats_phrase(writer, "%s and %s", list, item);
  }
  return list;
}

static void
tell_payments(MoatsWriter *writer, guint number)
{
  const MoatsRun *run = writer->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  g_autoptr(GArray) payers = moats_state_list_payers(run, number - 1, iteration->arc);
  g_array_set_size(payers, 1);
  moats_say(writer, "%s until a bucket that %s is full.",
            iteration->n_moats == 1
                ? "the only moat grows"
                : moats_phrase(writer, "%s grow at the same speed",
                               moats_phrase_count(writer, iteration->n_moats, "moat")),
            iteration->n_moats == 1 ? "it pays" : "they pay");
  moats_say(writer, "%s is paying into %s.", moats_phrase_moats(writer, payers),
            phrase_payments(writer, number - 1, moats_list_get(payers, 0)));
}

static void
tell_purchase(MoatsWriter *writer, guint number)
{
  const MoatsRun *run = writer->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  const char *arc = moats_phrase_arc(writer, iteration->arc);
  const char *bucket =
      moats_phrase_bucket(writer, moats_run_bucket_kind(run, moats_run_buying_bucket(run, number)));
  if (!moats_run_grows(run, number)) {
    moats_say(writer, "no growth was needed: the %s of %s was full already, so the arc is bought.",
              bucket, arc);
    return;
  }
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, number, &growth);
  const char *grew =
      moats_phrase(writer, "%s grew by %s", moats_phrase_count(writer, iteration->n_moats, "moat"),
                   moats_phrase_number(writer, &growth));
  if (iteration->n_full == 1)
    moats_say(writer, "%s and filled the %s of %s, so the arc is bought.", grew, bucket, arc);
  else
    moats_say(writer, "%s and filled %s at once. Only one of their arcs is bought: %s.", grew,
              moats_phrase_count(writer, iteration->n_full, "bucket"), arc);
}

static void
tell_second_payment(MoatsWriter *writer, guint number)
{
  const MoatsRun *run = writer->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  guint other = moats_bucket_of(iteration->arc, 1 - iteration->slot);
  if (run->full_from[other] > 0 && run->full_from[other] < number &&
      moats_state_rate(run, number - 1, other) == 0)
    moats_say(writer, "its %s filled earlier: the arc is paid for twice.",
              moats_phrase_bucket(writer, moats_run_bucket_kind(run, other)));
}

/* The start of a sentence about moats, up to its verb. It names the role that the arc has for
 * them, if it has two buckets and they paid one. */
static const char *
phrase_subject(MoatsWriter *writer, guint number, const GArray *moats, MoatsBucketKind role)
{
  const MoatsRun *run = writer->run;
  guint arc = moats_run_iteration(run, number)->arc,
        tail = moats_instance_arc(run->instance, arc)->tail;
  const char *who = moats_phrase_moats(writer, moats);
  if (moats_run_count_slots(run, arc) == 1 ||
      moats_state_holds(run, number - 1, moats_list_get(moats, 0), tail))
    return who;
  return moats_phrase(writer, "it is %s %s arc for %s, which",
                      role == MOATS_BUCKET_KILLER ? "a" : "an", moats_phrase_kind(writer, role),
                      who);
}

static void
tell_survival(MoatsWriter *writer, guint number, const GArray *moats)
{
  const MoatsRun *run = writer->run;
  guint tail = moats_instance_arc(run->instance, moats_run_iteration(run, number)->arc)->tail;
  const char *who = phrase_subject(writer, number, moats, MOATS_BUCKET_EXPANSION);
  const char *where = moats_phrase_vertex(writer, tail);
  g_autoptr(GArray) sharing = moats_list_new();
  moats_state_get_moats_at(run, number, tail, sharing);
  if (run->reached_at[tail] >= number)
    moats_say(writer, "%s spread%s over %s, which neither a terminal nor the root reaches%s.", who,
              moats->len == 1 ? "s" : "", where,
              sharing->len > 1 ? moats_phrase(writer, ". Now %s share it",
                                              moats_phrase_count(writer, sharing->len, "moat"))
                               : "");
  else if (moats->len > 1)
    moats_say(writer, "%s now reach each other and merge.", who);
  else if (tail == moats_run_moat(run, moats_list_get(moats, 0))->terminal)
    moats_say(writer, "%s gains a cycle, and with it a larger core.", who);
  else
    moats_say(writer, "%s already reached %s and so lives on, with a larger core.", who, where);
}

static void
tell_killing(MoatsWriter *writer, guint number, const GArray *moats)
{
  const MoatsRun *run = writer->run;
  guint arc = moats_run_iteration(run, number)->arc, first = moats_list_get(moats, 0);
  MoatsRole role = moats_find_role(run, number - 1, arc, first);
  const char *ending =
      moats_phrase(writer, "%s end%s", phrase_subject(writer, number, moats, MOATS_BUCKET_KILLER),
                   moats->len == 1 ? "s" : "");
  const char *them =
      moats->len == 1 ? moats_phrase_vertex(writer, moats_run_moat(run, first)->terminal) : "them";
  if (role.cause == MOATS_ROLE_ROOT_TAIL)
    moats_say(writer, "%s: the root now reaches %s.", ending, them);
  else
    moats_say(writer, "%s: whatever reaches %s now reaches %s too.", ending,
              moats_phrase_vertex(writer, moats_run_moat(run, role.rival)->terminal), them);
}

static void
tell_effect(MoatsWriter *writer, guint number)
{
  const MoatsRun *run = writer->run;
  const MoatsArc *arc = moats_instance_arc(run->instance, moats_run_iteration(run, number)->arc);
  g_autoptr(GArray) at_head = moats_list_new();
  g_autoptr(GArray) surviving = moats_list_new();
  g_autoptr(GArray) killed = moats_list_new();
  moats_state_get_moats_at(run, number - 1, arc->head, at_head);
  for (guint i = 0; i < at_head->len; i++) {
    guint index = moats_list_get(at_head, i);
    const MoatsMoat *moat = moats_run_moat(run, index);
    if (moat->end == number && moat->merged_into == MOATS_NONE)
      moats_list_add(killed, index);
    else if (run->reached_at[arc->tail] < number ||
             !moats_state_holds(run, number - 1, index, arc->tail))
      moats_list_add(surviving, index);
  }
  if (surviving->len > 0)
    tell_survival(writer, number, surviving);
  if (killed->len > 0)
    tell_killing(writer, number, killed);
}

static void
tell_iteration(MoatsWriter *writer, guint number)
{
  tell_purchase(writer, number);
  tell_second_payment(writer, number);
  tell_effect(writer, number);
  if (number == writer->run->iterations->len)
    moats_say(writer, "no moat is left, and growth is over.");
}

static void
tell_verdict(MoatsWriter *writer, guint iteration)
{
  const MoatsRun *run = writer->run;
  g_autoptr(MoatsVerdict) verdict = moats_verdict_new(run, iteration);
  const char *fate = moats_phrase_take(
      writer, moats_text_new(MOATS_TEXT_STRONG, verdict->kept ? "kept" : "deleted"));
  const char *arc = moats_phrase_arc(writer, verdict->arc);
  if (iteration == run->iterations->len)
    moats_say(writer, "now the bought arcs are tested, last first.");
  if (verdict->kept)
    moats_say(writer, "without %s the root could not reach %s, so the arc is %s.", arc,
              moats_phrase_vertices(writer, verdict->cut_off), fate);
  else if (verdict->route_end == moats_instance_arc(run->instance, verdict->arc)->head)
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

static void
tell_tree(MoatsWriter *writer, const MoatsBestKnown *best)
{
  const MoatsRun *run = writer->run;
  const char *bound = moats_phrase_rounded(writer, &run->lower_bound);
  moats_say(writer, "the tree costs %s. The dual, the growth of all moats together, is %s.",
            moats_phrase_rounded(writer, &run->cost), moats_phrase_rounded(writer, &run->dual));
  if (moats_run_overload_is(run, 1))
    moats_say(writer, "it overpays no arc, so no tree costs less.");
  else if (moats_run_overload_is(run, 2))
    moats_say(writer,
              "it pays some arcs twice but none more, so no tree costs less than half of it, %s.",
              bound);
  else
    moats_say(writer,
              "it overpays arcs by a factor of up to %s; divided by that, it shows that no tree "
              "costs less than %s.",
              moats_phrase_rational(writer, &run->overload), bound);
  if (moats_number_compare(&run->cost, &run->lower_bound) == 0)
    moats_say(writer, "this one is optimal.");
  else
    moats_say(writer, "that puts this one within a factor %s of the optimum.",
              moats_phrase_ratio(writer, &run->lower_bound));
  moats_say_best_known(writer, best);
}

char *
moats_narrate(const MoatsRun *run, guint step, const MoatsBestKnown *best)
{
  MoatsWriter writer = moats_writer_start(run);
  MoatsMoment moment = moats_moment_at(run, step);
  if (run->too_long)
    moats_say(&writer, "this algorithm’s history would take too much memory. The command “moats "
                       "solve” keeps none, and may still give its result.");
  else if (!run->solved)
    tell_infeasible(&writer);
  else if (moment.phase == MOATS_PHASE_START)
    tell_start(&writer);
  else if (moment.phase == MOATS_PHASE_GROWTH)
    tell_iteration(&writer, moment.step);
  else if (moment.phase == MOATS_PHASE_DELETE)
    tell_verdict(&writer, moats_moment_iteration(&moment));
  else
    tell_tree(&writer, best);
  return moats_writer_finish(&writer);
}

MoatsBeat
moats_beat_of(const MoatsMoment *moment)
{
  if (moment->purchase > 0)
    return MOATS_BEAT_OUTCOME;
  if (moment->raise >= 1 && moats_run_iteration(moment->run, moment->step)->n_full > 1)
    return MOATS_BEAT_TIE;
  return moats_run_grows(moment->run, moment->step) ? MOATS_BEAT_RAISE : MOATS_BEAT_OUTCOME;
}

char *
moats_narrate_moment(const MoatsMoment *moment, const MoatsBestKnown *best)
{
  MoatsBeat beat = moats_beat_of(moment);
  if (beat == MOATS_BEAT_OUTCOME)
    return moats_narrate(moment->run, moment->step, best);
  MoatsWriter writer = moats_writer_start(moment->run);
  if (beat == MOATS_BEAT_RAISE)
    tell_payments(&writer, moment->step);
  else
    moats_say(&writer,
              "%s that are being paid are full, but only one arc is bought. The algorithm may take "
              "any of them.",
              moats_phrase_count(&writer, moats_run_iteration(moment->run, moment->step)->n_full,
                                 "bucket"));
  return moats_writer_finish(&writer);
}
