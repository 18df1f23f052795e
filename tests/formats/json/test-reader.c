#include "formats/expect.h"
#include "model/input-limits.h"

/* Members of the graph are on line 1, the nodes on line 2 and the edges on line 3. */
#define FILE_OF(graph, nodes, edges)                                                               \
  "{'directed': true, 'graph': {" graph "},\n'nodes': [" nodes "],\n'edges': [" edges "]}"
#define A_B "{'id': 'a'}, {'id': 'b'}"
#define A_TO_B(members) "{'source': 'a', 'target': 'b', " members "}"
#define WITH_NODES(nodes) FILE_OF("", nodes, "")
#define WITH_EDGES(edges) FILE_OF("", A_B, edges)
#define WITH_COST(cost) FILE_OF("'epsilon': 0.25", A_B, A_TO_B("'cost': " cost))

static const Example costs[] = {
  { WITH_COST("0.1"), "a b | a>b 0.1" },
  { WITH_COST("1e-7"), "a b | a>b 0.0000001" },
  { WITH_COST("99999999999999999999"), "a b | a>b 99999999999999999999" },
  { WITH_COST("'1/3'"), "a b | a>b 1/3" },
  { WITH_COST("'2 + 3eps'"), "a b | a>b 2 + 3ε" },
  { WITH_COST("'1 - 5ε'"), "f:3: the cost 1 - 5ε is negative" },
  { WITH_COST("-1"), "f:3: the cost -1 is negative" },
  { WITH_COST("'1,5'"), "f:3: the cost “1,5” is not a number" },
  { WITH_COST("NaN"), "f:3: the cost “NaN” is not a number" },
  { WITH_COST("true"), "f:3: a cost must be a number or a string, not true" },
  { WITH_COST("1e999999999"), "f:3: the cost “1e999999999” has too large an exponent" },
  { WITH_EDGES(A_TO_B("'cost': 'ε'")), "a b | a>b ε\nf: “epsilon” is missing, so ε is 1/100" },
  { FILE_OF("'epsilon': 0", "", ""), "f:1: ε must be greater than 0" },
  { WITH_EDGES(A_TO_B("'weight': 4")), "a b | a>b 4" },
  { WITH_EDGES(A_TO_B("'weight': 4, 'cost': 2")), "a b | a>b 2{'weight': 4}" },
  { WITH_EDGES(A_TO_B("'weight': 4, 'cost': null")), "a b | a>b 4" },
  { WITH_EDGES(A_TO_B("'km': 4")),
    "a b | a>b 1{'km': 4}\nf: the file gives no costs, so every arc costs 1\n"
    "f: --cost-key can take the costs from “km”" },
  { WITH_EDGES(A_TO_B("'weight': 4") ",\n" A_TO_B("'cost': 2")),
    "f:3: this arc has no cost, but others have one" },
  { WITH_EDGES(A_TO_B("'cost': 2") ",\n" A_TO_B("'cost': null")),
    "f:4: this arc has no cost, but others have one" },
  { WITH_EDGES(A_TO_B("'cost': 2,\n'cost': 3")), "f:4: “cost” repeats the “cost” of line 3" },
  { 0 },
};

static const Example directions[] = {
  { "{'directed': false, 'nodes': [" A_B "], 'links': [" A_TO_B("'cost': 2, 'k': 0") "]}",
    "a b | a>b 2{'k': 0}, b>a 2{'k': 0}" },
  { "{'nodes': [" A_B "], 'links': [" A_TO_B("'cost': 2") "]}",
    "a b | a>b 2, b>a 2\nf: “directed” is missing, so every edge goes both ways" },
  { "{'edges': [" A_TO_B("'cost': 2") "], 'nodes': [" A_B "], 'graph': {'moats': 1}}",
    "a b | a>b 2" },
  { "{'directed': 'both', 'nodes': [], 'edges': []}", "f:1: “directed” must be true or false" },
  { 0 },
};

static const Example ids[] = {
  { FILE_OF("", "{'id': 12}, {'id': -1.50}", "{'source': 12.0, 'target': '-1.5', 'cost': 1}"),
    "12 -1.5 | 12>-1.5 1" },
  { FILE_OF("'root': 1", "{'name': 'x'}, {}", "{'source': 1, 'target': 0.0, 'cost': 1}"),
    "0{'name': 'x'} 1! | 1>0 1" },
  { FILE_OF("'root': [0,1]", "{'id': [0,\n1]}", ""), "[0, 1]! |" },
  { WITH_NODES("{'id': '\\u00e9\\ud83c\\udff0'}, {'id': '007'}, {'id': 7}"), "é🏰 007 7 |" },
  { FILE_OF("", "{'id': ''}, {'id': '1234567'}, {'id': '12345678'}, {'id': '02345678'}",
            "{'source': '02345678', 'target': '', 'cost': 1}, "
            "{'source': '12345678', 'target': '1234567', 'cost': 2}"),
    " 1234567 12345678 02345678 | 02345678> 1, 12345678>1234567 2" },
  { WITH_NODES("{'id': 'a long name'},\n{'id': 'a long name'}"),
    "f:3: two vertices have the id “a long name”" },
  { WITH_NODES("{'id': 1},\n{'id': 1.0}"), "f:3: two vertices have the id “1”" },
  { WITH_NODES("{'id': 1},\n{}"), "f:3: this vertex has no “id”, but others have one" },
  { WITH_NODES("{},\n{'id': 1}"), "f:2: this vertex has no “id”, but others have one" },
  { WITH_NODES("{'id': {}}"), "f:2: an id must be a number or a string, not an object" },
  { WITH_NODES("{'id': 'a\\u0000b'}"),
    "f:2: a string holds \\u0000, or a \\u escape that is no character" },
  { WITH_EDGES("{'source': 'a',\n'target': 'c'}"), "f:4: there is no vertex “c”" },
  { WITH_EDGES("{'source': 'a'}"), "f:3: this edge has no “target”" },
  { 0 },
};

static const Example vertex_kinds[] = {
  { WITH_NODES("{'id': 's', 'terminal': false}, {'id': 'a', 'terminal': 1}, "
               "{'ID': 'b', 'Terminal': 'Yes'}"),
    "s a! b* |" },
  { FILE_OF("'terminals': ['b', 'a', 'b']", A_B, ""), "a* b! |" },
  { FILE_OF("'root': 'a', 'terminals': ['b', 'a']", A_B, ""), "a! b* |" },
  { "{'directed': true, 'root': 'b', 'terminals': ['a'], 'nodes': [" A_B "], 'edges': []}",
    "a* b! |" },
  { WITH_NODES("{'id': 'a', 'terminal': true}, {'id': 'b', 'root': true}"), "a* b! |" },
  { FILE_OF("'root': 'a'", "{'id': 'a'}, {'id': 'b', 'root': true}", ""),
    "f:1: a second root: “b” is the root already" },
  { FILE_OF("'root': 'c'", A_B, ""), "f:1: there is no vertex “c”" },
  { FILE_OF("'terminals': 'a'", A_B, ""), "f:1: “terminals” must be a list, not a string" },
  { WITH_NODES("{'id': 'a', 'terminal': 2}"), "f:2: “terminal” must be true or false" },
  { 0 },
};

static const Example positions[] = {
  { WITH_NODES("{'x': 1.5, 'y': '-2'}, {'pos': [3, 4, 5]}"), "0@1.5,-2 1@3,4 |" },
  { WITH_NODES("{'x': 1, 'y': 2, 'pos': [3, 4]}"), "0@1,2{'pos': [3, 4]} |" },
  { WITH_NODES("{'pos': 'noun'}"), "0{'pos': 'noun'} |" },
  { WITH_NODES("{'x': 1, 'y': 2}, {}"),
    "0 1 |\nf: only 1 of the 2 vertices have a position, so none is used" },
  { WITH_NODES("{'x': 1}"), "f:2: a position needs both x and y" },
  { WITH_NODES("{'x': NaN, 'y': 0}"), "f:2: the coordinate “NaN” is not a number" },
  { WITH_NODES("{'x': 1e999, 'y': 0}"), "f:2: the coordinate 1e999 is past the limit of 1e15" },
  { 0 },
};

static const Example structure[] = {
  { WITH_NODES("{'a':[[],{},[{'b':null}],1.50],'c':false}"),
    "0{'a': [[], {}, [{'b': null}], 1.50], 'c': false} |" },
  { WITH_NODES("{'a':[NaN,-Infinity,null], '\\'NaN\\\\':Infinity}"),
    "0{'a': [NaN, -Infinity, null], '\\'NaN\\\\': Infinity} |" },
  { "{'directed': true, 'graph': [], 'nodes': [], 'links': []}", "|" },
  { "{'graph': {'moats': 2},\n'nodes': 5, 'nodes': 6}",
    "f:1: format version 2 needs a newer Moats; this one reads 1" },
  { FILE_OF("'moats': 'x'", "", ""), "f:1: “moats” must be a format version, such as 1" },
  { "[1]", "f:1: a node-link file must be an object, not a list" },
  { "{}", "f: this is not node-link JSON: it has no “nodes”" },
  { "{'nodes': []}", "f: this is not node-link JSON: it has no “edges” or “links”" },
  { "{'nodes': [], 'edges': [],\n'links': []}", "f:2: “links” repeats the “edges” of line 1" },
  { WITH_NODES("'a'"), "f:2: a vertex must be an object, not a string" },
  { WITH_EDGES("['a', 'b']"), "f:3: an edge must be an object, not a list" },
  { "{'nodes': [\n1,\n]}", "f:3: not valid JSON near “]}”: a comma follows the last item" },
  { "{\n'né': x}", "f:2: not valid JSON near “'né': x}”: invalid char in json text" },
  { "{'nodes': [{'id': 'a}],\n'edges': []}",
    "f:1: not valid JSON near “[{'id': 'a}],”: invalid character inside string" },
  { "{'nodes': [{'id': 'a}], 'edges': [{'source': a'}]}",
    "f:1: not valid JSON near “[{'id': 'a}], 'edges': [{”: invalid char in json text" },
  { "{'directed': true, '\\u006eodes': [{}], 'edges': []}", "0 |" },
  { "{}\n{}", "f:2: not valid JSON near “{}”: trailing garbage" },
  { "{'nodes': [\n{}\n", "f:2: the file ends before the JSON is complete" },
  { 0 },
};

static void
test_options(void)
{
  const char *text =
      FILE_OF("'root': 'a', 'terminals': ['b']", A_B ", {'id': 'c'}", A_TO_B("'cost': 2, 'km': 7"));
  const char *const just_c[] = { "c", NULL }, *const unknown[] = { "c", "d", NULL };
  expect_outcome(text, &(MoatsReadOptions){ .root = "c" }, "a b* c! | a>b 2{'km': 7}");
  expect_outcome(text, &(MoatsReadOptions){ .terminals = just_c }, "a! b c* | a>b 2{'km': 7}");
  expect_outcome(text, &(MoatsReadOptions){ .cost_key = "km", .undirected = TRUE },
                 "a! b* c | a>b 7, b>a 7");
  expect_outcome(text, &(MoatsReadOptions){ .terminals = unknown }, "f: there is no vertex “d”");
  expect_outcome(text, &(MoatsReadOptions){ .cost_key = "miles" },
                 "f: no arc has the attribute “miles” to take its cost from");
}

static void
test_nesting_limit(void)
{
  g_autofree char *million = g_strnfill(1000000, '[');
  expect_outcome(million, NULL, "f:1: nested deeper than the limit of 100 levels");

  /* The file, its list of nodes and the node are three levels. */
  g_autofree char *opening = g_strnfill(MOATS_MAX_NESTING - 3, '[');
  g_autofree char *closing = g_strnfill(MOATS_MAX_NESTING - 3, ']');
  g_autofree char *deepest = g_strdup_printf(WITH_NODES("{'a': %s%s}"), opening, closing);
  g_autofree char *kept = g_strdup_printf("0{'a': %s%s} |", opening, closing);
  expect_outcome(deepest, NULL, kept);
}

static void
test_name_limit(void)
{
  g_autofree char *name = g_strnfill(MOATS_MAX_NAME_BYTES + 1, 'n');
  g_autofree char *text = g_strdup_printf(WITH_NODES("{'id': '%s'}"), name);
  expect_outcome(text, NULL, "f:2: more than the limit of 1,000 bytes in a name");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/json-reader/costs", costs);
  add_examples("/json-reader/directions", directions);
  add_examples("/json-reader/ids", ids);
  add_examples("/json-reader/vertex-kinds", vertex_kinds);
  add_examples("/json-reader/positions", positions);
  add_examples("/json-reader/structure", structure);
  g_test_add_func("/json-reader/options", test_options);
  g_test_add_func("/json-reader/nesting-limit", test_nesting_limit);
  g_test_add_func("/json-reader/name-limit", test_name_limit);
  return g_test_run();
}
