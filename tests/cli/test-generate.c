#include "cli/invoke.h"

static void
test_bad_example(void)
{
  expect("moats generate bad-example | moats solve - --json --trace | "
         "diff - bad-example.buckets.expected",
         0, "", "");
  expect_part("moats generate bad-example --k 10 --epsilon 1e-3 | moats solve -",
              "Cost         11 + 12ε = 11.012\n");
}

static void
test_family(gconstpointer family)
{
  g_autofree char *script =
      g_strdup_printf("moats generate %s --vertices 50 | moats solve -", (const char *)family);
  expect_part(script, "\n50 vertices, ");
  expect_part(script, "The factor 20 applies");
}

static void
test_seed(void)
{
  g_auto(Outcome) first = invoke("moats generate planar --seed 7 | grep source");
  g_auto(Outcome) again = invoke("moats generate planar --seed 7 | grep source");
  g_auto(Outcome) other = invoke("moats generate planar --seed 8 | grep source");
  g_assert_cmpstr(first.out, ==, again.out);
  g_assert_cmpstr(first.out, !=, other.out);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/generate/bad-example", test_bad_example);
  g_test_add_data_func("/generate/planar", "planar", test_family);
  g_test_add_data_func("/generate/grid", "grid", test_family);
  g_test_add_func("/generate/seed", test_seed);
  return g_test_run();
}
