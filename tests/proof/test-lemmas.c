/* Tests of every iteration of seeded runs. `-m thorough` makes a hundred times as many. */
#include "engine/cases.h"
#include "model/checks.h"
#include "model/generate.h"
#include "proof/build.h"
#include "proof/checks.h"
#include "proof/planar-instance.h"
#include "proof/summary.h"
#include "support/assertions.h"
#include "support/random-choices.h"
#include "support/tangled-instance.h"

#define N_PLANAR_SEEDS 1000U
#define N_AWKWARD_SEEDS 400U
#define AWKWARD_VERTICES 16U
#define N_TANGLED_SEEDS 100U
#define N_SPARSE_SEEDS 50U
#define SPARSE_VERTICES 50U

/* This counts the situations that came up, so that no check passes for lack of cases. */
typedef struct {
  guint iterations, merges, charges, minor_edges;
  guint types[MOATS_EXPANSION_BAD + 1]; /* in the shortest-path tree */
  guint pastes, second_tokens, missing_tokens, nodes_outside;
} Seen;

static guint
scale(guint n_seeds)
{
  return g_test_thorough() ? 100 * n_seeds : n_seeds;
}

static void
note(Seen *seen, const MoatsProof *proof)
{
  seen->iterations++;
  for (guint i = 0; i < proof->run->moats->len; i++) {
    const MoatsMoat *moat = moats_run_moat(proof->run, i);
    seen->merges += moat->end == proof->iteration && moat->merged_into != MOATS_NONE;
  }
  seen->charges += proof->charges->len;
  seen->minor_edges += proof->minor_edges->len;
  seen->pastes += proof->pastes->len;
  for (guint i = 0; i < proof->links->len; i++)
    seen->types[moats_proof_link(proof, i)->type[MOATS_TREE_SHORTEST]]++;
  for (guint i = 0; i < proof->nodes->len; i++)
    seen->nodes_outside += moats_proof_node(proof, i)->level[MOATS_TREE_PASTED] == MOATS_NONE;
  for (guint i = 0; i < proof->tokens->len; i++) {
    seen->second_tokens += g_array_index(proof->tokens, MoatsToken, i).number;
    seen->missing_tokens += g_array_index(proof->tokens, MoatsToken, i).node == MOATS_NONE;
  }
}

static void
report(const Seen *seen)
{
  g_test_message("%u iterations, %u merges, %u charges, %u edges of G′, %u nodes outside the tree",
                 seen->iterations, seen->merges, seen->charges, seen->minor_edges,
                 seen->nodes_outside);
  g_test_message("Expansion arcs: %u of type 1, %u of type 2, %u bad; %u pastes",
                 seen->types[MOATS_EXPANSION_TYPE_1], seen->types[MOATS_EXPANSION_TYPE_2],
                 seen->types[MOATS_EXPANSION_BAD], seen->pastes);
  g_test_message("Tokens: %u second ones, %u missing", seen->second_tokens, seen->missing_tokens);
}

static void
check_summary_agrees(const MoatsProofSummary *summary, const MoatsProof *proof)
{
  g_assert_cmpmem(moats_proof_summary_counts(summary, proof->iteration), sizeof(MoatsCounts),
                  &proof->counts, sizeof(MoatsCounts));
  g_autoptr(GArray) bad = moats_list_new();
  for (guint i = 0; i < proof->links->len; i++)
    if (moats_proof_link(proof, i)->type[MOATS_TREE_SHORTEST] == MOATS_EXPANSION_BAD)
      moats_list_add(bad, moats_proof_link(proof, i)->arc);
  moats_assert_list(moats_proof_summary_bad_arcs(summary, proof->iteration), bad);
}

/* Checks that cost = Σ growth · pairs <= α · dual. */
static void
check_chain(const MoatsProofSummary *summary)
{
  const MoatsRun *run = summary->run;
  g_auto(MoatsNumber) paid = { 0 };
  g_auto(MoatsNumber) growth = { 0 };
  for (guint i = 1; i <= run->iterations->len; i++) {
    const MoatsCounts *counts = moats_proof_summary_counts(summary, i);
    moats_run_get_growth(run, i, &growth);
    moats_number_add_multiple(&paid, &growth, counts->pairs);
    MoatsRational ratio = moats_rational_small(counts->pairs, counts->moats);
    int order = moats_rational_compare(&ratio, &summary->alpha);
    g_assert_cmpint(order, <=, i < summary->alpha_iteration ? -1 : 0);
    g_assert_true(order == 0 || i != summary->alpha_iteration);
  }
  g_assert_cmpint(moats_number_compare(&paid, &run->cost), ==, 0);
  g_auto(MoatsNumber) most = { 0 };
  moats_number_scale(&most, &run->dual, &summary->alpha);
  g_assert_cmpint(moats_number_compare(&run->cost, &most), <=, 0);
}

static void
check_run(const MoatsRun *run, gpointer seen)
{
  MoatsClass class = moats_classify(run->instance);
  g_autoptr(MoatsProofSummary) summary = moats_proof_summary_new(run, G_MAXUINT64);
  g_autoptr(GArray) bought = moats_list_new();
  Subject subject = {
    .instance = run->instance,
    .bought = bought,
    .quasi_bipartite = run->algorithm == MOATS_ALGORITHM_BUCKETS && class.n_steiner_arcs == 0,
    .planar = class.planar,
  };
  check_chain(summary);
  for (guint i = 1; i <= run->iterations->len && !g_test_failed(); i++) {
    g_autoptr(MoatsProof) proof = moats_proof_new(run, i);
    subject.proof = proof;
    twin_find_shape(run->instance, bought, &subject.shape);
    check_counting(&subject);
    check_contraction(&subject);
    check_trees(&subject);
    check_summary_agrees(summary, proof);
    note(seen, proof);
    moats_list_add(bought, moats_run_iteration(run, i)->arc);
    if (g_test_failed())
      g_test_message("Failed in iteration %u", i);
  }
}

static void
test_planar_quasi_bipartite(void)
{
  Seen seen = { 0 };
  for (guint seed = 0; seed < scale(N_PLANAR_SEEDS) && !g_test_failed(); seed++) {
    g_autoptr(MoatsInstance) instance = make_planar_instance(seed);
    MoatsClass class = moats_classify(instance);
    g_assert_true(moats_class_is_covered(&class));
    moats_test_choose_at_random(instance, MOATS_ALGORITHM_BUCKETS, seed);
    g_autoptr(MoatsRun) run = solve(instance, MOATS_ALGORITHM_BUCKETS);
    check_run(run, &seen);
    if (g_test_failed())
      g_test_message("Failed on make_planar_instance(%u)", seed);
  }
  report(&seen);
  g_assert_cmpuint(seen.types[MOATS_EXPANSION_TYPE_1], >=, 1000);
  g_assert_cmpuint(seen.types[MOATS_EXPANSION_TYPE_2], >=, 1000);
  g_assert_cmpuint(seen.pastes, >=, 20);
  g_assert_cmpuint(seen.second_tokens, >=, 20);
  g_assert_cmpuint(seen.charges, >=, 1000);
  g_assert_cmpuint(seen.minor_edges, >=, 1000);
}

/* Covers loops, costs of 0, arcs between Steiner vertices, and both algorithms. */
static void
test_any_instance(void)
{
  Seen seen = { 0 };
  check_random_runs(scale(N_AWKWARD_SEEDS), AWKWARD_VERTICES, check_run, &seen);
  report(&seen);
  g_assert_cmpuint(seen.nodes_outside, >, 0);
}

static void
test_merging_moats(void)
{
  Seen seen = { 0 };
  for (guint seed = 0; seed < scale(N_TANGLED_SEEDS) && !g_test_failed(); seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_tangled_instance(seed);
    moats_test_choose_at_random(instance, MOATS_ALGORITHM_BUCKETS, seed);
    g_autoptr(MoatsRun) run = solve(instance, MOATS_ALGORITHM_BUCKETS);
    check_run(run, &seen);
    if (g_test_failed())
      g_test_message("Failed on moats_test_tangled_instance(%u)", seed);
  }
  report(&seen);
  g_assert_cmpuint(seen.merges, >, 0);
}

/* Long paths of Steiner vertices, as in real files, give bad arcs that nothing can repair. */
static void
test_few_terminals(void)
{
  Seen seen = { 0 };
  for (guint seed = 0; seed < scale(N_SPARSE_SEEDS) && !g_test_failed(); seed++) {
    g_autoptr(MoatsInstance) instance = moats_generate_planar(SPARSE_VERTICES, seed);
    for (guint v = 0; v < instance->vertices->len; v++)
      moats_instance_vertex(instance, v)->terminal &= v % 3 == 0;
    g_autoptr(MoatsRun) run = solve(instance, MOATS_ALGORITHM_BUCKETS);
    check_run(run, &seen);
    if (g_test_failed())
      g_test_message("Failed with the seed %u", seed);
  }
  report(&seen);
  g_assert_cmpuint(seen.types[MOATS_EXPANSION_BAD], >, seen.pastes);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_set_nonfatal_assertions();
  g_test_add_func("/lemmas/planar-quasi-bipartite", test_planar_quasi_bipartite);
  g_test_add_func("/lemmas/any-instance", test_any_instance);
  g_test_add_func("/lemmas/merging-moats", test_merging_moats);
  g_test_add_func("/lemmas/few-terminals", test_few_terminals);
  return g_test_run();
}
