/* The seeded instances must keep meeting every situation that the twin is there to check. */
#include "engine/cases.h"
#include "engine/reasons.h"
#include "engine/state.h"
#include "engine/twin.h"
#include "model/checks.h"

#define FEWEST_RUNS 10

typedef struct {
  const char *path;
  gboolean (*occurs)(const MoatsRun *run, guint iteration);
} Situation;

static guint
count_killer_payers(const MoatsRun *run, guint step, guint arc)
{
  return moats_state_rate(run, step, moats_bucket_of(arc, MOATS_KILLER_SLOT));
}

static guint
count_merged(const MoatsRun *run, guint iteration)
{
  guint count = 0;
  for (guint i = 0; i < run->moats->len; i++)
    if (moats_run_moat(run, i)->end == iteration &&
        moats_run_moat(run, i)->merged_into != MOATS_NONE)
      count++;
  return count;
}

static gboolean
is_tie(const MoatsRun *run, guint iteration)
{
  return moats_run_iteration(run, iteration)->n_full > 1;
}

static gboolean
buys_free_arc(const MoatsRun *run, guint iteration)
{
  return moats_number_is_zero(&moats_run_bought_arc(run, iteration)->cost);
}

static gboolean
buys_epsilon_cost(const MoatsRun *run, guint iteration)
{
  return moats_number_has_epsilon(&moats_run_bought_arc(run, iteration)->cost);
}

static gboolean
overflows_word(const MoatsRun *run, guint iteration)
{
  return moats_run_time(run, iteration)->rounded > (double)G_MAXLONG;
}

static gboolean
buys_steiner_arc(const MoatsRun *run, guint iteration)
{
  g_autoptr(GArray) arcs = moats_find_steiner_arcs(run->instance);
  return moats_list_has(arcs, moats_run_iteration(run, iteration)->arc);
}

static guint
count_arcs_between(const MoatsRun *run, guint tail, guint head)
{
  guint count = 0;
  MoatsSlice arcs = moats_index_get(&run->leaving, tail);
  for (guint i = 0; i < arcs.length; i++)
    count += moats_instance_arc(run->instance, arcs.items[i])->head == head ? 1 : 0;
  return count;
}

static gboolean
passes_over_loop(const MoatsRun *run, guint iteration)
{
  guint head = moats_run_bought_arc(run, iteration)->head;
  return count_arcs_between(run, head, head) > 0;
}

static gboolean
buys_parallel_arc(const MoatsRun *run, guint iteration)
{
  const MoatsArc *arc = moats_run_bought_arc(run, iteration);
  return count_arcs_between(run, arc->tail, arc->head) > 1;
}

static gboolean
buys_into_shared_vertex(const MoatsRun *run, guint iteration)
{
  g_autoptr(GArray) payers =
      moats_state_list_payers(run, iteration - 1, moats_run_iteration(run, iteration)->arc);
  return payers->len > 1;
}

static gboolean
merges(const MoatsRun *run, guint iteration)
{
  return count_merged(run, iteration) > 0;
}

static gboolean
pays_both_buckets(const MoatsRun *run, guint iteration)
{
  guint arc = moats_run_iteration(run, iteration)->arc;
  return moats_state_rate(run, iteration - 1, moats_bucket_of(arc, 0)) > 0 &&
         count_killer_payers(run, iteration - 1, arc) > 0;
}

static gboolean
turns_killer_to_expansion(const MoatsRun *run, guint iteration)
{
  guint arc = moats_run_iteration(run, iteration)->arc;
  return count_killer_payers(run, 0, arc) > 0 && count_killer_payers(run, iteration - 1, arc) == 0;
}

static gboolean
is_bypassed(const MoatsRun *run, guint iteration)
{
  g_autoptr(MoatsVerdict) verdict = moats_verdict_new(run, iteration);
  return verdict->route->len > 0;
}

static gboolean
kills_at_own_tail(const MoatsRun *run, guint iteration)
{
  guint tail = moats_run_bought_arc(run, iteration)->tail;
  g_autoptr(GArray) arcs = moats_list_new();
  for (guint i = 1; i < iteration; i++)
    moats_list_add(arcs, moats_run_iteration(run, i)->arc);
  TwinShape before;
  twin_find_shape(run->instance, arcs, &before);
  for (guint i = 0; i < run->moats->len; i++) {
    const MoatsMoat *moat = moats_run_moat(run, i);
    if (moat->end == iteration && moat->merged_into == MOATS_NONE &&
        twin_has(before.ancestors[tail], moat->terminal) &&
        !twin_has(before.ancestors[tail], run->instance->root))
      return TRUE;
  }
  return FALSE;
}

static gboolean
merges_several(const MoatsRun *run, guint iteration)
{
  return count_merged(run, iteration) > 1;
}

static const Situation situations[] = {
  { "/situations/tie", is_tie },
  { "/situations/zero-cost", buys_free_arc },
  { "/situations/epsilon-cost", buys_epsilon_cost },
  { "/situations/word-overflow", overflows_word },
  { "/situations/not-quasi-bipartite", buys_steiner_arc },
  { "/situations/loop", passes_over_loop },
  { "/situations/parallel-arcs", buys_parallel_arc },
  { "/situations/shared-steiner-vertex", buys_into_shared_vertex },
  { "/situations/merge", merges },
  { "/situations/merge-of-several", merges_several },
  { "/situations/killed-at-own-tail", kills_at_own_tail },
  { "/situations/both-buckets", pays_both_buckets },
  { "/situations/role-change", turns_killer_to_expansion },
  { "/situations/bypassed-arc", is_bypassed },
};

typedef struct {
  const Situation *situation;
  guint n_runs;
} Tally;

static void
count_run(const MoatsRun *run, gpointer data)
{
  Tally *tally = data;
  gboolean occurs = FALSE;
  for (guint iteration = 1; !occurs && iteration <= run->iterations->len; iteration++)
    occurs = tally->situation->occurs(run, iteration);
  tally->n_runs += occurs ? 1 : 0;
}

static void
test_occurs_often(gconstpointer situation)
{
  Tally tally = { .situation = situation };
  check_small_runs(count_run, &tally);
  g_test_message("Met in %u runs", tally.n_runs);
  g_assert_cmpuint(tally.n_runs, >=, FEWEST_RUNS);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS(situations); i++)
    g_test_add_data_func(situations[i].path, &situations[i], test_occurs_often);
  return g_test_run();
}
