#include "cli/invoke.h"

#define SOLVE(stp, options) "printf '" stp "' | moats solve - " options

/* `data` is a name such as "merge.buckets.expected". */
static void
test_case(gconstpointer data)
{
  g_auto(GStrv) parts = g_strsplit(data, ".", -1);
  g_autofree char *expected = NULL;
  g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "cases", data, NULL),
                                    &expected, NULL, NULL));
  g_autofree char *script =
      g_strdup_printf("moats solve %s.json --algorithm %s --json --trace", parts[0], parts[1]);
  expect(script, 0, expected, "");
}

static void
add_cases(void)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "cases", NULL);
  g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
  g_assert_nonnull(folder);
  for (const char *name = g_dir_read_name(folder); name != NULL; name = g_dir_read_name(folder)) {
    g_autofree char *test_path = g_strconcat("/solve/cases/", name, NULL);
    if (g_str_has_suffix(name, ".expected"))
      g_test_add_data_func_full(test_path, g_strdup(name), test_case, g_free);
  }
}

static void
test_only_a_root(void)
{
  expect(SOLVE("Nodes 1\\nT 1", "--json"), 0,
         "{\n"
         "  \"algorithm\": \"buckets\",\n"
         "  \"root\": \"1\",\n"
         "  \"cost\": \"0\",\n"
         "  \"dual\": \"0\",\n"
         "  \"overload\": \"1\",\n"
         "  \"lower_bound\": \"0\",\n"
         "  \"iteration_count\": 0,\n"
         "  \"tree\": []\n"
         "}\n",
         "");
}

/* The dual only adds its two keys at the end. */
static void
test_dual(void)
{
  const char *solve =
      SOLVE("Nodes 3\\nA 1 2 0.5\\nA 2 3 2\\nA 1 3 9\\nA 3 1 1\\nT 1\\nT 3", "--dual");
  g_autofree char *json = g_strconcat(solve, " --json | sed -n '/^  .,$/,$p'", NULL);
  expect(json, 0,
         "  ],\n"
         "  \"sets\": [\n"
         "    {\"members\": [\"3\"], \"y\": \"2\"},\n"
         "    {\"members\": [\"2\", \"3\"], \"y\": \"1/2\"}\n"
         "  ],\n"
         "  \"loads\": [\"1/2\", \"2\", \"5/2\", \"0\"]\n"
         "}\n",
         "");
  g_autofree char *table = g_strconcat(solve, " | grep '{'", NULL);
  expect(table, 0, "           2  {3}\n         0.5  {2, 3}\n", "");
  expect(SOLVE("Nodes 1\\nT 1", "--json --dual | tail -3"), 0,
         "  \"sets\": [],\n  \"loads\": []\n}\n", "");
}

static void
test_summary(void)
{
  expect("moats solve bad-example.json", 0,
         "The bad example, k = 6\n"
         "16 vertices, 26 arcs, 8 terminals and the root r; ε = 0.01\n"
         "\n"
         "Algorithm    buckets, 26 iterations\n"
         "Tree         15 arcs\n"
         "Cost         7 + 8ε = 7.08\n"
         "Dual         6 + 8ε = 6.08\n"
         "Overload     2\n"
         "Lower bound  3 + 4ε = 3.04\n"
         "Cost / bound 177/76 ≈ 2.3289\n"
         "\n"
         "The factor 20 applies: the graph is planar and quasi-bipartite.\n",
         "");
  expect_part("moats solve --trace bad-example.json",
              "Iteration   Moats       Growth  Bucket     Kept  Arc\n"
              "        1       8            ε  ");
}

static void
test_guarantee(void)
{
  expect_part("moats solve merge.json --algorithm=standard",
              "does not apply: the standard algorithm’s dual proves no constant factor.");
  expect_part("moats solve dense-cover.json", "does not apply: the graph is not planar. ");
  expect_part(SOLVE("Nodes 3\\nA 3 2 1\\nT 1", ""),
              "does not apply: the arc 3 → 2 joins two Steiner vertices. ");
  expect_part("{ echo Nodes 6; echo T 6; for u in 1 2 3 4 5; do for v in 1 2 3 4 5; do "
              "echo A $u $v 1; done; done; } | moats solve -",
              "the graph is not planar, and 20 arcs, such as 1 → 2, join two Steiner vertices. ");
}

static void
test_input_options(void)
{
  expect_part(SOLVE("Nodes 3\\nA 1 2 3\\nA 2 3 4", "--root 3 --terminals '1, 2' --undirected"),
              "Cost         7\n");
  expect_part("sed 's/\"cost\"/\"km\"/' merge.json | moats solve - --cost-key km",
              "Cost         27\n");
}

static void
test_notes(void)
{
  expect(SOLVE("Nodes 2\\nE 1 2\\nT 1\\nT 2", "--json | grep '^  .cost'"), 0,
         "  \"cost\": \"1\",\n", "stdin: the file gives no costs, so every arc costs 1\n");
}

#define LECTURE "../formats/samples/version-1-lecture.json"

static void
test_choices(void)
{
  expect_part("moats solve --trace " LECTURE " | grep '^ *1 '", "a → b\n");
  expect_part("moats solve --trace --algorithm standard " LECTURE " | grep '^ *1 '", "r → b\n");
  expect("sed s/killer/antenna/ " LECTURE " | moats solve - --trace | grep -c '^ *1 .*r → a'", 0,
         "1\n", "stdin: 1 choice names no tied bucket and is ignored\n");
  expect("sed '/killer/s/1/7/; s/standard/buckets/' " LECTURE " | moats solve - >/dev/null", 0, "",
         "stdin: 2 choices name no tied bucket and are ignored\n");
}

static void
test_bad_input(void)
{
  expect("moats solve absent.json", 1, "", "absent.json: there is no such file\n");
  expect("moats solve -- --help", 1, "", "--help: there is no such file\n");
  expect(SOLVE("Odd\\nNodes 2\\nE 1 2 x", ""), 1, "", "stdin:3: the cost “x” is not a number\n");
  expect(SOLVE("Nodes 4\\nA 1 2 1\\nA 3 1 1\\nT 1\\nT 2\\nT 3\\nT 4", "--json"), 1, "",
         "stdin: infeasible: the root 1 cannot reach 2 terminals: 3, 4\n");
  expect(SOLVE("Nodes 2", ""), 1, "",
         "stdin: no root and no terminals are named; give them with --root and --terminals\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cases();
  g_test_add_func("/solve/only-a-root", test_only_a_root);
  g_test_add_func("/solve/dual", test_dual);
  g_test_add_func("/solve/summary", test_summary);
  g_test_add_func("/solve/guarantee", test_guarantee);
  g_test_add_func("/solve/input-options", test_input_options);
  g_test_add_func("/solve/notes", test_notes);
  g_test_add_func("/solve/choices", test_choices);
  g_test_add_func("/solve/bad-input", test_bad_input);
  return g_test_run();
}
