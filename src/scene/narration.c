#include "scene/narration.h"

#include "engine/moment.h"
#include "engine/reasons.h"
#include "engine/state.h"
#include "model/checks.h"
#include "model/number-text.h"
#include "scene/phrases.h"

#define LONGEST_SPELLED_ROUTE 4
#define MOST_NAMED_UNREACHABLE 100

char *
moats_narrate_title(const MoatsRun *run, guint step)
{
  guint n_iterations = run->iterations->len;
  MoatsPhase phase = moats_moment_at(run, step).phase;
  if (!run->solved)
    return g_strdup("No tree exists");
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
  writer->most_named = MOST_NAMED_UNREACHABLE;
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
  moats_say(writer, "the root %s must reach %s as cheaply as it can.", root,
            moats_phrase_count(writer, run->moats->len, "terminal"));
  moats_say(writer, "%s starts a moat, which pays into %s every arc that enters it.",
            run->moats->len == 1 ? "that terminal" : "each terminal",
            run->algorithm == MOATS_ALGORITHM_STANDARD ? "the one bucket of" : "a bucket on");
}

static void
tell_raise(MoatsWriter *writer, guint number)
{
  const MoatsRun *run = writer->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  const char *bucket = moats_phrase(
      writer, "the %sbucket of %s",
      run->algorithm == MOATS_ALGORITHM_STANDARD
          ? ""
          : moats_phrase(writer, "%s ",
                         moats_phrase_bucket_kind(writer, moats_run_buying_bucket(run, number))),
      moats_phrase_arc(writer, iteration->arc));
  if (!moats_run_grows(run, number)) {
    moats_say(writer, "no growth is needed: %s is full already, so that arc is bought.", bucket);
    return;
  }
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, number, &growth);
  const char *grow = moats_phrase(
      writer, "%s grow%s by %s", moats_phrase_count(writer, iteration->n_moats, "moat"),
      iteration->n_moats == 1 ? "s" : "", moats_phrase_number(writer, &growth));
  if (iteration->n_full == 1)
    moats_say(writer, "%s, which fills %s and buys that arc.", grow, bucket);
  else
    moats_say(writer, "%s, and %s fill together. Only one buys its arc: %s.", grow,
              moats_phrase_count(writer, iteration->n_full, "bucket"), bucket);
}

static void
tell_second_payment(MoatsWriter *writer, guint number)
{
  const MoatsRun *run = writer->run;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  guint other = moats_bucket_of(iteration->arc, 1 - iteration->slot);
  if (run->full_from[other] > 0 && run->full_from[other] < number &&
      moats_state_rate(run, number - 1, other) == 0)
    moats_say(writer, "its %s bucket was full before, so it has been paid for twice.",
              moats_phrase_bucket_kind(writer, other));
}

static void
tell_survival(MoatsWriter *writer, guint number, const GArray *moats)
{
  const MoatsRun *run = writer->run;
  guint tail = moats_instance_arc(run->instance, moats_run_iteration(run, number)->arc)->tail;
  const char *who = moats_phrase_moats(writer, moats), *where = moats_phrase_vertex(writer, tail);
  g_autoptr(GArray) sharing = moats_list_new();
  moats_state_get_moats_at(run, number, tail, sharing);
  if (run->reached_at[tail] >= number)
    moats_say(writer, "no terminal reaches %s, so %s spread%s over it%s.", where, who,
              moats->len == 1 ? "s" : "",
              sharing->len > 1 ? moats_phrase(writer, ": %s share it now",
                                              moats_phrase_count(writer, sharing->len, "moat"))
                               : "");
  else if (moats->len > 1)
    moats_say(writer, "%s now reach each other, so they merge.", who);
  else if (tail == moats_run_moat(run, moats_list_get(moats, 0))->terminal)
    moats_say(writer, "that closes a cycle, so the core of %s grows.", who);
  else
    moats_say(writer, "%s already reaches %s, so a cycle closes and its core grows.", who, where);
}

static void
tell_killing(MoatsWriter *writer, guint number, const GArray *moats)
{
  const MoatsRun *run = writer->run;
  guint arc = moats_run_iteration(run, number)->arc, first = moats_list_get(moats, 0);
  MoatsRole role = moats_find_role(run, number - 1, arc, first);
  const char *ending = moats_phrase(writer, "%s end%s", moats_phrase_moats(writer, moats),
                                    moats->len == 1 ? "s" : "");
  const char *them =
      moats->len == 1 ? moats_phrase_vertex(writer, moats_run_moat(run, first)->terminal) : "them";
  if (role.cause == MOATS_ROLE_ROOT_TAIL)
    moats_say(writer, "%s, since the root now reaches %s.", ending, them);
  else
    moats_say(writer, "%s, since whatever reaches %s now reaches %s too.", ending,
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
  tell_raise(writer, number);
  tell_second_payment(writer, number);
  tell_effect(writer, number);
  if (number == writer->run->iterations->len)
    moats_say(writer, "no moat is left, and growth is over.");
}

static const char *
phrase_route(MoatsWriter *writer, const GArray *route)
{
  const MoatsInstance *instance = writer->run->instance;
  if (route->len > LONGEST_SPELLED_ROUTE)
    return moats_phrase(writer, "the lit route of %s",
                        moats_phrase_count(writer, route->len, "arc"));
  const char *arrow = moats_phrase_take(writer, moats_text_new(MOATS_TEXT_MATH, "\u202f→\u2009"));
  const char *path = moats_phrase_vertex(writer, instance->root);
  for (guint i = 0; i < route->len; i++)
    path = moats_phrase(
        writer, "%s%s%s", path, arrow,
        moats_phrase_vertex(writer, moats_instance_arc(instance, moats_list_get(route, i))->head));
  return path;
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
              moats_phrase_vertex(writer, verdict->route_end), phrase_route(writer, verdict->route),
              fate);
  else
    moats_say(writer,
              "every terminal beyond %s has another way from the root, as %s has by %s, so the arc "
              "is %s.",
              arc, moats_phrase_vertex(writer, verdict->route_end),
              phrase_route(writer, verdict->route), fate);
}

static void
tell_tree(MoatsWriter *writer)
{
  const MoatsRun *run = writer->run;
  MoatsRational one = moats_rational_small(1, 1), two = moats_rational_small(2, 1);
  const char *load = "no arc more than its cost";
  if (moats_rational_compare(&run->overload, &two) == 0)
    load = "some arcs twice";
  else if (moats_rational_compare(&run->overload, &one) > 0)
    load = moats_phrase(writer, "an arc up to %s times its cost",
                        moats_phrase_number(writer, &(MoatsNumber){ .value = run->overload }));
  moats_say(writer, "the tree costs %s.", moats_phrase_number(writer, &run->cost));
  moats_say(writer, "the moats grew by %s in all and paid %s, so no tree costs less than %s.",
            moats_phrase_number(writer, &run->dual), load,
            moats_phrase_number(writer, &run->lower_bound));
  if (moats_number_compare(&run->cost, &run->lower_bound) == 0)
    moats_say(writer, "this one is optimal.");
  else
    moats_say(writer, "this one is within a factor %s of the best.", moats_phrase_ratio(writer));
}

char *
moats_narrate(const MoatsRun *run, guint step)
{
  MoatsWriter writer = moats_writer_start(run);
  MoatsMoment moment = moats_moment_at(run, step);
  if (!run->solved)
    tell_infeasible(&writer);
  else if (moment.phase == MOATS_PHASE_START)
    tell_start(&writer);
  else if (moment.phase == MOATS_PHASE_GROWTH)
    tell_iteration(&writer, moment.step);
  else if (moment.phase == MOATS_PHASE_DELETE)
    tell_verdict(&writer, moats_moment_iteration(&moment));
  else
    tell_tree(&writer);
  return moats_writer_finish(&writer);
}
