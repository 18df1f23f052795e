#include "cli/invoke.h"
#include "formats/format-table.h"

/* The script runs in a folder of its own, and finds the cases in $cases. */
#define IN_SCRATCH(script)                                                                         \
  "cases=$PWD; cd \"$(mktemp -d)\" && trap 'rm -r \"$PWD\"' EXIT && " script

static void
test_same_run(void)
{
  expect(IN_SCRATCH("moats convert \"$cases/bad-example.json\" a.graphml && "
                    "moats convert a.graphml b.gv.gz && moats solve b.gv.gz --json --trace | "
                    "diff - \"$cases/bad-example.buckets.expected\""),
         0, "", "");
}

static void
test_root_and_terminals(void)
{
  expect(IN_SCRATCH("echo a,b,1/3 | moats convert - a.dot && grep -c = a.dot"), 0, "2\n", "");
  expect(IN_SCRATCH("echo a,b,2 | moats convert - a.stp --terminals b,a --undirected && "
                    "grep '^[ET] ' a.stp"),
         0, "E 1 2 2\nT 2\nT 1\n",
         "a.stp: this format cannot hold the names of the vertices (they are numbered from 1)\n");
}

static void
test_layout(void)
{
  expect(IN_SCRATCH("echo 'graph { a -- b -- c -- a [cost=1] }' | moats convert - a.json --layout "
                    "&& grep -c '\"x\"' a.json"),
         0, "3\n", "");
}

static void
test_unclear_cost(void)
{
#define TOLLS "printf 'from,to,km,toll\\na,b,4,0' | moats convert - stdin.csv"
  expect(IN_SCRATCH(TOLLS), 1, "",
         "stdin:1: nothing is called “cost” or “weight”; the costs could be “km” or “toll”; give "
         "--cost-key or --unit-costs\n");
  expect(IN_SCRATCH(TOLLS " --cost-key km && cat stdin.csv"), 0,
         "source,target,cost,toll\na,b,4,0\n", "");
  expect(IN_SCRATCH(TOLLS " --unit-costs && cat stdin.csv"), 0,
         "source,target,cost,km,toll\na,b,1,4,0\n", "");
}

/* tests/formats/test-table.c checks the lists themselves. */
static void
test_help_lists_formats(void)
{
  g_autofree char *names = moats_formats_list_names(FALSE, " or ");
  g_autofree char *extensions = moats_formats_list_write_extensions();
  g_autofree char *lines = g_strdup_printf(
      "\nIN is %s; - is standard input.\nOUT ends in %s, and .gz may follow.\n", names, extensions);
  expect_part("moats convert --help", lines);
}

static void
test_failures(void)
{
  g_autofree char *extensions = moats_formats_list_write_extensions();
  g_autofree char *message =
      g_strdup_printf("moats: OUT must end in %s; see “moats convert --help”\n", extensions);
  expect("moats convert merge.json a.unknown", 2, "", message);
  expect("LC_ALL=C moats convert merge.json nowhere/a.csv", 1, "",
         "nowhere/a.csv: cannot write the file: No such file or directory\n");
  expect(IN_SCRATCH("echo old >a.csv; echo a,b,-1 | moats convert - a.csv || cat a.csv"), 0,
         "old\n", "stdin:1: the cost -1 is negative\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/convert/same-run", test_same_run);
  g_test_add_func("/convert/root-and-terminals", test_root_and_terminals);
  g_test_add_func("/convert/layout", test_layout);
  g_test_add_func("/convert/unclear-cost", test_unclear_cost);
  g_test_add_func("/convert/help-lists-formats", test_help_lists_formats);
  g_test_add_func("/convert/failures", test_failures);
  return g_test_run();
}
