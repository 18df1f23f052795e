/* Files as their authors published them. They are not ours to ship, so these tests look for them
 * in shared/instances beside the source tree, and skip without them. */
#include <string.h>

#include "engine/run.h"
#include "formats/load.h"
#include "model/checks.h"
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

typedef struct {
  const char *file;
  guint n_vertices, n_arcs;
  gboolean has_positions;
} NodeLinkFile;

static const NodeLinkFile node_link_files[] = {
  { "networkx-polska.json", 12, 36, TRUE },
  { "networkx-bifurc.json", 13, 13, FALSE },
  { "networkx-force-old.json", 11, 32, FALSE },
};

static char *
locate(const char *folder, const char *name)
{
  return g_test_build_filename(G_TEST_DIST, "..", "..", "shared", "instances", folder, name, NULL);
}

static MoatsInstance *
load(const char *folder, const char *name, GError **error)
{
  g_autofree char *path = locate(folder, name);
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  return moats_load_file(file, name, NULL, NULL, NULL, error);
}

static void
test_refused(gconstpointer data)
{
  const char *const *row = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsInstance) instance = load("steiner", row[FILE_NAME], &error);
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
  g_autoptr(MoatsInstance) instance = load("steiner", row[FILE_NAME], &error);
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

static void
test_node_link(gconstpointer data)
{
  const NodeLinkFile *expected = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsInstance) instance = load("graphs", expected->file, &error);
  g_assert_no_error(error);
  g_assert_cmpuint(instance->vertices->len, ==, expected->n_vertices);
  g_assert_cmpuint(instance->arcs->len, ==, expected->n_arcs);
  g_assert_cmpint(instance->has_positions, ==, expected->has_positions);
}

static void
test_absent(void)
{
  g_test_skip("there is no shared/instances beside the source tree");
}

static void
add_tests(const char *table)
{
  g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
  for (GStrv line = lines + 1; *line != NULL && **line != '\0'; line++) {
    GStrv row = g_strsplit(*line, "\t", -1);
    g_assert_cmpuint(g_strv_length(row), >=, N_COLUMNS);
    g_autofree char *path = g_strconcat("/public-files/", row[FILE_NAME], NULL);
    g_test_add_data_func_full(path, row,
                              g_str_equal(row[COST], "refuse") ? test_refused : test_solved,
                              (GDestroyNotify)g_strfreev);
  }
  for (gsize i = 0; i < G_N_ELEMENTS(node_link_files); i++) {
    g_autofree char *path = g_strconcat("/public-files/", node_link_files[i].file, NULL);
    g_test_add_data_func(path, &node_link_files[i], test_node_link);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_autofree char *path = locate(".", "steiner.tsv");
  g_autofree char *table = NULL;
  if (g_file_get_contents(path, &table, NULL, NULL))
    add_tests(table);
  else
    g_test_add_func("/public-files/absent", test_absent);
  return g_test_run();
}
