/* The scale, the picture and the words that compare a tree with the LP and the optimum. */
#include <string.h>

#include "bound/solve.h"
#include "engine/solve.h"
#include "scene/bound/bound-narration.h"
#include "scene/bound/bound-picture.h"
#include "scene/bound/bound-scale.h"
#include "support/assertions.h"
#include "support/drawables.h"
#include "support/hard-instance.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define AMPLE_SECONDS 100
#define HALVES "r x 2, r y 2, r z 2, x a 0, x b 0, y b 0, y c 0, z c 0, z a 0"
#define NOT_OPTIMAL "r x 6, r y 11, r z 7, x a 1, x b 1, y a 1, y b 1, y c 1, z b 1, z c 1"

static MoatsBound *
search(const MoatsRun *run, double seconds)
{
  return moats_bound_search(run, seconds, NULL, NULL, NULL, NULL);
}

static void
assert_scale_is_legible(const MoatsRun *run, const MoatsBound *bound)
{
  MoatsBox box = { 0, 0, MOATS_BOUND_SCALE_LEAST_WIDTH, MOATS_BOUND_SCALE_HEIGHT };
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_bound_scale(scene, box, 1, run, bound);
  guint n_texts = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    MoatsBox bounds = moats_scene_bounds_of(scene, shape);
    g_assert_true(moats_box_encloses(moats_box_grow(box, 1), bounds));
    if (shape->kind != MOATS_SHAPE_TEXT)
      continue;
    n_texts++;
    for (guint j = 0; j < i; j++)
      if (moats_scene_shape(scene, j)->kind == MOATS_SHAPE_TEXT)
        g_assert_false(moats_box_overlaps(
            moats_box_grow(bounds, -1), moats_scene_bounds_of(scene, moats_scene_shape(scene, j))));
  }
  g_assert_cmpuint(n_texts, ==, 12); /* four names, four values, three signs and the remark */
}

static void
test_scale(void)
{
  for (guint32 seed = 0; seed < 150; seed++) {
    g_autoptr(MoatsInstance) instance =
        seed % 2 == 0 ? new_set_cover(seed) : moats_test_random_instance(seed, 12);
    g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
    g_autoptr(MoatsBound) bound = search(run, AMPLE_SECONDS);
    assert_scale_is_legible(run, NULL);
    assert_scale_is_legible(run, bound);
  }
}

static GArray *
list_banded_arcs(const MoatsDrawableRun *drawable, const MoatsBound *bound, MoatsOverlay overlay)
{
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, 900, 600);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_bound_picture(scene, picture, drawable->run, bound, overlay);
  guint32 band = moats_colour_to_hex(moats_overlay_colours(scene->theme, overlay, FALSE).band);
  GArray *arcs = moats_list_new();
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_colour_to_hex(moats_scene_shape(scene, i)->pen.colour) == band)
      moats_list_add(arcs, moats_scene_shape(scene, i)->subject.index);
  moats_list_sort(arcs);
  return arcs;
}

static void
assert_bands(const MoatsDrawableRun *drawable, const MoatsBound *bound, MoatsOverlay overlay,
             const char *expected)
{
  g_autoptr(GArray) arcs = list_banded_arcs(drawable, bound, overlay);
  moats_assert_text(moats_test_list_to_string(arcs), expected);
}

static void
assert_narration(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay,
                 const char *start)
{
  g_autofree char *narration = moats_narrate_bound(run, bound, overlay);
  g_autofree char *plain = moats_text_to_plain(narration);
  if (!g_str_has_prefix(plain, start))
    g_test_fail_printf("“%s” does not start with “%s”", plain, start);
}

static void
test_beaten_tree(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_test_instance("a b c", NOT_OPTIMAL));
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_BUCKETS];
  assert_bands(drawable, NULL, MOATS_OVERLAY_OPTIMUM, "");
  assert_narration(
      drawable->run, NULL, MOATS_OVERLAY_OPTIMUM,
      "The LP’s value and the optimum lie between the lower bound 13 and the tree’s cost 16");

  g_autoptr(MoatsBound) bound = search(drawable->run, AMPLE_SECONDS);
  assert_bands(drawable, bound, MOATS_OVERLAY_OPTIMUM, "1 5 6 7");
  assert_narration(
      drawable->run, bound, MOATS_OVERLAY_OPTIMUM,
      "The highlighted tree is optimal and costs 14. The algorithm’s costs 16, which is "
      "≈14% more.");

  MoatsBound unfinished = *bound;
  unfinished.proved_optimal = FALSE;
  assert_narration(drawable->run, &unfinished, MOATS_OVERLAY_OPTIMUM,
                   "The search has not finished. The highlighted tree costs 14 against the "
                   "algorithm’s 16. A cheaper one may exist");
}

static void
test_gap(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_test_instance("a b c", HALVES));
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_BUCKETS];
  g_autoptr(MoatsBound) bound = search(drawable->run, AMPLE_SECONDS);
  assert_bands(drawable, bound, MOATS_OVERLAY_FRACTIONAL, "0 1 2 3 4 5 6 7 8");
  assert_narration(drawable->run, bound, MOATS_OVERLAY_OPTIMUM,
                   "The algorithm’s tree is optimal: no tree costs less than 4.");
  g_autofree char *narration = moats_narrate_bound(drawable->run, bound, MOATS_OVERLAY_FRACTIONAL);
  g_autofree char *plain = moats_text_to_plain(narration);
  g_assert_true(g_str_has_suffix(plain, "pays 3 in all. Whole arcs cost at least 4, so the "
                                        "integrality gap is ≈1.333."));

  g_autoptr(MoatsBound) late = search(drawable->run, 0);
  assert_bands(drawable, late, MOATS_OVERLAY_FRACTIONAL, "");
  assert_narration(drawable->run, late, MOATS_OVERLAY_OPTIMUM,
                   "The time ran out, and no tree cheaper");
  assert_narration(drawable->run, late, MOATS_OVERLAY_FRACTIONAL,
                   "The time ran out, and the LP is not solved.");
}

static void
test_no_search_needed(void)
{
  g_autoptr(MoatsRuns) path = solve_for_drawing(moats_test_instance("a", "r s 1, s a 2"));
  assert_narration(path->drawables[0]->run, NULL, MOATS_OVERLAY_OPTIMUM,
                   "The tree costs 3, and so does the lower bound.");
  g_autoptr(MoatsRuns) broken = solve_for_drawing(moats_test_instance("a", "a r 1"));
  assert_narration(broken->drawables[0]->run, NULL, MOATS_OVERLAY_OPTIMUM,
                   "This instance has no tree");
  assert_bands(broken->drawables[0], NULL, MOATS_OVERLAY_OPTIMUM, "");
}

static gboolean
legend_has_opposites(const MoatsRun *run, const MoatsBound *bound)
{
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_bound_legend(scene, (MoatsBox){ 0, 0, 900, 40 }, 1, run, bound, MOATS_OVERLAY_OPTIMUM);
  g_autofree char *texts = list_texts(scene);
  return strstr(texts, "opposite directions") != NULL;
}

/* Two buckets take a → b where the optimum takes b → a. Its band would lie under the tree's arc. */
static void
test_opposite_directions(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(
      moats_test_instance("a b c", "r a 5, r b 3, a b 1, b a 2, b c 3, a c 5, c b 4"));
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_BUCKETS];
  g_autoptr(MoatsBound) bound = search(drawable->run, AMPLE_SECONDS);
  moats_assert_text(moats_test_list_to_string(bound->tree), "1 3 4");
  assert_bands(drawable, bound, MOATS_OVERLAY_OPTIMUM, "1 4");
  g_assert_true(legend_has_opposites(drawable->run, bound));
  g_assert_false(legend_has_opposites(drawable->run, NULL));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/bound/pictures/scale", test_scale);
  g_test_add_func("/bound/pictures/beaten-tree", test_beaten_tree);
  g_test_add_func("/bound/pictures/gap", test_gap);
  g_test_add_func("/bound/pictures/no-search-needed", test_no_search_needed);
  g_test_add_func("/bound/pictures/opposite-directions", test_opposite_directions);
  return g_test_run();
}
