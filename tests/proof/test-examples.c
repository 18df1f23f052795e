#include "engine/cases.h"
#include "engine/solve.h"
#include "formats/load.h"
#include "model/generate.h"
#include "proof/bad-arc-candidates.h"
#include "proof/build.h"
#include "proof/summary.h"
#include "support/assertions.h"
#include "support/written-instance.h"

static MoatsRun *
solve_case(const char *name)
{
  g_autoptr(GFile) file =
      g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "cases", name, NULL));
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsInstance) instance =
      moats_load_file(file, name, &(MoatsReadOptions){ 0 }, NULL, NULL, &error);
  g_assert_no_error(error);
  return solve(instance, MOATS_ALGORITHM_BUCKETS);
}

static MoatsRun *
solve_bad_example(guint k, MoatsAlgorithm algorithm)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, &epsilon);
  return solve(instance, algorithm);
}

static char *
name_link(const MoatsProof *proof, guint number)
{
  const MoatsProofLink *link = moats_proof_link(proof, number);
  const MoatsInstance *instance = proof->run->instance;
  return g_strdup_printf(
      "%s %s", moats_instance_vertex(instance, moats_proof_node(proof, link->tail)->vertex)->id,
      moats_instance_vertex(instance, moats_proof_node(proof, link->head)->vertex)->id);
}

static void
test_cut_and_paste(void)
{
  g_autoptr(MoatsRun) run = solve_case("cut-and-paste.json");
  g_autoptr(MoatsProof) proof = moats_proof_new(run, 14);
  g_assert_cmpuint(proof->pastes->len, ==, 1);
  MoatsPaste paste = g_array_index(proof->pastes, MoatsPaste, 0);
  moats_assert_text(name_link(proof, paste.bad), "b2 s2");
  moats_assert_text(name_link(proof, paste.cut), "s1 b2");
  moats_assert_text(name_link(proof, paste.pasted), "a3 b2");
  const MoatsProofLink *bad = moats_proof_link(proof, paste.bad);
  g_assert_cmpint(bad->type[MOATS_TREE_SHORTEST], ==, MOATS_EXPANSION_BAD);
  g_assert_cmpint(bad->type[MOATS_TREE_PASTED], ==, MOATS_EXPANSION_TYPE_1);

  g_assert_cmpuint(proof->tokens->len, ==, 4);
  for (guint i = 0; i < proof->tokens->len; i++) {
    MoatsToken token = g_array_index(proof->tokens, MoatsToken, i);
    g_assert_cmpuint(token.node, !=, MOATS_NONE);
    g_assert_cmpint(moats_proof_link(proof, token.link)->type[MOATS_TREE_PASTED], !=,
                    MOATS_EXPANSION_BAD);
  }
}

/* A summary that may not search says so, and still answers for iterations without candidates. */
static void
test_limited_summary(void)
{
  g_autoptr(MoatsRun) run = solve_case("cut-and-paste.json");
  g_autoptr(MoatsProofSummary) limited = moats_proof_summary_new(run, 0);
  g_assert_null(moats_proof_summary_bad_arcs(limited, 14));
  g_assert_cmpuint(moats_proof_summary_bad_arcs(limited, 1)->len, ==, 0);
  guint n_missing = 0;
  for (guint i = 1; i <= run->iterations->len; i++)
    n_missing += moats_proof_summary_bad_arcs(limited, i) == NULL;
  g_assert_cmpuint(limited->n_unsearched, ==, n_missing);
}

static guint
count_most_arcs_of_one_moat(const MoatsRun *run)
{
  guint most = 0;
  for (guint i = 1; i <= run->iterations->len; i++) {
    g_autoptr(MoatsProof) proof = moats_proof_new(run, i);
    g_autofree guint *n_arcs = g_new0(guint, run->moats->len);
    for (guint j = 0; j < proof->pairs->len; j++) {
      guint count = ++n_arcs[g_array_index(proof->pairs, MoatsPair, j).moat];
      most = MAX(most, count);
    }
  }
  return most;
}

static void
test_bad_example(void)
{
  for (guint k = 3; k <= 24; k *= 2) {
    g_autoptr(MoatsRun) standard = solve_bad_example(k, MOATS_ALGORITHM_STANDARD);
    g_assert_cmpuint(count_most_arcs_of_one_moat(standard), ==, k);
    g_autoptr(MoatsRun) buckets = solve_bad_example(k, MOATS_ALGORITHM_BUCKETS);
    g_assert_cmpuint(count_most_arcs_of_one_moat(buckets), <=, 2);
  }
}

/* The path is deep enough to overflow the stack of a recursive search. */
static void
test_long_path(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(100000);
  guint last = instance->vertices->len - 1;
  for (guint v = 0; v < last; v++)
    moats_test_join(instance, v, v + 1);
  moats_instance_vertex(instance, last)->terminal = TRUE;
  g_autoptr(MoatsRun) run = solve(instance, MOATS_ALGORITHM_BUCKETS);
  g_autoptr(MoatsProof) proof = moats_proof_new(run, last - 1);
  g_assert_cmpuint(proof->nodes->len, ==, last + 1);
  g_assert_cmpuint(proof->tokens->len, ==, 1);
  g_assert_cmpuint(g_array_index(proof->tokens, MoatsToken, 0).node, ==, proof->node_of[last]);

  g_autoptr(GArray) candidates = moats_list_candidate_iterations(run);
  g_assert_cmpuint(candidates->len, ==, 0);
}

static void
test_no_iterations(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(2);
  g_autoptr(MoatsRun) run = moats_run_new_unsolved(instance, MOATS_ALGORITHM_BUCKETS);
  g_autoptr(MoatsProofSummary) summary = moats_proof_summary_new(run, 0);
  g_assert_cmpuint(summary->counts->len, ==, 0);
  g_assert_cmpuint(summary->alpha_iteration, ==, 0);
  moats_assert_text(moats_rational_to_string(&summary->alpha), "0");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/examples/cut-and-paste", test_cut_and_paste);
  g_test_add_func("/examples/limited-summary", test_limited_summary);
  g_test_add_func("/examples/bad-example", test_bad_example);
  g_test_add_func("/examples/long-path", test_long_path);
  g_test_add_func("/examples/no-iterations", test_no_iterations);
  return g_test_run();
}
