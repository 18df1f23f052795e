/* Files as their authors published them. They are not ours to ship, so these tests look for them
 * in shared/instances beside the source tree, and skip without them. */
#include <string.h>

#include "base/error.h"
#include "engine/solve.h"
#include "formats/load.h"
#include "model/checks.h"
#include "model/number-text.h"
#include "support/assertions.h"

#ifdef MOATS_SANITIZED
#define MOST_ITERATIONS 10000
#else
#define MOST_ITERATIONS G_MAXUINT
#endif

/* The columns of steiner.tsv. */
enum {
  FILE_NAME,
  VERTICES,
  ARCS,
  QUASI_BIPARTITE,
  PLANAR,
  COORDINATES,
  OPTIMUM,
  COST,
  DUAL,
  ITERATIONS,
  N_COLUMNS,
};

static const struct {
  const char *file, *cause;
} refusals[] = {
  { "pc-K100.6.stp", "prize-collecting" },
  { "mwcs-3a0d390c537e.stp", "maximum-weight connected subgraph" },
  { "windfarm-instance_entier.stp", "cannot reach 100 terminals" },
};

/* graphs.tsv describes these in words. Beside its counts, each is known by its first vertex and
 * first arc, or by why it is refused. */
static const struct {
  const char *file;
  gboolean directed;
  const char *question; /* what a caller that can ask is offered as the cost, or NULL */
  const char *outcome;
} graph_files[] = {
  { "networkx-polska.json", FALSE, "dist", "0@18.6,54.2 0>10 273.93" },
  { "networkx-bifurc.json", TRUE, NULL, "0 0>12 8" },
  { "networkx-force-old.json", FALSE, NULL, "0 0>1 1" },
  { "networkx-osmnx-short.graphml", TRUE, NULL, "178877282@-86.3459,39.998" },
  { "yed-4node.graphml", TRUE, NULL, "A@343,-206 A>B 1" },
  { "yed-login-edge-labels.graphml", TRUE, NULL,
    "Start@589.596,-148.986 Start>v_ClientNotRunning SHARED:CLIENT_NOT_RUNNNG 1" },
  { "gephi-quakers.graphml", FALSE, NULL,
    "George Keith@74.2093,-414.678 George Keith>William Bradford 1" },
  { "igraph-directed.graphml", TRUE, NULL, "n0 n0>n4 35" },
  { "galant-ce-dijkstra.graphml", TRUE, NULL,
    "galant-ce-dijkstra.graphml:11: the cost -1.0 is negative" },
  { "graphviz-dd.dot", FALSE, NULL, "Marden@158,19 Marden>ldt 1" },
  { "graphviz-Petersen.dot", FALSE, NULL, "0 0>1 1" },
  { "graphviz-steiner-output.gv", FALSE, NULL, "0 0>1 0.4" },
};

/* The columns of graphs.tsv. */
enum {
  GRAPH_NODES = 4,
  GRAPH_EDGES,
  GRAPH_POSITIONS = 7,
  N_GRAPH_COLUMNS
};

static char *
locate(const char *folder, const char *name)
{
  return g_test_build_filename(G_TEST_DIST, "..", "..", "shared", "instances", folder, name, NULL);
}

static MoatsInstance *
load(const char *folder, const char *name, const MoatsReadOptions *options, GError **error)
{
  g_autofree char *path = locate(folder, name);
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  return moats_load_file(file, name, options, NULL, NULL, error);
}

static void
test_refused(gconstpointer data)
{
  const char *const *row = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsInstance) instance = load("steiner", row[FILE_NAME], NULL, &error);
  g_assert_false(instance != NULL && moats_check_feasible(instance, &error));

  gboolean names_cause = FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++)
    names_cause |= g_str_equal(refusals[i].file, row[FILE_NAME]) &&
                   strstr(error->message, refusals[i].cause) != NULL;
  g_assert_true(names_cause);
}

static void
assert_described(const MoatsInstance *instance, const char *const *row)
{
  MoatsClass class = moats_classify(instance);
  moats_assert_text(g_strdup_printf("%u", instance->vertices->len), row[VERTICES]);
  moats_assert_text(g_strdup_printf("%u", instance->arcs->len), row[ARCS]);
  g_assert_cmpstr(class.n_steiner_arcs == 0 ? "y" : "n", ==, row[QUASI_BIPARTITE]);
  g_assert_cmpstr(class.planar ? "y" : "n", ==, row[PLANAR]);
  g_assert_cmpstr(instance->has_positions ? "y" : "n", ==, row[COORDINATES]);
}

static void
test_solved(gconstpointer data)
{
  const char *const *row = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsInstance) instance = load("steiner", row[FILE_NAME], NULL, &error);
  g_assert_no_error(error);
  assert_described(instance, row);
  if (g_ascii_strtoull(row[ITERATIONS], NULL, 10) > MOST_ITERATIONS) {
    g_test_skip("read, but too slow to solve under the sanitizers");
    return;
  }

  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, &error);
  g_assert_no_error(error);
  moats_assert_text(moats_rational_to_string(&run->cost.value), row[COST]);
  moats_assert_text(moats_rational_to_string(&run->dual.value), row[DUAL]);
  moats_assert_text(g_strdup_printf("%u", run->iterations->len), row[ITERATIONS]);
}

static char *
describe_start(const MoatsInstance *instance)
{
  const MoatsVertex *vertex = moats_instance_vertex(instance, 0);
  GString *text = g_string_new(vertex->id);
  if (instance->has_positions)
    g_string_append_printf(text, "@%g,%g", vertex->position.x, vertex->position.y);
  if (instance->arcs->len > 0) {
    const MoatsArc *arc = moats_instance_arc(instance, 0);
    g_autofree char *cost = moats_number_to_string(&arc->cost, &instance->epsilon);
    g_string_append_printf(text, " %s>%s %s", moats_instance_vertex(instance, arc->tail)->id,
                           moats_instance_vertex(instance, arc->head)->id, cost);
  }
  return g_string_free(text, FALSE);
}

static void
assert_question(const char *file, const char *question)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  g_autoptr(MoatsInstance) instance =
      load("graphs", file, &(MoatsReadOptions){ .cost_candidates = names }, &error);
  g_assert_cmpint(g_error_matches(error, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS), ==, question != NULL);
  moats_assert_text(g_strjoinv(",", (GStrv)names->pdata), question != NULL ? question : "");
}

static void
test_graph(gconstpointer data)
{
  const char *const *row = data;
  gsize i = 0;
  while (!g_str_equal(graph_files[i].file, row[FILE_NAME]))
    g_assert_cmpuint(++i, <, G_N_ELEMENTS(graph_files));
  assert_question(row[FILE_NAME], graph_files[i].question);

  g_autoptr(GError) error = NULL;
  MoatsReadOptions options = { .cost_key = graph_files[i].question };
  g_autoptr(MoatsInstance) instance = load("graphs", row[FILE_NAME], &options, &error);
  moats_assert_text(instance != NULL ? describe_start(instance) : g_strdup(error->message),
                    graph_files[i].outcome);
  if (instance == NULL)
    return;
  guint64 n_edges = g_ascii_strtoull(row[GRAPH_EDGES], NULL, 10);
  g_assert_cmpuint(instance->vertices->len, ==, g_ascii_strtoull(row[GRAPH_NODES], NULL, 10));
  g_assert_cmpuint(instance->arcs->len, ==, graph_files[i].directed ? n_edges : 2 * n_edges);
  g_assert_cmpint(instance->has_positions, ==, !g_str_equal(row[GRAPH_POSITIONS], "none"));
}

static void
test_steiner(gconstpointer data)
{
  const char *const *row = data;
  (g_str_equal(row[COST], "refuse") ? test_refused : test_solved)(row);
}

static void
test_absent(void)
{
  g_test_skip("there is no shared/instances beside the source tree");
}

static void
add_tests(const char *table_name, guint n_columns, GTestDataFunc test)
{
  g_autofree char *table_path = locate(".", table_name);
  g_autofree char *table = NULL;
  if (!g_file_get_contents(table_path, &table, NULL, NULL)) {
    g_autofree char *path = g_strconcat("/public-files/", table_name, NULL);
    g_test_add_func(path, test_absent);
    return;
  }
  g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
  for (GStrv line = lines + 1; *line != NULL && **line != '\0'; line++) {
    GStrv row = g_strsplit(*line, "\t", -1);
    g_assert_cmpuint(g_strv_length(row), >=, n_columns);
    g_autofree char *path = g_strconcat("/public-files/", row[FILE_NAME], NULL);
    g_test_add_data_func_full(path, row, test, (GDestroyNotify)g_strfreev);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_tests("graphs.tsv", N_GRAPH_COLUMNS, test_graph);
  add_tests("steiner.tsv", N_COLUMNS, test_steiner);
  return g_test_run();
}
