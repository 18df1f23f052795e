#include <string.h>

#include "formats/expect.h"
#include "support/assertions.h"

#define NO_COSTS "\nf: the file gives no costs, so every arc costs 1"
#define SUBGRAPH_NOTE "\nf:1: subgraphs are merged into the graph, and not kept"

/* Graphviz accepts each of these, and the last test holds it to the same arcs. */
static const Example language[] = {
  { "digraph {}", "|" },
  { "/* a */ Graph G { // b\n# c\n a -- b -- c [cost=2] }", "a b c | a>b 2, b>a 2, b>c 2, c>b 2" },
  { "digraph { a:p:n -> b:s [cost=1; k=v][j=2] a, b -> c [cost=.5] }",
    "a b c | a>b 1{'k': 'v', 'j': 2}, a>c 0.5, b>c 0.5" },
  { "digraph { 'x y' + 'z' -> <<b>w</b>> -> -1.5 -> 'no\\\nde' -> été [cost=1] }",
    "x yz <b>w</b> -1.5 node été | x yz><b>w</b> 1, <b>w</b>>-1.5 1, -1.5>node 1, node>été 1" },
  { "digraph { edge [cost=1] {a b a} -> {c -> d} -> e }",
    "a b c d e | c>d 1, a>c 1, a>d 1, b>c 1, b>d 1, c>e 1, d>e 1" },
  { "digraph { edge [cost=1] a -> b { edge [cost=2] b -> c } c -> a edge [cost=3] a -> a }",
    "a b c | a>b 1, b>c 2, c>a 1, a>a 3" },
  { "digraph { subgraph s { edge [cost=2] a } b -> subgraph s { c -> a } [cost=3] }",
    "a b c | c>a 2, b>a 3, b>c 3" SUBGRAPH_NOTE },
  { "strict graph { a -- b [cost=1] b -- a [cost=2] }", "a b | a>b 2, b>a 2" },
  { "strict digraph { edge [cost=1] a -> b b -> a a -> b [cost=2] }", "a b | a>b 2, b>a 1" },
  { 0 },
};

static const Example meaning[] = {
  { "digraph { root=r; r; node [terminal=true] a; r; b [terminal=no] }", "r! a* b |" },
  { "digraph { a [pos='1,2!' root=true] b [pos='3,4,5'] { root=b } }", "a!@1,2 b@3,4 |" },
  { "digraph { a [pos=noun] }",
    "a{'pos': 'noun'} |\nf:1: this “pos” is not x,y, so it is not taken for a position" },
  { "digraph { epsilon=0.1 a -> b [cost='1+ε' label=7 weight=8] }",
    "a b | a>b 1 + ε{'label': 7, 'weight': 8}" },
  { "digraph { a -> b [label=1e-3 weight=8] }", "a b | a>b 0.001{'weight': 8}" },
  { "digraph { a -> b [label=2 weight=8]\nb -> a [label=x] }",
    "a b | a>b 8{'label': 2}, b>a 1{'label': 'x'}\n"
    "f:2: this edge has no number as its label, so labels are not taken for costs" },
  { "digraph { a -> b [penwidth=2] }", "a b | a>b 1{'penwidth': 2}" NO_COSTS },
  { "digraph { a -> b [cost=1 dir=forward]\nb -> a [cost=2 dir=both] }",
    "a b | a>b 1{'dir': 'forward'}, b>a 2{'dir': 'both'}\n"
    "f:2: “dir” is taken for styling, so each arc goes only the way of its “->”" },
  { "graph { a -- b [cost=1 dir=back] }",
    "a b | a>b 1{'dir': 'back'}, b>a 1{'dir': 'back'}\n"
    "f:1: “dir” is taken for styling, so each edge still goes both ways" },
  { "digraph { node [k=1 j=2] node [k=3] a [j=4] }", "a{'k': 3, 'j': 4} |" },
  { 0 },
};

static const Example faults[] = {
  { "digraph {\na -- b }", "f:2: expected “->” in a digraph, not “--”" },
  { "digraph {\na -> b\n", "f:2: expected a statement or “}”, but the file ends" },
  { "digraph { a -> }", "f:1: expected a vertex, not “}”" },
  { "digraph { node -> a }", "f:1: expected “[” after a keyword, not “->”" },
  { "digraph {\n'a\n\n}", "f:2: the quote that opens here is never closed" },
  { "digraph {\n/* a\n}", "f:2: the comment that opens here is never closed" },
  { "digraph { a -> b [cost=1,5] }", "f:1: expected “=” after the attribute's name, not “]”" },
  { "digraph { a -> b [cost=1/3] }", "f:1: “1/3” must be written in plain double quotes" },
  { "digraph { 2a }", "f:1: “2a” must be written in plain double quotes" },
  { "digraph { “a” }", "f:1: ““a”” must be written in plain double quotes" },
  { "digraph { a -> b [\nlabel=-2] }", "f:2: the cost -2 is negative" },
  { "digraph { a -> b [cost=1]\nb -> c }", "f:2: this arc has no cost, but others have one" },
  { "digraph {\nroot=z }", "f:2: there is no vertex “z”" },
  { "digraph {}\ndigraph {}", "f:2: expected the file to end after its one graph, not “digraph”" },
  { 0 },
};

static void
expect_repeated(const char *start, const char *format, guint count, const char *end,
                const char *outcome)
{
  g_autoptr(GString) text = g_string_new(start);
  for (guint i = 0; i < count; i++)
    g_string_append_printf(text, format, i);
  expect_outcome(g_string_append(text, end)->str, NULL, outcome);
}

static void
test_limits(void)
{
  expect_repeated("digraph", "{ %u ", 100000, "",
                  "f:1: more than the limit of 100 levels of nesting");
  expect_repeated("digraph { a [", "k%u=1 ", 501, "] }",
                  "f:1: more than the limit of 500 attributes on one thing");
  expect_repeated("digraph { subgraph s {", "%u ", 5000, "} -> subgraph s {} }",
                  "f:1: more than the limit of 20,000,000 arcs");
}

static int
compare_lines(gconstpointer a, gconstpointer b)
{
  return strcmp(*(char *const *)a, *(char *const *)b);
}

/* Graphviz has an order of its own. */
static char *
list_sorted_arcs(const char *text)
{
  g_autoptr(MoatsInstance) instance = load_text(text, "f");
  g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    g_ptr_array_add(lines,
                    g_strdup_printf("%s>%s %g", moats_instance_vertex(instance, arc->tail)->id,
                                    moats_instance_vertex(instance, arc->head)->id,
                                    moats_number_to_double(&arc->cost)));
  }
  g_ptr_array_sort(lines, compare_lines);
  return g_strjoinv("\n", (GStrv)lines->pdata);
}

static void
test_against_graphviz(void)
{
  for (const Example *example = language; example->text != NULL; example++) {
    g_autofree char *text = g_strdelimit(g_strdup(example->text), "'", '"');
    g_autofree char *spelt_out = filter_text((const char *[]){ "dot", "-Tcanon", NULL }, text);
    if (spelt_out == NULL)
      return;
    g_autofree char *ours = list_sorted_arcs(text);
    moats_assert_text(list_sorted_arcs(spelt_out), ours);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/dot/language", language);
  add_examples("/dot/meaning", meaning);
  add_examples("/dot/faults", faults);
  g_test_add_func("/dot/limits", test_limits);
  g_test_add_func("/dot/against-graphviz", test_against_graphviz);
  return g_test_run();
}
