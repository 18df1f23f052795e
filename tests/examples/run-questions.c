#include "engine/reasons.h"
#include "engine/solve.h"
#include "engine/state.h"
#include "examples/facts.h"
#include "proof/build.h"

static GArray *
list_members(const Query *query, guint moat)
{
  GArray *members = moats_list_new();
  for (guint v = 0; v < query->instance->vertices->len; v++)
    if (moats_state_holds(query->run, query->step, moat, v))
      moats_list_add(members, v);
  return members;
}

static guint
subject_moat(const Query *query)
{
  g_autoptr(GArray) moats = moats_list_new();
  moats_state_get_moats_at(query->run, query->step, subject_vertex(query), moats);
  g_assert_cmpuint(moats->len, ==, 1);
  return moats_list_get(moats, 0);
}

static void
say_moat(Query *query, guint moat)
{
  say_vertex(query, moats_run_moat(query->run, moat)->terminal);
}

static void
say_kind(Query *query, guint bucket)
{
  say(query, moats_bucket_kind_name(moats_run_bucket_kind(query->run, bucket)));
}

static gboolean
pays(const MoatsRun *run, guint step, guint moat, guint arc)
{
  g_autoptr(GArray) payers = moats_state_list_payers(run, step, arc);
  return moats_list_has(payers, moat);
}

static gboolean
is_full(const Query *query, guint arc, guint slot)
{
  g_auto(MoatsNumber) level = { 0 };
  moats_state_get_level(query->run, query->step, moats_bucket_of(arc, slot), &level);
  return moats_number_compare(&level, &moats_instance_arc(query->instance, arc)->cost) == 0;
}

static void
moats(Query *query)
{
  for (guint moat = 0; moat < query->run->moats->len; moat++) {
    g_autoptr(GArray) members = list_members(query, moat);
    if (members->len > 0)
      say_next(query, " |");
    say_vertices(query, members);
  }
}

static void
moat_count(Query *query)
{
  say_count(query, moats_state_count_moats(query->run, query->step));
}

/* The sizes come largest first. */
static void
moat_sizes(Query *query)
{
  for (guint size = query->instance->vertices->len; size > 0; size--)
    for (guint moat = 0; moat < query->run->moats->len; moat++)
      if (moats_state_members(query->run, query->step, moat).length == size)
        say_count(query, size);
}

static void
moat_of(Query *query)
{
  g_autoptr(GArray) members = list_members(query, subject_moat(query));
  say_vertices(query, members);
}

static void
core_of(Query *query)
{
  g_autoptr(GArray) members = list_members(query, subject_moat(query));
  for (guint i = 0; i < members->len; i++)
    if (moats_state_in_core(query->run, query->step, moats_list_get(members, i)))
      say_vertex(query, moats_list_get(members, i));
}

/* The answer covers the whole run. */
static void
merges(Query *query)
{
  for (guint moat = 0; moat < query->run->moats->len; moat++) {
    const MoatsMoat *merged = moats_run_moat(query->run, moat);
    if (merged->merged_into == MOATS_NONE)
      continue;
    say_moat(query, MIN(moat, merged->merged_into));
    say_moat(query, MAX(moat, merged->merged_into));
    say(query, "in");
    say_count(query, merged->end);
  }
}

/* The answer is about the members of the first moat. */
static void
join_times(Query *query)
{
  MoatsSlice joins = moats_state_members(query->run, query->step, 0);
  for (guint i = 0; i < joins.length; i++) {
    const MoatsJoin *join = moats_run_join(query->run, joins.items[i]);
    say_next(query, ",");
    say_vertex(query, join->vertex);
    say_number(query, &moats_run_time(query->run, join->step)->exact);
  }
}

static void
paid_by(Query *query)
{
  guint moat = subject_moat(query);
  for (guint a = 0; a < query->instance->arcs->len; a++) {
    if (!pays(query->run, query->step, moat, a))
      continue;
    say_next(query, ",");
    say_arc(query, a);
    say_kind(query, moats_find_paid_bucket(query->run, query->step, a, moat));
  }
}

static void
payers(Query *query)
{
  guint arc = subject_arc(query);
  for (guint moat = 0; moat < query->run->moats->len; moat++) {
    if (!pays(query->run, query->step, moat, arc))
      continue;
    say_next(query, ",");
    say_moat(query, moat);
    say_kind(query, moats_find_paid_bucket(query->run, query->step, arc, moat));
  }
}

static void
payment_count(Query *query)
{
  guint count = 0;
  for (guint bucket = 0; bucket < moats_bucket_of(query->instance->arcs->len, 0); bucket++)
    count += moats_state_rate(query->run, query->step, bucket);
  say_count(query, count);
}

/* Says what each moat paid for the arc in the whole run. */
static void
shares(Query *query)
{
  for (guint moat = 0; moat < query->run->moats->len; moat++) {
    g_auto(MoatsNumber) share = { 0 };
    for (guint i = 1; i <= query->run->iterations->len; i++) {
      g_auto(MoatsNumber) growth = { 0 };
      moats_run_get_growth(query->run, i, &growth);
      moats_number_add_multiple(&share, &growth, pays(query->run, i - 1, moat, subject_arc(query)));
    }
    say_next(query, ",");
    say_moat(query, moat);
    say_number(query, &share);
  }
}

/* The expansion bucket comes before the killer bucket. */
static void
levels(Query *query)
{
  guint arc = subject_arc(query);
  for (guint slot = 0; slot < moats_run_count_slots(query->run, arc); slot++) {
    g_auto(MoatsNumber) level = { 0 };
    moats_state_get_level(query->run, query->step, moats_bucket_of(arc, slot), &level);
    say_next(query, ",");
    say_number(query, &level);
  }
}

/* Gives the slack of the arc's last bucket, which is the killer if it has two. */
static void
lack(Query *query)
{
  guint arc = subject_arc(query), slot = moats_run_count_slots(query->run, arc) - 1;
  g_auto(MoatsNumber) amount = { 0 };
  moats_state_get_level(query->run, query->step, moats_bucket_of(arc, slot), &amount);
  moats_number_subtract(&amount, &moats_instance_arc(query->instance, arc)->cost, &amount);
  say_number(query, &amount);
}

/* Names the full arcs that are not yet bought and whose cost is not a multiple of ε. */
static void
full_dear_arcs(Query *query)
{
  for (guint a = 0; a < query->instance->arcs->len; a++)
    if (!moats_number_has_epsilon(&moats_instance_arc(query->instance, a)->cost) &&
        !moats_state_has_arc(query->run, query->step, a) && is_full(query, a, 0))
      say_arc(query, a);
}

static void
paid_twice(Query *query)
{
  for (guint a = 0; a < query->instance->arcs->len; a++)
    if (moats_state_has_arc(query->run, query->step, a) && is_full(query, a, 0) &&
        is_full(query, a, MOATS_KILLER_SLOT))
      say_arc(query, a);
}

static void
purchase(Query *query)
{
  guint bucket = moats_run_buying_bucket(query->run, query->step);
  say_arc(query, moats_bucket_arc(bucket));
  say_kind(query, bucket);
}

static void
tie_count(Query *query)
{
  g_autoptr(GArray) ties = moats_state_list_ties(query->run, query->step);
  say_count(query, ties->len);
}

static void
purchases_since_growth(Query *query)
{
  guint iteration = query->step;
  while (iteration > 0 && !moats_run_grows(query->run, iteration))
    iteration--;
  say_count(query, query->step - iteration);
}

static void
first_expansion(Query *query)
{
  for (guint i = 1; i <= query->run->iterations->len && query->answer->len == 0; i++)
    if (moats_run_bucket_kind(query->run, moats_run_buying_bucket(query->run, i)) ==
        MOATS_BUCKET_EXPANSION)
      say_count(query, i);
}

static void
held(Query *query)
{
  g_autoptr(GArray) arcs = list_held(query->run, query->step);
  say_arcs(query, arcs);
}

static void
held_count(Query *query)
{
  g_autoptr(GArray) arcs = list_held(query->run, query->step);
  say_count(query, arcs->len);
}

static void
held_cost(Query *query)
{
  g_autoptr(GArray) arcs = list_held(query->run, query->step);
  say_price(query, arcs);
}

/* The answer covers the whole run. */
static void
deleted(Query *query)
{
  for (guint a = 0; a < query->instance->arcs->len; a++)
    if (moats_state_of_arc(query->run, moats_run_last_step(query->run), a) == MOATS_ARC_DELETED)
      say_arc(query, a);
}

/* Names the terminals that need a kept arc, or the route that replaces a deleted one. */
static void
verdict(Query *query)
{
  g_autoptr(MoatsVerdict) found =
      moats_verdict_new(query->run, moats_run_mirror_step(query->run, query->step));
  say_arc(query, found->arc);
  say(query, found->kept ? "kept for" : "deleted for");
  if (found->kept)
    say_vertices(query, found->cut_off);
  else
    say_arcs(query, found->route);
}

static void
total_growth(Query *query)
{
  say_number(query, &moats_run_time(query->run, query->step)->exact);
}

static void
dual(Query *query)
{
  g_auto(MoatsNumber) sum = { 0 };
  moats_state_get_dual(query->run, query->step, &sum);
  say_number(query, &sum);
}

static void
cost(Query *query)
{
  say_number(query, &query->run->cost);
}

static void
lower_bound(Query *query)
{
  say_number(query, &query->run->lower_bound);
}

static void
standard_lower_bound(Query *query)
{
  g_autoptr(MoatsRun) run = moats_run_new(query->instance, MOATS_ALGORITHM_STANDARD, NULL, NULL);
  say_number(query, &run->lower_bound);
}

static void
overload(Query *query)
{
  say_number(query, &(MoatsNumber){ .value = query->run->overload });
}

/* The answer is about the iteration that raises this step's moats. */
static void
bad_arcs(Query *query)
{
  g_autoptr(GArray) arcs = moats_find_bad_arcs(query->run, query->step + 1);
  say_arcs(query, arcs);
}

const Question run_questions[] = {
  QUESTION(bad_arcs),       QUESTION(core_of),
  QUESTION(cost),           QUESTION(deleted),
  QUESTION(dual),           QUESTION(first_expansion),
  QUESTION(full_dear_arcs), QUESTION(held),
  QUESTION(held_cost),      QUESTION(held_count),
  QUESTION(join_times),     QUESTION(lack),
  QUESTION(levels),         QUESTION(lower_bound),
  QUESTION(merges),         QUESTION(moat_count),
  QUESTION(moat_of),        QUESTION(moat_sizes),
  QUESTION(moats),          QUESTION(overload),
  QUESTION(paid_by),        QUESTION(paid_twice),
  QUESTION(payers),         QUESTION(payment_count),
  QUESTION(purchase),       QUESTION(purchases_since_growth),
  QUESTION(shares),         QUESTION(standard_lower_bound),
  QUESTION(tie_count),      QUESTION(total_growth),
  QUESTION(verdict),        { NULL, NULL },
};
