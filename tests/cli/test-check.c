#include <string.h>

#include "cli/invoke.h"

#define CHECK(text, options) "printf '" text "' | moats check - " options
#define BACKWARDS "Nodes 3\\nA 2 1 1\\nA 3 2 1\\nT 1\\nT 3\\n"
#define K5                                                                                         \
  "Nodes 5\\nE 1 2 1\\nE 1 3 1\\nE 1 4 1\\nE 1 5 1\\nE 2 3 1\\nE 2 4 1\\nE 2 5 1\\nE 3 4 1\\n"     \
  "E 3 5 1\\nE 4 5 1\\nT 1\\nT 2\\nT 3\\nT 4\\n"
#define PENTAGON "DD 1 0 0\\nDD 2 4 0\\nDD 3 5 3\\nDD 4 2 5\\nDD 5 -1 3\\n"

static void
expect_parts(const Outcome *outcome, const char *const *parts)
{
  for (; *parts != NULL; parts++)
    if (strstr(outcome->out, *parts) == NULL)
      g_test_fail_printf("“%s” is not in:\n%s", *parts, outcome->out);
}

static void
test_all_well(void)
{
  expect("moats generate bad-example | moats check -", 0,
         "All is well: feasible, quasi-bipartite and drawn without crossings.\n", "");
  expect("moats generate bad-example | moats check - --json", 0,
         "{\n  \"feasible\": true,\n  \"quasi_bipartite\": true,\n  \"planar\": true,\n"
         "  \"unreachable\": [],\n  \"steiner_arcs\": [],\n  \"kuratowski\": [],\n"
         "  \"branch_vertices\": [],\n  \"crossings\": 0,\n  \"coincident\": [],\n"
         "  \"loops\": [],\n  \"parallel_arcs\": [],\n  \"useless\": [],\n"
         "  \"stale_choices\": 0,\n  \"findings\": []\n}\n",
         "");
}

static void
test_infeasible(void)
{
  expect(CHECK(BACKWARDS, ""), 1,
         "error: 1 unreachable terminal\n"
         "  No path leads from the root 1 to 3. But every terminal reaches the root: the arcs may "
         "be written backwards.\n"
         "  Repair in the window: Reverse All Arcs\n",
         "stdin: infeasible: the root 1 cannot reach 1 terminal: 3\n");
  g_auto(Outcome) outcome = invoke(CHECK(BACKWARDS, "--json"));
  g_assert_cmpint(outcome.status, ==, 1);
  expect_parts(&outcome,
               (const char *[]){ "\"feasible\": false", "\"unreachable\": [\"3\"]",
                                 "\"crossings\": null", "\"repair\": \"reverse\"", NULL });
  expect_part(CHECK(BACKWARDS, "--undirected"), "All is well");
}

static void
test_no_root(void)
{
  g_auto(Outcome) outcome = invoke(CHECK("Nodes 2\\nA 1 2 1\\n", "--json"));
  g_assert_cmpint(outcome.status, ==, 1);
  expect_parts(&outcome, (const char *[]){ "\"feasible\": false", "\"kind\": \"no-root\"",
                                           "\"steiner_arcs\": [[\"1\", \"2\"]]", NULL });
}

static void
test_not_planar(void)
{
  g_auto(Outcome) outcome = invoke(CHECK(K5 PENTAGON, "--json"));
  g_assert_cmpint(outcome.status, ==, 0);
  expect_parts(&outcome, (const char *[]){ "\"planar\": false", "\"crossings\": 5,",
                                           "\"kuratowski\": [[\"1\", \"2\"], [\"1\", \"3\"], ",
                                           "subdivided K5", NULL });
}

static void
test_windfarm(void)
{
  const char *path = g_test_get_filename(G_TEST_DIST, "..", "..", "shared", "instances", "steiner",
                                         "windfarm-instance_entier.stp", NULL);
  if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
    g_test_skip("there is no shared/instances beside the source tree");
    return;
  }
  g_autofree char *quoted = g_shell_quote(path);
  g_autofree char *script = g_strconcat("moats check ", quoted, NULL);
  g_auto(Outcome) outcome = invoke(script);
  g_assert_cmpint(outcome.status, ==, 1);
  expect_parts(&outcome, (const char *[]){ "100 unreachable terminals", "Reverse All Arcs",
                                           "Not planar", "3,062 parallel arcs", NULL });
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/check/all-well", test_all_well);
  g_test_add_func("/check/infeasible", test_infeasible);
  g_test_add_func("/check/no-root", test_no_root);
  g_test_add_func("/check/not-planar", test_not_planar);
  g_test_add_func("/check/windfarm", test_windfarm);
  return g_test_run();
}
