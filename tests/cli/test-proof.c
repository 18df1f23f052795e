#include <string.h>

#include "cli/invoke.h"

#define ONE_ARC "printf 'Nodes 2\\nA 1 2 3\\nRoot 1\\nT 2\\n' | "

static void
test_json(void)
{
  expect(ONE_ARC "moats proof - --json", 0,
         "{\n"
         "  \"algorithm\": \"buckets\",\n"
         "  \"alpha\": \"1\",\n"
         "  \"iterations\": [\n"
         "    {\"moats\": 1, \"antenna\": 0, \"killer\": 1, \"expansion\": 0, \"single\": 0, "
         "\"pairs\": 1, \"bad_arcs\": []}\n"
         "  ]\n"
         "}\n",
         "");
  expect_part("moats proof cut-and-paste.json --json", "\"alpha\": \"7/6\"");
  expect("moats proof cut-and-paste.json --json | grep moats | grep -n b2", 0,
         "14:    {\"moats\": 6, \"antenna\": 0, \"killer\": 2, \"expansion\": 4, \"single\": 0, "
         "\"pairs\": 6, \"bad_arcs\": [[\"b2\", \"s2\"]]},\n",
         "");
}

static void
test_odd_names(void)
{
  expect_part("sed 's/\"b2\"/\"b\\\\\"%s\"/' cut-and-paste.json | moats proof - --json",
              "[[\"b\\\"%s\", \"s2\"]]");
}

static void
test_table(void)
{
  expect("moats proof cut-and-paste.json | sed -n '4p; 17,18p; 24,$p'", 0,
         "Iteration   Moats  Antenna  Killer  Expansion   Pairs  Bad arcs\n"
         "       13       6        0       2          4       6\n"
         "       14       6        0       2          4       6  b2 → s2\n"
         "\n"
         "Count           Bound per moat  Promised                 In this run\n"
         "Antenna pairs                1  yes                      holds\n"
         "Killer arcs                  1  yes                      holds\n"
         "Expansion arcs               2  yes                      holds\n"
         "All pairs                   10  yes                      holds\n"
         "\n"
         "α               7/6, the most pairs per moat, in iteration 10\n"
         "Dual            44\n"
         "Cost            44, at most α · dual: 154/3\n"
         "\n"
         "The factor 20 applies: the graph is planar and quasi-bipartite.\n",
         "");
}

static void
test_broken_promises(void)
{
  expect_part("moats proof dense-cover.json",
              "Expansion arcs               2  yes                      holds\n"
              "All pairs                   10  no: not planar           holds\n");
  expect_part("moats proof steiner-chain.json",
              "Antenna pairs                1  no: not quasi-bipartite  holds\n");
}

/* With two moats, k + 1 pairs are more than 20. */
static void
test_standard(void)
{
  expect_part("moats proof bad-example.json --algorithm standard --json", "\"alpha\": \"7/2\"");
  expect_part("moats proof bad-example.json --algorithm standard",
              "       14       2       7       7\n");
  expect_part("moats generate bad-example --k 19 | moats proof - --algorithm standard",
              "All pairs                   10  no: standard algorithm   holds\n");
  expect_part("moats generate bad-example --k 20 | moats proof - --algorithm standard",
              "no: standard algorithm   first fails in iteration 42\n");
}

static void
test_no_terminals(void)
{
  expect_part("printf 'Nodes 2\\nA 1 2 3\\nRoot 1\\nT 1\\n' | moats proof -", "nothing to count");
  expect_part("printf 'Nodes 2\\nA 1 2 3\\nRoot 1\\nT 1\\n' | moats proof - --json",
              "\"alpha\": \"0\",\n  \"iterations\": []\n");
}

static void
test_large_file(void)
{
  g_auto(Outcome) outcome = invoke("moats generate planar --vertices 10000 | moats proof -");
  g_assert_cmpint(outcome.status, ==, 0);
  g_assert_nonnull(strstr(outcome.out, "  not searched\n"));
  g_assert_nonnull(strstr(outcome.out, "The factor 20 applies"));
  g_assert_nonnull(strstr(outcome.err, "--exhaustive"));
  expect_part("moats proof cut-and-paste.json --exhaustive", "b2 → s2");
}

static void
test_refusals(void)
{
  g_auto(Outcome) infeasible = invoke(ONE_ARC "moats proof - --root 2 --terminals 1");
  g_assert_cmpint(infeasible.status, ==, 1);
  g_assert_cmpstr(infeasible.out, ==, "");
  g_auto(Outcome) wrong = invoke("moats proof merge.json --algorithm best");
  g_assert_cmpint(wrong.status, ==, 2);
  g_assert_nonnull(strstr(wrong.err, "best"));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/proof/json", test_json);
  g_test_add_func("/proof/odd-names", test_odd_names);
  g_test_add_func("/proof/table", test_table);
  g_test_add_func("/proof/broken-promises", test_broken_promises);
  g_test_add_func("/proof/standard", test_standard);
  g_test_add_func("/proof/no-terminals", test_no_terminals);
  g_test_add_func("/proof/large-file", test_large_file);
  g_test_add_func("/proof/refusals", test_refusals);
  return g_test_run();
}
