/* The examples as they are compiled in: their captions are true and their drawings clean. */
#include <string.h>

#include "engine/solve.h"
#include "examples/catalogue.h"
#include "examples/claims.h"
#include "examples/facts.h"
#include "formats/json/json-writer.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "model/number-text.h"
#include "model/planarity.h"
#include "playback/projection.h"
#include "playback/runs.h"
#include "support/assertions.h"
#include "support/drawing.h"

#define LONGEST_CAPTION 170

static void
check_quotation(const char *caption, const char *quotation)
{
  g_autoptr(GString) plain = g_string_new(caption);
  g_string_replace(plain, "$", "", 0);
  g_assert_cmpint(g_utf8_strlen(plain->str, -1), <=, LONGEST_CAPTION);
  g_auto(GStrv) parts = g_strsplit(quotation, " … ", 0);
  g_assert_nonnull(parts[0]);
  const char *rest = plain->str;
  for (char **part = parts; *part != NULL; part++) {
    rest = strstr(rest, *part);
    if (rest == NULL)
      g_error("“%s” no longer says “%s”", caption, *part);
  }
}

/* A caption within a raise speaks of the moats that are growing, so of the whole step before. */
static void
check_claim(const MoatsRun *run, const MoatsBookmark *bookmark, const Claim *claim)
{
  g_assert_cmpint(bookmark->algorithm, ==, claim->algorithm);
  g_assert_cmpfloat(bookmark->step, ==, claim->step);
  g_assert_cmpfloat(bookmark->step, <=, moats_run_last_step(run));
  guint step = (guint)bookmark->step;
  g_assert_true(step == bookmark->step || moats_run_grows(run, step + 1));
  check_quotation(bookmark->caption, claim->quotation);
  g_assert_nonnull(claim->facts[0]);
  for (guint i = 0; i < MOST_FACTS && claim->facts[i] != NULL; i++)
    check_fact(run, step, claim->facts[i]);
}

static void
test_captions(gconstpointer id)
{
  g_autoptr(MoatsInstance) instance = moats_example_load(id);
  g_autoptr(MoatsRuns) runs = moats_runs_new(instance, NULL, NULL);
  const Tour *tour = find_tour(id);
  g_assert_cmpuint(instance->tour->len, ==, tour->n_claims);
  g_assert_cmpuint(instance->tour->len, >=, 3);
  g_assert_cmpfloat(moats_instance_bookmark(instance, 0)->step, ==, 0);
  for (guint i = 0; i < tour->n_claims; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(instance, i);
    check_claim(runs->drawables[bookmark->algorithm]->run, bookmark, &tour->claims[i]);
  }
}

/* No vertex touches another vertex or a passing arc, even if it were as large as the root. */
static void
check_clearance(const MoatsGeometry *geometry, MoatsBox frame)
{
  MoatsViewport viewport =
      moats_viewport_new(geometry, (MoatsCamera){ 0 }, frame, moats_unit_for_frame(frame));
  g_autoptr(MoatsProjection) projection = moats_projection_new(geometry, &viewport);
  double radius = fmax(projection->sizes.root, G_SQRT2 * projection->sizes.terminal);
  g_assert_cmpfloat(moats_test_least_gap(geometry->instance) * viewport.scale, >, 4 * radius);
  g_assert_cmpfloat(moats_test_least_clearance(geometry->instance) * viewport.scale, >, 2 * radius);
}

static void
test_drawing(gconstpointer id)
{
  g_autoptr(MoatsInstance) instance = moats_example_load(id);
  g_assert_true(instance->has_positions);
  if (moats_is_planar(instance))
    g_assert_cmpuint(moats_test_count_crossings(instance), ==, 0);
  g_autoptr(MoatsRuns) runs = moats_runs_new(instance, NULL, NULL);
  const MoatsGeometry *geometry = runs->drawables[MOATS_ALGORITHM_BUCKETS]->geometry;
  g_assert_cmpfloat(moats_box_width(geometry->bounds), >, 1.5 * moats_box_height(geometry->bounds));
  check_clearance(geometry, (MoatsBox){ 0, 0, 1280, 720 });
  check_clearance(geometry, (MoatsBox){ 0, 0, 905, 500 });
}

static void
test_every_file_is_listed(void)
{
  g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "data", "examples", NULL);
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  guint n_files = 0;
  for (const char *name; (name = g_dir_read_name(dir)) != NULL;)
    n_files += g_str_has_suffix(name, ".json");
  g_assert_nonnull(moats_catalogue_get(n_files - 1));
  g_assert_null(moats_catalogue_get(n_files));
}

/* Takes ownership of `generated`. */
static void
assert_same_but_for_tour(MoatsInstance *example, MoatsInstance *generated)
{
  g_autofree char *expected = moats_write_json(generated);
  g_array_set_size(example->tour, 0);
  moats_assert_text(moats_write_json(example), expected);
  moats_instance_unref(generated);
}

static void
test_bad_example_is_the_generated_one(void)
{
  g_autoptr(MoatsInstance) example = moats_example_load("bad-example");
  MoatsRational epsilon = moats_rational_small(1, 100);
  assert_same_but_for_tour(example,
                           moats_generate_bad_example(MOATS_BAD_EXAMPLE_DEFAULT_K, &epsilon));
}

/* Takes ownership of `quotation`. */
static void
check_stop(const MoatsInstance *instance, guint index, guint step, char *quotation)
{
  g_assert_cmpfloat(moats_instance_bookmark(instance, index)->step, ==, step);
  check_quotation(moats_instance_bookmark(instance, index)->caption, quotation);
  g_free(quotation);
}

static void
test_random(void)
{
  for (guint32 seed = 0; seed < 40; seed++) {
    guint n_vertices = MOATS_RANDOM_LEAST_VERTICES + seed / 4 * seed;
    g_autoptr(MoatsInstance) instance = moats_example_new_random(n_vertices, seed, NULL, NULL);
    g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
    guint n_bought = run->iterations->len, last = moats_run_last_step(run);
    g_autoptr(GArray) tree = list_held(run, last);
    g_autofree char *cost = moats_number_to_display(&run->cost, &instance->epsilon);
    g_autofree char *bound = moats_number_to_display(&run->lower_bound, &instance->epsilon);
    check_fact(run, 0, "graph_class: quasi-bipartite, planar");
    check_fact(run, n_bought, "moat_count: 0");
    g_assert_cmpuint(instance->tour->len, ==, 3);
    check_stop(instance, 0, 0,
               g_strdup_printf("planar and quasi-bipartite … a moat: %u in all",
                               moats_instance_count_terminals(instance)));
    check_stop(instance, 1, n_bought,
               g_strdup_printf("No moat is left … keep %u of the %u bought", tree->len, n_bought));
    check_stop(instance, 2, last, g_strdup_printf("costs %s, … less than %s.", cost, bound));
    assert_same_but_for_tour(instance, moats_generate_planar(n_vertices, seed));
  }
}

static void
add_for_each_example(const char *path, GTestDataFunc test)
{
  const MoatsExample *example;
  for (guint i = 0; (example = moats_catalogue_get(i)) != NULL; i++) {
    g_autofree char *full_path = g_strjoin("/", path, example->id, NULL);
    g_test_add_data_func(full_path, example->id, test);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_for_each_example("/examples/captions", test_captions);
  add_for_each_example("/examples/drawing", test_drawing);
  g_test_add_func("/examples/every-file-is-listed", test_every_file_is_listed);
  g_test_add_func("/examples/bad-is-generated", test_bad_example_is_the_generated_one);
  g_test_add_func("/examples/random", test_random);
  return g_test_run();
}
