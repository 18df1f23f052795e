#include "formats/expect.h"
#include "formats/json/json-writer.h"
#include "support/assertions.h"
#include "support/random-instance.h"

static char *
read_saved_sample(void)
{
  const char *path = g_test_get_filename(G_TEST_DIST, "formats", "samples", "version-1.json", NULL);
  char *text;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  return text;
}

/* The sample stands for the files that people have saved. It must never be edited. */
static void
test_version_1_is_read(void)
{
  g_autofree char *text = read_saved_sample();
  g_autoptr(MoatsInstance) instance = load_text(text, "f");
  g_assert_cmpstr(instance->name, ==, "Every feature of format 1");
  g_assert_cmpstr(instance->file_extra, ==, "\"multigraph\": true");
  g_assert_cmpstr(instance->graph_extra, ==, "\"made\": {\"by\": [\"Zoë\"], \"in\": 2025}");
  moats_assert_text(moats_rational_to_string(&moats_instance_arc(instance, 0)->cost.value), "19/8");
  moats_assert_text(describe_instance(instance),
                    "r!@0,0 Köln*@90.5,-40{'population': 1.08e6} 東京*@0.3,1e-07 "
                    "say 's'@-12,7{'tags': [], 'note': null} | "
                    "r>say 's' 2 + 3ε, say 's'>Köln 0.1{'road': 'A1\\n\\u0009\\\\'}, "
                    "say 's'>東京 1/3, r>東京 123456789012345678901234567890, "
                    "Köln>Köln 0, Köln>r 1 - ε/2");
}

static void
test_version_1_is_written(void)
{
  g_autofree char *text = read_saved_sample();
  g_autoptr(MoatsInstance) instance = load_text(text, "f");
  moats_assert_text(moats_write_json(instance), text);
}

static void
test_empty(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_assert_text(moats_write_json(instance), "{\n"
                                                "  \"directed\": true,\n"
                                                "  \"graph\": {\"moats\": 1, \"name\": \"\"},\n"
                                                "  \"nodes\": [],\n"
                                                "  \"edges\": []\n"
                                                "}\n");
}

static void
scatter(MoatsInstance *instance, guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  instance->has_positions = TRUE;
  for (guint v = 0; v < instance->vertices->len; v++)
    moats_instance_vertex(instance, v)->position =
        (MoatsPoint){ g_rand_double_range(random, -1e9, 1e9), g_rand_double(random) / 1e9 };
}

static void
assert_same(const MoatsInstance *copy, const MoatsInstance *original)
{
  g_autofree char *description = describe_instance(original);
  moats_assert_text(describe_instance(copy), description);
  for (guint v = 0; v < original->vertices->len; v++)
    g_assert_cmpmem(&moats_instance_vertex(copy, v)->position, sizeof(MoatsPoint),
                    &moats_instance_vertex(original, v)->position, sizeof(MoatsPoint));
  for (guint a = 0; a < original->arcs->len; a++)
    g_assert_cmpint(moats_number_compare(&moats_instance_arc(copy, a)->cost,
                                         &moats_instance_arc(original, a)->cost),
                    ==, 0);
}

static void
test_round_trip(void)
{
  for (guint32 seed = 0; seed < 500; seed++) {
    g_autoptr(MoatsInstance) original = moats_test_random_instance(seed, 12);
    if (seed % 2 == 0)
      scatter(original, seed);
    g_autofree char *text = moats_write_json(original);
    g_autoptr(MoatsInstance) copy = load_text(text, "f");
    assert_same(copy, original);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/json-writer/version-1-is-read", test_version_1_is_read);
  g_test_add_func("/json-writer/version-1-is-written", test_version_1_is_written);
  g_test_add_func("/json-writer/empty", test_empty);
  g_test_add_func("/json-writer/round-trip", test_round_trip);
  return g_test_run();
}
