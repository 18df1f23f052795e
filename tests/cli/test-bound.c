#include "cli/invoke.h"

/* Each of the vertices 2, 3 and 4 covers two of the terminals 5, 6 and 7. */
#define BOUND(options)                                                                             \
  "printf 'Nodes 7\\nA 1 2 2\\nA 1 3 2\\nA 1 4 2.5\\nA 2 5 0\\nA 2 6 0\\nA 3 6 0\\nA 3 7 0\\n"     \
  "A 4 7 0\\nA 4 5 0\\nT 1\\nT 5\\nT 6\\nT 7\\n' | moats bound - " options

static void
test_finished(void)
{
  expect(BOUND(""), 0,
         "stdin\n\n"
         "Lower bound      3\n"
         "LP               3.25\n"
         "Optimum          4\n"
         "Algorithm's tree 4\n"
         "Integrality gap  1.23077\n\n"
         "The LP is solved in floating point. Trees are priced exactly.\n",
         "");
  expect_part(BOUND("--json"), "\"lp\": 3.25,\n  \"optimum\": \"4\",\n");
  expect_part(BOUND("--json"), "{\"tail\": \"1\", \"head\": \"3\", \"cost\": \"2\"}");
  expect_part("moats bound bad-example.json --json --algorithm standard",
              "\"optimum\": \"177/25\"");
}

static void
test_out_of_time(void)
{
  expect_part(BOUND("--json --time-limit 0"), "\"lp\": null,\n  \"optimum\": null,\n");
  expect_part(BOUND("--time-limit 0"), "Optimum          unknown, from 3 to 4\n");
  expect_part(BOUND("--time-limit 0"), "The time ran out");
  expect_part(BOUND("--json --time-limit 99.5"), "\"optimum\": \"4\"");
}

static void
expect_refusal(const char *script, int status, const char *part)
{
  g_auto(Outcome) outcome = invoke(script);
  g_assert_cmpint(outcome.status, ==, status);
  g_assert_cmpstr(outcome.out, ==, "");
  g_assert_nonnull(g_strrstr(outcome.err, part));
}

static void
test_refusals(void)
{
  expect_refusal("moats bound merge.json --time-limit soon", 2, "number of seconds");
  expect_refusal("moats bound merge.json --time-limit=-1", 2, "number of seconds");
  expect_refusal("printf 'Nodes 2\\nA 2 1 1\\nT 1\\nT 2\\n' | moats bound -", 1, "infeasible");
}

/* The LP takes half of each arc of cost 1, and a tree takes two of them whole. */
static void
test_slight_gap(void)
{
  expect_part("printf 'Nodes 8\\nA 1 2 1000000\\nA 2 3 1\\nA 2 4 1\\nA 2 5 1\\nA 3 6 0\\nA 3 7 "
              "0\\nA 4 7 0\\n"
              "A 4 8 0\\nA 5 8 0\\nA 5 6 0\\nT 1\\nT 6\\nT 7\\nT 8\\n' | moats bound -",
              "Integrality gap  1.0000005\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/bound/command/finished", test_finished);
  g_test_add_func("/bound/command/out-of-time", test_out_of_time);
  g_test_add_func("/bound/command/refusals", test_refusals);
  g_test_add_func("/bound/command/slight-gap", test_slight_gap);
  return g_test_run();
}
