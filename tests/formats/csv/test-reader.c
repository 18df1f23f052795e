#include <string.h>

#include "base/error.h"
#include "formats/expect.h"
#include "support/assertions.h"

#define CLEAN "a b c | a>b 1.5, b>c 2"
#define TITLE_NOTE "\nf:1: this row is taken for a title, and skipped"

static const Example as_saved[] = {
  { "source,target,cost\na,b,1.5\nb,c,2\n", CLEAN },
  { "a,b,1.5\nb,c,2", CLEAN },
  { "a\tb\t1.5\r\nb\tc\t2\r\n", CLEAN },
  { "a;b;1,5\nb;c;2\n", CLEAN },
  { "sep=;\nFrom;To;Weight\na;b;1,500\nb;c;2\n", CLEAN },
  { "'source','target','cost'\n'a', 'b' ,'1,5'\n'b','c','2'\n", CLEAN },
  { "\n,,\nsource , target , cost,,\n a ,b,1.5,,\n\n'','',''\nb,c,2\n,,\n", CLEAN },
  { "# made by a script\n#1\na,b,1.5\nb,c,2\n", CLEAN },
  { ",Cost,Target,Source\n0,1.5,b,a\n1,2,c,b\n", CLEAN },
  { "Roads, spring 2024\n\nsource;target;cost\na;b;1,5\nb;c;2\n", CLEAN TITLE_NOTE },
  { "Roads;;\na;b;1,5\nb;c;2\n", CLEAN TITLE_NOTE },
  { "Von;Nach;Kosten\na;b;1,5\nb;c;2\n",
    CLEAN "\nf:1: this row is taken for a header, with the tails in the first column and the heads "
          "in the second\nf:1: the column “Kosten” is taken for the costs" },
  { 0 },
};

static const Example cells[] = {
  { "source,target,cost\n", "|" },
  { "u,v,3\nv,u,1/3", "u v | u>v 3, v>u 1/3" },
  { "1,2.0,3\n2,1.00e+01,4", "1 2 10 | 1>2 3, 2>10 4" },
  { "1,'1.0',3\n1.10,1e1,4", "1 1.0 1.10 1e1 | 1>1.0 3, 1.10>1e1 4" },
  { "u,v\nv,w", "u v w | u>v 1, v>w 1\nf: the file gives no costs, so every arc costs 1" },
  { "'a,''1''\n2',#b,1\n#b,c;d,2", "a,'1'\n2 #b c;d | a,'1'\n2>#b 1, #b>c;d 2" },
  { "a,b,2ε", "a b | a>b 2ε\nf: “epsilon” is missing, so ε is 1/100" },
  { "source,target,cost,road,lanes\na,b,1,E6,\nb,a,2,,4",
    "a b | a>b 1{'road': 'E6'}, b>a 2{'lanes': 4}" },
  { "a,b,1,old", "a b | a>b 1{'column 4': 'old'}" },
  { "Source,Target,Type,Weight\na,b,Undirected,2", "a b | a>b 2, b>a 2" },
  { "a;b;1.500",
    "a b | a>b 1.5\nf:1: the point in this cost is taken to mark decimals, not thousands" },
  { 0 },
};

static const Example faults[] = {
  { "source,target,cost\na,b,1,5", "f:2: this row has 4 cells, but the header has 3" },
  { "a,b,2\nb,c,1,5", "f:2: the third and fourth cells could be one cost with a decimal comma; "
                      "write a point, or add a header" },
  { "a,b,2\nb,c,'1,500'",
    "f:2: the comma in this cost could mark decimals or thousands; write a point or nothing" },
  { "a;b;2,5\nb;c;1.500", "f:2: this cost has a point, but that of line 1 has a comma; use one "
                          "decimal mark, and nothing between thousands" },
  { "a,b,2\nTotal,,2", "f:2: this row has no target; expected source, target and cost" },
  { "source,target,cost\na b 2", "f:2: this row has no target; expected source, target and cost, "
                                 "with commas, semicolons or tabs between them" },
  { "a,b,two\nb,c,2", "f:1: this row has no number as its cost, but “b” is a vertex" },
  { "a,b,2\n\nb,c,", "f:3: this arc has no cost, but others have one" },
  { "a,b,2\nb,c,-1", "f:2: the cost -1 is negative" },
  { "a,b,2\n'b,c,1\nc,d,1", "f:2: a quote in this row is never closed" },
  { "source,target,cost,cost\na,b,1,2", "f:1: two columns are called “cost”" },
  { "source,target,km,toll\na,b,1,2",
    "f:1: nothing is called “cost” or “weight”; the costs could be “km” or “toll”" },
  { 0 },
};

#define MATRIX                                                                                     \
  "f:1: this looks like an adjacency matrix, but each row must be an arc; if each is, add the "    \
  "header source,target,cost"
#define NUMBERED_NOTE "\nf:1: this row is taken for the numbers of the columns, and skipped"
#define ALIKE "differ only in letter case, spaces or hidden marks, but are read as two vertices"
#define NO_COSTS_NOTE "\nf: the file gives no costs, so every arc costs 1"

static const Example matrices[] = {
  { "0,1,4\n1,0,2\n4,2,0", MATRIX },
  { "0;1,5;inf\n1;0;2\n4;2;0", MATRIX },
  { "0.00e+00,1,4\n1,0.00e+00,2\n4,2,0.00e+00", MATRIX },
  { "0,1,0,0\n0,0,1,0\n0,0,0,1\n1,0,0,0", MATRIX },
  { "a,b,c\n0,1,4\n1,0,2\n4,2,0", MATRIX },
  { "0,1,2\n0,1,4\n1,0,2\n4,2,0", MATRIX },
  { ",0,1,2\n0,0,1,4\n1,1,0,2\n2,4,2,0", MATRIX },
  { "town,a,b\na,0,1\nb,2,0", MATRIX },
  { "a,b,c\na,0,1,4\nb,1,0,2\nc,4,2,0", MATRIX },
  { "source,target,cost\n0,1,4\n1,0,2\n4,2,0", "0 1 4 2 | 0>1 4, 1>0 2, 4>2 0" },
  { "1,2,3\n2,3,5\n3,1,7",
    "1 2 3 | 1>2 3, 2>3 5, 3>1 7\nf:1: 3 rows of 3 numbers could be an adjacency matrix, but each "
    "row is read as an arc; a header would settle it" },
  { "1,2\n2,3", "1 2 3 | 1>2 1, 2>3 1" NO_COSTS_NOTE },
  { "1,2,3\n2,3,5\n3,1,7\n3,2,1", "1 2 3 | 1>2 3, 2>3 5, 3>1 7, 3>2 1" },
  { 0 },
};

static const Example doubts[] = {
  { "Bern,v1,1\nV1,bern,2", "Bern v1 V1 bern | Bern>v1 1, V1>bern 2\nf: “bern” and “Bern” " ALIKE },
  { "a b,c,1\nc,a\u00a0b,2",
    "a b c a\u00a0b | a b>c 1, c>a\u00a0b 2\nf: “a b” and “a\u00a0b” " ALIKE },
  { "é,c,1\nc,e\u0301,2", "é c e\u0301 | é>c 1, c>e\u0301 2\nf: “é” and “e\u0301” " ALIKE },
  { "a,b,1\n\ufeffa,b,2", "a b \ufeffa | a>b 1, \ufeffa>b 2\nf: “a” and “\ufeffa” " ALIKE },
  { "0,1,2\na,b,1.5\nb,c,2", CLEAN NUMBERED_NOTE },
  { ",0,1,2\n0,a,b,1.5\n1,b,c,2", CLEAN NUMBERED_NOTE },
  { ",0,1,2\n0,7,8,1.5", "7 8 | 7>8 1.5" NUMBERED_NOTE },
  { "0,1,2\n1,5,3", "0 1 5 | 0>1 2, 1>5 3\nf:1: this row could be the numbers of the columns, as "
                    "pandas writes them, but is read as an arc; a header would settle it" },
  { "0,7,8,1.5\n1,8,9,2.5",
    "0 7 1 8 | 0>7 8{'column 4': 1.5}, 1>8 9{'column 4': 2.5}\nf:1: the first column could be the "
    "numbers of the rows, but is read as the tails; a header would settle it" },
  { "Von,Nach\na,b", "Von Nach a b | Von>Nach 1, a>b 1\nf:1: this row could be a header, since no "
                     "other names its vertices, but is read as an arc" NO_COSTS_NOTE },
  { 0 },
};

/* These files hold the same two arcs, in every format that has attributes. */
static const char *const unclear[] = {
  "source,target,id,km,toll\na,b,1,4,0\nb,a,2,5,1",
  "digraph { a -> b [km=4 toll=0 fontsize=8] b -> a [km=5 toll=1 fontsize=8] }",
  "<graphml><graph edgedefault='directed'><node id='a'/><node id='b'/>"
  "<edge source='a' target='b' km='4' toll='0'/><edge source='b' target='a' km='5' toll='1'/>"
  "</graph></graphml>",
  "{\"directed\": true, \"nodes\": [{}, {}], \"edges\": [{\"source\": 0, \"target\": 1, \"km\": 4, "
  "\"toll\": 0}, {\"source\": 1, \"target\": 0, \"km\": \"5\", \"toll\": 1}]}",
};

static void
assert_last_cost(GBytes *bytes, MoatsReadOptions options, double cost)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(MoatsInstance) instance = moats_load_bytes(bytes, "f", &options, notes, &error);
  g_assert_no_error(error);
  g_assert_cmpuint(notes->len, ==, 0);
  g_assert_cmpfloat(moats_number_to_double(&moats_instance_arc(instance, 1)->cost), ==, cost);
}

static void
test_asking(void)
{
  for (gsize i = 0; i < G_N_ELEMENTS(unclear); i++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = g_bytes_new_static(unclear[i], strlen(unclear[i]));
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_assert_null(moats_load_bytes(bytes, "f", &(MoatsReadOptions){ .cost_candidates = names },
                                   NULL, &error));
    g_assert_error(error, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS);
    moats_assert_text(g_strjoinv(" ", (GStrv)names->pdata), "km toll");
    assert_last_cost(bytes, (MoatsReadOptions){ .cost_key = "km", .cost_candidates = names }, 5);
    assert_last_cost(bytes, (MoatsReadOptions){ .unit_costs = TRUE, .cost_candidates = names }, 1);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/csv/as-saved", as_saved);
  add_examples("/csv/cells", cells);
  add_examples("/csv/faults", faults);
  add_examples("/csv/matrices", matrices);
  add_examples("/csv/doubts", doubts);
  g_test_add_func("/csv/asking", test_asking);
  return g_test_run();
}
