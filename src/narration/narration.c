#include "narration/narration.h"

#include "engine/state.h"
#include "model/checks.h"
#include "model/number-text.h"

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
tell_infeasible(MoatsNarrator *narrator)
{
  const MoatsInstance *instance = narrator->run->instance;
  g_autoptr(GArray) unreachable = moats_find_unreachable(instance);
  if (instance->root == MOATS_NONE)
    moats_say(narrator, "this instance has no root, so the algorithm cannot start.");
  else
    moats_say(narrator, "no path leads from the root %s to %s, so the algorithm cannot start.",
              moats_phrase_vertex(narrator, instance->root),
              moats_phrase_vertices(narrator, unreachable));
}

static void
tell_start(MoatsNarrator *narrator)
{
  const MoatsRun *run = narrator->run;
  const char *root = moats_phrase_vertex(narrator, run->instance->root);
  if (run->moats->len == 0) {
    moats_say(narrator, "there is no terminal, so the root %s needs no arcs.", root);
    return;
  }
  moats_say(narrator, "the root %s must reach %s.", root,
            moats_phrase_count(narrator, run->moats->len, "terminal"));
  moats_say(
      narrator, "%s starts a moat, which pays for the arcs that enter it%s.",
      run->moats->len == 1 ? "it" : "each",
      !moats_algorithm_info(run->algorithm)->has_two_buckets
          ? ". An arc can be bought once its cost has been paid"
          : moats_phrase(narrator,
                         ": into the %s bucket if buying the arc would end the moat, and else into "
                         "the %s bucket. An %s, from a Steiner vertex to a terminal, has just one",
                         moats_phrase_kind(narrator, MOATS_BUCKET_KILLER),
                         moats_phrase_kind(narrator, MOATS_BUCKET_EXPANSION),
                         moats_phrase_kind(narrator, MOATS_BUCKET_ANTENNA)));
}

static void
tell_role(MoatsNarrator *narrator, guint number, guint moat)
{
  const MoatsRun *run = narrator->run;
  guint bucket = moats_run_buying_bucket(run, number), arc = moats_bucket_arc(bucket);
  MoatsRole role = moats_find_role(run, number - 1, arc, moat);
  const char *tail = moats_phrase_vertex(narrator, moats_instance_arc(run->instance, arc)->tail);
  const char *name = moats_phrase_arc(narrator, arc), *who = moats_phrase_moat(narrator, moat);
  const char *terminal = moats_phrase_terminal(narrator, moat);
  if (role.cause == MOATS_ROLE_FREE_TAIL)
    moats_say(narrator, "with %s, the %s would spread over %s and live on.", name, who, tail);
  else if (role.cause == MOATS_ROLE_OWN_TAIL)
    moats_say(narrator,
              "the %s already reaches %s, so %s would close a cycle and the moat would live on.",
              who, tail, name);
  else
    moats_say(narrator, "with %s, %s would reach %s, and the %s would end.", name,
              role.cause == MOATS_ROLE_ROOT_TAIL ? "the root"
                                                 : moats_phrase_terminal(narrator, role.rival),
              terminal, who);
  moats_say(narrator, "so it pays the %s%s.", moats_phrase_bucket(narrator, bucket),
            run->full_from[bucket ^ 1U] < number ? ", although the other is full" : "");
}

static void
tell_payments(MoatsNarrator *narrator, guint number)
{
  const MoatsRun *run = narrator->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  if (iteration->n_moats > 1)
    moats_say(narrator, "%s grow at the same speed.",
              moats_phrase_count(narrator, iteration->n_moats, "moat"));
  if (moats_run_count_slots(run, iteration->arc) == 2) {
    tell_role(narrator, number, moats_find_buyer(run, number));
    return;
  }
  g_autoptr(GArray) payers = moats_state_list_payers(run, number - 1, iteration->arc);
  moats_say(narrator, "the arc %s enters %s, which fill%s its %s.",
            moats_phrase_arc(narrator, iteration->arc), moats_phrase_moats(narrator, payers),
            payers->len == 1 ? "s" : "",
            moats_phrase_bucket(narrator, moats_run_buying_bucket(run, number)));
}

static void
tell_purchase(MoatsNarrator *narrator, guint number)
{
  const MoatsRun *run = narrator->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  const char *arc = moats_phrase_arc(narrator, iteration->arc);
  const char *bucket = moats_phrase_bucket(narrator, moats_run_buying_bucket(run, number));
  if (!moats_run_grows(run, number)) {
    moats_say(narrator,
              "no growth was needed: the %s of %s was full already, so the arc is bought.", bucket,
              arc);
    return;
  }
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, number, &growth);
  const char *grew = moats_phrase(narrator, "%s grew by %s",
                                  moats_phrase_count(narrator, iteration->n_moats, "moat"),
                                  moats_phrase_number(narrator, &growth));
  if (iteration->n_full == 1)
    moats_say(narrator, "%s and filled the %s of %s, so the arc is bought.", grew, bucket, arc);
  else
    moats_say(narrator, "%s and filled %s at once. Only one of their arcs is bought: %s.", grew,
              moats_phrase_count(narrator, iteration->n_full, "bucket"), arc);
}

/* Begins a sentence about moats, up to its verb. It names the role that the arc has for them, if
 * the arc has two buckets and they paid one. */
static const char *
phrase_subject(MoatsNarrator *narrator, guint number, const GArray *moats, gboolean kills)
{
  const MoatsRun *run = narrator->run;
  guint arc = moats_run_iteration(run, number)->arc,
        tail = moats_instance_arc(run->instance, arc)->tail;
  const char *who = moats_phrase_moats(narrator, moats);
  if (moats_run_count_slots(run, arc) == 1 ||
      moats_state_holds(run, number - 1, moats_list_get(moats, 0), tail))
    return who;
  return moats_phrase(narrator, "it is %s for %s, which", moats_phrase_role(narrator, kills), who);
}

static void
tell_survival(MoatsNarrator *narrator, guint number, const GArray *moats)
{
  const MoatsRun *run = narrator->run;
  guint tail = moats_run_bought_arc(run, number)->tail;
  const char *who = phrase_subject(narrator, number, moats, FALSE);
  const char *where = moats_phrase_vertex(narrator, tail);
  g_autoptr(GArray) sharing = moats_list_new();
  moats_state_get_moats_at(run, number, tail, sharing);
  if (run->reached_at[tail] >= number)
    moats_say(narrator, "%s spread%s over %s, which neither a terminal nor the root reaches%s.",
              who, moats->len == 1 ? "s" : "", where,
              sharing->len > 1 ? moats_phrase(narrator, ". Now %s share it",
                                              moats_phrase_count(narrator, sharing->len, "moat"))
                               : "");
  else if (moats->len > 1)
    moats_say(narrator, "%s now reach each other and merge.", who);
  else if (tail == moats_run_moat(run, moats_list_get(moats, 0))->terminal)
    moats_say(narrator, "%s gains a cycle, and with it a larger core.", who);
  else
    moats_say(narrator, "%s already reached %s and so lives on, with a larger core.", who, where);
}

static void
tell_killing(MoatsNarrator *narrator, guint number, const GArray *moats)
{
  const MoatsRun *run = narrator->run;
  guint arc = moats_run_iteration(run, number)->arc, first = moats_list_get(moats, 0);
  MoatsRole role = moats_find_role(run, number - 1, arc, first);
  const char *ending =
      moats_phrase(narrator, "%s end%s", phrase_subject(narrator, number, moats, TRUE),
                   moats->len == 1 ? "s" : "");
  const char *them = moats->len == 1 ? moats_phrase_terminal(narrator, first) : "them";
  if (role.cause == MOATS_ROLE_ROOT_TAIL)
    moats_say(narrator, "%s: the root now reaches %s.", ending, them);
  else
    moats_say(narrator, "%s: whatever reaches %s now reaches %s too.", ending,
              moats_phrase_terminal(narrator, role.rival), them);
}

static void
tell_effect(MoatsNarrator *narrator, guint number)
{
  const MoatsRun *run = narrator->run;
  const MoatsArc *arc = moats_run_bought_arc(run, number);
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
    tell_survival(narrator, number, surviving);
  if (killed->len > 0)
    tell_killing(narrator, number, killed);
}

static void
tell_iteration(MoatsNarrator *narrator, guint number)
{
  const MoatsRun *run = narrator->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  guint other = moats_bucket_of(iteration->arc, 1 - iteration->slot);
  tell_purchase(narrator, number);
  if (run->full_from[other] > 0 && run->full_from[other] < number &&
      moats_state_rate(run, number - 1, other) == 0)
    moats_say(narrator, "its %s filled earlier: the arc is paid for twice.",
              moats_phrase_bucket(narrator, other));
  tell_effect(narrator, number);
  if (number == run->iterations->len)
    moats_say(narrator, "no moat is left, and growth is over.");
}

void
moats_say_verdict(MoatsNarrator *narrator, const MoatsVerdict *verdict)
{
  const MoatsRun *run = narrator->run;
  const char *outcome =
      moats_phrase_styled(narrator, MOATS_TEXT_STRONG, verdict->kept ? "kept" : "deleted");
  const char *arc = moats_phrase_arc(narrator, verdict->arc);
  if (verdict->kept)
    moats_say(narrator, "without %s the root could not reach %s, so the arc is %s.", arc,
              moats_phrase_vertices(narrator, verdict->cut_off), outcome);
  else if (verdict->route_end == moats_instance_arc(run->instance, verdict->arc)->head)
    moats_say(narrator, "without %s the root still reaches %s, by %s, so the arc is %s.", arc,
              moats_phrase_vertex(narrator, verdict->route_end),
              moats_phrase_route(narrator, verdict->route), outcome);
  else
    moats_say(narrator,
              "every terminal beyond %s has another way from the root, as %s has by %s, so the arc "
              "is %s.",
              arc, moats_phrase_vertex(narrator, verdict->route_end),
              moats_phrase_route(narrator, verdict->route), outcome);
}

static void
tell_test(MoatsNarrator *narrator, guint iteration)
{
  g_autoptr(MoatsVerdict) verdict = moats_verdict_new(narrator->run, iteration);
  if (iteration == narrator->run->iterations->len)
    moats_say(narrator, "now the bought arcs are tested, last first.");
  moats_say_verdict(narrator, verdict);
}

static void
tell_tree(MoatsNarrator *narrator, const MoatsBestKnown *best)
{
  const MoatsRun *run = narrator->run;
  const char *bound = moats_phrase_rounded(narrator, &run->lower_bound);
  moats_say(
      narrator,
      "the tree costs %s. Every tree enters each of the sets, and their %s add up to a dual of %s.",
      moats_phrase_rounded(narrator, &run->cost), moats_phrase_formula(narrator, "y"),
      moats_phrase_rounded(narrator, &run->dual));
  if (moats_run_overload_is(run, 1))
    moats_say(narrator, "they overpay no arc, so no tree costs less.");
  else if (moats_run_overload_is(run, 2))
    moats_say(
        narrator,
        "they pay some arcs twice but none more, so no tree costs less than half of that, %s.",
        bound);
  else
    moats_say(
        narrator,
        "they overpay arcs by a factor of up to %s; divided by that, the sum shows that no tree "
        "costs less than %s.",
        moats_phrase_rational(narrator, &run->overload), bound);
  if (moats_number_compare(&run->cost, &run->lower_bound) == 0)
    moats_say(narrator, "this one is optimal.");
  else
    moats_say(narrator, "that puts this one within a factor %s of the optimum.",
              moats_phrase_ratio(narrator, &run->lower_bound));
  moats_say_best_known(narrator, best);
}

char *
moats_narrate(const MoatsRun *run, guint step, const MoatsBestKnown *best)
{
  MoatsNarrator narrator = moats_narrator_start(run);
  MoatsMoment moment = moats_moment_at(run, step);
  if (run->too_long)
    moats_say(&narrator, "this algorithm’s history would take too much memory. The command “moats "
                         "solve” keeps none, and may still give its result.");
  else if (!run->solved)
    tell_infeasible(&narrator);
  else if (moment.phase == MOATS_PHASE_START)
    tell_start(&narrator);
  else if (moment.phase == MOATS_PHASE_GROWTH)
    tell_iteration(&narrator, moment.step);
  else if (moment.phase == MOATS_PHASE_DELETE)
    tell_test(&narrator, moats_moment_iteration(&moment));
  else
    tell_tree(&narrator, best);
  return moats_narrator_finish(&narrator);
}

MoatsSubstep
moats_substep_of(const MoatsMoment *moment)
{
  if (moment->purchase > 0)
    return MOATS_SUBSTEP_OUTCOME;
  if (moment->raise >= 1 && moats_run_iteration(moment->run, moment->step)->n_full > 1)
    return MOATS_SUBSTEP_TIE;
  return moats_run_grows(moment->run, moment->step) ? MOATS_SUBSTEP_RAISE : MOATS_SUBSTEP_OUTCOME;
}

char *
moats_narrate_moment(const MoatsMoment *moment, const MoatsBestKnown *best)
{
  MoatsSubstep substep = moats_substep_of(moment);
  if (substep == MOATS_SUBSTEP_OUTCOME)
    return moats_narrate(moment->run, moment->step, best);
  MoatsNarrator narrator = moats_narrator_start(moment->run);
  if (substep == MOATS_SUBSTEP_RAISE)
    tell_payments(&narrator, moment->step);
  else
    moats_say(&narrator,
              "%s that are being paid are full, but only one arc is bought. The algorithm may take "
              "any of them.",
              moats_phrase_count(&narrator, moats_run_iteration(moment->run, moment->step)->n_full,
                                 "bucket"));
  return moats_narrator_finish(&narrator);
}
