#include "formats/expect.h"

static const Example framing[] = {
  { "33D32945 STP File, STP Format Version 1.0\n"
    "SECTION Comment\nRemark 'E 1 2 9'\nE is for edge\nEND\n\n"
    "SECTION Graph\nNodes 3\nEdges 1\nE 1 2 5\nEND\n"
    "SECTION Terminals\nTerminals 2\nT 2\nT 1\nEND\nEOF\n",
    "1* 2! 3 | 1>2 5, 2>1 5" },
  { "nodes 2\n  e\t1 \u00a02 5 # five\n#T 2\nt 1", "1! 2 | 1>2 5, 2>1 5" },
  { "Section Comment\nSection Graph\nNodes 1\nSection Terminals\nT 1", "1! |" },
  { "Nodes 2\nSECTION Tree Decomposition\ns td 1 2 2\n1 2\nEND\nT 2", "1 2! |" },
  { "Nodes 2\nSECTION Presolve\nEA 1 2 3 4\nEC 1 2 3\nOrgNodes 9\nEND\nNodes 9\nT 9", "1 2 |" },
  { "Nodes 2\nSECTION Node Weights\nT 1\nEND\nT 2",
    "1 2! |\nf:2: the section “Node Weights” is skipped" },
  { "Nodes 2\nSECTION Coordinates FROM other\nT 2",
    "1 2! |\nf:2: the positions are in another file, which is not read" },
  { "Nodes 2\nEOF\n\nT 1", "1 2 |\nf:4: the text after EOF is skipped" },
  { "Nodes 1\nHopLimit 4", "1 |\nf:2: “HopLimit” is not a known keyword, so the line is skipped" },
  { "Nodes 2\nE1 2 5", "f:2: a line must begin with a keyword, and “E1” is not one" },
  { "SECTION Graph\nE 1 2 5", "f:2: a “Nodes” line must come before this one" },
  { "SECTION Graph\nEND", "f: there is no graph: the “Nodes” line is missing" },
  { "Nodes 2\nNodes 2", "f:2: a second “Nodes” line" },
  { 0 },
};

static const Example links[] = {
  { "Nodes 2\nEdges 1\nA 1 2 .0053438689883111", "1 2 | 1>2 0.0053438689883111" },
  { "Nodes 2\nArcs 1\nE 2 1 3", "1 2 | 2>1 3, 1>2 3" },
  { "Nodes 2\nA 1 2 3 4\nAA 2 1 5 6", "1 2 | 1>2 3, 2>1 4, 2>1 5, 1>2 6" },
  { "Nodes 1\nE 1 01 0", "1 | 1>1 0, 1>1 0" },
  { "Nodes 2\nA 1 2", "1 2 | 1>2 1\nf: the file gives no costs, so every arc costs 1" },
  { "Nodes 2\nA 1 2 3\nA 1 2", "f:3: this arc has no cost, but others have one" },
  { "Nodes 2\nE 1 2 1 500", "f:2: too many values: expected “E u v cost”" },
  { "Nodes 2\nAA 1 2 3", "f:2: too few values: expected “AA u v cost cost”" },
  { "Nodes 2\nE 1 2 1,5", "f:2: the cost “1,5” is not a number" },
  { "Nodes 2\nA 1 2 3 -4", "f:2: the cost -4 is negative" },
  { "Nodes 2\nE 0 1 1", "f:2: there is no vertex “0”: they are numbered from 1 to 2" },
  { "Nodes 2\nE 1 4294967297 1",
    "f:2: there is no vertex “4294967297”: they are numbered from 1 to 2" },
  { 0 },
};

static const Example counts[] = {
  { "Nodes 2\nEdges 1\nArcs 1\nE 1 2 1\nA 1 2 1", "1 2 | 1>2 1, 2>1 1, 1>2 1" },
  { "Nodes 2\nEdges 4000000000\nTerminals 0\nT 1",
    "1! 2 |\nf:2: the count of edges and arcs is given as 4000000000, but the file lists 0\n"
    "f:3: the count of terminals is given as 0, but the file lists 1" },
  { "Nodes 4000000000", "f:1: more than the limit of 2,000,000 vertices" },
  { "Nodes 18446744073709551617", "f:1: more than the limit of 2,000,000 vertices" },
  { "SECTION Graph\nNodes -1", "f:2: the count “-1” is not a whole number" },
  { 0 },
};

static const Example vertex_kinds[] = {
  { "Nodes 3\nT 1\nRoot 2\nT 2\nT 1", "1* 2! 3 |" },
  { "Nodes 2\nRoot 1\nRoot 2", "f:3: a second root: “1” is the root already" },
  { "Nodes 1\nTP 1 5", "f:2: a TP line belongs to the prize-collecting Steiner tree problem, "
                       "which Moats does not solve" },
  { "Nodes 1\nRootP 1", "f:2: a RootP line belongs to the rooted prize-collecting Steiner tree "
                        "problem, which Moats does not solve" },
  { "Nodes 1\nTG 1 1",
    "f:2: a TG line belongs to the group Steiner tree problem, which Moats does not solve" },
  { "Nodes 1\nT 1 -0.5", "f:2: a T line with a weight belongs to the maximum-weight connected "
                         "subgraph problem, which Moats does not solve" },
  { 0 },
};

static const Example positions[] = {
  { "Nodes 3\nD 1 4\nDD 2 -1 .5\nDDD 3 -1 .5 9", "1@4,0 2@-1,0.5 3@-1,0.5 |" },
  { "Nodes 2\nDD 1 0 0\nDD 1 1 1",
    "1 2 |\nf: only 1 of the 2 vertices have a position, so none is used" },
  { "Nodes 1\nDD 1 1,5 2", "f:2: the coordinate “1,5” is not a number" },
  { 0 },
};

static void
test_name(void)
{
  g_autoptr(MoatsInstance) quoted =
      load_text("SECTION Comment\nName \"No. #1\"\nEND\nNodes 1", "f");
  g_autoptr(MoatsInstance) bare = load_text("Name  two words # a remark\nNodes 1", "f");
  g_autoptr(MoatsInstance) unnamed = load_text("Nodes 1", "maps/b.01.stp.gz");
  g_assert_cmpstr(quoted->name, ==, "No. #1");
  g_assert_cmpstr(bare->name, ==, "two words");
  g_assert_cmpstr(unnamed->name, ==, "b.01");
}

static void
test_options(void)
{
  const char *text = "Nodes 3\nA 1 2 3\nA 2 3 4 5\nT 1\nT 2";
  const char *const terminals[] = { "3", "1", NULL };
  expect_outcome(text, &(MoatsReadOptions){ .root = "2", .undirected = TRUE },
                 "1* 2! 3 | 1>2 3, 2>1 3, 2>3 4, 3>2 5");
  expect_outcome(text, &(MoatsReadOptions){ .terminals = terminals },
                 "1* 2 3! | 1>2 3, 2>3 4, 3>2 5");
  expect_outcome(text, &(MoatsReadOptions){ .cost_key = "km" },
                 "f: an STP file has no attributes to take costs from");
}

static void
test_many_notes(void)
{
  GString *text = g_string_new("Nodes 2\nA 1 2\n");
  for (int i = 0; i < 1000; i++)
    g_string_append(text, "Odd\n");
  g_autoptr(GBytes) bytes = g_string_free_to_bytes(text);
  g_autofree char *outcome = describe_loading(bytes, NULL);
  g_assert_true(g_str_has_suffix(outcome,
                                 "f:22: “Odd” is not a known keyword, so the line is skipped\n"
                                 "f: further notes on lines are left out\n"
                                 "f: the file gives no costs, so every arc costs 1"));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/stp-reader/framing", framing);
  add_examples("/stp-reader/links", links);
  add_examples("/stp-reader/counts", counts);
  add_examples("/stp-reader/vertex-kinds", vertex_kinds);
  add_examples("/stp-reader/positions", positions);
  g_test_add_func("/stp-reader/name", test_name);
  g_test_add_func("/stp-reader/options", test_options);
  g_test_add_func("/stp-reader/many-notes", test_many_notes);
  return g_test_run();
}
