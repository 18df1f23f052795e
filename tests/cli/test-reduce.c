#include <string.h>

#include "cli/invoke.h"

#define REDUCE(csv) "printf 'source,target\\n" csv "' | moats reduce -"

static void
test_file(void)
{
  expect(
      "echo '{\"graph\": {\"name\": \"P\", \"root\": \"b\"}, \"directed\": true, \"nodes\": ["
      "{\"id\": \"a\", \"x\": 0, \"y\": 0, \"terminal\": true}, {\"id\": \"b\", \"x\": 4, \"y\": "
      "2},"
      "{\"id\": \"c\", \"x\": 8, \"y\": 0}, {\"id\": \"alone\", \"x\": 9, \"y\": 9}], \"edges\": ["
      "{\"source\": \"a\", \"target\": \"b\", \"cost\": -5}, {\"source\": \"b\", \"target\": "
      "\"a\"},"
      "{\"source\": \"c\", \"target\": \"b\"}]}' | moats reduce -",
      0,
      "{\n"
      "  \"directed\": true,\n"
      "  \"graph\": {\"moats\": 1, \"name\": \"P, subdivided\", \"root\": \"x1\"},\n"
      "  \"nodes\": [\n"
      "    {\"id\": \"a\", \"x\": 0, \"y\": 0},\n"
      "    {\"id\": \"b\", \"x\": 4, \"y\": 2},\n"
      "    {\"id\": \"c\", \"x\": 8, \"y\": 0},\n"
      "    {\"id\": \"alone\", \"x\": 9, \"y\": 9},\n"
      "    {\"id\": \"x1\", \"x\": 2, \"y\": 1},\n"
      "    {\"id\": \"x2\", \"terminal\": true, \"x\": 6, \"y\": 1}\n"
      "  ],\n"
      "  \"edges\": [\n"
      "    {\"source\": \"a\", \"target\": \"x1\", \"cost\": 1},\n"
      "    {\"source\": \"x1\", \"target\": \"a\", \"cost\": 1},\n"
      "    {\"source\": \"b\", \"target\": \"x1\", \"cost\": 1},\n"
      "    {\"source\": \"x1\", \"target\": \"b\", \"cost\": 1},\n"
      "    {\"source\": \"b\", \"target\": \"x2\", \"cost\": 1},\n"
      "    {\"source\": \"x2\", \"target\": \"b\", \"cost\": 1},\n"
      "    {\"source\": \"c\", \"target\": \"x2\", \"cost\": 1},\n"
      "    {\"source\": \"x2\", \"target\": \"c\", \"cost\": 1}\n"
      "  ]\n"
      "}\n",
      "");
}

static void
test_optimum(void)
{
  expect_part("moats reduce ../../data/examples/graphs/herschel.json | moats bound - --json",
              "\"optimum\": \"24\"");
}

static void
test_names_that_clash(void)
{
  expect_part(REDUCE("x2,y\\ny,b\\n") " | moats solve - --json", "\"root\": \"y1\"");
  expect_part(REDUCE("x1,y1\\ny1,z1\\nz1,t1\\n") " | moats solve - --json", "\"root\": \"xx1\"");
}

static void
test_layout(void)
{
  expect_part(REDUCE("a,b\\nb,c\\n") " | moats check - --json", "\"crossings\": null");
  expect_part(REDUCE("a,b\\nb,c\\n") " --layout | moats check - --json", "\"crossings\": 0");
}

static void
expect_note(const char *script, const char *note)
{
  g_auto(Outcome) outcome = invoke(script);
  g_assert_cmpstr(outcome.err, ==, note);
  g_assert_cmpint(outcome.status, ==, 0);
  g_assert_nonnull(strstr(outcome.out, "\"root\": \"x1\""));
}

static void
test_notes(void)
{
  expect_note(REDUCE("a,b\\nb,c\\nc,c\\n"), "stdin: loops are left out (1)\n");
  expect_note(REDUCE("a,b\\n"),
              "stdin: with a single edge the optimum is 0, though a cover needs a vertex\n");
  expect_note(REDUCE("a,b\\nc,d\\n"), "stdin: the edges lie in 2 components, so no cover is "
                                      "connected and the instance is infeasible\n");
  expect_note(REDUCE("a,d\\na,e\\na,f\\nb,d\\nb,e\\nb,f\\nc,d\\nc,e\\nc,f\\n"),
              "stdin: the graph is not planar, so neither is the instance\n");
}

static void
test_no_edge(void)
{
  expect(REDUCE("a,a\\n"), 1, "",
         "stdin: no edge joins two vertices, so there is nothing to subdivide\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/reduce/file", test_file);
  g_test_add_func("/reduce/optimum", test_optimum);
  g_test_add_func("/reduce/names-that-clash", test_names_that_clash);
  g_test_add_func("/reduce/layout", test_layout);
  g_test_add_func("/reduce/notes", test_notes);
  g_test_add_func("/reduce/no-edge", test_no_edge);
  return g_test_run();
}
